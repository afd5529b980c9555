version: 1
name: Progressives and the copula
lexicon: core
source: Original sentences, model-labelled
cases:
  - John is swimming
  - Mary is being seen
  - There was a man swimming
  - There were several men being seen
  - John is a man
  - The book is in the room
  - sentence: "{Are/*Am} we swimming"
    because: agree.match
  - "?Who was there swimming"
  - "?What books were there awarded"
