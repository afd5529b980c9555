version: 1
name: VP ellipsis and gapping
lexicon: english
source: Original sentences, model-labelled
cases:
  - "Anna can swim, and Peter can too"
  - She left before I did
  - "He hasn't called, but he will"
  - "I didn't want to go, but I had to"
  - "They said it would rain, and it did"
  - "Tom ordered fish, and Mary steak"
  - "She has been promoted, and he has been too"
  - "If you won't tell her, I will"
  - I like jazz, and my wife does too
  - sentence: "*I like jazz, and my wife do too"
    because: agree.match
  - sentence: "He is tired, and we {are/*is} too"
    because: agree.match
  - sentence: "She has voted, but they {haven't/*hasn't}"
    because: agree.match
  - sentence: "They work harder than he {does/*do}"
    because: agree.match
  - "He told me to leave, but I didn't want to"
  - sentence: "She wore a hat, and I {did/*resembled} too"
    because: select.frame
  - "Tom sings, but Bill {does not/*not does}"
  - "I have read it, but she {has not/*not has}"
  - sentence: "You can skate, and {I/*me} can too"
    because: agree.case
