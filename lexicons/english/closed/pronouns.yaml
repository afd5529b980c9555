# Personal, reflexive, indefinite and wh-pronouns.
version: 1
classes:
  # "Her own" needs an antecedent in its clause, unless it is in the subject.
  own: {category: N, label: D, case: nom, select: specific-noun-or-gap}
  own-anaphor: {category: N, label: D, case: acc, ref: anaphor, gives: {ref: name}}
  # We linguists.
  personal-determiner: {category: N, label: D, num: pl, count: pl, sort: human, cost: 3, select: {select: n(noun), role: plain, count: pl, sort: human, sealed: true}}
  first-singular: {per: 1, num: sg, count: sg, pro: I}
  first-plural: {per: 1, num: pl, count: pl, pro: we}
  he: {per: 3, num: sg, gen: m, count: sg, pro: he, sort: [human, animal]}
  she: {per: 3, num: sg, gen: f, count: sg, pro: she, sort: [human, animal]}
  it: {per: 3, num: sg, gen: n, count: [sg, mass], pro: it, sort: [animal, group, thing]}
  they: {per: 3, num: pl, count: pl, pro: they, sort: [human, animal, group, thing]}
  any: {pol: any}
  no: {neg: no, gives: {pro: [they, it, none]}}
  every: {def: +}
  ever: {ref: quantifier}
  # As the subject of a modal, or of a general statement.
  free-choice: {pol: free-choice, tag: [will, would, can, could, should, must, modal], cost: 2}
  # He spoke to anyone who came.
  restricted: {cost: 2, select: {select: c(relative|that-relative|bare-relative), island: island.complex-np, licenses: [npi, any]}}
  anybody: [somebody any, somebody free-choice, somebody restricted]
  nobody: {class: somebody no, count: [sg, pl]}
  # Her picture of herself.
  binding-possessive: {category: N, label: D, cost: 2}
positions:
  possessor: {select: N, operator: pro(possessor), role: plain, binds: true}
  relational-noun: {select: specific-noun, size: heavy}
  owner: {select: N, operator: self, role: plain, binds: true}
heads:
  pro(possessor): {category: N, ref: pronoun}
  self: {category: N, ref: anaphor}
