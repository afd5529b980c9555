# Frames that belong to a few verbs each.
version: 1
classes:
  # The pond froze solid. The argument lists the adjectives.
  result: {class: verb, frames: [{category: V(v), select: [entity, {select: A(predicative), word: $1}]}]}
  # They drank the pub dry.
  np-result: {class: verb, frames: [{category: V(v*|prt), select: [entity, {select: A(predicative), word: $1}]}]}
  # She shouted herself hoarse; he cried himself to sleep.
  self-result: {class: verb, frames: [{category: V(v*), select: [{select: entity, ref: anaphor, from: input}, A(predicative) or P(path)]}]}
  # He put off leaving; he went on to win; he ended up poor.
  particle-gerund: {class: verb, frames: [{category: V(v#), select: [particle, T(gerund)]}]}
  particle-control: {class: verb, frames: [{category: V(v#), select: [particle, infinitive]}]}
  particle-linking: {class: verb, frames: [{category: V(v), select: [particle, Pred(adjective|noun|place)]}]}
  # She prides herself on it.
  reflexive-pp: {class: verb, frames: [{category: V(v*), select: [{select: entity, ref: anaphor, from: input}, preposition]}]}
  # Adds no frame. Stricter than inanimate-object: the object is no animal or institution either.
  thing-object: {patient: [thing, time]}
