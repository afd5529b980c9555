version: 1
name: Negative and locative inversion
lexicon: english
source: Original sentences, model-labelled
cases:
  - Under the bridge lived a troll
  - Here comes the bus
  - "Had I known, I would have called"
  - "Should you need help, ring the bell"
  - "Mary sings, and so does her brother"
  - "I don't smoke, and neither does she"
  - sentence: "Never {have I/*I have} seen such a mess"
    because: epp.inversion
  - sentence: "Rarely {does she complain/*she complains}"
    because: epp.inversion
  - sentence: "Not once {did he apologize/*he apologized}"
    because: epp.inversion
  - sentence: "Only then {did we understand/*we understood}"
    because: epp.inversion
  - sentence: "Under no circumstances {should you/*you should} open it"
    because: epp.inversion
  - sentence: "Seldom {had they/*they had} eaten so well"
    because: epp.inversion
  - "Perhaps {she will/*will she} come"
  - sentence: "On the wall {hang/*hangs} two portraits"
    because: agree.match
  - sentence: "In the garden {stands/*stand} an oak"
    because: agree.match
  - Out ran the children
  - "Into which shop walked the thief?"
  - Lying on the floor was a coat
  - "Were she here, she would agree"
  - I swear that never again will I lend him money
  - Only to Anna did he speak
  - "Rich though she is, she never tips"
  - sentence: "He said he was working, and working he {was/*did}"
    because: ellipsis.antecedent
  - She owns more land than does her brother
  - Not a single guest did he greet
