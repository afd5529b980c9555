# Noun phrases: the classes of nouns, names and determiners, and the silent ones.
version: 1
classes:
  count-noun: {category: n(noun), aspect: state, inflection: count-noun, per: 3, gen: n, pro: [it, they]}
  mass-noun: {category: n(noun), per: 3, num: sg, gen: n, count: mass, pro: [it, they], inflection: invariant}
  person: {class: count-noun, sort: human, gen: [m, f], pro: [he, she, they]}
  male: {class: person, gen: m, pro: [he, they]}
  female: {class: person, gen: f, pro: [she, they]}
  animal: {class: count-noun, sort: animal, gen: any, pro: [he, she, it, they]}
  group: {class: count-noun, sort: group}
  plural-noun: {class: mass-noun, num: pl, count: pl}
  plural-person: {class: plural-noun, sort: human, gen: [m, f]}
  time-noun: {class: count-noun, sort: [thing, time], takes: [that, measure, circumstance]}
  unit-noun: {class: count-noun, takes: measure}
  noun-that: {takes: that}
  noun-infinitive: {takes: infinitive}
  noun-wh: {takes: wh}
  # That kind of dog.
  kind-of: {category: n(noun), per: 3, gen: n, sort: any, size: modified, select: {select: n(noun), role: plain, size: [word, compound, modified], share: [sort]}}
  situation-noun: {sort: [thing, event]} # it is a pity that ...
  noun-circumstance: {takes: [that, circumstance]} # the way (that) he talks
  noun-goal: {takes: goal}
  role-noun: {category: Role, inflection: invariant}
  proper: {category: N, per: 3, num: sg, count: sg, inflection: invariant}
  name: {class: proper, sort: human, gen: [m, f], kind: surname}
  male-name: {class: name, gen: m, pro: he, kind: given-name}
  female-name: {class: name, gen: f, pro: she, kind: given-name}
  name-modifier: {category: Name, inflection: invariant}
  place-name: [name-modifier, {class: proper, sort: group, gen: n, kind: place-name}]
  thing-name: [name-modifier, {class: proper, gen: n, kind: place-name}]
  day-name: [{class: thing-name count-noun, sort: [thing, time]}, {class: final-adverb, inflection: count-noun}]
  the-name: {category: n(noun), per: 3, num: sg, gen: n, count: sg, sort: [group, thing], inflection: invariant}
  title: {category: Title, inflection: invariant}
  unknown-name:
    - {class: name, gen: any, sort: [human, animal, group, thing]}
    - name-modifier
    - {class: the-name, num: any, gen: any, count: sg, sort: [human, group, thing], cost: 2}
  amount: {class: proper, gen: n, num: any, count: any, def: -}
  pronoun: {category: N, kind: weak, ref: pronoun, sort: human}
  reflexive: {class: pronoun, ref: anaphor}
  wh-pronoun: {category: N, wh: +, def: -, per: 3, num: sg}
  relative-pronoun: {category: N, wh: relative, kind: weak, ref: any, def: any}
  expletive: {category: N, per: 3, sort: any, kind: weak, ref: pronoun}
  # Someone (else) (nice) (who ...).
  indefinite-pronoun:
    category: N
    per: 3
    num: sg
    count: sg
    def: "-"
    select:
      - {select: A(predicative), optional: true, aside: true, sealed: true, role: plain, from: input, wh: -}
      - {select: n(one), role: plain, share: [phi, sort], from: input}
  somebody: {class: indefinite-pronoun, ref: quantifier, sort: human, gen: [m, f]}
  everybody: {class: somebody, def: +, ref: quantifier, count: [sg, pl], select: [{select: n(one), role: plain, share: [phi, sort], from: input, licenses: [npi, any]}]}
  something: {class: indefinite-pronoun, sort: thing, gen: n}
  determiner: {category: N, label: D, select: noun}
  # It can also stand alone.
  quantifier: {class: determiner, select: {select: noun-or-gap, size: [word, compound, modified, heavy, clausal]}}
  demonstrative: {class: determiner, select: specific-noun-or-gap}
  # Some of the men are, some of the ice is.
  partitive: {category: N, label: D, sort: any, select: {select: partitive, share: [phi, count, sort], rule: agree.concord}}
  # Each of the men is.
  one-of: {category: N, label: D, per: 3, num: sg, count: sg, select: {select: partitive, num: pl, share: [sort], rule: agree.concord}}
  predeterminer: {category: N, label: D, select: {select: N, role: plain, from: input, def: +, kind: full, wh: -, conj: -, share: [phi, count, sort, size], rule: agree.concord}}
  possessive: {class: determiner, select: specific-noun or gerund}
  possessive-pronoun: {category: N, per: 3, sort: [human, animal, group, thing]}
  numeral: {category: Q(numeral), count: pl}
  figure: [{class: numeral, count: [sg, pl]}, {class: amount, cost: 3}]
  ordinal: {category: A(attributive|predicative), deg: most}
  quantity: {category: Q(quantity)}

