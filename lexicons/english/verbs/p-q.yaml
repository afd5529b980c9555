# English verbs, p to q, with their frames and irregular forms; classes are model-labelled.
version: 1
words:
  pace: unergative minor-transitive agent inanimate-object path
  pacify: transitive animate-object
  pack: object-drop transitive np-pp(with|into|onto) np-place particle(up|away|together) intransitive-particle(up) middle marginal-benefactive np-path
  package: transitive
  pad: transitive np-pp(with) path
  paddle: unergative transitive path np-path agent
  pain: transitive psych animate-object
  paint: unergative transitive marginal-benefactive resultative np-as middle agent particle(over) colouring
  pair: transitive np-pp(with) particle(up|off) intransitive-particle(up|off)
  pamper: transitive agent
  pan: {class: transitive intransitive-particle(out), past: panned, participle: panned, ing: panning}
  panic: {class: unergative agent, past: panicked, participle: panicked, ing: panicking}
  pant: unergative agent
  parachute: unergative path
  parade: transitive path
  parallel: transitive
  paralyze: transitive
  paraphrase: transitive agent inanimate-object
  pardon: transitive np-pp(for) agent double-object
  park: unergative transitive np-place concrete-subject
  parody: transitive agent
  parse: transitive
  part: pp(with|from) reciprocal
  partake: {class: pp(of), past: partook, participle: partaken}
  participate: unergative pp(in) agent
  partner: unergative pp(with)
  party: unergative agent
  pass: unergative unaccusative transitive dative double-object path np-path particle(down|out|on|around|off|back|over|along) intransitive-particle(out|away|by|on) particle-pp(on+to) pp(for)
  paste: transitive np-place np-pp(into|onto|to) particle(together)
  pat: transitive np-result(dry) agent particle(down)
  patch: transitive particle(up)
  patent: transitive agent inanimate-object
  patrol: {class: transitive, past: patrolled, participle: patrolled, ing: patrolling}
  patronize: transitive agent
  pattern: transitive
  pause: unergative minor-transitive
  pave: transitive np-pp(with) inanimate-object
  paw: transitive pp(at)
  pawn: transitive agent inanimate-object
  pay: {class: unergative pp(for) intransitive-particle(up|off) transitive dative double-object np-pp(for) particle(off|back|out|up) for-clause control object-control attitude way it-infinitive, past: paid, participle: paid}
  peak: unaccusative
  peck: transitive pp(at)
  pedal: {class: unergative transitive path agent, past: [pedaled, pedalled], participle: [pedaled, pedalled], ing: [pedaling, pedalling]}
  peddle: transitive
  pee: unergative agent
  peek: unergative pp(at) path agent
  peel: transitive marginal-benefactive particle(off) np-pp(from) negative-middle agent inanimate-object intransitive-particle(off)
  peer: pp(at) path agent
  peeve: transitive psych animate-object
  pelt: transitive np-pp(with)
  pen: transitive agent
  penalize: transitive
  penetrate: transitive
  pepper: transitive np-pp(with)
  perceive: transitive that-only ecm np-as agent attitude
  perch: unergative place np-place
  perfect: transitive
  perform: object-drop transitive
  perish: unaccusative
  perk: intransitive-particle(up) particle(up)
  permeate: transitive
  permit: {class: transitive double-object ecm gerund attitude object-control, past: permitted, participle: permitted, ing: permitting}
  perpetrate: transitive
  perpetuate: transitive
  perplex: transitive psych animate-object
  persecute: transitive agent animate-object
  persevere: unergative agent
  persist: presentational pp(in)
  personify: transitive
  perspire: unergative agent
  persuade: transitive np-pp(of|into) np-that object-control clause-subject animate-object attitude
  pertain: pp-only(to) stative
  perturb: transitive psych animate-object
  peruse: transitive agent inanimate-object
  pervade: transitive
  pester: transitive object-control np-pp(about) agent animate-object attitude
  pet: transitive agent
  petition: transitive object-control np-pp(for) pp(for) subjunctive
  petrify: transitive psych animate-object
  phase: particle(out)
  philosophize: unergative pp(about) agent
  phone: unergative transitive dative double-object for-clause np-pp(about) agent intransitive-particle(back)
  photograph: transitive np-gerund middle agent attitude
  phrase: np-manner agent
  pick: transitive pp(at|on|upon) marginal-benefactive particle(up|out|off|apart) causative-control resultative np-as np-result(clean) attitude way
  picnic: {class: unergative agent, past: picnicked, participle: picnicked, ing: picnicking}
  picture: transitive np-gerund np-as agent attitude
  piece: particle(together)
  pierce: transitive
  pile: unaccusative transitive np-pp(with|into|onto) np-place particle(up) intransitive-particle(up) path
  pilfer: transitive np-pp(from)
  pilot: transitive
  pin: transitive np-pp(to|into|onto|on) np-place particle(up|down|together)
  pinch: transitive pp(at) colouring
  pine: pp(for)
  pinpoint: transitive
  pioneer: transitive
  pit: np-pp(against) transitive-thing
  pitch: object-drop transitive dative double-object np-path intransitive-particle(in) np-pp(at)
  pity: transitive agent
  pivot: unergative
  placate: transitive animate-object
  place: np-place np-pp(into|onto) transitive-event placing
  plagiarize: transitive agent inanimate-object
  plague: transitive np-pp(with)
  plan: unergative transitive pp(on|for|upon) for-clause control agent attitude passive-control
  plant: transitive np-place np-pp(with|into|onto) agent inanimate-object
  plaster: transitive np-pp(with) np-place np-path
  play: transitive dative marginal-benefactive pp(with|on|upon|for|into) particle(down|back|up) intransitive-particle(around|along) particle-pp(along+with) np-pp(against) bare-object(ball|piano|guitar|violin|house|catch|host|tag)
  plead: {class: unergative transitive pp(for|with) pp-pp(with) that-only for-clause pp-control(with) quote subjunctive control result(guilty|innocent) agent attitude pp-subjunctive(with), past: [pleaded, pled], participle: [pleaded, pled]}
  please: transitive psych unergative
  pledge: transitive that-clause control pp-that(to) agent attitude np-pp(to) pp-subject-control(to)
  plod: unergative path agent intransitive-particle(on)
  plop: unaccusative path
  plot: transitive pp(against|with) control agent attitude
  plough: unergative transitive agent inanimate-object way
  plow: object-drop transitive inanimate-object way
  pluck: transitive np-pp(from) agent inanimate-object marginal-benefactive pp(at)
  plug: transitive particle(in) np-pp(into|onto) intransitive-particle(away) pp(into)
  plummet: unaccusative path
  plunge: unergative transitive path np-path
  poach: transitive agent inanimate-object marginal-benefactive
  pocket: transitive
  point: transitive pp(at|to) np-pp(at) path np-path particle(out) intransitive-particle(out) particle-pp-that(out) object-drop
  poison: transitive
  poke: transitive pp(at|into) np-pp(into) np-path intransitive-particle(around)
  police: transitive
  polish: transitive particle(off|up) resultative middle colouring
  poll: transitive
  pollute: transitive np-pp(with)
  ponder: transitive wh-clause agent attitude
  pool: transitive
  poop: unergative agent
  pop: unaccusative transitive intransitive-particle(up|out|in) np-path path result(open) np-result(open)
  populate: transitive
  pore: pp(over)
  portray: transitive np-as
  pose: object-drop transitive-thing pp-only(as)
  posit: transitive that-only agent attitude
  position: transitive np-place
  possess: transitive stative
  post: transitive np-place
  postpone: transitive gerund inanimate-object attitude
  postulate: transitive that-only agent attitude
  pounce: unergative pp(on|at) agent
  pound: unaccusative transitive pp(on|at|against) np-path np-pp(into) resultative negative-middle
  pour: transitive-substance benefactive path np-path particle(out|off|down) weather np-pp(into|onto) thing-object middle intransitive-particle(out)
  pout: unergative agent pp(at)
  power: transitive
  practice: unergative transitive gerund agent attitude purpose
  practise: unergative transitive gerund agent attitude
  praise: transitive np-pp(for) np-as agent
  prance: unergative path agent
  pray: unergative pp(to|for|about) pp-pp(to) that-clause for-clause control subjunctive agent cognate-object
  preach: unergative transitive dative pp(about|to) that-only agent attitude
  precede: transitive
  preclude: transitive
  predict: transitive that-clause wh-clause ecm attitude
  predispose: transitive object-control animate-object attitude
  preen: unergative agent transitive
  preface: transitive np-pp(with)
  prefer: {class: transitive np-pp(to) that-clause subjunctive for-clause control ecm-active gerund np-participle np-adjective agent attitude it-clause, past: preferred, participle: preferred, ing: preferring}
  prejudice: transitive np-pp(against)
  preoccupy: transitive psych animate-object
  prepare: unergative transitive marginal-benefactive pp(for) np-pp(for) control object-control agent attitude
  prescribe: transitive agent inanimate-object
  present: transitive dative np-pp(with) np-as
  preserve: transitive np-pp(from)
  preside: pp(over) agent
  press: transitive intransitive-particle(on|down) pp(on|upon|against|for) np-pp(against) object-control np-result(flat) attitude np-path particle(out|down|together) for-clause
  pressure: transitive np-pp(into) object-control animate-object attitude
  presume: transitive that-clause control ecm np-adjective agent attitude
  presuppose: transitive that-only clause-subject attitude
  pretend: unergative that-clause control agent attitude pp-that(to)
  prevail: presentational pp(over|on|upon) pp-control(on|upon)
  prevent: transitive np-pp(from) np-gerund clause-subject attitude expletive-from
  preview: transitive
  prey: pp(on|upon)
  price: transitive np-pp(at)
  prick: transitive particle(up)
  pride: reflexive-pp(on) agent
  print: object-drop transitive np-place particle(out) np-pp(into|onto) middle
  prioritize: transitive object-drop
  prize: transitive
  probe: transitive np-pp(for) pp(for)
  proceed: unergative pp(with) path control
  process: transitive
  proclaim: transitive that-only ecm np-adjective np-unmoved-noun agent attitude
  procrastinate: unergative agent
  procure: transitive np-pp(from)
  prod: transitive object-control attitude pp(at)
  produce: transitive
  profess: transitive that-only control agent attitude
  profile: transitive
  profit: unergative pp-only(from)
  program: {class: transitive causative-control attitude, past: programmed, participle: programmed, ing: programming}
  progress: unergative path
  prohibit: transitive np-pp(from) gerund attitude
  project: transitive np-pp(into) np-path
  proliferate: unaccusative
  prolong: transitive
  promise: object-drop transitive dative double-object that-clause np-that control np-subject-control quote raising attitude
  promote: transitive np-pp(to)
  prompt: transitive object-control attitude
  pronounce: transitive np-adjective np-unmoved-noun
  proofread: {class: unergative transitive agent inanimate-object, past: proofread, participle: proofread}
  prop: transitive np-place particle(up) np-result(open|shut|closed)
  propel: {class: transitive np-path, past: propelled, participle: propelled, ing: propelling}
  prophesy: transitive that-only
  propose: transitive dative that-clause subjunctive pp-that(to) control gerund unergative agent attitude pp-subjunctive(to) pp(to) passive-control pp-control(to)
  proposition: transitive
  prosecute: transitive agent
  prospect: unergative pp(for)
  prosper: unaccusative
  protect: transitive np-pp(from|against)
  protest: object-drop transitive pp(against) that-only quote inanimate-object attitude pp-that(to)
  protrude: unaccusative inversion path
  prove: {class: transitive dative that-clause wh-clause pp-that(to) raising ecm linking linking-noun np-adjective clause-subject attitude it-pp-clause(to), past: proved, participle: [proved, proven]}
  provide: transitive dative pp(for) np-pp(with) subjunctive marginal-benefactive
  provoke: transitive object-control np-pp(into) attitude
  prowl: unergative transitive agent inanimate-object path
  prune: transitive agent inanimate-object
  pry: transitive pp(into) np-path particle(apart) resultative
  publicize: transitive
  publish: unergative transitive agent
  pucker: body-part
  puff: unergative transitive pp(on|at) particle(up)
  pull: object-drop transitive pp(at|on|upon) np-path particle(up|down|out|off|on|in|away|back|over|around|apart|aside|together|through|along) intransitive-particle(up|out|in|off|over|back|away|through|apart) resultative np-pp(from) result(open|loose|free) np-result(tight)
  pulsate: unaccusative
  pump: transitive np-path np-pp(into) np-result(dry) object-drop particle(up)
  punch: transitive pp(at) way intransitive-particle(in)
  puncture: transitive inchoative
  punish: transitive np-pp(for) agent
  purchase: transitive np-pp(from) agent
  purge: transitive np-pp(of)
  purify: transitive
  purport: raising
  purr: unergative agent path non-bridge quote attitude
  purse: body-part
  pursue: transitive
  push: object-drop pp(at|for|on|upon|against) path intransitive-particle(off|on) transitive np-path particle(up|down|out|off|in|away|back|over|around|apart|aside|together|forward) object-control resultative attitude way np-pp(into) for-clause control path-purpose
  put: {class: np-place np-pp(into|onto|to|through) particle(up|down|out|off|on|in|away|back|around|apart|aside|together|forward|forth|through) particle-pp(up+with) particle-gerund(off) it-pp-clause(to) particle-psych(off), past: put, participle: put}
  putter: unergative path
  puzzle: transitive pp(over) psych animate-object particle(out)
  quack: unergative agent pp(at)
  quadruple: unaccusative transitive
  quaff: transitive agent inanimate-object
  quake: unergative
  qualify: unergative transitive pp(for|as) object-control attitude
  quantify: transitive
  quarrel: {class: unergative pp(about|with|over) pp-pp(with) agent, past: [quarreled, quarrelled], participle: [quarreled, quarrelled], ing: [quarreling, quarrelling]}
  quash: transitive
  quell: transitive
  quench: transitive
  query: transitive wh-clause
  question: transitive np-pp(about) wh-clause agent np-wh attitude clause-passive
  queue: unergative intransitive-particle(up) pp(for) agent
  quibble: unergative pp(about|over) agent
  quicken: unaccusative transitive
  quiet: unaccusative transitive intransitive-particle(down)
  quip: unergative non-bridge quote agent
  quit: {class: unergative transitive gerund agent attitude, past: quit, participle: quit, ing: quitting}
  quiver: unergative
  quiz: {class: transitive np-pp(about) agent animate-object np-wh, third: quizzes, past: quizzed, participle: quizzed, ing: quizzing}
  quote: transitive dative double-object np-pp(from) np-as agent pp(from)
