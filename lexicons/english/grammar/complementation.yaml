# Verbs with finite clauses, infinitives, gerunds and small clauses.
version: 1
rules:
  island.non-bridge:
    statement: The clause after a verb of manner of speaking seals the Move Box.
    source: Erteschik-Shir 1973
    example: "*What did John whisper that Mary bought t"
positions:
  addressee: named-addressee or questioned-addressee
  named-addressee: {select: controller, sort: [human, animal, group], kind: [full, weak, given-name, surname, place-name, elided]}
  questioned-addressee: {select: controller, sort: human, kind: [deictic, creature]} # who, or the gap of a tough-clause
  told: {select: entity, sort: [human, animal, group]}
  moved-state: {select: A(predicative), from: box}
  human-predicate: {select: predicate-nominal, from: input, sort: human, kind: full, count: sg}
  anticipatory-it: {select: entity, word: it, from: input}
classes:
  that-clause: {class: verb, frames: [{category: V(v*|prt), select: finite-clause or moved-clause, size: clausal}]}
  that-only: {class: verb, frames: [{category: V(v*|prt), select: c(that), size: clausal}]}
  # A verb of manner of speaking is no bridge: *what did she whisper that he stole?
  non-bridge: {class: verb, frames: [{category: V(v*|prt), select: {select: c(that), island: island.non-bridge}, size: clausal}]}
  # It is rumoured that he left, but *they rumour that he left.
  passive-that: {class: verb, frames: [{category: V(prt), select: finite-clause, size: clausal}]}
  # I resent it that he left; I would prefer it for you to stay.
  it-clause: {class: verb, frames: [{category: V(v*), select: [anticipatory-it, c(that|for)], size: clausal}]}
  # I put it to you that he lied.
  it-pp-clause: {class: verb, frames: [{category: V(v*), select: [anticipatory-it, inner-preposition, c(that|control)], size: clausal}]}
  # Doubt, deny: the clause may hold a polarity item.
  adversative: {class: verb, frames: [{category: V(v*|prt), select: {select: finite-clause, licenses: [npi, any]}}]}
  subjunctive: {class: verb, frames: [{category: V(v*|prt), select: c(subjunctive)}]}
  # The vp keeps an adjunct clause from following the gap: *what did you wonder t when he ate?
  wh-clause: {class: verb, frames: [{category: V(v*|prt), select: question, size: clausal}, {category: V(v*|prt), select: moved-clause, size: clausal, vp: clause}]}
  # I doubt whether he left, but *I doubt who left.
  whether-clause: {class: verb, frames: [{category: V(v*|prt), select: {select: c(whether), island: island.wh}, size: clausal}]}
  # I realized who left, but *I realized whether he left.
  factive-wh: {class: verb, frames: [{category: V(v*|prt), select: {select: c(wh|sluice), island: island.wh}, size: clausal}]}
  np-that: {class: verb, frames: [{category: V(v*|prt), select: [told, finite-clause]}]}
  np-wh: {class: verb, frames: [{category: V(v*|prt), select: [addressee, question]}]}
  pp-that: {class: verb, frames: [{category: V(v*|prt), select: [inner-preposition, c(that)]}]}
  np-subjunctive: {class: verb, frames: [{category: V(v*|prt), select: [told, c(subjunctive)]}]}
  pp-subjunctive: {class: verb, frames: [{category: V(v*|prt), select: [inner-preposition, c(subjunctive)]}]}
  pp-wh: {class: verb, frames: [{category: V(v*|prt), select: [inner-preposition, question]}]}
  for-clause: {class: verb, frames: [{category: V(v#), select: c(for)}]}
  it-that: {class: verb, frames: [{category: V(v), select: [{select: goal, optional: true}, finite-clause]}]}
  # It doesn't matter who wins.
  it-wh: {class: verb, frames: [{category: V(v), select: [{select: goal, optional: true}, question]}]}
  psych:
    class: verb
    frames:
      - {category: V(v), select: [{select: object, value: {case: acc}, from: input}, c(that|control|for|wh)]}
      - {category: V(v*), select: object, agent: [human, animal, group, thing, time, event, clause]}
      - {category: V(prt), select: [object, c(that|control)]}
  quote: {class: verb, frames: [{category: V(v*), select: moved-clause, vp: clause}]}

  control: {class: verb, frames: [{category: V(v#), select: infinitive}]}
  # It was decided to leave, but *it was tried to leave.
  passive-control: {class: verb, frames: [{category: V(prt), select: infinitive}]}
  # He refused to eat anything; she avoided saying anything.
  negative-control: {class: verb, frames: [{category: V(v#), select: {select: infinitive, licenses: [npi, any]}}]}
  negative-gerund: {class: verb, frames: [{category: V(v#), select: {select: T(gerund), licenses: [npi, any]}}]}
  # Go to see her, but *go to.
  purpose: {class: verb, frames: [{category: V(v#), select: {select: infinitive, voice: active}}]}
  object-control: {class: verb, frames: [{category: V(v*|prt), select: [addressee, infinitive]}]}
  # The object may be a thing: get the car to start.
  causative-control: {class: verb, frames: [{category: V(v*|prt), select: [controller, infinitive]}]}
  np-subject-control: {class: verb, frames: [{category: V(v*), select: [{select: addressee, antecedes: false}, infinitive]}]}
  # He asked her how to behave himself.
  np-subject-wh: {class: verb, frames: [{category: V(v*), select: [{select: addressee, antecedes: false}, question]}]}
  pp-control:
    class: verb
    frames:
      - {category: V(v#), select: [{select: inner-preposition, antecedes: true, sort: [human, group]}, infinitive]}
      - {category: V(prt), select: [stranded, infinitive]}
  raising: {class: verb, frames: [{category: V(v), select: [{select: goal, optional: true}, T(infinitive)]}]}
  ecm: {class: verb, frames: [{category: V(v*|prt), select: T(infinitive)}]}
  ecm-active: {class: verb, frames: [{category: V(v*), select: T(infinitive)}]}
  ecm-passive: {class: verb, frames: [{category: V(prt), select: T(infinitive)}]}
  # The subject of the infinitive must move on: who did they allege to be a spy?
  wager-class: {class: ecm-passive, frames: [{category: V(v*), select: {select: T(infinitive), subject: {from: box, rule: select.frame}}}]}
  bare-infinitive: {class: verb, frames: [{category: V(v*), select: T(bare)}]}
  # We saw him leave, but *we saw him know it.
  perception: {class: verb, frames: [{category: V(v*), select: {select: T(bare), aspect: event}}]}
  bare-control: {class: verb, frames: [{category: V(v), select: {select: v(main), shared: -}}]}
  gerund: {class: verb, frames: [{category: V(v#), select: T(gerund)}]}
  raising-gerund: {class: verb, frames: [{category: V(v), select: {select: v(ing), shared: -}}]}
  np-gerund: {class: verb, frames: [{category: V(v*|prt), select: T(ing)}]}
  np-participle: {class: verb, frames: [{category: V(v*), select: T(passive)}]}
  passive-auxiliary: {class: verb, frames: [{category: V(v), select: v(passive)}]}

  linking: {class: verb, frames: [{category: V(v), select: Pred(adjective|raising)}]}
  linking-noun: {class: verb, frames: [{category: V(v), select: Pred(noun)}]}
  np-adjective: {class: verb, frames: [{category: V(v*|prt), select: Pred(adjective|ecm)}, {category: V(v*), select: [{select: A(predicative), aside: true, from: input}, heavy-object], cost: 3}]}
  resultative: {class: verb, frames: [{category: V(v*|prt), select: [{select: entity, kind: [full, weak, creature, given-name, surname, place-name, deictic, free]}, end-state or graded-state or moved-state]}]}
  np-noun: {class: verb, frames: [{category: V(v*|prt), select: Pred(noun)}]}
  # Who did they make captain, but *what did they make the plan?
  np-unmoved-noun:
    class: verb
    frames:
      - {category: V(v*), select: {select: Pred(noun), sealed: true}}
      - {category: V(prt), select: Pred(noun)}
      - {category: V(v*), select: [{select: entity, from: box}, Role or human-predicate]}
      - {category: V(v*), select: [{select: entity, from: input, kind: [weak, given-name, surname], sort: human}, {select: predicate-nominal, from: box, sort: thing}]}
  np-as: {class: verb, frames: [{category: V(v*|prt), select: [entity, P(as)]}]}

  # We regard it as obvious that he lied; we prevented there from being a riot.
  expletive-as: {class: verb, frames: [{category: V(v*|prt), select: T(as)}]}
  expletive-from: {class: verb, frames: [{category: V(v*), select: T(from)}]}
