version: 1
name: Icelandic nominative objects
lexicon: icelandic
source: Original sentences, with model-labelled judgments that no speaker has checked
cases:
  - sentence: Henni leiddust strákarnir
    note: She (dative) found the boys (nominative) boring.
    features:
      Henni: {case: dat}
      strákarnir: {case: nom}
      T: {per: 3, num: pl}
  - sentence: "Þeim {leiddist/*leiddust} strákurinn"
    note: They found the boy boring. The verb agrees with the object.
    because: agree.match
  - sentence: "Mér líkar {bókin/*bókina}"
    note: I like the book.
    because: agree.case
  - sentence: "{Honum/*Hann} líka bækurnar"
    note: He likes the books.
    because: agree.case
  - sentence: "*Henni leiddist ég"
    note: She found me boring. A nominative object is third person; some speakers allow this syncretic form.
    because: agree.match
  - sentence: "%Henni leiddist strákarnir"
    note: Many speakers also allow the default here. This grammar is that of the others.
