# Complementizers: statements, questions, imperatives, fronting and relatives.
version: 1
classes:
  c: {phase: true, name: c}
  # Any ellipsis may find its antecedent in a complement clause.
  complement: {vp: [verb, be, bare-be, clause]}
heads:
  # In an infinitive it is like an unstressed "it", and so no predicate: *a cat to be t.
  Op: {category: N, kind: [full, creature], sort: any, ref: any, count: any, def: any}
  PRO: {category: N, cased: true, kind: weak, echo: [-, bare], sort: any, ref: any, def: any}
  pro: {category: N, cased: true, kind: weak, per: 2, sort: human, ref: pronoun}

  c:
    class: c
    frames:
      - {category: c(root), select: {select: plain-statement or weighty-statement, echo: any, share: [voice, vp, neg, negation, pro]}}
      - {category: c(null), class: complement, select: {select: spoken-clause or short-ellipsis, echo: any, size: [word, modified], share: [voice]}}
  # One sentence after another.
  sequence:
    category: c(root)
    hidden: true
    cost: 3
    frames:
      - {wraps: {select: c(root), conj: -, mood: -, comma: after}, select: {select: statement or spoken-question or echoing, role: conjunct}}
      - {wraps: {select: c(root), conj: -, mood: question, comma: after}, select: {select: spoken-question, role: conjunct}}
  c(control): {class: c complement, category: c(control), select: {select: T(control), share: [voice]}}
  c(imperative): {class: c, category: c(root), kind: weak, select: {select: command or tagged-command or addressed-command}}
  c(gerund):
    category: c(gerund)
    name: c
    select: T(ing)
    value: {case: acc}
    unvalued: [per, num, gen]
    default: {per: 3, num: sg, gen: n}

  c(wh):
    phase: true
    frames:
      - category: c(root)
        spec: {select: wh-phrase or wh-adjunct, optional: true}
        attracts: auxiliary
        mood: question
        select: {select: asked or exclaimed or elided-inverted, licenses: [npi, any, in-situ], share: [voice, vp, neg]}
      - category: c(root)
        spec: {select: wh-determined or wh-bare, wh: +, role: wh, checks: [wh, pol], licenses: [in-situ, ex-situ]}
        select: {select: clause, licenses: [npi, any, in-situ], subject: {from: box, rule: epp.inversion}}
      - {category: c(root), spec: wh-adjunct, select: clause, violates: epp.inversion}
      - {category: c(wh), class: complement, spec: wh-phrase or wh-adjunct, select: question-body}
  sluice:
    category: c(sluice)
    hidden: true
    class: complement
    frames:
      - select: {select: sluiced, size: [word, compound, modified, counted, heavy]}
      # Who with?
      - select: [{select: N, wh: +, kind: deictic, role: plain, from: input, licenses: in-situ}, {select: Stranded, aside: true}]

  c(topic):
    class: c
    category: c(root)
    cost: 3
    frames:
      - {category: c(root|fronted), spec: {select: topic, comma: after}, select: full-clause}
      - {spec: {select: topic, kind: [full, weak], size: [word, compound, modified, counted, heavy]}, select: {select: full-clause, kind: [weak, given-name]}}
      - {spec: {select: topic, kind: [full, given-name, surname, place-name, deictic, free, clausal]}, select: {select: full-clause, kind: weak, pro: [I, we, he, she, they]}, cost: 4}
      - {spec: {select: T(plain), role: plain, aside: true, from: input}, select: {select: clause, voice: elided, vp: [verb, bare-be]}}
      - {spec: {select: T(gerund), role: plain, aside: true, from: input}, select: {select: clause, voice: elided, vp: be, kind: [weak, given-name]}}
  # Never have I seen it; so does John; not one did she see.
  c(focus):
    class: c
    category: c(root)
    attracts: auxiliary
    select: inverted-clause
    frames:
      - {category: c(root|fronted), spec: {select: Adv(time|medial) or P(place|other) or Sub, neg: [+, no], role: plain, aside: true, from: input}}
      - spec: {select: N or P(path|argument), neg: [+, no], role: wh}
      - spec: {select: N or A(predicative), deg: so, role: wh}
      - spec: {select: Adv(manner|final|time), deg: so, role: plain, aside: true, from: input}
      - spec: &fronting {select: Adv(fronting), role: plain, aside: true, from: input, share: [negation=neg]}
        mood: question
        echo: too
        voice: elided
        select: {select: inverted-clause, voice: elided, neg: -, negation: -, share: [vp]}
      - {spec: *fronting, negation: +, select: {select: spoken-inverted, neg: -}}
  # How brave he is!
  c(exclamative):
    class: c
    category: c(root)
    cost: 3
    select: {select: full-clause, final-mark: [".", "!", none]}
    frames:
      - spec: {select: A(predicative), wh: +, deg: too, role: wh, checks: [wh], licenses: in-situ}
      - spec: {select: N, wh: exclamative, role: wh, checks: [wh]}
      - spec: {select: N, wh: +, kind: full, count: [pl, mass], size: modified, role: wh, checks: [wh], licenses: in-situ, final-mark: "!"}
      - spec: {select: Adv(wh), wh: +, role: plain, aside: true, from: input, licenses: in-situ, final-mark: "!"}
  # In the garden stands an oak.
  c(locative):
    class: c
    category: c(root|fronted)
    cost: 3
    frames:
      - select: [{select: fronted-place, wh: -, role: plain, aside: true, from: input}, {select: T(inverted), voice: [unaccusative, other]}]
      - category: c(root)
        select: [{select: A(predicative), wh: -, role: plain, aside: true, from: input}, {select: T(inverted), voice: other}]
      - category: c(root)
        select: [{select: fronted-place, wh: +, licenses: in-situ, role: plain, aside: true, from: input}, {select: T(inverted), aux: -, voice: unaccusative}]
      - select: [{select: Prt, word: [in, out, up, down, away, off, along, back], aside: true}, {select: T(inverted), aux: -, voice: unaccusative}]
      - category: c(root)
        select: [{select: T(gerund|reduced), role: plain, aside: true, from: input}, {select: T(inverted), voice: other}]
  # The more you eat, the less you want.
  correlative:
    hidden: true
    category: T(finite)
    tag: any
    frames:
      - select: [{select: Correlative, aside: true, sealed: true}, {select: Correlative, aside: true}]
      - {wraps: {select: T(finite), shared: -, comma: after, share: [pro, count]}, select: {select: Correlative, aside: true, sealed: true}}

  c(degree):
    class: c
    category: Degree
    select: c(that|null)
    frames:
      - spec: {select: N or A(predicative), deg: more, role: wh}
      - spec: {select: Adv(manner|final|time), deg: more, role: plain, aside: true, from: input}
      # With no verb: the higher the stakes, the more people that come, the better.
      - select: [{select: A(predicative), deg: more, role: plain, aside: true, from: input}, {select: N, def: +, kind: full, role: plain, from: input, optional: true}]
      - select: {select: N, deg: more, size: clausal, role: plain, from: input}
      - select: {select: Adv(time), deg: more, role: plain, aside: true, from: input}

  c(relative):
    class: c
    def: any
    category: c(relative)
    frames:
      - spec: {select: N, wh: relative, licenses: relative, kind: [weak, deictic], role: wh, inherits: [phi, sort, ref], checks: [wh, kind], share: [sort]}
        select: spoken-clause
      - spec: {select: N or P(place|path|other|argument|as), wh: relative, licenses: relative, kind: full, role: wh, checks: [wh]}
        select: clause
      - spec: {select: P(place|path|other|argument|as), wh: relative, licenses: relative, kind: weak, role: wh, inherits: [sort], checks: [wh, kind]}
        select: clause
      - spec: {select: P(place|other|near|agent), wh: relative, licenses: relative, kind: full, role: plain, aside: true, from: input}
        select: clause
      - spec: {select: P(place|other|near|agent), wh: relative, licenses: relative, kind: weak, role: plain, inherits: [sort], aside: true, from: input}
        select: clause
      - spec: {select: P(other), wh: relative, licenses: relative, kind: deictic, takes: circumstance, role: plain, inherits: [takes], aside: true, from: input}
        select: clause
      - {category: c(bare-relative), spec: relative-operator, select: {select: clause, size: word, subject: {from: input, rule: select.category}, kind: [full, weak, creature, given-name, surname, place-name]}, cost: 2}
      - {category: c(infinitival-relative), spec: {select: relative-operator, kind: creature}, select: {select: T(control) or c(for), voice: [active, unaccusative, other]}}
      - {category: c(infinitival-relative), select: {select: T(control), voice: unaccusative, vp: be}} # a problem to be solved
      - category: c(infinitival-relative)
        select: T(control)
        spec: {select: P(place|path|other|argument), inherits: [sort], wh: relative, licenses: relative, role: wh, checks: [wh]}
      - category: c(infinitival-relative)
        select: T(control)
        spec: {select: P(place|other), inherits: [sort], wh: relative, licenses: relative, role: plain, aside: true, from: input}
  c(tough): {class: c, category: c(tough), spec: {select: operator, kind: creature, inherits: [phi, sort]}, select: {select: T(control) or c(for), voice: [active, unaccusative, other]}}
  # The gap of a comparative, or of "as I said".
  c(gap):
    class: c
    category: c(gap)
    frames:
      - {size: heavy, spec: {select: operator, sort: [human, animal, group, thing, time], inherits: [phi, sort]}, select: clause}
      - {spec: {select: operator, per: 3, num: sg, sort: clause}, select: clause}
      - {spec: degree-operator, select: {select: clause, neg: -, negation: -}}
      # Than does Anna.
      - {attracts: {select: auxiliary, neg: -}, select: {select: inverted-clause, voice: elided, kind: [full, given-name, surname, place-name]}, cost: 2}
  # Put it where I put mine.
  c(where): {class: c, category: Where, spec: {select: P(place|path), operator: Op, role: wh}, select: clause}
  # ..., I think.
  c(parenthetical): {class: c, category: c(parenthetical), spec: {select: operator, sort: clause}, select: full-clause}
  # Whatever he says, ...; whether he likes it or not, ...
  c(concessive): {category: Sub(inverted), hidden: true, select: {select: free-choice-clause or alternatives, role: plain}}
  # Had she left, ...
  c(conditional):
    class: c
    category: Sub(inverted)
    select: {select: inverted-clause, licenses: [npi, any, irrealis]}
    frames:
      - attracts: {select: auxiliary, tag: [had, should], neg: -}
      - attracts: {select: auxiliary, tag: was, pol: irrealis, neg: -}
      - attracts: {select: auxiliary, tag: was, pol: -, num: pl, neg: -}
  # She left, didn't she? A negative tag follows an affirmative clause.
  tag:
    category: T(finite)
    hidden: true
    echo: tag
    select: {select: tag-body, pro: [I, we, you, he, she, it, they], share: [count, pro]}
    frames:
      - {wraps: {select: anchor, neg: -, negation: [-, +]}, attracts: {select: auxiliary, share: [tag]}}
      - {wraps: anchor, attracts: {select: auxiliary, neg: -, share: [tag]}}
      - wraps: {select: anchor, pro: there, share: [tag, phi]}
        attracts: {select: auxiliary, share: [tag]}
        select: {select: tag-body, pro: there, share: [phi]}
      - category: T(imperative)
        wraps: {select: T(imperative), comma: after, echo: -}
        attracts: {select: auxiliary, tag: [will, would, can, could, modal]}
        select: {select: tag-body, pro: [you, we]}

