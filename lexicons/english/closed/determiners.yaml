# Determiners, quantifiers, numerals and the possessive.
version: 1
classes:
  indefinite: {def: -}
  # More and most, which pass over the adjectives that take -er and -est.
  periphrastic: [of-adverb, {class: of-adjective, select: {select: A, role: plain, from: input, deg: plain, wh: -, grade: -, share: [type, agent, size, aspect]}}]
  # More sad than angry.
  metalinguistic: {category: A(predicative), label: Deg, size: heavy, cost: 2, select: [{select: A(predicative), role: plain, from: input, deg: plain, grade: suffix, size: word, share: [agent]}, {select: particle, word: than}, {select: A(predicative), role: plain, from: input, deg: plain}]}
  # "Either" and "neither" on their own, which are no predicates.
  alternative: {category: N, per: 3, num: sg, count: sg, kind: creature, cost: 2, frames: [{sort: thing}, {sort: [human, animal, group], case: nom}]}
  # Hardly anyone.
  scarcely: {category: N, label: Deg, neg: +, def: -, select: {select: N, role: plain, from: input, pol: any, share: [phi, count, sort]}}
  # The rest of the men are.
  fraction: [{class: partitive, cost: 1}, {class: possessive-pronoun, cost: 2}]
  most-of: {class: determiner, count: [pl, mass], cost: 2, select: {select: noun, size: [word, compound]}}
  # I saw them all.
  after-pronoun: {category: N, label: Q, ref: pronoun, case: acc, cost: 2, wraps: {select: N, kind: weak, ref: pronoun, conj: -, num: pl, case: acc, share: [phi, count, sort]}}
  # A Mr. Smith; an Einstein.
  naming: {category: N, label: D, def: -, cost: 4, select: {select: N, role: plain, from: input, kind: surname, conj: -, share: [phi, count, sort, pro]}}
  restrictive: {class: determiner, select: {select: noun, licenses: [npi, any]}}
  article: [{class: determiner, def: -, count: sg, select: {select: noun, echo: -}}, naming, {category: Measure, size: modified, select: {select: n(noun), takes: measure, size: word, count: sg, share: [sort]}}]
  demonstrative-pronoun: {category: N, per: 3, num: sg, gen: n, count: [sg, mass], kind: deictic}
  amount-of: {class: determiner, def: -, count: [pl, mass], select: uncounted-noun or of-definite}
  genitive:
    category: N
    label: D
    wraps: {select: N, kind: [full, given-name, surname, place-name, deictic], sort: [human, animal, group, thing], share: [wh, neg, def], binds: true, domain: true, antecedes: true}
    frames:
      - select: {select: specific-noun, echo: -}
      - select: {select: specific-noun-or-gap, kind: elided, count: [sg, mass]}
      - select: {select: specific-noun-or-gap, kind: elided, count: pl, sort: thing}
      - {select: gerund, per: 3, num: sg, gen: n}
  of-universal: {category: N, label: Deg, cost: 3, select: {select: N, role: plain, from: input, kind: full, wh: -, share: [phi, count, sort, def, neg, pol, tag]}}
  # Every day, this week, the next morning.
  when: {category: Adv(date), label: D, select: {select: time-noun or Month, role: plain, sealed: true, share: [count], rule: agree.concord}}
  one-time: {class: when, count: [sg, mass]}
  of-equative: {category: Q(quantity), label: Deg, deg: as, select: {select: Q(quantity), role: plain, deg: as, share: [count]}}
  calendar: [when, {category: N, label: D, select: {select: noun, sort: time, count: sg}}]
  tens: [numeral, {class: numeral, select: {select: Q(numeral), role: plain}}]
  multiplier: [{category: Q(numeral), count: pl, wraps: {select: Q, count: [sg, pl], neg: -}}, {class: count-noun, size: modified}]
  # Thousands (of fans) came.
  multitude: {class: plural-noun, sort: [human, animal], gen: any, cost: 1}
positions:
  time-noun: {select: n(noun), sort: time}
  of-definite: {select: N, role: plain, from: input, def: +, share: [phi, count, sort]}
