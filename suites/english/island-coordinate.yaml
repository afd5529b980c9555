version: 1
name: Coordinate structures
lexicon: english
source: Original sentences, model-labelled
cases:
  - "What did Tom buy t and Mary sell t?"
  - "Which song did she write t and record t?"
  - "Who do you like t but not trust t?"
  - "What did you eat the rice with t?"
  - This is the film that I loved t and she hated t
  - sentence: "What did you order t (*and chips)?"
    because: island.coordinate
  - sentence: "Who did she invite (*Tom and) t?"
    because: island.coordinate
  - sentence: "Which book did he read t (*and a magazine)?"
    because: island.coordinate
  - sentence: "Who did they talk to (*the mayor or) t?"
    because: island.coordinate
  - sentence: "*What did Tom buy t and Mary sell the car?"
    because: island.coordinate
  - sentence: "*What did Tom buy a boat and Mary sell t?"
    because: island.coordinate
  - sentence: "*Which song did she dislike the novel and admire t?"
    because: island.coordinate
  - sentence: "*Who do you like t but not trust his brother?"
    because: island.coordinate
  - sentence: "*The film that I loved t and she hated the book won a prize"
    because: island.coordinate
