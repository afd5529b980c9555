version: 1
name: Subcategorisation
lexicon: english
source: Original sentences, model-labelled
cases:
  - sentence: "The lion devoured *(the meat)"
    because: select.frame
  - sentence: "She put the vase *(on the table)"
    because: select.frame
  - sentence: "He resembles *(his father)"
    because: select.frame
  - sentence: "The baby slept (*the blanket)"
    because: select.frame
  - sentence: "My aunt sneezed (*the pepper)"
    because: select.frame
  - sentence: "The guests arrived (*the hotel)"
    because: select.frame
  - sentence: "The accident occurred (*the driver)"
    because: select.frame
  - sentence: "We rely {on/*at} your help"
    because: select.frame
  - sentence: "She listened *(to) the radio"
    because: select.frame
  - sentence: "They discussed (*about) the plan"
    because: select.frame
  - sentence: "He looked {at/*of} the ceiling"
    because: select.frame
  - This coat belongs to me
  - sentence: "*This coat belongs at me"
    because: select.frame
  - sentence: "The team consists {of/*to} five players"
    because: select.frame
  - I told him that the shop was closed
  - sentence: "*I told that the shop was closed"
    because: select.frame
  - sentence: "She said (*me) that she was busy"
    because: select.frame
  - sentence: "He explained {the rule to me/*me the rule}"
    because: select.frame
  - They accused him of theft
  - sentence: "*They accused him with theft"
    because: select.frame
    todo: '"accuse" needs no of-phrase, and the PP is read as an adjunct'
  - sentence: "The noise prevented me {from sleeping/*to sleep}"
    because: select.frame
  - sentence: "We {hope/*want} that you will come"
    because: select.frame
  - sentence: "She {wants/*denies} to be a pilot"
    because: select.frame
  - sentence: "He suggested {leaving/*to leave} early"
    because: select.frame
  - The soup smells wonderful
  - sentence: "*The soup contains wonderful"
    because: select.frame
  - sentence: "She became *(a surgeon)"
    because: select.frame
  - sentence: "They provided us {with/*of} blankets"
    because: select.frame
  - sentence: "I congratulated her {on/*to} her success"
    because: select.frame
  - sentence: "The committee lacks *(money)"
    because: select.frame
  - sentence: "An hour elapsed (*the meeting)"
    because: select.frame
  - sentence: "The farm {belongs to my aunt/*is belonged to}"
    because: select.frame
  - There flew into the barn a swallow
  - In the corner hummed an old fridge
  - sentence: "Into the barn flew {a swallow/*it}"
    because: select.feature
  - What do you make of the verdict?
  - The soup tastes odd to me
  - sentence: "The baby fell {asleep/*happy}"
    because: select.frame
  - The guard is wide awake
  - "The door is pale {green/*heavy}"
  - Her glance at the waiter was sharp
  - The coach stressed to us that speed matters
  - He gave a belly laugh
  - sentence: "They said the guard {laughs/*laugh}"
    because: agree.match
  - The waiter seemed very flustered
  - It is galling that they won
  - The critic praised the play yesterday
  - "*The critic praised yesterday"
  - The answer itself is short
