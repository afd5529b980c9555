version: 1
name: Adjectives
lexicon: english
source: Original sentences, model-labelled
cases:
  - She wore a beautiful long red dress
  - The soup tastes delicious
  - We need someone reliable
  - A man proud of his work rarely hurries
  - They bought an old house
  - sentence: "*They bought a house old"
    because: select.category
    todo: the blame reads the adjective as a second complement of the verb
  - "He told a {strange/*strangely} story"
  - sentence: "The children seem {happy/*happily}"
    because: select.frame
  - sentence: "She is a {very/*much} careful driver"
    because: select.feature
  - I want something cold
  - sentence: "*I want cold something"
    because: select.category
    todo: the blame reads the adjective as in "so cold a day"
  - "The {sleeping/*asleep} baby smiled"
  - The room is big enough
  - sentence: "*The room is enough big"
    because: select.category
    todo: the blame reads "enough" as a nominal that strands the subject
  - "It was {an extremely hot/*a hot extremely} day"
  - "He is a proud (*of his son) father"
  - She is fond of cats
  - sentence: "*She is fond at cats"
    because: select.frame
    todo: waiving select.frame gives an adjective no other frame, so no rule is blamed
  - He is afraid of spiders
  - sentence: "*He is afraid on spiders"
    because: select.frame
    todo: any place PP may modify a predicate
  - We are aware that the shop is closed
  - sentence: "*We are tall that the shop is closed"
    because: select.frame
  - sentence: "They are interested {in/*of} music"
    because: select.frame
  - Laura is eager to help
  - sentence: "*Laura is fond to help"
    because: select.frame
    todo: waiving select.frame gives an adjective no other frame, so no rule is blamed
  - The boy is capable of swimming
  - sentence: "*The boy is capable to swim"
    because: select.frame
  - sentence: "She wore a {long red/*red long} scarf"
    because: select.feature
  - sentence: "She is being {rude/*tall}"
    because: select.feature
  - sentence: "He is being a {fool/*plumber}"
    because: select.feature
  - She is fiercely proud
