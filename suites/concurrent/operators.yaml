version: 1
name: Questions and relative clauses
lexicon: english
engine: concurrent
source: Original sentences, model-labelled
cases:
  - sentence: "Which letter did the clerk lose t?"
    relations: ["theta(lose, int_arg_1, letter)"]
  - sentence: "Who t invited the mayor?"
    relations: ["theta(invited, ext_arg, Who)"]
  - sentence: "To whom did Anna send the parcel t?"
    relations: ["theta(send, indirect_arg, whom)"]
  - sentence: "What does Tom say that Anna relies on t?"
    because: bounding.subjacency
    relations: ["theta(relies, indirect_arg, What)"]
  - sentence: "Why did the ship sink?"
    because: trace.variable
  - sentence: "Who did the clerk thank (*the mayor)?"
    because: trace.operator
  - sentence: "What {has Tom/*Tom has} destroyed?"
    because: infl.inversion
  - sentence: "Who did you say (*that) t had won?"
    because: trace.ecp
  - sentence: "*What did you ask who t destroyed t?"
    because: bounding.subjacency
  - sentence: "*What did you meet the man who t destroyed t?"
    because: bounding.subjacency
  - sentence: "*Who did a friend of t thank Anna?"
    because: bounding.subjacency
  - sentence: "*Who did Tom laugh because Anna thanked t?"
    because: bounding.subjacency
  - sentence: "The letter {which/that/∅} the clerk lost t was important"
    relations: ["theta(lost, int_arg_1, letter)", "theta(important, ext_arg, letter)"]
  - sentence: "The women who t {know/*knows} Tom laughed"
    because: infl.agreement
  - sentence: "The pilot {who/*which} we thanked resigned"
    because: theta.selection
  - sentence: "The house that Anna destroyed (*the roof) was old"
    because: trace.operator
  - sentence: The man whose car was stolen t complained
    relations: ["theta(stolen, int_arg_1, car)", "theta(complained, ext_arg, man)"]
