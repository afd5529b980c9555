# Verb classes. A type of V names the v that it goes with: V(v*|prt) is a verb
# that can be active or passive. alternations.yaml has the finer classes.
version: 1
rules:
  island.non-bridge:
    statement: The clause after a verb of manner of speaking seals the Move Box.
    source: Erteschik-Shir 1973
    example: "*What did John whisper that Mary bought t"
positions:
  distant-place: {select: P(path), word: [away, up, down, past]} # live a mile away, or up the road
  shifted-object: {select: entity, from: input, kind: [full, given-name, surname, place-name, deictic, elided]} # after a particle
  transfer-particle: {select: particle, word: [back, out, over, off]}
  bare-direction: {select: Prt, word: [in, over], aside: true} # jump in
  addressee: {select: controller, sort: [human, animal, group]}
  moved-state: {select: A(predicative), from: box}
  anticipatory-it: {select: entity, word: it, from: input}
classes:
  verb:
    inflection: verb
    # The frames that a verb is tried in to explain a rejection.
    violates: select.frame
    frames:
      - {category: V(v*|prt), select: entity}
      - {category: V(v), select: {select: entity, associate: true}}
      - {category: V(v#)}
      - {category: V(v*|prt), select: c(that|null|wh|whether|for) or T(infinitive|bare|gerund) or P(to|have) or Pred(adjective|noun)}
      - {category: V(v#), select: infinitive or P(path|argument)}
      - {category: V(v), select: Pred(adjective) or Retroactive}
      - {category: V(v*|prt), select: [entity, P(path|argument) or infinitive or c(that) or Prt]}

  # These add no frame.
  agent: {agent: [human, animal, group]}
  animate-object: {patient: [human, animal, group]}
  inanimate-object: {patient: [animal, group, thing, time]}
  # After its object, if that is a person, an infinitive is heard as a complement
  # and not as a purpose: *I suggested her to apply.
  attitude: {takes: that}
  clause-subject: {agent: any}
  # *She is knowing the answer.
  stative: {aspect: state}
  # It won't budge, but *it budged.
  negative-polarity: {pol: npi}
  # I can('t) stand him, but *I stood him.
  modal-polarity: {pol: any}

  # The swimming boy, the broken cup.
  present-participle: {class: verb, frames: [{category: V(ing-adjective)}]}
  past-participle: {class: verb, frames: [{category: V(participial)}]}

  unergative:
    class: present-participle
    frames:
      - {category: V(v#)}
      # We yelled ourselves hoarse.
      - {category: V(v*), select: [{select: entity, ref: anaphor, from: input}, A(predicative) or P(path)], cost: 3}
  unaccusative: {class: present-participle, frames: [{category: V(v), select: {select: nominal, sort: [human, animal, group, thing, time, event]}}, {category: V(v), select: [{select: entity, from: box}, result-state]}]}
  presentational: {class: present-participle inversion, frames: [{category: V(v), select: {select: entity, associate: true}}]}
  transitive: {class: present-participle past-participle, frames: [{category: V(v*|prt), select: theme}, {category: V(v*), select: [{select: P(place|path|other), aside: true, size: heavy}, heavy-object], cost: 3}]}
  transitive-only: {class: verb, frames: [{category: V(v*), select: object}]}
  weather: {class: verb, frames: [{category: V(v)}]}

  dative:
    class: verb
    frames:
      - {category: V(v*|prt), select: P(to)}
      - {category: V(v*|prt), select: [entity, {select: goal, from: box}]}
      - {category: V(v*|prt), select: [entity, transfer-particle, goal]}
      - {category: V(v*), select: [transfer-particle, shifted-object, goal]}
  double-object:
    class: verb
    frames:
      - {category: V(v*|prt), select: P(have)}
      # Give her back the book.
      - {category: V(v*|prt), select: [{select: entity, sort: [human, animal, group]}, {select: particle, word: [back, out, over, off, up, down]}, {select: shifted-object, sort: thing, value: {case: acc}}]}
  pp: {class: verb, frames: [{category: V(v#), select: preposition}, {category: V(prt), select: stranded}]}
  # It belongs to me, but *I am belonged to.
  pp-only: {class: verb, frames: [{category: V(v#), select: preposition}]}
  np-pp: {class: verb, frames: [{category: V(v*|prt), select: [{select: entity, antecedes: true}, preposition]}]}
  pp-pp:
    class: verb
    frames:
      - {category: V(v#), select: [inner-preposition, {select: P(place|other|argument), word: [about, for, of, on, over]}]}
      - {category: V(v#), select: [{select: P(argument), word: about, aside: true}, preposition]}
  # A verb of place or motion can also follow a fronted place: into the room ran a dog.
  path:
    class: extent
    frames:
      - {category: V(v#), select: P(path) or bare-direction}
      - {category: V(prt), select: {select: P(defective), word: [up, down, around, through, over, across, into]}}
      - {category: V(v), select: inverted-subject}
      - {category: V(v), select: [{select: P(path), size: heavy, aside: true}, {select: inverted-subject, associate: only}]}
  place: {class: inversion, frames: [{category: V(v#), select: P(place|near) or distant-place}]}
  np-path: {class: verb, frames: [{category: V(v*|prt), select: [entity, P(path) or bare-direction]}]}
  np-place: {class: verb, frames: [{category: V(v*|prt), select: [{select: entity, associate: true}, P(place|near)]}]}
  particle:
    class: verb
    frames:
      - {category: V(v*|prt), select: [entity, particle]}
      - {category: V(v*), select: [particle, shifted-object]}
  intransitive-particle: {class: verb, frames: [{category: V(v#), select: particle}]}
  particle-pp:
    class: verb
    frames:
      - {category: V(v#), select: [particle, {select: preposition, word: $2}]}
      - {category: V(prt), select: [particle, {select: stranded, word: $2}]}
  particle-that: {class: verb, frames: [{category: V(v*|prt), select: [particle, finite-clause or question], size: clausal}]}
  particle-raising: {class: verb, frames: [{category: V(v), select: [particle, T(infinitive) or finite-clause or Pred(adjective)]}]}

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
  wh-clause: {class: verb, frames: [{category: V(v*|prt), select: question or moved-clause, size: clausal}]}
  # I doubt whether he left, but *I doubt who left.
  whether-clause: {class: verb, frames: [{category: V(v*|prt), select: {select: c(whether), island: island.wh}, size: clausal}]}
  # I realized who left, but *I realized whether he left.
  factive-wh: {class: verb, frames: [{category: V(v*|prt), select: {select: c(wh|sluice), island: island.wh}, size: clausal}]}
  np-that: {class: verb, frames: [{category: V(v*|prt), select: [entity, finite-clause]}]}
  np-wh: {class: verb, frames: [{category: V(v*|prt), select: [controller, question]}]}
  pp-that: {class: verb, frames: [{category: V(v*|prt), select: [inner-preposition, c(that)]}]}
  np-subjunctive: {class: verb, frames: [{category: V(v*|prt), select: [entity, c(subjunctive)]}]}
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
  quote: {class: verb, frames: [{category: V(v*), select: moved-clause}]}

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
  bare-control: {class: verb, frames: [{category: V(v), select: {select: v(main), shared: -}}]}
  gerund: {class: verb, frames: [{category: V(v#), select: T(gerund)}]}
  raising-gerund: {class: verb, frames: [{category: V(v), select: {select: v(ing), shared: -}}]}
  np-gerund: {class: verb, frames: [{category: V(v*|prt), select: T(ing)}]}
  np-participle: {class: verb, frames: [{category: V(v*), select: T(passive)}]}
  passive-auxiliary: {class: verb, frames: [{category: V(v), select: v(passive)}]}

  linking: {class: verb, frames: [{category: V(v), select: Pred(adjective|raising)}]}
  linking-noun: {class: verb, frames: [{category: V(v), select: Pred(noun)}]}
  np-adjective: {class: verb, frames: [{category: V(v*|prt), select: Pred(adjective|ecm)}, {category: V(v*), select: [{select: A(predicative), aside: true, from: input}, heavy-object], cost: 3}]}
  resultative: {class: verb, frames: [{category: V(v*|prt), select: [entity, end-state or graded-state or moved-state]}]}
  np-noun: {class: verb, frames: [{category: V(v*|prt), select: Pred(noun)}]}
  np-as: {class: verb, frames: [{category: V(v*|prt), select: [entity, P(as)]}]}
