# Every key of a suite and of a case. The judgments in this project are model-labelled.
version: 1
name: Every key
source: Fong 2005
note: >
  A folded note,
  on two lines.
lexicon: core
engine: probe-goal
golden: full
mode: strict
literal: false
tags: [keys, core]
cases:
  - John saw Mary
  - id: passive
    sentence: Mary was seen
    tree: "[V see t(Mary)]"
    features:
      Mary: {case: nom, gen: f}
      T: {per: 3, num: sg}
    parses: 1
    because: move-box.empty
    tags: [passive, case]
    phenomenon: A-movement
    source: "Fong 2005: (9)"
    note: |
      A note on several lines.
      It has a colon: here.
  - id: 12
    sentence: We think that he saw them
    features:
      T: {per: 1, num: pl}
      T#2: {per: 3}
      v*#2: {num: pl}
      them: {case: acc}
    because: [probe-box.fill, agree.value]
    tags: clause
  - {sentence: She arrived, pair: case}
  - {sentence: Her arrived, grammatical: false, pair: case, because: agree.case}
  - sentence: "?John gave Mary a book"
    grammatical: true
  - sentence: "%Him swam"
    grammatical: false
  - sentence: They likes Mary
    literal: true
    mark: "*"
    because: agree.match
  - sentence: Bill was seen t
    literal: true
    mark: "?"
  - sentence: John is easy to like
    todo: core has no tough adjectives
  - sentence: "*Mary was given a book to t"
    because:
      - move-box.prefer
  - sentence: John saw the man in the room
    parses: 2
