version: 1
name: Modals
lexicon: english
source: Original sentences, model-labelled
cases:
  - You ought to see a doctor
  - We had better leave
  - He used to smoke
  - She has to work tomorrow
  - You need not worry
  - They might be able to help
  - sentence: "She can {swim/*swims/*swam/*swimming}"
    because: morphology.form
  - sentence: "He must {leave/*leaves/*leaving} now"
    because: morphology.form
  - sentence: "They should {be/*are/*been} careful"
    because: morphology.form
  - sentence: "It may {snow/*snows/*snowed} tonight"
    because: morphology.form
  - sentence: "Would you {open/*opened} the window?"
    because: morphology.form
  - The boy will have an apple
  - sentence: "*The boy will has an apple"
    because: morphology.form
  - sentence: "*You must to listen"
    because: select.category
    todo: the blame reads the sentence as negative inversion
  - You must listen
  - sentence: "*She could to drive a truck"
    because: select.category
    todo: the blame reads the sentence as negative inversion
  - She could drive a truck
  - "He will (*can) come"
  - sentence: "*I hope to can visit you"
    because: select.category
    todo: the blame reads "to" as an elliptical clause, the subject of "can"
  - I hope to visit you
  - "They may (*must) resign"
  - "We do not (*should) complain"
  - You ought to apologize
  - sentence: "*You ought apologize"
    because: select.frame
    todo: waiving select.frame alone gives no parse
  - "She {is/*will be} to meet us at noon"
  - "Need he apologize?"
  - sentence: "*He need apologize"
    because: polarity.npi
