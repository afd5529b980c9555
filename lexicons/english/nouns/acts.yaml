# Nouns that name the act of the verb that they look like. They head no compound whose
# first part is a person, which would hide a clause: a belly laugh, but *she said the guard laugh.
version: 1
features:
  act: {values: [-, +], default: -}
classes:
  # Adds no frame.
  act-noun: {act: +, size: compound}
adjuncts:
  act-compound:
    to: {select: n(noun), act: +, size: compound, comma: never}
    left: {select: n(noun), size: [word, compound], count: [sg, mass], sort: [animal, group, thing, time]}
    gives: {act: -}
    cost: 1
