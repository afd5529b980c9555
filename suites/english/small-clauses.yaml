version: 1
name: Small clauses and bare infinitives
lexicon: english
source: Original sentences, model-labelled
cases:
  - They elected her president
  - He painted the door green
  - "With the children asleep, we could talk"
  - I want him out of my house
  - She drank her coffee black
  - I had my hair cut
  - sentence: "We consider {him/*he} a genius"
    because: agree.case
  - sentence: "The news made {her/*she} sad"
    because: agree.case
  - sentence: "I saw {them/*they} leave"
    because: agree.case
  - The jury found him guilty
  - sentence: "I consider {it foolish/*foolish it}"
    because: select.category
  - sentence: "That makes me {angry/*angrily}"
    because: select.category
  - sentence: "She made me (*to) laugh"
    because: select.frame
  - sentence: "They let us (*to) stay"
    because: select.frame
  - sentence: "We heard the bell (*to) ring"
    because: select.frame
  - sentence: "He was made *(to) wait"
    because: select.frame
  - sentence: "I {consider/*complain} her a friend"
    because: select.frame
  - sentence: "I heard her {sing/singing/*sings/*sang}"
    because: morphology.form
  - sentence: "The film made him {cry/*cried/*cries}"
    because: morphology.form
  - sentence: "Let the dog {go/*goes}"
    because: morphology.form
