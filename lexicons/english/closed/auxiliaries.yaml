# Be, have, do, the modals and "to", with their contractions.
version: 1
inflections:
  verb:
    base: {}
    present: {affix: present, time: nonpast, tag: do, phi: &plain [{per: [1, 2]}, {num: pl}]}
    third: {ending: s, affix: present, time: nonpast, tag: do, per: 3, num: sg}
    past: {ending: ed, affix: past, time: past, tag: did}
    participle: {ending: ed, affix: participle}
    ing: {ending: ing, affix: ing}
  be:
    base: {}
    am: {form: am, affix: present, time: nonpast, aux: +, tag: be, per: 1, num: sg}
    # A clitic cannot stand before an ellipsis or a pause: *Mary is late, and he's too.
    "'m": {form: "'m", affix: present, time: nonpast, aux: +, tag: be, per: 1, num: sg, voice: &spoken [active, unaccusative, other], not-before: "^$"}
    is: {form: is, affix: present, time: nonpast, aux: +, tag: be, per: 3, num: sg}
    "'s": {form: "'s", affix: present, time: nonpast, aux: +, tag: be, per: 3, num: sg, voice: *spoken, not-before: "^$"}
    are: {form: are, affix: present, time: nonpast, aux: +, tag: be, phi: &are [{per: 2}, {num: pl}]}
    "'re": {form: "'re", affix: present, time: nonpast, aux: +, tag: be, phi: *are, voice: *spoken, not-before: "^$"}
    "'m not": {form: "'m not", affix: present, neg: +, contracted: +, tag: be, per: 1, num: sg, voice: elided}
    "'s not": {form: "'s not", affix: present, neg: +, contracted: +, tag: be, per: 3, num: sg, voice: elided}
    "'re not": {form: "'re not", affix: present, neg: +, contracted: +, tag: be, phi: *are, voice: elided}
    was: {form: was, affix: past, aux: +, tag: was, per: [1, 3], num: sg}
    were: {form: were, affix: past, aux: +, tag: was, phi: *are}
    irrealis: {form: were, affix: past, aux: +, tag: was, per: [1, 3], num: sg, pol: irrealis}
    isn't: {form: isn't, affix: present, time: nonpast, aux: +, neg: +, contracted: +, tag: be, per: 3, num: sg}
    aren't: {form: aren't, affix: present, time: nonpast, aux: +, neg: +, contracted: +, tag: be, phi: *are}
    aren't-I: {form: aren't, affix: present, time: nonpast, aux: inverted, neg: +, contracted: +, tag: be, per: 1, num: sg}
    ain't: {form: ain't, affix: present, time: nonpast, aux: +, neg: +, contracted: +, tag: be}
    wasn't: {form: wasn't, affix: past, aux: +, neg: +, contracted: +, tag: was, per: [1, 3], num: sg}
    weren't: {form: weren't, affix: past, aux: +, neg: +, contracted: +, tag: was, phi: *are}
    been: {form: been, affix: participle}
    being: {form: being, affix: ing}
  have:
    base: {form: have}
    base-clitic: {form: "'ve", voice: *spoken}
    present: {form: have, affix: present, time: nonpast, aux: +, tag: have, phi: *plain}
    "'ve": {form: "'ve", affix: present, time: nonpast, aux: +, tag: have, phi: *plain, voice: *spoken, not-before: "^$"}
    third: {form: has, affix: present, time: nonpast, aux: +, tag: have, per: 3, num: sg}
    "'s": {form: "'s", affix: present, time: nonpast, aux: +, tag: have, per: 3, num: sg, voice: *spoken, not-before: "^$"}
    past: {form: had, affix: past, aux: +, tag: had}
    "'d": {form: "'d", affix: past, aux: +, tag: had, voice: *spoken, not-before: "^$"}
    haven't: {form: haven't, affix: present, time: nonpast, aux: +, neg: +, contracted: +, tag: have, phi: *plain}
    hasn't: {form: hasn't, affix: present, time: nonpast, aux: +, neg: +, contracted: +, tag: have, per: 3, num: sg}
    hadn't: {form: hadn't, affix: past, aux: +, neg: +, contracted: +, tag: had}
    having: {form: having, affix: having}
  do:
    do: {form: do, time: nonpast, tag: do, phi: *plain}
    does: {form: does, time: nonpast, tag: do, per: 3, num: sg}
    did: {form: did, time: past, tag: did}
    don't: {form: don't, neg: +, contracted: +, time: nonpast, tag: do, phi: *plain}
    doesn't: {form: doesn't, time: nonpast, neg: +, contracted: +, tag: do, per: 3, num: sg}
    didn't: {form: didn't, time: past, neg: +, contracted: +, tag: did}

