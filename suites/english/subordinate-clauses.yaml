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
  - "He cried because (*that) he was hungry"
  - Unless you hurry, you will miss it
  - sentence: "*You hurry unless, you will miss it"
    because: select.category
    todo: the comma after "unless" is ignored
  - sentence: "*Although it was late, but we kept working"
    because: select.category
    todo: '"but" may open a clause after a fronted adjunct'
  - Although it was late, we kept working
  - I hope that she wins
  - sentence: "*I hope of she wins"
    because: select.frame
    todo: waiving select.frame alone gives no parse
  - sentence: "We arranged {for/*that} him to stay"
    because: select.frame
  - She said that he was ill
  - sentence: "*She said that he to be ill"
    because: select.frame
    todo: waiving select.frame alone gives no parse
  - sentence: "The phone rang while {I/*me} was cooking"
    because: agree.case
  - If I were rich, I would buy a boat
  - She would help us if she were here
  - sentence: "{If/*Because} he were rich, he would buy a boat"
    because: agree.match
  - She went to the shop to buy milk
  - To save money, we walked home
  - "He sold the car to {pay/*paid} the rent"
  - "She insists with great force {that/*∅} he is honest"
  - "We talked about {whether/*if} he was honest"
  - "*If he is honest is unclear"
  - "She believes very strongly {that/*∅} the vote was rigged"
