version: 1
name: Adjunct islands
lexicon: english
source: Original sentences, model-labelled
cases:
  - "What did she say that he had broken t?"
  - "Who did you call t before you left the office?"
  - "What did he eat t while he watched the game?"
  - "Which book did she return t without reading the preface?"
  - "Who did they hire t after interviewing Tom?"
  - "What did you buy t because the shop was closing?"
  - "Which song did she sing t although she had a cold?"
  - "Who will you invite t if Mary cancels the trip?"
  - "Which report did you file t without reading t?"
  - sentence: "*Who did you leave the office before you called t?"
    because: island.adjunct
    todo: misread with "called t" as a reduced relative on "office before you"
  - sentence: "*What did he watch the game while he ate t?"
    because: island.adjunct
  - sentence: "*Which preface did she return the book although she liked t?"
    because: island.adjunct
  - sentence: "*Who did they hire Tom after they interviewed t?"
    because: island.adjunct
  - sentence: "*What did you go home because you had lost t?"
    because: island.adjunct
  - sentence: "*Which song did she smile when he sang t?"
    because: island.adjunct
  - sentence: "*What will you be angry if Mary cancels t?"
    because: island.adjunct
  - sentence: "*Who won't he come unless we invite t?"
    because: island.adjunct
  - sentence: "*This is the vase that she cried because I dropped t"
    because: island.adjunct
  - sentence: "*Which lecture did you snore during t?"
    because: island.adjunct
  - "*Who did Tom go home without meeting?"
  - "What can't you live without?"
