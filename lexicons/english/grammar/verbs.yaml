# Verbs with objects, prepositions and particles. A type of V names the v that it goes
# with: V(v*|prt) is a verb that can be active or passive. alternations.yaml has finer
# classes, and complementation.yaml those with clauses.
version: 1
positions:
  distant-place: {select: P(path), word: [away, up, down, past]} # live a mile away, or up the road
  shifted-object: {select: entity, from: input, kind: [full, given-name, surname, place-name, deictic, free, elided]} # after a particle
  # A pronoun cannot stay behind an unaccusative: *down the hill rolled he.
  undergoer: {select: nominal, sort: [human, animal, group, thing, time, event], kind: [full, given-name, surname, place-name, deictic, free, elided]}
  pronoun-undergoer: {select: entity, from: box, kind: [weak, creature]}
  transfer-particle: {select: particle, word: [back, out, over, off]}
  bare-direction: {select: Prt, word: [in, over], aside: true} # jump in
classes:
  verb:
    inflection: verb
    # The frames that a verb is tried in to explain a rejection.
    violates: select.frame
    frames:
      - {category: V(v*|prt), select: entity}
      - {category: V(v), select: {select: entity, associate: true}}
      - {category: V(v#)}
      - {category: V(v*|prt), select: c(that|null|wh|whether|for|sluice) or T(infinitive|bare|gerund) or P(to|have) or Pred(adjective|noun)}
      - {category: V(v#), select: infinitive or P(path|argument)}
      - {category: V(v), select: Pred(adjective) or Retroactive or ing-verb}
      - {category: V(v*|prt), select: [entity, P(path|argument) or infinitive or c(that) or Prt]}

  # These add no frame.
  agent: {agent: [human, animal, group]}
  concrete-subject: {agent: [human, animal, group, thing]}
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

  # The swimming boy, the broken cup.
  present-participle: {class: verb, frames: [{category: V(ing-adjective)}]}
  past-participle: {class: verb, frames: [{category: V(participial)}]}

  unergative:
    class: present-participle
    frames:
      - {category: V(v#)}
      # We yelled ourselves hoarse.
      - {category: V(v*), select: [{select: entity, ref: anaphor, from: input}, A(predicative) or P(path)], cost: 3}
  unaccusative: {class: present-participle, frames: [{category: V(v), select: undergoer or pronoun-undergoer}, {category: V(v), select: [{select: entity, from: box}, result-state]}]}
  presentational: {class: present-participle inversion, frames: [{category: V(v), select: undergoer or pronoun-undergoer}]}
  transitive: {class: present-participle past-participle, frames: [{category: V(v*|prt), select: theme}, {category: V(v*), select: [{select: P(place|path|other), sealed: true, size: heavy}, heavy-object], cost: 3}]}
  transitive-only: {class: verb, frames: [{category: V(v*), select: object}]}
  weather: {class: verb, frames: [{category: V(v)}]}

  dative:
    class: verb
    frames:
      - {category: V(v*|prt), select: P(to)}
      - {category: V(v*|prt), select: [entity, {select: goal, from: box}]}
      - {category: V(v*|prt), select: [entity, transfer-particle, goal]}
      - {category: V(v*), select: [transfer-particle, shifted-object, goal]}
      - {category: V(v*), select: [{select: goal, sealed: true}, heavy-object], cost: 3}
  double-object:
    class: verb
    frames:
      - {category: V(v*|prt), select: P(have)}
      # Give her back the book.
      - {category: V(v*|prt), select: [{select: entity, sort: [human, animal, group]}, {select: particle, word: [back, out, over, off, up, down]}, {select: shifted-object, sort: thing, value: {case: acc}}]}
  pp: {class: verb, frames: [{category: V(v#), select: preposition, size: heavy}, {category: V(prt), select: stranded}]}
  # It belongs to me, but *I am belonged to.
  pp-only: {class: verb, frames: [{category: V(v#), select: preposition, size: heavy}]}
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
