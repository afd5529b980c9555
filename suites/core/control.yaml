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
  - sentence: "*Mary expects to be seen John"
    because: move-box.stranded
  - sentence: "*Mary expects to seem that John swam"
    because: move-box.stranded
  - Who does John like to see
  - sentence: "*Who does there like to swim"
    because: move-box.expletive
  - sentence: "*Who does him like to swim"
    because: agree.case
