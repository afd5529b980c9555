# English verbs, t to z, with their frames and irregular forms; classes are model-labelled.
version: 1
words:
  tabulate: transitive agent inanimate-object
  tack: transitive np-pp(to)
  tackle: unergative transitive agent
  tag: transitive intransitive-particle(along)
  tailor: transitive agent inanimate-object
  taint: transitive
  take: {class: transitive dative marginal-benefactive pp(after|to) np-pp(from|for|to|as|of) np-path particle(up|down|out|off|on|in|away|back|over|around|apart|aside|together|along) intransitive-particle(off|over) ecm np-as clause-subject np-result(black|neat|hot|cold|straight|easy) particle-gerund(up) attitude expense it-clause result(long) bare-object(office|shape|root|flight|aim|issue|note|center), past: took, participle: taken}
  talk: unergative pp(about|to|with|of|at) np-pp(into) pp-pp(to|with) particle(over|down|through) intransitive-particle(back|on) particle-pp(down+to) self-result agent way unselected-result mass-object figurative
  tally: transitive
  tame: transitive agent
  tamper: pp(with) agent
  tangle: unaccusative transitive
  tap: transitive pp(at|on|into) np-path particle(out)
  tape: transitive np-pp(to|into|onto) np-place particle(together|up) np-result(shut|closed)
  taper: intransitive-particle(off)
  target: transitive
  tarnish: inchoative transitive
  task: np-pp(with)
  taste: pp-only(of|like) linking linking-goal
  taunt: transitive agent animate-object
  tax: transitive
  taxi: unergative path
  teach: {class: object-drop transitive dative double-object pp(about) np-pp(about) that-clause np-that np-wh object-control clause-subject attitude, past: taught, participle: taught}
  team: intransitive-particle(up) particle-pp(up+with)
  tear: {class: inchoative transitive np-pp(into|from|to) np-path particle(up|down|out|off|apart|away) resultative path result(open) np-result(open) pp(at|into) intransitive-particle(up|off|apart), past: tore, participle: torn}
  tease: transitive np-pp(about) agent animate-object particle(apart)
  teem: unaccusative pp-only(with)
  teeter: unaccusative
  telegraph: transitive dative double-object
  telephone: unergative transitive dative double-object for-clause np-pp(about) agent
  televise: transitive
  tell: {class: transitive dative double-object pp(of|about) np-pp(from|about|of) particle(apart|off) wh-clause np-that np-wh object-control clause-subject attitude modal-intransitive, past: told, participle: told}
  tempt: transitive object-control np-pp(into) attitude
  tend: pp-only(toward|towards|to) raising transitive
  tense: intransitive-particle(up) particle(up)
  term: np-noun
  terminate: unaccusative transitive
  terrify: transitive psych animate-object
  terrorize: transitive animate-object
  test: transitive np-pp(on|for) particle(out) wh-clause pp(for)
  testify: unergative pp(about|to|against) that-clause agent
  tether: transitive np-place
  text: unergative transitive dative double-object np-that np-pp(about) agent
  thank: transitive np-pp(for) agent
  thaw: unaccusative transitive intransitive-particle(out)
  theorize: unergative that-only pp(about) agent attitude
  thicken: inchoative transitive
  thin: inchoative transitive particle(out) intransitive-particle(out)
  think: {class: unergative pp(about|of) particle(up|out|over|through) that-clause np-adjective quote ecm agent cognate-object intransitive-particle(back) particle-pp(back+on|back+to) wh-object-pp(of|about) attitude np-epithet pp-as(of) figurative, past: thought, participle: thought}
  thirst: object-drop pp(for)
  thrash: unergative transitive agent particle(out) path
  thread: transitive np-pp(through) way
  threaten: transitive np-pp(with) that-clause control raising attitude
  thrill: transitive psych animate-object
  thrive: unaccusative pp(on|upon)
  throb: unaccusative pp(with)
  throttle: transitive
  throw: {class: transitive dative double-object np-pp(at|against) np-path particle(up|down|out|off|in|away|back|around|apart|aside|together|on) intransitive-particle(up) np-result(open|shut|closed), past: threw, participle: thrown}
  thrust: {class: transitive np-path particle(out) np-pp(at), past: thrust, participle: thrust}
  thud: unaccusative path
  thumb: pp(through) agent
  thump: transitive pp(at)
  thunder: unaccusative weather path non-bridge quote attitude
  thwart: transitive
  tick: inchoative transitive particle(off) inversion particle-psych(off) intransitive-particle(away)
  tickle: transitive psych inchoative
  tidy: unergative transitive particle(up) intransitive-particle(up) agent
  tie: transitive np-pp(to) np-place particle(up|down|together|back) resultative middle reciprocal
  tighten: inchoative transitive particle(up) intransitive-particle(up)
  tile: transitive
  tilt: unaccusative transitive
  time: transitive
  tingle: unaccusative
  tinker: unergative pp(with) agent
  tinkle: unaccusative
  tint: transitive colouring
  tip: object-drop unaccusative transitive double-object np-path particle(off|over|out) intransitive-particle(over)
  tiptoe: {class: unergative path agent, ing: tiptoeing}
  tire: unaccusative minor-transitive pp(of) particle(out)
  title: transitive np-noun
  titter: unergative agent pp(at)
  toast: transitive agent marginal-benefactive inchoative colouring
  toddle: unergative path
  toil: unergative agent
  tolerate: transitive gerund np-gerund attitude
  toll: inchoative transitive
  tone: transitive particle(down)
  toot: unaccusative transitive
  top: transitive np-pp(with) particle(off)
  topple: unaccusative transitive intransitive-particle(over) path particle(over)
  torch: transitive
  torment: transitive psych animate-object
  torture: transitive
  toss: transitive dative double-object np-pp(at) np-path particle(up|out|away|off|back|in|around|aside)
  total: {class: transitive-only, past: [totaled, totalled], participle: [totaled, totalled], ing: [totaling, totalling]}
  totter: unergative path agent
  touch: reciprocal transitive particle(off|up) intransitive-particle(down) pp(on|upon)
  toughen: unaccusative transitive particle(up)
  tour: unergative transitive agent inanimate-object
  tow: transitive np-path
  tower: unaccusative pp-only(over) inversion
  toy: pp(with) agent
  trace: transitive np-pp(to) np-path
  track: transitive particle(down) np-pp(to)
  trade: object-drop transitive dative double-object np-pp(with|for) particle(in|away) inchoative
  trail: transitive intransitive-particle(off) path
  train: unergative transitive pp(for) object-control np-pp(for) np-as agent attitude purpose
  traipse: path
  tramp: unergative path agent
  trample: transitive pp(on) np-result(flat) path
  transcend: transitive
  transcribe: transitive agent inanimate-object middle np-pp(into)
  transfer: {class: unergative transitive dative path np-path np-pp(into|onto), past: transferred, participle: transferred, ing: transferring}
  transform: unaccusative transitive pp(into|from) np-pp(into)
  translate: unergative transitive np-pp(into) negative-middle pp(into)
  transmit: {class: transitive dative np-path, past: transmitted, participle: transmitted, ing: transmitting}
  transpire: occurrence it-that
  transplant: transitive np-path middle
  transport: transitive dative np-path middle
  trap: transitive
  trash: transitive
  travel: {class: unergative minor-transitive path intransitive-particle(around) thing-object, past: [traveled, travelled], participle: [traveled, travelled], ing: [traveling, travelling]}
  traverse: transitive
  tread: {class: transitive pp(on) path inanimate-object, past: trod, participle: [trodden, trod]}
  treasure: transitive agent
  treat: transitive np-pp(to) np-as shifted-as expletive-as
  trek: unergative path
  tremble: unergative pp(at)
  trespass: unergative agent
  trick: transitive np-pp(into)
  trickle: unaccusative path
  trigger: transitive particle(off)
  trim: transitive particle(back)
  trip: unergative transitive pp(over) particle(up) intransitive-particle(up)
  triple: unaccusative transitive
  triumph: unergative pp(over) agent
  troop: unergative path agent
  trot: unergative path agent particle(out)
  trouble: transitive psych animate-object
  trounce: transitive
  truck: transitive np-path
  trudge: unergative path agent
  trundle: unergative path
  trust: transitive pp(in) np-pp(with) that-clause object-control agent attitude
  try: unergative transitive np-pp(on) particle(out|on) control gerund agent attitude intransitive-particle(out) particle-pp(out+for) pp(for)
  tuck: transitive np-place particle(in|away) np-pp(into|onto)
  tug: transitive pp(at|on) np-path
  tumble: unaccusative path intransitive-particle(over|down)
  tune: transitive particle(up) intransitive-particle(in|up) pp(into)
  tunnel: {class: path way, past: [tunneled, tunnelled], participle: [tunneled, tunnelled], ing: [tunneling, tunnelling]}
  turn: unergative unaccusative transitive pp(to|on|into|upon|against) np-pp(to|into|against) path np-path particle(up|down|out|off|on|in|away|back|over|around) intransitive-particle(up|out|in|away|back|over|around) linking np-adjective particle-psych(off) result(left|right)
  tutor: unergative transitive agent animate-object
  tweak: transitive
  tweet: unergative transitive agent inanimate-object
  twinkle: unaccusative inversion pp(with)
  twirl: unaccusative transitive path np-pp(into)
  twist: unaccusative transitive np-pp(into) path particle(around)
  twitch: unergative transitive
  type: unergative transitive particle(up|out|down|in) thing-object agent
  typeset: {class: transitive, past: typeset, participle: typeset, ing: typesetting}
  typify: transitive
  unbind: {class: transitive, past: unbound, participle: unbound}
  unbutton: transitive agent inanimate-object
  uncover: transitive
  undercut: {class: transitive, past: undercut, participle: undercut, ing: undercutting}
  underestimate: transitive agent
  undergo: {class: transitive, third: undergoes, past: underwent, participle: undergone}
  underlie: {class: transitive, past: underlay, participle: underlain}
  underline: transitive clause-passive
  undermine: transitive clause-subject
  underpay: {class: transitive, past: underpaid, participle: underpaid}
  underscore: transitive that-only clause-subject attitude
  understand: {class: unergative transitive that-clause wh-clause ecm np-gerund agent attitude, past: understood, participle: understood}
  understate: transitive
  undertake: {class: transitive control inanimate-object attitude gerund, past: undertook, participle: undertaken}
  underwrite: {class: transitive, past: underwrote, participle: underwritten}
  undo: {class: transitive, third: undoes, past: undid, participle: undone}
  undress: unergative transitive agent
  undulate: unaccusative
  unearth: transitive
  unfold: inchoative transitive inanimate-object
  unfurl: inchoative transitive
  unify: transitive
  unite: unaccusative transitive pp(with) np-pp(with)
  unlace: transitive agent inanimate-object
  unleash: transitive
  unload: transitive inanimate-object np-path
  unlock: inchoative transitive middle inanimate-object
  unmask: transitive
  unnerve: transitive psych animate-object
  unpack: unergative transitive agent inanimate-object
  unplug: {class: transitive, past: unplugged, participle: unplugged, ing: unplugging}
  unravel: {class: inchoative transitive, past: [unraveled, unravelled], participle: [unraveled, unravelled], ing: [unraveling, unravelling]}
  unroll: inchoative transitive
  unscrew: transitive
  unsettle: transitive psych animate-object
  untie: transitive negative-middle
  unveil: transitive
  unwind: {class: unaccusative transitive, past: unwound, participle: unwound}
  unwrap: {class: transitive agent inanimate-object, past: unwrapped, participle: unwrapped, ing: unwrapping}
  unzip: {class: transitive inanimate-object, past: unzipped, participle: unzipped, ing: unzipping}
  update: transitive
  upgrade: transitive
  uphold: {class: transitive, past: upheld, participle: upheld}
  upload: transitive agent inanimate-object
  uproot: transitive
  upset: {class: transitive psych, past: upset, participle: upset, ing: upsetting}
  urge: subjunctive object-control np-path particle(on) transitive agent animate-object attitude
  urinate: unergative agent path
  use: transitive np-pp(for) particle(up) causative-control np-as attitude
  usher: transitive np-path particle(in)
  usurp: transitive
  utilize: transitive
  utter: transitive thing-object agent
  vacate: transitive
  vacation: unergative agent
  vaccinate: transitive np-pp(against) agent animate-object
  vacuum: unergative transitive agent inanimate-object
  validate: transitive
  value: transitive np-pp(at) np-as agent
  vandalize: transitive agent inanimate-object
  vanish: unaccusative path pp-only(from) past-participle volitional
  vanquish: transitive
  vaporize: inchoative transitive
  varnish: transitive agent inanimate-object colouring
  vary: unaccusative transitive
  veer: unergative path
  veil: transitive
  venerate: transitive agent
  vent: transitive
  venture: transitive path intransitive-particle(out) control attitude that-only path-purpose
  verify: transitive wh-clause that-clause attitude
  veto: {class: transitive agent inanimate-object, third: vetoes}
  vex: transitive psych animate-object
  vibrate: unaccusative transitive
  victimize: transitive
  videotape: transitive agent
  vie: pp(for|with) agent
  view: transitive np-as agent shifted-as expletive-as
  vilify: transitive agent
  vindicate: transitive
  violate: transitive
  visit: unergative transitive pp(with) agent
  visualize: transitive gerund attitude
  voice: transitive
  void: transitive
  volunteer: unergative pp(for) transitive that-only control agent attitude
  vomit: unergative transitive agent inanimate-object path
  vote: unergative pp(on|for|against) for-clause control particle(down|out|in) np-unmoved-noun agent subjunctive np-adjective
  vouch: pp(for) agent
  vow: transitive that-clause control pp-that(to) agent attitude pp-subject-control(to)
  wad: transitive
  waddle: unergative path agent
  wade: unergative path agent pp(through)
  wag: unaccusative transitive body-part
  wage: transitive
  wager: transitive double-object np-pp(on) agent np-np-that that-clause np-that wager-class
  wail: unergative pp(about|at) path non-bridge quote
  wait: unergative pp(on|for|upon) place intransitive-particle(up|around) for-clause control particle(out) reaction-object concrete-subject
  waive: transitive
  wake: {class: unaccusative transitive particle(up) intransitive-particle(up) particle-pp(up+to) np-pp(to), past: woke, participle: woken}
  waken: unaccusative transitive
  walk: unergative minor-transitive pp(on|around) path minor-np-path intransitive-particle(out|in|away|around|on|off|about|by) particle-pp(out+of|away+with|out+on|in+on|off+with) self-result agent unselected-result figurative
  wallop: transitive
  wallow: object-drop pp(in)
  wallpaper: transitive
  waltz: unergative path agent
  wander: unergative path intransitive-particle(off|around|about) transitive-thing
  wane: unaccusative
  want: transitive control ecm-active np-gerund np-participle np-adjective attitude for-clause np-pp(off|out) agent
  ward: particle(off)
  warm: unaccusative transitive particle(up) intransitive-particle(up) pp(to)
  warn: transitive pp(of|against|about) np-pp(of|about|against|off) that-clause np-that object-control quote animate-object attitude np-wh
  warp: inchoative transitive
  warrant: transitive
  wash: object-drop transitive np-path particle(up|out|off|away|down) intransitive-particle(up|out) resultative np-result(clean) negative-middle colouring
  waste: transitive np-pp(on) intransitive-particle(away)
  watch: unergative transitive pp(for|over) intransitive-particle(out) particle-pp(out+for) wh-clause perception np-gerund np-participle agent attitude purpose
  water: transitive particle(down) np-result(flat) inchoative
  wave: unergative transitive pp(at|to) for-clause np-path particle(away|off|in|on|around) thing-object inversion np-pp(at)
  waver: unaccusative
  wax: unaccusative transitive inanimate-object middle
  waylay: {class: transitive, past: waylaid, participle: waylaid}
  weaken: unaccusative transitive clause-subject
  wean: transitive np-pp(from)
  wear: {class: transitive particle(down|out|off|away) intransitive-particle(out|off|away|on) result(thin) middle inanimate-object agent, past: wore, participle: worn}
  weather: transitive
  weave: {class: unergative transitive marginal-benefactive np-pp(into) thing-object agent way, past: [wove, weaved], participle: [woven, weaved]}
  wed: {class: unergative transitive agent animate-object, past: [wed, wedded], participle: [wed, wedded]}
  wedge: transitive np-place np-pp(into|onto)
  weed: transitive particle(out) object-drop
  weep: {class: unergative pp(about) self-result agent cognate-object unselected-result, past: wept, participle: wept}
  weigh: transitive np-pp(against) particle(down|up)
  welcome: transitive np-path np-pp(to) np-as gerund attitude clause-passive
  weld: transitive np-pp(to) particle(together) np-result(shut|closed) agent inanimate-object
  wend: way
  wet: {class: transitive, past: [wet, wetted], participle: [wet, wetted]}
  whack: transitive pp(at)
  wheedle: transitive np-pp(into) object-control agent animate-object attitude
  wheel: transitive np-path path
  wheeze: unergative path non-bridge quote attitude
  whimper: unergative agent non-bridge quote
  whine: unergative pp(about|to|at) non-bridge quote agent path
  whinny: unergative agent
  whip: transitive np-path particle(up) middle path
  whir: unaccusative
  whirl: unaccusative transitive path
  whisk: transitive np-path agent inanimate-object particle(away|together)
  whisper: unergative transitive-event dative pp(about|to) pp-pp(to) non-bridge pp-that(to) pp-wh(to) quote for-clause thing-object agent attitude pp-control(to) np-pp(at) utterance figurative
  whistle: unergative transitive pp(at) path thing-object marginal-benefactive way
  whiten: inchoative transitive
  whittle: unergative transitive np-pp(into) agent inanimate-object marginal-benefactive
  whiz: {class: unaccusative path, third: whizzes}
  whoop: unergative agent non-bridge quote attitude
  widen: inchoative transitive
  wield: transitive inanimate-object agent
  wiggle: unaccusative transitive path
  wilt: unaccusative transitive past-participle
  win: {class: unergative transitive marginal-benefactive particle(back|over) intransitive-particle(out) np-pp(from), past: won, participle: won}
  wince: unergative pp(at) agent
  wind: {class: transitive path np-place particle(up) intransitive-particle(up|down) np-pp(into|onto) middle particle-gerund(up) particle-linking(up) way np-path, past: wound, participle: wound}
  wink: unergative pp(at) agent body-part reaction-object np-pp(at)
  winter: unergative agent place
  wipe: transitive np-pp(from) np-path particle(up|down|out|off|away) resultative middle object-drop
  wire: transitive dative double-object
  wish: benefactive pp(for) that-clause for-clause control ecm-active agent particle(away) attitude
  withdraw: {class: unergative transitive pp(from) np-pp(from) path, past: withdrew, participle: withdrawn}
  wither: unaccusative transitive intransitive-particle(away)
  withhold: {class: transitive np-pp(from), past: withheld, participle: withheld}
  withstand: {class: transitive, past: withstood, participle: withstood}
  witness: transitive np-gerund attitude
  wobble: unaccusative transitive path
  wolf: transitive particle(down) agent inanimate-object
  wonder: unergative pp(about|at) wh-clause quote agent attitude
  woo: transitive
  word: np-manner agent
  work: unaccusative intransitive-particle(out|away|together) result(loose) way particle(out|off) pp(on|upon|for|through|with|as) purpose
  worm: way
  worry: unergative transitive pp(about|over) that-clause psych wh-clause np-result(stiff|silly|senseless|sick) self-result attitude
  worsen: unaccusative transitive
  worship: {class: unergative transitive agent, past: [worshiped, worshipped], participle: [worshiped, worshipped], ing: [worshiping, worshipping]}
  wound: transitive
  wow: transitive animate-object
  wrangle: pp(for|with) agent unergative
  wrap: transitive np-pp(with|into|onto) np-place particle(up) middle intransitive-particle(up)
  wreak: transitive
  wreck: transitive
  wrench: transitive np-path
  wrestle: unergative transitive pp(with) agent
  wriggle: unergative path way
  wring: {class: transitive particle(out) resultative, past: wrung, participle: wrung}
  wrinkle: inchoative transitive
  write: {class: unergative transitive pp(about|to|on) pp-pp(to) intransitive-particle(back|in) particle-pp(back+to) dative double-object np-pp(about) np-place particle(up|down|out|off|in|back) that-only pp-that(to) quote np-that agent attitude way middle purpose, past: wrote, participle: written}
  writhe: unergative path agent
  wrong: transitive
  yak: unergative pp(about) agent
  yank: transitive np-path resultative pp(at)
  yap: unergative agent pp(at)
  yawn: unergative agent cognate-object
  yearn: pp(for) for-clause control agent attitude
  yell: unergative transitive-event pp(about|at|to|for) intransitive-particle(out) dative np-pp(at) non-bridge pp-that(to) pp-control(to|at) quote for-clause self-result thing-object agent attitude unselected-result purpose
  yellow: inchoative transitive
  yelp: unergative agent pp(at) non-bridge quote attitude
  yield: unergative transitive dative double-object pp(to) particle(up)
  yodel: {class: unergative agent, past: [yodeled, yodelled], participle: [yodeled, yodelled], ing: [yodeling, yodelling]}
  zap: transitive particle(up)
  zigzag: {class: unergative path, past: zigzagged, participle: zigzagged, ing: zigzagging}
  zip: transitive particle(up) negative-middle path
  zoom: unergative path intransitive-particle(in)
