version: 1
name: Double objects and datives
lexicon: english
source: Original sentences, model-labelled
cases:
  - "She sent {her mother a letter/a letter to her mother}"
  - "He baked {us a cake/a cake for us}"
  - "They showed {the guard their tickets/their tickets to the guard}"
  - The winner was offered a contract
  - "What did you tell the children?"
  - "Who did she lend the money to?"
  - sentence: "He donated {the painting to the museum/*the museum the painting}"
    because: select.frame
  - sentence: "She described {the scene to us/*us the scene}"
    because: select.frame
  - sentence: "They reported {the theft to the police/*the police the theft}"
    because: select.frame
  - sentence: "I introduced {my wife to him/*him my wife}"
    because: select.frame
  - sentence: "The coat cost {me a fortune/*a fortune to me}"
    because: select.frame
  - sentence: "We envy {him his luck/*his luck to him}"
    because: select.frame
  - sentence: "The judge fined {him fifty dollars/*fifty dollars to him}"
    because: select.frame
  - sentence: "She handed me *(the keys)"
    because: select.frame
  - sentence: "He {lent/*borrowed} me his bicycle"
    because: select.frame
  - sentence: "They {told/*said} us a story"
    because: select.frame
  - sentence: "I owe {them/*they} an apology"
    because: agree.case
  - sentence: "She taught French to {us/*we}"
    because: agree.case
  - sentence: "*The boy was sent a parcel to t"
    because: move-box.prefer
  - sentence: "*My sister was offered a job to t"
    because: move-box.prefer
  - What did you buy your sister t?
  - Who did you buy a scarf for t?
  - sentence: "*Who did you buy t a scarf?"
    because: island.indirect-object
  - sentence: "*Which child did she bake t a cake?"
    because: island.indirect-object
  - sentence: "The baker gave {a speech/*his niece}"
    because: select.animacy
  - The plumber gave the pipe a kick
  - sentence: "My niece was {sent/*knitted} a scarf"
    because: select.frame
  - sentence: "The clerk handed the tourist back {his passport/*it}"
    because: select.feature
  - The clerk handed out the forms to the tourists
  - "The clerk handed to the tourist {the form that she had asked for/*it}"
