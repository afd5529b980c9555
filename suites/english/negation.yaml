version: 1
name: Negation and do-support
lexicon: english
source: Original sentences, model-labelled
cases:
  - She has not been sleeping well
  - I told him not to shout
  - Not everyone agreed
  - They never complain
  - I do like your hat
  - sentence: "She {does not like/*likes not/*not likes} olives"
    because: select.category
  - sentence: "They {did not arrive/*not arrived/*arrived not}"
    because: select.category
  - sentence: "He {will not/*not will} listen"
    because: select.category
  - sentence: "The shop {is not/*not is} open"
    because: select.category
  - sentence: "We {have not/*not have} finished"
    because: select.category
  - sentence: "I do {not/*no} understand"
    because: select.category
  - sentence: "She {is not/*does not be} happy"
    because: select.category
  - sentence: "He {has not/*does not have} gone home"
    because: select.category
  - sentence: "He did not {go/*went/*gone} to school"
    because: morphology.form
  - sentence: "She does not {know/*knows} the way"
    because: morphology.form
  - sentence: "They did {win/*won} the match"
    because: morphology.form
  - sentence: "We do not {want/*wanting} trouble"
    because: morphology.form
  - sentence: "He {does/*do} not eat meat"
    because: agree.match
  - sentence: "The trains {do/*does} not stop here"
    because: agree.match
