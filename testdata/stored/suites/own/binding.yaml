lexicon: seminar
cases:
  - sentence: John admires {himself/*herself}
    because: binding.condition-a
  - "*John thinks Mary admires himself"
  - sentence: John_i admires him_{*i/j}
    because: binding.condition-b
  - John_i thinks he_i admires Mary
  - sentence: "*He_i thinks John_i admires Mary"
    because: binding.condition-c
  - "{You/*I} admire me"
  - John_i pictured him_i
  - Sue talked to John about himself
  - sentence: "{Nobody/*Sue} admires anybody"
    because: polarity.npi
  - sentence: Sue will never admire anybody
    features: {never: {neg: +}}
  - Sue {didn't/*will} ever stop
  - sentence: "{Sue/*Nobody} will already stop"
    because: polarity.ppi
  - Sue {doubts/*thinks} that John will ever stop
  - "*Nobody admires the man who will ever stop"
