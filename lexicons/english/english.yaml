# A broad grammar of English. grammar/ has the heads and word classes, closed/
# the function words, and the other folders the open classes. All word classes
# are model-labelled. docs/english.md says what is covered.
version: 1
extends: core
fallback: fallback.tsv

start: c(root)

categories:
  c:
    types: [root, that, null, control, for, subjunctive, wh, whether, sluice, relative, that-relative, bare-relative, infinitival-relative, tough, gap, parenthetical, gerund, fronted]
  T:
    types: [finite, infinitive, control, inverted, imperative, subjunctive, bare, ing, passive, gerund, reduced, plain, as, from, addressed]
  v: {types: [main, be, passive, ing, have, perfect, having, existential, elided]}
  V: {types: [v*, v, v#, prt, participial, ing-adjective]}
  A: {types: [raising, predicative, attributive]}
  P: {types: [place, path, to, have, other, argument, near, agent, defective, as]}
  Pred: {label: Pred, types: [adjective, noun, equative, place, raising, ecm, exist, clause, as]}
  Adv: {types: [manner, final, sentence, time, medial, not, focus, floating, wh, fronting, pair, opener, date, additive]}
  Q: {types: [numeral, quantity]}
  n: {label: N, types: [noun, gap, one]} # gap is understood, and one is part of "someone"
  Measure: {label: N}
  Prt: {} # a particle
  Stranded: {label: P} # a preposition left after a sluice
  Extraposed: {label: P} # an of-phrase apart from its noun
  Sub: {label: P, types: [clause, final, inverted]} # a subordinate clause
  Than: {label: P}
  Role: {label: N} # a bare predicate: elected president
  Name: {label: N} # the first part of a compound: the Paris train
  Title: {label: N}
  Correlative: {label: c}
  Degree: {label: c} # the clause of a Correlative
  Free: {label: c} # the clause of a free relative
  Where: {label: c} # the same, after "where"
  Month: {label: N}

features:
  # linked is "which" in situ.
  wh: {values: [+, -, relative, free, linked, exclamative], default: -}
  sort:
    values: &sorts [human, animal, group, thing, time, event, clause, question]
    default: thing
    rule: select.animacy
  # What a predicate asks of its subject and its object.
  agent: {values: *sorts, rule: select.animacy, default: [human, animal, group, thing, time, event]}
  patient: {values: *sorts, rule: select.animacy, default: [human, animal, group, thing, time]}
  # creature is "it" said of an animal or an institution, or another weak form that is no predicate.
  kind: {values: [full, weak, creature, given-name, surname, place-name, deictic, free, elided, clausal], default: full, rule: select.feature}
  ref: {values: [anaphor, pronoun, name, quantifier], default: name, rule: select.feature}
  neg: {values: [-, +, no], default: -, rule: select.feature}
  pol: {values: [-, npi, any, free-choice, ppi, than, as, result, irrealis, ex-situ], default: -, rule: polarity.npi}
  deg: {values: [plain, more, most, as, too, so], default: plain, rule: select.feature}
  # How far a noun or adjective has been built up.
  size: {values: [word, compound, modified, counted, heavy, clausal], default: word}
  takes: {values: [nothing, that, infinitive, wh, goal, measure, circumstance, no-complement], default: nothing}
  order: {values: [-, inner, outer], default: -, rule: select.feature} # of adjectives: a big red ball
  grade: {values: [-, suffix], default: -, rule: morphology.form} # how an adjective is compared
  conj: {values: [-, and, or, nor, but, list], default: -, rule: select.feature}
  voice: {values: [active, unaccusative, other, elided, gapped], default: other, rule: select.feature}
  aspect: {values: [event, state], default: event, rule: select.feature}
  time: {values: [past, nonpast], rule: select.feature}
  # In right-node raising, the first conjunct has the gap and the second the object.
  shared: {values: [-, gap, object], default: [-, object]}
  # question marks a c with an inverted auxiliary, and finite the "be" of "he is to go".
  mood: {values: [-, question, finite], default: -}
  # inverted is for an auxiliary that must precede its subject: aren't I.
  aux: {values: [+, -, inverted], default: -, rule: epp.inversion}
  # The kinds of ellipsis that a verb phrase can antecede, or the kind that it is. bare-be
  # is "be" with no tense: he will be late, and she will too.
  vp: {values: [verb, be, bare-be, clause, do-so], default: verb, rule: ellipsis.antecedent}
  # The neg of a clause's adverb or object. Unlike neg it licenses nothing.
  negation: {values: [-, +, no], default: -, rule: ellipsis.antecedent}
  # A T or c with -n't. Its neg is gone once it is finished, and so licenses nothing in a later conjunct.
  contracted: {values: [-, +], default: -, rule: ellipsis.antecedent}
  # too is a clause with "too", "either", "so" or "neither", and tag one with a tag question.
  # bare is "one", "them" or a participle, with no modifier, and gap an understood noun.
  echo: {values: [-, too, tag, bare, gap], default: -}
  # The pronoun and the auxiliary that a tag question repeats. none marks a negative subject.
  pro: {values: [I, we, you, he, she, it, they, there, none], default: [he, she, it, they], rule: agree.match}
  tag: {values: [do, did, be, was, have, had, will, would, can, could, should, must, modal], rule: select.feature}

rules:
  island.superiority:
    statement: A wh-phrase does not move past "who" or "what".
    source: Chomsky 1973
    example: "*What did you persuade who to buy"
  negation.auxiliary:
    statement: In a finite clause "not" follows an auxiliary, and "do" is supplied if there is no other.
    source: Chomsky 1957
    example: "*Anna not sings"
  ellipsis.antecedent:
    statement: An elided verb phrase matches its antecedent, and so does the polarity of "too", "so", "either" and "neither".
    source: pgtest
    example: "*Anna is tall, and Peter does too"

binding:
  anaphor: {ref: anaphor}
  pronoun: {ref: pronoun}
  name: {ref: [name, quantifier]}
  possessives: [my, our, your, his, her, its, their, whose]

scopes:
  npi: {licensor: {neg: [+, no]}, licenses: {pol: npi}, rule: polarity.npi}
  any: {licensor: {neg: [+, no]}, licenses: {pol: any}, rule: polarity.npi} # modals license it too
  ppi: {licensor: {neg: no}, excludes: {pol: ppi}, rule: polarity.ppi}
  irrealis: {licenses: {pol: irrealis}, rule: agree.match} # if I were
  than: {licensor: {deg: more}, licenses: {pol: than}, rule: select.feature}
  as: {licensor: {deg: as}, licenses: {pol: as}, rule: select.feature}
  result: {licensor: {deg: so}, licenses: {pol: result}, rule: select.feature}
  in-situ: {licenses: {wh: [+, linked]}, final-mark: ["?", none], rule: select.feature} # in an echo or a multiple question
  ex-situ: {licenses: {pol: ex-situ}, rule: select.feature} # why, what the hell
  superiority: {over-gap: true, excludes: {wh: +, kind: deictic}, rule: island.superiority}

clitics: ["n't", "'s", "'ll", "'ve", "'d", "'m", "'re", "'"]
joins: ["n't"]

patterns:
  number: {match: '[0-9]+([,.:/-][0-9]+)*', class: figure}
  ordinal: {match: '[0-9]+(st|nd|rd|th)', class: ordinal}
  compound-number: {match: "(?i)(twenty|thirty|forty|fifty|sixty|seventy|eighty|ninety)-[a-z]+", class: numeral}
  sum: {match: '[$£€][0-9][0-9,.]*|[0-9][0-9.]*%', class: amount}
  long-comparative: {match: '\p{Ll}{3,}(full?|ous|ent|ant|iv|bl|ing|al|ic|ed|at|ari?|less|ish|ern|ult|est|ain|ect|id)(er|est)', class: wrong-comparative, guess: true}
  name: {match: '\p{Lu}.*', class: unknown-name, guess: true}
  hyphenated: {match: '\pL+(-\pL+)+|[0-9]+(-\pL+)+', class: adjective, guess: true}
