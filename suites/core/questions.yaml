version: 1
name: "Yes/no and wh-questions"
lexicon: core
source: Original sentences, model-labelled
cases:
  - sentence: "Did Mary see John?"
    features:
      Mary: {case: nom}
      John: {case: acc}
  - "Was the ice melted?"
  - "Is John likely to swim?"
  - sentence: "Who saw Mary?"
    features:
      Who: {case: nom}
      Mary: {case: acc}
  - sentence: "What melted?"
    features:
      What: {case: nom}
  - "Who was seen?"
  - sentence: "What did Mary hit t?"
    features:
      What: {case: acc}
      Mary: {case: nom}
  - sentence: "Did {he/*him} arrive?"
    because: agree.case
  - sentence: "Were {they/*them} seen?"
    because: agree.case
  - sentence: "Who did {she/*her} see?"
    because: agree.case
  - sentence: "Who likes {him/*he}?"
    because: agree.case
  - sentence: "What {does/*do} John like?"
    because: agree.match
  - sentence: "Who {do/*does} the men see?"
    because: agree.match
  - sentence: "{Were/*Was} the prizes awarded?"
    because: agree.match
  - sentence: "{Is/*Are} she expected to swim?"
    because: agree.match
  - sentence: "Who {did Bill see/*Bill saw}?"
    because: epp.inversion
  - sentence: "What {does she like/*she likes}?"
    because: epp.inversion
  - sentence: "Who {was the prize/*the prize was} given to?"
    because: epp.inversion
  - sentence: "Who did John see (*Mary)?"
    because: move-box.stranded
  - sentence: "What did they like (*the ice)?"
    because: move-box.stranded
  - sentence: "*Who did Mary arrive?"
    because: move-box.stranded
  - sentence: "What did Bill give the book to (*Mary)?"
    because: move-box.stranded
  - sentence: "*What did the man in t swim"
    because: island.subject
  - sentence: "*What did John give the man in t to Mary"
    because: island.complex-np
    engines:
      principles: {todo: a gap inside a noun's PP is not ruled out}
      concurrent: {todo: a gap inside a noun's PP is not ruled out}
