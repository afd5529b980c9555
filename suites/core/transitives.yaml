version: 1
name: Transitives and Case
lexicon: core
source: Original sentences, model-labelled
cases:
  - sentence: Mary hit Bill
    features:
      Mary: {case: nom}
      Bill: {case: acc}
      T: {per: 3, num: sg}
  - sentence: We like them
    features:
      We: {case: nom, per: 1, num: pl}
      them: {case: acc, per: 3, num: pl}
      T: {per: 1, num: pl}
  - sentence: The men saw a prize
    features:
      men: {case: nom, num: pl}
      prize: {case: acc, num: sg}
  - sentence: "{He/*Him} saw Mary"
    because: agree.case
  - sentence: "{She/*Her} likes the book"
    because: agree.case
  - sentence: "{They/*Them} hit the ice"
    because: agree.case
  - sentence: "{We/*Us} expected a prize"
    because: agree.case
  - sentence: "John saw {him/*he}"
    because: agree.case
  - sentence: "Bill likes {her/*she}"
    because: agree.case
  - sentence: "The man hit {them/*they}"
    because: agree.case
  - sentence: "Mary sees {us/*we}"
    because: agree.case
  - sentence: "She saw {it/him/*he}"
    because: agree.case
  - sentence: "{It/*Them} melted the ice"
    because: agree.case
  - sentence: "John likes *(the room)"
    because: select.frame
  - sentence: "Mary expects *(a book)"
    because: select.frame
  - sentence: "Bill saw them (*the room)"
    because: select.frame
  - sentence: "She likes him (*the prize)"
    because: select.frame
  - Mary saw the man
  - John likes the book
  - The man saw the sun
