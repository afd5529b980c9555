version: 1
name: Finite complements
lexicon: core
source: Original sentences, model-labelled
cases:
  - sentence: "We think (that) John arrived"
    features:
      We: {case: nom}
      John: {case: nom}
  - sentence: "Mary thinks (that) they like her"
    features:
      they: {case: nom}
      her: {case: acc}
  - sentence: John thinks that Mary thinks that Bill swam
    features:
      Mary: {case: nom}
      Bill: {case: nom}
  - They expect that a prize is likely to be awarded
  - It is expected that the ice melts
  - We think that there is a man in the room
  - sentence: "John thinks that {she/*her} swims"
    because: agree.case
  - sentence: "We think {he/*him} likes Mary"
    because: agree.case
  - sentence: "It seems that {they/*them} arrived"
    because: agree.case
  - sentence: "Bill thinks that Mary saw {us/*we}"
    because: agree.case
  - sentence: "They think that he {swims/*swim}"
    because: agree.match
  - sentence: "He thinks that they {swim/*swims}"
    because: agree.match
  - sentence: "She {thinks/*think} that the men arrived"
    because: agree.match
  - sentence: "It is likely that the books {were/*was} seen"
    because: agree.match
  - sentence: "John {thinks/*hits} that Mary arrived"
    because: select.frame
  - sentence: "They {thought/*hit} that he arrived"
    because: select.frame
  - sentence: "Mary thinks that *(it) seems that John swam"
    because: epp.subject
