version: 1
name: Subject islands
lexicon: english
source: Original sentences, model-labelled
cases:
  - "Who did you see a picture of t?"
  - "What did she write a book about t?"
  - "Which city did they order the destruction of t?"
  - "What is it obvious that he stole t?"
  - "Who did it surprise you that she married t?"
  - "Which car is it fun to drive t?"
  - "Who did a friend of Tom insult t?"
  - sentence: "*Who did a picture of t frighten you?"
    because: island.subject
  - sentence: "*What did a book about t annoy her?"
    because: island.subject
  - sentence: "*Which city did the destruction of t shock the world?"
    because: island.subject
  - sentence: "*What is that he stole t obvious?"
    because: island.subject
    todo: the blame reads "stole" with another frame and misses the island
  - sentence: "*Who did that she married t surprise you?"
    because: island.subject
    todo: waiving island.subject alone gives no parse
  - sentence: "*Which car did driving t exhaust you?"
    because: island.subject
  - sentence: "*Who did a friend of t insult Tom?"
    because: island.subject
  - sentence: "*What do you think that the owner of t called the police?"
    because: island.subject
  - sentence: "*Who do you consider friends of t honest?"
    because: island.subject