positions:
  sluiced: {select: N or P(place|path|other|argument|agent) or Adv(wh) or A(predicative), wh: +, role: plain, aside: true, from: input, licenses: [in-situ, ex-situ]}
  # The final mark stands for intonation.
  plain-statement: {select: root-clause, kind: [full, weak, creature, given-name, surname, place-name, deictic, elided]}
  weighty-statement: {select: root-clause, kind: [free, clausal], final-mark: [".", "!", none]}
  command: {select: T(imperative), echo: -, licenses: any, final-mark: [".", "!", none]}
  tagged-command: {select: T(imperative), echo: tag, licenses: any}
  addressed-command: {select: T(addressed), final-mark: "!"}
  asked: {select: spoken-inverted, final-mark: [".", "?", none]}
  exclaimed: {select: spoken-inverted, final-mark: "!", tag: [did, be, was, have, had, will, would, can, could, should, must, modal]}
  free-choice-clause: {select: Free, ref: quantifier}
  alternatives: {select: c(whether), conj: or}
  sentential-relative: {select: c(relative), sort: clause}
  dislocated: {select: N, wh: -, def: +, ref: [name, pronoun], sort: [human, group], free: true}
  wh-determined: {select: N, kind: [full, elided]}
  # As the subject of a direct question, who and what are singular.
  wh-bare: {select: N, kind: deictic, num: sg}
  statement: {select: c(root), mood: -, conj: [-, and, or, but]}
  echoing: {select: c(root), mood: question, echo: too, negation: -, conj: -}
  spoken-question: {select: c(root), mood: question, conj: [-, and, or, but], voice: [active, unaccusative, other]}
  spoken-inverted: {select: inverted-clause, voice: [active, unaccusative, other]}
  elided-inverted: {select: inverted-clause, voice: elided, kind: [weak, creature, given-name, surname, deictic]}
  anchor: {select: T(finite), shared: -, comma: after, share: [tag, count, pro], rule: select.feature}
  tag-body: {select: inverted-clause, voice: elided, kind: [weak, creature], sealed: true, rule: agree.match}
  fronted-place: {select: P(place|path), size: heavy}
  fronted: fronted-place or A(predicative)
  spoken-clause: {select: clause, voice: [active, unaccusative, other]}
  short-ellipsis: {select: clause, voice: elided, kind: [weak, creature, given-name, surname, place-name, deictic]}
  topic: {select: object-topic or clause-topic or P(place|path|argument) or A(predicative), wh: -, neg: -, pol: -, role: wh}
  object-topic: {select: nominal, case: acc, sort: [human, animal, group, thing, time, event], checks: [case]}
  clause-topic: {select: nominal, sort: [clause, question], checks: [case]}
  operator: {select: N, operator: Op, role: wh}
  degree-operator: {select: A(predicative), operator: Op, role: wh}
  relative-operator: {select: operator, inherits: [phi, sort, ref]}

