version: 1
name: Reduced and free relatives
lexicon: english
source: Original sentences, model-labelled
cases:
  - The girl sitting by the window is my niece
  - The goods seized at the border were destroyed
  - Anyone wanting a ticket should wait here
  - Whoever broke the vase must pay
  - Take whatever you need
  - She lives where the river meets the sea
  - sentence: "The letter {written/*wrote} by the mayor was published"
    because: morphology.form
  - sentence: "The money {stolen/*stole} from the bank was never found"
    because: morphology.form
  - sentence: "The man {driving/*drives} the truck was drunk"
    because: morphology.form
  - sentence: "The songs {sung/*sang} at the wedding were lovely"
    because: morphology.form
  - sentence: "The children playing outside {are/*is} cold"
    because: agree.match
  - sentence: "The picture painted by the twins {is/*are} lovely"
    because: agree.match
  - sentence: "Whoever {wants/*want} a ticket can have one"
    because: agree.match
  - sentence: "What she said {was/*am} true"
    because: agree.match
  - sentence: "I like what she wore (*the hat)"
    because: move-box.stranded
  - sentence: "*He believes whatever you tell him it"
    because: move-box.stranded
    todo: the blame reads "it" as the predicate of a small clause
  - He believes whatever you tell him
  - sentence: "*What that he wrote surprised us"
    because: select.category
    todo: the blame reads the that-clause as a result clause
  - What he wrote surprised us
