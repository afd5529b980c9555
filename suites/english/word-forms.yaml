version: 1
name: Irregular and wrong forms
lexicon: english
source: Original sentences, model-labelled
cases:
  - sentence: "She {went/*goed} to the market"
    because: morphology.irregular
  - sentence: "He {bought/*buyed} a newspaper"
    because: morphology.irregular
  - sentence: "We {ate/*eated} too much"
    because: morphology.irregular
  - sentence: "They {ran/*runned} home"
    because: morphology.irregular
  - sentence: "I {taught/*teached} mathematics"
    because: morphology.irregular
  - sentence: "The boy {caught/*catched} a fish"
    because: morphology.irregular
  - sentence: "She has {written/*writed} a poem"
    because: morphology.irregular
  - sentence: "He {slept/*sleeped} badly"
    because: morphology.irregular
  - sentence: "The wind {blew/*blowed} all night"
    because: morphology.irregular
  - sentence: "Someone has {stolen/*stealed} my bag"
    because: morphology.irregular
  - sentence: "She {brought/*bringed} flowers"
    because: morphology.irregular
  - sentence: "He {drank/*drinked} the juice"
    because: morphology.irregular
  - sentence: "The {children/*childs} are playing"
    because: morphology.irregular
  - sentence: "My {feet/*foots} are cold"
    because: morphology.irregular
  - sentence: "Three {women/*womans} spoke"
    because: morphology.irregular
  - sentence: "The dentist pulled two {teeth/*tooths}"
    because: morphology.irregular
  - sentence: "We counted the {sheep/*sheeps}"
    because: morphology.irregular
  - sentence: "He has {gone/*went} abroad"
    because: morphology.form
  - sentence: "She {took/*taken} the last seat"
    because: morphology.form
  - sentence: "They have {begun/*began} the work"
    because: morphology.form
  - sentence: "The lake has {frozen/*froze}"
    because: morphology.form
  - sentence: "I {knew/*known} the answer"
    because: morphology.form
  - sentence: "The bird {flew/*flown} away"
    because: morphology.form
  - sentence: "We had {forgotten/*forget} the tickets"
    because: morphology.form
  - sentence: "The price has {risen/*rise}"
    because: morphology.form
  - sentence: "She {chose/*chosen} the blue one"
    because: morphology.form
  - sentence: "They built a {higher/*more high} wall"
    because: morphology.form
  - "The cook will {stay/*stays}"
  - sentence: "Did you {see/*saw} the parade?"
    because: morphology.form
  - The carpenter sawed the plank
  - "She did not {find/*found} her gloves"
  - They hope to found a college
