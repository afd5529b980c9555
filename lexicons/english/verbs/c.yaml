# English verbs, c, with their frames and irregular forms; classes are model-labelled.
version: 1
words:
  cable: transitive dative double-object for-clause np-that np-pp(about)
  cackle: unergative agent pp(at)
  cage: transitive
  cajole: transitive object-control agent animate-object attitude
  calculate: transitive wh-clause that-clause thing-object agent attitude
  calibrate: transitive agent inanimate-object
  call: unergative transitive benefactive pp(on|upon|for) np-pp(about) particle(up|out|off|in|back) intransitive-particle(back|out) for-clause pp-control(on) np-adjective np-noun
  calm: unaccusative transitive particle(down) intransitive-particle(down)
  camouflage: transitive
  camp: unergative place intransitive-particle(out) agent
  campaign: unergative pp(for|against) agent
  cancel: {class: transitive particle(out) inanimate-object, past: [canceled, cancelled], participle: [canceled, cancelled], ing: [canceling, cancelling]}
  canoe: {class: unergative path agent, ing: canoeing}
  cap: transitive
  capitalize: pp(on)
  capitulate: unaccusative pp(to)
  capsize: inchoative transitive
  captivate: transitive psych animate-object
  capture: transitive
  care: unergative pp(about|for) that-only wh-clause control agent
  caress: transitive agent
  carp: unergative pp(about) agent
  carry: transitive dative double-object np-path particle(out|away|around) intransitive-particle(on) particle-gerund(on)
  cart: transitive np-path
  carve: transitive benefactive np-pp(from|into|onto) np-place particle(up|out) middle inanimate-object
  cascade: unaccusative path
  cash: transitive particle(in)
  cast: {class: transitive np-path np-as, past: cast, participle: cast}
  catalog: transitive
  catalogue: transitive
  catch: {class: transitive benefactive intransitive-particle(up|on) particle-pp(up+with|up+on) np-gerund attitude, past: caught, participle: caught}
  categorize: transitive np-as agent
  cater: pp(to|for)
  cause: transitive double-object ecm clause-subject attitude
  caution: transitive that-only np-that object-control attitude
  cave: intransitive-particle(in)
  cease: unaccusative transitive raising raising-gerund
  cede: transitive-thing dative double-object
  celebrate: unergative transitive gerund agent attitude
  cement: transitive
  censor: transitive agent
  censure: transitive agent
  center: transitive pp(on)
  centre: transitive pp(on)
  certify: transitive that-only ecm-passive np-as np-adjective attitude
  chain: transitive np-pp(to)
  chair: transitive
  chalk: transitive particle(up)
  challenge: transitive object-control attitude
  champion: transitive agent
  chance: raising
  change: unergative unaccusative transitive pp(to|into|from) np-pp(to|into) clause-subject
  channel: {class: transitive, past: [channeled, channelled], participle: [channeled, channelled], ing: [channeling, channelling]}
  chant: unergative transitive thing-object agent
  chaperone: transitive agent animate-object
  char: inchoative transitive
  characterize: transitive np-as shifted-as
  charge: unergative transitive np-pp(with|for) path double-object
  charm: transitive psych animate-object way
  chart: transitive agent inanimate-object
  chase: transitive pp(after) np-path particle(away) agent
  chastise: transitive agent animate-object
  chat: unergative pp(about|with|to) pp-pp(to|with) agent
  chatter: unergative pp(about|to) intransitive-particle(on) agent
  cheat: unergative transitive pp(on) np-pp(of) agent way
  check: unergative transitive pp(on|for|with) particle(out|off|in|over) intransitive-particle(out|in) particle-pp(up+on) that-only wh-clause np-pp(for) attitude
  cheer: unergative transitive pp(for) particle(up|on) intransitive-particle(up) psych animate-object
  cherish: transitive agent
  chew: unergative transitive pp(at|on) particle(out) agent inanimate-object way
  chide: transitive agent animate-object
  chill: unaccusative transitive intransitive-particle(out)
  chime: inchoative transitive inversion
  chip: inchoative transitive pp(at) intransitive-particle(in) np-pp(off)
  chirp: unergative agent
  chisel: {class: transitive, past: [chiseled, chiselled], participle: [chiseled, chiselled], ing: [chiseling, chiselling]}
  choke: unaccusative transitive pp(on) intransitive-particle(up)
  choose: {class: unergative transitive pp(between) wh-clause control causative-control np-as agent attitude, past: chose, participle: chosen}
  chop: transitive np-pp(into) particle(up|down|off) middle agent inanimate-object benefactive pp(at)
  christen: transitive np-noun agent animate-object
  chronicle: transitive
  chuck: transitive dative double-object np-path
  chuckle: unergative pp(at|about) agent cognate-object non-bridge quote
  chug: unergative path
  circle: unergative transitive path
  circulate: inchoative transitive
  cite: transitive np-as agent
  claim: transitive ecm-passive
  clamber: unergative path agent
  clamp: transitive
  clang: inchoative transitive
  clank: unergative path
  clap: unergative body-part thing-object agent transitive-thing
  clarify: transitive wh-clause
  clash: unaccusative pp-only(with)
  clasp: transitive agent
  class: np-as
  classify: transitive np-as agent shifted-as
  clatter: unaccusative path
  claw: transitive pp(at) way
  clean: object-drop transitive particle(up|out) intransitive-particle(up) middle agent
  cleanse: transitive np-pp(of)
  clear: inchoative transitive np-pp(of|from) particle(up|out|away) intransitive-particle(up) benefactive
  cleave: {class: transitive, past: [cleaved, cleft, clove], participle: [cleaved, cleft, cloven]}
  clench: transitive
  clerk: unergative agent
  climb: unergative path intransitive-particle(up|down) way
  clinch: transitive
  cling: {class: pp(to), past: clung, participle: clung}
  clink: inchoative transitive
  clip: transitive middle
  cloak: transitive
  clock: transitive
  clog: inchoative transitive particle(up)
  close: inchoative transitive particle(down|off) intransitive-particle(down|up)
  clot: inchoative transitive
  clothe: transitive
  cloud: inchoative transitive
  club: transitive
  cluck: unergative agent
  cluster: unergative place pp(around)
  clutch: transitive pp(at) agent
  co-operate: unergative pp(with) agent
  coach: unergative transitive agent
  coagulate: inchoative transitive
  coast: unergative path
  coat: transitive np-pp(with)
  coauthor: transitive agent inanimate-object
  coax: transitive np-pp(into) np-path object-control agent animate-object attitude
  cock: transitive
  coerce: transitive np-pp(into) object-control agent animate-object attitude
  coil: inchoative transitive np-place
  coin: transitive agent inanimate-object
  coincide: unaccusative pp-only(with)
  collaborate: unergative pp(on|with) pp-pp(with) agent
  collapse: unaccusative transitive path past-participle
  collate: transitive agent inanimate-object
  collect: unaccusative transitive np-pp(from)
  collide: pp(with) unergative
  color: transitive resultative
  colour: transitive
  comb: transitive np-pp(for) middle
  combat: transitive
  combine: unaccusative transitive pp(with) np-pp(with)
  come: {class: presentational pp(to|upon|from|across) path intransitive-particle(up|down|out|in|off|on|back|over|around|apart|along|by|together) particle-pp(up+with|out+of|down+with|off+of|down+to|back+to) purpose raising result(open|loose|free|true|alive|clean|easy|cheap|close|right|apart), past: came, participle: come}
  comfort: transitive psych animate-object
  command: transitive subjunctive object-control attitude
  commandeer: transitive
  commemorate: transitive agent
  commence: unaccusative transitive raising-gerund
  commend: transitive np-pp(for) agent
  comment: unergative pp(on) that-only quote agent
  commiserate: unergative pp(with) agent
  commission: transitive object-control agent attitude
  commit: {class: transitive pp(to) np-pp(to), past: committed, participle: committed, ing: committing}
  communicate: unergative transitive-thing dative pp(with) pp-pp(with) that-only thing-object attitude
  commute: unergative path agent
  compare: transitive pp(to|with) np-pp(with|to)
  compel: {class: transitive animate-object attitude object-control, past: compelled, participle: compelled, ing: compelling}
  compensate: transitive pp(for) np-pp(for)
  compete: unergative pp(for|with|against) pp-pp(with) agent
  compile: transitive agent inanimate-object
  complain: unergative pp(about|to|of) pp-pp(to) that-only pp-that(to) quote agent
  complement: transitive
  complete: transitive
  complicate: transitive clause-subject
  compliment: transitive np-pp(on) agent animate-object
  comply: unergative pp(with) agent
  compose: unergative transitive agent inanimate-object
  compound: transitive
  comprehend: transitive that-only factive-wh attitude
  compress: inchoative transitive
  comprise: transitive
  compromise: unergative transitive pp(on) agent
  compute: transitive thing-object agent
  conceal: transitive np-pp(from) wh-clause that-clause attitude
  concede: unergative transitive-thing dative double-object that-clause pp-that(to) quote agent attitude wager-class
  conceive: pp(of) np-as
  concentrate: unergative transitive pp(on) np-pp(on)
  concern: transitive psych reflexive-pp(with)
  conclude: unaccusative transitive that-clause quote attitude
  concoct: transitive agent inanimate-object
  concur: {class: unergative pp(with) that-only agent, past: concurred, participle: concurred, ing: concurring}
  condemn: transitive np-pp(for|to) np-as agent
  condense: inchoative transitive pp(into)
  condescend: control agent
  condition: transitive causative-control attitude
  condone: transitive agent
  conduct: transitive agent
  confer: {class: unergative pp(with) np-pp(on) pp-pp(with) agent, past: conferred, participle: conferred, ing: conferring}
  confess: unergative transitive-thing dative pp(to) that-clause factive-wh pp-that(to) pp-wh(to) quote agent attitude
  confide: dative pp(in) that-only pp-that(to) agent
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
  conjecture: transitive that-clause agent attitude
  conjure: transitive particle(up)
  connect: unaccusative transitive pp(to|with) np-pp(with|to) middle
  conquer: transitive agent
  consent: unergative pp(to) control agent
  conserve: transitive
  consider: transitive that-only wh-clause ecm gerund np-adjective np-noun agent attitude
  consist: pp-only(of|in)
  console: transitive animate-object
  consort: pp(with)
  conspire: unergative pp(with|against) control agent
  constitute: transitive
  constrain: transitive
  construct: transitive agent inanimate-object
  construe: np-as
  consult: unergative transitive pp(with) np-pp(about) pp-pp(with) agent
  consume: transitive
  contact: transitive np-pp(about) agent
  contain: transitive
  contaminate: transitive np-pp(with)
  contemplate: transitive wh-clause gerund agent attitude
  contend: pp(with) that-clause agent
  content: reflexive-pp(with) agent
  contest: transitive
  continue: unergative unaccusative transitive pp(with) path raising raising-gerund quote
  contract: inchoative transitive
  contradict: transitive clause-subject
  contrast: transitive pp(with) np-pp(with)
  contribute: object-drop transitive-thing dative pp(to)
  contrive: control agent
  control: {class: transitive, past: controlled, participle: controlled, ing: controlling}
  converge: unaccusative
  converse: unergative pp(with) pp-pp(with) agent
  convert: unaccusative transitive pp(to|into) np-pp(to|into) middle
  convey: transitive-thing dative that-only attitude
  convict: transitive np-pp(of) agent animate-object
  convince: transitive np-pp(of) np-that object-control clause-subject animate-object attitude
  coo: unergative agent
  cook: inchoative transitive benefactive particle(up) inanimate-object object-drop
  cool: unaccusative transitive particle(down|off) intransitive-particle(down|off)
  cooperate: unergative pp(with) agent
  coordinate: transitive
  cope: unergative pp(with) agent
  copy: object-drop transitive np-pp(from|into|onto) particle(down) middle
  core: transitive
  correct: transitive
  correlate: transitive pp(with) np-pp(with)
  correspond: unergative pp(to|with) pp-pp(with)
  corroborate: transitive
  corrode: inchoative transitive
  corrupt: transitive
  cost: {class: transitive-only double-object clause-subject expense, past: cost, participle: cost}
  cough: unergative transitive particle(up) self-result thing-object agent way unselected-result
  counsel: {class: transitive object-control agent animate-object attitude, past: [counseled, counselled], participle: [counseled, counselled], ing: [counseling, counselling]}
  count: unergative unaccusative transitive pp(on|as) pp-pp(on) pp-control(on) np-as clause-subject
  counter: transitive
  counteract: transitive
  counterattack: unergative transitive agent
  couple: transitive np-pp(with) particle(up) intransitive-particle(up)
  court: transitive agent animate-object
  cover: transitive np-pp(with) particle(up)
  covet: transitive agent
  cow: transitive animate-object
  cower: unergative agent
  crack: unaccusative transitive particle-pp(down+on) particle(up) intransitive-particle(up) result(open) np-result(open)
  crackle: unaccusative path
  cradle: transitive
  craft: transitive agent inanimate-object
  cram: unergative transitive np-pp(with|into|onto) np-place np-path
  crane: body-part
  crash: unergative unaccusative transitive pp(into) path np-path
  crave: transitive agent
  crawl: unergative pp(with) path agent way
  creak: unaccusative path
  crease: inchoative transitive
  create: transitive
  credit: transitive np-pp(with)
  creep: {class: unergative path particle(out) particle-pp(up+on) intransitive-particle(up) pp(with) particle-psych(out), past: crept, participle: crept}
  cringe: unergative agent pp(at)
  crinkle: inchoative transitive
  cripple: transitive
  criticise: transitive agent
  criticize: transitive np-pp(for) agent
  critique: transitive agent
  croak: unergative agent
  crochet: unergative transitive benefactive thing-object agent
  crop: intransitive-particle(up)
  cross: unergative transitive path particle(out|off)
  crouch: unergative place intransitive-particle(down) agent
  crow: unergative agent unselected-result
  crowd: unergative transitive path np-path np-pp(with|into|onto)
  crown: transitive np-noun np-as
  cruise: unergative path
  crumble: inchoative transitive pp(into) np-pp(into)
  crumple: unaccusative transitive particle(up)
  crush: transitive resultative np-pp(into) middle
  cry: unergative pp(about|for|over) intransitive-particle(out) non-bridge quote self-result agent unselected-result
  crystallize: inchoative transitive pp(into)
  cuddle: unergative transitive agent
  culminate: unaccusative pp-only(in)
  cultivate: transitive inanimate-object agent
  curb: transitive
  curdle: inchoative transitive
  cure: transitive np-pp(of)
  curl: unaccusative transitive particle(up) intransitive-particle(up) pp(into)
  curse: unergative transitive pp(at) agent
  curtail: transitive
  curtsy: unergative agent
  curve: unaccusative transitive path
  cushion: transitive
  customize: transitive
  cut: {class: transitive benefactive pp(at|into|through|across) np-pp(into|from|to|off) particle(up|down|out|off|away|back) intransitive-particle(in) particle-pp(down+on|back+on) resultative negative-middle way, past: cut, participle: cut}
  cycle: unergative path
