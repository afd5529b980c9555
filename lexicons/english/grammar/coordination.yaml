# Coordination of each category. A conjunction wraps the phrase just finished.
version: 1
classes:
  conjunction: clause-conjunction phrase-conjunction
  # grammar/ellipsis.yaml has the frames for an elliptical second clause.
  clause-conjunction:
    label: "&"
    vp: any
    frames:
      - {category: c, wraps: {select: spoken-c or added-c, conj: -, mood: -, share: [type]}, select: {select: second-clause, mood: -}}
      - {category: c(root), wraps: {select: spoken-c or added-c, conj: -, mood: -}, select: {select: second-clause, mood: question, final-mark: ["?", none]}}
      # A statement follows a question only after a pause.
      - {category: c(root), wraps: {select: spoken-c or added-c, conj: -, mood: question}, select: {select: second-clause, mood: question}}
      - {category: c(root), wraps: {select: spoken-c or added-c, conj: -, mood: question, comma: after}, select: {select: second-clause, mood: -}}
      - {category: T, wraps: {select: first-clause, conj: -, shared: -, share: [type, voice]}, select: {select: T, role: conjunct, shared: -, voice: [active, unaccusative], vp: [verb, be, bare-be]}}
      # "Do so" repeats an action.
      - {category: T, wraps: {select: T, conj: -, shared: -, vp: verb, aspect: event, share: [type, voice]}, select: {select: T, role: conjunct, vp: do-so, shared: -}}
      - {category: T, wraps: {select: T, conj: -, shared: -, voice: other, share: [type, voice]}, select: {select: T, role: conjunct, shared: -, voice: other}}
      # One inverted "be" is not both auxiliary and copula: *Who is Tom hugging and Anna t?
      - {category: T, size: modified, wraps: {select: verbal-clause or pronoun-clause or added-clause, conj: -, shared: -, share: [type, voice]}, select: {select: T, role: conjunct, shared: -, voice: other}}
  phrase-conjunction:
    label: "&"
    vp: any
    frames:
      - {category: T, wraps: {select: "T'", conj: -, shared: -, voice: [active, unaccusative, other], share: [type, voice]}, select: {select: "T'", role: conjunct, shared: -, voice: [active, unaccusative, other, elided], comma: never}, kind: any, pro: any}
      # You can and should complain.
      - {category: T, wraps: {select: "T'", conj: -, shared: -, voice: elided, share: [type, vp]}, select: {select: "T'", role: conjunct, share: [vp]}, kind: any, pro: any}
      - {category: v, wraps: {select: v(main|be|passive|ing|have|perfect), conj: -, shared: -, share: [type, voice, agent]}, select: {select: v(main|be|passive|ing|have|perfect), role: conjunct, comma: never, shared: -}}
      - {category: Pred, wraps: {select: Pred, conj: -, share: [type]}, select: {select: Pred, role: conjunct, comma: never}}
      - {category: A, wraps: {select: A, conj: -, share: [type, agent, deg, wh]}, select: {select: A, role: conjunct, share: [type, size]}}
      - {category: P, wraps: {select: P, conj: -, share: [type, wh, sort, size]}, select: {select: P, role: conjunct, comma: never}}
      - {category: Adv(manner|final|time|wh), wraps: {select: Adv(manner|final|time|wh), conj: -, share: [type, wh]}, select: {select: Adv(manner|final|time|wh), role: conjunct, share: [wh]}}
      - {category: Sub, wraps: {select: Sub, conj: -, share: [type]}, select: {select: Sub, role: conjunct}}
      # Slowly and with care.
      - {category: Adv(manner|time|date), wraps: {select: Adv(manner|time|date), conj: -, wh: -, share: [type]}, select: {select: P(place|other) or Adv(date), size: any, wh: -, role: plain, from: input, sealed: true}, cost: 2}
  # Right-node raising: Tom caught and Mary cooked the fish; she washed and dried it.
  sharing:
    label: "&"
    cost: 4
    kind: any
    frames:
      - {category: T(finite), wraps: {select: T(finite), conj: -, shared: gap}, select: {select: T(finite), role: conjunct, voice: active, shared: object}}
      - {category: T(finite), wraps: {select: "T'(finite)", conj: -, shared: gap}, select: {select: "T'(finite)", role: conjunct, voice: active, shared: object}, pro: any}
      - {category: v(main|ing|perfect), voice: active, wraps: {select: v(main|ing|perfect), conj: -, shared: gap, share: [type]}, select: {select: v(main|ing|perfect), role: conjunct, voice: active, shared: object}}
  nominal-conjunction:
    label: "&"
    frames:
      # The first person wins, and then the second.
      - {category: N, per: 1, pro: we, count: pl, wraps: {select: first-nominal, per: 1}, select: second-nominal}
      - {category: N, per: 1, pro: we, count: pl, wraps: {select: first-nominal, per: [2, 3]}, select: {select: second-nominal, per: 1}}
      - {category: N, per: 2, pro: you, count: pl, wraps: {select: first-nominal, per: 2}, select: {select: second-nominal, per: [2, 3]}}
      - {category: N, per: 2, pro: you, count: pl, wraps: {select: first-nominal, per: 3}, select: {select: second-nominal, per: 2}}
      - {category: N, per: 3, pro: they, count: pl, wraps: {select: first-nominal, per: 3}, select: {select: second-nominal, per: 3}}
      - {category: n(noun), wraps: {select: n(noun), conj: -, size: [word, compound, modified, heavy, clausal], share: [count, size]}, select: {select: n(noun), role: conjunct, size: [word, compound, modified, heavy, clausal], share: [sort]}, per: 3}
      # That he left and that she stayed are both true.
      - {category: N, per: 3, count: pl, kind: clausal, cost: 3, wraps: {select: N, conj: -, sort: clause, kind: [full, clausal], share: [sort]}, select: {select: N, role: conjunct, sort: clause, kind: [full, clausal]}}
      # Who did you see t and Mary; who did you see Mary and t.
      - {category: N, wraps: first-nominal, select: {select: N, from: box, role: plain}, violates: island.coordinate}
  # John ordered tea, and Mary coffee.
  gapping:
    category: T(finite)
    label: "&"
    cost: 6
    frames:
      - wraps: {select: T(finite), conj: -, shared: -, voice: active, contracted: -, negation: [-, +]}
        select: [{select: gapped-subject, sort: [human, group], kind: [given-name, surname, weak]}, {select: gapped-object or P(place|path|other|argument) or c(that|wh|whether|control), role: plain, sealed: true, from: input}]
      - wraps: {select: T(finite), conj: -, shared: -, voice: active, contracted: -, negation: [-, +], comma: after}
        select: [{select: gapped-subject, kind: full}, {select: gapped-object or P(path|argument), role: plain, sealed: true, from: input}]
      - wraps: {select: T(finite), conj: -, shared: -, voice: [unaccusative, other], contracted: -, negation: [-, +], comma: after}
        select: [gapped-subject, {select: gapped-object or A(predicative) or P(place), role: plain, sealed: true, from: input}]
      - wraps: {select: T(finite), conj: -, voice: [unaccusative, other], contracted: -, negation: [-, +]}
        select: [{select: gapped-subject, kind: [given-name, surname]}, {select: A(predicative), role: plain, sealed: true, from: input}]
  # The nearer conjunct agrees.
  disjunction:
    label: "&"
    frames:
      - {category: N, wraps: first-nominal, select: {select: second-nominal, share: [phi, case, wh, sort]}}
      - {category: n(noun), wraps: {select: n(noun), conj: -, size: [word, compound, modified, heavy, clausal], share: [count, size]}, select: {select: n(noun), role: conjunct, size: [word, compound, modified, heavy, clausal], share: [phi, sort]}}
      - {category: Q, wraps: {select: Q, conj: -, share: [type]}, select: {select: Q, role: conjunct, share: [count]}}
      - {category: N, wraps: first-nominal, select: {select: N, from: box, role: plain}, violates: island.coordinate}

