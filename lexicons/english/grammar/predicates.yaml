# Small clauses: what follows "be", "consider" and their like, and double objects.
version: 1
classes:
  Pred: {hidden: true}

positions:
  deed: {select: nominal, kind: free, vp: [do-so, clause], rule: select.feature}
  only-deed: {select: nominal, kind: free, word: all}
  # A predicate nominal matches its subject in number.
  counted-subject: {select: small-subject, antecedes: false, share: [count, kind, phi], rule: agree.concord}
  plural-predicate: {select: predicate-nominal, count: pl}
  definite-mass: {select: description, def: +}
  modified-mass: {select: description, def: -, size: [modified, heavy, clausal]}
  of-phrase: {select: P(argument), word: of, role: plain, from: input}
  # A predicate other than a person's name.
  description: {select: predicate-nominal, kind: [full, weak, place-name, deictic, free, elided]}
  second-object: {select: entity, from: input, kind: [full, place-name, deictic, free, elided]}
  moved-theme: {select: entity, from: box, sort: [thing, time]}

heads:
  P: {class: P, category: P(have), spec: {select: inner, sort: [human, animal, group], wh-gap: island.indirect-object, island: island.indirect-object}, select: second-object or moved-theme}
  Pred:
    class: Pred
    frames:
      - {category: Pred(adjective), spec: small-subject, select: {select: A(predicative), share: [agent, aspect, count]}}
      # Only a passing state follows "there": there are doctors available.
      - {category: Pred(adjective), spec: {select: agent, associate: only, from: input}, select: {select: A(predicative), word: [available, present, absent, missing, open, closed, ready, sick, ill, drunk, awake, asleep, alive, dead, free, vacant, empty, visible, afoot, wrong, naked, hungry, necessary, possible]}}
      - {category: Pred(place), aspect: state, spec: {select: nominal, associate: true, share: [phi]}, select: {select: P(place|other|near), wh: [-, +]}}
      - {category: Pred(place), aspect: state, spec: {select: nominal, associate: true, share: [phi]}, select: {select: P(argument) or Prt, word: [about, of, against, over, up, down, out, in, on, off, away, back, around, through]}}
      - {category: Pred(noun), spec: counted-subject, select: {select: description or Role, count: [sg, mass], share: [count, aspect], rule: agree.concord}}
      - {category: Pred(noun), spec: counted-subject, num: pl, select: {select: description, count: pl, share: [count, aspect], rule: agree.concord}}
      - {category: Pred(noun), spec: counted-subject, kind: [full, weak, given-name, surname, place-name, deictic, free], select: {select: predicate-nominal, kind: [given-name, surname], share: [count], rule: agree.concord}}
      # Number need not match in "they are a problem" and "the problem is the taxes".
      - {category: Pred(equative), aspect: state, spec: &equated {select: nominal, share: [sort]}, select: {select: description, count: sg, sort: [group, thing, time]}, cost: 1}
      # A person is no bare mass noun: *the boy is sleep.
      - {category: Pred(equative), aspect: state, spec: *equated, sort: [group, thing, time, event, clause, question], select: {select: description, count: mass}, cost: 1}
      - {category: Pred(equative), aspect: state, spec: *equated, sort: [human, animal], select: {select: definite-mass or modified-mass, count: mass, sort: [group, thing, time]}, cost: 1}
      - {category: Pred(equative), aspect: state, spec: {select: nominal, def: +, sort: [thing, event]}, select: {select: description, def: +, count: pl}, cost: 1}
      # What he did was leave; the fact is that he left; this is why; seeing is believing.
      # What he did was sing, but *what he ate was sing.
      - {category: Pred(clause), aspect: state, spec: deed or only-deed, select: {select: T(plain), role: plain, aspect: event}, cost: 2}
      - {category: Pred(clause), aspect: state, spec: {select: nominal, kind: free}, select: {select: T(gerund) or A(predicative) or plural-predicate, role: plain, aspect: event}, cost: 2}
      - {category: Pred(clause), aspect: state, spec: {select: nominal, sort: thing, kind: [full, free]}, select: c(that|wh|whether|control|for) or Sub(clause), cost: 2}
      - {category: Pred(clause), aspect: state, spec: {select: nominal, kind: deictic}, select: c(wh) or Sub(clause), cost: 2}
      - {category: Pred(clause), aspect: state, spec: {select: nominal, sort: event, kind: full, def: +}, select: T(gerund), cost: 3}
      - {category: Pred(raising), aspect: state, select: A(raising)}
      - {category: Pred(ecm), epp: {select: nominal, wh: -, echo: [-, bare]}, select: A(raising)}
      - {category: Pred(as), spec: nominal, select: P(as)}
      # The girl is six.
      - {category: Pred(equative), aspect: state, spec: {select: nominal, sort: [human, animal]}, select: {select: Q(numeral), count: pl}, cost: 3}
      # There is a problem; what is there to eat?
      - {category: Pred(exist), aspect: state, select: {select: entity, associate: true, kind: [full, given-name, surname, place-name, deictic, elided], from: input, share: [phi]}}
      - {category: Pred(exist), aspect: state, select: [{select: entity, associate: only, from: box}, {select: c(infinitival-relative) or of-phrase, optional: true, sealed: true}]}
      # It is a pity that ...
      - {category: Pred(exist), aspect: state, select: [{select: predicate-nominal, sort: event, def: -, count: [sg, mass], from: input}, c(that|control|for)], cost: 2}
      - {category: Pred(exist), aspect: state, select: [{select: predicate-nominal, sort: thing, def: +, kind: full, count: [sg, mass], from: input}, {select: c(control|for), voice: [active, unaccusative, other]}], cost: 3}
      # Clefts.
      - category: Pred(exist)
        select:
          - {select: N, role: plain, free: true, antecedes: true, sort: [human, animal, group, thing, time, event]}
          - {select: c(relative|that-relative|bare-relative), island: island.complex-np}
      - category: Pred(exist)
        select: [{select: P(place|other|near) or Sub or Adv(time|date|manner), role: plain, aside: true}, {select: c(that), island: island.complex-np}]
      - {category: Pred(exist), aspect: state, spec: {select: P(place|path|argument), wh: -, role: wh}, select: c(that)}
