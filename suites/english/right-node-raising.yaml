version: 1
name: Right-node raising, gapping and other uneven conjuncts
lexicon: english
source: Original sentences, model-labelled
cases:
  - She peeled and devoured the orange
  - She has either ignored or misplaced my letter
  - "Tom admires, but Anna despises, the new mayor"
  - "*Tom devoured and Anna arrived"
  - "*Tom devoured and slept"
  - "*Tom devoured, didn't he?"
  - We voted for and against the plan
  - He spoke softly and with pride
  - She ordered not tea but coffee
  - "*Tom but Anna left"
  - Not only Tom but also Anna left
  - "She wants tea, not coffee"
  - sentence: "{Neither Tom/*Tom} nor Anna smokes"
    because: polarity.npi
  - "Anna is a nurse, and her brother a pilot"
  - "*Anna didn't drink the tea, and Tom the coffee"
  - Anna plays the flute better than Tom the drums
  - "*What is Tom and?"
  - Hat and coat were lying on the floor
  - That he lied and that she knew it are both obvious
  - Either Tom plays the drums or Anna the flute
  - Tom is tall and Anna short
  - "Tom asked me to leave, and Anna to stay"
