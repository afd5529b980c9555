version: 1
name: Clefts and pseudo-clefts
lexicon: english
source: Original sentences, model-labelled
cases:
  - It was in Paris that they met
  - It is Susan who deserves the credit
  - What he needs is a holiday
  - What she did was sell the house
  - All I want is some peace
  - "Was it the butler who found the body?"
  - sentence: "It was a ring that he admired (*the necklace)"
    because: move-box.stranded
  - sentence: "It is the noise that I hate (*it)"
    because: move-box.stranded
  - sentence: "*It was to Anna that I spoke to"
    because: move-box.stranded
    todo: the blame reads the second "to" as an infinitive with an elided verb phrase
  - It was to Anna that I spoke
  - sentence: "What we wanted (*the soup) was a salad"
    because: move-box.stranded
  - sentence: "It {was/*were} the twins who broke it"
    because: agree.match
  - sentence: "It is the neighbors who {make/*makes} the noise"
    because: agree.match
  - sentence: "It is my brother who {cooks/*cook}"
    because: agree.match
  - sentence: "It was the vase that I {heard the boy/*met the boy who} broke t"
    because: island.complex-np
  - sentence: "It was tea that she ordered (*toast and) t"
    because: island.coordinate
  - It was the dog that bit me
  - sentence: "*It was the dog what bit me"
    because: select.category
    todo: the blame reads the what-clause as a predicate that strands "it"
  - sentence: "What the cook {did/*ate} was scrub the pots"
    because: select.feature
  - What the cook did to the pots was scrub them
  - What we told him to do was wait
