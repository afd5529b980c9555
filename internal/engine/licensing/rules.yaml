# The licensing engine's rules, in the order in which blame is listed.
- id: tree.condition-a
  statement: An anaphor has a c-commanding antecedent that matches it, in the elementary tree that licenses it.
  source: Chomsky 1981; Frank 1990, section 4
  example: "*John's mother likes himself"
  lexicon: english
- id: tree.condition-b
  statement: A pronoun is not bound by another argument of the elementary tree that licenses it.
  source: Chomsky 1981
  example: "*John_i likes him_i"
  lexicon: english
- id: tree.condition-c
  statement: A name, a description or the trace of an operator is not bound.
  source: Chomsky 1981
  example: "*He_i thinks that Mary likes John_i"
  lexicon: english
- id: tree.ecp
  statement: A trace is properly governed, so it is not the subject after a spoken complementizer.
  source: Chomsky 1981; Frank 1990, section 4
  example: "*Who do we think that t saw Mary?"
- id: tree.locality
  statement: A chain lies within one elementary tree, which only adjunction can stretch.
  source: Frank 1990, section 4
  example: "*What do you wonder who bought?"
  lexicon: english
- id: project.irregular
  statement: A stem that has a form of its own takes no regular ending.
  source: The lexicon
  example: "*John swimmed"
- id: project.head-movement
  statement: In a root question the inflection moves to C, unless the operator is its own subject.
  source: Beyond Frank 1990, section 5
  example: "*Who Bill saw?"
- id: give.agreement
  statement: A give and the phrase that satisfies it agree in person, number and gender.
  source: Frank 1990, section 3
  example: "*They likes Mary"
- id: need.case
  statement: Every nominal needs Case, of a value that its form allows. This is the Case Filter.
  source: Frank 1990, section 3
  example: "*It was seen John"
- id: give.case
  statement: A give of Case is satisfied only by a chain that still needs Case.
  source: Frank 1990, section 3
  example: "*John seems to t that Bill swam"
- id: need.associate
  statement: An expletive with no number of its own needs an indefinite associate in its elementary tree.
  source: Chomsky 1981
  example: "*There arrived the man"
- id: give.subject
  statement: Every inflection has a subject to give. This is the Extended Projection Principle.
  source: Frank 1990, section 3
  example: "*John thinks that seems that Bill swam"
- id: need.theta
  statement: Every argument needs a theta role. This is half of the Theta Criterion.
  source: Frank 1990, section 3
  example: "*John seems that Bill swam"
- id: give.theta
  statement: Every theta role is given to an argument. This is the other half.
  source: Frank 1990, section 3
  example: "*John likes"
- id: give.function-select
  statement: A functional head gives to one complement, of the category and form that it selects.
  source: Frank 1990, sections 2 and 3
  example: "*John seems to likes Mary"
- id: give.features
  statement: A phrase has the other features that its give asks for.
  source: The lexicon
  example: "*The rock admires Mary"
  lexicon: english
- id: need.modification
  statement: A modifier needs a sister to modify.
  source: Frank 1990, sections 2 and 3
  example: John swam in the room
- id: attach.frontier
  statement: Each word is projected, and licensed by a node on the right frontier or by a later head.
  source: Frank 1990, section 3
  example: John swam
- id: attach.buffer
  statement: A projection that nothing licenses yet waits in a bounded buffer.
  source: Marcus 1980, as Frank 1990, section 5, suggests
  example: We think that John swam
- id: attach.empty-head
  statement: An empty head is posited to satisfy a give, or over a bare noun.
  source: Beyond Frank 1990, section 5
  example: We think John swam
- id: trace.push
  statement: A need that is closed off from the right frontier goes on the trace stack.
  source: Frank 1990, section 3
  example: John swam
- id: trace.pop
  statement: A give that no word satisfies takes a trace from the top of the stack.
  source: Frank 1990, section 3
  example: Who did Bill see?
- id: tree.unsubstitute
  statement: A finished elementary tree is cut off, and a substitution node is left in its place.
  source: Frank 1990, section 4
  example: John saw Mary
- id: tree.unadjoin
  statement: Recursive structure between the head of a chain and the next tree is cut out, as an auxiliary tree.
  source: Frank 1990, section 4
  example: John seems to like Mary
- id: tree.emit
  statement: An elementary tree is checked and sent off for interpretation as soon as it is finished.
  source: Frank 1990, section 4
  example: John swam
- id: input.gap
  statement: A gap marked in the sentence holds a trace, or the subject that unadjunction brings there.
  source: The suite
  example: "*John saw Mary t"
- id: input.index
  statement: Words that are typed in brackets with an index are a phrase, and a nominal unless a gap has the index. Words that share an index agree.
  source: pgtest
  example: "*[John saw]_i Mary_i"
- id: lexicon.unknown-word
  statement: A word is not in the lexicon, so the verdict is unknown.
  source: The lexicon
- id: limit.words
  statement: A sentence has at most 1,000 words, or its verdict is unknown.
  source: pgtest
- id: limit.steps
  statement: If no parse is found after a bound on steps, analyses or the buffer was reached, the verdict is unknown.
  source: pgtest
