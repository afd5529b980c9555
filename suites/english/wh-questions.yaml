version: 1
name: Wh-questions
lexicon: english
source: Original sentences, model-labelled
cases:
  - "Who wrote this poem?"
  - "Who bought what?"
  - "Which book did you say that she recommended?"
  - "What are you looking at?"
  - "How many people do you think will come?"
  - "How did he fix it?"
  - "Whose keys did you find?"
  - sentence: "What {did you buy/*you bought}?"
    because: epp.inversion
  - sentence: "Where {has she/*she has} gone?"
    because: epp.inversion
  - sentence: "Why {are they/*they are} laughing?"
    because: epp.inversion
  - sentence: "When {will the shop/*the shop will} open?"
    because: epp.inversion
  - sentence: "Which film {do you prefer/*you prefer}?"
    because: epp.inversion
  - How old is your son?
  - sentence: "*How old your son is?"
    because: epp.inversion
    todo: read as an exclamative; the question mark is ignored
  - sentence: "What did she wear (*a hat)?"
    because: move-box.stranded
  - sentence: "Who have they insulted (*the plumber)?"
    because: move-box.stranded
  - sentence: "Which car did he crash (*it)?"
    because: move-box.stranded
  - sentence: "Who are you waiting for (*him)?"
    because: move-box.stranded
  - sentence: "What do you think that he stole (*the ring)?"
    because: move-box.stranded
  - sentence: "*Which parcel did the guests arrive?"
    because: move-box.stranded
  - sentence: "Which boys {does/*do} she think are guilty?"
    because: agree.match
  - sentence: "Which girl do they think {likes/*like} him?"
    because: agree.match
  - sentence: "What {has/*have} the cat eaten?"
    because: agree.match
  - "Which prize did which pupil win?"
  - "*Which prize did who win?"
  - sentence: "*Who left why?"
    because: select.feature
  - "Who the hell called?"
  - "*Who spoke to who the hell?"
  - "Where does she come from?"
  - "Of which club is he the treasurer?"
  - "She met who?"
  - sentence: "*She met who."
    because: select.feature
  - sentence: "*What did she bought?"
    because: morphology.form
  - sentence: "*What did you force who to cook?"
    because: island.superiority
  - "Who did you force to cook what?"
  - "What did you force which chef to cook?"
