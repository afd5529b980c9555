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
  - sentence: "To whom did you speak (*to)?"
    because: move-box.stranded
  - sentence: "On which chair was he sitting (*on)?"
    because: move-box.stranded
  - sentence: "The man with whom she works (*with) is rude"
    because: move-box.stranded
  - sentence: "*To whom did she admire the painting?"
    because: move-box.stranded
  - sentence: "The knife with {which/*that} he cut it is sharp"
    because: select.category
  - sentence: "The city in *(which) I grew up has changed"
    because: select.category
  - sentence: "{On/*At} whom can we depend?"
    because: select.frame
  - sentence: "The rule to which he {referred/*disobeyed} is obsolete"
    because: select.frame
  - "For whom did you vote?"
