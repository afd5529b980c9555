version: 1
name: Icelandic quirky subjects
lexicon: icelandic
source: Original sentences, with model-labelled judgments that no speaker has checked
cases:
  - sentence: "{Henni/*Hún/*Hana} leiðist"
    note: She (dative) is bored.
    because: agree.case
    features:
      Henni: {case: dat}
  - sentence: "Strákunum {leiddist/*leiddust}"
    note: The boys (dative) were bored. With no nominative, T takes its default.
    because: agree.match
    features:
      T: {per: 3, num: sg}
  - sentence: "{Hana/*Hún} vantar peninga"
    note: She (accusative) lacks money.
    because: agree.case
  - sentence: "Strákana {vantar/*vanta} bókina"
    note: The boys (accusative) lack the book.
    because: agree.match
