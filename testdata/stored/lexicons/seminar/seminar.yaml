# A folder that extends core, and uses every key that it can. Word classes are model-labelled.
version: 1
extends: core
fallback: rare.tsv

categories:
  Adv: {types: [medial, final]}
  Prt: {}
  Sub: {label: P}
  A: {types: [raising, attributive]}
  c: {types: [root, that, null, control, embedded, relative]}

features:
  animate: {values: [+, -], default: +, rule: select.animacy}
  agent: {values: [+, -], rule: select.animacy}
  ref: {values: [anaphor, pronoun, name], default: name}
  neg: {values: [+, -], default: -, show: true}
  pol: {values: [-, npi, ppi], default: -}
  conj: {values: [+, -], default: -, rule: select.feature}
  size:
    values: [bare, modified]
    default: bare
    rule: seminar.one-adjective

binding:
  anaphor: {ref: anaphor}
  pronoun: {ref: pronoun}
  name: {ref: name}

scopes:
  npi: {licensor: {neg: +}, licenses: {pol: npi}, rule: polarity.npi}
  ppi: {licensor: {neg: +}, excludes: {pol: ppi}, rule: polarity.ppi}
  in-situ: {licenses: {wh: +}, final-mark: ["?", none], rule: select.feature}
  superiority: {over-gap: true, excludes: {wh: +, animate: +}, rule: seminar.superiority}

rules:
  seminar.one-adjective:
    statement: A noun takes one adjective at most.
    source: The seminar
    example: "*The old old man arrived"
  seminar.superiority: {statement: A wh-phrase does not cross an animate one.}
  seminar.degree: {statement: A degree word does not modify a noun.}

clitics: ["'s", "n't"]
joins: ["n't"]

patterns:
  figure: {match: '[0-9]+', class: numeral}
  name: {match: '\p{Lu}.*', class: name, guess: true}
