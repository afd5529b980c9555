version: 1
name: Raising
lexicon: core
source: Original sentences, model-labelled
cases:
  - sentence: John seems to like Mary
    tree: "[T t(John) ...]"
    features:
      John: {case: nom}
      Mary: {case: acc}
  - sentence: They are likely to arrive
    features:
      They: {case: nom}
      T: {per: 3, num: pl}
  - sentence: The ice seems to be likely to melt
    features:
      ice: {case: nom}
  - Mary is supposed to swim
  - sentence: Several books seem to be expected to arrive
    features:
      books: {case: nom}
      T: {num: pl}
  - A prize is likely to be given to Bill
  - sentence: It seems that John likes Mary
    features:
      John: {case: nom}
  - It is likely that they swam
  - sentence: "{He/*Him} seems to swim"
    because: agree.case
  - sentence: "{They/*Them} are likely to see Bill"
    because: agree.case
  - sentence: "Mary seems to like {him/*he}"
    because: agree.case
  - sentence: "The men {are/*is} likely to swim"
    because: agree.match
  - sentence: "The ice {seems/*seem} to melt"
    because: agree.match
  - sentence: "We {are/*is} supposed to arrive"
    because: agree.match
  - sentence: "The prize {is/*are} likely to be awarded"
    because: agree.match
  - sentence: "*John seems Bill to like"
    because: move-box.nest
  - sentence: "*Mary is likely John to see"
    because: move-box.nest
  - sentence: "John seems {to see/*sees} Mary"
    because: agree.value
