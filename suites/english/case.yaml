version: 1
name: Pronoun Case
lexicon: english
source: Original sentences, model-labelled
cases:
  - sentence: "{I/*Me} missed the bus"
    because: agree.case
  - sentence: "{She/*Her} has written a novel"
    because: agree.case
  - sentence: "{They/*Them} are building a bridge"
    because: agree.case
  - sentence: "The noise woke {me/*I}"
    because: agree.case
  - sentence: "Nobody invited {us/*we}"
    because: agree.case
  - sentence: "The judge believed {him/*he}"
    because: agree.case
  - sentence: "I sent {her/*she} a postcard"
    because: agree.case
  - sentence: "Can {he/*him} swim?"
    because: agree.case
  - sentence: "We know that {they/*them} cheated"
    because: agree.case
  - sentence: "It would be wise for {him/*he} to apologize"
    because: agree.case
  - sentence: "She wants {me/*I} to stay"
    because: agree.case
  - sentence: "{Who/*Whom} broke the window?"
    because: agree.case
  - sentence: "They were rescued by {us/*we}"
    because: agree.case
  - sentence: "Let {them/*they} wait"
    because: agree.case
