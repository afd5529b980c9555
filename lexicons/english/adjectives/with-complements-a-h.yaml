# Adjectives that take a phrase or a clause, A to H. Classes are model-labelled.
version: 1
words:
  able: adjective adj-control
  about: adj-raising
  absent: adjective adj-pp(from)
  absurd: adjective adj-it-that adj-it-infinitive behavioural
  acceptable: adjective adj-it-infinitive adj-pp(to) adj-it-that
  accessible: adjective adj-pp(to)
  accountable: adjective adj-pp(to|for)
  accurate: adjective adj-it-infinitive
  accustomed: adj-pp(to)
  acquainted: adj-pp(with) predicative
  active: adjective adj-pp(in)
  adamant: adjective adj-that agent adj-that-subjunctive adj-pp(about)
  addicted: adjective adj-pp(to)
  adept: adjective adj-pp(at)
  adequate: adjective adj-pp(for)
  adjacent: adjective adj-pp(to)
  admirable: adjective adj-it-infinitive adj-it-that
  advantageous: adjective adj-it-infinitive
  advisable: adjective adj-it-infinitive adj-subjunctive
  afraid: predicative adj-that adj-negative-control adj-pp(of) agent
  African: adjective inner
  aggravating: adjective adj-it-that adj-it-infinitive
  agonizing: tough adjective
  agreeable: adjective adj-pp(to)
  akin: predicative adj-pp(to)
  alarmed: adjective adj-that agent adj-pp(at)
  alarming: adjective adj-it-that
  alien: adjective adj-pp(to)
  alive: predicative adj-pp(with)
  all done: predicative adj-pp(with)
  allergic: adj-pp(to)
  alright: predicative adj-it-infinitive adj-it-that
  amazed: adjective adj-that adj-factive-wh adj-control adj-pp(at|about) agent
  amazing: adjective adj-negative-it-that adj-it-infinitive adj-it-factive-wh tough
  ambivalent: adjective adj-pp(about)
  amenable: adjective adj-pp(to)
  American: adjective inner
  amused: adjective adj-that adj-control agent adj-pp(at)
  amusing: adjective tough adj-it-that adj-pp(to)
  analogous: adjective adj-pp(to)
  ancient: adjective outer
  angry: short-adjective adjective adj-that adj-pp(with|about|at)
  annoyed: adjective adj-that adj-control adj-pp(with|about|at) agent
  annoying: adjective tough adj-it-that adj-pp(to) behavioural
  answerable: adj-pp(to) adjective
  anxious: adjective adj-that adj-control adj-for adj-pp(about|for) adj-that-subjunctive
  appalled: adjective adj-that adj-control agent adj-pp(at)
  appalling: adjective adj-it-that
  apparent: adjective adj-it-that adj-it-wh adj-pp(to)
  appealing: adjective adj-pp(to)
  applicable: adjective adj-pp(to)
  appreciative: adjective adj-pp(of) agent
  apprehensive: adjective adj-pp(about) agent
  appropriate: adjective adj-it-that adj-it-infinitive adj-subjunctive adj-pp(for)
  apt: adjective adj-raising
  arduous: adjective tough
  arguable: adjective adj-it-that
  arrogant: adjective adj-it-infinitive behavioural
  ashamed: predicative adj-that adj-control adj-pp(of|about) agent
  Asian: adjective inner
  astonished: adjective adj-that adj-control adj-pp(at) agent
  astonishing: adjective adj-it-that adj-it-infinitive adj-it-factive-wh
  astounded: adjective adj-that adj-control agent adj-pp(at)
  astounding: adjective adj-it-that
  attached: adj-pp(to)
  attentive: adjective adj-pp(to)
  attractive: adjective adj-pp(to)
  attributable: adj-pp(to)
  audible: adjective adj-pp(to)
  Australian: adjective inner
  Austrian: adjective inner
  available: adjective adj-pp(to|for) object-gap
  averse: adj-pp(to)
  aware: predicative adj-that adj-wh adj-pp(of) agent
  awesome: adjective adj-it-that tough adj-it-infinitive
  awful: adjective tough adj-it-that adj-pp(at) adj-it-gerund outer
  awkward: adjective tough adj-it-that behavioural
  bad: {class: short-adjective tough adj-it-that adj-pp(at|for) behavioural suffixing, comparative: worse, superlative: worst}
  bare: short-adjective adj-pp(of)
  based: adj-pp(on)
  beautiful: adjective object-gap outer
  beige: adjective inner
  Belgian: adjective inner
  believable: adjective adj-it-that
  beneficial: adjective adj-it-infinitive adj-pp(to)
  bent: adjective adj-pp(on)
  bereft: adj-pp(of)
  big: short-adjective outer suffixing
  bitter: short-adjective adjective adj-that adj-pp(about)
  bizarre: adjective adj-it-that
  black: short-adjective inner suffixing
  blessed: adjective adj-pp(with)
  blind: short-adjective adj-pp(to)
  blue: short-adjective inner
  bold: short-adjective adj-it-infinitive
  bored: adjective adj-pp(with) agent
  boring: adjective tough adj-it-that adj-pp(to) adj-it-gerund
  born: predicative adj-control
  bound: adj-raising
  brave: short-adjective adj-control adj-it-infinitive behavioural
  Brazilian: adjective inner
  bright: short-adjective shade suffixing
  brilliant: adjective adj-pp(at) adj-it-infinitive
  British: adjective inner
  broad: short-adjective suffixing
  brown: short-adjective inner
  busy: short-adjective adj-pp(with) adj-gerund suffixing
  Canadian: adjective inner
  capable: adjective adj-pp(of)
  careful: adjective adj-wh adj-control adj-pp(with|about|of) behavioural
  careless: adjective adj-it-infinitive adj-control adj-pp(of|with) behavioural
  casual: adjective adj-pp(about)
  cautious: adjective adj-pp(about) behavioural
  central: adjective adj-pp(to)
  certain: adjective adj-that adj-wh adj-raising adj-it-that adj-it-wh adj-pp(of|about)
  challenging: adjective tough
  characteristic: adjective adj-pp(of)
  cheap: short-adjective tough outer suffixing object-gap
  cheeky: short-adjective adj-it-infinitive
  childish: adjective adj-it-infinitive behavioural
  Chinese: adjective inner
  clear: short-adjective adjective adj-wh adj-it-that adj-it-wh adj-pp(to|of)
  clever: short-adjective adjective adj-control adj-it-infinitive adj-pp(at) behavioural
  close: short-adjective adj-pp(to)
  cold: short-adjective suffixing
  comfortable: adjective tough adj-pp(with) object-gap
  comforting: adjective adj-it-that tough
  commendable: adj-it-infinitive adjective adj-it-that
  common: short-adjective adjective adj-it-infinitive adj-it-that adj-pp(to)
  comparable: adjective adj-pp(to|with)
  compatible: adjective adj-pp(with)
  competent: adjective adj-pp(at)
  complicated: adjective tough
  comprehensible: adj-pp(to) adjective
  compulsory: adjective adj-it-infinitive adj-subjunctive
  conceivable: adjective adj-it-that
  concerned: adjective adj-that adj-pp(with|about) agent adj-that-subjunctive
  conducive: adj-pp(to)
  confident: adjective adj-that adj-pp(of|about)
  confused: adjective adj-pp(about)
  confusing: adjective tough adj-it-that adj-pp(to)
  connected: adjective adj-pp(to)
  conscious: adjective adj-that adj-pp(of)
  considerate: adjective adj-it-infinitive adj-pp(of|to)
  consistent: adjective adj-pp(with)
  constructive: adjective adj-it-infinitive
  contemptuous: adjective adj-pp(of)
  content: adj-control adj-for adj-pp(with) adjective adj-that
  contingent: adj-pp(on)
  contrary: adjective adj-pp(to)
  controversial: adjective adj-it-that adj-it-wh
  convenient: adjective tough adj-it-that adj-pp(for)
  conventional: adjective adj-it-infinitive
  convinced: predicative adj-that adj-pp(of) agent
  cool: short-adjective adj-it-infinitive adj-it-that suffixing
  correct: adjective adj-it-infinitive adj-control adj-that
  costly: short-adjective adjective adj-it-infinitive tough
  counterproductive: adj-it-infinitive adjective
  courageous: adjective adj-it-infinitive
  courteous: adjective adj-pp(to)
  cowardly: adjective adj-it-infinitive
  crazy: short-adjective adj-control adj-it-infinitive adj-pp(about) adj-it-that
  credible: adjective adj-it-that
  crimson: adjective inner
  critical: adjective adj-it-infinitive adj-subjunctive adj-pp(of) behavioural
  cross: adjective adj-pp(with)
  crowded: adjective adj-pp(with)
  crucial: adjective adj-it-that adj-it-infinitive adj-subjunctive adj-pp(to) adj-it-wh
  cruel: short-adjective adjective adj-it-infinitive adj-pp(to) adj-control behavioural
  cumbersome: adjective tough
  curious: adjective adj-wh adj-control adj-it-that adj-pp(about)
  customary: adjective adj-it-infinitive
  cynical: adjective adj-pp(about)
  dangerous: adjective tough adj-it-that adj-pp(to|for) adj-it-gerund
  Danish: adjective inner
  dark: short-adjective shade suffixing
  daunting: adjective tough
  deadly: short-adjective adjective adj-pp(to)
  deaf: short-adjective adj-pp(to)
  dear: short-adjective adj-pp(to)
  debatable: adjective adj-it-wh
  decent: adjective adj-it-infinitive
  decorated: adjective adj-pp(with)
  dedicated: adjective adj-pp(to)
  deep: short-adjective shade suffixing
  deficient: adjective adj-pp(in)
  definite: adjective adj-that
  delicious: adjective object-gap outer
  delighted: adjective adj-that adj-control adj-pp(with|about|at) agent
  delightful: adjective tough adj-it-that
  demanding: adjective tough
  demoralizing: adjective adj-it-that adj-it-infinitive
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
  determined: adjective adj-control agent adj-that-subjunctive adj-that
  detrimental: adjective adj-pp(to)
  devastated: adjective adj-that adj-control agent
  devoid: adj-pp(of)
  devoted: adjective adj-pp(to)
  different: adjective adj-pp(from|than)
  difficult: adjective tough adj-it-gerund behavioural
  dirty: short-adjective adj-pp(with)
  disappointed: adjective adj-that adj-control adj-pp(with|in|about|at) agent
  disappointing: adjective adj-it-that adj-it-infinitive tough adj-pp(to)
  disconcerting: adjective adj-it-that
  discouraging: adjective adj-it-that
  disdainful: adjective adj-pp(of)
  disgraceful: adjective adj-it-that adj-it-infinitive
  disgusted: adjective adj-pp(with) adj-that adj-control agent
  disgusting: adjective adj-it-that tough
  disheartening: adjective adj-it-that tough
  dishonest: adjective adj-it-infinitive behavioural
  disinclined: adj-negative-control agent
  disloyal: adjective adj-pp(to)
  dismayed: adjective adj-that adj-control agent adj-pp(at)
  displeased: adjective adj-that adj-pp(with) agent
  disrespectful: adj-pp(to) adjective
  dissatisfied: adjective adj-pp(with) agent
  distant: adjective adj-pp(from)
  distinct: adjective adj-pp(from)
  distressed: adjective adj-that agent
  distressing: adjective adj-it-that tough
  distrustful: adjective adj-pp(of)
  disturbing: adjective adj-it-that adj-it-infinitive adj-pp(to)
  divorced: adjective adj-pp(from)
  done: predicative adj-pp(with) adj-gerund
  doubtful: adjective adj-that adj-wh adj-negative-it-that adj-it-wh adj-pp(about)
  dreadful: adjective adj-it-that tough
  dressed: adjective adj-pp(in)
  drunk: short-adjective adjective adj-pp(with)
  due: adjective adj-raising adj-pp(for)
  dull: short-adjective tough
  dumb: short-adjective adj-it-infinitive adj-it-that suffixing
  Dutch: adjective inner
  dying: adj-control
  eager: adjective adj-control adj-for adj-pp(for) agent adj-that-subjunctive adj-that
  early: short-adjective suffixing
  easy: short-adjective tough adj-it-gerund suffixing
  economical: adjective adj-it-infinitive
  ecstatic: adjective adj-that adj-control agent adj-pp(about)
  effective: adjective adj-it-infinitive
  efficient: adjective adj-it-infinitive adj-pp(at)
  effortless: adjective tough
  Egyptian: adjective inner
  elated: adjective adj-that agent
  eligible: adjective adj-control adj-pp(for)
  embarrassed: adjective adj-that adj-control adj-pp(about|at) agent
  embarrassing: adjective tough adj-it-that adj-pp(to)
  emphatic: adjective adj-that adj-pp(about)
  empty: short-adjective adj-pp(of)
  enamored: adj-pp(of)
  encouraging: adjective adj-it-that adj-it-infinitive
  engaged: adjective adj-pp(to|in)
  English: adjective inner
  engrossed: adj-pp(in) predicative
  enjoyable: adjective tough
  enlightening: adjective tough
  enormous: adjective outer
  entertaining: adjective tough
  enthusiastic: adjective adj-pp(about)
  entitled: adj-control adj-pp(to)
  envious: adjective adj-pp(of) agent
  equal: adjective adj-pp(to)
  equivalent: adjective adj-pp(to)
  essential: adjective adj-it-that adj-it-infinitive adj-subjunctive adj-pp(to|for)
  ethical: adjective adj-it-infinitive
  European: adjective inner
  evident: adjective adj-it-that adj-it-wh adj-pp(to)
  evil: adjective adj-it-infinitive
  exasperating: adjective adj-it-that tough
  excellent: adjective adj-pp(at) adj-it-that adj-it-infinitive
  excited: adjective adj-that adj-control adj-pp(about)
  exciting: adjective tough adj-it-that adj-pp(to)
  exempt: predicative adj-pp(from)
  exhausting: adjective tough
  exhilarating: adjective tough
  expensive: adjective tough outer
  experienced: adjective adj-pp(in)
  expert: adjective adj-pp(at)
  extraordinary: adjective adj-it-that
  fair: short-adjective adjective adj-it-that adj-it-infinitive adj-pp(to) adj-subjunctive behavioural
  faithful: adjective adj-pp(to)
  "false": adjective adj-it-that
  familiar: adjective adj-pp(to|with)
  famous: adjective adj-pp(for|as)
  fantastic: adjective adj-it-that tough
  far: {class: short-adjective adj-pp(from) suffixing, comparative: [farther, further], superlative: [farthest, furthest]}
  fascinating: adjective tough adj-it-that adj-pp(to)
  fashionable: adjective adj-it-infinitive
  fast: short-adjective adj-pp(at) suffixing
  fat: short-adjective outer suffixing
  fatal: adjective adj-pp(to)
  fated: adj-raising
  fearful: adjective adj-that adj-pp(of)
  fearless: adjective adj-pp(of)
  feasible: adjective adj-it-infinitive adj-it-that
  filthy: short-adjective adj-pp(with)
  fine: short-adjective adj-it-that adj-it-infinitive
  finished: adjective adj-pp(with) adj-gerund
  Finnish: adjective inner
  firm: short-adjective adj-pp(with)
  fit: short-adjective adj-control adj-pp(for) object-gap
  fitting: adjective adj-it-that adj-it-infinitive adj-subjunctive
  flabbergasted: adjective adj-that adj-control agent
  flat: short-adjective suffixing
  flattered: adjective adj-that adj-control agent
  fluent: adjective adj-pp(in)
  focused: adj-pp(on) adjective
  fond: {class: attributive adj-pp(of), inflection: adjective}
  foolish: adjective adj-control adj-it-infinitive adj-it-that behavioural
  forbidden: adjective adj-it-infinitive
  foreign: adjective adj-pp(to)
  forgetful: adjective adj-pp(of)
  fortunate: adjective adj-that adj-control adj-it-that adj-pp(in)
  frank: short-adjective adjective adj-pp(about|with) behavioural
  fraught: adj-pp(with)
  free: short-adjective adjective adj-control adj-pp(of|from) object-gap
  French: adjective inner
  fresh: short-adjective suffixing
  friendly: short-adjective adjective adj-pp(to|with) behavioural
  frightened: adjective adj-that adj-control adj-pp(of|about)
  frightening: adjective tough adj-it-that adj-pp(to)
  fruitless: adj-it-infinitive adjective
  frustrated: adjective adj-pp(with|about) adj-that agent
  frustrating: adjective tough adj-it-that
  full: short-adjective adj-pp(of)
  fun: adjective tough adj-it-gerund
  fundamental: adjective adj-pp(to)
  funny: short-adjective adj-it-that adj-it-infinitive adj-pp(to) adj-it-factive-wh behavioural
  furious: adjective adj-that adj-pp(with|about|at)
  furnished: adjective adj-pp(with)
  fussy: short-adjective adj-pp(about)
  futile: adjective adj-it-infinitive
  galling: adjective adj-it-that adj-it-infinitive
  generous: adjective adj-it-infinitive adj-pp(to|with) adj-control behavioural
  gentle: short-adjective adjective adj-pp(with) behavioural
  German: adjective inner
  gifted: adjective adj-pp(at)
  gigantic: adjective outer
  glad: short-adjective adj-that adj-control adj-for adj-pp(about) agent
  gloomy: short-adjective adj-pp(about)
  gold: adjective inner
  golden: adjective inner
  good: {class: short-adjective tough adj-it-that adj-pp(to|at|for) adj-it-gerund behavioural suffixing, comparative: better, superlative: best}
  gorgeous: adjective outer
  gracious: adjective adj-it-infinitive
  grateful: adjective adj-that adj-control adj-pp(to|for) agent
  gratified: adjective adj-that adj-control agent
  gratifying: adjective adj-it-that
  gray: short-adjective inner
  great: short-adjective tough adj-it-that adj-pp(at) adj-it-gerund suffixing
  greedy: short-adjective adj-pp(for) behavioural
  Greek: adjective inner
  green: short-adjective inner
  grey: short-adjective inner
  guilty: short-adjective adjective adj-pp(of|about)
  handsome: short-adjective adjective outer
  handy: short-adjective adj-pp(at) tough
  happy: short-adjective adj-that adj-control adj-for adj-pp(with|about) suffixing
  hard: short-adjective tough adj-pp(on) adj-it-gerund behavioural suffixing
  harmful: adjective adj-it-infinitive adj-pp(to)
  harmless: adjective adj-it-infinitive
  hasty: short-adjective adj-control
  hazardous: adjective tough
  healthy: short-adjective adjective adj-it-infinitive tough adj-pp(for)
  heartbreaking: tough adjective adj-it-that
  heartbroken: adjective adj-that adj-control agent
  heartened: adjective adj-that adj-control agent
  heartening: adjective adj-it-that tough
  heavy: short-adjective adj-pp(with) outer suffixing
  heedless: adjective adj-pp(of)
  helpful: adjective adj-it-infinitive adj-pp(to) adj-it-that behavioural
  heroic: adjective adj-it-infinitive
  hesitant: adjective adj-negative-control
  high: short-adjective suffixing
  honest: adjective adj-pp(with|about) behavioural
  honored: adjective adj-control
  hooked: adj-pp(on) adjective
  hopeful: adjective adj-that adj-pp(about)
  hopeless: adjective adj-it-infinitive adj-pp(at)
  horrible: adjective tough adj-it-that outer
  horrid: adjective tough
  horrified: adjective adj-that adj-control agent adj-pp(at)
  horrifying: adjective adj-it-that tough
  hostile: adjective adj-pp(to)
  huge: short-adjective outer suffixing
  humane: adjective adj-it-infinitive
  humiliating: adjective adj-it-infinitive
  Hungarian: adjective inner
  hungry: short-adjective adj-pp(for)
  hurt: predicative adj-that
