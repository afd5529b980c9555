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
  - sentence: "The boy will {have/*has} an apple"
    because: morphology.form
  - sentence: "You must (*to) listen"
    because: select.category
  - sentence: "She could (*to) drive a truck"
    because: select.category
  - sentence: "He will (*can) come"
    because: select.category
  - sentence: "I hope to (*can) visit you"
    because: select.category
  - sentence: "They may (*must) resign"
    because: select.category
  - sentence: "We do not (*should) complain"
    because: select.category
  - sentence: "You ought *(to) apologize"
    because: select.frame
