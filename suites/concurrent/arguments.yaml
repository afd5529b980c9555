version: 1
name: Arguments, passives and expletives
lexicon: english
engine: concurrent
source: Original sentences, model-labelled
cases:
  - sentence: The editor praised the novel
    relations: ["theta(praised, ext_arg, editor)", "theta(praised, int_arg_1, novel)"]
  - sentence: "The wolves devoured *(the lamb)"
    because: theta.criterion
  - sentence: "The baby sneezed (*the pepper)"
    because: theta.criterion
  - sentence: The stain vanished
    because: trace.np
    relations: ["theta(vanished, int_arg_1, stain)"]
  - sentence: Susan handed the clerk a letter
    relations: ["theta(handed, int_arg_1, clerk)", "theta(handed, int_arg_2, letter)"]
  - sentence: "They rely {on/*beside} the nurse"
    because: theta.criterion
    relations: ["theta(rely, indirect_arg, nurse)"]
  - sentence: "{She/*Her} thanked the pilot"
    because: case.form
  - sentence: "The sailors {admire/*admires} the captain"
    because: infl.agreement
  - sentence: "The {critic/*table} admires Mary"
    because: theta.selection
  - sentence: The thief has been arrested t by the police
    relations: ["theta(arrested, int_arg_1, thief)"]
  - sentence: "The vase was {stolen/*stole}"
    because: infl.form
  - sentence: "The thief was arrested (*the burglar)"
    because: theta.criterion
  - sentence: "*It was arrested the thief"
    because: case.filter
  - sentence: The children were looked after t
    relations: ["theta(looked, indirect_arg, children)"]
  - sentence: "There {are/*is} three ships in the harbor"
    because: infl.agreement
  - sentence: "There appeared {a/*the} ghost"
    because: theta.definiteness
  - sentence: There were several houses destroyed t
    relations: ["theta(destroyed, int_arg_1, houses)"]
  - sentence: "{Tom/*There} laughed"
    because: theta.expletive
  - sentence: "{It/*Tom} snowed"
    because: theta.criterion
  - sentence: "{It/*Tom} is obvious that the plan failed"
    because: theta.criterion
