name: Imported, and added to
lexicon: core
literal: true
cases:
- id: s1
  sentence: «She|Her» swam.
  grammatical: true
  source: handout
- id: s2
  sentence: «Her|She» swam.
  mark: "*"
  note: a pronoun in the wrong Case
- sentence: John «swim|swims».
  phenomenon: agreement
  grammatical: false
- sentence: John «swims|swim».
  source: handout
  literal: false
- sentence: Bill «like|likes» Mary.
  source: handout
  mark: '*'
- «We|Us» arrived.