positions:
  elided-verb: {select: v(elided), vp: verb}
classes:
  imperative-auxiliary: {category: T(imperative), epp: {select: N, operator: pro, antecedes: true, domain: true}, select: plain-verb}

words:
  be:
    category: v(be)
    inflection: be
    vp: [be, bare-be]
    frames:
      - select: {select: v(passive), share: [neg, negation, voice, time]}
      - select: {select: Pred(adjective|noun|equative|place|raising|exist|clause), share: [neg, negation, aspect, time, phi]}
      # The progressive is for events, and is itself a state.
      - {aspect: state, select: {select: v(ing), aspect: event, share: [neg, negation, voice, time, shared]}}
      - {aspect: state, select: {select: v(existential), share: [neg, negation, phi]}}
      - {select: {select: v(elided), voice: elided, vp: any, share: [negation]}, voice: elided, vp: be, aspect: state}
      - {select: {select: T(infinitive), voice: [active, unaccusative, other]}, aspect: state, mood: finite, cost: 3}
  have: {category: v(have), inflection: have, select: {select: v(perfect|elided), share: [voice, vp, negation, time, shared]}}
  do:
    - {class: T, inflection: do, aux: +, select: {select: v(main) or elided-verb, share: [voice, vp, negation, time, shared]}}
    - {class: imperative-auxiliary, inflection: invariant}
  don't:
    - imperative-auxiliary negative
    # Don't anyone move.
    - {category: c(root), kind: weak, neg: +, phase: true, cost: 2, select: {select: T(addressed), final-mark: [".", "!", none]}}
  let's: {class: imperative-auxiliary, epp: {select: N, operator: PRO, per: 1, num: pl, domain: true}}

  will: {class: modal, time: nonpast, tag: will}
  "'ll": {class: modal, time: nonpast, tag: will, voice: *spoken}
  won't: {class: modal contracted, time: nonpast, tag: will}
  would: {class: modal, tag: would}
  "'d": {class: modal, tag: would, voice: *spoken}
  wouldn't: {class: modal contracted, tag: would}
  can: {class: modal, time: nonpast, tag: can}
  can't: {class: modal contracted, time: nonpast, tag: can}
  cannot: {class: modal contracted, time: nonpast, tag: can}
  could: {class: modal, tag: could}
  couldn't: {class: modal contracted, tag: could}
  should: {class: modal, tag: should}
  shouldn't: {class: modal contracted, tag: should}
  shall: modal
  shan't: modal contracted
  may: modal
  might: modal
  mightn't: modal contracted
  must: {class: modal, tag: must}
  mustn't: {class: modal contracted, tag: must}
  needn't: modal contracted
  may well: {class: modal, aux: -}
  might well: {class: modal, aux: -}
  could well: {class: modal, aux: -, tag: could}
  can well: {class: modal, aux: -, tag: can}
  need: {class: modal, pol: npi, select: {select: v(main|be|have), share: [voice, shared]}}
  dare: {class: modal, pol: npi, select: {select: v(main|be|have), share: [voice, shared]}}
  daren't: modal contracted
  need not: {class: modal contracted, aux: -}
  dare not: {class: modal contracted, aux: -}
  ought: {class: modal, select: T(infinitive)}
  oughtn't: {class: modal contracted, select: T(infinitive)}
  ought not: {class: modal contracted, aux: -}
  had better: {class: modal, aux: -}
  "'d better": {class: modal, aux: -}
  better: {class: modal, aux: -, select: {select: v(main|be|elided), share: [voice, shared]}, cost: 3}
  used to: {class: modal, aux: -, tag: did, select: bare-verb}

  not: {category: Adv(not), neg: +}

  # Contractions that English lacks.
  n't: {category: Adv(not), violates: morphology.irregular}
  amn't: {class: T contracted, aux: +, tag: be, per: 1, num: sg, select: v(passive|ing|elided) or Pred, violates: morphology.irregular}
  willn't: {class: modal contracted, time: nonpast, tag: will, violates: morphology.irregular}
  mayn't: {class: modal contracted, violates: morphology.irregular}
