positions:
  noun: {select: n, role: plain, share: [phi, count, animate], rule: agree.concord}
  agent: {select: N, share: [agent=animate], antecedes: true}
  wh-phrase: {select: N or P(place|path), wh: +, role: wh, checks: [wh], final-mark: ["?", none], licenses: [in-situ]}
  clause: {select: T(finite), domain: true}

heads:
  v*:
    category: v(main)
    select: {select: V(v*), share: [agent]}
    spec: agent
    value: {case: acc}
    unvalued: [per, num, gen]
    default: {per: 3, num: sg, gen: n}
  c: {category: c(root|null), select: clause, phase: true}
  c(embedded):
    category: c(embedded)
    name: c(wh)
    phase: true
    spec: {select: N, wh: +, role: wh, checks: [wh]}
    select: clause
  c(relative):
    category: c(relative)
    phase: true
    spec: {select: N, wh: +, role: wh, checks: [wh], inherits: [phi]}
    select: clause

adjuncts:
  place-of-noun: ~
  adjective: {to: {select: n, size: bare}, left: A(attributive), gives: {size: modified}}
  medial: {to: v(main), left: Adv(medial)}
  final:
    - {to: v(main), right: Adv(final)}
    - {to: v(passive), right: Adv(final), cost: 2}
  degree: {to: n, left: {select: Adv(final), word: very}, violates: seminar.degree}
  subordinate: {to: v(main), right: {select: Sub, island: island.adjunct, parasitic: true}}
  relative: {to: {select: n, antecedes: true}, right: {select: c(relative), island: island.complex-np, comma: never, blocks: [npi]}}

classes:
  pronoun: {category: N, ref: pronoun}
  reflexive: {category: N, ref: anaphor, case: acc}
  numeral: {class: determiner, def: -, count: pl}
  thing: {class: count-noun, animate: -}
  sentient: {agent: +}
  frightening: {class: verb, frames: [{category: V(v*|prt), select: {select: theme, animate: +}}]}
  prepositional: {class: verb, frames: [{category: V(v#), select: {select: P(path), word: $1}}]}
  phrasal:
    class: verb
    frames:
      - category: V(v#)
        select: [{select: Prt, word: $1, aside: true}, {select: P(path), word: $2}]
  wh-clause: {class: verb, frames: [{category: V(v#), select: {select: c(embedded), island: island.wh}}]}
  whispering: {class: verb, frames: [{category: V(v#), select: {select: c(that), sealed: true}}]}
  picturing: {class: verb, frames: [{category: V(v*), select: {select: object, free: true}}]}
  doubting: {class: verb, frames: [{category: V(v#), select: {select: c(that), licenses: [npi]}}]}
  no-gap: {class: verb, frames: [{category: V(v*), select: {select: object, wh-gap: island.indirect-object}}]}
  talking: {class: verb, frames: [{category: V(v#), select: [{select: goal, binds: true}, {select: P(path), word: about}]}]}

endings:
  latin: {us: -us+i, um: -um+a, else: +e}
inflections:
  latin-noun:
    singular: {num: sg, count: sg}
    plural: {ending: latin, num: pl, count: pl}
  article:
    short: {form: a, not-before: "^[aeiou]"}
    long: {form: an, not-before: "^[^aeiou]"}
