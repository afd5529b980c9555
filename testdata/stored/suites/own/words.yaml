lexicon: seminar
cases:
  - sentence: The {stone frightened the dog/*dog frightened the stone}
    because: select.animacy
  - sentence: "{Sue/*The stone} admires the dog"
    because: select.animacy
  - sentence: The old (*old) man arrived
    because: seminar.one-adjective
  - Sue ate {an/*a} apple
  - Sue ate {a/*an} stone
  - Sue ate this apple
  - Sue ate 12 {apples/*apple}
  - Sue's dog stopped
  - Zelda stopped
  - Sue {will/*willn't/didn't/did n't} stop
  - Sue stopped at once
  - The apple was eaten at once
  - Sue relies {on/upon} John
  - Sue put up with John
  - Sue booked the book in New York
  - Sue saw {Bill/the bill}
  - "{The/*A} cacti frighten Sue"
  - Sue {dreamt/dreamed/*eated}
  - sentence: "*The ice melted"
    because: select.frame
  - sentence: Sue swam
    todo: this lexicon removes the word
  - The oxen smote the gnu
  - The {oxen/*oxes} zapped
