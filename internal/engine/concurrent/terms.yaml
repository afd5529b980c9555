# What the lexicon's categories, types and features are to this parser. A name
# that a lexicon does not have is passed over.
categories:
  nominal: [N]
  noun: [n]
  quantity: [Q]
  adjective: [A]
  predicative: [A(predicative|raising)]
  raising: [A(raising)] # gives its subject no role
  adverb: [Adv]
  preposition: [P(place|path|to|other|argument|near|agent|as)]
  stranded: [P(defective)] # the preposition of a pseudo-passive
  dative: [P(to)] # a small clause to the lexicon; here, an NP and a PP
  small-clause: [Pred, P(have)]
  particle: [Prt]
  verb: [V]
  auxiliary: [v]
  active: [v(main), Pred]
  infl: [T]
  finite: [T(finite)]
  infinitive: [T(infinitive)]
  controlled: [c(control), T(control)]
  complementizer: [c(that|for|whether)]
  empty-complementizer: [c(null)]
  question: [c(wh)]
  whether: [c(whether)]
  relative: [c(that-relative|bare-relative)]
  subordinator: [Sub(clause)]
  sentence: [c(root), T(finite)]
features:
  interrogative: wh(+)
  relative: wh(relative)
  inverts: aux(+)
  selected: sort # what a θ-grid may ask of an argument
