# The positions that heads and word classes share.
version: 1
positions:
  nominal: {select: N, wh: [-, +], pol: [-, npi, any, ppi]}
  # A free-choice "any" goes with a modal, and is then a nominal like any other.
  subject: {select: N, wh: [-, linked], share: [kind, tag, count, pro], checks: [pol, wh, size], antecedes: true, island: island.subject, domain: true}
  understood: {select: N, operator: PRO, inherits: [phi], antecedes: true, domain: true}
  imperative-subject: hearer or any-hearer
  hearer: {select: subject, per: 2, from: input}
  any-hearer: {select: subject, ref: quantifier, sort: human, pol: [-, any], from: input}
  # The sort leaves only expletive "it" and "there".
  expletive-subject: {select: subject, kind: weak, pro: [it, there], sort: clause}
  agent: {select: nominal, share: [agent=sort], antecedes: true}
  # The subject of a small clause is light, and an island like any subject.
  small-subject: light-subject or raised-subject
  raised-subject: {select: agent, share: [agent=sort, count], kind: [free, elided, clausal], from: box}
  light-subject: {select: agent, domain: true, share: [agent=sort, count], kind: [full, weak, creature, given-name, surname, place-name, deictic], size: [word, compound, modified, counted, heavy], island: island.subject}
  entity: {select: nominal, sort: [human, animal, group, thing, time]}
  object: {select: entity, sort: [human, animal, group, thing], share: [patient=sort, size, negation=neg, echo]}
  # The object is silent in right-node raising.
  theme: spoken-theme or shared-theme
  spoken-theme: {select: object, associate: true}
  shared-theme: {select: N, operator: e(object), shared: gap, share: [shared]}
  controller: {select: object, antecedes: true, kind: [full, weak, given-name, surname, place-name, deictic, elided]}
  moved-clause: {select: N, from: box, sort: [clause, question]}
  predicate-nominal: {select: nominal, role: plain, sort: [human, animal, group, thing, time], case: acc}

  finite-verb: tensed-verb or tensed-have
  tensed-verb: {select: v(main|be), vp: [verb, be, clause, do-so], share: &upward [voice, vp, negation, time, shared, aspect]}
  tensed-have: {select: v(have), share: *upward}
  bare-verb: {select: v(main|be|have|elided), mood: -, share: *upward}
  # Verb phrases with no gap for right-node raising.
  plain-verb: {select: v(main|be), mood: -, shared: -}
  ing-verb: {select: v(ing|having), shared: -}
  root-clause: {select: T(finite), shared: -, aux: [+, -], voice: [active, unaccusative, other, elided], domain: true}
  # A clause is the subject of a root clause only.
  clause: {select: root-clause, echo: [-, too], kind: [full, weak, creature, given-name, surname, place-name, deictic, free, elided]}
  # The subject of a small clause, or the first of two objects.
  inner: {select: nominal, kind: [full, weak, creature, given-name, surname, place-name, deictic]}
  heavy-object: {select: entity, from: input, size: [heavy, clausal]}
  # After a spoken complementizer.
  full-clause: {select: clause, subject: {from: input, rule: island.that-trace}}
  inverted-clause: {select: clause, aux: any, size: word, subject: {from: input, rule: epp.inversion}}
  question-body: {select: clause or T(control), licenses: [npi, any, in-situ]}
  auxiliary: {select: T(finite), aux: [+, inverted]}
  spoken: {select: T, voice: [active, unaccusative, other]}

  finite-clause: {select: c(that|null), share: [vp]}
  question: {select: c(wh|whether|sluice), island: island.wh, share: [vp]}
  infinitive: {select: c(control), share: [vp]}

  # A wh-word is licensed here, and elsewhere only in a question.
  wh-phrase: {select: N or P(place|path|other|argument|as) or A(predicative), wh: +, role: wh, checks: [wh, pol], licenses: [in-situ, ex-situ]}
  # An adjunct needs no gap.
  wh-adjunct: {select: Adv(wh) or P(place|other|near|agent), wh: +, role: plain, aside: true, sealed: true, from: input, licenses: [in-situ, ex-situ]}

  preposition: {select: P(place|path|other|argument|near|as), wh: [-, +], word: $1, binds: true}
  inner-preposition: {select: preposition, aside: true}
  stranded: {select: P(defective), word: $1, share: [echo]}
  goal: {select: P(path), wh: [-, +], word: to, aside: true, binds: true}
  particle: {select: Prt, word: $1, aside: true}

  noun: {select: n(noun), role: plain, share: [phi, count, sort, deg, kind, size, pro, aspect, takes], rule: agree.concord}
  noun-or-gap: {select: n(noun|gap), role: plain, share: [phi, count, sort, deg, kind, size, pro, aspect, takes, echo], rule: agree.concord}
  uncounted-noun: {select: noun, size: [word, compound, modified, heavy, clausal]}
  # With no bare relative: *which book he read is long?
  questioned-noun: {select: noun-or-gap, takes: [nothing, that, infinitive, wh, goal, measure, circumstance]}
  partitive: {select: P(argument), word: of, role: plain, def: +}
