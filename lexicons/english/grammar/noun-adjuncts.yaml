# What adjoins to a noun or a noun phrase.
version: 1
positions:
  apposed: {select: N, comma: both, wh: -, conj: -, share: [sort], sealed: true}

adjuncts:
  compound:
    - {to: {select: n(noun), size: word, comma: never}, left: {select: n(noun), size: [word, compound], count: [sg, mass]}, gives: {size: compound}, cost: 1}
    - {to: {select: n(noun), size: [word, compound], comma: never}, left: Name, gives: {size: compound}, cost: 3}
  adjective:
    - {to: {select: n(noun), size: [word, compound, modified]}, left: {select: A(attributive), order: outer, size: word, deg: plain, wh: -, sealed: true}, gives: {size: modified, echo: -, order: outer}}
    - {to: {select: n(noun), size: [word, compound, modified], order: -}, left: {select: A(attributive), order: inner, size: word, deg: plain, wh: -, sealed: true}, gives: {size: modified, echo: -}}
    - {to: &short {select: n(noun), size: [word, compound, modified]}, left: {select: A(attributive), order: -, size: word, deg: plain, wh: -, sealed: true}, gives: {size: modified, echo: -}}
    # A superlative licenses polarity items in what follows the noun.
    - {to: *short, left: {select: A(attributive), size: word, deg: most, wh: -, sealed: true}, gives: {size: modified, echo: -, neg: +}}
    - {to: *short, left: {select: A(attributive), size: word, deg: more, wh: -, sealed: true}, gives: {size: modified, echo: -, deg: more}}
    # The first three chapters; the other two men.
    - {to: &counted {select: n(noun|gap), size: counted}, left: {select: A(attributive), size: word, deg: most, wh: -, sealed: true}, gives: {neg: +}}
    - {to: *counted, left: {select: A(attributive), word: [other, remaining, same, previous, following, past, top, whole, final, extra, additional, original], sealed: true}}
  counted:
    - {to: *short, left: {select: Q, wh: -, deg: plain, share: [count], rule: agree.concord}, gives: {size: counted}}
    - {to: {select: n(gap), size: word}, left: {select: Q(numeral), count: pl, share: [count], rule: agree.concord}, gives: {size: counted}}
  place-of-noun:
    - {to: {select: n(noun), size: [word, compound, modified, counted], takes: [nothing, that, infinitive, wh, goal, measure, circumstance]}, right: {select: P(argument|other), wh: [-, +], word: [about, for, with], sort: &things [human, animal, group, thing, time, event]}, gives: {size: heavy}}
    # "One" stands for a noun with its complement: *the one of physics.
    - {to: {select: n(noun), size: [word, compound, modified, counted], echo: -, takes: [nothing, that, infinitive, wh, goal, measure, circumstance]}, right: {select: P(argument), wh: [-, +], word: of, sort: *things}, gives: {size: heavy}}
    # The question of who left.
    - {to: {select: n(noun), takes: [that, wh]}, right: {select: P(argument), wh: [-, +], word: of, sort: question}, gives: {size: heavy}}
    - {to: n(noun), right: {select: P(argument), wh: [-, +], word: [about, as to], sort: question}, gives: {size: heavy}}
    - {to: {select: n(noun), size: heavy}, right: {select: P(argument), wh: [-, +], word: [of, about], sort: *things, island: island.complex-np}, cost: 1}
    - {to: {select: n, size: [word, compound, modified, counted, heavy]}, right: {select: P(path), wh: [-, +], word: from, sort: [human, animal], island: island.complex-np}, gives: {size: heavy}, cost: 1}
    - {to: {select: n(noun), takes: goal}, right: P(path), gives: {size: heavy}}
    - {to: {select: n(noun), takes: goal}, right: {select: P(argument), wh: [-, +], word: at}, gives: {size: heavy}}
    # Of which project is she the manager?
    - {to: {select: n(noun), size: [word, compound, modified]}, right: {select: P(argument), from: box}, gives: {size: heavy}, cost: 2}
    - {to: {select: n(noun|one), size: [word, compound, modified, counted, heavy]}, right: {select: P(place|other|near), wh: [-, +], island: island.complex-np}, gives: {size: heavy}, cost: 1}
    - {to: {select: n(gap), size: [word, counted, heavy]}, right: {select: P(place|other|near), wh: [-, +], size: heavy, island: island.complex-np}, gives: {size: heavy}, cost: 1}
  relative:
    - {to: {select: n, antecedes: true}, right: {select: c(relative|that-relative|infinitival-relative), comma: never, island: island.complex-np}, gives: {size: clausal}}
    - {to: {select: n(noun|one), size: [word, compound, modified, counted], antecedes: true}, right: {select: c(bare-relative), comma: never, island: island.complex-np}, gives: {size: clausal, takes: no-complement}}
  reduced-relative:
    # The first man to leave.
    - {to: {select: n(noun), neg: +, antecedes: true}, right: {select: c(control), voice: [active, other], island: island.complex-np}, gives: {size: clausal}, cost: 3}
    - {to: {select: n(noun|one), antecedes: true}, right: {select: T(gerund|reduced), echo: -, island: island.complex-np}, gives: {size: heavy}, cost: 2}
    - {to: n(noun|one), right: {select: A(predicative), size: heavy, island: island.complex-np}, gives: {size: heavy}, cost: 2}
    - {to: {select: n(noun), size: [word, compound, modified, counted]}, right: {select: A(predicative), word: [present, available, involved, concerned, responsible, possible, imaginable, alive], sealed: true}, gives: {size: heavy}, cost: 3}
  noun-complement:
    - {to: {select: n(noun), takes: that}, right: {select: c(that|subjunctive), island: island.complex-np}, gives: {size: clausal}}
    - {to: {select: n(noun), takes: infinitive}, right: {select: c(control|for), voice: [active, unaccusative, other], island: island.complex-np}, gives: {size: clausal}}
    - {to: {select: n(noun), takes: wh, size: [word, compound, modified]}, right: {select: c(wh|whether), island: island.complex-np}, gives: {size: clausal}}
    - {to: {select: n(noun), takes: circumstance}, right: {select: c(null|control), voice: [active, unaccusative, other], island: island.complex-np}, gives: {size: clausal}, cost: 2}
    # Her promise to Tom to stay.
    - {to: {select: n(noun), takes: goal, size: heavy}, right: {select: c(that|control), voice: [active, unaccusative, other], sealed: true}, gives: {size: clausal}, cost: 2}
  # A man to do the job has come. After a verb this would be heard as its complement.
  subject-infinitive: {to: {select: N, def: -, wh: -, kind: full, sort: human, antecedes: true}, right: {select: c(control), voice: active, island: island.complex-np}, gives: {case: nom}, cost: 5}
  appositive:
    - to: {select: N, antecedes: true, ref: [name, pronoun], neg: -, pol: -, kind: [full, given-name, surname, place-name, deictic], sort: [human, animal, group, thing]}
      right: {select: c(relative), comma: both, island: island.complex-np}
    # One of the two is a description, unless they name places: Paris, France.
    - {to: {select: N, wh: -, kind: [full, weak, place-name, deictic, free, elided], sort: [human, animal, group, thing]}, right: {select: apposed, kind: [full, given-name, surname, place-name, deictic]}, cost: 3}
    - {to: {select: N, wh: -, kind: [given-name, surname]}, right: {select: apposed, kind: [full, place-name]}, cost: 3}
  # The book, the cover of which was torn.
  pied-piping:
    - {to: {select: N, kind: [full, elided], wh: -}, right: {select: P(argument), word: of, wh: relative, kind: [full, weak], sealed: true}, gives: {wh: relative, kind: full}}
    - {to: {select: N, kind: full, wh: -, def: -, size: [word, compound]}, right: {select: P(argument), word: of, wh: +, sealed: true}, gives: {wh: +}, cost: 3}
  # Chairman of the board.
  role:
    - {to: Role, right: {select: P(argument), word: of, sealed: true}}
  full-name:
    - {to: {select: N, kind: given-name}, right: {select: N, kind: surname, comma: never, sealed: true}, gives: {kind: surname}}
    - {to: {select: N, kind: surname}, right: {select: N, kind: surname, comma: never, sealed: true}, cost: 2}
    - {to: {select: N, kind: [given-name, surname]}, left: Title, gives: {kind: surname}}
  focus:
    - {to: N or P(place|path|other|argument|agent) or Sub, left: {select: Adv(focus), neg: -}}
    - {to: N or P(place|path|other|argument|agent) or Sub, left: {select: Adv(focus), neg: +}, gives: {neg: +}}
  # The mayor himself.
  emphatic-noun:
    - {to: {select: N, ref: [name, pronoun], wh: -, kind: [weak, given-name, surname]}, right: &emphatic {select: N, ref: anaphor, kind: weak, wh: -, share: [phi], sealed: true}, cost: 3}
    - {to: {select: N, ref: name, wh: -, def: +, kind: full, size: [word, compound]}, right: *emphatic, cost: 3}
