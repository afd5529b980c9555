# Comparative clauses, and the correlative: the more you eat, the less you want.
version: 1
classes:
  comparison:
    category: Than
    frames:
      - select: {select: entity or P(place|path|other|argument|agent) or A(predicative) or Adv(time|date|final|manner), role: plain, licenses: [npi, any]}
      - select: {select: c(gap), share: [size], licenses: [npi, any], island: island.wh}
      - {phase: true, select: {select: clause, voice: [elided, other], licenses: [npi, any], island: island.wh}}
      # With no gap: faster than I can count them.
      - {size: clausal, cost: 2, select: {select: c(null), voice: [active, unaccusative], licenses: [npi, any], island: island.wh}}
      - {phase: true, cost: 2, select: {select: gapped, sealed: true}}
      - {cost: 4, select: [{select: gapped-subject, kind: [given-name, surname, weak]}, {select: P(path|argument) or definite-remnant, role: plain, sealed: true, from: input}]}

positions:
  degree-operator: {select: A(predicative), operator: Op, role: wh}

heads:
  # The more you eat, the less you want.
  correlative:
    hidden: true
    category: T(finite)
    tag: any
    frames:
      - select: [{select: Correlative, aside: true, sealed: true}, {select: Correlative, aside: true}]
      - {wraps: {select: T(finite), shared: -, comma: after, share: [pro, count]}, select: {select: Correlative, aside: true, sealed: true}}
  c(degree):
    class: c
    category: Degree
    select: c(that|null)
    frames:
      - spec: {select: N or A(predicative), deg: more, role: wh}
      - spec: {select: Adv(manner|final|time), deg: more, role: plain, aside: true, from: input}
      # With no verb: the higher the stakes, the more people that come, the better.
      - select: [{select: A(predicative), deg: more, role: plain, aside: true, from: input}, {select: N, def: +, kind: full, role: plain, from: input, optional: true}]
      - select: {select: N, deg: more, size: clausal, role: plain, from: input}
      - select: {select: Adv(time), deg: more, role: plain, aside: true, from: input}
  # Subdeletion: more nurses than he hired t cooks.
  subdeletion:
    category: N
    hidden: true
    def: "-"
    cost: 4
    select: [{select: A, from: box, role: plain, echo: gap}, {select: uncounted-noun, count: [pl, mass]}]
  # The gap of a comparative, or of "as I said".
  c(gap):
    class: c
    category: c(gap)
    frames:
      - {size: heavy, spec: {select: operator, sort: [human, animal, group, thing, time], inherits: [phi, sort]}, select: clause}
      - {spec: {select: operator, per: 3, num: sg, sort: clause}, select: clause}
      - {spec: degree-operator, select: {select: clause, contracted: -, negation: -}}
      # Than does Anna.
      - {attracts: {select: auxiliary, neg: -}, select: {select: inverted-clause, voice: elided, kind: [full, given-name, surname, place-name]}, cost: 2}

adjuncts:
  comparison:
    - {to: A(predicative|raising), right: {select: Than, size: word}, gives: {size: heavy}}
    - {to: {select: N, def: -}, right: {select: Than, size: word}}
    - {to: {select: N, def: +, deg: [plain, most, as, so]}, right: {select: Than, size: word}}
    - {to: {select: N, antecedes: true}, right: &counted-gap {select: Than, size: heavy, island: island.wh}}
    - {to: v(main|passive) or Pred(place|exist), right: *counted-gap, cost: 2}
    - {to: Adv(manner|final|time), right: Than}
    - {to: v(main|passive) or Pred, right: {select: Than, size: word}, cost: 2}
  # So tired he fell asleep.
  bare-result: {to: {select: A(predicative) or Adv(manner|final), deg: so, pol: -, size: word}, right: {select: c(null), voice: [active, unaccusative, other], island: island.adjunct}, gives: {size: heavy, deg: plain}, cost: 4}
  # Too old to hire, old enough to vote.
  degree-infinitive: {to: {select: A(predicative) or Adv(manner|final|time), deg: too}, right: {select: c(control|for|tough), licenses: [npi, any]}, gives: {size: heavy, deg: plain}}
