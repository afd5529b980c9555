version: 1
name: Conditions A, B and C
lexicon: english
engine: principles
source: Original sentences, model-labelled
cases:
  - sentence: "Susan blamed {herself/*himself}"
    because: gb.condition-a
  - sentence: "{They admire/*He admires} one another"
    because: gb.condition-a
  - sentence: "*Tom thinks that Susan admires himself"
    because: gb.condition-a
  - sentence: "Tom believes himself {to be/*is} honest"
    because: gb.condition-a
  - sentence: "Tom saw {a/*Susan's} picture of himself"
    because: gb.condition-a
  - Tom thinks that a picture of himself has vanished
  - sentence: "Susan_i blamed her_{*i/j}"
    because: gb.condition-b
  - sentence: "Tom_i believes him_{*i/j} to be honest"
    because: gb.condition-b
  - sentence: "I admire {myself/*me}"
    because: gb.condition-b
  - Tom_i believes that he_i is honest
  - Tom_i's sister admires him_i
  - sentence: "Tom_i believes that she_{*i/j} is honest"
    because: gb.agreement
  - sentence: "He_{*i/j} thinks that Susan admires Tom_i"
    because: gb.condition-c
  - sentence: "Tom_i blamed the doctor_{*i/j}"
    because: gb.condition-c
  - The woman who admires him_i praised Tom_i
  - id: strong-crossover
    sentence: "Who_i does he_{*i/j} think that Susan admires t_i?"
    because: gb.condition-c
  - Who_i t_i thinks that Susan admires him_i?
  - sentence: Which picture of himself did Tom like?
    todo: binding applies at S-structure, with no reconstruction