adjuncts:
  opener:
    - {to: c(root), left: {select: Adv(opener), conj: -}}
    - {to: {select: c(root), conj: -}, left: {select: Adv(opener), conj: and}, gives: {conj: list}}
  before-question: {to: {select: c(root), conj: [-, and, or, but], voice: [active, unaccusative, other]}, left: {select: Sub(clause|inverted) or P(place|other), wh: -, comma: after}, cost: 2}
  dislocation:
    - {to: c(root), left: {select: dislocated, case: acc, comma: after}, cost: 5}
    - {to: {select: c(root), conj: -}, right: {select: dislocated, kind: [full, given-name, surname], comma: before}, cost: 5}
  # "Go home," said Tom; "Who is it?" she asked.
  quotation: {to: {select: c(root), conj: -}, right: {select: c(parenthetical), comma: before, sealed: true}, cost: 5}
  # Tom, I think, is ill.
  interruption: {to: "T'(finite) or v(main|passive|ing|perfect) or Pred", left: {select: c(parenthetical), comma: both, sealed: true}, cost: 3}
  # Nothing but an adverb or a clause comes between a silent c and the subject.
  before-clause:
    - {to: T(finite|imperative), left: {select: Adv(sentence|time|manner), takes: nothing, order: -, wh: -, neg: -, sealed: true}, gives: {size: modified}}
    - {to: {select: T(finite), voice: [active, unaccusative, other]}, left: {select: Sub(clause), neg: -, sealed: true}, gives: {size: modified}}
    - {to: T(finite), left: {select: Adv(time|medial) or P(place|other), neg: [+, no], sealed: true}, violates: epp.inversion}
    - {to: T(finite|imperative), left: {select: Adv(date), neg: -, sealed: true}, gives: {size: heavy}}
    - {to: T(finite), left: {select: P(place|other|near), size: heavy, wh: -, neg: -, sealed: true}, gives: {size: heavy}}
    - {to: T(imperative), left: {select: P(place|other|near) or Sub(clause) or infinitive, wh: -, comma: after, sealed: true}}
    - {to: T(finite), left: {select: T(gerund|reduced) or A(predicative) or infinitive or Sub(inverted), comma: after, sealed: true}, gives: {size: heavy}, cost: 2}
  after-clause:
    to: T(finite|imperative)
    right: {select: Adv(sentence) or T(gerund) or c(parenthetical) or sentential-relative or Sub(final|inverted), comma: before, island: island.adjunct}
    cost: 2
  after-ellipsis: {to: {select: T(finite), echo: too}, right: {select: Sub(clause), island: island.adjunct}}
