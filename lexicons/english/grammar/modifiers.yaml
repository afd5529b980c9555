# Adjectives, adverbs and degree words.
version: 1
classes:
  adjective:
    - {category: A(predicative|attributive), aspect: state}
    # The frames that an adjective is tried in to explain a rejection.
    - {category: A(predicative), size: heavy, violates: select.frame, select: P(argument|place) or c(control|that|tough)}
  short-adjective: {class: adjective, inflection: adjective}
  attributive: {category: A(attributive)}
  wrong-comparative: {category: A(predicative|attributive), deg: [more, most], violates: morphology.form} # *beautifuler
  predicative: {category: A(predicative)}
  with-complement: {category: A(predicative), size: heavy}
  adj-pp: {class: with-complement, select: preposition}
  adj-that: {class: with-complement, select: finite-clause}
  adj-wh: {class: with-complement, select: question}
  adj-control: {class: with-complement, select: infinitive}
  adj-for: {class: with-complement, select: c(for)}
  # An A(raising) gives its subject no role.
  adj-raising: {category: A(raising), select: T(infinitive)}
  clausal-subject: {category: A(predicative), agent: any}
  adj-it-that: [clausal-subject, {category: A(raising), select: [{select: goal, optional: true}, finite-clause]}]
  adj-it-wh: [clausal-subject, {category: A(raising), select: [{select: goal, optional: true}, question]}]
  adj-subjunctive: {category: A(raising), select: c(subjunctive)}
  adj-it-infinitive:
    - clausal-subject
    - category: A(raising)
      select: [{select: P(other|argument), word: [for, of], aside: true, optional: true}, c(control|for)]
  tough:
    - adj-it-infinitive
    - {class: with-complement, select: [{select: P(other), word: for, aside: true, optional: true}, c(tough)]}
  # These add no frame.
  # She is being rude, or a fool, but *she is being tall.
  behavioural: {aspect: event}
  # Older, and not *more old.
  suffixing: {grade: suffix}
  # Outer adjectives precede inner ones (a big red ball), and an
  # inner adverb follows an active verb (*he perfectly sang).
  outer: {order: outer}
  inner: {order: inner}
  manner-adverb: {category: Adv(manner), agent: any}
  final-adverb: {category: Adv(final)}
  sentence-adverb: {category: Adv(sentence)}
  time-adverb: {category: Adv(time)}
  medial-adverb: {category: Adv(medial)}
  focus-adverb: {category: Adv(focus)}
  floating: {category: Adv(floating), count: [pl, mass], ref: [name, pronoun]}
  # A degree word heads the phrase that it grades.
  of-adjective: {category: A, label: Deg, select: {select: A, role: plain, from: input, deg: plain, wh: -, share: [type, agent, size, aspect]}}
  of-adverb: {category: Adv(manner|final|time|sentence), label: Deg, select: {select: Adv(manner|final|time|sentence), role: plain, deg: plain, wh: -, share: [type, agent]}}
  of-quantity: {category: Q(quantity), label: Deg, select: {select: Q(quantity), role: plain, deg: plain, wh: -, share: [count]}}
  of-numeral: {category: Q(numeral), label: Deg, select: {select: Q(numeral), role: plain, share: [count]}}
  degree-adverb: of-adjective of-adverb
  degree: degree-adverb of-quantity
  # Much taller, far more.
  differential:
    deg: more
    label: Deg
    frames:
      - {category: A, select: {select: A, role: plain, from: input, deg: [more, too], share: [type, agent, size, deg]}, deg: any}
      - {category: Adv(manner|final|time), select: {select: Adv(manner|final|time), role: plain, deg: [more, too], share: [type, deg]}, deg: any}
      - {category: Q(quantity), select: {select: Q, role: plain, deg: [more, too], share: [count, deg]}, deg: any}

heads:
  prt(adjective): {name: prt, category: A(attributive), affix: participle, select: V(participial), cost: 2}
  ing(adjective): {name: ing, category: A(attributive), affix: ing, select: V(ing-adjective), cost: 2}
  # A three year old boy, a ten foot pole.
  measure(attributive):
    category: A(attributive)
    hidden: true
    cost: 4
    select: [{select: Q(numeral), count: pl}, {select: n(noun), takes: measure, size: word, count: sg}, {select: A(attributive), word: [old, long, tall, high, wide, deep, thick], role: plain, from: input, optional: true}]

adjuncts:
  measure:
    - {to: A(predicative) or Adv(final), left: {select: Measure, sealed: true}, cost: 2}
    - {to: P(place|path), left: {select: Measure, size: word, sealed: true}, cost: 2}
  # Fiercely proud.
  manner-of-adjective: {to: {select: A(predicative), deg: plain, wh: -}, left: {select: Adv(manner), order: -, deg: plain, wh: -}, cost: 4}
  participle-adverb: {to: A(attributive), left: {select: Adv(manner|time|sentence), wh: -}, cost: 3}

inflections:
  adjective:
    positive: {}
    comparative: {ending: er, deg: more, grade: -}
    superlative: {ending: est, deg: most, grade: -}

endings:
  er: {e: +r, Cy: -y+ier, ^CVD|^CCVD|^CCCVD: =+er, else: +er}
  est: {e: +st, Cy: -y+iest, ^CVD|^CCVD|^CCCVD: =+est, else: +est}
