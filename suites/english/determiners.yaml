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
  - "{The kettle/*Kettle the} is boiling"
  - "She opened the (*a) door"
  - "We sold (*the) our car"
  - sentence: "*I have read this my letter"
    because: select.category
    todo: the blame reads the nominal as two complements of the verb
  - I have read this letter
  - "He locked the *(gate)"
  - "They repaired every *(bicycle)"
  - sentence: "She married {a tall/*tall a} sailor"
    because: select.feature
  - "It was {such a/*a such} mess"
  - "The man swam (*a)"
  - "Mary arrived (*the)"
  - "The man saw (*the) the sun"
  - "John likes {the book/*book the}"
  - "Mary saw the man (*the)"
  - sentence: "She peeled {an/*a} orange"
    because: morphology.form
  - sentence: "She peeled {a/*an} lemon"
    because: morphology.form
  - sentence: "We waited {an/*a} hour"
    because: morphology.form
  - sentence: "It is {a/*an} useful tool"
    because: morphology.form
  - We farmers rise early
  - A Mr. Smith called
  - "I bought {a red/*a} one"
  - "I bought two {red ones/*ones}"
  - Hardly anyone complained
