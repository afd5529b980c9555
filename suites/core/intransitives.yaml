version: 1
name: Unaccusatives and unergatives
lexicon: core
source: Original sentences, model-labelled
cases:
  - sentence: A man arrived
    features:
      man: {case: nom}
      T: {per: 3, num: sg}
  - sentence: They swam
    features:
      They: {case: nom}
      T: {per: 3, num: pl}
  - sentence: We arrive
    features:
      We: {case: nom}
      T: {per: 1, num: pl}
  - The ice melts
  - sentence: The sun melts the ice
    features:
      sun: {case: nom}
      ice: {case: acc}
  - sentence: Mary melted it
    features:
      it: {case: acc}
  - Several men swim
  - sentence: "John arrived (*Mary)"
    because: select.frame
  - sentence: "The books arrived (*the man)"
    because: select.frame
  - sentence: "He arrives (*them)"
    because: select.frame
  - sentence: "Bill swam (*that Mary arrived)"
    because: select.frame
  - sentence: "The ice melted (*that John swam)"
    because: select.frame
  - sentence: "{He/*Him} arrived"
    because: agree.case
  - sentence: "{She/*Her} arrives"
    because: agree.case
  - sentence: "{They/*Them} melted"
    because: agree.case
  - sentence: "{We/*Us} swam"
    because: agree.case
  - John swam in the room
  - The ice melted in the sun
  - Mary arrived
  - The man swam
