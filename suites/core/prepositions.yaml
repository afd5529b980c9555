version: 1
name: Prepositional phrases
lexicon: core
source: Original sentences, model-labelled
cases:
  - John swam to Mary
  - John seems to Mary to like Bill
  - It seems to us that John swam
  - To whom did John give a book
  - In what room is the book
  - In what room did John swim
