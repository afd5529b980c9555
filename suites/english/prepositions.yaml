version: 1
name: Prepositional phrases
lexicon: english
source: Original sentences, model-labelled
cases:
  - The cat on the roof of the shed is hungry
  - She walked from the station to the hotel with her brother
  - A mouse ran out from under the bed
  - In the morning we drove to the coast
  - sentence: "Come with {me/*I}"
    because: agree.case
  - sentence: "The letter from {him/*he} arrived"
    because: agree.case
  - sentence: "She sat beside {them/*they}"
    because: agree.case
  - sentence: "They talked about {us/*we}"
    because: agree.case
  - He slept on the sofa
  - sentence: "*He slept the sofa on"
    because: select.category
    todo: the blame reads "on" as a particle
  - "We met {two years ago/*ago two years}"
  - "The ball rolled {right/*very} into the hole"
  - "She stayed home because *(of) the storm"
  - "The destruction *(of) the city shocked us"
  - The dog ran into the garden
  - sentence: "*The dog ran into"
    because: select.frame
    todo: waiving select.frame gives a preposition no other frame, so no rule is blamed
  - He left after she arrived
  - sentence: "*He left during she arrived"
    because: select.frame
    todo: waiving select.frame gives a preposition no other frame, so no rule is blamed
  - We went out although it was raining
  - sentence: "*We went out despite it was raining"
    because: select.frame
    todo: waiving select.frame gives a preposition no other frame, so no rule is blamed
  - They stayed inside during the storm
  - sentence: "*They stayed inside while the storm"
    because: select.frame
    todo: waiving select.frame gives a preposition no other frame, so no rule is blamed
  - The shop across from the church is closed
  - The door to the left of the stairs is locked
  - They pay ten dollars per hour
