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
  - His mother is a pilot
  - sentence: "*He mother is a pilot"
    because: agree.case
    todo: a possessive pronoun is a determiner here, not a Case form, so no rule is blamed
  - We admired their garden
  - sentence: "*We admired they garden"
    because: agree.case
    todo: a possessive pronoun is a determiner here, not a Case form, so no rule is blamed
  - I lost my wallet
  - sentence: "*I lost me wallet"
    because: agree.case
    todo: a possessive pronoun is a determiner here, not a Case form, so no rule is blamed
  - Our house needs paint
  - sentence: "*We house needs paint"
    because: agree.case
    todo: a possessive pronoun is a determiner here, not a Case form, and the blame reads "house" as a verb
  - "That umbrella is {mine/*my}"
  - "{Your/*Yours} train has left"
  - "The decision is {theirs/*their}"
  - sentence: "*I borrowed Anna's the ladder"
    because: select.category
    todo: the blame reads the nominal as two complements of the verb
  - I borrowed Anna's ladder
  - She lost Peter's glove
  - sentence: "*She lost Peter's a glove"
    because: select.category
    todo: the blame reads "Peter's a glove" as a clause with "is"
  - "He is a colleague of {ours/*our}"
  - sentence: "The children's mother {is/*are} waiting"
    because: agree.match
  - sentence: "The doctor's patients {are/*is} waiting"
    because: agree.match
  - sentence: "My parents' dog {barks/*bark} at night"
    because: agree.match
