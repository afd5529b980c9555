version: 1
name: Raising
lexicon: english
source: Original sentences, model-labelled
cases:
  - The baby appears to be asleep
  - She happened to notice the mistake
  - Prices tend to rise in winter
  - He seems to me to be honest
  - It began to snow
  - There appears to be a leak
  - The rumor turned out to be true
  - They are certain to be invited
  - It appears that the train is late
  - sentence: "The twins {appear/*appears} to enjoy school"
    because: agree.match
  - sentence: "There {seem/*seems} to be several errors"
    because: agree.match
  - sentence: "The engine {tends/*tend} to stall"
    because: agree.match
  - sentence: "The pilot seems {to know/*knows} the route"
    because: agree.value
  - sentence: "{She/*Her} is bound to win"
    because: agree.case
  - sentence: "*The mayor appears the voters to trust"
    because: move-box.nest
  - sentence: "*Anna is likely her brother to visit"
    because: move-box.nest
  - He is likely to resign
  - sentence: "*He is probable to resign"
    because: select.frame
    todo: waiving select.frame gives an adjective no other frame, so no rule is blamed
  - She is sure to succeed
  - sentence: "*She is possible to succeed"
    because: select.frame
  - The boy seems to be sleeping
  - sentence: "*The boy seems sleeping"
    because: select.frame
  - sentence: "They appear to {have/*had} left"
    because: morphology.form
  - "How likely to win is Anna?"
