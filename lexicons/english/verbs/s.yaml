# English verbs, s, with their frames and irregular forms; classes are model-labelled.
version: 1
words:
  sabotage: transitive agent
  sacrifice: transitive dative
  sadden: transitive psych animate-object
  saddle: transitive np-pp(with)
  safeguard: transitive
  sag: unaccusative
  sail: unergative transitive path np-path
  salivate: unergative agent
  salute: unergative transitive agent
  salvage: transitive
  sample: transitive
  sanction: transitive
  satisfy: transitive psych animate-object
  saturate: transitive np-pp(with)
  saunter: unergative path agent
  saute: {class: transitive agent inanimate-object, past: sauteed, participle: sauteed, ing: sauteing}
  savage: transitive agent
  save: unergative transitive double-object np-pp(from) particle(up) intransitive-particle(up)
  savor: transitive agent
  saw: {class: transitive agent inanimate-object, past: sawed, participle: [sawed, sawn]}
  say: {class: transitive dative np-pp(about) that-clause wh-clause pp-that(to) pp-wh(to) ecm-passive quote inanimate-object, past: said, participle: said}
  scald: transitive
  scale: transitive particle(down)
  scamper: unergative path agent
  scan: unergative transitive
  scandalize: transitive psych animate-object
  scar: transitive
  scare: transitive np-pp(into) particle(off|away) psych animate-object
  scatter: unaccusative transitive np-place
  scavenge: unergative transitive pp(for)
  scent: transitive
  schedule: transitive
  scheme: unergative control agent
  scoff: unergative pp(at) agent
  scold: transitive np-pp(for) agent animate-object
  scoop: transitive np-path particle(up)
  scoot: path
  scorch: unaccusative transitive
  score: unergative transitive
  scorn: transitive agent
  scour: transitive np-pp(for)
  scowl: unergative pp(at) agent
  scramble: unergative transitive path agent
  scrap: transitive
  scrape: transitive pp(at) np-path particle(off) resultative
  scratch: unergative transitive pp(at)
  scrawl: transitive agent inanimate-object
  scream: unergative transitive dative pp(about|at|for) that-only quote agent inanimate-object
  screech: unaccusative
  screen: transitive
  screw: transitive particle(up)
  scribble: unergative transitive agent inanimate-object
  scrub: unergative transitive resultative agent
  scrutinize: transitive agent
  scuff: transitive
  sculpt: unergative transitive agent inanimate-object
  scurry: unergative path agent
  scuttle: path
  seal: transitive particle(up|off)
  sear: transitive
  search: unergative transitive pp(for|through) np-pp(for)
  season: transitive agent inanimate-object
  seat: transitive np-place
  secrete: transitive
  secure: transitive double-object
  seduce: transitive agent animate-object
  see: {class: unergative transitive pp(to|through) particle(off) that-clause wh-clause ecm-passive bare-infinitive np-gerund np-participle np-as agent, past: saw, participle: seen}
  seek: {class: transitive particle(out) control agent, past: sought, participle: sought}
  seem: pp(like) raising linking linking-noun it-that
  seep: unaccusative path
  seize: transitive pp(upon) np-pp(from)
  select: transitive object-control np-as
  sell: {class: unergative unaccusative transitive dative double-object particle(out|off) intransitive-particle(out) agent, past: sold, participle: sold}
  send: {class: transitive dative double-object pp(for) np-path particle(up|out|off|in|away|back) object-control np-gerund, past: sent, participle: sent}
  sense: transitive that-clause
  sentence: transitive np-pp(to) object-control agent animate-object
  separate: unaccusative transitive pp(from) np-pp(from|into)
  serenade: transitive agent animate-object
  serve: unergative transitive dative double-object pp(as) particle(up) control
  set: {class: transitive double-object np-place particle(up|down|out|off|back|around|apart|aside|together) intransitive-particle(up|out|off) np-gerund np-adjective, past: set, participle: set}
  settle: unergative unaccusative transitive pp(on|for) place intransitive-particle(down|in)
  sever: transitive
  sew: {class: unergative transitive double-object np-pp(to) particle(up) agent inanimate-object, past: sewed, participle: [sewn, sewed]}
  shade: transitive
  shake: {class: unergative unaccusative transitive np-path particle(up|off) resultative, past: shook, participle: shaken}
  shame: transitive np-pp(into) psych animate-object
  shampoo: transitive
  shape: transitive np-pp(into)
  share: unergative transitive pp(in) np-pp(with)
  sharpen: unaccusative transitive inanimate-object
  shatter: unaccusative transitive pp(into)
  shave: {class: unergative transitive particle(off) agent, past: shaved, participle: [shaved, shaven]}
  shear: {class: transitive, past: sheared, participle: [sheared, shorn]}
  shed: {class: transitive, past: shed, participle: shed}
  shelter: transitive
  shelve: transitive
  shield: transitive np-pp(from)
  shift: unergative unaccusative transitive path np-path
  shimmer: unaccusative
  shine: {class: unaccusative transitive path, past: [shone, shined], participle: [shone, shined]}
  ship: transitive dative double-object np-path
  shiver: unergative agent
  shock: transitive psych animate-object
  shoot: {class: unergative transitive dative double-object pp(at) np-pp(at) path np-path particle(down) resultative, past: shot, participle: shot}
  shop: unergative pp(for) intransitive-particle(around) agent
  shorten: unaccusative transitive
  shoulder: transitive
  shout: unergative transitive dative pp(about|at|to|for) np-pp(at) pp-pp(to) that-only pp-that(to) pp-control(to) quote agent inanimate-object
  shove: transitive np-path resultative
  shovel: {class: unergative transitive np-path agent inanimate-object, past: [shoveled, shovelled], participle: [shoveled, shovelled], ing: [shoveling, shovelling]}
  show: {class: unaccusative transitive dative double-object particle(off|around) intransitive-particle(up|off) that-clause wh-clause np-that np-wh ecm clause-subject, past: showed, participle: shown}
  shower: unergative transitive np-pp(with)
  shred: transitive inanimate-object
  shriek: unergative that-only quote agent
  shrink: {class: unaccusative transitive pp(from), past: shrank, participle: shrunk}
  shrivel: {class: unaccusative transitive intransitive-particle(up), past: [shriveled, shrivelled], participle: [shriveled, shrivelled], ing: [shriveling, shrivelling]}
  shroud: transitive
  shrug: unergative transitive agent inanimate-object
  shudder: unergative agent
  shuffle: unergative transitive path
  shun: transitive agent
  shut: {class: unaccusative transitive particle(up|down|out|off) intransitive-particle(up|down), past: shut, participle: shut}
  shuttle: transitive np-path
  sicken: transitive psych animate-object
  side: pp(with)
  sift: transitive pp(through)
  sigh: unergative that-only quote agent
  sign: unergative transitive particle(up) intransitive-particle(up|out|in|off) particle-pp(up+for) agent inanimate-object
  signal: {class: transitive dative pp(to) that-only pp-that(to) for-clause pp-control(to), past: [signaled, signalled], participle: [signaled, signalled], ing: [signaling, signalling]}
  signify: transitive that-only clause-subject
  simmer: unaccusative transitive
  simplify: transitive
  simulate: transitive
  sin: unergative agent
  sing: {class: unergative transitive dative double-object pp(about|to) intransitive-particle(along) agent inanimate-object, past: sang, participle: sung}
  singe: {class: transitive, ing: singeing}
  single: particle(out)
  sink: {class: unaccusative transitive path intransitive-particle(in), past: sank, participle: sunk}
  sip: unergative transitive pp(at) agent inanimate-object
  siphon: transitive np-path
  sit: {class: unergative presentational pp(on) place np-place intransitive-particle(up|down|back|around), past: sat, participle: sat}
  situate: np-place
  size: particle(up)
  sizzle: unaccusative
  skate: unergative transitive pp(around) path intransitive-particle(around) agent inanimate-object
  skateboard: unergative agent
  sketch: unergative transitive agent
  ski: unergative path agent
  skid: unaccusative path
  skim: transitive pp(over|through)
  skin: transitive
  skip: unergative transitive path
  skirmish: unergative agent
  skyrocket: unaccusative
  slacken: unaccusative transitive
  slam: transitive pp(into) np-path resultative
  slander: transitive agent
  slap: transitive agent
  slash: transitive pp(at)
  slather: transitive np-place
  slaughter: transitive agent
  slay: {class: transitive agent, past: slew, participle: slain}
  sled: unergative path agent
  sleep: {class: unergative pp(on|with|in|through) place intransitive-particle(in) agent, past: slept, participle: slept}
  sleet: weather
  slice: transitive np-pp(into) particle(up) resultative agent inanimate-object
  slide: {class: unaccusative transitive dative double-object path np-path resultative, past: slid, participle: slid}
  sling: {class: transitive np-place, past: slung, participle: slung}
  slink: {class: path, past: slunk, participle: slunk}
  slip: unaccusative transitive dative double-object path np-path particle(on) intransitive-particle(up|away)
  slit: {class: transitive, past: slit, participle: slit}
  slither: unergative path
  slouch: unergative agent
  slow: unaccusative transitive particle(down) intransitive-particle(down)
  slumber: unergative agent
  slump: unaccusative
  slurp: transitive agent inanimate-object
  smack: transitive
  smash: unaccusative transitive pp(into) np-pp(into) particle(up) resultative
  smear: transitive np-pp(with) np-place
  smell: {class: unergative transitive pp(of|like) np-gerund linking, past: [smelled, smelt], participle: [smelled, smelt]}
  smile: unergative pp(at) agent
  smirk: unergative pp(at) agent
  smite: {class: transitive, past: smote, participle: smitten}
  smoke: unergative unaccusative transitive inanimate-object
  smolder: unaccusative
  smooth: transitive particle(out)
  smother: transitive
  smuggle: transitive dative double-object np-path agent
  snack: unergative pp(on)
  snap: unaccusative transitive pp(at) particle(up) quote
  snare: transitive
  snarl: unergative pp(at) agent
  snatch: transitive pp(at) np-pp(from) agent
  sneak: {class: dative double-object path np-path, past: [sneaked, snuck], participle: [sneaked, snuck]}
  sneer: unergative pp(at) agent
  sneeze: unergative agent
  snicker: unergative agent
  sniff: unergative transitive pp(at) agent
  sniffle: unergative agent
  snip: transitive
  snoop: unergative agent
  snooze: unergative agent
  snore: unergative agent
  snort: unergative agent
  snow: weather
  snowboard: unergative agent
  snub: transitive
  soak: unaccusative transitive np-pp(with) np-place particle(up)
  soar: unaccusative path
  sob: unergative quote agent
  sober: unaccusative transitive intransitive-particle(up)
  socialize: unergative pp(with) agent
  soften: unaccusative transitive
  soil: transitive
  solidify: unaccusative transitive
  solve: transitive inanimate-object
  soothe: transitive
  sort: transitive pp(through) np-pp(into) particle(out)
  sound: unaccusative transitive pp(like) linking
  sour: unaccusative transitive
  sow: {class: unergative transitive agent inanimate-object, past: sowed, participle: [sown, sowed]}
  span: transitive
  spank: transitive agent
  spare: transitive double-object
  spark: transitive
  sparkle: unaccusative pp(with)
  spatter: unaccusative transitive np-pp(with) np-place
  speak: {class: unergative transitive pp(about|to|on|for|with|of) pp-pp(to|with) intransitive-particle(up|out) agent inanimate-object, past: spoke, participle: spoken}
  spear: transitive
  specialize: unergative pp(in)
  specify: transitive that-only wh-clause
  speculate: unergative pp(about|on) that-only wh-clause agent
  speed: {class: unergative path particle(up) intransitive-particle(up), past: [sped, speeded], participle: [sped, speeded]}
  spell: {class: transitive particle(out) agent inanimate-object, past: [spelled, spelt], participle: [spelled, spelt]}
  spend: {class: transitive np-pp(on) agent inanimate-object, past: spent, participle: spent}
  spew: unaccusative transitive
  spice: transitive
  spike: transitive
  spill: {class: unaccusative transitive path np-path inanimate-object, past: [spilled, spilt], participle: [spilled, spilt]}
  spin: {class: unergative unaccusative transitive path particle(around) intransitive-particle(around), past: spun, participle: spun}
  spit: {class: unergative transitive pp(at) particle(out) agent inanimate-object, past: [spat, spit], participle: [spat, spit]}
  splash: unaccusative transitive np-pp(with) path np-path np-place
  splatter: unaccusative transitive np-pp(with) np-place
  splinter: unaccusative transitive
  split: {class: unaccusative transitive pp(into) np-pp(into) particle(up) intransitive-particle(up), past: split, participle: split}
  splutter: unaccusative
  spoil: {class: unaccusative transitive, past: [spoiled, spoilt], participle: [spoiled, spoilt]}
  sponsor: transitive
  spook: transitive psych animate-object
  sport: transitive
  spot: transitive np-gerund agent
  sprain: transitive
  sprawl: unergative place
  spray: unergative transitive np-pp(with) np-path np-place
  spread: {class: unaccusative transitive path np-place particle(out) intransitive-particle(out), past: spread, participle: spread}
  spring: {class: transitive path intransitive-particle(up), past: sprang, participle: sprung}
  sprinkle: transitive np-pp(with) np-place
  sprint: unergative path agent
  sprout: unaccusative transitive
  spur: transitive object-control animate-object
  spurn: transitive agent
  spurt: unaccusative transitive path
  sputter: unaccusative
  spy: unergative transitive pp(on) agent
  squabble: unergative pp(about) pp-pp(with) agent
  squander: transitive agent inanimate-object
  squash: transitive resultative
  squat: {class: unergative place agent, past: squatted, participle: squatted, ing: squatting}
  squeak: unaccusative
  squeal: unergative
  squeeze: unergative transitive path np-path particle(out) resultative
  squint: unergative pp(at) agent
  squirm: unergative agent
  squirt: unaccusative transitive np-path
  stab: transitive pp(at) agent
  stabilize: unaccusative transitive
  stack: unaccusative transitive np-place particle(up)
  staff: transitive np-pp(with)
  stage: transitive
  stagger: unergative transitive path psych animate-object
  stagnate: unaccusative
  stain: transitive resultative
  stalk: transitive agent
  stall: unaccusative transitive
  stammer: unergative quote agent
  stamp: transitive particle(out)
  stampede: unaccusative path
  stand: {class: unergative presentational transitive pp(on|for|by) place np-place particle(up) intransitive-particle(up|out|back|around|by) particle-pp(up+for|up+to) linking, past: stood, participle: stood}
  staple: transitive np-pp(to) agent inanimate-object
  stare: unergative pp(at) path agent
  start: unergative unaccusative transitive pp(with) particle(up) intransitive-particle(out|over) raising raising-gerund np-gerund
  startle: transitive psych animate-object
  starve: unaccusative transitive
  stash: transitive np-place
  state: transitive dative that-only wh-clause pp-that(to) quote inanimate-object
  stay: unergative place intransitive-particle(up|out|in|on|away|over) linking linking-noun
  steady: unaccusative transitive
  steal: {class: unergative transitive double-object pp(from) np-pp(from) path agent inanimate-object, past: stole, participle: stolen}
  steam: unaccusative transitive
  steep: unaccusative transitive
  steer: unergative transitive np-path agent
  stem: pp(from)
  step: pp(on) path intransitive-particle(down|out|in|back)
  stick: {class: unaccusative transitive pp(to|with) place np-place intransitive-particle(out|around) particle-pp(up+for), past: stuck, participle: stuck}
  stiffen: unaccusative transitive
  stifle: transitive
  stimulate: transitive
  sting: {class: unergative transitive, past: stung, participle: stung}
  stink: {class: unaccusative pp(of), past: stank, participle: stunk}
  stipulate: transitive that-only subjunctive
  stir: unaccusative transitive particle(up)
  stitch: transitive np-pp(to)
  stock: transitive np-pp(with) intransitive-particle(up) particle-pp(up+on)
  stomp: unergative pp(on) path agent
  stoop: unergative pp(to) agent
  stop: unergative unaccusative transitive np-pp(from) place intransitive-particle(by) raising-gerund np-gerund
  store: transitive np-place particle(away)
  storm: transitive path weather
  stow: transitive np-place
  straddle: transitive
  straighten: unaccusative transitive particle(up|out) intransitive-particle(up)
  strain: transitive
  strangle: transitive agent
  strap: transitive
  stray: unergative path
  stream: transitive path
  strengthen: unaccusative transitive
  stress: transitive that-only
  stretch: unergative unaccusative transitive path np-path particle(out) intransitive-particle(out)
  strew: {class: transitive np-pp(with) np-place, past: strewed, participle: [strewn, strewed]}
  stride: {class: unergative path agent, past: strode, participle: stridden}
  strike: {class: unergative transitive pp(at) particle(down) np-as, past: struck, participle: struck}
  string: {class: transitive np-place, past: strung, participle: strung}
  strip: unergative transitive np-pp(of|from) resultative
  strive: {class: pp(for) control agent, past: [strove, strived], participle: [striven, strived]}
  stroke: transitive agent
  stroll: unergative path agent
  structure: transitive
  struggle: unergative pp(for|with|against) control agent
  strut: unergative path agent
  stub: transitive
  study: unergative transitive pp(for) wh-clause agent
  stuff: transitive np-pp(with) np-place
  stumble: unergative pp(upon|across) path agent
  stump: transitive
  stun: transitive psych animate-object
  stupefy: transitive psych animate-object
  stutter: unergative transitive agent
  subdue: transitive
  subject: np-pp(to)
  submerge: unaccusative transitive
  submit: {class: transitive dative pp(to) agent, past: submitted, participle: submitted, ing: submitting}
  subpoena: transitive agent animate-object
  subscribe: unergative pp(to)
  subside: unaccusative
  subsidize: transitive
  subsist: pp(on)
  substitute: transitive pp(for) np-pp(for)
  subtract: transitive np-pp(from)
  succeed: unaccusative pp(in)
  succumb: unaccusative pp(to)
  suck: transitive
  sue: transitive np-pp(for) agent animate-object
  suffer: unergative unaccusative transitive pp(from)
  suffice: unaccusative
  suffocate: unaccusative transitive
  suggest: transitive dative that-clause subjunctive wh-clause pp-that(to) pp-wh(to) gerund clause-subject quote
  suit: transitive psych
  sulk: unergative agent
  sum: particle(up)
  summarize: transitive agent inanimate-object
  summon: transitive np-path object-control agent
  sunbathe: unergative agent
  supervise: unergative transitive agent
  supplement: transitive
  supply: transitive dative np-pp(with)
  support: transitive
  suppose: that-clause ecm quote agent
  suppress: transitive
  surf: unergative transitive agent
  surface: presentational
  surge: unaccusative path
  surmise: that-only agent
  surmount: transitive
  surpass: transitive
  surprise: transitive psych animate-object
  surrender: unergative transitive dative pp(to) agent
  surround: transitive np-pp(with)
  survey: transitive agent
  survive: unergative unaccusative transitive
  suspect: transitive np-pp(of) that-clause ecm agent
  suspend: transitive np-place
  sustain: transitive
  swaddle: transitive agent
  swagger: unergative path agent
  swallow: unergative transitive particle(up)
  swamp: transitive
  swap: transitive np-pp(with|for)
  swarm: unaccusative pp(with) path
  swat: transitive pp(at)
  swathe: transitive
  sway: unaccusative transitive object-control
  swear: {class: unergative transitive pp(at) that-clause pp-that(to) control agent, past: swore, participle: sworn}
  sweat: {class: unergative transitive agent, past: [sweated, sweat], participle: [sweated, sweat]}
  sweep: {class: unergative transitive path np-path particle(up|away) resultative, past: swept, participle: swept}
  sweeten: unaccusative transitive
  swell: {class: unaccusative transitive, past: swelled, participle: [swollen, swelled]}
  swerve: unergative path
  swig: transitive agent inanimate-object
  swim: {class: unergative path agent, past: swam, participle: swum}
  swindle: transitive agent animate-object
  swing: {class: unaccusative transitive path np-path resultative, past: swung, participle: swung}
  swipe: transitive pp(at)
  swirl: unaccusative transitive
  switch: transitive pp(to) np-pp(to) particle(off|on)
  swivel: {class: unaccusative transitive, past: [swiveled, swivelled], participle: [swiveled, swivelled], ing: [swiveling, swivelling]}
  swoon: unergative agent
  swoop: unergative path
  symbolize: transitive
  sympathize: unergative pp(with) agent
  synthesize: transitive
