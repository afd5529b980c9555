version: 1
name: Condition B
lexicon: english
source: Original sentences, model-labelled
cases:
  - Tom_i said that he_i was tired
  - Anna_i loves her_i mother
  - Peter_i's sister admires him_i
  - The boys_i think that Mary likes them_i
  - Every girl_i hopes that she_i will win
  - The man who met Susan_i liked her_i
  - Bill_i wants Mary to help him_i
  - sentence: "Tom_i blamed {him_j/*him_i}"
    because: binding.condition-b
  - sentence: "Anna_i admires {her_j/*her_i}"
    because: binding.condition-b
  - sentence: "The boys_i defended {them_j/*them_i}"
    because: binding.condition-b
  - sentence: "Peter_i talked to {him_j/*him_i}"
    because: binding.condition-b
  - sentence: "Susan_i is proud of {her_j/*her_i}"
    because: binding.condition-b
  - sentence: "Bill_i believes {him_j/*him_i} to be honest"
    because: binding.condition-b
  - sentence: "Mary said that Tom_i had hurt {him_j/*him_i}"
    because: binding.condition-b
  - sentence: "Every actor_i praised {him_j/*him_i}"
    because: binding.condition-b
  - sentence: "She_i bought {her_j/*her_i} a present"
    because: binding.condition-b
  - sentence: "Tom_i tried to shave {him_j/*him_i}"
    because: binding.condition-b
  - sentence: "Anna persuaded Peter_i to forgive {him_j/*him_i}"
    because: binding.condition-b
