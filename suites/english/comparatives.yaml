version: 1
name: Comparatives and superlatives
lexicon: english
source: Original sentences, model-labelled
cases:
  - She earns more money than I do
  - He runs faster than I expected
  - The table is longer than the door is wide
  - "The more you practice, the better you play"
  - This is the most beautiful town in Italy
  - Fewer people came than we had invited
  - The tea is too hot to drink
  - sentence: "Anna is taller {than/*as} her brother"
    because: select.feature
  - sentence: "He is as strong {as/*than} an ox"
    because: select.feature
  - sentence: "This film is more interesting {than/*as} that one"
    because: select.feature
  - sentence: "She is {older/*old/*oldest} than me"
    because: select.feature
  - He is as tall as his father
  - The test was less difficult than we feared
  - sentence: "*The test was less difficult as we feared"
    because: select.feature
    todo: read as an as-clause that modifies the predicate
  - sentence: "He has as many friends {as/*than} she has"
    because: select.feature
  - sentence: "My bag is (*more) heavier than yours"
    because: select.feature
  - sentence: "She is the (*most) fastest runner"
    because: select.feature
  - sentence: "Today is {much/*very} colder than yesterday"
    because: select.feature
  - sentence: "This wine is {better/*gooder} than that one"
    because: morphology.irregular
  - sentence: "It was the {best/*goodest} meal of the trip"
    because: morphology.irregular
  - sentence: "She owns more horses than he owns (*them)"
    because: move-box.stranded
  - sentence: "He owns more books than I {think she/*know a woman who} owns"
    because: island.complex-np
  - sentence: "She hired more cooks than {were/*was} needed"
    because: agree.match
  - He talks faster than I can write it down
  - "The older the wine, the higher the price"
  - It is the best film that I have ever seen
  - He is not so tall as his sister
  - sentence: "He is {older/*more old} than his wife"
    because: morphology.form
  - She was more sad than angry
  - She was so tired she fell asleep
  - She bought more pears than he bought apples
  - He has as much patience as she has courage
  - "*She bought more pears than he bought the apples"
