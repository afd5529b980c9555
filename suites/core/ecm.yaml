version: 1
name: Exceptional Case marking
lexicon: core
source: Original sentences, model-labelled
cases:
  - sentence: We expect John to arrive
    features:
      We: {case: nom}
      John: {case: acc}
  - sentence: Mary expects them to like Bill
    features:
      them: {case: acc}
      Bill: {case: acc}
  - sentence: John expected the ice to melt
    features:
      ice: {case: acc}
  - sentence: They expect a prize to be awarded
    features:
      prize: {case: acc}
  - sentence: We expect Mary to be likely to swim
    features:
      Mary: {case: acc}
  - sentence: John is expected to arrive
    features:
      John: {case: nom}
  - We expect it to seem that Mary swam
  - "Who do they expect to swim?"
  - sentence: "We expect {him/*he} to swim"
    because: agree.case
  - sentence: "John expects {her/*she} to see Bill"
    because: agree.case
  - sentence: "Mary expected {us/*we} to be seen"
    because: agree.case
  - sentence: "Bill expects {them/*they} to seem to like Mary"
    because: agree.case
  - sentence: "{He/*Him} is expected to swim"
    because: agree.case
  - sentence: "We expect Bill to like {her/*she}"
    because: agree.case
  - sentence: "She {expects/*expect} the men to arrive"
    because: agree.match
  - sentence: "They {expect/*expects} the man to arrive"
    because: agree.match
  - sentence: "The men {are/*is} expected to swim"
    because: agree.match
  - We expect there to be a book in the room
  - sentence: "Mary {expects/*hits} it to seem that John swam"
    because: select.frame
