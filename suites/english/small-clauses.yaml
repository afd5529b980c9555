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
  - sentence: "I watched {them/*they} leave"
    because: agree.case
  - The jury found him guilty
  - "I consider {it foolish/*foolish it}"
  - That makes me angry
  - sentence: "*That makes me angrily"
    because: select.category
    todo: read as "make" of creation with a manner adverb
  - sentence: "She made me (*to) laugh"
    because: select.frame
  - sentence: "They let us (*to) stay"
    because: select.frame
  - sentence: "*We heard the bell to ring"
    because: select.frame
    todo: read as an infinitival relative, "the bell to ring t"
  - We heard the bell ring
  - sentence: "He was made *(to) wait"
    because: select.frame
  - sentence: "I {consider/*complain} her a friend"
    because: select.frame
  - sentence: "I heard her {sing/singing/*sings/*sang}"
    because: morphology.form
  - The film made him cry
  - sentence: "*The film made him cried"
    because: morphology.form
  - sentence: "*The film made him cries"
    because: morphology.form
    todo: '"cries" is read as a noun, the second object of "make"'
  - sentence: "Let the dog {go/*goes}"
    because: morphology.form
  - "*We consider that he snores obvious"
  - "*The boy is sleep"
  - That boy is trouble
