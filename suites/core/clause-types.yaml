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
  - sentence: "*John likes she swims"
    because: select.frame
  - sentence: "*John expects him swims"
    because: agree.case
  - sentence: "*John is expected swims"
    because: agree.value
  - sentence: "*Mary is supposed swims"
    because: agree.value
  - sentence: "*Mary arrived she swims"
    because: select.frame
  - sentence: "*John swam there seems to arrive a man"
    because: select.frame
  - sentence: "*John is t liking"
    because: select.frame
