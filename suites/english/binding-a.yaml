version: 1
name: Condition A
lexicon: english
source: Original sentences, model-labelled
cases:
  - Tom_i thinks that Bill_j hurt himself_j
  - "Which picture of himself did Tom like?"
  - "Anna told Peter about {herself/himself}"
  - sentence: "The girl hurt {herself/*himself/*themselves}"
    because: binding.condition-a
  - sentence: "The boys blamed {themselves/*himself}"
    because: binding.condition-a
  - sentence: "I taught {myself/*yourself/*ourselves} to cook"
    because: binding.condition-a
  - sentence: "We enjoyed {ourselves/*themselves}"
    because: binding.condition-a
  - sentence: "You should be proud of {yourself/*herself}"
    because: binding.condition-a
  - sentence: "The machine switched {itself/*themselves} off"
    because: binding.condition-a
  - sentence: "The actress's brother admires {himself/*herself}"
    because: binding.condition-a
  - sentence: "The king's daughters dressed {themselves/*himself}"
    because: binding.condition-a
  - sentence: "The woman who met the boys introduced {herself/*themselves}"
    because: binding.condition-a
  - sentence: "The men that helped the girl hurt {themselves/*herself}"
    because: binding.condition-a
  - sentence: "Mary said that the boy had cut {himself/*herself}"
    because: binding.condition-a
  - sentence: "The soldiers think that the queen trusts {herself/*themselves}"
    because: binding.condition-a
  - sentence: "Peter wants his sister to defend {herself/*himself}"
    because: binding.condition-a
  - sentence: "The {children/*child} helped each other"
    because: binding.condition-a
  - sentence: "{They/*She} wrote to one another"
    because: binding.condition-a
  - sentence: "Tom believes that {he/*himself} is clever"
    because: binding.condition-a
  - sentence: "{She/*Herself} won the race"
    because: binding.condition-a
  - sentence: "The twins said that I had insulted {them/*each other}"
    because: binding.condition-a
  - sentence: "*Tom_i thinks that Bill_j hurt himself_i"
    because: binding.condition-a
  - sentence: "The woman who met Anna_i praised {her_i/*herself_i}"
    because: binding.condition-a
  - sentence: "He seems to have injured {himself/*herself}"
    because: binding.condition-a
  - sentence: "The queen wrote {her/*his} own speech"
    because: binding.condition-a
  - His own dog bit him
  - Their stories about each other are funny
  - "She repaired the roof {herself/*himself}"
  - The mayor himself called
  - Tom did it by himself
  - Teachers like yourself are rare
  - sentence: "He hurt {himself/*hisself}"
    because: morphology.irregular
  - sentence: "Tom considers Anna proud of {herself/*himself}"
    because: binding.condition-a
  - sentence: "Tom likes Anna's praising {herself/*himself}"
    because: binding.condition-a
  - sentence: "Tom's attempt to defend {himself/*herself} failed"
    because: binding.condition-a
