# Questions, sluices, tags and exclamatives.
version: 1
positions:
  sluiced: {select: N or P(place|path|other|argument|agent) or Adv(wh) or A(predicative), wh: +, role: plain, aside: true, from: input, licenses: [in-situ, ex-situ]}
  asked: {select: spoken-inverted, final-mark: [".", "?", none]}
  exclaimed: {select: spoken-inverted, final-mark: "!", tag: [did, be, was, have, had, will, would, can, could, should, must, modal]}
  wh-determined: {select: N, kind: [full, elided]}
  # As the subject of a direct question, who and what are singular.
  wh-bare: {select: N, kind: deictic, num: sg}
  spoken-inverted: {select: inverted-clause, voice: [active, unaccusative, other]}
  elided-inverted: {select: inverted-clause, voice: elided, kind: [weak, creature, given-name, surname, deictic]}
  # The clause that a tag repeats.
  anchor: {select: T(finite), shared: -, comma: after, share: [tag, count, pro], rule: select.feature}
  tag-body: {select: inverted-clause, voice: elided, kind: [weak, creature], sealed: true, rule: agree.match}

heads:
  c(wh):
    phase: true
    frames:
      - category: c(root)
        spec: {select: wh-phrase or wh-adjunct, optional: true}
        attracts: auxiliary
        mood: question
        select: {select: asked or exclaimed or elided-inverted, licenses: [npi, any, in-situ], share: [voice, vp, contracted]}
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
  # She left, didn't she? A negative tag follows an affirmative clause.
  tag:
    category: T(finite)
    hidden: true
    echo: tag
    select: {select: tag-body, pro: [I, we, you, he, she, it, they], share: [count, pro]}
    frames:
      - {wraps: {select: anchor, contracted: -, negation: -}, attracts: {select: auxiliary, share: [tag]}}
      - {wraps: anchor, attracts: {select: auxiliary, neg: -, share: [tag]}}
      - wraps: {select: anchor, pro: there, share: [tag, phi]}
        attracts: {select: auxiliary, share: [tag]}
        select: {select: tag-body, pro: there, share: [phi]}
      - category: T(imperative)
        wraps: {select: T(imperative), comma: after, echo: -}
        attracts: {select: auxiliary, tag: [will, would, can, could, modal]}
        select: {select: tag-body, pro: [you, we]}
