# Prepositions, particles and words of place.
version: 1
words:
  of: argument-preposition swiping with-question with-gerund-clause
  about: [argument-preposition swiping with-question with-gerund-clause of-numeral, particle-word]
  by:
    - strandable swiping
    - {class: P, category: P(near), select: {select: prepositional-object, sort: [human, animal, group, thing, time]}}
    - {category: P(other), size: heavy, select: {select: Measure, sort: thing}} # taller by an inch
    - {class: P, category: P(other), select: {select: entity, ref: anaphor, kind: weak, from: input}} # all by herself
    - {class: P, category: P(agent), select: {select: prepositional-object, sort: any}}
    - {category: Sub(clause), select: T(gerund)}
    - particle-word
  with: [adjunct-preposition swiping, {category: Sub(clause), select: Pred(adjective|place|as) or T(ing|passive), value: {case: acc}, unvalued: [per, num, gen], cost: 4}]
  without:
    - {class: P, category: P(other), select: {select: prepositional-object, sort: [human, animal, group, thing, time], licenses: [npi, any], wh-gap: island.adjunct}}
    - {class: P, category: P(argument), select: {select: entity, from: box}} # what can't you live without?
    - {category: Sub(clause), select: {select: T(gerund) or c(gerund), licenses: [npi, any]}}
  before: clausal-preposition conditional final-adverb
  after: clausal-preposition subordinator
  since: clausal-preposition subordinator
  until: [clausal-preposition subordinator, {category: P(other), select: P(other) or Adv(time)}]
  till: clausal-preposition subordinator
  despite: clausal-preposition
  instead of: clausal-preposition
  besides: clausal-preposition
  from: [strandable swiping, {class: Tφ, category: T(from), epp: expletive-subject, select: ing-verb}, {class: P, category: P(path)}, {class: P, category: P(other), select: {select: prepositional-object, sort: [group, thing, time, event]}}, {class: of-numeral, select: {select: Q(numeral), conj: list, role: plain, share: [count]}}, {category: P(path|other), select: {select: P(place), role: plain, from: input}}, {category: P(path|other), select: {select: P(place), size: word, from: box}}]
  like: [adjunct-preposition logophoric, {class: subordinator, takes: circumstance, cost: 3}]
  # A person is no place: *she told a story at him.
  at: [argument-preposition with-question with-gerund-clause, {class: P, category: P(place), select: {select: prepositional-object, sort: [group, thing, time, event]}}]
  in: spatial-preposition with-question particle-word
  on: spatial-preposition with-question with-gerund-clause particle-word
  over: spatial-preposition with-question particle-word of-place of-numeral
  around: spatial-preposition particle-word direction of-numeral
  round: spatial-preposition particle-word
  along: spatial-preposition particle-word direction
  through: spatial-preposition particle-word
  across: spatial-preposition particle-word
  up: path-preposition particle-word of-place direction
  down: path-preposition particle-word of-place direction
  off: path-preposition particle-word direction
  out: [particle-word of-place direction, {class: P, category: P(path), select: {select: prepositional-object, def: +, kind: full, sort: thing, from: input}}]
  away: particle-word of-place direction
  back: particle-word of-place direction
  forward: particle-word direction
  apart: particle-word
  aside: particle-word
  together: particle-word
  right: [{class: of-place}]
  straight: of-place
  above: spatial-preposition place-word
  below: spatial-preposition place-word
  behind: spatial-preposition place-word
  beneath: spatial-preposition
  beside: spatial-preposition
  between: spatial-preposition
  beyond: spatial-preposition
  inside: spatial-preposition place-word
  outside: spatial-preposition place-word
  under: spatial-preposition
  underneath: spatial-preposition place-word
  against: spatial-preposition with-gerund-clause
  among: spatial-preposition
  amongst: spatial-preposition
  near: spatial-preposition
  upon: spatial-preposition
  within: spatial-preposition
  throughout: spatial-preposition
  alongside: spatial-preposition
  atop: spatial-preposition
  opposite: spatial-preposition
  in front of: spatial-preposition
  on top of: spatial-preposition
  north of: place-preposition
  south of: place-preposition
  east of: place-preposition
  west of: place-preposition
  all over: spatial-preposition place-word
  all by: {class: P, category: P(other), select: {select: entity, ref: anaphor, kind: weak, from: input}}
  all around: spatial-preposition place-word
  next to: spatial-preposition
  across from: place-preposition
  far from: place-preposition
  in back of: place-preposition
  ahead of: spatial-preposition
  to the left of: spatial-preposition
  to the right of: spatial-preposition
  to the side of: spatial-preposition
  close to: spatial-preposition
  out of: spatial-preposition
  into: path-preposition with-question
  onto: path-preposition
  toward: path-preposition
  towards: path-preposition
  past: path-preposition
  via: path-preposition
  off of: path-preposition
  during: peripheral-preposition
  unlike: peripheral-preposition
  except: peripheral-preposition
  except for: adjunct-preposition logophoric
  because of: peripheral-preposition
  according to: peripheral-preposition
  due to: peripheral-preposition
  in spite of: peripheral-preposition
  thanks to: peripheral-preposition
  as for: adjunct-preposition logophoric
  apart from: adjunct-preposition logophoric
  along with: adjunct-preposition
  together with: adjunct-preposition
  on behalf of: adjunct-preposition
  prior to: peripheral-preposition
  regarding: peripheral-preposition
  concerning: peripheral-preposition
  including: peripheral-preposition
  per: [peripheral-preposition, {category: P(other), size: heavy, select: {select: n(noun), role: plain, count: sg, size: [word, compound], sealed: true}}]
  versus: peripheral-preposition
  amid: peripheral-preposition
  such as: adjunct-preposition logophoric
  rather than: adjunct-preposition
  other than: adjunct-preposition
  as to: {category: P(argument|other), size: heavy, sort: question, select: question}
  halfway: {class: of-place, category: P(path)}
  here: {class: place-word, size: heavy}
  home: {category: P(path|near), sort: event} # no free adjunct: *he slept home
  upstairs: place-word
  downstairs: place-word
  abroad: place-word
  overseas: place-word
  outdoors: place-word
  indoors: place-word
  nearby: place-word
  downtown: place-word
  somewhere: place-word
  everywhere: place-word
  elsewhere: place-word
  somewhere else: place-word
  ahead: place-word
  anywhere: place-word any
  nowhere: place-word no
  north: direction
  south: direction
  east: direction
  west: direction
  backward: direction
  backwards: direction
  upward: direction
  downward: direction
  at home: place-word
  in here: {class: place-word, size: heavy}
  in there: {class: place-word, size: heavy}
  on there: {class: place-word, size: heavy}
  under here: {class: place-word, size: heavy}
  under there: {class: place-word, size: heavy}
  where: [{class: place-word, wh: +}, {class: place-word, wh: relative}, {category: P(place|path), phase: true, select: {select: full-clause, island: island.adjunct}, cost: 4}, {category: P(path|near), sort: clause, phase: true, select: {select: Where, island: island.adjunct}, cost: 5}]
  when: [{category: P(other), wh: +}, {category: P(other), wh: relative}, subordinator reduced-subordinator]
