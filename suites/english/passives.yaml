version: 1
name: Passives and pseudo-passives
lexicon: english
source: Original sentences, model-labelled
cases:
  - The bridge was built by the Romans
  - He got arrested last night
  - The suspect is believed to have fled
  - It was decided that we should wait
  - This bed has been slept in
  - The children were looked after by a neighbor
  - Her advice can be relied on
  - She was taken advantage of
  - sentence: "The window was {broken/*broke/*break} by a stone"
    because: morphology.form
  - sentence: "The song was {sung/*sang} by a child"
    because: morphology.form
  - sentence: "The cake has been {eaten/*ate}"
    because: morphology.form
  - sentence: "The thief will be {caught/*catch}"
    because: morphology.form
  - sentence: "The letter was signed (*the contract) by the mayor"
    because: move-box.stranded
  - sentence: "The deer was killed (*it)"
    because: move-box.stranded
  - sentence: "*The plan was objected to it"
    because: move-box.stranded
    todo: the blame falls on the frame of the verb, and misses the stranded subject
  - The plan was objected to
  - sentence: "*The nurse was relied on her"
    because: move-box.stranded
    todo: the blame falls on the frame of the verb, and misses the stranded subject
  - The nurse was relied on
  - sentence: "The passengers were {rescued/*arrived} by the crew"
    because: select.frame
  - sentence: "The accident was {witnessed/*happened} by a tourist"
    because: select.frame
  - sentence: "The rabbit was {hidden/*disappeared} by the magician"
    because: select.frame
  - sentence: "The speaker was laughed *(at) by the crowd"
    because: select.frame
  - sentence: "The old man was {buried/*died}"
    because: select.frame
  - sentence: "A solution was {found/*existed}"
    because: select.frame
  - sentence: "{He/*Him} was bitten by a snake"
    because: agree.case
  - sentence: "The fence was painted by {them/*they}"
    because: agree.case
  - sentence: "The results {were/*was} announced"
    because: agree.match
  - "The barn {was burned/*collapsed} to collect the money"
  - "The thief was caught {by/*from} the guard"
  - The prize was given by the queen to a poet
