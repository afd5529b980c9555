version: 1
name: Auxiliaries and their order
lexicon: english
source: Original sentences, model-labelled
cases:
  - The bridge might have been being repaired
  - She will have been working for ten hours
  - The parcel has been delivered
  - sentence: "She has {eaten/*ate/*eat} the cake"
    because: morphology.form
  - sentence: "They are {sitting/*sit/*sits} outside"
    because: morphology.form
  - sentence: "He had {gone/*went} home"
    because: morphology.form
  - sentence: "We have {been/*being/*be} waiting"
    because: morphology.form
  - sentence: "The thief was being {followed/*follow}"
    because: morphology.form
  - sentence: "It must have {happened/*happen/*happens}"
    because: morphology.form
  - sentence: "She will be {singing/*sings/*sang} tonight"
    because: morphology.form
  - sentence: "The roof should {have/*has/*had} been mended"
    because: morphology.form
  - sentence: "I have {written/*wrote} to the bank"
    because: morphology.form
  - sentence: "He could {be/*been} sleeping"
    because: morphology.form
  - "They {may have/*have may} forgotten"
  - "They {will be/*be will} leaving soon"
  - He has been sleeping
  - sentence: "*He is having sleeping"
    because: select.category
    todo: the blame reads "sleeping" as a noun
  - "The letter {has been/*been has} sent"
