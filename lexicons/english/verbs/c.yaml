# English verbs, c, with their frames and irregular forms; classes are model-labelled.
version: 1
words:
  cable: transitive dative double-object for-clause np-that np-pp(about)
  cackle: unergative agent pp(at) non-bridge quote attitude
  cage: transitive particle(up)
  cajole: transitive object-control agent animate-object attitude np-pp(into)
  calculate: transitive wh-clause that-clause thing-object attitude
  calibrate: transitive agent inanimate-object
  call: unergative transitive marginal-benefactive pp(on|upon|for|to) np-pp(about|into) particle(up|out|off|in|back|together) intransitive-particle(back|out) for-clause pp-control(on|upon) np-adjective np-noun particle-pp(out+for)
  calm: unaccusative transitive particle(down) intransitive-particle(down)
  camouflage: transitive
  camp: unergative place intransitive-particle(out) agent
  campaign: unergative pp(for|against) agent for-clause
  cancel: {class: transitive particle(out) inanimate-object, past: [canceled, cancelled], participle: [canceled, cancelled], ing: [canceling, cancelling]}
  canoe: {class: unergative path agent, ing: canoeing}
  canter: unergative path
  cap: transitive
  capitalize: pp(on)
  capitulate: unaccusative pp(to)
  capsize: inchoative transitive
  captain: transitive agent
  captivate: transitive psych animate-object
  capture: transitive clause-subject np-pp(from) clause-passive
  care: unergative pp(about|for) that-only wh-clause control agent attitude
  caress: transitive agent
  carp: unergative pp(about) agent
  carpet: transitive agent
  carry: transitive dative marginal-benefactive np-path particle(out|away|around|back|over|through|along|forward) intransitive-particle(on) particle-gerund(on)
  cart: transitive np-path particle(off|away)
  carve: transitive marginal-benefactive np-pp(from|into|onto) np-place particle(up|out) middle inanimate-object
  cascade: unaccusative path
  cash: transitive particle(in) intransitive-particle(in) particle-pp(in+on)
  cast: {class: transitive np-path np-as particle(out|off|away|aside), past: cast, participle: cast}
  catalog: transitive
  catalogue: transitive
  catch: {class: transitive marginal-benefactive intransitive-particle(up|on) particle-pp(up+with|up+on) np-gerund attitude particle(out) pp(on|upon), past: caught, participle: caught}
  categorize: transitive np-as agent
  cater: pp(to|for)
  cause: transitive benefactive ecm clause-subject attitude
  caution: transitive that-only np-that object-control attitude pp(against)
  cave: intransitive-particle(in)
  cavort: unergative agent
  cease: inchoative transitive raising raising-gerund attitude
  cede: transitive-thing dative double-object
  celebrate: object-drop transitive gerund attitude
  cement: transitive
  censor: transitive agent
  censure: transitive agent
  center: transitive pp(on)
  centre: transitive pp(on)
  certify: transitive that-only ecm-passive np-as np-adjective attitude
  chain: transitive np-pp(to) particle(together)
  chair: transitive
  chalk: transitive particle(up)
  challenge: transitive object-control attitude clause-passive
  champion: transitive agent
  chance: raising pp(on|upon)
  change: unergative unaccusative transitive pp(to|into|from) np-pp(to|into) clause-subject intransitive-particle(over) bare-object(course|direction|gear|shape|color)
  channel: {class: transitive np-pp(into) np-path, past: [channeled, channelled], participle: [channeled, channelled], ing: [channeling, channelling]}
  chant: unergative transitive thing-object agent non-bridge quote attitude
  chaperone: transitive agent animate-object
  char: inchoative transitive
  characterize: transitive np-as shifted-as
  charge: object-drop transitive np-pp(with|for) path double-object particle(up) pp(at) that-only attitude
  charm: transitive psych animate-object way np-pp(into)
  chart: transitive agent inanimate-object
  charter: transitive agent
  chase: transitive pp(after) np-path particle(away|off|down)
  chastise: transitive agent animate-object
  chat: unergative pp(about|with|to) pp-pp(to|with) agent particle(up)
  chatter: unergative pp(about|to) intransitive-particle(on|away) agent
  cheat: unergative transitive pp(on) np-pp(of) agent way
  check: object-drop pp(on|for|with|into|upon) intransitive-particle(out|in) particle-pp(up+on|in+on|out+of) transitive particle(out|off|in|over) that-only wh-clause np-pp(for) attitude purpose particle-control(in|out)
  cheer: object-drop minor-transitive pp(for) particle(up|on) intransitive-particle(up) psych
  cherish: transitive agent
  chew: unergative transitive pp(at|on) particle(out|up|over) agent way
  chide: transitive agent animate-object
  chill: unaccusative transitive intransitive-particle(out)
  chime: inchoative transitive inversion intransitive-particle(in)
  chip: inchoative transitive pp(at) intransitive-particle(in) np-pp(off)
  chirp: unergative agent non-bridge quote attitude
  chisel: {class: transitive, past: [chiseled, chiselled], participle: [chiseled, chiselled], ing: [chiseling, chiselling]}
  choke: unaccusative transitive pp(on) intransitive-particle(up) particle(back|down)
  choose: {class: unergative transitive pp(between|from) wh-clause control causative-control np-as attitude agent, past: chose, participle: chosen}
  chop: transitive np-pp(into) particle(up|down|off) middle agent inanimate-object marginal-benefactive pp(at)
  chortle: unergative agent
  christen: transitive np-noun agent animate-object
  chronicle: transitive
  chuck: transitive dative double-object np-path particle(out) np-pp(at)
  chuckle: unergative pp(at|about) agent cognate-object non-bridge quote
  chug: unergative path
  circle: unergative transitive path
  circulate: inchoative transitive
  cite: transitive np-as
  claim: transitive ecm-passive attitude pp-that(to)
  clamber: unergative path agent
  clamor: pp(for|with) agent unergative
  clamp: transitive intransitive-particle(down) particle-pp(down+on) np-pp(to)
  clang: inchoative transitive
  clank: unergative path
  clap: unergative body-part thing-object agent transitive-thing particle(together) pp(at)
  clarify: transitive wh-clause
  clash: unaccusative pp-only(with)
  clasp: transitive agent
  class: np-as
  classify: transitive np-as shifted-as
  clatter: unaccusative path
  claw: transitive pp(at) way
  clean: object-drop transitive particle(up|out|off) intransitive-particle(up) middle agent
  cleanse: transitive np-pp(of)
  clear: inchoative transitive np-pp(of|from) particle(up|out|away|off) intransitive-particle(up|out) marginal-benefactive pp-only(of) object-control
  cleave: {class: transitive, past: [cleaved, cleft, clove], participle: [cleaved, cleft, cloven]}
  clench: transitive
  clerk: unergative agent
  click: unergative transitive pp(on|at)
  climb: unergative path intransitive-particle(up|down) way
  clinch: transitive
  cling: {class: pp-only(to), past: clung, participle: clung}
  clink: inchoative transitive
  clip: transitive middle particle(together) pp(at) np-pp(to)
  cloak: transitive
  clobber: transitive
  clock: transitive
  clog: inchoative transitive particle(up) intransitive-particle(up)
  close: inchoative transitive particle(down|off|out) intransitive-particle(down|up|in) particle-pp(in+on) placing
  clot: inchoative transitive
  clothe: transitive
  cloud: inchoative transitive intransitive-particle(up|over)
  clown: unergative intransitive-particle(around) agent
  club: transitive
  cluck: unergative agent pp(at) non-bridge quote attitude
  cluster: unergative place pp(around)
  clutch: transitive pp(at) agent
  co-author: transitive agent
  co-operate: unergative pp(with) agent
  coach: unergative transitive agent object-control
  coagulate: inchoative transitive
  coalesce: inchoative
  coast: unergative path
  coat: transitive np-pp(with)
  coauthor: transitive agent inanimate-object
  coax: transitive np-pp(into) np-path object-control agent animate-object attitude
  cock: transitive
  coddle: transitive
  code: unergative transitive
  coerce: transitive np-pp(into) object-control agent animate-object attitude
  coil: inchoative transitive np-place
  coin: transitive agent inanimate-object
  coincide: reciprocal pp-only(with)
  collaborate: unergative pp(on|with) pp-pp(with) agent
  collapse: unaccusative transitive path past-participle volitional
  collate: transitive agent inanimate-object
  collect: inchoative transitive np-pp(from)
  collide: pp(with) reciprocal
  color: transitive resultative particle(in) colouring
  colour: transitive
  comb: transitive np-pp(for) middle particle(out)
  combat: transitive
  combine: inchoative transitive pp(with) np-pp(with) purpose
  come: {class: presentational pp(to|upon|from|across|by|at) path intransitive-particle(up|down|out|in|off|on|back|over|around|apart|along|by|together|through|about|forward) particle-pp(up+with|out+of|down+with|off+of|down+to|back+to) purpose raising result(open|loose|free|true|alive|clean|easy|cheap|close|right|apart) gerund serial particle-linking(off) volitional placing it-particle-that(out), past: came, participle: come}
  comfort: transitive psych animate-object
  command: transitive subjunctive object-control attitude
  commandeer: transitive
  commemorate: transitive concrete-subject
  commence: inchoative transitive raising-gerund attitude control
  commend: transitive np-pp(for|to) agent
  comment: unergative pp(on|upon) that-only quote agent attitude pp-that(to)
  commiserate: unergative pp(with) agent
  commission: transitive object-control agent attitude
  commit: {class: transitive pp(to) np-pp(to) object-control, past: committed, participle: committed, ing: committing}
  communicate: unergative transitive-thing dative pp(with) pp-pp(with) that-only thing-object attitude pp-that(to)
  commute: unergative path agent
  compare: transitive pp(to|with) np-pp(with|to)
  compel: {class: transitive attitude object-control, past: compelled, participle: compelled, ing: compelling}
  compensate: transitive pp(for) np-pp(for)
  compete: unergative pp(for|with|against) pp-pp(with) agent
  compile: transitive agent inanimate-object
  complain: unergative pp(about|to|of) pp-pp(to) that-only pp-that(to) quote agent attitude
  complement: transitive
  complete: transitive
  complicate: transitive clause-subject
  compliment: transitive np-pp(on) agent animate-object
  comply: unergative pp(with) agent
  compose: unergative transitive agent inanimate-object
  compound: transitive
  comprehend: transitive that-only factive-wh attitude
  compress: inchoative transitive
  comprise: transitive stative
  compromise: unergative minor-transitive pp(on) agent
  compute: transitive thing-object
  con: transitive np-pp(into) animate-object agent
  conceal: transitive np-pp(from) wh-clause that-clause attitude clause-passive
  concede: unergative transitive-thing dative double-object that-clause pp-that(to) quote agent attitude wager-class
  conceive: pp(of) np-as object-drop pp-as(of)
  concentrate: object-drop transitive pp(on|upon) np-pp(on)
  concern: transitive psych reflexive-pp(with)
  conclude: unaccusative transitive that-clause quote attitude
  concoct: transitive agent inanimate-object
  concur: {class: unergative pp(with) that-only agent attitude, past: concurred, participle: concurred, ing: concurring}
  condemn: transitive np-pp(for|to) np-as object-control
  condense: inchoative transitive pp(into)
  condescend: control agent attitude
  condition: transitive causative-control attitude
  condone: transitive agent
  conduct: transitive np-path
  confer: {class: unergative pp(with|about) np-pp(on) pp-pp(with) agent, past: conferred, participle: conferred, ing: conferring}
  confess: unergative transitive-thing dative pp(to) that-clause factive-wh pp-that(to) pp-wh(to) quote agent attitude
  confide: dative pp(in|to) that-only pp-that(to) agent attitude
  confine: transitive np-pp(to)
  confirm: transitive that-clause wh-clause clause-subject ecm-passive pp-that(to) attitude
  confiscate: transitive np-pp(from) agent
  conflict: unaccusative pp-only(with)
  conform: unergative pp(to)
  confound: transitive psych
  confront: transitive np-pp(with)
  confuse: transitive np-pp(with) psych animate-object
  congeal: inchoative
  congratulate: transitive np-pp(for|on) agent animate-object
  congregate: reciprocal agent
  conjecture: transitive that-clause agent attitude
  conjure: transitive particle(up)
  connect: inchoative transitive pp(to|with) np-pp(with|to) middle
  connote: transitive that-only clause-subject attitude
  conquer: transitive agent
  consent: unergative pp(to) control agent attitude
  conserve: transitive
  consider: transitive that-only wh-clause ecm gerund np-adjective np-unmoved-noun attitude agent
  consign: transitive np-pp(to)
  consist: pp-only(of|in) stative
  console: transitive animate-object
  consolidate: transitive inchoative
  consort: pp(with)
  conspire: unergative pp(with|against) control agent
  constitute: transitive stative
  constrain: transitive
  construct: transitive agent inanimate-object
  construe: np-as
  consult: unergative transitive pp(with) np-pp(about) pp-pp(with) agent
  consume: transitive
  contact: transitive np-pp(about) agent
  contain: transitive stative
  contaminate: transitive np-pp(with)
  contemplate: transitive wh-clause gerund agent attitude
  contend: pp(with) that-clause agent attitude
  content: reflexive-pp(with) agent
  contest: transitive
  continue: unergative unaccusative transitive pp(with) path raising raising-gerund quote attitude
  contract: inchoative transitive particle(out) control pp-subject-control(with)
  contradict: transitive clause-subject clause-passive
  contrast: transitive pp(with) np-pp(with)
  contribute: object-drop transitive-thing dative pp(to)
  contrive: control agent attitude
  control: {class: transitive, past: controlled, participle: controlled, ing: controlling}
  convene: reciprocal transitive inchoative
  converge: reciprocal
  converse: unergative pp(with) pp-pp(with) agent
  convert: unaccusative transitive pp(to|into) np-pp(to|into) middle
  convey: transitive-thing dative that-only attitude pp-that(to)
  convict: transitive np-pp(of) agent animate-object
  convince: transitive np-pp(of) np-that object-control clause-subject animate-object attitude
  coo: unergative agent non-bridge quote attitude
  cook: inchoative transitive benefactive particle(up) object-drop intransitive-particle(out)
  cool: unaccusative transitive particle(down|off) intransitive-particle(down|off)
  cooperate: unergative pp(with) agent
  coordinate: transitive
  cope: unergative pp(with) agent
  copy: object-drop transitive np-pp(from|into|onto) particle(down|out) middle
  core: transitive
  cork: transitive agent
  corner: transitive agent
  corral: {class: transitive agent, past: corralled, participle: corralled, ing: corralling}
  correct: transitive
  correlate: transitive pp(with) np-pp(with)
  correspond: unergative pp(to|with) pp-pp(with)
  corroborate: transitive clause-passive
  corrode: inchoative transitive
  corrupt: transitive
  cost: {class: transitive-only benefactive clause-subject expense stative, past: cost, participle: cost}
  cough: unergative particle(up|out) self-result thing-object agent way unselected-result intransitive-particle(out)
  counsel: {class: transitive object-control agent animate-object attitude, past: [counseled, counselled], participle: [counseled, counselled], ing: [counseling, counselling]}
  count: unergative unaccusative transitive pp(on|as|to|upon) pp-pp(on) pp-control(on|upon) np-as clause-subject particle(out|up|off|down) intransitive-particle(down)
  counter: transitive pp(with) that-only
  counteract: transitive
  counterattack: unergative transitive agent
  couple: transitive np-pp(with) particle(up) intransitive-particle(up)
  court: transitive agent animate-object
  cover: transitive np-pp(with) particle(up) pp(for)
  covet: transitive agent
  cow: transitive animate-object
  cower: unergative agent place
  crack: unaccusative transitive particle-pp(down+on) particle(up) intransitive-particle(up|down) result(open) np-result(open)
  crackle: unaccusative path
  cradle: transitive
  craft: transitive agent inanimate-object
  cram: object-drop transitive np-pp(with|into|onto) np-place np-path particle(together)
  crane: body-part
  crash: unergative unaccusative minor-transitive pp(into|against) path np-path
  crate: transitive agent
  crave: transitive agent
  crawl: unergative pp(with) path way
  creak: unaccusative path
  cream: transitive np-pp(into) inanimate-object agent
  crease: inchoative transitive
  create: transitive
  credit: transitive np-pp(with)
  creep: {class: unergative path particle(out) particle-pp(up+on) intransitive-particle(up|in) pp(with) particle-psych(out), past: crept, participle: crept}
  cringe: unergative agent pp(at)
  crinkle: inchoative transitive
  cripple: transitive
  criticise: transitive agent
  criticize: transitive np-pp(for) agent clause-passive
  critique: transitive agent
  croak: unergative agent non-bridge quote attitude
  crochet: unergative transitive marginal-benefactive thing-object agent
  croon: unergative agent transitive-event non-bridge quote attitude
  crop: intransitive-particle(up) transitive
  cross: unergative transitive path particle(out|off) intransitive-particle(over)
  cross-examine: transitive agent
  crouch: unergative place intransitive-particle(down) agent
  crow: unergative agent unselected-result non-bridge quote attitude
  crowd: unergative transitive path np-path np-pp(with|into|onto) intransitive-particle(together)
  crown: transitive np-unmoved-noun np-as
  crucify: transitive
  cruise: unergative path
  crumble: inchoative transitive pp(into) np-pp(into)
  crumple: unaccusative transitive particle(up)
  crush: transitive resultative np-pp(into) middle
  cry: unergative pp(about|for|over) intransitive-particle(out) non-bridge quote self-result agent unselected-result particle(out) particle-pp(out+for)
  crystallize: inchoative transitive pp(into)
  cuddle: reciprocal transitive agent
  culminate: unaccusative pp-only(in)
  cultivate: transitive inanimate-object agent
  curb: transitive
  curdle: inchoative transitive
  cure: transitive np-pp(of)
  curl: unaccusative transitive particle(up) intransitive-particle(up) pp(into)
  curse: unergative transitive pp(at) agent
  curtail: transitive
  curtsey: unergative pp(to) agent
  curtsy: unergative agent
  curve: unaccusative transitive path
  cushion: transitive
  customize: transitive
  cut: {class: transitive marginal-benefactive pp(at|into|through|across) np-pp(into|from|to|off) particle(up|down|out|off|away|back|apart) intransitive-particle(in|off|back|out) particle-pp(down+on|back+on) resultative negative-middle way, past: cut, participle: cut}
  cycle: unergative path
