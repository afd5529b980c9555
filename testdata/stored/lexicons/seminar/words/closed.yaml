words:
  I: {class: pronoun, per: 1, num: sg, case: nom, index: speaker}
  me: {class: pronoun, per: 1, num: sg, case: acc, index: speaker}
  you: {class: pronoun, phi: [{per: 2}], case: any}
  himself: {class: reflexive, per: 3, num: sg, gen: m}
  herself: {class: reflexive, per: 3, num: sg, gen: f}
  nobody: {class: name, neg: +}
  anybody: {class: name, pol: npi}
  what: {class: wh-pronoun, num: sg, gen: n, animate: -}
  a: {class: determiner, def: -, count: sg, inflection: article}
  this: {class: determiner, count: [sg, mass], not-before: "^$"}
  "'s": {class: determiner, spec: {select: N, role: plain}}
  didn't: {class: T, aux: +, neg: +, select: v(main)}
  will: {class: T, aux: +}
  willn't: {class: T, aux: +, violates: morphology.irregular}
  never: {category: Adv(medial), neg: +}
  ever: {category: Adv(medial), pol: npi}
  already: {category: Adv(medial), pol: ppi}
  very: {category: Adv(final), cost: 9}
  at once: {category: Adv(final)}
  up: {category: Prt}
  on: {class: P, category: P(path)}
  upon: {class: P, category: P(path)}
  with: {class: P, category: P(path)}
  about: {class: P, category: P(path)}
  before: {category: Sub, phase: true, select: clause}
  and:
    label: "&"
    conj: +
    frames:
      - {category: N, wraps: {select: N, role: plain, conj: -, share: [case]}, select: {select: N, role: plain, conj: -, share: [case]}, per: 3, num: pl}
      - {category: T(finite), wraps: {select: "T'", conj: -, share: [type]}, select: {select: "T'", role: conjunct, conj: -}}
  but: {category: c(root), label: "&", conj: +, wraps: {select: c(root), conj: -, comma: after}, select: {select: c(root), conj: -}}
