version: 1
name: Determiners
lexicon: english
source: Original sentences, model-labelled
cases:
  - sentence: "{This/*These} window is open"
    because: agree.concord
  - sentence: "{Those/*That} apples are ripe"
    because: agree.concord
  - sentence: "I bought {these/*this} shoes yesterday"
    because: agree.concord
  - sentence: "She remembers {that/*those} afternoon"
    because: agree.concord
  - sentence: "We adopted a {puppy/*puppies}"
    because: agree.concord
  - sentence: "He ordered another {sandwich/*sandwiches}"
    because: agree.concord
  - sentence: "Nobody noticed those {children/*child}"
    because: agree.concord
  - sentence: "The nurse examined this {woman/*women}"
    because: agree.concord
  - sentence: "Look at these tiny {mice/*mouse}"
    because: agree.concord
  - sentence: "I admire that famous old {painter/*painters}"
    because: agree.concord
  - sentence: "{The kettle/*Kettle the} is boiling"
    because: select.category
  - sentence: "She opened the (*a) door"
    because: select.category
  - sentence: "We sold (*the) our car"
    because: select.category
  - sentence: "I have read this (*my) letter"
    because: select.category
  - sentence: "He locked the *(gate)"
    because: select.category
  - sentence: "They repaired every *(bicycle)"
    because: select.category
  - sentence: "She married {a tall/*tall a} sailor"
    because: select.category
  - sentence: "It was {such a/*a such} mess"
    because: select.category
