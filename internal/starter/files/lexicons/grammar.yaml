# Your grammar. It starts as pgtest's core lexicon; add words and classes here.
# For a broad vocabulary and grammar, extend english instead.
version: 1
extends: core
words:
  praise: transitive
  dog: count-noun
  Sue: {class: name, gen: f}
  eat: {class: transitive unergative, past: ate, participle: eaten}
