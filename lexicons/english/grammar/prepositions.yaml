# The classes of prepositions, particles and subordinators.
version: 1
positions:
  prepositional-object:
    select: nominal
    wh: [-, +, relative, free]
    sort: [human, animal, group, thing, time, event]
    share: [wh, neg, phi, sort, count, def, kind]
classes:
  P:
    select: prepositional-object
    value: {case: acc}
    unvalued: [per, num, gen]
    size: heavy
  # For and with us.
  conjoinable: {category: P(place|path|other|argument), size: heavy, cost: 3, select: [{select: Adv(opener), word: [and, or], aside: true}, {select: P(place|path|other|argument), size: heavy, wh: -, role: plain, from: input}]}
  # In a pseudo-passive it gives no Case: John was talked to.
  strandable: [{category: P(defective), select: {select: entity, from: box, share: [echo]}}, conjoinable]
  place-preposition: [strandable, {class: P, category: P(place)}]
  path-preposition: [strandable, {class: P, category: P(path)}]
  spatial-preposition: [strandable, {class: P, category: P(place|path)}]
  adjunct-preposition: [strandable, {class: P, category: P(other)}]
  argument-preposition: [strandable, {class: P, category: P(argument)}]
  # *Which talk did you sleep during?
  peripheral-preposition: {class: P, category: P(other), select: {select: prepositional-object, wh-gap: island.adjunct}}
  # Its gerund is an adjunct clause, and so an island, and it is not stranded as an adjunct.
  clausal-preposition:
    - strandable
    - {class: P, category: P(other), select: {select: prepositional-object, sort: [human, animal, group, thing, time], wh-gap: island.adjunct}}
    - {category: Sub(clause), select: T(gerund)}
  with-gerund-clause: {category: P(argument), select: c(gerund)}
  # People like yourself.
  logophoric: {class: P, category: P(other), cost: 3, select: {select: entity, ref: anaphor, per: [1, 2], kind: weak, from: input, free: true}}
  with-question:
    - {category: P(argument), size: heavy, sort: question, select: {select: question, kind: full}}
    # That he lied I am sure of.
    - {class: P, category: P(argument), select: {select: moved-clause, kind: clausal}}
  of-place: {category: P(place|path), size: heavy, select: {select: P(place|path), role: plain, from: input, share: [wh]}}
  place-word: {category: P(place|path)}
  direction: {category: P(path)}
  particle-word: {category: Prt}
  swiping: {category: Stranded}
  subordinator: {category: Sub(clause), phase: true, select: {select: full-clause, share: [vp, pro, phi]}}
  reduced-subordinator: {category: Sub(clause), vp: any, select: T(gerund|reduced) or A(predicative) or P(place)}
adjuncts:
  # From the station to the hotel.
  source-and-goal: {to: P(path), right: {select: P(path), word: [to, into, onto, toward, towards, through]}, cost: 1}
