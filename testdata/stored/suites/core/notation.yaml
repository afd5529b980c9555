version: 1
lexicon: core
golden: verdict
cases:
  - "*Him saw Mary"
  - "**John likes he"
  - "*?There arrived the man"
  - "?*There swam a man"
  - "?John gave the book to Mary"
  - "??Bill was expected to swim"
  - "%Whom did John see"
  - "#The ice swam"
  - '* (Several) men swims'
  - Who did John see t
  - Who did Bill see __
  - Mary was seen t(Mary)
  - Mary_i was hit t_i
  - John_1 saw him_2
  - We think (that) John swam
  - Who do we think (*that) t saw Mary
  - John saw *(the) man
  - There {is/*are} a man in the room
  - We think {that/∅} Mary swam
  - "{John {swims/*swim}/They {swim/*swims}}"
  - We think [that Bill swam]
  - Did John swim?
  - John swam.
  - sentence: John saw {her/*she}
    tree: "[V see her]"
    because: agree.case
