version: 1
name: Long-distance questions
lexicon: core
source: Original sentences, model-labelled
cases:
  - sentence: "Who do we think (that) John saw t?"
    features:
      Who: {case: acc}
      John: {case: nom}
  - "What does Mary think that Bill thinks that John likes?"
  - "Who does John seem to like?"
  - "What is Mary likely to see?"
  - "What do they expect John to give to Mary?"
  - "Who do we think that a book was given to?"
  - sentence: "Who do we think t likes John?"
    features:
      Who: {case: nom}
      John: {case: acc}
  - "Who seems to be likely to arrive?"
  - sentence: "Who do we think (*that) t saw Mary?"
    because: island.that-trace
  - sentence: "What does John think (*that) t arrived?"
    because: island.that-trace
  - sentence: "Who did Mary think (*that) t was seen?"
    because: island.that-trace
  - sentence: "Who do they think that Bill thinks (*that) t swam?"
    because: island.that-trace
  - sentence: "Who does she think (*that) t is likely to arrive?"
    because: island.that-trace
  - sentence: "Who do they think that Mary hit (*Bill)?"
    because: move-box.stranded
  - sentence: "What does John seem to like (*the book)?"
    because: move-box.stranded
  - sentence: "Who do we expect Mary to see (*him)?"
    because: move-box.stranded
  - sentence: "Who does Bill think {she/*her} saw?"
    because: agree.case
  - sentence: "What do we expect {him/*he} to like?"
    because: agree.case
  - sentence: "What does he think that they {like/*likes}?"
    because: agree.match
  - sentence: "Who {does/*do} she think that the men saw?"
    because: agree.match
