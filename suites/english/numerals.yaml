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
  - More than twenty houses burned
  - sentence: "*More than twenty house burned"
    because: agree.concord
    todo: misread as a comparative clause with the verb "house"
  - "{The two/*Two the} girls laughed"
  - "She won {her third/*third her} medal"
  - I read the first three chapters
  - sentence: "*I read three the first chapters"
    because: select.category
    todo: the blame reads "the first chapters" as an adverbial
  - "We waited for {about ten/*ten about} minutes"
  - "They planted {four young/*four very} trees"
  - The first three chapters are dull
  - "*The red three apples are mine"
  - Several million voters stayed away
  - Thousands want to attend
