# What the names in a lexicon mean to Government-Binding theory. X(a|b) is a
# category with some of its types. A name that a lexicon lacks is passed over.

# The GB category of each lexicon category. A frame that names any other is skipped.
categories: {N: N, n: N, Q: D, V: V, v: V, A: A, Adv: Adv, P: P, Sub: P, Prt: P, T: I, c: C, Pred: SC}

classes:
  nominal: N
  noun: n # N-bar
  verb-phrase: v(main) # what a main verb projects
  active: V(v*|v|v#)
  passive: V(prt)
  external-role: V(v*|v#) or A(predicative)
  assigns-case: V(v*)
  copula: v(be) # it takes the associate of an expletive, alone or before a participle
  dative: P(to) # NP PP
  double-object: P(have) # NP NP
  tense: T(finite)
  finite: T(finite|subjunctive)
  silent-infl: T(subjunctive|bare|ing|passive|gerund)
  root: c(root)
  question: c(wh|whether)
  relative: c(relative|that-relative|bare-relative)
  tough: c(tough)
  negation: Adv(not) # a tense affix cannot lower past it
  reanalysed: P(defective)

# Each silent complementizer, with the IP that it takes.
complementizers:
  c(root): T(finite)
  c(null): T(finite)
  c(control): T(control)
  c(tough): T(control)
  c(gerund): T(gerund)
  c(wh): T(finite|control)
  c(relative): T(finite)

# What a lexical head takes where its entry asks for something else.
instead:
  T(finite): c(null)
  T(gerund): c(gerund)
  P(defective): P(place|path|other|argument|near)

# Which of the lexicon's adjuncts are used: the modifiers of each host.
adjuncts:
  v: Adv(manner|final|sentence|time|medial|not|floating|focus|wh) or P or Sub(clause) or N
  T: Adv(manner|sentence|time|medial|not|floating|focus) or P or Sub(clause)
  n: A or Q or n or P or c(relative|that-relative|bare-relative|that|control|for|wh|whether)

features:
  raises: {aux: +} # to I, and to C in a question
  question: {wh: +}
  relative: {wh: relative}
  plain: {wh: "-"}
  unlicensed: {pol: irrealis} # nothing here licenses such a form

# The features that a predicate selects its arguments by.
selected: [sort, kind]
# A predicate's feature on the left restricts its subject's feature on the right.
selects: {agent: sort}
