lexicon: core
engine: concurrent
cases:
  - sentence: John expects to swim
    relations:
      - theta(swim, ext_arg, John)
  - sentence: Mary {swims/*swim}
    because: infl.agreement
