version: 1
name: Complex noun phrase islands
lexicon: english
source: Original sentences, model-labelled
cases:
  - "What do you believe that he stole t?"
  - "Who did she hear that the police arrested t?"
  - "Which book did you say the woman wrote t?"
  - "What does he know that the shop sells t?"
  - "Who t met the woman who wrote the book?"
  - "What did you give t to the boy who found the dog?"
  - "Which house did they think the man built t?"
  - sentence: "*What do you believe the claim that he stole t?"
    because: island.complex-np
  - sentence: "*Who did she spread the rumor that the police arrested t?"
    because: island.complex-np
  - sentence: "*Which book did you meet the woman who wrote t?"
    because: island.complex-np
  - sentence: "*What does he own a shop that sells t?"
    because: island.complex-np
  - sentence: "*What did you reward the boy who found t?"
    because: island.complex-np
  - sentence: "*Which house did they pay the man that built t?"
    because: island.complex-np
  - sentence: "*Who did you burn the letter that she sent to t?"
    because: island.complex-np
    todo: the PP "to t" is read as a path of "burn", outside the island
  - sentence: "*This is the dog that I know the girl who feeds t"
    because: island.complex-np
  - sentence: "Who did you buy {a/*Tom's/*that} portrait of t?"
    because: island.complex-np
