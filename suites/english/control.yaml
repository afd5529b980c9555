version: 1
name: Control
lexicon: english
source: Original sentences, model-labelled
cases:
  - She tried to open the jar
  - He promised me to be careful
  - sentence: We persuaded her to run for mayor
  - They were told to wait
  - I want to be chosen
  - sentence: To err is human
    todo: '"human" is read as a count noun, which needs a determiner'
  - She asked him what to do
  - He is reluctant to complain
  - sentence: "He attempted (*his son) to win"
    because: select.frame
  - sentence: "They {hope/*enjoy} to travel"
    because: select.frame
  - sentence: "We {forced/*insisted} him to resign"
    because: select.frame
  - sentence: "I {urged/*suggested} her to apply"
    because: select.frame
  - He refused to pay
  - She decided to resign
  - sentence: "*She decided resign"
    because: select.frame
    todo: the blame reads "resign" as a finite clause with no subject
  - sentence: "They {ordered/*demanded} us to stop"
    because: select.frame
  - sentence: "There {seems/*tries} to be a problem"
    because: move-box.expletive
  - sentence: "There is {likely/*eager} to be a strike"
    because: move-box.expletive
  - sentence: "We {expected/*persuaded} there to be a doctor on board"
    because: move-box.expletive
  - sentence: "There {happened/*hoped} to be a taxi outside"
    because: move-box.expletive
  - sentence: "They {believe/*convinced} there to be a solution"
    because: move-box.expletive
  - sentence: "She persuaded him to defend {himself/*herself}"
    because: binding.condition-a
  - sentence: "He promised her to behave {himself/*herself}"
    because: binding.condition-a
  - sentence: "They tried to free {themselves/*himself}"
    because: binding.condition-a
  - sentence: "I intend to {write/*wrote/*writing} a book"
    because: morphology.form
  - sentence: "We advised {them/*they} to hurry"
    because: agree.case
