version: 1
name: Tough movement
lexicon: english
source: Original sentences, model-labelled
cases:
  - This book is easy to read
  - Her handwriting is hard for me to decipher
  - He is impossible to work with
  - That habit is difficult to persuade people to abandon
  - It is easy to please Tom
  - She is a pleasure to teach
  - The box is too heavy to lift
  - sentence: "The puzzle is hard to solve (*it)"
    because: move-box.stranded
  - sentence: "My boss is difficult to talk to (*him)"
    because: move-box.stranded
  - sentence: "These shoes are easy to clean (*the boots)"
    because: move-box.stranded
  - sentence: "The lecture was tough to follow (*the argument)"
    because: move-box.stranded
  - sentence: "*The baby is easy to sleep"
    because: move-box.stranded
  - Tom is easy to rely on
  - sentence: "*Tom is likely to rely on"
    because: select.frame
    todo: waiving select.frame gives an adjective no other frame, so no rule is blamed
  - The noise is hard to put up with
  - sentence: "*The noise is certain to put up with"
    because: select.frame
  - sentence: "These stains {are/*is} hard to remove"
    because: agree.match
  - sentence: "{He/*Him} is easy to fool"
    because: agree.case
  - sentence: "The song is hard for {us/*we} to sing"
    because: agree.case
  - sentence: "*This car is hard to find a mechanic who can repair t"
    because: island.complex-np
  - sentence: "{It/*There} is hard to please everyone"
    because: epp.associate
  - Tom is easy to persuade to help
  - This tin is easy to hammer flat
  - "{It/*Tom} is illegal to park here"
