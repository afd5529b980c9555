version: 1
name: Prepositional phrases
lexicon: core
source: Original sentences, model-labelled
cases:
  - John swam to Mary
  - John seems to Mary to like Bill
  - It seems to us that John swam
  - "*John seems a book to Mary to like Bill"
  - To whom did John give a book
  - In what room is the book
  - "*A book to whom did John give"
  - "*What did the man in t swim"
  - "*John likes to Mary"
