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
  - "She {does not like/*likes not/*not likes} olives"
  - "They {did not arrive/*not arrived/*arrived not}"
  - "He {will not/*not will} listen"
  - "The shop {is not/*not is} open"
  - "We {have not/*not have} finished"
  - I do not understand
  - sentence: "*I do no understand"
    because: select.category
    todo: the blame reads "understand" as a noun that lacks -ing
  - "She {is not/*does not be} happy"
  - "He {has not/*does not have} gone home"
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
  - sentence: "*The baby not sleeps"
    because: negation.auxiliary
  - sentence: "*The baby sleeps not"
    because: negation.auxiliary
