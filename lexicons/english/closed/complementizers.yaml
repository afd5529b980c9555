# Complementizers, subordinators and conjunctions.
version: 1
classes:
  # Tall though he is.
  concessive: {class: subordinator, spec: {select: A(predicative), wh: -, role: wh}}
  conditional: {class: subordinator, select: {select: full-clause, licenses: [npi, any, irrealis], share: [vp, pro, phi]}}
  as-if: [conditional, {category: A(predicative|raising), size: heavy, select: {select: c(null), licenses: irrealis}}]
  opener: {category: Adv(opener)}
  suggestion: {category: c(root), select: {select: nominal, sort: [human, animal, group, thing, time, event], value: {case: acc}}}
  linker: {class: opener, conj: and}
words:
  that:
    - {category: c(that), class: complement, takes: any, phase: true, select: {select: full-clause or c(fronted), echo: any}}
    - {category: c(subjunctive), phase: true, select: {select: T(subjunctive), domain: true, subject: {from: input, rule: island.that-trace}}}
    - {category: c(that-relative), def: any, phase: true, spec: relative-operator, select: spoken-clause}
    - {category: Than, pol: result, phase: true, select: {select: clause, island: island.adjunct}}
    - {class: determiner, count: [sg, mass], select: specific-noun}
    - {class: demonstrative-pronoun, kind: full, select: {select: P(argument), word: of, role: plain, sealed: true, from: input}}
    - {class: demonstrative-pronoun, pro: it}
    - one-time
    - {class: of-adjective, deg: so, cost: 4, pol: npi}
  to:
    - Tφ
    - {category: T(control), name: Tφ, epp: understood, select: bare-verb, shared: -, voice: [active, unaccusative, other, elided]}
    - {category: v(main), select: plain-verb, violates: select.frame} # *must to go
    - path-preposition with-gerund-clause swiping
    - {category: Q(numeral), label: "&", conj: list, cost: 3, wraps: {select: Q(numeral), conj: -}, select: {select: Q(numeral), role: conjunct, share: [count]}} # three to five
    - {class: P, category: P(to), spec: {select: entity, associate: true}, select: entity}
  for:
    - category: c(for)
      phase: true
      select: {select: T(infinitive), share: [voice], subject: {from: input, rule: island.that-trace}}
      value: {case: acc}
      unvalued: [per, num, gen]
      default: {per: 3, num: sg, gen: n}
    - adjunct-preposition swiping
    - {category: P(other), size: heavy, select: Role, cost: 2} # run for mayor
    - {class: subordinator, category: Sub(final)}
  whether:
    - {category: c(whether), class: complement, phase: true, select: {select: full-clause or T(control), licenses: [npi, any]}}
  whether or not: [{category: c(whether), class: complement, phase: true, select: {select: full-clause or T(control), licenses: [npi, any]}}, conditional]
  or not: {category: c(whether), class: complement, conj: or, wraps: {select: c(whether), conj: -, share: [kind]}}
  if: [{category: c(whether), kind: weak, class: complement, phase: true, select: {select: full-clause, licenses: [npi, any]}}, conditional reduced-subordinator]
  than: [{class: comparison, pol: than}, argument-preposition, particle-word]
  as:
    - {class: comparison, pol: as}
    - {category: P(as), select: {select: nominal or Role or A(predicative) or T(gerund), role: plain, share: [wh]}}
    - {class: P, category: P(other), select: {select: entity, def: -}}
    - {category: P(other), size: heavy, select: Role, cost: 1} # he resigned as chairman
    - subordinator concessive
    - {class: Tφ, category: T(as), epp: expletive-subject, select: ing-verb or Pred(raising)}
    - {category: Sub(clause), vp: any, select: {select: c(gap), size: word}}
    - {class: degree, deg: as}

  because: subordinator
  although: subordinator reduced-subordinator
  though: subordinator reduced-subordinator concessive
  even though: subordinator
  even if: conditional
  unless: conditional reduced-subordinator
  while: subordinator reduced-subordinator
  whilst: subordinator reduced-subordinator
  whereas: subordinator
  whenever: conditional
  wherever: conditional
  once: subordinator
  lest: {class: subordinator, select: T(subjunctive|finite)}
  as if: as-if
  as though: as-if
  how come: {category: c(root), phase: true, select: clause}
  what about: suggestion
  how about: suggestion
  what if: {category: c(root), phase: true, select: clause}
  why: {category: c(root), select: {select: T(plain), aspect: event}, cost: 3}
  why not: {category: c(root), select: {select: T(plain), optional: true}}
  if so: {category: Sub(clause), vp: any}
  if not: {category: Sub(clause), vp: any}
  as soon as: subordinator
  as long as: conditional
  so that: subordinator
  now that: subordinator
  provided that: subordinator
  in case: conditional
  in order: {category: Sub(clause), select: c(control|for|that)}
  so as: {category: Sub(clause), select: infinitive}

  and: [{class: conjunction before-ellipsis listing adding sharing, conj: and}, {class: nominal-conjunction, conj: and, num: pl}, {class: gapping, conj: and}, linker]
  or: [{class: conjunction disjunction before-ellipsis listing sharing gapping, conj: or}, linker]
  nor: [{class: phrase-conjunction disjunction, conj: nor, neg: +, pol: npi}, {class: denying, conj: nor}, {category: Adv(fronting), neg: +}]
  but:
    - {class: conjunction before-ellipsis contrasting adding sharing, conj: but}
    - {class: disjunction, conj: but, pol: npi}
    - linker
    # Everyone but Anna.
    - {category: N, label: P, conj: but, wraps: {select: N, ref: quantifier, def: +, conj: -, share: [phi, count, sort, pro]}, select: {select: entity, role: plain, case: acc, sealed: true, from: input}}
  yet: [{class: conjunction before-ellipsis contrasting, conj: but}, linker, {class: time-adverb, pol: npi}]
  as well as: {class: nominal-conjunction, conj: but}
  but not: {class: nominal-conjunction, conj: but}
  but also: {class: disjunction, conj: but, pol: npi, cost: 1}
  and not: {class: disjunction, conj: but, cost: 2}
  not only: {category: Adv(pair), conj: but, neg: +}
  not: [{category: Adv(pair), conj: but, neg: +}, {category: N, label: "&", conj: but, cost: 3, wraps: {select: first-nominal, comma: after, share: [phi, case, sort]}, select: {select: second-nominal, share: [case]}}]
  let alone: {class: phrase-conjunction disjunction, conj: but, pol: npi}
  please: opener
  yes: opener
  oh: opener
