version: 1
name: Decisions that wait for later words
lexicon: english
engine: concurrent
source: Original sentences, model-labelled
cases:
  - sentence: "Who do you expect to thank?"
    note: The empty subject is PRO, because the operator is needed below.
    relations: ["theta(thank, ext_arg, you)", "theta(thank, int_arg_1, Who)"]
  - sentence: "Who do you expect to thank Anna?"
    note: Here it is the variable.
    relations: ["theta(thank, ext_arg, Who)"]
  - sentence: "What did Tom eat?"
    relations: ["theta(eat, int_arg_1, What)"]
  - sentence: "What did Tom eat with?"
    relations: ["complement(variable, x_bar(n1,v0), 2)"]
  - sentence: "Who has a car?"
    relations: ["theta(has, ext_arg, Who)", "theta(has, int_arg_1, car)"]
  - sentence: "Who has a car hit?"
    relations: ["theta(hit, ext_arg, car)", "theta(hit, int_arg_1, Who)"]
  - sentence: The claim that Tom apologized is false
    relations: ["theta(apologized, ext_arg, Tom)"]
  - sentence: The claim that Tom made is false
    because: trace.relative
    relations: ["theta(made, int_arg_1, claim)"]
  - sentence: We told the man that Anna had resigned
    relations: ["int_arg_2(cp_1, cp, 7)"]
  - sentence: We told the man that Anna admires that Tom had resigned
    relations: ["theta(admires, int_arg_1, man)"]
  - sentence: The dog that the man hit is old
    relations: ["theta(hit, int_arg_1, dog)"]
  - sentence: The train is due to leave
  - sentence: The school bus stops
    relations: ["predicate(stops, x_bar(n0,v1), 6)"]
