# What the names in a lexicon mean to this engine.

# The categories of the clause.
complementizer: c
inflection: T
# A silent head of this category is no node of its own. It only says whether its
# verb gives an external theta role and Case.
light-verb: v
verb: V

# Labels of the lexicon that GB writes otherwise. A whole nominal is a DP.
labels: {c: C, T: I, v: V}
nominal: D
tense: tns/agr

# Silent heads and adjuncts that the engine does not use: see docs/licensing.md.
outside:
  heads: [D(clause), free-relative, c(free), sluice, c(topic), c(locative), c(correlative), c(degree), c(gap)]
  adjuncts: [purpose, emphatic, emphatic-noun, comparison, correlative]
