# Main-verb have and do, and verb frames that only a few verbs have.
version: 1
words:
  have:
    class: transitive-only np-pp(with|against|about) particle(on|over|back) raising bare-infinitive np-gerund np-participle np-adjective attitude
    third: has
    past: had
    participle: had
  do: {class: doing inanimate-object favor faring np-pp(to|with|about) particle(up|over) particle-pp(away+with) pp-only(without), third: does, past: did, participle: done}
  get: {class: passive-auxiliary, past: got, participle: [gotten, got]}
  been to: {category: v(perfect), spec: external, select: {select: entity, value: {case: acc}}}
  got to: {category: v(perfect), select: plain-verb}
  use to: {category: v(main), select: {select: bare-verb, share: [shared]}}
  going to: {category: v(ing), select: {select: bare-verb, share: [shared]}}
  gonna: {category: v(ing), select: {select: bare-verb, share: [shared]}}
  wanna: {inflection: wanna, agent: [human, animal, group], frames: [{category: V(v#), select: T(plain), aspect: state}]}
  gotta: [{category: v(perfect), select: plain-verb}, {class: modal, aux: -, phi: [{per: [1, 2]}, {num: pl}]}]
  turn: particle-raising(out)
  find: {class: particle-that(out) agent, past: found, participle: found}
  figure: particle-that(out) agent
  point: particle-that(out)
  work: particle-that(out) agent
  wish: {class: verb, agent: [human, animal, group], frames: [{category: V(v*), select: {select: finite-clause, licenses: irrealis}}]}
  surprised: adversative-adjective
  amazed: adversative-adjective
  sorry: adversative-adjective
  behave: reflexive-verb
  perjure: reflexive-verb
  absent: reflexive-verb
  doubt: adversative agent
  deny: adversative agent
  regret: {class: adversative agent, past: regretted, participle: regretted, ing: regretting}
  do so: {category: V(v#), vp: do-so, inflection: do-so}
classes:
  # A which-phrase is no object of "do": *He read a book, but I forget which book he did.
  # With vp: do-so it can announce a verb phrase: what he did was sing.
  doing:
    class: present-participle past-participle
    frames:
      - {category: V(v*|prt), select: {select: spoken-theme, from: input}}
      - {category: V(prt), select: {select: spoken-theme, from: box}}
      - {category: V(v*), vp: [verb, do-so], select: {select: object, from: box, def: +}}
      - {category: V(v*), vp: [verb, do-so], select: {select: object, from: box, def: -, kind: deictic, sort: thing}}
      - {category: V(v*), vp: [verb, do-so], select: {select: object, from: box, def: -, kind: [full, elided], count: mass}}
      - {category: V(v*), vp: do-so, select: [{select: moved-thing, def: -}, {select: P(path|other|argument), word: [to, with, about]}], cost: 1}
  # How are you doing; she did well.
  faring: {class: verb, frames: [{category: V(v#), select: {select: Adv(manner|final), word: [well, badly, fine, better, worse, poorly]}}]}
  # Do me a favor; it did him no harm.
  favor: {class: verb, frames: [{category: V(v*), select: [{select: entity, from: input, sort: [human, group], value: {case: acc}}, {select: entity, from: input, def: -, sort: thing, size: word, count: sg}]}]}
  adversative-adjective: {class: with-complement agent, select: {select: finite-clause, licenses: [npi, any]}}
  reflexive-verb: {class: verb, frames: [{category: V(v*), select: {select: entity, ref: anaphor}}]}
inflections:
  do-so:
    base: {}
    present: {affix: present, tag: do, phi: [{per: [1, 2]}, {num: pl}]}
    third: {form: does so, affix: present, tag: do, per: 3, num: sg}
    past: {form: did so, affix: past, tag: did}
    participle: {form: done so, affix: participle}
    ing: {form: doing so, affix: ing}
  wanna:
    base: {}
    present: {affix: present, tag: do, phi: [{per: [1, 2]}, {num: pl}]}
