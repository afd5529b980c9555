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
  - The boys are asleep, aren't they?
  - sentence: "*The boys are asleep, aren't we?"
    because: agree.match
  - Your sister has left, hasn't she?
  - sentence: "*Your sister has left, hasn't they?"
    todo: the pronoun clashes with both the subject and the auxiliary, so no one waiver is enough
    because: agree.match
  - It isn't raining, is it?
  - sentence: "*It isn't raining, is he?"
    because: agree.match
  - There is a problem, isn't there?
  - sentence: "*There is a problem, isn't she?"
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
    because: agree.match
  - "She doesn't smoke, {does/*doesn't} she?"
  - "There are mice here, {aren't/*isn't} there?"
  - sentence: "Tom and I won, didn't {we/*they}?"
    because: agree.match
  - "I am early, aren't I?"
  - "*I aren't early"
  - sentence: "*I amn't early"
    because: morphology.irregular
  - "Close the door, {won't/*don't} you?"
  - "Let's dance, shall we?"
  - "Nobody called, did they?"
  - sentence: "He must leave, {mustn't/*mightn't} he?"
    because: select.feature
  - "*Did she call, didn't she?"
  - "She never complains, {does/*doesn't} she?"
