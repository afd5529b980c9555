version: 1
name: The clauses that a head selects
lexicon: core
source: Original sentences, model-labelled
cases:
  - John saw that Mary swam
  - Mary supposes that John swam
  - John likes Mary to swim
  - John is thought to like Mary
  - Mary thinks
  - "*That John saw Mary"
  - "*Who to see Mary"
  - "*John thinks that to swim"
  - "*John thinks that him to swim"
  - "*John likes she swims"
  - "*John expects him swims"
  - "*John is expected swims"
  - "*Mary is supposed swims"
  - "*Mary arrived she swims"
  - "*Mary was hit likes John"
  - "*John swam there seems to arrive a man"
  - "*John is t liking"
