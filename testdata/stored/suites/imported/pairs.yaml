version: 1
name: pairs
source: imported from pairs (blimp)
lexicon: core
engine: principles
mode: baseline
golden: verdict
literal: true
cases:
  - id: object_case-0-good
    sentence: They saw us.
    grammatical: true
    phenomenon: object_case
    pair: object_case-0
    tags: [case]
  - id: object_case-0-bad
    sentence: They saw we.
    grammatical: false
    phenomenon: object_case
    pair: object_case-0
    tags: [case]
  - id: filled_gap-1-good
    sentence: "Who did Bill hit?"
    grammatical: true
    phenomenon: filled_gap
    pair: filled_gap-1
    tags: [gaps]
  - id: filled_gap-1-bad
    sentence: "Who did Bill hit John?"
    grammatical: false
    phenomenon: filled_gap
    pair: filled_gap-1
    tags: [gaps]
