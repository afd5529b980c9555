version: 1
name: That-trace effects
lexicon: english
source: Original sentences, model-labelled
cases:
  - "Who do you think (that) she invited t?"
  - "What did he say (that) the dog ate t?"
  - The man that t called you is my uncle
  - sentence: "Who do you think (*that) t invited her?"
    because: island.that-trace
  - sentence: "Which team did he say (*that) t would win the cup?"
    because: island.that-trace
  - sentence: "What do you believe (*that) t caused the fire?"
    because: island.that-trace
  - sentence: "*Who did she claim that t had stolen the ring?"
    because: island.that-trace
  - Who did she claim t had stolen the ring?
  - sentence: "*Which guests do you hope that t will arrive early?"
    because: island.that-trace
  - Which guests do you hope t will arrive early?
  - sentence: "The woman who I thought (*that) t owned the shop has died"
    because: island.that-trace
  - sentence: "I wonder who he said (*that) t was coming"
    because: island.that-trace
  - sentence: "Who do you think that she said (*that) t had lied?"
    because: island.that-trace
  - "*Who do you think that will win?"
  - I think that is right
  - sentence: "Who do you think (*that) left?"
    because: island.that-trace
  - sentence: "Who did you say (*that) called?"
    because: island.that-trace
  - Only a few cakes are left in the left cupboard
