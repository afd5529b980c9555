# Adjectives that take a phrase or a clause, A to H. Classes are model-labelled.
version: 1
words:
  able: adjective adj-control
  about: adj-raising
  absent: adjective adj-pp(from)
  absurd: adjective adj-it-that adj-it-infinitive
  acceptable: adjective adj-it-infinitive adj-pp(to) adj-it-that
  accessible: adjective adj-pp(to)
  accountable: adjective adj-pp(to|for)
  accurate: adjective adj-it-infinitive
  accustomed: adj-pp(to)
  acquainted: adj-pp(with)
  active: adjective adj-pp(in)
  adamant: adjective adj-that adj-subjunctive agent
  addicted: adjective adj-pp(to)
  adept: adjective adj-pp(at)
  adequate: adjective adj-pp(for)
  adjacent: adjective adj-pp(to)
  advantageous: adjective adj-it-infinitive
  advisable: adjective adj-it-infinitive adj-subjunctive
  afraid: predicative adj-that adj-control adj-pp(of) agent
  akin: predicative adj-pp(to)
  alarmed: adjective adj-that agent
  alarming: adjective adj-it-that
  alien: adjective adj-pp(to)
  allergic: adj-pp(to)
  alright: predicative adj-it-infinitive adj-it-that
  amazed: adjective adj-that adj-wh adj-control adj-pp(at) agent
  amazing: adjective adj-it-that adj-it-infinitive adj-it-wh tough
  ambivalent: adjective adj-pp(about)
  amenable: adjective adj-pp(to)
  amused: adjective adj-that adj-control agent
  amusing: adjective tough adj-it-that adj-pp(to)
  analogous: adjective adj-pp(to)
  angry: short-adjective adjective adj-that adj-pp(with|about|at) agent
  annoyed: adjective adj-that adj-control adj-pp(with|about|at) agent
  annoying: adjective tough adj-it-that adj-pp(to)
  anxious: adjective adj-that adj-control adj-for adj-pp(about|for) agent
  appalled: adjective adj-that adj-control agent
  appalling: adjective adj-it-that
  apparent: adjective adj-it-that adj-it-wh adj-pp(to)
  applicable: adjective adj-pp(to)
  appreciative: adjective adj-pp(of) agent
  apprehensive: adjective adj-pp(about) agent
  appropriate: adjective adj-it-that adj-it-infinitive adj-subjunctive adj-pp(for)
  apt: adjective adj-raising
  arduous: adjective tough
  arguable: adjective adj-it-that
  arrogant: adjective adj-it-infinitive
  ashamed: predicative adj-that adj-control adj-pp(of) agent
  astonished: adjective adj-that adj-control adj-pp(at) agent
  astonishing: adjective adj-it-that adj-it-infinitive
  astounded: adjective adj-that adj-control agent
  astounding: adjective adj-it-that
  attached: adj-pp(to)
  attentive: adjective adj-pp(to)
  attractive: adjective adj-pp(to)
  available: adjective adj-pp(to|for) object-gap
  averse: adj-pp(to)
  aware: predicative adj-that adj-wh adj-pp(of) agent
  awesome: adjective adj-it-that tough adj-it-infinitive
  awful: adjective tough adj-it-that adj-pp(at)
  awkward: adjective tough adj-it-that
  bad: {class: short-adjective tough adj-it-that adj-pp(at|for), comparative: worse, superlative: worst}
  bare: short-adjective adj-pp(of)
  beautiful: adjective object-gap
  believable: adjective adj-it-that
  beneficial: adjective adj-it-infinitive adj-pp(to)
  bitter: short-adjective adjective adj-that adj-pp(about)
  bizarre: adjective adj-it-that
  blind: short-adjective adj-pp(to)
  bored: adjective adj-pp(with) agent
  boring: adjective tough adj-it-that adj-pp(to)
  bound: adj-raising
  brave: short-adjective adj-control adj-it-infinitive
  brilliant: adjective adj-pp(at)
  busy: short-adjective adj-pp(with)
  capable: adjective adj-pp(of)
  careful: adjective adj-wh adj-control adj-pp(with|about)
  careless: adjective adj-it-infinitive adj-control
  cautious: adjective adj-pp(about)
  central: adjective adj-pp(to)
  certain: adjective adj-that adj-wh adj-raising adj-it-that adj-it-wh adj-pp(of|about)
  challenging: adjective tough
  characteristic: adjective adj-pp(of)
  cheap: short-adjective tough
  childish: adjective adj-it-infinitive
  clear: short-adjective adjective adj-wh adj-it-that adj-it-wh adj-pp(to|of)
  clever: short-adjective adjective adj-control adj-it-infinitive adj-pp(at)
  close: short-adjective adj-pp(to)
  comfortable: adjective tough adj-pp(with)
  comforting: adjective adj-it-that tough
  common: short-adjective adjective adj-it-infinitive adj-it-that adj-pp(to)
  comparable: adjective adj-pp(to|with)
  compatible: adjective adj-pp(with)
  competent: adjective adj-pp(at)
  complicated: adjective tough
  compulsory: adjective adj-it-infinitive
  conceivable: adjective adj-it-that
  concerned: adjective adj-that adj-pp(with|about) agent
  conducive: adj-pp(to)
  confident: adjective adj-that adj-pp(of|about) agent
  confused: adjective adj-pp(about) agent
  confusing: adjective tough adj-it-that
  connected: adjective adj-pp(to)
  conscious: adjective adj-that adj-pp(of)
  considerate: adjective adj-it-infinitive adj-pp(of)
  consistent: adjective adj-pp(with)
  contemptuous: adjective adj-pp(of)
  content: adj-control adj-for adj-pp(with) adjective adj-that agent
  contingent: adj-pp(on)
  contrary: adjective adj-pp(to)
  convenient: adjective tough adj-it-that adj-pp(for)
  convinced: predicative adj-that adj-pp(of) agent
  cool: short-adjective adj-it-infinitive adj-it-that
  correct: adjective adj-it-infinitive
  costly: short-adjective adjective adj-it-infinitive tough
  courageous: adjective adj-it-infinitive
  cowardly: adjective adj-it-infinitive
  crazy: short-adjective adj-control adj-it-infinitive adj-pp(about) adj-it-that
  credible: adjective adj-it-that
  critical: adjective adj-it-infinitive adj-subjunctive adj-pp(of)
  crowded: adjective adj-pp(with)
  crucial: adjective adj-it-that adj-it-infinitive adj-subjunctive adj-pp(to)
  cruel: short-adjective adjective adj-it-infinitive adj-pp(to)
  cumbersome: adjective tough
  curious: adjective adj-wh adj-control adj-it-that adj-pp(about)
  customary: adjective adj-it-infinitive
  dangerous: adjective tough adj-it-that adj-pp(to|for)
  daunting: adjective tough
  deaf: short-adjective adj-pp(to)
  dear: short-adjective adj-pp(to)
  debatable: adjective adj-it-wh
  dedicated: adjective adj-pp(to)
  deficient: adjective adj-pp(in)
  definite: adjective adj-that
  delicious: adjective object-gap
  delighted: adjective adj-that adj-control adj-pp(with) agent
  delightful: adjective tough adj-it-that
  demanding: adjective tough
  dependent: adjective adj-pp(on)
  deplorable: adjective adj-it-that
  depressed: adjective adj-that agent
  depressing: adjective tough adj-it-that
  deserving: adjective adj-pp(of)
  desirable: adjective adj-it-that adj-it-infinitive adj-subjunctive
  desirous: adj-pp(of)
  desperate: adjective adj-control adj-for adj-pp(for)
  despondent: adjective adj-that
  destined: adj-raising
  determined: adjective adj-control agent
  detrimental: adjective adj-pp(to)
  devastated: adjective adj-that adj-control agent
  devoid: adj-pp(of)
  devoted: adjective adj-pp(to)
  different: adjective adj-pp(from|than)
  difficult: adjective tough
  disappointed: adjective adj-that adj-control adj-pp(with|in) agent
  disappointing: adjective adj-it-that adj-it-infinitive tough
  disconcerting: adjective adj-it-that
  discouraging: adjective adj-it-that
  disdainful: adjective adj-pp(of)
  disgraceful: adjective adj-it-that adj-it-infinitive
  disgusted: adjective adj-pp(with) adj-that adj-control agent
  disgusting: adjective adj-it-that tough
  disheartening: adjective adj-it-that tough
  dishonest: adjective adj-it-infinitive
  disinclined: adj-control agent
  disloyal: adjective adj-pp(to)
  dismayed: adjective adj-that adj-control agent
  displeased: adjective adj-that adj-pp(with) agent
  dissatisfied: adjective adj-pp(with) agent
  distant: adjective adj-pp(from)
  distinct: adjective adj-pp(from)
  distressed: adjective adj-that agent
  distressing: adjective adj-it-that tough
  distrustful: adjective adj-pp(of)
  disturbing: adjective adj-it-that adj-it-infinitive
  divorced: adjective adj-pp(from)
  done: predicative adj-pp(with)
  doubtful: adjective adj-that adj-wh adj-it-that adj-it-wh adj-pp(about)
  dreadful: adjective adj-it-that tough
  due: adjective adj-raising adj-pp(for)
  dull: short-adjective tough
  dumb: short-adjective adj-it-infinitive adj-it-that
  eager: adjective adj-control adj-for adj-pp(for) agent
  easy: short-adjective tough
  economical: adjective adj-it-infinitive
  ecstatic: adjective adj-that adj-control agent
  efficient: adjective adj-it-infinitive adj-pp(at)
  effortless: adjective tough
  elated: adjective adj-that agent
  eligible: adjective adj-control adj-pp(for)
  embarrassed: adjective adj-that adj-control adj-pp(about) agent
  embarrassing: adjective tough adj-it-that
  emphatic: adjective adj-that
  empty: short-adjective adj-pp(of)
  encouraging: adjective adj-it-that adj-it-infinitive
  engaged: adjective adj-pp(to|in)
  enjoyable: adjective tough
  enlightening: adjective tough
  entertaining: adjective tough
  enthusiastic: adjective adj-pp(about)
  entitled: adj-control adj-pp(to)
  envious: adjective adj-pp(of) agent
  equal: adjective adj-pp(to)
  equivalent: adjective adj-pp(to)
  essential: adjective adj-it-that adj-it-infinitive adj-subjunctive adj-pp(to|for)
  ethical: adjective adj-it-infinitive
  evident: adjective adj-it-that adj-it-wh adj-pp(to)
  exasperating: adjective adj-it-that tough
  excellent: adjective adj-pp(at) adj-it-that adj-it-infinitive
  excited: adjective adj-that adj-control adj-pp(about) agent
  exciting: adjective tough adj-it-that
  exempt: predicative adj-pp(from)
  exhausting: adjective tough
  exhilarating: adjective tough
  expensive: adjective tough
  experienced: adjective adj-pp(in)
  expert: adjective adj-pp(at)
  extraordinary: adjective adj-it-that
  fair: short-adjective adjective adj-it-that adj-it-infinitive adj-pp(to)
  faithful: adjective adj-pp(to)
  "false": adjective adj-it-that
  familiar: adjective adj-pp(to|with)
  famous: adjective adj-pp(for)
  fantastic: adjective adj-it-that tough
  far: {class: short-adjective adj-pp(from), comparative: [farther, further], superlative: [farthest, furthest]}
  fascinating: adjective tough adj-it-that
  fashionable: adjective adj-it-infinitive
  fatal: adjective adj-pp(to)
  fated: adj-raising
  fearful: adjective adj-that adj-pp(of)
  feasible: adjective adj-it-infinitive adj-it-that
  fine: short-adjective adj-it-that adj-it-infinitive
  finished: adjective adj-pp(with)
  firm: short-adjective adj-pp(with)
  fit: short-adjective adj-control adj-pp(for) object-gap
  fitting: adjective adj-it-that adj-it-infinitive
  fluent: adjective adj-pp(in)
  fond: adj-pp(of)
  foolish: adjective adj-control adj-it-infinitive adj-it-that
  foreign: adjective adj-pp(to)
  forgetful: adjective adj-pp(of)
  fortunate: adjective adj-that adj-control adj-it-that adj-pp(in)
  frank: short-adjective adjective adj-pp(about|with)
  free: short-adjective adjective adj-control adj-pp(of|from)
  friendly: short-adjective adjective adj-pp(to|with)
  frightened: adjective adj-that adj-control adj-pp(of) agent
  frightening: adjective tough adj-it-that
  frustrated: adjective adj-pp(with) adj-that agent
  frustrating: adjective tough adj-it-that
  full: short-adjective adj-pp(of)
  fun: adjective tough
  fundamental: adjective adj-pp(to)
  funny: short-adjective adj-it-that adj-it-infinitive
  furious: adjective adj-that adj-pp(with|about|at) agent
  fussy: short-adjective adj-pp(about)
  futile: adjective adj-it-infinitive
  generous: adjective adj-it-infinitive adj-pp(to|with)
  gentle: short-adjective adjective adj-pp(with)
  glad: short-adjective adj-that adj-control adj-for adj-pp(about) agent
  gloomy: short-adjective adj-pp(about)
  good: {class: short-adjective tough adj-it-that adj-pp(to|at|for), comparative: better, superlative: best}
  grateful: adjective adj-that adj-control adj-pp(to|for) agent
  gratifying: adjective adj-it-that
  great: short-adjective tough adj-it-that adj-pp(at)
  greedy: short-adjective adj-pp(for)
  guilty: short-adjective adjective adj-pp(of)
  happy: short-adjective adj-that adj-control adj-for adj-pp(with|about)
  hard: short-adjective tough
  harmful: adjective adj-it-infinitive adj-pp(to)
  harmless: adjective adj-it-infinitive
  hazardous: adjective tough
  healthy: short-adjective adjective adj-it-infinitive tough adj-pp(for)
  heartbroken: adjective adj-that adj-control agent
  heartening: adjective adj-it-that tough
  heavy: short-adjective object-gap adj-pp(with)
  heedless: adjective adj-pp(of)
  helpful: adjective adj-it-infinitive adj-pp(to) adj-it-that
  hesitant: adjective adj-control
  honest: adjective adj-pp(with|about)
  honored: adjective adj-control
  hopeful: adjective adj-that adj-pp(about) agent
  hopeless: adjective adj-it-infinitive adj-pp(at)
  horrible: adjective tough adj-it-that
  horrified: adjective adj-that adj-control agent
  horrifying: adjective adj-it-that tough
  hostile: adjective adj-pp(to)
  humiliating: adjective adj-it-infinitive
  hungry: short-adjective adj-pp(for) agent
  hurt: predicative adj-that
