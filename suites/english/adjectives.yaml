version: 1
name: Adjectives
lexicon: english
source: Original sentences, model-labelled
cases:
  - She wore a beautiful long red dress
  - The soup tastes delicious
  - We need someone reliable
  - A man proud of his work rarely hurries
  - sentence: "They bought {an old house/*a house old}"
    because: select.category
  - sentence: "He told a {strange/*strangely} story"
    because: select.category
  - sentence: "The children seem {happy/*happily}"
    because: select.category
  - sentence: "She is a {very/*much} careful driver"
    because: select.category
  - sentence: "I want {something cold/*cold something}"
    because: select.category
  - sentence: "The {sleeping/*asleep} baby smiled"
    because: select.category
  - sentence: "The room is {big enough/*enough big}"
    because: select.category
  - sentence: "It was {an extremely hot/*a hot extremely} day"
    because: select.category
  - sentence: "He is a proud (*of his son) father"
    because: select.category
  - sentence: "She is fond {of/*at} cats"
    because: select.frame
  - sentence: "He is afraid {of/*on} spiders"
    because: select.frame
  - sentence: "We are {aware/*tall} that the shop is closed"
    because: select.frame
  - sentence: "They are interested {in/*of} music"
    because: select.frame
  - sentence: "Laura is {eager/*fond} to help"
    because: select.frame
  - sentence: "The boy is capable {of swimming/*to swim}"
    because: select.frame
