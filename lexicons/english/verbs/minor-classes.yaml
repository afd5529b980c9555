# Frames that belong to a few verbs each.
version: 1
classes:
  # The pond froze solid. The argument lists the adjectives.
  result: {class: verb, frames: [{category: V(v), select: [entity, {select: A(predicative), word: $1}]}]}
  # They drank the pub dry.
  np-result: {class: verb, frames: [{category: V(v*|prt), select: [entity, {select: A(predicative), word: $1}]}]}
  # She shouted herself hoarse; he cried himself to sleep.
  self-result: {class: verb, frames: [{category: V(v*), select: [{select: entity, ref: anaphor}, A(predicative) or P(path)]}]}
  # Adds no frame. Stricter than inanimate-object: the object is no animal or institution either.
  thing-object: {patient: [thing, time]}
