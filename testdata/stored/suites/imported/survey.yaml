version: 1
name: survey
source: imported from survey (csv)
lexicon: core
mode: baseline
golden: verdict
literal: true
cases:
  - id: a1
    sentence: John likes Mary.
    grammatical: true
    phenomenon: agreement
    source: "Handout 1, p. 2"
  - id: a2
    sentence: John like Mary.
    grammatical: false
    phenomenon: agreement
    source: "Handout 1, p. 2"
    note: "third person: -s"
  - id: a3
    sentence: The ice melted.
    mark: "?"
    phenomenon: unaccusatives
  - id: a4
    sentence: The ferry leaves.
    grammatical: true
    phenomenon: agreement
    note: no such words
