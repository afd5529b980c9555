# English verbs, g to k, with their frames and irregular forms; classes are model-labelled.
version: 1
words:
  gag: transitive
  gain: transitive pp-only(from) extent np-pp(from) pp(against|on)
  gall: transitive psych animate-object
  gallivant: unergative agent
  gallop: unergative minor-transitive path minor-np-path agent
  gamble: unergative pp(on) particle(away) agent
  gape: unaccusative pp(at)
  gargle: object-drop
  garland: transitive np-pp(with)
  garnish: transitive np-pp(with) agent inanimate-object
  gasp: unergative quote agent pp(at) non-bridge
  gather: reciprocal transitive particle(up|together) that-clause attitude marginal-benefactive intransitive-particle(together) inchoative
  gauge: transitive
  gawk: unergative pp(at) agent
  gaze: pp(at) path agent
  gear: transitive intransitive-particle(up)
  generalize: unergative transitive
  generate: transitive
  germinate: unaccusative
  gesticulate: unergative agent
  gesture: unergative pp(to|at) pp-control(to) for-clause agent reaction-object
  get: {class: transitive pp-only(to|over|through|into) path intransitive-particle(up|down|out|in|off|on|away|back|around|along|by|together|through) particle-pp(out+of|away+with|along+with|back+to|around+to|on+with|off+of|down+to) benefactive np-pp(from) np-path particle(back|through|together) control causative-control np-gerund np-participle linking np-adjective attitude path-purpose particle-control(up) it-particle-that(out), past: got, participle: [gotten, got]}
  giggle: unergative pp(at|about) agent cognate-object
  give: {class: transitive-gift dative double-object particle(up|out|away|back) intransitive-particle(up|out|in) particle-pp(up+on|in+to) clause-subject particle-gerund(up) light-dative pp(to), past: gave, participle: given}
  gladden: transitive psych animate-object
  glance: pp(at|through) path agent
  glare: unaccusative pp(at)
  glaze: transitive intransitive-particle(over)
  gleam: unaccusative inversion pp(with)
  glean: transitive np-pp(from)
  glide: unergative path
  glimmer: unaccusative inversion
  glimpse: transitive agent
  glint: unaccusative inversion
  glisten: unaccusative inversion pp(with)
  glitter: unaccusative pp-only(with) inversion
  gloat: unergative pp(about) non-bridge agent attitude
  glorify: transitive agent
  gloss: particle(over)
  glow: unaccusative inversion pp(with)
  glower: unergative agent pp(at)
  glue: transitive np-pp(to|into|onto) np-place particle(together) np-result(shut|closed)
  gnash: body-part
  gnaw: transitive pp(at|on) way
  go: {class: unaccusative pp(for|over|after|through|to|without|against|by) path intransitive-particle(up|down|out|in|off|on|away|back|over|around|along|by|through) particle-pp(along+with|on+with|through+with|back+on|out+with|in+for|back+to) gerund linking particle-gerund(on) particle-control(on) purpose serial volitional, third: goes, past: went, participle: gone}
  goad: transitive object-control animate-object attitude np-pp(into)
  gobble: transitive particle(up|down) agent inanimate-object
  golf: unergative agent
  goof: intransitive-particle(off|around) unergative agent
  google: transitive agent inanimate-object
  gore: transitive agent
  gossip: unergative pp(about) pp-pp(with) agent
  govern: transitive
  grab: transitive marginal-benefactive pp(at|for) np-pp(from)
  grace: transitive
  grade: transitive agent
  graduate: unergative pp(from) agent
  grant: transitive-thing dative double-object that-only
  grapple: pp(with)
  grasp: transitive that-only factive-wh agent attitude
  grate: transitive middle agent inanimate-object pp(on)
  gratify: transitive psych animate-object
  graze: unergative transitive locative-inversion
  grease: transitive
  greet: transitive
  grieve: unergative transitive pp(for|over) agent
  grill: transitive marginal-benefactive agent inanimate-object object-drop
  grimace: unergative agent pp(at)
  grin: unergative pp(at) agent cognate-object reaction-object
  grind: {class: transitive np-pp(into|to) middle particle(up), past: ground, participle: ground}
  grip: transitive
  gripe: unergative pp(about|to|at) pp-pp(to) non-bridge quote agent
  groan: unergative pp(about|at) non-bridge quote agent reaction-object figurative
  groom: transitive agent
  grope: transitive pp(for) way
  ground: transitive
  group: transitive np-pp(into) particle(together)
  grouse: unergative pp(about|to|at) pp-pp(to) non-bridge quote agent
  grovel: {class: unergative agent, past: [groveled, grovelled], participle: [groveled, grovelled], ing: [groveling, grovelling]}
  grow: {class: unaccusative pp(into|to|from) place intransitive-particle(up|back|apart) particle-pp(out+of) transitive control linking presentational particle-linking(up) attitude marginal-benefactive extent particle-control(up), past: grew, participle: grown}
  growl: unergative pp(at) quote thing-object transitive-event agent non-bridge np-pp(at)
  grumble: unergative pp(about|at|to) pp-pp(to) non-bridge quote agent pp-that(to)
  grunt: unergative agent reaction-object non-bridge quote pp(at)
  guarantee: transitive dative double-object that-clause np-that clause-subject attitude ecm-passive control
  guard: transitive pp(against) np-pp(against)
  guess: unergative transitive that-clause wh-clause quote agent inanimate-object attitude
  guffaw: unergative agent pp(at)
  guide: transitive np-path
  gulp: transitive particle(down) inanimate-object agent
  gurgle: unaccusative path
  gush: unaccusative mass-object path inversion pp(with)
  gut: transitive
  guzzle: transitive agent inanimate-object
  hack: transitive pp(at) way
  haggle: unergative pp(with|over|about) pp-pp(with) agent
  hail: transitive np-as weather
  halt: unaccusative transitive
  hammer: transitive pp(at) np-path resultative np-pp(into) negative-middle object-drop particle(out|in)
  hamper: transitive
  hand: dative double-object particle(down|out|in|back|over)
  handcuff: transitive
  handicap: {class: transitive, past: handicapped, participle: handicapped, ing: handicapping}
  handle: transitive middle
  hang: {class: unergative presentational transitive place np-place particle(up) intransitive-particle(up|out|on|around|back|together) particle-pp(on+to|out+with) pp(from) np-path, past: [hung, hanged], participle: [hung, hanged]}
  hanker: pp(for|after) control agent
  happen: presentational pp-only(to|on|upon) raising it-that attitude
  harass: transitive agent animate-object
  harbor: transitive
  harden: inchoative transitive pp(into)
  harm: transitive
  harness: transitive np-pp(to)
  harpoon: transitive
  harvest: unergative transitive agent inanimate-object
  hassle: transitive agent
  hasten: transitive path control attitude path-purpose
  hatch: inchoative transitive unaccusative
  hate: transitive that-only for-clause control ecm-active gerund np-gerund agent attitude it-clause factive-wh np-pp(about)
  haul: transitive np-path particle(off|down|away)
  haunt: transitive psych
  head: transitive pp(for|toward|towards) path particle(off)
  heal: unaccusative transitive intransitive-particle(up)
  heap: inchoative transitive np-pp(with|into|onto) np-place
  hear: {class: unergative transitive pp(about|of|from) np-pp(about) that-clause wh-clause ecm-passive perception np-gerund np-participle particle(out) agent attitude, past: heard, participle: heard}
  hearten: transitive psych animate-object
  heat: unaccusative transitive particle(up) intransitive-particle(up)
  heave: transitive np-path np-pp(at)
  heckle: unergative transitive agent animate-object
  hedge: transitive unergative agent
  heed: transitive
  heighten: inchoative transitive
  help: unergative transitive pp(with) np-pp(with|to) np-path particle(out) intransitive-particle(out) control bare-infinitive bare-control psych clause-subject attitude object-control particle-pp(out+with) it-infinitive it-that modal-gerund
  herald: transitive
  herd: transitive np-path reciprocal
  hesitate: unergative negative-control agent attitude
  hew: {class: transitive pp(at), past: hewed, participle: [hewn, hewed]}
  hibernate: unergative agent
  hiccough: unergative agent
  hiccup: unergative agent
  hide: {class: transitive np-pp(from) np-place particle(away) that-only attitude pp(from) figurative, past: hid, participle: hidden}
  highlight: transitive clause-passive
  hijack: transitive agent inanimate-object
  hike: unergative minor-transitive path agent inanimate-object particle(up)
  hinder: transitive
  hinge: pp-only(on|upon) clause-subject
  hint: pp(at) pp-that(to) that-clause attitude
  hire: object-control np-as transitive agent attitude particle(out) np-pp(from)
  hiss: unergative pp(at) quote path non-bridge np-pp(at)
  hit: {class: transitive pp(at|against|on|upon) np-pp(in|against) np-path particle(together) intransitive-particle(back), past: hit, participle: hit}
  hitch: transitive np-pp(to)
  hitchhike: unergative transitive agent
  hoard: transitive agent inanimate-object
  hobble: unergative path agent
  hoist: transitive np-path particle(up)
  hold: {class: transitive intransitive-particle(out|on|back|off|together) particle-pp(on+to|out+for) pp(to) np-pp(to|against) np-place particle(up|down|out|off|back|together) that-only ecm np-adjective result(true|still|firm|steady) np-result(tight) attitude it-pp-clause(against) inchoative bare-object(office|court), past: held, participle: held}
  holler: unergative agent pp(at) non-bridge quote particle(out) transitive-event
  honeymoon: unergative agent place
  honk: unaccusative transitive pp(at)
  honor: transitive
  honour: transitive agent
  hoodwink: transitive np-pp(into) object-control agent animate-object attitude
  hook: transitive particle(up|together) np-pp(to) particle-pp(up+with)
  hoot: unergative agent unselected-result pp(at) non-bridge quote attitude
  hop: unergative minor-transitive path
  hope: that-clause for-clause control quote pp(for) agent attitude
  horrify: transitive psych animate-object
  hose: transitive particle(down)
  host: transitive
  house: transitive np-place
  hover: unaccusative place presentational pp(over)
  howl: unergative pp(at) unselected-result non-bridge quote attitude
  huddle: reciprocal agent intransitive-particle(together)
  hug: reciprocal transitive agent
  hum: unergative unaccusative transitive thing-object marginal-benefactive inversion pp(with)
  humble: transitive animate-object
  humiliate: transitive psych animate-object
  humor: transitive
  hunch: unergative body-part intransitive-particle(over)
  hunger: pp(for)
  hunt: unergative transitive particle(down) np-pp(for) pp(for) agent
  hurl: transitive dative double-object np-pp(at) np-path
  hurry: unergative path intransitive-particle(up) minor-transitive minor-np-path particle(up) control agent attitude path-purpose figurative
  hurt: {class: unergative unaccusative transitive psych it-infinitive it-that, past: hurt, participle: hurt}
  hurtle: unergative path
  hush: transitive particle(up) object-drop
  hustle: unergative path transitive
  hypnotize: transitive agent animate-object
  hypothesize: transitive that-only ecm-passive agent attitude
  ice-skate: unergative path agent
  identify: transitive pp(with) wh-clause np-as shifted-as
  idle: unergative
  idolize: transitive agent
  ignite: inchoative transitive inanimate-object
  ignore: transitive that-only attitude
  illuminate: transitive
  illustrate: transitive that-only wh-clause clause-subject attitude
  imagine: transitive that-clause wh-clause ecm gerund np-gerund np-adjective np-as quote agent attitude np-epithet
  imbibe: transitive agent inanimate-object
  imitate: transitive
  immerse: transitive np-pp(in|into|onto) np-place
  immigrate: unergative agent
  impact: transitive pp(on)
  impair: transitive
  impale: transitive
  impart: transitive-thing dative
  impeach: transitive agent animate-object
  impede: transitive
  impel: {class: transitive object-control, past: impelled, participle: impelled, ing: impelling}
  impersonate: transitive agent
  impinge: pp(on)
  implement: transitive
  implicate: transitive np-pp(in)
  implode: unaccusative
  implore: transitive object-control agent animate-object attitude np-subjunctive
  imply: transitive that-clause clause-subject attitude pp-that(to)
  import: transitive np-pp(from) np-path agent inanimate-object
  impose: transitive pp(on|upon) np-pp(on)
  impress: transitive psych np-as animate-object
  imprint: transitive np-pp(into)
  imprison: transitive agent animate-object
  improve: unaccusative transitive pp(on|upon)
  improvise: unergative transitive agent inanimate-object
  impute: transitive np-pp(to)
  inaugurate: transitive
  incarcerate: transitive agent animate-object
  incense: transitive psych animate-object
  inch: path way
  incinerate: transitive
  incite: transitive object-control attitude
  include: transitive np-pp(in) gerund attitude
  incorporate: transitive np-pp(into)
  increase: inchoative transitive np-pp(to) extent
  incriminate: transitive
  incubate: transitive inchoative
  incur: {class: transitive, past: incurred, participle: incurred, ing: incurring}
  index: transitive
  indicate: transitive that-clause wh-clause pp-that(to) pp-wh(to) clause-subject attitude
  indict: transitive agent animate-object
  induce: transitive object-control attitude
  indulge: object-drop transitive pp(in)
  infect: transitive np-pp(with)
  infer: {class: transitive np-pp(from) that-clause wh-clause thing-object agent attitude, past: inferred, participle: inferred, ing: inferring}
  infest: transitive np-pp(with)
  infiltrate: transitive
  inflame: transitive
  inflate: inchoative transitive inanimate-object
  inflict: transitive np-pp(on)
  influence: transitive wh-clause
  inform: transitive np-pp(of|about) np-that np-wh animate-object attitude
  infringe: pp(on)
  infuriate: transitive psych animate-object
  ingest: transitive agent inanimate-object
  ingratiate: reflexive-pp(with) agent
  inhabit: transitive
  inhale: unergative transitive agent
  inherit: transitive np-pp(from) agent
  inhibit: transitive
  initiate: transitive
  inject: transitive np-pp(with|into)
  injure: transitive
  inquire: unergative pp(about|into|after) wh-clause quote agent attitude
  inscribe: transitive np-pp(with|into|onto) np-place agent inanimate-object
  insert: transitive np-place np-pp(into|onto)
  insist: unergative pp(on|upon) that-clause subjunctive pp-that(to) quote agent attitude
  inspect: transitive np-pp(for) agent
  inspire: object-control psych transitive animate-object attitude
  install: transitive np-place middle agent
  instigate: transitive
  instill: transitive np-pp(in|into)
  institute: transitive
  instruct: transitive np-pp(in) object-control np-that agent animate-object attitude np-wh
  insulate: transitive np-pp(from)
  insult: transitive agent
  insure: transitive np-pp(against) that-clause attitude
  integrate: transitive np-pp(with|into)
  intend: for-clause control ecm np-as subjunctive np-pp(for) agent passive-control attitude
  intensify: inchoative transitive
  interact: unergative pp(with)
  intercept: transitive
  interest: transitive np-pp(in) psych animate-object
  interfere: unergative pp(with|in)
  interpret: transitive np-as
  interrogate: transitive np-pp(about) agent animate-object
  interrupt: unergative transitive
  intersect: reciprocal transitive pp(with)
  intertwine: transitive np-pp(with)
  intervene: unergative pp(in) agent
  interview: transitive np-pp(about) unergative agent animate-object
  interweave: {class: transitive np-pp(with), past: interwove, participle: interwoven}
  intimate: that-only
  intimidate: transitive psych animate-object middle
  intone: transitive-event non-bridge quote agent attitude
  intrigue: transitive psych animate-object
  introduce: transitive dative np-pp(into)
  intrude: object-drop pp(on|upon)
  intuit: transitive that-only agent attitude
  inundate: transitive np-pp(with)
  invade: transitive
  invalidate: transitive
  invent: transitive agent
  invest: unergative transitive pp(in) np-pp(in) agent
  investigate: transitive wh-clause agent unergative attitude
  invite: np-pp(to) np-path particle(in|over|out) object-control transitive attitude
  invoke: transitive
  involve: transitive np-pp(in) gerund clause-subject attitude
  irk: transitive psych animate-object
  iron: unergative transitive particle(out) np-result(flat) thing-object middle agent marginal-benefactive
  irrigate: transitive
  irritate: transitive psych animate-object
  isolate: transitive np-pp(from)
  issue: transitive-thing dative double-object
  itch: unaccusative control
  itemize: transitive
  jab: transitive pp(at) np-pp(into|at)
  jabber: unergative agent non-bridge quote attitude
  jail: transitive agent animate-object
  jam: inchoative transitive np-place np-pp(into|onto) np-path particle(together)
  jangle: unaccusative
  jar: transitive
  jaywalk: unergative agent
  jeer: unergative pp(at) agent
  jeopardize: transitive
  jerk: transitive pp(at) inchoative
  jest: unergative agent
  jiggle: unaccusative transitive
  jilt: transitive animate-object agent
  jingle: unaccusative transitive
  jog: unergative path agent unselected-result
  join: unergative transitive pp(in) np-pp(to) intransitive-particle(in|together) particle(together|up)
  joke: unergative pp(about|with) pp-pp(with) non-bridge quote intransitive-particle(around) agent way
  jolt: transitive np-result(awake)
  jot: particle(down) np-place
  journey: path
  judge: unergative transitive that-only ecm np-adjective np-unmoved-noun attitude agent
  juggle: unergative transitive agent
  jump: unergative minor-transitive path minor-np-path intransitive-particle(around) particle-pp(off+of) pp(at|on|upon)
  justify: transitive gerund clause-subject attitude
  jut: unaccusative path intransitive-particle(out)
  juxtapose: transitive np-pp(with)
  kayak: unergative agent path
  keel: intransitive-particle(over)
  keep: {class: transitive intransitive-particle(up|away|on) particle-pp(up+with) pp(to|off|from) np-pp(from|off) np-place particle(up|on|out|off|down|away|back|in|together|apart) raising-gerund np-gerund np-participle linking np-adjective particle-gerund(on) attitude expletive-from bare-object(track|score|house|count|watch|pace), past: kept, participle: kept}
  kick: object-drop transitive dative marginal-benefactive pp(at) np-path particle(out|off|back|around) intransitive-particle(off|in|back|around) resultative way np-pp(at)
  kid: {class: transitive unergative agent, past: kidded, participle: kidded, ing: kidding}
  kidnap: {class: transitive agent, past: kidnapped, participle: kidnapped, ing: kidnapping}
  kill: transitive particle(off) clause-subject middle psych
  kindle: inchoative transitive
  kiss: reciprocal transitive np-result(awake) agent
  knead: transitive np-pp(into) agent inanimate-object
  kneel: {class: unergative place intransitive-particle(down) agent, past: [knelt, kneeled], participle: [knelt, kneeled]}
  knife: transitive agent
  knight: transitive agent animate-object
  knit: {class: unergative transitive benefactive thing-object middle agent, past: [knitted, knit], participle: [knitted, knit]}
  knock: object-drop transitive pp(at|on|upon|against) np-path particle(down|out|off|over|back|around|together) resultative np-result(flat) path np-pp(against)
  knot: transitive
  know: {class: unergative transitive pp(about|of) np-pp(about|to) that-clause wh-clause ecm np-as agent attitude stative, past: knew, participle: known}
