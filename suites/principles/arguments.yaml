version: 1
name: Arguments and Case
lexicon: english
engine: principles
source: Original sentences, model-labelled
cases:
  - sentence: The doctor admired the painting
    relations: ["theta(admired, doctor)", "theta(admired, painting)"]
    features:
      doctor: {case: nom}
      painting: {case: acc}
  - sentence: "{She/*Her} praised {them/*they}"
    because: gb.case-filter
  - sentence: "The lawyer devoured *(the cake)"
    because: gb.theta
  - sentence: "The children {laugh/*laughs}"
    because: gb.agreement
  - sentence: "The baby {slept/*sleeped}"
    because: gb.morphology
  - sentence: The ship vanished
    tree: "[VP vanish t(ship)]"
  - sentence: "The guests arrived (*the hotel)"
    because: gb.theta
  - sentence: "The {teacher/*table} admires Susan"
    because: gb.selection
  - sentence: Susan handed the boy an apple
    features:
      apple: {case: acc}
  - sentence: The thief was arrested by the police
    tree: "[VP arrested t(thief)]"
  - sentence: "The letter has been {written/*wrote}"
    because: gb.morphology
  - sentence: "*There was destroyed the bridge"
    because: gb.expletive
  - sentence: "*It was destroyed a bridge"
    because: gb.case-filter
  - sentence: The doctor was relied on
    tree: "[PP on t(doctor)]"
  - sentence: "Susan {said/knows/regrets} that the shop had closed"
  - sentence: "Tom believes {she/*her} is honest"
    because: gb.case-filter
  - sentence: "There {remain/*remains} several problems"
    because: gb.agreement
  - sentence: "There appeared {a/*the} ghost"
    because: gb.expletive
  - sentence: "{It/*There} is obvious that Tom lied"
    because: gb.expletive
  - sentence: It is raining
    because: gb.expletive
  - sentence: That Tom lied is obvious
    todo: the X-bar rules have no clause in subject position
