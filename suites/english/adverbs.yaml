version: 1
name: Adverb placement
lexicon: english
source: Original sentences, model-labelled
cases:
  - "Fortunately, nobody was hurt"
  - She has probably already left
  - He quietly closed the door
  - They will arrive tomorrow
  - We often go there on Sundays
  - She is always cheerful
  - The work was carefully checked
  - "She {often reads/*reads often} novels"
  - "He {speaks French fluently/*speaks fluently French}"
  - "They {never eat/*eat never} meat"
  - sentence: "I {almost dropped/*dropped almost} it"
    because: select.feature
  - "The choir {beautifully/*beautiful} performed the hymn"
  - "She {carefully/*careful} folded the letter"
  - "He drives {very slowly/*slowly very}"
  - We saw him yesterday
  - sentence: "*We saw yesterday him"
    because: select.category
    todo: the blame reads "yesterday him" as a small clause
  - "The {probable/*probably} winner is Tom"
  - "I (*very) like this song"
  - "She put {it gently/*gently it} on the shelf"
  - The crew sank the ship deliberately
  - sentence: "*The ship sank deliberately"
    because: select.animacy
  - sentence: "He {speaks Greek fluently/*fluently speaks Greek}"
    because: select.feature
