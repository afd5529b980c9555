version: 1
name: Pied-piping and stranding
lexicon: english
source: Original sentences, model-labelled
cases:
  - "Which drawer did you put it in?"
  - "In which drawer did you put it?"
  - I wonder with whom she danced
  - The friend on whose advice I relied was wrong
  - She needs a shelf on which to put her books
  - sentence: "*To whom did you speak to?"
    because: move-box.stranded
    todo: the blame reads the second "to" as an infinitive with an elided verb phrase
  - To whom did you speak?
  - sentence: "On which chair was he sitting (*on)?"
    because: move-box.stranded
  - sentence: "*The man with whom she works with is rude"
    because: move-box.stranded
    todo: the first "with" is read as taking a wh-clause
  - The man with whom she works is rude
  - sentence: "*To whom did she admire the painting?"
    because: move-box.stranded
  - The knife with which he cut it is sharp
  - sentence: "*The knife with that he cut it is sharp"
    because: select.category
    todo: misread with "with that" fronted in a bare relative and "cut" as a double-object verb
  - The city in which I grew up has changed
  - sentence: "*The city in I grew up has changed"
    because: select.category
    todo: the blame reads "in I" as a fronted PP
  - sentence: "{On/*At} whom can we depend?"
    because: select.frame
  - sentence: "The rule to which he {referred/*disobeyed} is obsolete"
    because: select.frame
  - "For whom did you vote?"
  - The book, the cover of which was torn, lay on the table
  - "The house, the roof of {which/*that} she repaired, is old"
  - sentence: "*In what room John swam?"
    because: epp.inversion
  - "Portraits of whom did she sell?"
