version: 1
name: Possessives
lexicon: english
source: Original sentences, model-labelled
cases:
  - My neighbor's daughter's teacher retired
  - The king of Spain's horse won
  - The students' essays were excellent
  - A friend of mine called
  - "Whose coat is this?"
  - sentence: "{His/*He} mother is a pilot"
    because: agree.case
  - sentence: "We admired {their/*they} garden"
    because: agree.case
  - sentence: "I lost {my/*me} wallet"
    because: agree.case
  - sentence: "{Our/*We} house needs paint"
    because: agree.case
  - sentence: "That umbrella is {mine/*my}"
    because: select.category
  - sentence: "{Your/*Yours} train has left"
    because: select.category
  - sentence: "The decision is {theirs/*their}"
    because: select.category
  - sentence: "I borrowed Anna's (*the) ladder"
    because: select.category
  - sentence: "She found Peter's (*a) glove"
    because: select.category
  - sentence: "He is a colleague of {ours/*our}"
    because: select.category
  - sentence: "The children's mother {is/*are} waiting"
    because: agree.match
  - sentence: "The doctor's patients {are/*is} waiting"
    because: agree.match
  - sentence: "My parents' dog {barks/*bark} at night"
    because: agree.match
