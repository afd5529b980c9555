version: 1
name: Expletive it and there
lexicon: english
source: Original sentences, model-labelled
cases:
  - It is raining
  - There is nothing to eat
  - There were three men waiting outside
  - There remain two questions
  - "Is there any milk left?"
  - There has been an accident
  - It takes an hour to get there
  - sentence: "There {are/*is} many reasons to worry"
    because: agree.match
  - sentence: "There {was/*were} a spider in the bath"
    because: agree.match
  - sentence: "There {have/*has} been several complaints"
    because: agree.match
  - sentence: "{Are/*Is} there any letters for me?"
    because: agree.match
  - sentence: "There is {a/*every} student in the library"
    because: epp.definiteness
  - sentence: "There were {some/*most} guests in the garden"
    because: epp.definiteness
  - sentence: "There are {many/*all} apples in the basket"
    because: epp.definiteness
  - sentence: "There was {no/*each} doctor on the ship"
    because: epp.definiteness
  - sentence: "There were {two/*both} cats on the roof"
    because: epp.definiteness
  - sentence: "Is there {a/*neither} key in the lock?"
    because: epp.definiteness
  - sentence: "Did there {appear/*shout} a stranger?"
    because: select.frame
  - sentence: "There seems {to have been a fire/*a fire to have been}"
    because: epp.associate
  - sentence: "{Someone/*There} bought the house"
    because: move-box.expletive
  - sentence: "{She/*There} enjoys music"
    because: move-box.expletive
  - sentence: "I think *(it) snowed last night"
    because: epp.subject
  - sentence: "He says *(there) will be a storm"
    because: epp.subject
  - sentence: "{It/*There} seems that we are early"
    because: epp.associate
  - sentence: "{It/*There} rained all day"
    because: epp.associate
  - sentence: "{It/*The manager} seems that the shop is closed"
    because: move-box.stranded
  - "There are nurses {available/*tall}"
  - We regard it as likely that she will win
  - They prevented there from being a strike
  - "*There was every day about students"
