# Negative, focus, degree, time and wh-adverbs.
version: 1
classes:
  day: [{category: Adv(date)}, {class: proper, gen: n, sort: time, cost: 2}]
heads:
  ago: {category: Adv(date), hidden: true, select: [Measure, {select: Ago, share: [time]}]}
categories:
  Ago: {label: P}
words:
  never: {category: Adv(medial), neg: +}
  ever: {category: Adv(medial), pol: npi}
  at all: {class: final-adverb, pol: npi}
  any longer: {class: final-adverb, pol: npi}
  anytime: final-adverb any
  whereby: {category: P(other), wh: relative}
  no longer: {class: medial-adverb, neg: +}
  only: [{class: focus-adverb, neg: +}, {class: ordinal, category: A(attributive)}]
  even: focus-adverb differential
  also: {category: Adv(medial|sentence|final)}
  just: focus-adverb of-adjective
  too: [{class: degree, deg: too}, {category: Adv(additive)}]
  as well: final-adverb
  so: [{class: degree, deg: so}, {class: degree, deg: as, pol: npi, cost: 1}, {category: Adv(fronting)}, opener, {class: subordinator, category: Sub(final)}, {class: subordinator, select: {select: spoken-clause, tag: [will, would, can, could], kind: weak}, cost: 2}, {category: c(null), class: complement, cost: 3}]
  very: degree
  quite: degree-adverb
  rather: degree-adverb medial-adverb
  pretty: degree-adverb
  somewhat: degree-adverb differential
  far: differential
  by far: sentence-adverb differential
  very much: medial-adverb
  slightly: differential
  all the: differential
  that much: differential
  half as: {class: degree, deg: as}
  twice as: {class: degree, deg: as}
  how:
    - {category: Adv(wh), wh: +}
    - {category: A(predicative), wh: +}
    - {class: of-adjective, wh: +, deg: too}
    - {class: of-quantity, wh: +}
    - {category: Adv(wh), label: Deg, wh: +, select: {select: Adv(manner|final|time), role: plain, wh: -}}
  why: [{category: Adv(wh), wh: +, pol: ex-situ}, {category: P(other), wh: relative, kind: deictic, takes: circumstance}]
  why the hell: {category: Adv(wh), wh: +, pol: ex-situ}
  how likely: {class: adj-control, wh: +}
  why on earth: {category: Adv(wh), wh: +, pol: ex-situ}
  how on earth: {category: Adv(wh), wh: +, pol: ex-situ}
  where on earth: {class: place-word, wh: +, pol: ex-situ}
  how the hell: {category: Adv(wh), wh: +, pol: ex-situ}
  where the hell: {class: place-word, wh: +, pol: ex-situ}
  not once: time-adverb negative
  never again: time-adverb negative
  never before: time-adverb negative
  not only: medial-adverb negative
  not until: [{class: subordinator negative}, {class: P negative, category: P(other), select: {select: entity, sort: [thing, time]}}]
  only then: time-adverb negative
  next door: place-word
  all the time: time-adverb
  all my life: final-adverb
  all your life: final-adverb
  all his life: final-adverb
  all her life: final-adverb
  all our lives: final-adverb
  all their lives: final-adverb
  almost every: one-time
  nearly every: one-time
  at least once: time-adverb
  at least twice: time-adverb
  years ago: {category: Adv(date), time: past}
  all the way: [final-adverb, of-place]
  no matter: {category: Sub(clause), select: c(wh|whether)}
  now: time-adverb
  then: [time-adverb, opener]
  today: day
  tomorrow: {class: day, time: nonpast}
  tonight: day
  yesterday: {class: day, time: past}
  ago: {category: Ago, time: past}
  of course: sentence-adverb
  in fact: sentence-adverb
  in general: sentence-adverb
  for example: sentence-adverb
  long ago: {category: Adv(date)}
  some time ago: {category: Adv(date)}
  a long time ago: {category: Adv(date)}
  a while ago: {category: Adv(date)}
  a long time: final-adverb
  by now: time-adverb
  by then: time-adverb
  for now: time-adverb
  since then: time-adverb
  this way: final-adverb
  that way: final-adverb
  at once: time-adverb
  at last: time-adverb
  at first: time-adverb
  so far: time-adverb
  for ever: final-adverb
  better: {class: final-adverb, deg: more}
  worse: {class: final-adverb, deg: more}
  best: {class: final-adverb, deg: most}
  faster: {class: final-adverb, deg: more}
  harder: {class: final-adverb, deg: more}
  longer: {class: final-adverb, deg: more}
  louder: {class: final-adverb, deg: more}
  quicker: {class: final-adverb, deg: more}
  farther: {class: final-adverb, deg: more}
  further: {class: final-adverb, deg: more}
  sooner: {class: time-adverb, deg: more}
  earlier: [{class: time-adverb, deg: more}, {category: Ago}]
  later: [{class: time-adverb, deg: more}, {category: Ago}]
