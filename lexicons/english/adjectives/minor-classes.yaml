# Frames that belong to a few adjectives each.
version: 1
classes:
  # The soup is ready to eat. Unlike a tough adjective, it has no "it is ... to eat the soup".
  object-gap: {class: with-complement, select: [{select: P(other), word: for, aside: true, optional: true}, c(tough)]}
  # Worth ten dollars; worth reading.
  adj-nominal: {class: with-complement, select: {select: nominal, value: {case: acc}}}
  # She is adamant that he stay.
  adj-that-subjunctive: {class: with-complement, select: c(subjunctive)}
  # She is busy cooking; it is fun swimming here.
  adj-gerund: {class: with-complement, select: T(gerund)}
  adj-it-gerund: {category: A(raising), select: T(gerund)}
  # I am amazed who came and it is amazing who came, but not *whether he came.
  adj-factive-wh: {class: with-complement, select: &answered {select: c(wh), island: island.wh}}
  adj-it-factive-wh: [clausal-subject, {category: A(raising), select: [{select: goal, optional: true}, *answered]}]
  # Pale blue, bright red.
  shade:
    category: A(predicative|attributive)
    select: {select: A(predicative), role: plain, from: input, deg: plain, word: [black, blue, brown, gray, green, grey, orange, pink, purple, red, white, yellow]}
  # Adds no frame. Rain is likely, but *Anna is likely.
  impersonal: {agent: [thing, time, event, clause, question]}
  # Unable or unlikely to ever win.
  adj-negative-control: {class: with-complement, select: {select: infinitive, licenses: [npi, any]}}
  adj-negative-raising: {category: A(raising), select: {select: T(infinitive), licenses: [npi, any]}}
  adj-negative-it-that: [clausal-subject, {category: A(raising), select: [{select: goal, optional: true}, {select: finite-clause, licenses: [npi, any]}]}]
