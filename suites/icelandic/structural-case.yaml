version: 1
name: Icelandic structural Case and agreement
lexicon: icelandic
source: Original sentences, with model-labelled judgments that no speaker has checked
cases:
  - sentence: "{Hún/*Henni} elskar strákinn"
    note: She loves the boy.
    because: agree.case
    features:
      Hún: {case: nom}
      strákinn: {case: acc}
  - sentence: "Stelpan elskar {hann/*honum}"
    note: The girl loves him.
    because: agree.case
  - sentence: "Strákarnir {dönsuðu/*dansaði}"
    note: The boys danced.
    because: agree.match
  - sentence: "Ég {hjálpa/*hjálpar} þeim"
    note: I help them.
    because: agree.match
