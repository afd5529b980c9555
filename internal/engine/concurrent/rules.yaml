# The concurrent engine's rules, by module. Numbers in parentheses are those of
# Kuhns 1990.
- id: binding.principle-a
  statement: An anaphor takes the index of an argument that c-commands it in its governing category.
  source: Kuhns 1990 (5); Chomsky 1981
  example: "*John's mother likes himself"
  lexicon: english
- id: binding.principle-b
  statement: A pronominal is free in its governing category.
  source: Kuhns 1990 (5); Chomsky 1981
  example: "*John_i likes him_i"
  lexicon: english
- id: binding.principle-c
  statement: An R-expression is free, and a variable is free within the scope of its operator.
  source: Kuhns 1990 (5); Chomsky 1981
  example: "*He_i thinks that Mary likes John_i"
  lexicon: english
- id: bounding.subjacency
  statement: No step from a variable to its operator crosses two bounding nodes, S and NP.
  source: Kuhns 1990; Chomsky 1981
  example: "*What does John wonder who bought t?"
  lexicon: english
- id: control.object
  statement: PRO takes the index of the object that the grid names as its controller.
  source: Kuhns 1990 (4b), (7)
  example: John was persuaded to leave
  lexicon: english
- id: control.subject
  statement: With no such object, PRO takes the index of the subject, if that has a role in its clause.
  source: Kuhns 1990 (3c), (4b)
  example: John expects to see Mary
- id: control.arbitrary
  statement: Any other PRO has an index of its own.
  source: Chomsky 1981
  example: It is important to leave
  lexicon: english
- id: trace.np
  statement: A predicate with no external role has a trace in its first Caseless position, bound by the subject.
  source: Kuhns 1990 (4a)
  example: Mary was seen
- id: trace.variable
  statement: A variable takes the index of the nearest operator of its type that binds no other.
  source: Kuhns 1990
  example: Who did Bill see?
- id: trace.relative
  statement: A relative operator takes the index of the noun phrase that its clause is in.
  source: Kuhns 1990; Chomsky 1981
  example: The man who Mary saw left
  lexicon: english
- id: trace.operator
  statement: Each operator binds one variable, and each variable has an operator.
  source: Chomsky 1981
  example: "*Who did John see Mary?"
- id: trace.ecp
  statement: A variable is not the subject right after an overt complementizer, unless its operator is there too.
  source: Chomsky 1981
  example: "*Who do we think that t saw Mary?"
- id: trace.marked
  statement: A gap that is typed in the sentence is a trace or a variable of the parse.
  source: pgtest
  example: "*John saw t Mary"
- id: input.index
  statement: Words that are typed in brackets with an index are a phrase, and a nominal unless a gap has the index. Words that share an index agree.
  source: pgtest
  example: "*[John saw]_i Mary_i"
- id: case.filter
  statement: An overt noun phrase or a variable stands where Case is assigned.
  source: Chomsky 1981
  example: "*It was seen John"
- id: case.form
  statement: A pronoun has the form of the Case that it is assigned.
  source: Chomsky 1981
  example: "*Him saw Mary"
- id: infl.agreement
  statement: A finite Infl agrees with its subject, or with the associate of an expletive one.
  source: Chomsky 1981
  example: "*They likes Mary"
- id: infl.form
  statement: A verb has the form that the inflectional element before it selects.
  source: Kuhns 1990 (3b)
  example: "*Mary was see"
- id: infl.inversion
  statement: In a root question, an auxiliary follows a wh-phrase that is not the subject.
  source: Chomsky 1981
  example: "*Who Bill saw?"
- id: theta.expletive
  statement: An expletive with no number of its own has no role, and has an associate.
  source: Chomsky 1981
  example: "*There likes Mary"
- id: theta.definiteness
  statement: An expletive's associate has the features that the lexicon asks of one.
  source: Chomsky 1981
  example: "*There arrived the man"
- id: theta.selection
  statement: An argument is of the sort that its role asks for.
  source: Kuhns 1990 (3)
  example: "*The table admires Mary"
  lexicon: english
- id: theta.criterion
  statement: Each role of the grid goes to one argument, and each argument's chain gets one role.
  source: Kuhns 1990 (2); Chomsky 1981
  example: "*John arrived Mary"
- id: project.concord
  statement: A noun agrees with its determiner, and a singular count noun has one.
  source: Kuhns 1990 (3a)
  example: "*A men swam"
- id: project.irregular
  statement: A word with an irregular form does not take the regular ending.
  source: Kuhns 1990 (3a)
  example: "*John swimmed"
- id: project.category
  statement: Each word projects a node that something licenses. The parser stops at one that does not, so this rule cannot be waived.
  source: Kuhns 1990
  example: "*The saw the"
- id: lexicon.unknown-word
  statement: Every word is in the lexicon; if not, the verdict is unknown.
  source: pgtest
- id: limit.words
  statement: A sentence has at most 1,000 words; if not, the verdict is unknown.
  source: pgtest
- id: limit.steps
  statement: A parse takes at most 5,000,000 steps; if not, the verdict is unknown.
  source: pgtest
