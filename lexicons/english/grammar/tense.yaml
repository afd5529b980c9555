# T and v: tense, aspect, voice, ellipsis, small clauses, and what adjoins to them.
version: 1
classes:
  T:
    category: T(finite)
    select: finite-verb
    epp: subject
    value: {case: nom}
    unvalued: [per, num, gen]
  Tφ: {name: Tφ, category: T(infinitive), select: bare-verb, epp: subject, unvalued: [per], shared: -, voice: [active, unaccusative, other, elided]}
  tense:
    - T
    - {category: T(inverted), shared: -, select: finite-verb, value: {case: nom}, unvalued: [per, num, gen]}
  modal: {class: T, aux: +, tag: modal, select: {select: bare-verb, licenses: any, share: [voice, vp, negation, time, phi, shared, aspect]}}
  negative: {neg: +}
  Pred: {hidden: true}

heads:
  past(+): {class: tense, affix: past}
  past(-): {class: tense, affix: present}
  T(imperative): {category: T(imperative), name: T, epp: {select: N, operator: pro, antecedes: true, domain: true}, select: {select: plain-verb, neg: -}, cost: 3}
  # Somebody help me!
  T(addressed): {class: T, category: T(addressed), name: T, epp: imperative-subject, select: {select: plain-verb, neg: -}, cost: 4}
  T(subjunctive): {class: T, category: T(subjunctive), name: T, select: {select: v(main|be|have), shared: -}}
  # With a subject: see him leave, see him leaving, have it washed.
  Tφ:
    epp: {select: subject, kind: [full, weak, creature, given-name, surname, place-name, deictic]}
    unvalued: [per]
    frames:
      - {category: T(bare), select: {select: plain-verb, share: [aspect]}}
      - {category: T(ing), select: ing-verb}
      - {category: T(passive), select: v(passive)}
  T(participle):
    name: T
    epp: understood
    frames:
      - {category: T(gerund), select: ing-verb}
      - {category: T(plain), select: {select: v(main), shared: -, share: [aspect]}}
      - {category: T(reduced), epp: {select: understood, echo: bare, antecedes: false, inherits: [phi, sort]}, select: {select: v(passive), share: [echo]}}

  # A verb with no object has patient: event.
  v*:
    category: v(main)
    select: {select: V(v*), share: [agent, patient, size, takes, aspect, vp, negation, count, shared, echo]}
    spec: external
    value: {case: acc}
    unvalued: [per, num, gen]
    default: {per: 3, num: sg, gen: n}
    voice: active
  v: {category: v(main), select: {select: V(v), share: [aspect, vp, takes]}, agent: thing, patient: event, voice: unaccusative, shared: -}
  v#: {category: v(main), select: {select: V(v#), share: [agent, takes, aspect, vp, count]}, spec: external, patient: event, shared: -, voice: active}
  prt:
    category: v(passive)
    affix: participle
    select: {select: V(prt), shared: -, share: [agent, patient, takes, echo]}
    unvalued: [per, num, case]
    voice: unaccusative
    # TH/EX: the associate of "there" may come before a participle.
    frames: [{}, {category: v(existential), epp: {select: N, associate: only, from: input, share: [phi]}}]
  ing:
    category: v(ing)
    affix: ing
    select: {select: v(main|be), mood: -, share: [voice, aspect, negation, time, shared]}
    frames: [{}, {category: v(existential), shared: -, epp: {select: N, associate: only, share: [phi]}}]
  ing(perfect): {name: ing, category: v(having), affix: having, select: {select: v(have), shared: -}}
  en: {category: v(perfect), affix: participle, select: {select: v(main|be), mood: -, share: [voice, vp, negation, time, shared]}}

  P: {class: P, category: P(have), spec: {select: inner, sort: [human, animal, group], wh-gap: island.indirect-object, island: island.indirect-object}, select: second-object or moved-theme}
  Pred:
    class: Pred
    frames:
      - {category: Pred(adjective), spec: small-subject, select: {select: A(predicative), share: [agent, aspect]}}
      # Only a passing state follows "there": there are doctors available.
      - {category: Pred(adjective), spec: {select: agent, associate: only, from: input}, select: {select: A(predicative), word: [available, present, absent, missing, open, closed, ready, sick, ill, drunk, awake, asleep, alive, dead, free, vacant, empty, visible, afoot, wrong, naked, hungry, necessary, possible]}}
      - {category: Pred(place), aspect: state, spec: {select: nominal, associate: true, share: [phi]}, select: P(place|other|near)}
      - {category: Pred(place), aspect: state, spec: {select: nominal, associate: true, share: [phi]}, select: {select: P(argument) or Prt, word: [about, of, against, over, up, down, out, in, on, off, away, back, around, through]}}
      - {category: Pred(noun), spec: counted-subject, select: {select: description or Role, count: [sg, mass], share: [count, aspect], rule: agree.concord}}
      - {category: Pred(noun), spec: counted-subject, num: pl, select: {select: description, count: pl, share: [count, aspect], rule: agree.concord}}
      - {category: Pred(noun), spec: counted-subject, kind: [full, weak, given-name, surname, place-name, deictic, free], select: {select: predicate-nominal, kind: [given-name, surname], share: [count], rule: agree.concord}}
      # Number need not match in "they are a problem" and "the problem is the taxes".
      - {category: Pred(equative), aspect: state, spec: nominal, select: {select: description, count: [sg, mass], sort: [group, thing, time]}, cost: 1}
      - {category: Pred(equative), aspect: state, spec: {select: nominal, def: +, sort: [thing, event]}, select: {select: predicate-nominal, def: +, count: pl}, cost: 1}
      - {category: Pred(clause), aspect: state, spec: {select: nominal, kind: free}, select: {select: T(plain|gerund) or A(predicative) or plural-predicate, role: plain, aspect: event}, cost: 2}
      - {category: Pred(clause), aspect: state, spec: {select: nominal, sort: thing, kind: [full, free]}, select: c(that|wh|whether|control|for) or Sub(clause), cost: 2}
      - {category: Pred(clause), aspect: state, spec: {select: nominal, kind: deictic}, select: c(wh) or Sub(clause), cost: 2}
      - {category: Pred(clause), aspect: state, spec: {select: nominal, sort: event, kind: full, def: +}, select: T(gerund), cost: 3}
      - {category: Pred(raising), aspect: state, select: A(raising)}
      - {category: Pred(ecm), epp: {select: nominal, wh: -}, select: A(raising)}
      - {category: Pred(as), spec: nominal, select: P(as)}
      - {category: Pred(exist), aspect: state, select: {select: entity, associate: true, kind: [full, given-name, surname, place-name, deictic, elided], from: input, share: [phi]}}
      - {category: Pred(exist), aspect: state, select: [{select: entity, associate: only, from: box}, {select: c(infinitival-relative) or of-phrase, optional: true, sealed: true}]}
      # It is a pity that ...
      - {category: Pred(exist), aspect: state, select: [{select: predicate-nominal, sort: event, def: -, count: [sg, mass], from: input}, c(that|control|for)], cost: 2}
      - {category: Pred(exist), aspect: state, select: [{select: predicate-nominal, sort: thing, def: +, kind: full, count: [sg, mass], from: input}, {select: c(control|for), voice: [active, unaccusative, other]}], cost: 3}
      # Clefts.
      - category: Pred(exist)
        select:
          - {select: N, role: plain, free: true, antecedes: true, sort: [human, animal, group, thing, time, event]}
          - {select: c(relative|that-relative|bare-relative), island: island.complex-np}
      - category: Pred(exist)
        select: [{select: P(place|other|near) or Sub or Adv(time|date|manner), role: plain, aside: true}, {select: c(that), island: island.complex-np}]
      - {category: Pred(exist), aspect: state, spec: {select: P(place|path|argument), wh: -, role: wh}, select: c(that)}

