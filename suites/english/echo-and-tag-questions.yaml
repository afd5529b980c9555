version: 1
name: Echo and tag questions
lexicon: english
source: Original sentences, model-labelled
cases:
  - "You bought what?"
  - "She married who?"
  - "He put the keys where?"
  - "They gave the money to whom?"
  - "You said that she ate what?"
  - sentence: "{He/*Him} said what?"
    because: agree.case
  - sentence: "He is tired, isn't {he/*him}?"
    because: agree.case
  - sentence: "She can swim, can't {she/*her}?"
    because: agree.case
  - sentence: "They left, didn't {they/*them}?"
    because: agree.case
  - sentence: "He likes jazz, {doesn't/*don't} he?"
    because: agree.match
  - sentence: "The boys are asleep, aren't {they/*we}?"
    because: agree.match
  - sentence: "Your sister has left, hasn't {she/*they}?"
    because: agree.match
  - sentence: "It isn't raining, is {it/*he}?"
    because: agree.match
  - sentence: "There is a problem, isn't {there/*she}?"
    because: agree.match
  - sentence: "We won, didn't {we/*it}?"
    because: agree.match
  - sentence: "She is a doctor, {isn't/*doesn't} she?"
    because: select.feature
  - sentence: "You have finished, {haven't/*aren't} you?"
    because: select.feature
  - sentence: "They won't mind, {will/*are} they?"
    because: select.feature
  - sentence: "He drives a taxi, {doesn't/*hasn't} he?"
    because: select.feature
  - sentence: "The boy snores, doesn't {he/*the boy}?"
    because: select.category
