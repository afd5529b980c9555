version: 1
name: "Yes/no questions"
lexicon: english
source: Original sentences, model-labelled
cases:
  - "Is the man who is waiting your father?"
  - "Have you been listening?"
  - "Are you not coming?"
  - "Do you have a pen?"
  - sentence: "{Does she speak/*Speaks she} French?"
    because: epp.inversion
  - sentence: "{Did they leave/*Left they} early?"
    because: epp.inversion
  - "{Has he been/*Has been he} working?"
  - Will the train be leaving soon?
  - sentence: "*Will be the train leaving soon?"
    because: select.category
    todo: the blame reads "be" as a gerund that lacks -ing
  - Is the boy who is crying hungry?
  - sentence: "*Is the boy who crying is hungry?"
    because: select.category
    todo: misread with "crying" as the subject of the relative clause
  - sentence: "Is the soup (*is) ready?"
    because: select.category
  - Can you drive?
  - sentence: "*Do you can drive?"
    because: select.category
    todo: the blame reads "can drive" as a compound noun
  - sentence: "Did you {sleep/*slept} well?"
    because: morphology.form
  - sentence: "Has she {spoken/*spoke/*speak} to you?"
    because: morphology.form
  - sentence: "Are they {coming/*comes} tonight?"
    because: morphology.form
  - sentence: "Does it {matter/*matters}?"
    because: morphology.form
  - sentence: "Should we {wait/*waiting}?"
    because: morphology.form
  - sentence: "{Am/*Is} I late?"
    because: agree.match
  - sentence: "{Were/*Was} the children asleep?"
    because: agree.match
  - sentence: "{Do/*Does} penguins fly?"
    because: agree.match
