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
  - sentence: "He slept {on the sofa/*the sofa on}"
    because: select.category
  - sentence: "We met {two years ago/*ago two years}"
    because: select.category
  - sentence: "The ball rolled {right/*very} into the hole"
    because: select.category
  - sentence: "She stayed home because *(of) the storm"
    because: select.category
  - sentence: "The destruction *(of) the city shocked us"
    because: select.category
  - sentence: "The dog ran {into the garden/*into}"
    because: select.frame
  - sentence: "He left {after/*during} she arrived"
    because: select.frame
  - sentence: "We went out {although/*despite} it was raining"
    because: select.frame
  - sentence: "They stayed inside {during/*while} the storm"
    because: select.frame
