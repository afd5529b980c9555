# English verbs, l to o, with their frames and irregular forms; classes are model-labelled.
version: 1
words:
  label: {class: transitive np-noun np-as np-adjective, past: [labeled, labelled], participle: [labeled, labelled], ing: [labeling, labelling]}
  labor: unergative agent control
  lace: transitive np-pp(with)
  lack: transitive-only stative
  ladle: transitive np-path
  lag: unaccusative
  lambaste: transitive agent
  lament: unergative transitive non-bridge agent attitude clause-passive pp-that(to)
  lampoon: transitive agent
  land: unergative transitive place np-place
  lapse: unaccusative past-participle pp(into)
  lash: transitive pp(at|against) intransitive-particle(out) particle(together) np-pp(to)
  last: unaccusative transitive-only intransitive-particle(out) result(long)
  latch: transitive inchoative particle-pp(on+to)
  lather: transitive np-pp(with)
  laud: transitive agent
  laugh: unergative pp(about|at) quote particle(off) self-result agent cognate-object way unselected-result figurative
  launch: transitive pp(into) np-pp(at) inchoative
  launder: transitive agent inanimate-object
  lavish: np-pp(on)
  lay: {class: transitive np-place particle(down|out|off|away|aside) np-pp(into|onto) intransitive-particle(off), past: laid, participle: laid}
  layer: transitive
  lead: {class: unergative pp(to) path particle-pp(up+to) transitive np-pp(to|into) np-path causative-control clause-subject attitude particle(away|on), past: led, participle: led}
  leaf: pp(through)
  leak: unergative unaccusative transitive path intransitive-particle(out) np-path it-particle-that(out)
  lean: {class: unergative pp(on|against|toward|towards|upon) path place np-place intransitive-particle(over|back|forward) minor-np-path np-pp(against), past: [leaned, leant], participle: [leaned, leant]}
  leap: {class: unergative minor-transitive path intransitive-particle(out) pp(at), past: [leaped, leapt], participle: [leaped, leapt]}
  learn: {class: unergative transitive pp(about|of|from) np-pp(from|about) that-clause wh-clause control thing-object agent attitude, past: [learned, learnt], participle: [learned, learnt]}
  lease: transitive-thing dative double-object agent inanimate-object np-pp(from)
  leave: {class: unergative transitive pp(for) intransitive-particle(off) dative double-object np-pp(with|for|to) np-place particle(out|on) causative-control np-gerund np-participle np-adjective particle-gerund(off) attitude it-pp-clause(to) purpose bare-object(school|college|town|office|class|church|port|court), past: left, participle: left}
  lecture: unergative minor-transitive pp(about|on) np-pp(on|about) agent
  leer: pp(at)
  legalize: transitive
  lend: {class: transitive-thing dative double-object, past: lent, participle: lent}
  lengthen: inchoative transitive
  lessen: inchoative transitive
  let: {class: np-path particle(down|out|off|in|through) bare-infinitive intransitive-particle(out|up) attitude, past: let, participle: let}
  letter: transitive
  level: {class: inchoative transitive intransitive-particle(out|off) np-pp(at), past: [leveled, levelled], participle: [leveled, levelled], ing: [leveling, levelling]}
  leverage: transitive
  levy: transitive
  liberate: transitive
  license: transitive object-control
  lick: transitive resultative np-result(clean) pp(at)
  lie: {class: unergative presentational pp(about|to) pp-pp(to) place intransitive-particle(down|around|in|about) linking way particle(down) gerund purpose, past: [lay, lied], participle: [lain, lied]}
  lift: transitive np-path particle(up|out) np-pp(to) intransitive-particle(off) middle
  light: {class: inchoative transitive marginal-benefactive particle(up) intransitive-particle(up), past: [lit, lighted], participle: [lit, lighted]}
  lighten: unaccusative transitive particle(up) intransitive-particle(up)
  like: transitive np-pp(about) that-only for-clause control ecm-active gerund np-gerund np-participle np-adjective agent attitude it-clause factive-wh
  liken: np-pp(to)
  limit: transitive np-pp(to)
  limp: unergative path agent
  line: transitive np-pp(with) particle(up) intransitive-particle(up) particle-pp(up+for)
  linger: presentational place pp(over)
  link: transitive np-pp(with|to) particle(up|together) intransitive-particle(up)
  liquefy: inchoative transitive
  lisp: unergative transitive quote agent non-bridge attitude
  list: transitive np-as
  listen: unergative pp(to|for) agent intransitive-particle(in) particle-pp(in+on) figurative
  litter: unergative agent
  live: presentational pp(without|on|with|in|through|off|upon|for) place intransitive-particle(on|together) particle-pp(up+to) control thing-object cognate-object reaction-object particle(out|down)
  liven: particle(up) intransitive-particle(up)
  load: transitive np-pp(with|into|onto) np-place particle(up|down) np-path middle pp(into|onto)
  loaf: unergative agent
  loan: transitive-thing dative double-object agent
  loathe: transitive gerund agent attitude stative
  lob: transitive dative double-object np-path np-pp(at)
  lobby: unergative transitive pp(for) agent
  locate: transitive np-place
  lock: inchoative transitive np-place particle(up|out|in|away|down) np-pp(into|onto) middle
  lodge: transitive place np-place pp(with)
  log: transitive intransitive-particle(in|off|on|out)
  loiter: unergative agent place
  long: pp(for) for-clause control agent attitude
  look: pp(like|to|into|for|through|over|after) linking raising linking-goal particle(over) intransitive-particle(up|back) particle-pp(back+on) like-clause pp-as(on|upon) attitude
  loom: presentational place
  loosen: inchoative transitive particle(up) intransitive-particle(up)
  loot: transitive
  lope: unergative path
  lose: {class: unergative transitive dative intransitive-particle(out) bare-object(face|track|count|heart|touch|sight) marginal-benefactive, past: lost, participle: lost}
  lounge: object-drop place intransitive-particle(around)
  love: transitive that-only for-clause control ecm-active gerund agent attitude it-clause factive-wh np-pp(about)
  lower: transitive np-pp(to) np-path particle(down)
  lubricate: transitive
  lug: transitive np-path
  lumber: unergative path agent
  lunch: unergative agent
  lunge: unergative path pp(at)
  lurch: unergative path
  lure: transitive np-path np-pp(into) particle(away)
  lurk: presentational place
  lust: pp(after|for)
  lynch: transitive agent animate-object
  madden: transitive psych animate-object
  magnetize: transitive
  magnify: transitive
  mail: transitive dative double-object np-path particle(out|back)
  maim: transitive
  maintain: transitive that-clause attitude wager-class pp-that(to)
  major: pp(in)
  make: {class: transitive benefactive np-pp(of|from|into) particle(up|out|over) intransitive-particle(up|off) particle-pp(up+with|up+for|away+with|off+with) ecm-passive bare-infinitive np-adjective np-unmoved-noun clause-subject attitude way pp(for) wh-object-pp(of|about) particle-ecm(out), past: made, participle: made}
  malfunction: unaccusative
  manage: unergative transitive control attitude pp(without) agent
  mandate: transitive subjunctive attitude
  maneuver: unaccusative transitive path np-path
  mangle: transitive
  manifest: transitive
  manipulate: transitive np-pp(into)
  manufacture: transitive agent inanimate-object
  map: transitive particle(out)
  mar: transitive
  march: unergative minor-transitive path minor-np-path intransitive-particle(on) figurative
  marinate: transitive inchoative
  mark: transitive particle(down|off|out|up) np-as
  market: transitive
  marry: unergative transitive np-pp(to) agent way pp(into)
  marvel: {class: object-drop pp(at) that-only, past: [marveled, marvelled], participle: [marveled, marvelled], ing: [marveling, marvelling]}
  mash: transitive middle agent inanimate-object
  mask: transitive
  masquerade: pp-only(as)
  massacre: transitive agent
  massage: transitive agent
  master: transitive
  match: unergative transitive np-pp(to|with)
  mate: unergative transitive pp(with)
  materialize: presentational
  matter: unaccusative pp-only(to) it-wh it-that clause-subject it-pp-that(to) stative unergative
  mature: unaccusative pp-only(into)
  maul: transitive agent
  maximize: transitive
  mean: {class: transitive np-pp(by|to) that-clause for-clause control ecm gerund clause-subject attitude manner marginal-benefactive, past: meant, participle: meant}
  meander: unergative path
  measure: transitive particle(out|up) intransitive-particle(up) particle-pp(up+to)
  meddle: unergative pp(with) agent
  mediate: object-drop transitive pp(between)
  meditate: unergative pp(on) agent
  meet: {class: reciprocal pp(with) particle-pp(up+with) intransitive-particle(up) agent, past: met, participle: met}
  mellow: unaccusative transitive
  melt: inchoative transitive intransitive-particle(down|away) pp(into|to) np-pp(into) particle(down) purpose
  memorize: transitive agent inanimate-object
  menace: transitive
  mend: transitive agent inanimate-object
  mention: transitive dative that-clause wh-clause pp-that(to) pp-wh(to) gerund np-as attitude it-pp-clause(to) it-clause
  mentor: transitive agent animate-object
  meow: unergative agent pp(at)
  merge: unaccusative transitive pp(with|into) np-pp(with)
  merit: transitive-only retroactive
  mesh: transitive inchoative
  mesmerize: transitive animate-object
  mess: particle(up) intransitive-particle(up|around) pp(with)
  message: unergative transitive dative double-object agent
  migrate: unergative path agent
  milk: transitive
  mimic: {class: transitive, past: mimicked, participle: mimicked, ing: mimicking}
  mince: transitive middle agent inanimate-object
  mind: unergative transitive that-only wh-clause gerund np-gerund agent attitude
  mine: transitive agent pp(for)
  mingle: unergative pp(with) agent np-pp(with)
  minimize: transitive
  mirror: transitive
  misbehave: unergative agent
  misjudge: transitive agent
  mislay: {class: transitive, past: mislaid, participle: mislaid}
  mislead: {class: transitive np-pp(into), past: misled, participle: misled}
  misplace: transitive agent np-place
  misquote: transitive agent
  misread: {class: transitive, past: misread, participle: misread}
  misrepresent: transitive
  miss: unergative transitive gerund intransitive-particle(out) particle-pp(out+on) attitude bare-object(school|class) clause-passive
  misspell: {class: transitive, past: [misspelled, misspelt], participle: [misspelled, misspelt]}
  mistake: {class: transitive np-pp(for|as) agent, past: mistook, participle: mistaken}
  mistreat: transitive agent
  mistrust: transitive agent
  misunderstand: {class: transitive, past: misunderstood, participle: misunderstood}
  misuse: transitive
  mitigate: transitive
  mix: inchoative transitive marginal-benefactive pp(with) np-pp(with|into) particle(up|together|in) middle intransitive-particle(together)
  moan: unergative pp(about|to) non-bridge quote agent reaction-object way
  mobilize: transitive
  mock: transitive agent
  model: {class: transitive np-pp(on), past: [modeled, modelled], participle: [modeled, modelled], ing: [modeling, modelling]}
  moderate: transitive
  modernize: unaccusative transitive
  modify: transitive
  moisten: inchoative transitive
  mold: inchoative transitive np-pp(into)
  molest: transitive
  monitor: transitive
  monopolize: transitive
  moo: unergative agent pp(at)
  moonlight: unergative agent
  moonwalk: unergative agent
  mop: unergative transitive particle(up) agent inanimate-object
  mope: unergative agent
  mortgage: transitive agent inanimate-object
  mortify: transitive psych animate-object
  mother: transitive agent
  motion: for-clause pp-control(to) pp(at)
  motivate: object-control transitive animate-object attitude
  mount: transitive np-place np-pp(into|onto) intransitive-particle(up) inchoative
  mourn: unergative transitive pp(for|over) agent
  move: unergative unaccusative pp(toward|towards|into) path intransitive-particle(out|in|on|away|over|around|along|back|up|about|apart|forward) particle-pp(out+of|on+to|in+on) transitive np-path particle(around|up|down|away|back|in|apart|aside|forward) subjunctive attitude object-control purpose path-purpose particle-control(in|out)
  mow: {class: unergative transitive particle(down) agent inanimate-object, past: mowed, participle: [mowed, mown]}
  muddle: transitive particle(up)
  muffle: transitive
  mug: transitive agent animate-object
  multiply: unaccusative transitive
  mumble: unergative transitive-event dative pp(to) pp-pp(to) non-bridge quote thing-object agent attitude
  munch: transitive pp(on) agent inanimate-object way
  murder: transitive agent
  murmur: unergative transitive-event dative pp(to) non-bridge pp-that(to) quote thing-object agent attitude
  muscle: way
  muse: unergative pp(about) quote agent
  mushroom: unaccusative
  mutate: unaccusative transitive pp(into|from)
  mutilate: transitive
  mutter: unergative transitive-event dative pp(about|to|at) pp-pp(to) non-bridge pp-that(to) quote thing-object agent attitude np-pp(at)
  mystify: transitive psych animate-object
  nab: transitive
  nag: unergative transitive np-pp(about|into) object-control agent animate-object attitude pp(at)
  nail: transitive np-pp(to|into|onto) np-place particle(down|together) resultative
  name: transitive np-noun np-as np-pp(after)
  nap: unergative agent
  narrate: transitive dative agent
  narrow: inchoative transitive particle(down)
  nationalize: transitive
  nauseate: transitive psych animate-object
  navigate: object-drop transitive
  necessitate: transitive gerund attitude subjunctive
  need: transitive np-pp(for|off|out) control raising ecm-active np-participle attitude retroactive
  negate: transitive
  neglect: transitive negative-control attitude clause-passive
  negotiate: unergative transitive pp(with) pp-pp(with) control agent inanimate-object attitude
  neigh: unergative agent
  nest: unergative agent place
  nestle: unergative place
  net: transitive agent
  neuter: transitive agent
  neutralise: transitive
  neutralize: transitive
  nibble: unergative transitive pp(at|on) agent inanimate-object
  nick: transitive
  nickname: np-noun agent
  nip: unergative transitive pp(on|at)
  nod: unergative body-part pp(at|to) intransitive-particle(off) thing-object agent
  nominate: transitive np-pp(for) object-control np-as agent attitude
  nonplus: transitive psych animate-object
  nose: path way
  nosh: unergative agent
  notch: transitive
  note: transitive particle(down) that-clause wh-clause quote attitude pp-that(to)
  notice: unergative transitive that-clause wh-clause perception np-gerund agent attitude np-pp(about)
  notify: transitive np-pp(of|about) np-that agent animate-object np-wh attitude
  nourish: transitive
  nudge: transitive np-path
  nullify: transitive
  number: transitive-only
  nurse: unergative transitive agent
  nurture: transitive
  nuzzle: transitive agent
  obey: object-drop transitive
  object: unergative pp(to) that-only agent
  obligate: object-control animate-object attitude
  oblige: transitive object-control animate-object attitude
  obliterate: transitive
  obscure: transitive clause-passive
  observe: transitive that-clause wh-clause ecm-passive perception np-gerund quote unergative agent attitude pp-that(to)
  obsess: transitive pp(over|about)
  obstruct: transitive
  obtain: transitive np-pp(from)
  occupy: transitive reflexive-pp(with)
  occur: {class: occurrence pp-only(to) it-that it-pp-that(to) clause-subject, past: occurred, participle: occurred, ing: occurring}
  offend: transitive psych animate-object
  offer: transitive-thing dative double-object control np-as attitude particle(up)
  officiate: unergative agent
  offset: {class: transitive, past: offset, participle: offset, ing: offsetting}
  ogle: transitive
  oil: transitive
  oink: unergative agent pp(at)
  omit: {class: transitive np-pp(from), past: omitted, participle: omitted, ing: omitting}
  ooze: unaccusative transitive path pp(with)
  open: inchoative transitive np-pp(to) particle(up) intransitive-particle(up) pp(onto|into|to) result(wide) np-result(wide) placing
  operate: unergative unaccusative transitive pp(on|upon)
  opine: transitive that-only agent attitude
  oppose: transitive gerund attitude
  opt: pp(for) intransitive-particle(out) particle-pp(out+of) control agent attitude
  orbit: transitive pp(around)
  ordain: transitive np-unmoved-noun agent animate-object that-only subjunctive
  order: transitive benefactive np-pp(from|off|out) subjunctive object-control np-participle agent attitude object-drop particle(about|around)
  organise: transitive
  organize: transitive np-pp(into) object-drop
  originate: pp-only(from|in)
  orphan: transitive agent
  oscillate: unergative
  ostracize: transitive agent animate-object
  oust: transitive agent animate-object
  outbid: {class: transitive, past: outbid, participle: outbid, ing: outbidding}
  outdo: {class: transitive, third: outdoes, past: outdid, participle: outdone}
  outgrow: {class: transitive, past: outgrew, participle: outgrown}
  outlaw: transitive
  outline: transitive wh-clause inanimate-object
  outlive: transitive
  outnumber: transitive stative
  outperform: transitive
  outrage: transitive psych animate-object
  outrun: {class: transitive, past: outran, participle: outrun, ing: outrunning}
  outshine: {class: transitive, past: outshone, participle: outshone}
  outsmart: transitive
  outsource: transitive agent
  outweigh: transitive
  outwit: {class: transitive agent, past: outwitted, participle: outwitted, ing: outwitting}
  overcharge: transitive double-object object-drop
  overcome: {class: transitive, past: overcame, participle: overcome}
  overdo: {class: transitive, third: overdoes, past: overdid, participle: overdone}
  overeat: {class: unergative agent, past: overate, participle: overeaten}
  overestimate: transitive agent
  overflow: unaccusative transitive pp(with)
  overhaul: transitive
  overhear: {class: transitive that-only perception np-gerund agent attitude, past: overheard, participle: overheard}
  overheat: unaccusative transitive
  overlap: {class: unergative unaccusative transitive pp(with), past: overlapped, participle: overlapped, ing: overlapping}
  overload: transitive
  overlook: transitive that-only attitude clause-passive
  overpay: {class: transitive, past: overpaid, participle: overpaid}
  overpower: transitive
  overreact: unergative agent
  override: {class: transitive, past: overrode, participle: overridden}
  overrule: transitive
  overrun: {class: transitive, past: overran, participle: overrun, ing: overrunning}
  oversee: {class: transitive agent, past: oversaw, participle: overseen}
  overshadow: transitive
  oversleep: {class: unergative agent, past: overslept, participle: overslept}
  overstate: transitive
  overtake: {class: unergative transitive, past: overtook, participle: overtaken}
  overthrow: {class: transitive, past: overthrew, participle: overthrown}
  overturn: inchoative transitive
  overuse: transitive
  overwhelm: transitive psych
  overwrite: {class: transitive, past: overwrote, participle: overwritten}
  owe: transitive dative double-object np-pp(to) it-pp-clause(to) pp(for)
  own: transitive intransitive-particle(up) particle-pp(up+to) agent stative
  oxidize: inchoative transitive
