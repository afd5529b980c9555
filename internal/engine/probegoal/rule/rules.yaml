# The probe-goal engine's rules, in the order in which blame is listed: specific
# rules first, selection last. Numbers in parentheses are those of Fong 2005.
- id: binding.condition-a
  statement: An anaphor needs a c-commanding antecedent that matches it, within its own domain.
  source: Chomsky 1981
  example: "*John's mother likes himself"
  lexicon: english
- id: binding.condition-b
  statement: A pronoun is not bound within its own domain.
  source: Chomsky 1981
  example: "*John_i likes him_i"
  lexicon: english
- id: binding.condition-c
  statement: A name, a description or a wh-trace is not bound.
  source: Chomsky 1981
  example: "*He_i thinks that Mary likes John_i"
  lexicon: english
- id: polarity.npi
  statement: A negative polarity item needs a c-commanding licensor.
  source: Klima 1964, Ladusaw 1979
  example: "*John has ever seen Mary"
  lexicon: english
- id: polarity.ppi
  statement: A positive polarity item stays out of the scope of negation.
  source: Baker 1970; Geurts and Nouwen 2007
  example: "*No man saw at least three books"
  lexicon: english
- id: agree.match
  statement: A probe and its goal match in their φ-features.
  source: Fong 2005 (34a)
  example: "*There is likely to be awarded several prizes"
- id: agree.case
  statement: A nominal gets Case once, and that Case fits its form.
  source: Fong 2005 (9)
  example: "*Him saw Mary"
- id: island.that-trace
  statement: The subject after a spoken complementizer does not come from the Move Box.
  source: Perlmutter 1968
  example: "*Who do we think that t saw Mary"
- id: island.coordinate
  statement: Conjuncts start from the same Move Box and leave it in the same state.
  source: Ross 1967
  example: "*What did John see Mary and like t"
  lexicon: english
- id: island.subject
  statement: A subject seals the Move Box.
  source: Ross 1967, Chomsky 1973
  example: "*Who did a picture of t arrive"
  lexicon: english
- id: island.complex-np
  statement: A clause inside a noun phrase seals the Move Box.
  source: Ross 1967
  example: "*What did John see the man who likes t"
  lexicon: english
- id: island.wh
  statement: An embedded question seals the Move Box.
  source: Chomsky 1973
  example: "*What does John wonder who likes t"
  lexicon: english
- id: island.adjunct
  statement: An adjunct clause seals the Move Box.
  source: Huang 1982
  example: "*Who did John arrive before Mary hit t"
  lexicon: english
- id: island.left-branch
  statement: A determiner, possessor or degree word does not leave its phrase.
  source: Ross 1967
  example: "*Whose did John see t book"
  lexicon: english
- id: island.indirect-object
  statement: The first object of a double-object verb is not a wh-gap.
  source: Fillmore 1965
  example: "*Who did John buy t a book"
  lexicon: english
- id: agree.concord
  statement: A determiner and its noun match in number and countability.
  source: pgtest
  example: "*Several prize arrived"
- id: morphology.irregular
  statement: A stem with a form of its own does not take the regular ending.
  source: Aronoff 1976
  example: "*John swimmed"
- id: epp.associate
  statement: An expletive with person only needs an associate, under an unaccusative or passive verb and before the next subject.
  source: Chomsky 2001
  example: "*There seems a man to arrive"
- id: epp.definiteness
  statement: The associate of an expletive is indefinite.
  source: Milsark 1974
  example: "*There arrived the man"
- id: epp.inversion
  statement: A root c(wh) attracts an auxiliary, unless the wh-phrase is its own subject.
  source: Chomsky 1957
  example: "*Who Bill saw"
- id: move-box.prefer
  statement: A selected position is filled from the Move Box before the input, unless the box is wh-type.
  source: Fong 2005 (16)
  example: "*Mary was given a book to t"
- id: move-box.nest
  statement: The input may open a new box only over a wh-type box.
  source: Fong 2005 (30)
  example: "*John seems Bill to like"
- id: move-box.top
  statement: Only the newest box can be used.
  source: Fong 2005 (31)
  example: Who did Bill see
- id: move-box.expletive
  statement: An expletive may leave its box at any non-selected position, and never fills a selected one.
  source: Fong 2005 (22)
  example: "*There likes Mary"
- id: move-box.stranded
  statement: Every phrase in a Move Box reaches a selected position.
  source: Fong 2005 (20)
  example: "*Who did John see Mary"
- id: move-box.fill
  statement: A phrase taken from the input is copied to the Move Box.
  source: Fong 2005 (19)
  example: John saw Mary
- id: move-box.empty
  statement: A selected position empties the Move Box.
  source: Fong 2005 (20)
  example: The ice melted
- id: move-box.delete
  statement: An emptied box is deleted, which uncovers the one beneath.
  source: Fong 2005 (32)
  example: Who was a book given to
- id: probe-box.inactive
  statement: A probe values Case for one chain only; after that it only shares its values.
  source: Fong 2005 (42), (43)
  example: "*It was seen John"
- id: probe-box.fill
  statement: A φ-complete probe enters the Probe Box and displaces the one before it.
  source: Fong 2005 (37b-v)
  example: John saw Mary
- id: probe-box.defective
  statement: A φ-incomplete probe stays out of the Probe Box, and shares the values of the probe in it.
  source: Fong 2005 (41)
  example: We expect there to arrive a man
- id: agree.value
  statement: A goal values the φ-features of the probe, before the probe leaves the Probe Box.
  source: Fong 2005 (35)
  example: "*John seems likes Mary"
- id: morphology.form
  statement: A word bears the affix of the head above it, and no other.
  source: Chomsky 1957
  example: "*Mary was saw"
- id: epp.subject
  statement: The specifier of T is filled.
  source: Fong 2005 (10)
  example: "*Seems that John saw Mary"
- id: input.gap
  statement: Where a sentence marks a gap, its parse has a trace.
  source: pgtest
  example: "*John saw Mary t"
- id: input.index
  statement: Words that are typed in brackets with an index are a phrase, and a nominal unless a gap has the index. Words that share an index agree.
  source: pgtest
  example: "*[John saw]_i Mary_i"
- id: select.animacy
  statement: An argument is the sort of thing that its predicate asks for.
  source: Chomsky 1965
  example: "*The table admires John"
  lexicon: english
- id: select.feature
  statement: A phrase has the features that its position asks for.
  source: Fong 2005 (6)
  example: "*John is taller as Mary"
  lexicon: english
- id: select.frame
  statement: A word takes only the complements, and goes only with the v, that its entry lists.
  source: Fong 2005 (6)
  example: "*John arrived Mary"
- id: select.category
  statement: Every word fills a position open to its category, and every open position is filled.
  source: Fong 2005 (14)
  example: "*The man has left is tall"
  lexicon: english
- id: lexicon.unknown-word
  statement: Every word is in the lexicon; if not, the verdict is unknown.
  source: pgtest
- id: limit.words
  statement: A sentence has at most 1,000 words; if not, the verdict is unknown.
  source: pgtest
- id: limit.steps
  statement: A search takes at most 5,000,000 steps; if not, the verdict is unknown.
  source: pgtest
