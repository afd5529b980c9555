# The lexicon of Fong 2005, Figure 1, with the words of that paper's examples.
# docs/lexicons.md explains each key. Word classes are model-labelled.
version: 1

start: c(root)

categories:
  c: {types: [root, that, null, control]}
  T: {types: [finite, infinitive, control]}
  v: {types: [main, be, passive, ing]}
  V: {types: [v*, v, v#, prt]} # the v that the verb goes with
  A: {types: [raising]}
  P: {types: [place, path, to, have]} # the last two head small clauses
  Pred: {label: P} # a small clause
  N: {nominal: true} # a whole nominal
  n: {label: N} # a noun short of its determiner

phi: [per, num, gen]
features:
  per: [1, 2, 3]
  num: [sg, pl]
  gen: [m, f, n]
  case: {values: [nom, acc], rule: agree.case}
  wh: {values: [+, -], default: -}
  def: {values: [+, -], default: +, rule: select.feature}
  count: {values: [sg, pl, mass], rule: agree.concord}
  aux: {values: [+, -], default: -, rule: epp.inversion}

# What "there" asks of its associate.
associate: {def: -}

positions:
  subject: {select: N, wh: -, island: island.subject} # specifier-T
  agent: {select: N, antecedes: true} # specifier-v
  object: N
  theme: {select: N, associate: true} # an object that "there" can take as associate
  existent: {select: theme, from: input} # there is a man
  moved-existent: {select: theme, from: box, associate: only} # what is there
  finite-verb: v(main|be)
  bare-verb: v(main|be)
  finite-clause: c(that|null)
  wh-phrase: {select: N or P(place|path), wh: +, role: wh, checks: [wh]}
  wh-adjunct: {select: P(place), wh: +, role: plain, aside: true} # it needs no gap
  goal: {select: P(path), word: to, aside: true}
  noun: {select: n, role: plain, share: [phi, count], rule: agree.concord}

heads:
  # Figure 1. Verbs and nominals are under classes, below.
  v*:
    category: v(main)
    select: V(v*)
    spec: agent
    value: {case: acc}
    unvalued: [per, num, gen]
    default: {per: 3, num: sg, gen: n} # when its object is a clause
  v: {category: v(main), select: V(v)}
  v#: {category: v(main), select: V(v#), spec: agent}
  prt:
    category: v(passive)
    affix: participle
    select: V(prt)
    unvalued: [per, num, case]
    # TH/EX: the associate of "there" may come before the participle.
    epp: {select: N, associate: only, from: input, optional: true}
  ing:
    category: v(ing)
    affix: ing
    select: v(main|be)
    epp: {select: N, associate: only, from: input, optional: true}
  past(+): {class: T, affix: past}
  past(-): {class: T, affix: present}
  c:
    category: c(root|null)
    select: T(finite)
    phase: true
  c(wh):
    category: c(root)
    phase: true
    frames:
      - spec: {select: wh-phrase or wh-adjunct, optional: true}
        attracts: {select: T(finite), aux: +}
        select: {select: T(finite), subject: {from: input, rule: epp.inversion}}
      - spec: wh-phrase
        select: {select: T(finite), subject: {from: box, rule: epp.inversion}}

  c(control): {category: c(control), name: c, phase: true, select: T(control)}
  PRO: {category: N, cased: true}

  # Small clauses, as in (27): a man in the room, a book to Mary, Mary a book.
  P:
    class: P
    category: P(have)
    spec: object
  Pred:
    category: Pred
    hidden: true
    frames:
      - {spec: theme, select: P(place)}
      - {spec: object, select: {select: N, role: plain}}

  # Plurals and mass nouns need no determiner.
  D: {category: N, hidden: true, select: noun, def: -, count: [pl, mass]}

adjuncts:
  place: {to: v(main|passive), right: P(place)}
  place-of-noun: {to: n, right: {select: P(place), island: island.complex-np}}

classes:
  T:
    category: T(finite)
    select: finite-verb
    epp: subject
    value: {case: nom}
    unvalued: [per, num, gen]
  Tφ:
    name: Tφ
    category: T(infinitive)
    select: bare-verb
    epp: subject
    unvalued: [per]
  P:
    select: {select: object, share: [wh]}
    value: {case: acc}
    unvalued: [per, num, gen]

  # V, by its complement and by the v that it goes with.
  verb:
    inflection: verb
    # The frames that a verb is tried in to explain a rejection.
    violates: select.frame
    frames:
      - {category: V(v*|prt), select: theme}
      - {category: V(v), select: theme}
      - {category: V(v#)}
      - {category: V(v*|prt), select: finite-clause or T(infinitive) or P(to|have)}
  transitive: {class: verb, frames: [{category: V(v*|prt), select: theme}]}
  unaccusative: {class: verb, frames: [{category: V(v), select: object}]}
  presentational: {class: verb, frames: [{category: V(v), select: theme}]}
  unergative: {class: verb, frames: [{category: V(v#)}]}
  raising: {class: verb, frames: [{category: V(v), select: [{select: goal, optional: true}, T(infinitive)]}]}
  ecm: {class: verb, frames: [{category: V(v*|prt), select: T(infinitive)}]}
  ecm-active: {class: verb, frames: [{category: V(v*), select: T(infinitive)}]}
  ecm-passive: {class: verb, frames: [{category: V(prt), select: T(infinitive)}]}
  that-clause: {class: verb, frames: [{category: V(v*|prt), select: finite-clause}]}
  it-that: {class: verb, frames: [{category: V(v), select: [{select: goal, optional: true}, finite-clause]}]}
  control: {class: verb, frames: [{category: V(v#), select: c(control)}]}
  path: {class: verb, frames: [{category: V(v#), select: P(path)}]}
  dative: {class: verb, frames: [{category: V(v*|prt), select: P(to)}, {category: V(v*|prt), select: [theme, {select: goal, from: box}]}]}
  double-object: {class: verb, frames: [{category: V(v*|prt), select: P(have)}]}
  adj-raising: {category: A(raising), select: T(infinitive)}
  adj-it-that: {category: A(raising), select: finite-clause}

  # N (referential), N (wh) and N (expletive).
  name: {category: N, per: 3, num: sg}
  pronoun: {category: N}
  wh-pronoun: {category: N, wh: +, def: -, per: 3}
  expletive: {category: N, per: 3}
  count-noun: {category: n, inflection: count-noun, per: 3, gen: n}
  mass-noun: {category: n, per: 3, num: sg, gen: n, count: mass}
  determiner: {category: N, label: D, select: noun}

inflections:
  verb:
    base: {}
    present: {affix: present, phi: [{per: [1, 2]}, {num: pl}]}
    third: {ending: s, affix: present, per: 3, num: sg}
    past: {ending: ed, affix: past}
    participle: {ending: ed, affix: participle}
    ing: {ending: ing, affix: ing}
  be:
    base: {}
    am: {form: am, affix: present, aux: +, per: 1, num: sg}
    is: {form: is, affix: present, aux: +, per: 3, num: sg}
    are: {form: are, affix: present, aux: +, phi: [{per: 2}, {num: pl}]}
    was: {form: was, affix: past, aux: +, per: [1, 3], num: sg}
    were: {form: were, affix: past, aux: +, phi: [{per: 2}, {num: pl}]}
    been: {form: been, affix: participle}
    being: {form: being, affix: ing}
  do:
    present: {phi: [{per: [1, 2]}, {num: pl}]}
    third: {form: does, per: 3, num: sg}
    past: {form: did}
  count-noun:
    singular: {num: sg, count: sg}
    plural: {ending: s, num: pl, count: pl}

letters: {C: bcdfghjklmnpqrstvwxz, V: aeiou, D: bdgklmnprtvz}
endings:
  s: {s|x|z|ch|sh: +es, Cy: -y+ies, else: +s}
  ed: {e: +d, Cy: -y+ied, ^CVD|^CCVD|^CCCVD|^yVD|^quVD|^squVD: =+ed, else: +ed}
  ing: {ie: -ie+ying, ee|oe|ye: +ing, e: -e+ing, ^CVD|^CCVD|^CCCVD|^yVD|^quVD|^squVD: =+ing, else: +ing}

words:
  John: {class: name, gen: m}
  Mary: {class: name, gen: f}
  Bill: {class: name, gen: m}
  we: {class: pronoun, per: 1, num: pl, case: nom}
  us: {class: pronoun, per: 1, num: pl, case: acc}
  he: {class: pronoun, per: 3, num: sg, gen: m, case: nom}
  him: {class: pronoun, per: 3, num: sg, gen: m, case: acc}
  she: {class: pronoun, per: 3, num: sg, gen: f, case: nom}
  her: [{class: pronoun, per: 3, num: sg, gen: f, case: acc}, determiner]
  they: {class: pronoun, per: 3, num: pl, case: nom}
  them: {class: pronoun, per: 3, num: pl, case: acc}
  it:
    - {class: pronoun, per: 3, num: sg, gen: n}
    - {class: expletive, expletive: complete, num: sg, gen: n}
  there: {class: expletive, expletive: incomplete}
  who: {class: wh-pronoun, num: sg}
  whom: {class: wh-pronoun, num: sg, case: acc}
  what: [{class: wh-pronoun, num: sg, gen: n}, {class: determiner, wh: +, def: -}]

  a: {class: determiner, def: -, count: sg}
  the: determiner
  several: {class: determiner, def: -, count: pl}

  man: {class: count-noun, gen: m, plural: men}
  book: count-noun
  prize: count-noun
  sun: count-noun
  room: count-noun
  ice: mass-noun

  see: {class: transitive that-clause, past: saw, participle: seen}
  hit: {class: transitive, past: hit, participle: hit}
  like: transitive ecm-active control
  melt: transitive unaccusative
  arrive: presentational
  swim: {class: unergative path, past: swam, participle: swum}
  give: {class: transitive dative double-object, past: gave, participle: given}
  award: transitive dative double-object
  expect: transitive ecm control that-clause
  seem: raising it-that
  think: {class: unergative that-clause ecm-passive, past: thought, participle: thought}
  suppose: that-clause ecm-passive
  likely: adj-raising adj-it-that

  be: {category: v(be), inflection: be, select: v(passive|ing) or A(raising) or Pred or existent or moved-existent}
  do:
    class: transitive
    frames: [{class: T, inflection: do, aux: +, select: v(main)}]
    third: does
    past: did
    participle: done
  to:
    - Tφ
    - {class: Tφ, category: T(control), unvalued: [], epp: {select: subject, operator: PRO, inherits: [phi]}}
    - {class: P, category: P(path)}
    - {class: P, category: P(to), spec: theme}
  that:
    - category: c(that)
      phase: true
      select: {select: T(finite), subject: {from: input, rule: island.that-trace}}
    - {class: determiner, count: [sg, mass]}
    - {class: pronoun, per: 3, num: sg, gen: n}
  in: {class: P, category: P(place)}
