version: 1
name: Icelandic passives and participle agreement
lexicon: icelandic
source: Original sentences, with model-labelled judgments that no speaker has checked
cases:
  - sentence: "Stelpan var {elskuð/*elskaður}"
    note: The girl was loved.
    because: agree.match
  - sentence: "Strákarnir voru {elskaðir/*elskaðar}"
    note: The boys were loved.
    because: agree.match
  - sentence: "Ég tel strákana hafa verið {elskaða/*elskaðir}"
    note: I believe the boys to have been loved. The participle is accusative too.
    because: agree.case
  - sentence: Þeim var hjálpað
    note: They (dative) were helped.
    features:
      Þeim: {case: dat}
      T: {per: 3, num: sg}
  - sentence: "*Þeir voru hjálpaðir"
    because: agree.case
  - sentence: "*Þeim voru hjálpaðir"
    because: agree.match
  - sentence: "Henni var {hjálpað/*hjálpuð}"
    note: She (dative) was helped. The participle takes the default too.
    because: agree.match
  - sentence: "{Hennar/*Henni} var saknað"
    note: She (genitive) was missed.
    because: agree.case
