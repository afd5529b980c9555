# What adjoins to a whole clause.
version: 1
positions:
  free-choice-clause: {select: Free, ref: quantifier}
  alternatives: {select: c(whether), conj: or}
  sentential-relative: {select: c(relative), sort: clause}
  dislocated: {select: N, wh: -, def: +, ref: [name, pronoun], sort: [human, group], free: true}
  fronted-manner: {select: Adv(manner), takes: nothing, order: -, wh: -}

heads:
  # ..., I think.
  c(parenthetical): {class: c, category: c(parenthetical), spec: {select: operator, sort: clause}, select: full-clause}
  # Whatever he says, ...; whether he likes it or not, ...
  c(concessive): {category: Sub(inverted), hidden: true, select: {select: free-choice-clause or alternatives, role: plain}}

adjuncts:
  # Please, ...; and ...
  opener:
    - {to: c(root), left: {select: Adv(opener), conj: -}}
    - {to: {select: c(root), conj: -}, left: {select: Adv(opener), conj: and}, gives: {conj: list}}
  # If he calls, what will you say?
  before-question: {to: {select: c(root), conj: [-, and, or, but], voice: [active, unaccusative, other]}, left: {select: Sub(clause|inverted) or P(place|other), wh: -, comma: after, checks: [neg]}, cost: 2}
  # My father, he left; he left, my father.
  dislocation:
    - {to: c(root), left: {select: dislocated, case: acc, comma: after}, cost: 5}
    - {to: {select: c(root), conj: -}, right: {select: dislocated, kind: [full, given-name, surname], comma: before}, cost: 5}
  # "Go home," said Tom; "Who is it?" she asked.
  quotation: {to: {select: c(root), conj: -}, right: {select: c(parenthetical), comma: before, sealed: true}, cost: 5}
  # Tom, I think, is ill.
  interruption: {to: "T'(finite) or v(main|passive|ing|perfect) or Pred", left: {select: c(parenthetical), comma: both, sealed: true}, cost: 3}
  # Nothing but an adverb or a clause comes between a silent c and the subject.
  before-clause:
    - {to: T(finite|imperative), left: {select: Adv(sentence|time), takes: nothing, order: -, wh: -, neg: -, sealed: true}, gives: {size: modified}}
    - {to: {select: T(finite), voice: [active, unaccusative, other]}, left: {select: Sub(clause), neg: -, sealed: true}, gives: {size: modified}}
    - {to: T(finite), left: {select: Adv(time|medial) or P(place|other), neg: [+, no], sealed: true}, violates: epp.inversion}
    - {to: T(finite|imperative), left: {select: Adv(date) or fronted-manner, neg: -, sealed: true}, gives: {size: heavy}}
    - {to: T(finite), left: {select: P(place|other|near), size: heavy, wh: -, neg: -, sealed: true}, gives: {size: heavy}}
    - {to: T(imperative), left: {select: P(place|other|near) or Sub(clause) or infinitive, wh: -, comma: after, sealed: true}}
    - {to: T(finite), left: {select: T(gerund|reduced) or A(predicative) or infinitive or Sub(inverted), comma: after, sealed: true}, gives: {size: heavy}, cost: 2}
  after-clause:
    to: T(finite|imperative)
    right: {select: Adv(sentence) or T(gerund) or c(parenthetical) or sentential-relative or Sub(final|inverted), comma: before, island: island.adjunct}
    cost: 2
  # He will too, if he can.
  after-ellipsis: {to: {select: T(finite), echo: too}, right: {select: Sub(clause), island: island.adjunct}}
