version: 1
name: Coordination
lexicon: english
source: Original sentences, model-labelled
cases:
  - "She bought bread, cheese and wine"
  - He opened the door and looked outside
  - The room was small but comfortable
  - We looked under the bed and behind the sofa
  - She spoke slowly and clearly
  - I cooked and he washed the dishes
  - You can and should complain
  - He is a teacher and proud of it
  - sentence: Tom caught and Mary cooked the fish
  - I gave Anna a book and Peter a pen
  - The old men and women danced
  - She said that she was tired and that she wanted to leave
  - sentence: "Tom and Mary {are/*is} married"
    because: agree.match
  - sentence: "The cat and the dog {sleep/*sleeps} together"
    because: agree.match
  - sentence: "She sings and {dances/*dance}"
    because: agree.match
  - sentence: "They work hard and {earn/*earns} little"
    because: agree.match
  - sentence: "Either the cook or the waiter {is/*am} lying"
    because: agree.match
  - sentence: "Both Anna {and/*or} Peter passed"
    because: select.feature
  - sentence: "He will either resign {or/*but} retire"
    because: select.feature
  - sentence: "She neither smokes {nor/*and} drinks"
    because: select.feature
  - "I invited Tom and *(Mary)"
  - Apples and pears grow here
  - sentence: "*And apples pears grow here"
    because: select.category
    todo: the blame reads "and" as a sentence opener
  - "She sang a song and {a hymn/*beautiful}"
  - "He bought a shirt and (*but) a tie"
  - sentence: "She will wash and {eat/*eaten} the grapes"
    because: morphology.form
  - sentence: "He wants to sit and {listen/*listening}"
    because: morphology.form
  - Tom ordered soup and Mary salad
  - Anna went to Paris and Peter to London
  - "Tom ordered soup {and/*because} Mary salad"
  - "*The boy likes films and are ten years old."
  - "*Both Tom, Anna, and Peter left"
