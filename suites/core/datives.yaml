version: 1
name: Datives
lexicon: core
source: Original sentences, model-labelled
cases:
  - sentence: John gave a book to Mary
    features:
      John: {case: nom}
      book: {case: acc}
  - sentence: John gave Mary a book
    features:
      John: {case: nom}
      Mary: {case: acc}
  - We awarded several prizes to the men
  - They awarded the man a prize
  - sentence: A book was given to Mary
    features:
      book: {case: nom}
  - sentence: Mary was given a book
    features:
      Mary: {case: nom}
  - "Who did John give a book to?"
  - "What did John give to Mary?"
  - "What was Mary given?"
  - sentence: "Bill gave a book to {her/*she}"
    because: agree.case
  - sentence: "Bill gave {him/*he} a prize"
    because: agree.case
  - sentence: "We gave {them/*they} to Mary"
    because: agree.case
  - sentence: "A prize was awarded to {us/*we}"
    because: agree.case
  - sentence: "{She/*Her} was awarded a prize"
    because: agree.case
  - sentence: "*She was given a book to t"
    because: move-box.prefer
  - sentence: "*Bill was awarded a prize to t"
    because: move-box.prefer
  - sentence: "*The men were given several books to t"
    because: move-box.prefer
  - sentence: "The men {were/*was} given a book"
    because: agree.match
  - sentence: "A book {was/*were} given to the men"
    because: agree.match
  - sentence: "John {gave/*liked} Mary the prize"
    because: select.frame
