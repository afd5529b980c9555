version: 1
name: Causative and other alternations
lexicon: english
source: Original sentences, model-labelled
cases:
  - "{The boy broke the window/The window broke}"
  - "{She opened the door/The door opened}"
  - "{They sank the ship/The ship sank}"
  - "{He boiled the water/The water boiled}"
  - "{The frost froze the pipes/The pipes froze}"
  - "They loaded {hay onto the wagon/the wagon with hay}"
  - "She sprayed {paint on the wall/the wall with paint}"
  - This bread cuts easily
  - "He kicked (at) the door"
  - "{Tom met Mary/Tom and Mary met}"
  - sentence: "The clown {amused/*laughed} the children"
    because: select.frame
  - sentence: "The soldier {raised/*rose} the flag"
    because: select.frame
  - sentence: "The hunter {killed/*died} the deer"
    because: select.frame
  - sentence: "The thief {revealed/*appeared} the jewels"
    because: select.frame
  - sentence: "The driver {caused/*happened} the accident"
    because: select.frame
  - sentence: "The stranger {approached/*came} me"
    because: select.frame
  - sentence: "The city {collapsed/*destroyed}"
    because: select.frame
  - sentence: "The package {arrived/*brought}"
    because: select.frame
  - sentence: "The statue {cracked/*admired}"
    because: select.frame
  - She poured water into the glass
  - sentence: "*She poured the glass with water"
    because: select.frame
    todo: the PP is read as a modifier of "glass"
  - sentence: "He filled {the bucket with sand/*sand into the bucket}"
    because: select.frame
  - sentence: "They covered {the table with a cloth/*a cloth onto the table}"
    because: select.frame
  - sentence: "Down the slope tumbled {a barrel/*it}"
    because: select.feature
  - sentence: "Into the hall came {the mayor/*she}"
    because: select.feature
  - She poured a drink
  - sentence: "She poured {the cream/*the saucer}"
    because: select.frame
  - The keeper fell deliberately
  - What did she fold you
  - She folded the tailor a paper crane
  - "*What did she fold the tailor"
  - Who did they make captain
  - "*What did the mayor make the promise"
  - sentence: "She {painted/*broke} the jug yellow"
    because: select.frame
  - Which dog did you walk through the park
  - "*What did the tourists walk through the museum"
  - "*Who did she work with the man that we hired last year"
