version: 1
name: Condition C
lexicon: english
source: Original sentences, model-labelled
cases:
  - His_i mother loves Tom_i
  - "When she_i arrived, Anna_i was tired"
  - The woman who hired him_i trusts Peter_i
  - "Who_i t_i thinks that he_i will win?"
  - That she_i had failed upset Mary_i
  - sentence: "{He_j/*He_i} admires Tom_i"
    because: binding.condition-c
  - sentence: "{She_j/*She_i} said that Anna_i was ill"
    because: binding.condition-c
  - sentence: "{He_j/*He_i} loves Peter_i's mother"
    because: binding.condition-c
  - sentence: "{They_j/*They_i} think that we cheated the boys_i"
    because: binding.condition-c
  - sentence: "{She_j/*She_i} sold the house that Mary_i had built"
    because: binding.condition-c
  - sentence: "{He_j/*He_i} wants us to invite the doctor_i"
    because: binding.condition-c
  - sentence: "I told {her_j/*her_i} that Susan_i had won"
    because: binding.condition-c
  - sentence: "{He_j/*He_i} left because Bill_i was bored"
    because: binding.condition-c
  - sentence: "Who_i does {he_j/*he_i} think that Mary loves t_i?"
    because: binding.condition-c
  - sentence: "Who_i did {she_j/*she_i} see t_i?"
    because: binding.condition-c
