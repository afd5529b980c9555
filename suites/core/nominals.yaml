version: 1
name: Determiners, mass nouns and wh-words
lexicon: core
source: Original sentences, model-labelled
cases:
  - Ice melts
  - sentence: "*Book arrived"
    because: agree.concord
  - sentence: "*Several ice melted"
    because: agree.concord
  - John saw her book
  - sentence: That {book/ice/*books} melted
    because: agree.concord
  - sentence: That {melts/*melt}
    features:
      That: {per: 3, num: sg, gen: n}
    because: agree.match
  - sentence: Whom did John see
    features:
      Whom: {num: sg, case: acc}
  - sentence: "*Whom saw John"
    because: agree.case
  - What book did John see
  - What was there in the room
  - What books were there in the room
