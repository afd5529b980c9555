version: 1
name: Optional objects
lexicon: english
source: Original sentences, model-labelled
cases:
  - "We ate (lunch) at noon"
  - "She is reading (a novel)"
  - "He sang (a ballad)"
  - "They won (the match)"
  - "My father cooks (dinner) on Sundays"
  - "The boy is drawing (a horse)"
  - "I forgot (the address)"
  - "She drives (a van)"
  - sentence: "The children are {eating/*devouring}"
    because: select.frame
  - sentence: "He was {writing/*mentioning}"
    because: select.frame
  - sentence: "She has {left/*abandoned}"
    because: select.frame
  - sentence: "They are {hunting/*capturing}"
    because: select.frame
  - sentence: "We were {studying/*discussing}"
    because: select.frame
  - sentence: "The clerk {typed/*contained}"
    because: select.frame
  - sentence: "My brother {smokes/*possesses}"
    because: select.frame
  - sentence: "She {paid/*owned}"
    because: select.frame
  - sentence: "The tourists {watched/*resembled}"
    because: select.frame
  - sentence: "He {understood/*contained}"
    because: select.frame
