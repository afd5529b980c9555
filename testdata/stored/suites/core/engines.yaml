# This suite has a golden for each engine.
lexicon: core
cases:
  - sentence: John saw Mary
    engines:
      principles: {relations: ["theta(saw, John)"]}
      concurrent: {relations: ["theta(saw, ext_arg, John)"], note: This engine gives no tree.}
      licensing: {parses: 1}
  - Mary was seen
  - John seems to like Mary
  - Who did Bill see
  - We expect John to swim
  - sentence: "*Him saw Mary"
    because: agree.case
  - "*John like Mary"
