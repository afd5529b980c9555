lexicon: lexicons/dialect.yaml
cases:
  - Sue stopped *(the ox)
