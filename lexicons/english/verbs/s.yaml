# English verbs, s, with their frames and irregular forms; classes are model-labelled.
version: 1
words:
  sabotage: transitive agent
  sack: transitive
  sacrifice: transitive dative
  sadden: transitive psych animate-object
  saddle: transitive np-pp(with)
  safeguard: transitive
  sag: unaccusative
  sail: unergative minor-transitive path np-path intransitive-particle(off|on) pp(through)
  salivate: unergative agent
  salt: transitive
  salute: unergative transitive agent
  salvage: transitive
  sample: transitive
  sanction: transitive
  sand: transitive particle(down)
  sandwich: transitive np-place
  sanitize: transitive
  sap: transitive
  satisfy: transitive psych np-that attitude
  saturate: transitive np-pp(with)
  saunter: unergative path agent
  saute: {class: transitive agent inanimate-object, past: sauteed, participle: sauteed, ing: sauteing}
  savage: transitive agent
  save: object-drop transitive marginal-benefactive np-pp(from) particle(up) intransitive-particle(up) particle-pp(up+for)
  savor: transitive agent gerund
  saw: {class: mass-object agent thing-object pp(at|through) particle(off|apart|up) np-pp(into), past: sawed, participle: [sawed, sawn]}
  say: {class: transitive dative np-pp(about) that-clause wh-clause pp-that(to) pp-wh(to) ecm-passive quote for-clause inanimate-object attitude control pp-control(to) utterance, past: said, participle: said}
  scald: transitive
  scale: transitive particle(down|back)
  scamper: unergative path agent
  scan: transitive np-pp(for) agent
  scandalize: transitive psych animate-object
  scar: transitive
  scare: transitive np-pp(into) particle(off|away) psych np-result(stiff|silly|senseless|sick) animate-object middle
  scatter: unaccusative transitive np-place np-pp(into|onto) np-path
  scavenge: object-drop transitive pp(for)
  scent: transitive
  schedule: transitive causative-control attitude ecm-passive
  scheme: unergative control agent
  scoff: unergative pp(at) agent
  scold: transitive np-pp(for) agent animate-object
  scoop: transitive np-path particle(up|out)
  scoot: path
  scorch: inchoative transitive colouring
  score: object-drop transitive
  scorn: transitive agent
  scour: transitive np-pp(for) np-result(clean)
  scout: unergative transitive pp(for) agent
  scowl: unergative pp(at) agent
  scramble: unergative path transitive control agent attitude marginal-benefactive path-purpose
  scrap: transitive
  scrape: transitive pp(at|against) np-path particle(off|out|away|up) resultative intransitive-particle(by)
  scratch: object-drop transitive pp(at) middle way particle(out|off)
  scrawl: transitive thing-object agent
  scream: unergative transitive-event pp(about|at|for) intransitive-particle(out) dative non-bridge quote for-clause self-result thing-object attitude unselected-result np-pp(at) pp-control(at) purpose figurative
  screech: unaccusative path pp(at) non-bridge quote
  screen: transitive particle(out|off)
  screw: transitive particle(up|together) intransitive-particle(up) np-result(shut|closed|tight) np-pp(to)
  scribble: unergative transitive particle(down) thing-object agent
  scrimp: unergative agent
  scrub: unergative transitive resultative agent particle(up|off) colouring
  scrutinize: transitive agent
  scuff: transitive
  scuffle: unergative path agent
  sculpt: unergative transitive np-pp(into) agent inanimate-object marginal-benefactive
  scurry: unergative path agent
  scuttle: path transitive
  seal: transitive particle(up|off|in) np-result(shut|closed)
  sear: transitive
  search: object-drop transitive pp(for|through) np-pp(for)
  season: transitive np-pp(with) agent inanimate-object
  seat: transitive np-place
  secede: unergative agent
  second-guess: transitive agent
  secrete: transitive
  secure: transitive marginal-benefactive np-pp(from)
  seduce: transitive np-pp(into) agent animate-object
  see: {class: unergative transitive pp(to|through|into|about) particle(off|through) that-clause wh-clause ecm-passive perception np-gerund np-participle np-as agent attitude shifted-as pp-it-clause(to) expletive-as, past: saw, participle: seen}
  seed: transitive np-pp(with)
  seek: {class: transitive particle(out) control attitude concrete-subject, past: sought, participle: sought}
  seem: pp-only(like) stative-linking raising it-that linking-goal like-clause copy-raising attitude
  seep: unaccusative path
  segregate: transitive np-pp(from)
  seize: transitive pp(upon|on) np-pp(from) intransitive-particle(up)
  select: transitive causative-control np-as attitude
  sell: {class: inchoative intransitive-particle(out) middle particle(out|off|back) pp(to) np-result(cheap|short), past: sold, participle: sold}
  send: {class: transitive pp(for) dative double-object np-path particle(up|out|off|in|away|back|over|down|on|around|along) causative-control np-gerund attitude, past: sent, participle: sent}
  sense: transitive that-clause attitude wh-clause
  sensitize: transitive
  sentence: transitive np-pp(to) object-control agent animate-object attitude
  separate: unaccusative transitive pp(from) np-pp(from|into) middle particle(out)
  sequence: transitive
  serenade: transitive agent animate-object
  serve: unergative transitive dative double-object pp(as) particle(up) control np-result(black|neat|hot|cold|straight|raw|whole|alive) attitude object-drop
  service: transitive
  set: {class: transitive intransitive-particle(up|out|off|in) pp(about) marginal-benefactive np-place particle(up|down|out|off|back|around|apart|aside|together) np-gerund np-adjective np-pp(into|onto|against) particle-control(out) attitude inchoative, past: set, participle: set}
  settle: unergative unaccusative transitive pp(on|for|into|upon) place intransitive-particle(down|in) wh-clause
  sever: transitive
  sew: {class: unergative transitive benefactive np-pp(to|into|onto) particle(up|together) np-result(shut|closed) thing-object middle agent, past: sewed, participle: [sewn, sewed]}
  shade: transitive
  shadow: transitive
  shake: {class: unergative unaccusative transitive np-path particle(up|off|out) resultative np-result(awake) np-pp(at), past: shook, participle: shaken}
  shamble: unergative path
  shame: transitive np-pp(into) psych animate-object
  shampoo: transitive
  shape: transitive np-pp(into) intransitive-particle(up)
  share: object-drop transitive pp(in|with) np-pp(with)
  sharpen: inchoative transitive inanimate-object
  shatter: inchoative transitive pp(into) np-pp(into)
  shave: {class: unergative transitive particle(off) agent, past: shaved, participle: [shaved, shaven]}
  shear: {class: transitive, past: sheared, participle: [sheared, shorn]}
  shed: {class: transitive, past: shed, participle: shed}
  shell: transitive
  shelter: transitive np-pp(from)
  shelve: transitive np-place
  shepherd: transitive np-path agent
  shield: transitive np-pp(from)
  shift: unergative unaccusative transitive path np-path pp(to)
  shimmer: unaccusative inversion pp(with)
  shimmy: unergative path
  shine: {class: unaccusative transitive path inversion intransitive-particle(through) np-pp(at), past: [shone, shined], participle: [shone, shined]}
  ship: transitive dative double-object np-path middle particle(out)
  shiver: unergative agent pp(at)
  shock: transitive psych animate-object middle np-pp(into)
  shoo: transitive np-path particle(away) agent
  shoot: {class: object-drop transitive dative marginal-benefactive pp(at) np-pp(at) path np-path particle(down|up) resultative intransitive-particle(back|up) way middle, past: shot, participle: shot}
  shop: unergative pp(for) intransitive-particle(around) agent
  shorten: inchoative transitive
  shoulder: transitive way
  shout: unergative transitive-event pp(about|at|to|for) pp-pp(to) intransitive-particle(out) dative np-pp(at) non-bridge pp-that(to) pp-control(to|at) quote for-clause self-result thing-object agent attitude unselected-result particle(out|down) purpose utterance figurative
  shove: transitive np-path resultative path way pp(at) particle(aside)
  shovel: {class: unergative transitive np-path agent inanimate-object, past: [shoveled, shovelled], participle: [shoveled, shovelled], ing: [shoveling, shovelling]}
  show: {class: unaccusative intransitive-particle(up|off) transitive dative double-object particle(off|around|in) that-clause wh-clause np-that np-wh ecm clause-subject np-as np-gerund attitude, past: showed, participle: shown}
  shower: object-drop transitive np-pp(with)
  shred: transitive middle inanimate-object
  shriek: unergative non-bridge quote agent pp(at) transitive-event
  shrink: {class: unaccusative transitive pp(from|into|to) np-pp(to) extent intransitive-particle(back), past: shrank, participle: shrunk}
  shrivel: {class: unaccusative transitive intransitive-particle(up), past: [shriveled, shrivelled], participle: [shriveled, shrivelled], ing: [shriveling, shrivelling]}
  shroud: transitive
  shrug: unergative body-part particle(off) thing-object agent
  shudder: unergative agent pp(at)
  shuffle: unergative transitive path
  shun: transitive agent
  shut: {class: inchoative transitive particle(up|down|out|off|away|in) intransitive-particle(up|down) np-result(tight), past: shut, participle: shut}
  shuttle: transitive np-path
  sicken: transitive psych animate-object
  side: pp(with)
  sidestep: {class: transitive, past: sidestepped, participle: sidestepped, ing: sidestepping}
  sidle: unergative path agent
  sift: transitive pp(through)
  sigh: unergative non-bridge quote agent cognate-object reaction-object pp(at) figurative
  sign: unergative transitive particle(up|away|out|off|in) intransitive-particle(up|out|in|off|on) particle-pp(up+for) agent
  signal: {class: transitive pp(to) dative that-clause pp-that(to) for-clause pp-control(to|at) wh-clause object-control clause-subject attitude purpose, past: [signaled, signalled], participle: [signaled, signalled], ing: [signaling, signalling]}
  signify: transitive that-only clause-subject attitude stative
  silence: transitive
  simmer: inchoative transitive intransitive-particle(down)
  simplify: transitive
  simulate: transitive
  sin: unergative agent
  sing: {class: object-drop transitive dative marginal-benefactive pp(about|to|of|with) intransitive-particle(along|out) self-result thing-object way unselected-result locative-inversion particle-pp(along+with), past: sang, participle: sung}
  singe: {class: transitive, ing: singeing}
  single: particle(out)
  sink: {class: unaccusative transitive path intransitive-particle(in) pp(into) np-pp(into) np-path, past: sank, participle: sunk}
  sip: unergative transitive pp(at) thing-object agent
  siphon: transitive np-path
  sit: {class: unergative presentational pp(on|through|with) place np-place intransitive-particle(up|down|back|around|by) particle(out|down) result(still|tight|idle) gerund, past: sat, participle: sat}
  situate: np-place
  size: particle(up) intransitive-particle(up)
  sizzle: unaccusative
  skate: unergative pp(around) path intransitive-particle(around) agent
  skateboard: unergative agent path
  skedaddle: unergative path
  sketch: unergative transitive agent particle(out)
  ski: unergative path agent transitive-thing
  skid: unaccusative path
  skim: transitive pp(over|through) inanimate-object particle(off)
  skin: transitive
  skip: unergative minor-transitive path pp(over) bare-object(school|class)
  skirmish: unergative agent
  skirt: transitive
  skitter: unergative path agent
  skulk: unergative agent path
  skyrocket: unaccusative
  slack: intransitive-particle(off)
  slacken: inchoative transitive
  slam: transitive pp(into) np-path resultative result(open|shut|closed) particle(down) inchoative
  slander: transitive agent
  slap: transitive np-path agent pp(at) particle(on)
  slash: transitive pp(at) way
  slather: transitive np-place np-path
  slaughter: transitive agent
  slay: {class: transitive agent, past: slew, participle: slain}
  sled: unergative path agent
  sleep: {class: unergative pp(on|with|in|through) place intransitive-particle(in|over|out|around) particle(off|away) cognate-object way locative-inversion, past: slept, participle: slept}
  sleet: weather
  slice: transitive np-pp(into) particle(up|off) resultative negative-middle agent inanimate-object marginal-benefactive
  slide: {class: unaccusative transitive dative marginal-benefactive path np-path resultative result(open|shut|closed) np-result(open|shut|closed), past: slid, participle: slid}
  sling: {class: transitive np-place np-pp(into|onto|at), past: slung, participle: slung}
  slink: {class: path, past: slunk, participle: slunk}
  slip: unaccusative minor-transitive dative double-object path np-path particle(on|off|in) intransitive-particle(up|away|out|off|by) np-pp(into|onto) thing-object pp(into) volitional it-particle-that(out)
  slit: {class: transitive np-result(open), past: slit, participle: slit}
  slither: unergative path
  slop: {class: np-path unaccusative path, past: slopped, participle: slopped, ing: slopping}
  slosh: np-path unaccusative path
  slouch: unergative agent
  slow: unaccusative transitive particle(down) intransitive-particle(down|up)
  slug: transitive
  slumber: unergative agent
  slump: unaccusative intransitive-particle(over) path
  slurp: transitive agent inanimate-object
  smack: transitive body-part pp(at)
  smash: inchoative transitive pp(into|against) np-pp(into|to|against) particle(up) resultative np-path way
  smear: transitive np-pp(with|into|onto) np-place
  smell: {class: unaccusative pp-only(of|like) linking linking-goal particle(out), past: [smelled, smelt], participle: [smelled, smelt]}
  smile: unergative pp(at) agent cognate-object reaction-object way figurative
  smirk: unergative pp(at) agent cognate-object
  smite: {class: transitive, past: smote, participle: smitten}
  smoke: unergative unaccusative transitive particle(out) self-result
  smolder: unaccusative inversion
  smooth: transitive particle(out|over)
  smother: transitive
  smuggle: transitive dative np-path agent
  snack: object-drop pp(on)
  snag: transitive
  snake: unaccusative path
  snap: unaccusative transitive pp(at) particle(up|off) quote result(open|shut|closed) np-result(open|shut|closed) intransitive-particle(back) particle-pp(out+of) non-bridge attitude
  snare: transitive
  snarl: unergative pp(at) agent non-bridge quote np-pp(at)
  snatch: transitive pp(at) np-pp(from) particle(up)
  sneak: {class: dative double-object path np-path particle-pp(up+on) particle(in) intransitive-particle(in), past: [sneaked, snuck], participle: [sneaked, snuck]}
  sneer: unergative pp(at) agent reaction-object
  sneeze: unergative self-result agent way unselected-result
  snicker: unergative pp(about) agent
  sniff: unergative transitive pp(at) agent particle(out)
  sniffle: unergative agent
  snip: transitive pp(at) particle(off)
  snoop: unergative agent intransitive-particle(around)
  snooze: unergative agent
  snore: unergative agent unselected-result
  snort: unergative agent reaction-object pp(at) non-bridge quote
  snow: weather
  snowboard: unergative agent path
  snub: transitive
  snuffle: unergative agent
  snuggle: unergative agent pp(into)
  soak: inchoative transitive np-pp(with) np-place particle(up) unergative intransitive-particle(through)
  soar: unaccusative path
  sob: unergative quote self-result agent unselected-result non-bridge
  sober: unaccusative transitive intransitive-particle(up)
  socialize: unergative pp(with) agent
  soften: unaccusative transitive particle(up)
  soil: transitive
  solder: transitive np-pp(to)
  solicit: transitive np-pp(from)
  solidify: inchoative transitive
  solve: transitive thing-object
  somersault: unergative agent
  soothe: transitive psych
  sort: transitive pp(through) np-pp(into) particle(out)
  sound: inchoative minor-transitive pp(like) linking particle(out) thing-object linking-goal intransitive-particle(off) like-clause
  sour: inchoative transitive
  sow: {class: unergative transitive np-pp(with) agent inanimate-object, past: sowed, participle: [sown, sowed]}
  span: transitive
  spank: transitive agent
  spare: transitive double-object np-pp(from)
  spark: transitive particle(off)
  sparkle: unaccusative pp-only(with) inversion
  spatter: inchoative transitive np-pp(with|into|onto) np-place
  speak: {class: unergative transitive pp(about|to|on|for|with|of|against) pp-pp(to|with) intransitive-particle(up|out) agent inanimate-object np-pp(to|with) particle-pp(up+for) pp-as(of) figurative, past: spoke, participle: spoken}
  spear: transitive
  specialize: object-drop pp(in)
  specify: transitive that-only wh-clause subjunctive attitude
  speculate: unergative pp(about|on) that-clause wh-clause agent attitude
  speed: {class: unergative path particle(up) intransitive-particle(up|off), past: [sped, speeded], participle: [sped, speeded]}
  spell: {class: transitive-thing particle(out) agent inanimate-object object-drop, past: [spelled, spelt], participle: [spelled, spelt]}
  spend: {class: transitive np-pp(on) agent inanimate-object way, past: spent, participle: spent}
  spew: unaccusative transitive-substance
  spice: transitive np-pp(with) particle(up)
  spike: transitive
  spill: {class: inchoative transitive-thing path np-path thing-object particle(out) intransitive-particle(out|over), past: [spilled, spilt], participle: [spilled, spilt]}
  spin: {class: unergative unaccusative transitive path particle(around|off) intransitive-particle(around), past: spun, participle: spun}
  spiral: unaccusative path
  spit: {class: unergative transitive pp(at) particle(out) np-path thing-object agent np-pp(at), past: [spat, spit], participle: [spat, spit]}
  splash: unaccusative transitive np-pp(with|into|onto|at) path np-path np-place pp(at)
  splatter: inchoative transitive np-pp(with|into|onto) np-place
  splinter: inchoative transitive
  split: {class: unaccusative transitive pp(into) np-pp(into) particle(up|apart) intransitive-particle(up|apart) result(open) np-result(open), past: split, participle: split}
  splutter: unaccusative non-bridge quote attitude
  spoil: {class: inchoative transitive, past: [spoiled, spoilt], participle: [spoiled, spoilt]}
  sponge: transitive
  sponsor: transitive
  spook: transitive psych animate-object
  spoon: transitive np-path agent
  spoon-feed: transitive agent
  sport: transitive
  spot: transitive np-gerund attitude middle
  sprain: body-part
  sprawl: unergative place path
  spray: unergative transitive np-pp(with|into|onto|at) np-path np-place middle pp(at) colouring
  spread: {class: inchoative transitive path np-place particle(out|around) intransitive-particle(out) np-pp(into|onto) middle np-path, past: spread, participle: spread}
  spring: {class: transitive path intransitive-particle(up|back) result(open) presentational pp(from), past: sprang, participle: sprung}
  sprinkle: transitive np-pp(with|into|onto) np-place np-path
  sprint: unergative path agent
  sprout: inchoative transitive
  spur: transitive object-control particle(on) animate-object attitude
  spurn: transitive agent
  spurt: unaccusative transitive-substance path
  sputter: unaccusative
  spy: unergative transitive pp(on|upon) agent
  squabble: unergative pp(about) pp-pp(with) agent
  squander: transitive agent inanimate-object
  squash: transitive resultative
  squat: {class: unergative place agent, past: squatted, participle: squatted, ing: squatting}
  squawk: unergative agent pp(at) non-bridge quote attitude
  squeak: unaccusative path non-bridge quote attitude
  squeal: unergative pp(at) non-bridge quote
  squeeze: unergative transitive path np-path particle(out) resultative np-pp(into) np-result(dry)
  squint: unergative pp(at) agent body-part
  squirm: unergative path agent
  squirt: unaccusative transitive np-path pp(at) np-pp(at)
  squish: transitive
  stab: transitive pp(at) np-result(dead) agent
  stabilize: unaccusative transitive
  stack: inchoative transitive np-place particle(up) np-pp(into|onto) middle intransitive-particle(up)
  staff: transitive np-pp(with)
  stage: transitive
  stagger: unergative transitive path psych animate-object
  stagnate: unaccusative
  stain: transitive resultative np-pp(with) middle colouring
  stake: np-pp(on) particle(out)
  stalk: transitive np-pp(for) agent
  stall: unaccusative transitive
  stammer: unergative quote agent non-bridge transitive-event
  stamp: transitive particle(out) np-as pp(at) body-part
  stampede: unaccusative path transitive
  stand: {class: unergative presentational pp(on|for|by) place np-place particle(up) intransitive-particle(up|out|back|around|by|in) particle-pp(up+for|up+to|in+for) result(still|tall|firm|idle|empty|ready|silent|straight|motionless|open|upright|erect|vacant) gerund modal-transitive bare-object(trial|guard|watch), past: stood, participle: stood}
  staple: transitive np-pp(to) np-result(shut|closed) agent inanimate-object
  star: unergative pp(in) transitive
  stare: unergative pp(at) path agent unselected-result particle(down)
  start: unergative pp(with|as) intransitive-particle(out|over|off) unaccusative transitive particle(up|off) raising raising-gerund np-gerund particle-gerund(out) particle-linking(out) attitude bare-object(school|college|class)
  startle: transitive psych animate-object np-pp(into)
  starve: unaccusative transitive np-pp(of)
  stash: transitive np-place
  state: transitive dative that-only wh-clause pp-that(to) quote thing-object attitude ecm-passive
  station: transitive np-place
  stay: unergative place intransitive-particle(up|out|in|on|away|over|off|back|together) linking linking-noun pp(with|off) purpose passive-auxiliary
  steady: unaccusative transitive
  steal: {class: unergative transitive pp(from) np-pp(from) path agent, past: stole, participle: stolen}
  steam: unaccusative transitive path
  steep: inchoative transitive
  steer: path np-path middle inchoative
  stem: pp-only(from) clause-subject
  step: pp(on|into) path intransitive-particle(down|out|in|back|up|forward) particle-pp(out+of)
  sterilize: transitive
  stick: {class: unaccusative transitive pp(to|with|by) place np-place intransitive-particle(out|around|together|up) particle-pp(up+for) np-pp(into|onto) particle(out|together) np-path, past: stuck, participle: stuck}
  stiffen: unaccusative transitive
  stifle: transitive
  stimulate: transitive object-control
  sting: {class: unergative transitive, past: stung, participle: stung}
  stink: {class: unaccusative pp-only(of) it-that, past: stank, participle: stunk}
  stipulate: transitive that-only subjunctive wh-clause attitude
  stir: unaccusative transitive particle(up|together) object-drop
  stitch: transitive np-pp(to|into|onto) particle(up|together) inanimate-object
  stock: transitive np-pp(with) intransitive-particle(up) particle-pp(up+on)
  stomach: transitive
  stomp: unergative pp(on) path agent body-part
  stone: transitive agent
  stoop: unergative pp(to) agent
  stop: unergative unaccusative place intransitive-particle(by|in|over) pp(by) transitive np-pp(from) raising-gerund np-gerund attitude purpose particle-control(by) expletive-from
  store: transitive np-place particle(away) middle
  storm: transitive path weather intransitive-particle(off)
  stow: transitive np-place particle(away)
  straddle: transitive
  straggle: unergative path
  straighten: unaccusative transitive particle(up|out) intransitive-particle(up|out)
  strain: transitive object-drop
  strand: transitive
  strangle: transitive agent
  strap: transitive np-pp(into|onto|to) particle(down)
  stray: unergative path
  streak: unergative path
  stream: transitive path
  strengthen: inchoative transitive clause-subject
  stress: transitive that-clause particle(out) attitude factive-wh particle-psych(out) pp-that(to)
  stretch: unergative unaccusative transitive path np-path particle(out) intransitive-particle(out)
  strew: {class: transitive np-pp(with) np-place np-path, past: strewed, participle: [strewn, strewed]}
  stride: {class: unergative path agent, past: strode, participle: stridden}
  strike: {class: unergative transitive pp(at|against) particle(down|out|up) np-as np-pp(on|against) psych intransitive-particle(out|back) np-result(dead|dumb|blind|speechless), past: struck, participle: struck}
  string: {class: transitive np-place particle(together|up), past: strung, participle: strung}
  strip: object-drop transitive np-pp(of|from) resultative np-result(clean) particle(down) intransitive-particle(down)
  strive: {class: pp(for) control agent attitude, past: [strove, strived], participle: [striven, strived]}
  stroke: transitive agent
  stroll: unergative path agent
  structure: transitive
  struggle: unergative pp(for|with|against) control path intransitive-particle(on) way
  strut: unergative path agent
  stub: body-part particle(out)
  study: unergative transitive pp(for) wh-clause agent
  stuff: transitive np-pp(with|into|onto) np-place np-path
  stumble: unergative pp(upon|across|on|over) path agent
  stump: transitive
  stun: transitive psych animate-object
  stupefy: transitive psych animate-object
  stutter: unergative transitive agent non-bridge quote attitude
  style: transitive
  subdue: transitive
  subject: np-pp(to)
  submerge: unaccusative transitive
  submit: {class: transitive dative pp(to) agent object-drop, past: submitted, participle: submitted, ing: submitting}
  subpoena: transitive agent animate-object
  subscribe: object-drop pp(to)
  subside: unaccusative
  subsidize: transitive
  subsist: pp(on)
  substantiate: transitive clause-passive
  substitute: transitive pp(for) np-pp(for)
  subtract: transitive np-pp(from)
  succeed: unaccusative pp(in) attitude
  succumb: unaccusative pp(to)
  suck: transitive np-result(dry) pp(at) it-that unaccusative particle(out|up|down|in) it-infinitive unergative clause-subject
  sue: transitive np-pp(for) agent animate-object object-drop
  suffer: unergative unaccusative transitive pp-only(from) thing-object
  suffice: unaccusative stative it-infinitive
  suffocate: unaccusative transitive
  suffuse: transitive np-pp(with)
  suggest: transitive dative that-clause subjunctive wh-clause pp-that(to) pp-wh(to) gerund clause-subject quote attitude it-pp-clause(to) pp-subjunctive(to) pp-control(to)
  suit: transitive-only clause-subject stative
  sulk: unergative agent pp(at)
  sum: particle(up) intransitive-particle(up)
  summarize: transitive inanimate-object object-drop
  summer: unergative agent place
  summon: transitive np-path object-control agent attitude
  sunbathe: unergative agent
  superimpose: transitive np-pp(on)
  supersede: transitive
  supervise: unergative transitive agent
  supplant: transitive
  supplement: transitive
  supply: transitive dative np-pp(with)
  support: transitive gerund clause-subject attitude clause-passive
  suppose: that-clause ecm quote agent attitude
  suppress: transitive
  surf: unergative transitive agent transitive-thing
  surface: presentational
  surge: unaccusative path
  surmise: that-clause agent attitude
  surmount: transitive
  surpass: transitive
  surprise: transitive psych animate-object
  surrender: object-drop transitive dative pp(to)
  surround: transitive np-pp(with)
  survey: transitive
  survive: unergative unaccusative transitive
  suspect: transitive np-pp(of) that-clause ecm agent attitude
  suspend: transitive np-place
  sustain: transitive
  swab: {class: transitive agent, past: swabbed, participle: swabbed, ing: swabbing}
  swaddle: transitive agent
  swagger: unergative path agent
  swallow: object-drop transitive particle(up|down) np-result(raw|whole|cold|hot|alive)
  swamp: transitive
  swap: transitive np-pp(with|for) object-drop
  swarm: unaccusative pp-only(with) path
  swat: transitive pp(at)
  swathe: transitive
  sway: unaccusative transitive object-control attitude
  swear: {class: unergative transitive pp(at|by|off) that-clause pp-that(to) control particle(in) agent attitude pp-subject-control(to), past: swore, participle: sworn}
  sweat: {class: unergative minor-transitive thing-object agent, past: [sweated, sweat], participle: [sweated, sweat]}
  sweep: {class: object-drop transitive path np-path particle(up|away|out|off|aside) resultative, past: swept, participle: swept}
  sweeten: inchoative transitive
  swell: {class: unaccusative transitive intransitive-particle(up) pp(to), past: swelled, participle: [swollen, swelled]}
  swerve: unergative path
  swig: transitive agent inanimate-object
  swim: {class: unergative path intransitive-particle(around) agent transitive-thing locative-inversion figurative, past: swam, participle: swum}
  swindle: transitive agent animate-object
  swing: {class: unaccusative transitive path np-path resultative pp(at) result(open|shut|closed) np-result(open|shut|closed) unergative inversion particle(around) np-pp(at), past: swung, participle: swung}
  swipe: transitive pp(at)
  swirl: unaccusative transitive path
  swish: unergative path
  switch: transitive pp(to) np-pp(to) particle(off|on) intransitive-particle(off|over) object-drop
  swivel: {class: unaccusative transitive, past: [swiveled, swivelled], participle: [swiveled, swivelled], ing: [swiveling, swivelling]}
  swoon: unergative agent
  swoop: unergative path
  symbolize: transitive stative
  sympathize: unergative pp(with) agent
  synthesize: transitive
