# T and v: tense, aspect and voice.
version: 1
classes:
  T:
    category: T(finite)
    select: finite-verb
    epp: subject
    value: {case: nom}
    unvalued: [per, num, gen]
    gives: {neg: -}
  Tφ: {name: Tφ, category: T(infinitive), select: bare-verb, epp: subject, unvalued: [per], shared: -, voice: [active, unaccusative, other, elided]}
  tense:
    - T
    - {category: T(inverted), shared: -, select: finite-verb, value: {case: nom}, unvalued: [per, num, gen]}
  modal: {class: T, aux: +, tag: modal, select: {select: bare-verb, licenses: any, share: [voice, vp, negation, time, phi, shared, aspect]}}
  negative: {neg: +}
  contracted: {neg: +, contracted: +}

positions:
  external: {select: agent, from: box, share: [agent=sort, count]}

heads:
  past(+): {class: tense, affix: past}
  past(-): {class: tense, affix: present}
  T(imperative): {category: T(imperative), name: T, epp: {select: N, operator: pro, antecedes: true, domain: true}, select: {select: plain-verb, neg: -}, cost: 3}
  # Somebody help me!
  T(addressed): {class: T, category: T(addressed), name: T, epp: imperative-subject, select: {select: plain-verb, neg: -}, cost: 4}
  T(subjunctive): {class: T, category: T(subjunctive), name: T, select: {select: v(main|be|have), shared: -}}
  # With a subject: see him leave, see him leaving, have it washed.
  Tφ:
    epp: {select: subject, kind: [full, weak, creature, given-name, surname, place-name, deictic]}
    unvalued: [per]
    frames:
      - {category: T(bare), select: {select: plain-verb, share: [aspect]}}
      - {category: T(ing), select: ing-verb}
      - {category: T(passive), select: v(passive)}
  T(participle):
    name: T
    epp: understood
    frames:
      - {category: T(gerund), select: ing-verb}
      - {category: T(plain), select: {select: v(main), shared: -, share: [aspect]}}
      - {category: T(reduced), epp: {select: understood, echo: bare, antecedes: false, inherits: [phi, sort]}, select: {select: v(passive), share: [echo]}}
  # A verb with no object has patient: event.
  v*:
    category: v(main)
    select: {select: V(v*), share: [agent, patient, size, takes, aspect, vp, negation, count, shared, echo]}
    spec: external
    value: {case: acc}
    unvalued: [per, num, gen]
    default: {per: 3, num: sg, gen: n}
    voice: active
  v: {category: v(main), select: {select: V(v), share: [aspect, vp, takes]}, agent: thing, patient: event, voice: unaccusative, shared: -}
  v#: {category: v(main), select: {select: V(v#), share: [agent, size, takes, aspect, vp, count]}, spec: external, patient: event, shared: -, voice: active}
  prt:
    category: v(passive)
    affix: participle
    select: {select: V(prt), shared: -, share: [agent, patient, takes, echo]}
    unvalued: [per, num, case]
    voice: unaccusative
    # TH/EX: the associate of "there" may come before a participle.
    frames: [{}, {category: v(existential), epp: {select: N, associate: only, echo: [-, bare], from: input, share: [phi]}}]
  ing:
    category: v(ing)
    affix: ing
    select: {select: v(main|be), mood: -, voice: [active, unaccusative, other], share: [voice, aspect, negation, time, shared]}
    frames: [{}, {category: v(existential), shared: -, epp: {select: N, associate: only, echo: [-, bare], share: [phi]}}]
  ing(perfect): {name: ing, category: v(having), affix: having, select: {select: v(have), shared: -}}
  en: {category: v(perfect), affix: participle, select: {select: v(main|be), mood: -, share: [voice, vp, negation, time, shared]}}
