version: 1
name: Verb particles
lexicon: english
source: Original sentences, model-labelled
cases:
  - The plane took off
  - We ran out of fuel
  - She puts up with a lot of noise
  - He handed the papers back to us
  - "Which word did you look up?"
  - The meeting was called off
  - sentence: "She {switched off the light/switched the light off/switched it off/*switched off it}"
    because: select.feature
  - sentence: "He {picked up the coins/picked them up/*picked up them}"
    because: select.feature
  - sentence: "They {threw it away/*threw away it}"
    because: select.feature
  - sentence: "Please {wake me up/*wake up me} at six"
    because: select.feature
  - sentence: "I {gave it back/*gave back it}"
    because: select.feature
  - "She {looks after the children/*looks the children after}"
  - sentence: "We {came across an old map/*came an old map across}"
    because: select.frame
  - sentence: "He {depends on her/*depends her on}"
    because: select.frame
  - sentence: "She {gave/*resembled} up smoking"
    because: select.frame
  - sentence: "They {figured/*knew} out the answer"
    because: select.frame
  - sentence: "He {took/*owned} off his coat"
    because: select.frame
  - sentence: "The car {broke/*existed} down"
    because: select.frame
  - The cat trotted in
  - She tossed the keys over
