# The classes of prepositions, particles and subordinators.
version: 1
positions:
  prepositional-object:
    select: nominal
    sort: [human, animal, group, thing, time, event, question]
    share: [wh, neg, phi, sort, count, def]
classes:
  P:
    select: prepositional-object
    value: {case: acc}
    unvalued: [per, num, gen]
    size: heavy
  # In a pseudo-passive it gives no Case: John was talked to.
  strandable: {category: P(defective), select: {select: entity, from: box}}
  place-preposition: [strandable, {class: P, category: P(place)}]
  path-preposition: [strandable, {class: P, category: P(path)}]
  spatial-preposition: [strandable, {class: P, category: P(place|path)}]
  adjunct-preposition: [strandable, {class: P, category: P(other)}]
  argument-preposition: [strandable, {class: P, category: P(argument)}]
  # Its gerund is an adjunct clause, and so an island.
  clausal-preposition:
    - strandable
    - {class: P, category: P(other), select: {select: prepositional-object, sort: [human, animal, group, thing, time]}}
    - {category: Sub(clause), select: T(gerund)}
  with-gerund-clause: {category: P(argument), select: c(gerund)}
  of-place: {category: P(place|path), size: heavy, select: {select: P(place|path), role: plain, from: input, share: [wh]}}
  place-word: {category: P(place|path)}
  direction: {category: P(path)}
  particle-word: {category: Prt}
  subordinator: {category: Sub(clause), phase: true, select: {select: full-clause, share: [vp, pro, phi]}}
  reduced-subordinator: {category: Sub(clause), vp: any, select: T(gerund|reduced) or A(predicative) or P(place)}
adjuncts:
  # From the station to the hotel.
  source-and-goal: {to: P(path), right: {select: P(path), word: [to, into, onto, toward, towards, through]}, cost: 1}