positions:
  gapped-subject: {select: N, role: plain, sealed: true, from: input, case: nom, wh: -}
  gapped-object: {select: entity, case: acc}
  definite-remnant: {select: gapped-object, def: +, kind: full}
  spoken-c: {select: c, voice: [active, unaccusative, other]}
  second-clause: {select: spoken-c, role: conjunct, vp: [verb, be, bare-be], kind: full, echo: -}
  added-c: {select: c, echo: too}
  verbal-clause: {select: T, voice: [active, unaccusative]}
  # An ellipsis cannot look ahead to the second conjunct: *Tom did, and Anna left.
  first-clause: spoken or pronoun-clause or added-clause
  pronoun-clause: {select: T, kind: weak, voice: elided}
  added-clause: {select: T, echo: too}
  first-nominal: {select: N, conj: -, share: [case, wh, def]}
  second-nominal: {select: N, role: conjunct, share: [case, wh, sort], sort: [human, animal, group, thing, time, event]}
  coordination: N or P(place|path|other|argument) or A or Pred or v or T(infinitive|control|gerund) or T' or c(that|wh|whether|control|for) or Adv(manner)

heads:
  e(object): {category: N, shared: gap, cost: 4}
  # A, B and C.
  comma:
    hidden: true
    frames:
      - {category: N, wraps: {select: first-nominal, comma: after}, select: {select: second-nominal, conj: [or, nor], share: [phi, case, wh, sort, conj]}}
      - {category: N, conj: list, wraps: {select: first-nominal, comma: after}, select: {select: second-nominal, conj: [and, list], share: [phi, case, wh, sort]}}
      - {category: T, wraps: {select: T, conj: -, shared: -, comma: after, share: [type]}, select: {select: T, role: conjunct, shared: -, conj: [and, or], share: [conj]}}
      - {category: T, wraps: {select: "T'", conj: -, shared: -, comma: after, share: [type]}, select: {select: "T'", role: conjunct, shared: -, conj: [and, or], share: [conj]}, kind: any, pro: any}
      - {category: T(finite), wraps: {select: "T'(finite)", conj: -, shared: gap, comma: after}, select: {select: "T'(finite)", role: conjunct, shared: object, conj: [and, or], share: [conj]}, kind: any, pro: any}
      - {category: v, wraps: {select: v, conj: -, shared: -, comma: after, share: [type]}, select: {select: v, role: conjunct, shared: -, conj: [and, or], share: [conj]}}
      - {category: A, wraps: {select: A, conj: -, comma: after, share: [type, agent]}, select: {select: A, role: conjunct, conj: [and, or], share: [conj]}}
      - {category: P, wraps: {select: P, conj: -, comma: after, share: [type]}, select: {select: P, role: conjunct, conj: [and, or], share: [conj]}}
  stranded-conjunct:
    category: N
    hidden: true
    violates: island.coordinate
    select: [{select: N, from: box, role: plain}, {select: Adv(opener), aside: true}, {select: N, role: plain, from: input}]

adjuncts:
  # Both ... and, either ... or, neither ... nor.
  correlative:
    - {to: coordination, left: {select: Adv(pair), neg: -, share: [conj]}}
    - {to: coordination, left: {select: Adv(pair), neg: +, share: [conj]}, gives: {neg: +}}
    - {to: T(finite|imperative), left: {select: Adv(pair), conj: [or, but], share: [conj]}}
