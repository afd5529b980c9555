version: 1
name: Strings that no one rule of core explains
lexicon: core
source: Original sentences, model-labelled
note: Each has more than one thing wrong under core, or no tree at all, so it has no because.
cases:
  - "*That John saw Mary"
  - "*Who to see Mary"
  - "*John thinks that to swim"
  - "*John thinks that him to swim"
  - "*John seems a book to Mary to like Bill"
  - "*A book to whom did John give"
  - "*John likes to Mary"
  - "*There is a man a book to Mary"
  - "*In the room did John swim"
  - "*To whom is John to"
  - "*The man saw the the sun"
  - "*Who is John Bill to Mary"
