version: 1
lexicon: core
tags: [core]
note: Every key follows a neighbour that could swallow it.
cases:
  - sentence: John saw Mary
    source: Fong 2005
    tree: "[V see «Mary|Bill»]"
    note: the object stays low
    features:
      John: {case: «nom|acc»}
      T:
        per: «3|1»
        num: «sg|pl»
    phenomenon: case
    parses: «1|2»
  - id: passive
    sentence: "*«Him|He» was seen"
    because: «agree.case|agree.match»
    note: |
      A note in a block,
      on two lines.
  - sentence: *They «likes|like» Mary
    gloss: they like.3SG Mary
    translation: 'They like Mary.'
    because:
      - «agree.match|agree.case»
    tags:
      - agreement
      - number
  - «Bill|Them» swam
  - sentence: John is easy to like
    todo: core has no tough adjectives
  - *«Her|She» swam
  - sentence: «Her|She» arrived
    pair: case
    grammatical: false
    source: "(2b)"
  - {sentence: «We|Us» arrived, pair: case}
  - sentence: Mary was seen
    note: >
      A folded note.
    tree: [V see t(«Mary|John»)]
    id: trace
    because: «move-box.empty|move-box.nest»
    tags: passive, case
  - "*John saw «she|her»"
  - sentence: Bill arrived
    engines:
      probe-goal:
        note: the suite's own engine
        parses: «1|3»
    source: seminar
  - sentence: «They|Them» swam
    note: |
      The last note.
  - *John «swim|swims»