words:
  the:
    - determiner
    - {class: naming, def: +, select: {select: N, role: plain, from: input, kind: place-name, sort: group, conj: -, share: [phi, count, sort, pro]}}
    # The tallest, the first (of them).
    - {category: N, label: D, per: 3, sort: [human, animal, group, thing], cost: 3, select: [{select: A(attributive), deg: most, role: plain, from: input, aside: true, share: [deg]}, {select: partitive or c(relative|that-relative|bare-relative|infinitival-relative|control), optional: true, licenses: [npi, any], sealed: true}]}
    # The taller (of the two). As a plural it would hide agreement: *the stranger wait.
    - {category: N, label: D, per: 3, num: sg, sort: [human, animal, group, thing], cost: 3, select: [{select: A(attributive), deg: more, role: plain, from: input, aside: true, share: [deg]}, {select: partitive, optional: true, sealed: true}]}
    - {category: N, label: D, per: 3, num: pl, count: pl, sort: human, cost: 3, select: {select: A(attributive), role: plain, from: input, word: [rich, poor, young, old, sick, dead, living, elderly, homeless, unemployed, wealthy, blind, deaf, brave, weak, strong, wounded, innocent, guilty, hungry]}}
    # The two (of them).
    - {category: N, label: D, per: 3, num: pl, count: pl, sort: [human, animal, group, thing], kind: elided, cost: 2, select: [{select: Q(numeral), count: pl, role: plain}, {select: partitive, num: pl, optional: true}]}
    - {category: Correlative, select: Degree}
  a: {class: article, not-before: "^(?i:a[a-z]|i[a-z]|e[^uw]|o[^n]|on[^ce]|un[^ai]|u[bdglmp]|ur[bg]|hour|hones|honou?r|heir)"}
  an: {class: article, not-before: "^([b-df-gj-np-tv-zB-DF-GJ-NP-TV-Z][a-z]|h[auy]|ho[mrst]|hous|uni[fqtv]|us[eu]|eu)"}
  this: [{class: determiner, count: [sg, mass], select: specific-noun}, {class: demonstrative-pronoun, pro: it}, one-time]
  these: [{class: demonstrative, count: pl}, {class: when, count: pl}]
  those: {class: demonstrative, count: pl}
  "'s": genitive
  "'": genitive

  some: [quantifier partitive indefinite, when]
  some more: {class: quantity, count: [pl, mass]}
  any:
    - quantifier partitive one-of indefinite any
    - restrictive one-of free-choice
    # Any owl hunts mice; he talked to any woman he saw.
    - {class: restrictive free-choice, tag: [do, be]}
    - {class: restrictive, cost: 2, select: {select: noun, size: [heavy, clausal], licenses: [npi, any]}}
    - {class: differential, pol: npi}
  no: [determiner indefinite no, naming no, {class: determiner indefinite no, num: pl, count: pl, per: 3, sort: [human, animal, group, thing], select: {select: Q(numeral), count: pl}}, {class: differential, neg: +}]
  none: [partitive one-of indefinite no, {class: possessive-pronoun indefinite no}]
  every: [{class: restrictive, count: sg, ref: quantifier}, one-time]
  not every: {class: determiner, count: sg, neg: +}
  every one: one-of
  each one: one-of
  not a: {class: determiner indefinite, count: sg, neg: +, case: nom, cost: 3} # only as a subject, or fronted
  not all: {class: determiner partitive predeterminer, count: [pl, mass], neg: +}
  each: [{class: quantifier, count: sg, ref: quantifier}, one-of, floating, one-time, {category: N, label: Q, cost: 3, wraps: {select: N, def: -, wh: -, kind: full, size: word, count: [sg, pl], share: [phi, count, sort, def]}}]
  either: [{class: determiner, count: sg}, alternative, one-of, {category: Adv(pair), conj: or}, {category: Adv(additive), pol: npi}, {category: Adv(additive), neg: +}]
  neither: [{class: determiner no, count: sg}, alternative no, one-of partitive no, {category: Adv(pair), conj: nor, neg: +}, {category: Adv(fronting), neg: +}]
  both: [{class: quantifier partitive predeterminer, count: pl, ref: quantifier}, floating after-pronoun, {category: Adv(pair), conj: and}]
  all:
    - {class: restrictive partitive predeterminer, count: [pl, mass], ref: quantifier}
    - {class: determiner, count: [pl, mass], case: nom, select: {select: noun-or-gap, kind: elided, size: [word, heavy]}}
    - {class: something, def: +, select: {select: c(that-relative|bare-relative), island: island.complex-np}, kind: [full, free], cost: 2}
    - {class: somebody, num: pl, count: pl, def: +, select: {select: c(relative), sort: human, island: island.complex-np, licenses: [npi, any]}, cost: 2}
    - {class: partitive predeterminer, count: sg}
    - {category: N, label: D, per: 3, num: pl, count: pl, sort: [human, animal, group, thing], select: [{select: Q(numeral), count: pl, role: plain}, {select: partitive, num: pl}]}
    - {class: after-pronoun, wraps: {select: N, kind: weak, ref: pronoun, conj: -, pro: it, count: mass, case: acc, share: [phi, count, sort]}}
    - when floating after-pronoun
  half: [partitive predeterminer, {class: predeterminer, select: {select: N, role: plain, from: input, def: -, count: sg, share: [phi, count, sort]}}]
  most: [{class: quantifier partitive, count: [pl, mass]}, {class: partitive, count: sg}, {class: periphrastic final-adverb, deg: most}]
  another: [{class: quantifier indefinite, count: sg}, {class: determiner indefinite, select: {select: noun, size: counted}}, one-of indefinite]
  such:
    - {class: determiner indefinite, count: [pl, mass], deg: so, select: {select: uncounted-noun, share: [phi, count, sort]}}
    - {class: predeterminer indefinite, deg: so, select: {select: N, role: plain, from: input, def: -, count: sg, share: [phi, count, sort]}}
  quite a: {class: determiner indefinite, count: sg}
  quite an: {class: determiner indefinite, count: sg}
  many a: {class: determiner indefinite, count: sg}
  last: [{class: calendar, time: past}, ordinal]
  next: [{class: calendar, time: nonpast}, ordinal]
  the next: when
  the last: when
  the following: when
  the previous: when
  the same: when
  the former: possessive-pronoun
  the latter: possessive-pronoun
  the other: [when, {class: possessive-pronoun, num: sg, count: sg}]
  the whole: one-time
  the first: when
  other: attributive
  others: [{class: plural-noun, sort: [human, animal, group, thing], gen: any}, {class: pronoun they, def: -, case: nom, cost: 2}]
  "'s own": genitive
  "' own": genitive
  same: {class: ordinal, deg: [as, most]}
  lot: {class: count-noun, takes: no-complement}
  kind of: {class: kind-of, num: sg, count: sg}
  kinds of: {class: kind-of, num: pl, count: pl}
  sort of: {class: kind-of, num: sg, count: sg}
  sorts of: {class: kind-of, num: pl, count: pl}
  type of: {class: kind-of, num: sg, count: sg}
  types of: {class: kind-of, num: pl, count: pl}
  a bit of: {class: amount-of, count: mass}
  a lot of: amount-of
  lots of: amount-of
  plenty of: amount-of
  a great deal of: {class: amount-of, count: mass}
  a number of: {class: amount-of, count: pl}
  a couple of: {class: amount-of, count: pl}
  the most: most-of
  the fewest: {class: most-of, count: pl}
  the least: {class: most-of, count: mass}
  no such: determiner indefinite no
  any such: determiner indefinite any
  quite the: {class: determiner, count: sg}
  a group of: {class: amount-of, count: pl, cost: 3}
  a bunch of: {class: amount-of, count: pl, cost: 3}
  a variety of: {class: amount-of, count: pl, cost: 3}
  a total of: {class: amount-of, count: pl, cost: 3, select: noun}
  the rest: fraction
  the remainder: fraction
  the majority: fraction
  a majority: fraction
  a third: fraction
  one third: fraction
  two thirds: fraction
  a quarter: fraction
  three quarters: fraction
  percent: {category: Q(quantity), wraps: Q(numeral), count: [pl, mass]}
  children 's: name-modifier
  men 's: name-modifier
  women 's: name-modifier
  a bit of a: {class: determiner indefinite, count: sg}
  something of a: {class: determiner indefinite, count: sg}
  half a dozen: numeral
  or so: {category: Q(numeral), wraps: {select: Q(numeral), share: [count]}}
  this very: {class: determiner, count: sg}
  that very: {class: determiner, count: sg}
  a lot: [possessive-pronoun indefinite, {class: final-adverb differential, not-before: "^of$"}]
  lots: [possessive-pronoun indefinite, differential]
  plenty: possessive-pronoun indefinite

  several: {class: quantity, count: pl}
  many: {class: quantity, count: pl}
  few: {class: quantity, count: pl, neg: +}
  a few: {class: quantity, count: pl}
  much: [{class: quantity, count: mass}, final-adverb differential]
  little: {class: quantity, count: mass, neg: +}
  a little: [{class: quantity, count: mass}, final-adverb differential degree-adverb]
  a bit: final-adverb differential degree-adverb
  more: [{class: quantity, count: [pl, mass], deg: more}, {class: periphrastic final-adverb, deg: more}, metalinguistic, {category: Q(quantity), wraps: {select: Q, deg: plain, share: [count, wh]}, deg: more}]
  less: [{class: quantity, count: mass, deg: more}, {class: degree-adverb final-adverb, deg: more}]
  fewer: {class: quantity, count: pl, deg: more}
  least: {class: degree-adverb final-adverb, deg: most}
  enough:
    - {class: quantity, count: [pl, mass]}
    - {class: final-adverb, deg: too}
    - {category: A(predicative), wraps: {select: A(predicative), deg: plain, size: word, share: [agent]}, deg: too}
    - {category: A(attributive), wraps: {select: A(attributive), deg: plain, size: word}, cost: 1}
    - {category: Adv(manner|final|time|sentence), wraps: {select: Adv(manner|final|time|sentence), deg: plain, share: [type]}, deg: too}

  at least: [{class: of-numeral, pol: ppi}, sentence-adverb, of-equative]
  at most: {class: of-numeral, pol: ppi, neg: +}
  more than: of-numeral
  fewer than: of-numeral negative
  less than: of-numeral
  all but: of-numeral
  not many: {class: quantity, count: pl, neg: +}
  not much: {class: quantity, count: mass, neg: +}
  not one: {class: numeral, count: sg, neg: +}
  exactly: of-numeral
  hardly: scarcely
  scarcely: scarcely
  barely: scarcely
  nearly: of-numeral of-universal
  virtually: of-universal
  absolutely: of-universal
  almost: [of-numeral, of-universal, of-equative]
  approximately: of-numeral
  roughly: of-numeral

  zero: numeral
  one:
    - {class: numeral, count: sg}
    - one-of indefinite
    - one-time
    - {class: count-noun, sort: [human, animal, group, thing], gen: any, size: modified, echo: bare}
  two: numeral
  three: numeral
  four: numeral
  five: numeral
  six: numeral
  seven: numeral
  eight: numeral
  nine: numeral
  ten: numeral
  eleven: numeral
  twelve: numeral
  thirteen: numeral
  fourteen: numeral
  fifteen: numeral
  sixteen: numeral
  seventeen: numeral
  eighteen: numeral
  nineteen: numeral
  twenty: tens
  thirty: tens
  forty: tens
  fifty: tens
  sixty: tens
  seventy: tens
  eighty: tens
  ninety: tens
  dozen: multiplier
  hundred: multiplier
  thousand: multiplier
  million: multiplier
  billion: multiplier
  a dozen: numeral
  dozens: multitude
  hundreds: multitude
  thousands: multitude
  millions: multitude
  a hundred: tens
  a thousand: tens
  a million: numeral
  first: ordinal
  second: ordinal
  third: ordinal
  fourth: ordinal
  fifth: ordinal
  sixth: ordinal
  seventh: ordinal
  eighth: ordinal
  ninth: ordinal
  tenth: ordinal
  $: {category: N, label: D, per: 3, def: -, select: Q(numeral)}
