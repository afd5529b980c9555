version: 1
name: Control
lexicon: core
source: Original sentences, model-labelled
cases:
  - sentence: They expect to swim
    features:
      PRO: {per: 3, num: pl}
  - John likes to see Mary
  - Mary expects to be seen
  - Bill is likely to expect to arrive
  - Who does John expect to like to swim
  - "*Mary expects to be seen John"
  - "*Mary expects to seem that John swam"
  - "*To see Mary"
  - Who does John like to see
  - "*Who does there like to swim"
  - "*Who does him like to swim"
