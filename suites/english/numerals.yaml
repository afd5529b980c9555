version: 1
name: Numerals
lexicon: english
source: Original sentences, model-labelled
cases:
  - sentence: "She has three {brothers/*brother}"
    because: agree.concord
  - sentence: "We need one {chair/*chairs}"
    because: agree.concord
  - sentence: "Twelve {soldiers/*soldier} returned"
    because: agree.concord
  - sentence: "He bought a dozen {eggs/*egg}"
    because: agree.concord
  - sentence: "The farm has two hundred {cows/*cow}"
    because: agree.concord
  - sentence: "I borrowed {these/*this} two books"
    because: agree.concord
  - sentence: "At least five {people/*person} called"
    because: agree.concord
  - sentence: "More than twenty {houses/*house} burned"
    because: agree.concord
  - sentence: "{The two/*Two the} girls laughed"
    because: select.category
  - sentence: "She won {her third/*third her} medal"
    because: select.category
  - sentence: "I read {the first three/*three the first} chapters"
    because: select.category
  - sentence: "We waited for {about ten/*ten about} minutes"
    because: select.category
  - sentence: "They planted {four young/*four very} trees"
    because: select.category