words:
  I: {class: pronoun first-singular, case: nom, index: speaker}
  me: {class: pronoun first-singular, case: acc, index: speaker}
  we: [{class: pronoun first-plural, case: nom, index: speaker}, {class: personal-determiner, per: 1, pro: we, case: nom}]
  us: [{class: pronoun first-plural, case: acc, index: speaker}, {class: personal-determiner, per: 1, pro: we, case: acc}]
  you: [{class: pronoun, per: 2, pro: you, index: hearer}, {class: personal-determiner, per: 2, pro: you}]
  he: {class: pronoun he, case: nom}
  him: {class: pronoun he, case: acc}
  she: {class: pronoun she, case: nom}
  her: [{class: pronoun she, case: acc}, possessive, {class: binding-possessive, select: [{select: possessor, per: 3, num: sg, gen: f}, relational-noun]}]
  it:
    - {class: pronoun it, sort: thing}
    - {class: pronoun it, sort: [animal, group], kind: creature, cost: 1}
    - {class: expletive, expletive: complete, num: sg, gen: n, count: sg, pro: it}
  they: {class: pronoun they, case: nom}
  them: {class: pronoun they, case: acc, echo: bare}
  there: [{class: expletive, expletive: incomplete, count: sg, pro: there}, place-word]

  myself: reflexive first-singular
  ourselves: reflexive first-plural
  yourself: {class: reflexive, per: 2, num: sg}
  yourselves: {class: reflexive, per: 2, num: pl}
  himself: reflexive he
  herself: reflexive she
  itself: reflexive it
  themselves: reflexive they
  oneself: {class: reflexive, per: 3, num: sg, gen: [m, f]}
  # Forms that the standard language lacks.
  hisself: {class: reflexive he, violates: morphology.irregular}
  heself: {class: reflexive he, violates: morphology.irregular}
  sheself: {class: reflexive she, violates: morphology.irregular}
  theirselves: {class: reflexive they, violates: morphology.irregular}
  theyselves: {class: reflexive they, violates: morphology.irregular}
  each other: {class: reflexive, num: pl, kind: full, sort: [human, animal, group, thing]}
  one another: {class: reflexive, num: pl, kind: full, sort: [human, animal, group, thing]}

  my: [{class: binding-possessive, select: [{select: possessor, per: 1, num: sg}, relational-noun]}, possessive]
  our: [{class: binding-possessive, select: [{select: possessor, per: 1, num: pl}, relational-noun]}, possessive]
  your: [{class: binding-possessive, select: [{select: possessor, per: 2}, relational-noun]}, possessive]
  his: [{class: binding-possessive, select: [{select: possessor, per: 3, num: sg, gen: m}, relational-noun]}, possessive possessive-pronoun]
  its: possessive
  their: [{class: binding-possessive, select: [{select: possessor, per: 3, num: pl}, relational-noun]}, possessive]
  one 's: possessive
  mine: possessive-pronoun
  ours: possessive-pronoun
  yours: possessive-pronoun
  hers: possessive-pronoun
  theirs: possessive-pronoun
  his own: [own, {class: own-anaphor, select: [{select: owner, per: 3, num: sg, gen: m}, specific-noun-or-gap]}]
  her own: [own, {class: own-anaphor, select: [{select: owner, per: 3, num: sg, gen: f}, specific-noun-or-gap]}]
  its own: [own, {class: own-anaphor, select: [{select: owner, per: 3, num: sg, gen: n}, specific-noun-or-gap]}]
  my own: {class: own, case: any}
  our own: {class: own, case: any}
  your own: {class: own, case: any}
  their own: {class: own, case: any}

  someone: somebody
  somebody: somebody
  something: something
  anyone: anybody
  anybody: anybody
  anything: [something any, something free-choice, something restricted]
  no one: nobody
  no-one: somebody no
  noone: somebody no
  nobody: nobody
  nothing: something no
  everyone: everybody
  everybody: everybody
  not everyone: somebody every negative
  not everybody: somebody every negative
  not everything: something every negative
  everything: something every
  someone else: somebody
  somebody else: somebody
  something else: something
  anyone else: somebody any
  anybody else: somebody any
  anything else: something any
  no one else: somebody no
  nobody else: somebody no
  nothing else: something no
  everyone else: somebody every
  everybody else: somebody every
  everything else: something every

  who:
    - {class: wh-pronoun, sort: [human, animal, group], num: any, kind: deictic}
    - {class: relative-pronoun, kind: deictic, sort: [human, animal, group]}
  whom:
    - {class: wh-pronoun, sort: [human, animal, group], case: acc}
    - {class: relative-pronoun, sort: [human, animal, group], case: acc}
  what:
    - {class: wh-pronoun, gen: n, sort: [animal, group, thing, event, clause], num: any, kind: deictic}
    - {class: wh-pronoun, wh: free, gen: n, sort: [thing, clause]}
    - {class: determiner, wh: +, def: -, select: uncounted-noun}
  which:
    - {class: relative-pronoun, sort: [animal, group, thing, time, event, clause]}
    - {class: determiner, wh: +, def: -, select: questioned-noun}
    - {class: partitive one-of, wh: +, def: -}
    - {class: determiner, wh: linked, def: -, cost: 6}
  whose:
    - {class: quantifier, wh: +}
    - {class: determiner, wh: relative}
  who else: {class: wh-pronoun, sort: [human, animal, group]}
  what a: {class: determiner, wh: exclamative, def: -, count: sg}
  what an: {class: determiner, wh: exclamative, def: -, count: sg}
  what else: {class: wh-pronoun, gen: n, sort: [animal, group, thing]}
  who the hell: {class: wh-pronoun, pol: ex-situ, sort: [human, animal, group], kind: deictic}
  what the hell: {class: wh-pronoun, pol: ex-situ, gen: n, sort: [animal, group, thing, clause], kind: deictic}
  what on earth: {class: wh-pronoun, pol: ex-situ, gen: n, sort: [animal, group, thing, clause], kind: deictic}
  who on earth: {class: wh-pronoun, pol: ex-situ, sort: [human, animal, group], kind: deictic}
  whoever: {class: wh-pronoun ever, wh: free, sort: human}
  whomever: {class: wh-pronoun ever, wh: free, sort: human, case: acc}
  whatever: [{class: wh-pronoun ever, wh: free, gen: n, sort: [thing, clause]}, {class: determiner ever, wh: free}]
  whichever: {class: quantifier ever, wh: free}
