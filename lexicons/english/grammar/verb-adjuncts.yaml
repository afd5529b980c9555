# What adjoins to a verb phrase or a predicate, or between it and the subject.
version: 1
positions:
  addressed-to: {select: P(path), word: to, sort: [human, group]}
  light-action: {select: v(main), size: [word, compound, modified, counted, heavy], voice: active}
  with-object: {select: v(main|passive), patient: [human, animal, group, thing, time]}
  without-object: {select: v(main), takes: nothing, patient: event, size: word}
  light-predicate: {select: predicate, size: [word, compound, modified, counted, heavy]}
  floating-quantifier: {select: Adv(floating), inherits: [count, ref]}
  predicate: v(main|passive|existential) or Pred(adjective|noun|equative|place|raising|exist)
  spoken-predicate: v(main|be|passive|ing|have|perfect|having|existential) or Pred

heads:
  extraposed: {category: Extraposed, hidden: true, def: any, select: of-phrase}

adjuncts:
  before-tense:
    - {to: "T'(finite)", left: {select: Adv(sentence|time|medial|focus) or floating-quantifier, neg: -}}
    - {to: "T'(finite)", left: {select: Adv(time|medial|focus), neg: +}, gives: {negation: +}}
    - {to: {select: "T'(finite)", aux: -}, left: {select: Adv(manner), order: -, wh: -}}
  before-infinitive: {to: "T'(infinitive|control|imperative)", left: Adv(time|medial|focus)}
  # I believe them all to be ill; we painted the chairs all red.
  floating: {to: "T'(infinitive) or Pred'(adjective)", left: floating-quantifier, cost: 3}
  # We declared him to the press to be a fraud.
  after-raised-object: {to: "T'(infinitive)", left: {select: addressed-to or Adv(manner), wh: -, sealed: true}, cost: 5}
  # Only to explain a rejection.
  misplaced-not:
    - {to: "T'(finite)", left: Adv(not), violates: negation.auxiliary}
    - {to: {select: v(main), voice: [active, unaccusative]}, right: Adv(not), violates: negation.auxiliary}
  negated-infinitive: {to: "T'(infinitive|control)", left: Adv(not)}
  before-verb:
    - {to: spoken-predicate, left: {select: Adv(sentence|time|medial|focus) or floating-quantifier, wh: -, neg: -}}
    - {to: spoken-predicate, left: {select: Adv(time|medial|focus), neg: +}, gives: {negation: +}}
    # He should under no circumstances leave.
    - {to: v(main|be|perfect), left: {select: P(place|other), neg: no, sealed: true}, gives: {negation: +}, cost: 3}
    - {to: v or Pred, left: Adv(not), gives: {neg: +, negation: no}}
    - {to: {select: v(main|ing|perfect), voice: [active, unaccusative], vp: [verb, do-so]}, left: {select: Adv(manner), order: -, wh: -, share: [agent]}}
    - {to: v(passive), left: {select: Adv(manner), wh: -, share: [agent]}, gives: {echo: -}}
  # After a clause, a preposition belongs inside that clause unless it is a place,
  # and cannot be stranded.
  place:
    - {to: light-predicate, right: {select: P(place|other), wh: [-, +]}, gives: {echo: -, size: modified}}
    - {to: {select: predicate, size: clausal}, right: {select: P(place), wh: [-, +], island: island.adjunct}, cost: 1}
  # An adverb or by-phrase between a verb and a later complement.
  before-complement:
    - {to: {select: P(place|path|argument|other), size: heavy, wh: -}, left: {select: Adv(manner), wh: -}, cost: 2}
    - {to: {select: P(place|path|argument|other), size: heavy, wh: -}, left: {select: Adv(medial), word: [mainly, mostly, largely, chiefly, primarily, solely]}, cost: 2}
    - {to: c(that|control|wh|whether), left: {select: Adv(manner|time), wh: -, neg: -, pol: -} , cost: 3}
    - {to: "c(that|control) or T(infinitive) or P(path|argument) or P'(to)", left: {select: P(agent), wh: -, sort: [human, group], sealed: true}, cost: 3}
    - {to: c(that), left: {select: Adv(final|date), wh: -, neg: -, pol: -}, cost: 3}
    - {to: c(that), left: {select: P(place|other), size: heavy, wh: -, sealed: true}, cost: 4}
  parenthesis: {to: v(main|passive), right: {select: Adv(sentence), comma: both}, cost: 2}
  nearness: {to: {select: v(main) or Pred(place|exist), voice: [active, other, elided], size: [word, compound, modified, counted, heavy]}, right: {select: P(near), sort: [group, thing, time]}}
  by-phrase: {to: v(passive|existential), right: {select: P(agent), wh: [-, +], share: [agent=sort]}, gives: {echo: -}}
  after-verb:
    - {to: v(main|passive), right: {select: Adv(manner), neg: -, share: [agent]}, gives: {echo: -}}
    - {to: v(main|passive), right: {select: Adv(final|time|date|wh|additive), neg: -, share: [time]}, gives: {echo: -}}
    - {to: Pred, right: {select: Adv(final|time|date|additive), neg: -, share: [time]}}
  duration: {to: predicate, right: {select: Measure, sort: time}, cost: 2}
  subordinate-clause: {to: {select: predicate, vp: [verb, be, bare-be, do-so]}, right: {select: Sub(clause), island: island.adjunct, parasitic: true}}
  # She left to catch the bus. After a verb that takes clauses (takes: that), only a thing may intervene.
  purpose:
    - {to: {select: light-action, takes: nothing}, right: {select: c(control), voice: active, island: island.adjunct}, cost: 4}
    - {to: {select: light-action, takes: that, aspect: event, echo: [-, gap], patient: [thing, time]}, right: {select: c(control), voice: active, island: island.adjunct}, cost: 4}
    - {to: {select: v(passive), takes: nothing, patient: thing}, right: {select: c(control), voice: active, island: island.adjunct}, cost: 5}
  depictive:
    - {to: {select: with-object or without-object, echo: [-, bare]}, right: {select: A(predicative), word: [raw, naked, nude, drunk, sober, alive, dead, alone, barefoot, hot, cold, cooked, fresh, whole, unhurt, exhausted, tired, hungry, angry, young]}, cost: 4}
    - {to: Pred(place), right: {select: T(gerund), island: island.adjunct}, cost: 2}
    # He arrived wearing a hat; she sat reading.
    - {to: {select: v(main), takes: nothing, aspect: event, patient: event, size: word, vp: verb}, right: {select: T(gerund), island: island.adjunct}, cost: 5}
  # A man came in who was wearing a hat; I met a man yesterday who knew you.
  extraposed-relative:
    - {to: {select: v(main|passive), voice: unaccusative}, right: {select: c(relative), inherits: [kind], island: island.complex-np}, cost: 5}
    - {to: {select: v(main|passive), size: [word, modified], takes: nothing}, right: {select: c(relative|that-relative), def: -, inherits: [kind, def], island: island.complex-np}, cost: 6}
    - {to: c(relative), left: {select: Adv(date), sealed: true}, cost: 5}
  # The rumor spread that he had died; a review appeared of her novel.
  extraposed-complement:
    - {to: {select: v(main|passive), voice: unaccusative, takes: nothing}, right: {select: c(that), takes: that, inherits: [takes], island: island.complex-np}, cost: 5}
    - {to: {select: v(main|passive), voice: unaccusative}, right: {select: Extraposed, def: -, sort: thing, inherits: [def, sort], island: island.complex-np}, cost: 5}
  # She fixed the car herself.
  emphatic-verb: {to: {select: light-action, echo: [-, bare], takes: nothing, aspect: event, patient: thing}, right: {select: N, ref: anaphor, kind: weak, wh: -, inherits: [phi], binds: true, sealed: true}, cost: 5}