positions:
  gerund: {select: T(gerund), role: plain}
  # Nothing is extracted past a possessor or a demonstrative.
  specific-noun: {select: noun, island: island.complex-np, blocks: [npi, any]}
  specific-noun-or-gap: {select: noun-or-gap, island: island.complex-np}
  quantity: {select: Q, role: plain, aside: true, from: input, share: [count, wh, deg, neg], rule: agree.concord}

heads:
  D:
    category: N
    hidden: true
    def: "-"
    frames:
      - {select: {select: uncounted-noun, echo: -}, count: [pl, mass]}
      - select: [quantity, {select: noun-or-gap, echo: [-, gap], size: [word, compound, modified, heavy, clausal], share: [phi, count, sort, kind, size, echo]}]
      - select: [{select: quantity, count: [pl, mass]}, {select: partitive, share: [phi, count, sort], rule: agree.concord}]
      - select: [{select: quantity, count: mass, share: [wh, deg, neg]}, {select: partitive, def: any, count: sg, share: [phi, sort]}]
      # Knife and fork go on the left.
      - {per: 3, num: pl, count: pl, cost: 4, select: {select: n(noun), role: plain, conj: and, count: sg, size: word, share: [sort]}}
      # Five pounds is a lot.
      - {per: 3, num: sg, gen: n, count: mass, cost: 3, select: Measure}
      # So tall a man.
      - select: [{select: A(attributive), deg: [as, too, so], size: word, role: plain, aside: true, from: input, share: [deg, wh]}, {select: N, role: plain, from: input, def: -, count: sg, kind: full, share: [phi, count, sort]}]
  # Clauses in a nominal's place.
  D(clause):
    category: N
    hidden: true
    per: 3
    num: sg
    gen: n
    cost: 2
    frames:
      - {sort: clause, kind: clausal, case: nom, select: {select: c(that), role: plain}}
      - {sort: clause, case: nom, select: {select: c(for|control), voice: [active, unaccusative, other], role: plain}}
      - {sort: question, kind: clausal, case: nom, select: {select: c(wh|whether), kind: full, island: island.wh, role: plain}}
      - {sort: event, select: gerund}
  # The noun that is understood in "several", "those who ..." and "John's".
  e(noun):
    name: e
    kind: elided
    echo: gap
    per: 3
    cost: 2
    sort: [human, animal, group, thing]
    frames:
      - {category: n(gap|one), num: sg, count: [sg, mass]}
      - {category: n(gap), num: pl, count: pl}
  ing(noun): {name: ing, category: n(noun), affix: ing, per: 3, num: sg, gen: n, count: sg, size: modified, cost: 4, select: V(ing-adjective)}
  measure: {category: Measure, hidden: true, select: [{select: Q, share: [count]}, {select: n(noun), takes: measure, size: word, share: [count, sort]}]}
  # What did you read t book; whose did you read t book.
  left-branch:
    category: N
    hidden: true
    violates: island.left-branch
    select: [{select: N or A, from: box, role: plain}, noun]

inflections:
  invariant:
    base: {}
