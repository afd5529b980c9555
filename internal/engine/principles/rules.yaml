# The principles engine's rules, in the order in which blame is listed: specific
# filters first, the θ-criterion and the generators last.
- id: gb.control
  statement: PRO is a subject, and has the index of its controller if it has one.
  source: Chomsky 1981
  example: "*John promised Mary to wash herself"
  lexicon: english
- id: gb.case-condition
  statement: The trace of NP-movement has no Case, and a variable has Case.
  source: Fong 1991 (1c)
  example: "*John seems that he likes t"
  lexicon: english
- id: gb.subjacency
  statement: No link of a chain crosses more than one bounding node.
  source: Chomsky 1973, 1981
  example: "*What does Mary wonder who bought t?"
  lexicon: english
- id: gb.ecp
  statement: A trace in an A-position is governed by a lexical head or by its antecedent, at S-structure and at LF.
  source: Fong 1991 (1a)
  example: "*John is crucial t to see this"
  lexicon: english
- id: gb.case-filter
  statement: An overt noun phrase has Case, and has the form of that Case.
  source: Fong 1991, appendix
  example: "*It was arrested John"
  lexicon: english
- id: gb.agreement
  statement: A finite I agrees with its subject, a noun with its determiner, and a phrase with those that have its index.
  source: Chomsky 1981
  example: "*They likes Mary"
- id: gb.condition-a
  statement: An anaphor, an NP-trace or PRO is bound in its governing category.
  source: Fong 1991 (1b)
  example: "*John's mother likes himself"
  lexicon: english
- id: gb.condition-b
  statement: A pronoun or PRO is free in its governing category.
  source: Chomsky 1981
  example: "*John_i likes him_i"
  lexicon: english
- id: gb.condition-c
  statement: No A-position binds a name, or a variable within the domain of its operator.
  source: Chomsky 1981, 1986
  example: "*Who_i does he_i like t_i?"
  lexicon: english
- id: gb.operator
  statement: A null or relative operator is identified by the head of its relative clause, the subject of a tough-predicate or a real gap.
  source: Chomsky 1986
  example: "*John filed the book without admiring t"
  lexicon: english
- id: gb.expletive
  statement: An expletive stands in for a clause, or for an indefinite associate under an unaccusative or passive verb.
  source: Chomsky 1986
  example: "*There arrived the man"
- id: gb.wh-criterion
  statement: A question has a wh-phrase in Comp, with inversion at the root, and by LF every wh-phrase is in such a Comp.
  source: May 1985, Rizzi 1996
  example: "*Who Bill saw?"
- id: gb.morphology
  statement: Each word is spelt in the form that its place in the structure asks for.
  source: Fong 1991, Realize PF
  example: "*John seems to likes Mary"
- id: gb.selection
  statement: An argument is the kind of thing that its predicate selects.
  source: Chomsky 1965
  example: "*The book admires Mary"
  lexicon: english
- id: gb.theta
  statement: Each argument has one θ-role, each role of a head's grid has one argument, and an expletive has none.
  source: Chomsky 1981
  example: "*There likes Mary"
- id: input.gap
  statement: A gap that is typed in the sentence is a trace in the parse.
  source: pgtest
  example: "*John t saw Mary"
- id: input.index
  statement: Words that are typed in brackets with an index are a phrase, and a nominal unless a gap has the index. Words that share an index agree.
  source: pgtest
  example: "*[John saw]_i Mary_i"
- id: gb.move-alpha
  statement: An empty category may be the trace of any c-commanding subject or Comp of its own category.
  source: Fong 1991, section 2.3.2
  example: John seems to like Mary
- id: gb.free-indexing
  statement: A pronoun, an anaphor, PRO or an operator may have the index of any phrase that it agrees with.
  source: Fong 1991 (3)
  example: John thought that Bill saw himself
  lexicon: english
- id: gb.lf-movement
  statement: A wh-phrase in situ raises at LF to a Comp above it that holds another.
  source: Chomsky 1973; Aoun, Hornstein and Sportiche 1981
  example: Who saw what?
- id: gb.x-bar
  statement: The words make a clause in which every head projects, with the complements of its entry.
  source: Chomsky 1970, 1981
  example: "*The saw the"
- id: lexicon.unknown-word
  statement: Every word is in the lexicon; if not, the verdict is unknown.
  source: pgtest
- id: limit.words
  statement: A sentence has at most 1,000 words; if not, the verdict is unknown.
  source: pgtest
- id: limit.steps
  statement: A search builds at most 200,000 phrases and applies at most 2,000,000 operations (fewer to large structures, 50 times more in a fixed order); if not, the verdict is unknown.
  source: pgtest
