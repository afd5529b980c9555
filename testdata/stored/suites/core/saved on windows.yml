# Saved with a byte order mark and CRLF.
---
lexicon: core
golden: verdict
cases:
- Bill hit John
- *Bill hit he
- sentence: They {like/*likes} us # a comment
  because: agree.match
