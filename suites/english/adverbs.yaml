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
  - sentence: "She {often reads/*reads often} novels"
    because: select.category
  - sentence: "He {speaks French fluently/*speaks fluently French}"
    because: select.category
  - sentence: "They {never eat/*eat never} meat"
    because: select.category
  - sentence: "I {almost dropped/*dropped almost} it"
    because: select.category
  - sentence: "The choir {beautifully/*beautiful} performed the hymn"
    because: select.category
  - sentence: "She {carefully/*careful} folded the letter"
    because: select.category
  - sentence: "He drives {very slowly/*slowly very}"
    because: select.category
  - sentence: "We {saw him yesterday/*saw yesterday him}"
    because: select.category
  - sentence: "The {probable/*probably} winner is Tom"
    because: select.category
  - sentence: "I (*very) like this song"
    because: select.category
  - sentence: "She put {it gently/*gently it} on the shelf"
    because: select.category
