# A fragment of Spanish that extends nothing. Word classes are model-labelled.
version: 1
start: c

categories:
  c: {types: [root, que]}
  T: {types: [finite, infinitive]}
  v: {}
  V: {types: [v*, v, v#]}
  A: {}
  N: {nominal: true}
  n: {label: N}

phi: [per, num, gen]
features:
  per: [1, 2, 3]
  num: [sg, pl]
  gen: [m, f]
  case: {values: [nom, acc, dat], inherent: [dat], rule: agree.case}

positions:
  dative: {select: N, value: {case: dat}}
  noun: {select: n, role: plain, share: [phi], rule: agree.concord}

heads:
  c: {category: c(root), select: T(finite), phase: true}
  present: {class: T, affix: present}
  past: {class: T, affix: past}
  Tφ: {category: T(infinitive), affix: infinitive, select: v, epp: N, unvalued: [per]}
  v*: {class: probe, category: v, select: V(v*), spec: N, value: {case: acc}}
  v: {category: v, select: V(v)}
  v#: {category: v, select: V(v#), spec: N}

adjuncts:
  adjective: {to: n, left: {select: A, role: plain, share: [phi], rule: agree.concord}}

classes:
  probe: {unvalued: [per, num, gen], default: {per: 3, num: sg, gen: m}}
  T: {class: probe, category: T(finite), select: v, epp: N, value: {case: nom}}
  transitive: {category: V(v*), select: N}
  unergative: {category: V(v#)}
  unaccusative: {category: V(v), select: N}
  raising: {category: V(v), select: T(infinitive)}
  que-clause: {category: V(v#), select: c(que)}
  liking: {category: V(v), select: [{select: dative, from: box}, {select: N, case: nom}]}
  verb: {inflection: verb}
  name: {category: N, per: 3, num: sg}
  noun: {category: n, per: 3, inflection: number}
  adjective: {category: A, inflection: adjective}
  article: {category: N, label: D, select: noun}

letters: {V: aeiou}
endings:
  s: {V: +s, z: -z+ces, else: +es}
  a: {o: -o+a}
  as: {o: -o+as}
  first: {ar: -ar+o, er: -er+o}
  third: {ar: -ar+a, er: -er+e}
  plural: {ar: -ar+an, er: -er+en}
  past: {ar: -ar+ó, er: -er+ió}

inflections:
  number:
    singular: {num: sg}
    plural: {ending: s, num: pl}
  adjective:
    masculine: {gen: m, num: sg}
    feminine: {ending: a, gen: f, num: sg}
    masculine-plural: {ending: s, gen: m, num: pl}
    feminine-plural: {ending: as, gen: f, num: pl}
  verb:
    infinitive: {affix: infinitive}
    first: {ending: first, affix: present, per: 1, num: sg}
    third: {ending: third, affix: present, <<: &singular {per: 3, num: sg}}
    plural: {ending: plural, affix: present, per: 3, num: pl}
    past: {ending: past, affix: past, <<: *singular}

words:
  yo: {category: N, per: 1, num: sg, case: nom}
  me: {category: N, per: 1, num: sg, case: dat}
  él: {class: name, gen: m, case: nom}
  Inés: {class: name, gen: f}
  el: {class: article, gen: m, num: sg}
  la: {class: article, gen: f, num: sg}
  los: {class: article, gen: m, num: pl}
  las: {class: article, gen: f, num: pl}
  que: {category: c(que), phase: true, select: T(finite)}
  niña: {class: noun, gen: f}
  nuez: {class: noun, gen: f}
  tren: {class: noun, gen: m}
  pequeño: adjective
  comer: transitive unergative verb
  cantar: unergative verb
  llegar: unaccusative verb
  gustar: liking verb
  parecer: {class: raising verb, first: parezco}
  pensar: {class: que-clause verb, first: pienso, third: piensa, plural: piensan}
