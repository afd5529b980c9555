# Frames that belong to a few adjectives each.
version: 1
classes:
  # The soup is ready to eat. Unlike a tough adjective, it has no "it is ... to eat the soup".
  object-gap: {class: with-complement, select: [{select: P(other), word: for, aside: true, optional: true}, c(tough)]}
  # Worth ten dollars; worth reading.
  adj-nominal: {class: with-complement, select: {select: nominal, value: {case: acc}}}
  # She is adamant that he stay.
  adj-that-subjunctive: {class: with-complement, select: c(subjunctive)}
