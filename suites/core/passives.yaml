version: 1
name: Passives
lexicon: core
source: Original sentences, model-labelled
cases:
  - sentence: The ice was melted
    features:
      ice: {case: nom}
      T: {per: 3, num: sg}
  - sentence: Several books were seen
    features:
      books: {case: nom}
      T: {per: 3, num: pl}
  - sentence: We were hit
    features:
      We: {case: nom}
      T: {per: 1, num: pl}
  - A prize is awarded
  - The man was seen in the room
  - sentence: "{He/*Him} was seen"
    because: agree.case
  - sentence: "{They/*Them} were liked"
    because: agree.case
  - sentence: "{She/*Her} is expected"
    because: agree.case
  - sentence: "{We/*Us} were seen"
    because: agree.case
  - sentence: "John was seen (*Mary)"
    because: move-box.stranded
  - sentence: "The book was liked (*the man)"
    because: move-box.stranded
  - sentence: "She was hit (*him)"
    because: move-box.stranded
  - sentence: "It was seen (*John)"
    because: probe-box.inactive
  - sentence: "It was hit (*the man)"
    because: probe-box.inactive
  - sentence: "John {arrived/*was arrived}"
    because: select.frame
  - sentence: "Bill {seemed/*was seemed} to like Mary"
    because: select.frame
  - sentence: "The prizes {are/*is} awarded"
    because: agree.match
  - sentence: "The room {is/*are} liked"
    because: agree.match