positions:
  counted-subject: {select: small-subject, antecedes: false, share: [count, kind, phi], rule: agree.concord}
  plural-predicate: {select: predicate-nominal, count: pl}
  of-phrase: {select: P(argument), word: of, role: plain, from: input}
  addressed-to: {select: P(path), word: to, sort: [human, group]}
  description: {select: predicate-nominal, kind: [full, weak, place-name, deictic, free, elided]}
  light-action: {select: v(main), size: [word, compound, modified, counted, heavy], voice: active}
  second-object: {select: entity, from: input, kind: [full, place-name, deictic, free, elided]}
  moved-theme: {select: entity, from: box, sort: [thing, time]}
  light-predicate: {select: predicate, size: [word, compound, modified, counted, heavy]}
  floating-quantifier: {select: Adv(floating), inherits: [count, ref]}
  external: {select: agent, from: box, share: [agent=sort, count]}
  predicate: v(main|passive|existential|elided) or Pred(adjective|noun|equative|place|raising|exist)
  spoken-predicate: v(main|be|passive|ing|have|perfect|having|existential) or Pred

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
  misplaced-not:
    - {to: "T'(finite)", left: Adv(not), violates: negation.auxiliary}
    - {to: {select: v(main), voice: [active, unaccusative]}, right: Adv(not), violates: negation.auxiliary}
  negated-infinitive: {to: "T'(infinitive|control)", left: Adv(not)}
  before-verb:
    - {to: spoken-predicate, left: {select: Adv(sentence|time|medial|focus) or floating-quantifier, wh: -, neg: -}}
    - {to: spoken-predicate, left: {select: Adv(time|medial|focus), neg: +}, gives: {negation: +}}
    - {to: v(main|be|perfect), left: {select: P(place|other), neg: no, sealed: true}, gives: {negation: +}, cost: 3}
    - {to: v or Pred, left: Adv(not), gives: {neg: +, negation: no}}
    - {to: {select: v(main|ing|perfect), voice: [active, unaccusative], vp: [verb, do-so]}, left: {select: Adv(manner), order: -, wh: -, share: [agent]}}
    - {to: v(passive), left: {select: Adv(manner), wh: -, share: [agent]}, gives: {echo: -}}
  # After a clause, a preposition belongs inside that clause unless it is a place,
  # and cannot be stranded.
  place:
    - {to: light-predicate, right: P(place|other), gives: {echo: -}}
    - {to: {select: predicate, size: clausal}, right: {select: P(place), island: island.adjunct}, cost: 1}
  # An adverb or by-phrase between a verb and a later complement.
  before-complement:
    - {to: {select: P(place|path|argument|other), size: heavy, wh: -}, left: {select: Adv(manner), wh: -}, cost: 2}
    - {to: c(that|control|wh|whether), left: {select: Adv(manner|time), wh: -, neg: -, pol: -} , cost: 3}
    - {to: "c(that|control) or T(infinitive) or P(path|argument) or P'(to)", left: {select: P(agent), wh: -, sort: [human, group], sealed: true}, cost: 3}
    - {to: c(that), left: {select: Adv(final|date), wh: -, neg: -, pol: -}, cost: 3}
    - {to: c(that), left: {select: P(place|other), size: heavy, wh: -, sealed: true}, cost: 4}
  parenthesis: {to: v(main|passive), right: {select: Adv(sentence), comma: both}, cost: 2}
  nearness: {to: {select: v(main|elided) or Pred(place|exist), voice: [active, other, elided], size: [word, compound, modified, counted, heavy]}, right: {select: P(near), sort: [group, thing, time]}}
  by-phrase: {to: v(passive|existential), right: {select: P(agent), share: [agent=sort]}, gives: {echo: -}}
  after-verb:
    - {to: v(main|passive), right: {select: Adv(manner), neg: -, share: [agent]}, gives: {echo: -}}
    - {to: v(main|passive), right: {select: Adv(final|time|date|wh|additive), neg: -, share: [time]}, gives: {echo: -}}
    - {to: v(elided), right: {select: Adv(final|time|date), neg: -}}
    - {to: Pred, right: {select: Adv(final|time|date|additive), neg: -, share: [time]}}
  duration: {to: predicate, right: {select: Measure, sort: time}, cost: 2}
  subordinate-clause: {to: predicate, right: {select: Sub(clause), island: island.adjunct, parasitic: true}}
  purpose:
    - {to: {select: light-action, takes: nothing}, right: {select: c(control), voice: active, island: island.adjunct}, cost: 4}
    - {to: {select: light-action, takes: that, aspect: event, echo: -, patient: [thing, time]}, right: {select: c(control), voice: active, island: island.adjunct}, cost: 4}
    - {to: {select: v(passive), takes: nothing, patient: thing}, right: {select: c(control), voice: active, island: island.adjunct}, cost: 5}
  depictive:
    - {to: v(main|passive), right: {select: A(predicative), word: [raw, naked, nude, drunk, sober, alive, dead, alone, barefoot, hot, cold, cooked, fresh, whole, unhurt, exhausted, tired, hungry, angry, young]}, cost: 4}
    - {to: Pred(place), right: {select: T(gerund), island: island.adjunct}, cost: 2}
    # He arrived wearing a hat; she sat reading.
    - {to: {select: v(main), takes: nothing, aspect: event, patient: event, vp: verb}, right: {select: T(gerund), island: island.adjunct}, cost: 5}
  # A man came in who was wearing a hat; I met a man yesterday who knew you.
  extraposed-relative:
    - {to: {select: v(main|passive), voice: unaccusative}, right: {select: c(relative), inherits: [kind], island: island.complex-np}, cost: 5}
    - {to: {select: v(main|passive), size: word, takes: nothing}, right: {select: c(relative|that-relative), def: -, inherits: [kind, def], island: island.complex-np}, cost: 6}
    - {to: c(relative), left: {select: Adv(date), sealed: true}, cost: 5}
  # The rumor spread that he had died.
  extraposed-complement: {to: {select: v(main|passive), voice: unaccusative, takes: nothing}, right: {select: c(that), takes: that, inherits: [takes], island: island.complex-np}, cost: 5}
  # She fixed the car herself.
  emphatic-verb: {to: {select: light-action, takes: nothing, aspect: event, patient: thing}, right: {select: N, ref: anaphor, kind: weak, wh: -, inherits: [phi], binds: true, sealed: true}, cost: 5}
