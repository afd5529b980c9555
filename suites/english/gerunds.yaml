version: 1
name: Gerunds
lexicon: english
source: Original sentences, model-labelled
cases:
  - Swimming keeps you fit
  - His leaving early upset us
  - I remember him saying that
  - She hates being interrupted
  - "Having finished the report, he went home"
  - The killing of the whales must stop
  - sentence: "She left without {saying/*says} goodbye"
    because: morphology.form
  - sentence: "He is good at {solving/*solve} puzzles"
    because: morphology.form
  - sentence: "They insisted on {paying/*paid}"
    because: morphology.form
  - sentence: "Thank you for {helping/*helped} me"
    because: morphology.form
  - sentence: "I regret {having/*had} sold it"
    because: morphology.form
  - sentence: "We enjoy {walking/*to walk} in the hills"
    because: select.frame
  - sentence: "He avoided {answering/*to answer} the question"
    because: select.frame
  - sentence: "She denied {taking/*to take} the money"
    because: select.frame
  - sentence: "They decided {to sell/*selling} the farm"
    because: select.frame
  - sentence: "I hope {to see/*seeing} you soon"
    because: select.frame
  - He kept talking
  - sentence: "We objected to {his/him/*he} smoking indoors"
    because: agree.case
  - sentence: "Washing the dishes {is/*are} dull"
    because: agree.match
  - He arrived wearing a hat
