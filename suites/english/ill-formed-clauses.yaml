version: 1
name: Ill-formed clauses
lexicon: english
source: Original sentences, model-labelled
note: These use only the words of core, where no one rule gives a true account of them.
cases:
  - "*That John saw Mary"
  - "*Who to see Mary"
  - "*John thinks that to swim"
  - "*John thinks that him to swim"
  - "*Mary was hit likes John"
  - "*To see Mary"
  - "*John seems a book to Mary to like Bill"
  - "*A book to whom did John give"
  - sentence: "*What did the man in t swim"
    because: island.subject
  - sentence: "*John likes to Mary"
    because: select.frame
  - "*We were they swimming"
  - "*There is a man a book to Mary"
