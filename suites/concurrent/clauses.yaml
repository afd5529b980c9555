version: 1
name: Raising, ECM, control and finite complements
lexicon: english
engine: concurrent
source: Original sentences, model-labelled
cases:
  - sentence: The guests appear t to enjoy the music
    relations: ["theta(enjoy, ext_arg, guests)"]
  - sentence: The bridge is certain t to have been repaired t
    relations: ["theta(repaired, int_arg_1, bridge)"]
  - sentence: "There {tend/*tends} to be problems"
    because: infl.agreement
  - sentence: "*It appears the guests to enjoy the music"
    because: case.filter
  - sentence: "*The guests appear that they enjoy the music"
    because: theta.criterion
  - sentence: "The jury believes {him/*he} to be innocent"
    because: case.form
    relations: ["theta(innocent, ext_arg, him)"]
  - sentence: The king is known t to hate music
    relations: ["theta(hate, ext_arg, king)"]
  - sentence: "We {expected/*persuaded} there to be a riot"
    because: theta.expletive
  - sentence: The soldiers refused to surrender
    because: control.subject
    relations: ["theta(surrender, ext_arg, soldiers)"]
  - sentence: Anna promised Peter to apologize
    relations: ["theta(apologize, ext_arg, Anna)"]
  - sentence: Anna urged Peter to apologize
    because: control.object
    relations: ["theta(apologize, ext_arg, Peter)"]
  - sentence: Peter was forced t to try to be elected t
    relations: ["theta(try, ext_arg, Peter)", "theta(elected, int_arg_1, Peter)"]
  - sentence: "Tom tried (*Bill) to swim"
  - sentence: "*Tom hoped Bill to swim"
    because: case.filter
  - sentence: "{Tom/*There} hopes to be a doctor"
    because: theta.expletive
  - sentence: It is important to sleep
    because: control.arbitrary
  - sentence: We arranged for the children to sing
    relations: ["theta(sing, ext_arg, children)"]
  - sentence: "The mayor said (that) the river had frozen"
    relations: ["theta(said, ext_arg, mayor)"]
  - sentence: "Susan told the boys that {they/*them} had won"
    because: case.form
  - sentence: "The mayor {denied/*devoured} that the river had frozen"
    because: theta.criterion
  - sentence: I wonder whether the train has arrived
