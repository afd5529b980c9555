version: 1
name: Icelandic raising and ECM
lexicon: icelandic
source: Original sentences, with model-labelled judgments that no speaker has checked
cases:
  - sentence: "{Hún/*Henni} virðist elska strákinn"
    note: She seems to love the boy.
    because: agree.case
  - sentence: "{Henni/*Hún} virðist leiðast"
    note: She seems to be bored. The lower verb decides the Case.
    because: agree.case
    tree: "[T t(Henni) ...]"
    features:
      Henni: {case: dat}
  - sentence: "Strákana {virðist/*virðast} vanta peninga"
    note: The boys (accusative) seem to lack money.
    because: agree.match
  - sentence: Honum virðast líka bækurnar
    note: He seems to like the books. The upper T agrees with the lower object.
    features:
      bækurnar: {case: nom}
      T: {num: pl}
  - sentence: "Ég tel {hana/*hún} elska strákinn"
    note: I believe her to love the boy.
    because: agree.case
  - sentence: "Ég tel {henni/*hana} leiðast"
    note: I believe her to be bored.
    because: agree.case
  - sentence: "Ég tel henni hafa leiðst {strákarnir/*strákana}"
    note: I believe her to have found the boys boring.
    because: agree.case
