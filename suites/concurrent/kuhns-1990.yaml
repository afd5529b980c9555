version: 1
name: The examples of Kuhns 1990
lexicon: english
engine: concurrent
source: Kuhns 1990
cases:
  - sentence: John was persuaded to leave
    source: Kuhns 1990 (6), with the relations of (7)
    because: [trace.np, control.object]
    relations:
      - cp(emp, cp, 1)
      - ext_arg(john, x_bar(n1,v0), 2)
      - infl(was, infl, 3)
      - predicate(persuaded, x_bar(n0,v1), 4)
      - int_arg_1(trace, x_bar(n1,v0), 2)
      - int_arg_2(cp_1, cp, 5)
      - cp_1(emp, cp, 5)
      - ext_arg(pro, x_bar(n1,v0), 2)
      - infl(to, infl, 6)
      - predicate(leave, x_bar(n0,v1), 7)
  # The paper has no other sentence. These are original, for the entries of its (3).
  - sentence: The {men/*mans} arrived
    source: Kuhns 1990 (3a), a noun with its own plural
    because: project.irregular
  - sentence: The man puts the book *(on the table)
    source: Kuhns 1990 (3b), a grid with an internal argument and a locative PP
    because: theta.criterion
    relations:
      - theta(puts, int_arg_1, book)
      - theta(puts, indirect_arg, table)
  - sentence: The men plan to leave
    source: Kuhns 1990 (3c), as a verb of subject control
    because: control.subject
    relations:
      - predicate(plan, x_bar(n0,v1), 5)
      - theta(leave, ext_arg, men)
  - sentence: The plan failed
    source: Kuhns 1990 (3c), as a noun
    relations:
      - ext_arg(plan, x_bar(n1,v0), 2)
