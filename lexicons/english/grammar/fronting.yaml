# Topics, and the inversions that follow a fronted phrase.
version: 1
positions:
  fronted-place: {select: P(place|path), size: heavy}
  topic: {select: object-topic or clause-topic or P(place|path|argument) or A(predicative), wh: -, neg: -, pol: -, role: wh}
  object-topic: {select: nominal, case: acc, sort: [human, animal, group, thing, time, event], checks: [case]}
  clause-topic: {select: nominal, sort: [clause, question], checks: [case]}

heads:
  c(topic):
    class: c
    category: c(root)
    cost: 3
    frames:
      - {category: c(root|fronted), spec: {select: topic, comma: after}, select: full-clause}
      - {spec: {select: topic, kind: [full, weak], size: [word, compound, modified, counted, heavy]}, select: {select: full-clause, size: word, kind: [weak, given-name], voice: [active, unaccusative]}}
      - {spec: {select: topic, kind: [full, given-name, surname, place-name, deictic, clausal]}, select: {select: full-clause, size: word, kind: weak, pro: [I, we, he, she, they]}, cost: 4}
      - {spec: {select: A(predicative) or P(place), wh: -, neg: -, role: wh}, select: {select: full-clause, size: word, kind: [weak, given-name]}}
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
      - spec: {select: N or P(path|argument), neg: [+, no], role: wh, checks: [case]}
      - spec: {select: N or A(predicative), deg: so, role: wh}
      - spec: {select: Adv(manner|final|time), deg: so, role: plain, aside: true, from: input}
      - spec: &fronting {select: Adv(fronting), role: plain, aside: true, from: input, share: [negation=neg]}
        mood: question
        echo: too
        voice: elided
        select: {select: inverted-clause, voice: elided, contracted: -, negation: -, share: [vp]}
      - {spec: *fronting, negation: +, select: {select: spoken-inverted, contracted: -}}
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
  # Had she left, ...
  c(conditional):
    class: c
    category: Sub(inverted)
    select: {select: inverted-clause, licenses: [npi, any, irrealis]}
    frames:
      - attracts: {select: auxiliary, tag: [had, should], neg: -}
      - attracts: {select: auxiliary, tag: was, pol: irrealis, neg: -}
      - attracts: {select: auxiliary, tag: was, pol: -, num: pl, neg: -}
