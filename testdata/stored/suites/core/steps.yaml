lexicon: core
golden: steps
cases:
  - The ice melted
  - Who was a book given to
  - We expect there to arrive a man
  - John expects to swim
  - "*Him arrived"
  - "*Who did John see Mary"
