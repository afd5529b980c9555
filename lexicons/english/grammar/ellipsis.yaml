# VP ellipsis, and how an elliptical clause matches the clause before it.
version: 1
heads:
  # An expletive subject needs no selected position.
  e:
    category: v(elided)
    voice: elided
    vp: [verb, bare-be]
    cost: 4
    frames:
      - spec: {select: nominal, from: box, optional: true}
      - {vp: be, select: {select: N, operator: e(associate), associate: only}}
      # Pseudo-gapping: he won't eat beans, but he will rice.
      - {voice: gapped, spec: {select: nominal, from: box}, select: {select: remnant or remnant-path or A(predicative), from: input, wh: -, sealed: true}}
  e(associate): {category: N, def: -}

positions:
  first: {select: T(finite), conj: -, shared: -}
  remnant: {select: entity, value: {case: acc}}
  remnant-path: {select: P(path|argument), size: heavy}
  gapped: {select: T(finite), voice: gapped, aux: +, kind: [full, weak, given-name, surname]}
  # Polarity, of a T or a c.
  affirmative: {select: T(finite), contracted: -, negation: [-, +]}
  negative: contracted or negated
  contracted: {select: T(finite), contracted: +}
  negated: {select: T(finite), contracted: -, negation: [+, no]}
  negative-subject: {select: T(finite), pro: none}
  affirmative-root: {select: c(root), conj: -, contracted: -, negation: [-, +], share: [vp]}
  negative-root: contracted-root or negated-root or negative-subject-root
  contracted-root: {select: c(root), conj: -, contracted: +, share: [vp]}
  negated-root: {select: c(root), conj: -, contracted: -, negation: [+, no], share: [vp]}
  negative-subject-root: {select: c(root), conj: -, pro: none, share: [vp]}

  elliptical: {select: T(finite), voice: elided, echo: -, pro: [I, we, you, he, she, it, they, none]}
  # With a pronoun for subject, the antecedent may lie deeper: he was told to go, and he did.
  resumed: {select: elliptical, kind: weak, vp: [verb, bare-be], tag: [did, will, would, can, could, should, must, modal]}
  resumed-alike: {select: elliptical, kind: [weak, elided], share: [vp]}
  existential: {select: T(finite), voice: elided, pro: there}

classes:
  before-ellipsis:
    label: "&"
    category: T(finite)
    frames:
      - {wraps: first, select: {select: resumed, role: conjunct}}
      - {wraps: {select: first, pro: there, share: [vp, phi]}, select: {select: existential, role: conjunct, share: [vp, phi]}}
      - {wraps: {select: first, voice: active}, select: {select: gapped, role: conjunct}}
      - {wraps: {select: first, vp: clause}, select: {select: existential, role: conjunct}}
      - {category: c(root), wraps: {select: c(root), conj: -, kind: weak}, select: {select: c(root), role: conjunct, voice: elided, echo: -}}
      - {category: c(root), wraps: {select: c(root), conj: -, mood: question, echo: -}, select: {select: c(root), role: conjunct, voice: elided, mood: question, echo: -}}
  # Anna left, and Tom didn't.
  listing: {label: "&", category: T(finite), wraps: {select: first, share: [vp]}, select: {select: elliptical, role: conjunct, share: [vp]}}
  # Anna left, but Tom didn't.
  contrasting:
    label: "&"
    category: T(finite)
    frames:
      - {wraps: {select: affirmative, conj: -, shared: -, share: [vp]}, select: {select: negative, voice: elided, echo: -, role: conjunct, share: [vp]}}
      - {wraps: {select: negative or negative-subject, conj: -, shared: -, share: [vp]}, select: {select: elliptical, contracted: -, negation: -, role: conjunct, share: [vp]}}
      - {wraps: {select: first, share: [vp]}, select: {select: resumed-alike, role: conjunct}}
  # Anna left, and Tom did too, and so did Bill.
  adding:
    label: "&"
    category: T(finite)
    frames:
      - {wraps: {select: affirmative, conj: -, shared: -, share: [vp]}, select: {select: T(finite), echo: too, contracted: -, negation: -, role: conjunct, share: [vp]}}
      - {wraps: {select: negative or negative-subject, conj: -, shared: -, share: [vp]}, select: {select: negative, echo: too, role: conjunct, share: [vp]}}
      - {category: c(root), wraps: affirmative-root, select: {select: c(root), mood: question, echo: too, negation: -, role: conjunct, share: [vp]}}
      - {category: c(root), wraps: negative-root, select: {select: c(root), mood: question, echo: too, negation: +, role: conjunct, share: [vp]}}
  # Anna didn't leave, nor did Tom.
  denying:
    label: "&"
    category: c(root)
    wraps: negative-root
    frames:
      - select: {select: c(root), mood: question, echo: -, contracted: -, voice: elided, role: conjunct, share: [vp]}
      - select: {select: c(root), mood: question, echo: -, contracted: -, voice: [active, unaccusative, other], role: conjunct}

adjuncts:
  too:
    - {to: {select: T(finite), voice: elided, conj: -, contracted: -, negation: -}, right: {select: Adv(additive), neg: -, pol: -}, gives: {echo: too}}
    - {to: {select: negative, voice: elided, conj: -}, right: {select: Adv(additive), neg: +}, gives: {echo: too}}
  # He does on Sundays; she did yesterday; I will if you ask.
  after-elided:
    - {to: &elided {select: v(elided), vp: [verb, bare-be]}, right: {select: Adv(final|time|date), neg: -}}
    - {to: *elided, right: {select: P(place|other), word: [in, on, at, for, with, without, during, after, before, under, here, there, at home]}}
    - {to: v(elided), right: {select: Sub(clause), takes: nothing, island: island.adjunct}}
  # If Anna leaves, Tom will.
  before-ellipsis:
    - {to: {select: elliptical, echo: [-, too]}, left: {select: Sub(clause), comma: after, neg: -, sealed: true, share: [vp]}}
    - {to: resumed, left: {select: Sub(clause), comma: after, neg: -, sealed: true}}
    - {to: existential, left: {select: Sub(clause), comma: after, neg: -, pro: there, sealed: true, share: [vp, phi]}}
    - {to: gapped, left: {select: Sub(clause), comma: after, neg: -, vp: verb, sealed: true}, gives: {voice: elided}}
