lexicon: seminar
cases:
  - Who ate what?
  - Sue ate what?
  - "*Sue ate what."
  - sentence: "*What did Sue give who t"
    because: seminar.superiority
  - Who does Sue think t admires what
  - Sue wonders who John admires
  - sentence: "*What does Sue wonder who ate t"
    because: island.wh
  - Sue whispered that John ate the apple
  - "*What did Sue whisper that John ate t"
  - Sue weighs the stone
  - sentence: "*What did Sue weigh t"
    because: island.indirect-object
  - Sue stopped before John ate the apple
  - sentence: "*What did Sue stop before John ate t"
    because: island.adjunct
  - What did Sue see t before John ate t
  - Sue admires the man who ate the apple
  - sentence: "*What does Sue admire the man who ate t"
    because: island.complex-np
  - John and Sue {admire/*admires} the dog
  - Sue stopped and ate the apple
  - sentence: What did Sue see t and eat {t/*the apple}
    because: island.coordinate
  - Sue stopped, but John ate
