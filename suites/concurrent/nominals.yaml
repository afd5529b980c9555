version: 1
name: Possessives, modifiers and binding
lexicon: english
engine: concurrent
source: Original sentences, model-labelled
cases:
  - sentence: The teacher's daughter's dog barked
    relations: ["possessor(teacher, x_bar(n1,v0), 4)", "ext_arg(dog, x_bar(n1,v0), 2)"]
  - sentence: "The boys' mother {is/*are} a pilot"
    because: infl.agreement
  - sentence: "{Our/*We} garden is large"
  - sentence: The very tall woman in the garden quietly closed the heavy door
    relations: ["theta(closed, ext_arg, woman)", "theta(closed, int_arg_1, door)"]
  - sentence: The very tall woman laughed
    relations: ["specifier(very, adv, 4)"]
  - sentence: "Tom {often reads/*reads often} novels"
    because: theta.criterion
  - sentence: "{These/*This} old houses collapsed during the storm"
    because: project.concord
  - sentence: "The queen blamed {herself/*himself}"
    because: binding.principle-a
    relations: ["binds(queen, herself)"]
  - sentence: "Tom's sister admires {herself/*himself}"
    because: binding.principle-a
  - sentence: Tom thought that Bill hurt himself
    relations: ["binds(Bill, himself)"]
  - sentence: "*Tom_i thought that Bill_j hurt himself_i"
    because: binding.principle-a
  - sentence: "The boys believe {themselves to be/*that themselves are} clever"
    because: binding.principle-a
  - sentence: "Anna persuaded Peter to defend {himself/*herself}"
    because: binding.principle-a
  - sentence: "Peter_i blamed him_{j/*i}"
    because: binding.principle-b
  - sentence: "Peter_i expects him_{j/*i} to win"
    because: binding.principle-b
  - sentence: Peter_i said that Anna blamed him_i
    relations: ["ext_arg(Peter, x_bar(n1,v0), 2)", "int_arg_1(him, x_bar(n1,v0), 2)"]
  - sentence: "She_{j/*i} said that we thanked Anna_i"
    because: binding.principle-c
  - sentence: "Who_i did he_{j/*i} thank t_i?"
    because: binding.principle-c
  - Her_i brother thanked Anna_i
