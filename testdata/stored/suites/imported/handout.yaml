version: 1
name: handout
source: imported from handout (text)
lexicon: core
mode: baseline
golden: verdict
cases:
  - id: sb5215d12b0
    sentence: Mary was seen t.
    source: "(1a)"
  - id: sce58ea4139
    sentence: "*There arrived the man."
    source: "(1b)"
  - id: s619293ef33
    sentence: We think (that) Bill swam.
    source: "(2)"
