version: 1
name: Subordinate clauses
lexicon: english
source: Original sentences, model-labelled
cases:
  - "If it rains, we will stay at home"
  - She smiled although she was tired
  - He whispered so that nobody would hear
  - "While waiting for the bus, I read the paper"
  - We left early in order to catch the train
  - The box was so heavy that I dropped it
  - I insist that he be present
  - "She says (that) the road is closed"
  - The claim that he cheated is false
  - sentence: "We stayed inside because *(it) was snowing"
    because: epp.subject
  - sentence: "Call me when *(you) have finished"
    because: epp.subject
  - sentence: "I will wait until she {arrives/*arriving}"
    because: morphology.form
  - sentence: "He left because he {was/*been/*be} bored"
    because: morphology.form
  - sentence: "She knows that we {took/*taken} the money"
    because: morphology.form
  - sentence: "He cried because (*that) he was hungry"
    because: select.category
  - sentence: "{Unless you hurry/*You hurry unless}, you will miss it"
    because: select.category
  - sentence: "Although it was late, (*but) we kept working"
    because: select.category
  - sentence: "I hope {that/*of} she wins"
    because: select.frame
  - sentence: "We arranged {for/*that} him to stay"
    because: select.frame
  - sentence: "She said {that he was/*that he to be} ill"
    because: select.frame
  - sentence: "The phone rang while {I/*me} was cooking"
    because: agree.case
