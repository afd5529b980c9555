# A suite outside suites/, whose golden is beside it.
lexicon: icelandic
literal: true
cases:
  - Henni leiðist
  - Það rigndi
  - {sentence: Hún leiðist, mark: "*", because: agree.case}
