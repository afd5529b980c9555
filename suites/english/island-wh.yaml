version: 1
name: Wh-islands
lexicon: english
source: Original sentences, model-labelled
cases:
  - "What do you think that she bought t?"
  - "Who did he say that we had invited t?"
  - "Which window do you know that Tom broke t?"
  - "Who t wonders what she bought?"
  - sentence: How do you think that he fixed the car t?
    todo: a gap cannot be marked for an adjunct, which leaves no trace
  - "What did they tell you that she had hidden t?"
  - "Who did you ask t where the station was?"
  - sentence: "*What do you wonder who bought t?"
    because: island.wh
  - sentence: "*Who did he ask why we had invited t?"
    because: island.wh
  - sentence: "*Which window do you know who broke t?"
    because: island.wh
  - sentence: "*Who do you wonder what t bought?"
    because: island.wh
  - sentence: "*What did they ask you where she had hidden t?"
    because: island.wh
  - sentence: "*What does she wonder when he lost t?"
    because: island.wh
  - sentence: "*Who did you forget which present you gave to t?"
    because: island.wh
  - sentence: "*This is the cake that I wonder who baked t"
    because: island.wh
  - "*What did you wonder when she ate?"
  - "*What did you ask who ate?"
