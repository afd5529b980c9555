# Statements, commands and infinitives, and the silent nominals that clauses hold.
version: 1
classes:
  c: {phase: true, name: c}
  # Any ellipsis may find its antecedent in a complement clause.
  complement: {vp: [verb, be, bare-be, clause]}

positions:
  plain-statement: {select: root-clause, kind: [full, weak, creature, given-name, surname, place-name, deictic, elided]}
  # The final mark stands for intonation. With a clause for subject there is no echo question.
  weighty-statement: {select: root-clause, kind: [free, clausal], final-mark: [".", "!", none]}
  command: {select: T(imperative), echo: -, licenses: any, final-mark: [".", "!", none]}
  tagged-command: {select: T(imperative), echo: tag, licenses: any}
  addressed-command: {select: T(addressed), final-mark: "!"}
  # What may follow another sentence. With an opening "and" it is a conjunct.
  statement: {select: c(root), mood: -, conj: [-, and, or, but]}
  echoing: {select: c(root), mood: question, echo: too, negation: -, conj: -}
  spoken-question: {select: c(root), mood: question, final-mark: ["?", none], conj: [-, and, or, but], voice: [active, unaccusative, other]}
  fronted: fronted-place or A(predicative)
  spoken-clause: {select: clause, voice: [active, unaccusative, other]}
  # After a silent c, "that" is heard as the complementizer unless it is the subject of a
  # copula or an unaccusative: *Who do you think that will win?
  bare-clause: {select: spoken-clause, kind: [full, weak, creature, given-name, surname, place-name, free]}
  bare-elided-subject: {select: spoken-clause, kind: elided, aux: +}
  bare-wh-clause: {select: spoken-clause, kind: deictic, pro: [he, she, they], voice: active, rule: select.feature}
  that-is: {select: clause, kind: deictic, voice: [unaccusative, other]}
  # I know he has; but a longer subject needs "that".
  short-ellipsis: {select: clause, voice: elided, kind: [weak, creature, given-name, surname, place-name, deictic]}

heads:
  # In an infinitive it is like an unstressed "it", and so no predicate: *a cat to be t.
  Op: {category: N, kind: [full, creature], echo: [-, gap], sort: any, ref: any, count: any, def: any}
  PRO: {category: N, cased: true, kind: weak, echo: [-, bare], sort: any, ref: any, def: any}
  pro: {category: N, cased: true, kind: weak, per: 2, sort: human, ref: pronoun}
  c:
    class: c
    frames:
      - {category: c(root), select: {select: plain-statement or weighty-statement, echo: any, share: [voice, vp, contracted, negation, pro]}}
      - {category: c(null), class: complement, select: {select: bare-clause or bare-elided-subject or bare-wh-clause or that-is or short-ellipsis, echo: any, size: [word, modified], share: [voice]}}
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
    select: {select: T(ing), kind: [full, weak, creature, given-name, surname, place-name]}
    value: {case: acc}
    unvalued: [per, num, gen]
    default: {per: 3, num: sg, gen: n}
