# Adjectives that take a phrase or a clause, A to H. Classes are model-labelled.
version: 1
words:
  able: adjective adj-control
  about: adj-raising
  absent: adjective adj-pp(from)
  absurd: adjective adj-it-that adj-it-infinitive
  acceptable: adjective adj-it-infinitive adj-pp(to)
  accessible: adjective adj-pp(to)
  accustomed: adj-pp(to)
  acquainted: adj-pp(with)
  adamant: adjective adj-that adj-subjunctive agent
  addicted: adjective adj-pp(to)
  adept: adjective adj-pp(at)
  adequate: adjective adj-pp(for)
  adjacent: adjective adj-pp(to)
  advantageous: adjective adj-it-infinitive
  advisable: adjective adj-it-infinitive adj-subjunctive
  afraid: predicative adj-that adj-control adj-pp(of) agent
  akin: predicative adj-pp(to)
  alarming: adjective adj-it-that
  allergic: adj-pp(to)
  alright: predicative adj-it-infinitive
  amazed: adjective adj-that adj-wh adj-control adj-pp(at) agent
  amazing: adjective adj-it-that adj-it-infinitive adj-it-wh
  amused: adjective adj-that agent
  amusing: adjective tough adj-it-that
  analogous: adjective adj-pp(to)
  angry: short-adjective adjective adj-that adj-pp(with|about|at) agent
  annoyed: adjective adj-that adj-control adj-pp(with|about|at) agent
  annoying: adjective tough adj-it-that
  anxious: adjective adj-that adj-control adj-for adj-pp(about|for) agent
  appalling: adjective adj-it-that
  apparent: adjective adj-it-that adj-it-wh adj-pp(to)
  applicable: adjective adj-pp(to)
  appreciative: adjective adj-pp(of) agent
  apprehensive: adjective adj-pp(about) agent
  appropriate: adjective adj-it-that adj-it-infinitive adj-subjunctive adj-pp(for)
  apt: adjective adj-raising
  ashamed: predicative adj-that adj-control adj-pp(of) agent
  astonished: adjective adj-that adj-control adj-pp(at) agent
  astonishing: adjective adj-it-that
  astounding: adjective adj-it-that
  attached: adj-pp(to)
  attentive: adjective adj-pp(to)
  attractive: adjective adj-pp(to)
  available: adjective adj-pp(to|for)
  averse: adj-pp(to)
  aware: predicative adj-that adj-wh adj-pp(of) agent
  awful: adjective tough adj-it-that
  awkward: adjective tough
  bad: {class: short-adjective tough adj-it-that adj-pp(at|for), comparative: worse, superlative: worst}
  beneficial: adjective adj-it-infinitive adj-pp(to)
  bizarre: adjective adj-it-that
  blind: short-adjective adj-pp(to)
  bored: adjective adj-pp(with) agent
  boring: adjective tough
  bound: adj-raising
  brave: short-adjective adj-control adj-it-infinitive
  busy: short-adjective adj-pp(with)
  capable: adjective adj-pp(of)
  careful: adjective adj-wh adj-control adj-pp(with|about)
  careless: adjective adj-it-infinitive
  cautious: adjective adj-pp(about)
  certain: adjective adj-that adj-wh adj-raising adj-it-that adj-it-wh adj-pp(of|about)
  challenging: adjective tough
  characteristic: adjective adj-pp(of)
  cheap: short-adjective tough
  clear: short-adjective adjective adj-wh adj-it-that adj-it-wh adj-pp(to)
  clever: short-adjective adjective adj-control adj-it-infinitive adj-pp(at)
  close: short-adjective adj-pp(to)
  comfortable: adjective tough adj-pp(with)
  common: short-adjective adjective adj-it-infinitive
  comparable: adjective adj-pp(to)
  compatible: adjective adj-pp(with)
  complicated: adjective tough
  compulsory: adjective adj-it-infinitive
  conceivable: adjective adj-it-that
  concerned: adjective adj-that adj-pp(with|about) agent
  confident: adjective adj-that adj-pp(of|about) agent
  confused: adjective adj-pp(about) agent
  confusing: adjective tough
  connected: adjective adj-pp(to)
  conscious: adjective adj-that adj-pp(of)
  consistent: adjective adj-pp(with)
  content: predicative adj-control adj-for adj-pp(with) agent
  contingent: adj-pp(on)
  contrary: adjective adj-pp(to)
  convenient: adjective tough adj-it-that adj-pp(for)
  convinced: predicative adj-that adj-pp(of) agent
  cool: short-adjective adj-it-infinitive
  correct: adjective adj-it-infinitive
  costly: short-adjective adjective adj-it-infinitive
  crazy: short-adjective adj-control adj-it-infinitive adj-pp(about)
  critical: adjective adj-it-infinitive adj-subjunctive adj-pp(of)
  crowded: adjective adj-pp(with)
  crucial: adjective adj-it-that adj-it-infinitive adj-subjunctive adj-pp(to)
  cruel: short-adjective adjective adj-it-infinitive adj-pp(to)
  curious: adjective adj-wh adj-control adj-it-that adj-pp(about)
  customary: adjective adj-it-infinitive
  dangerous: adjective tough
  dear: short-adjective adj-pp(to)
  debatable: adjective adj-it-wh
  dedicated: adjective adj-pp(to)
  deficient: adjective adj-pp(in)
  delighted: adjective adj-that adj-control adj-pp(with) agent
  delightful: adjective tough
  dependent: adjective adj-pp(on)
  depressing: adjective tough adj-it-that
  desirable: adjective adj-it-that adj-it-infinitive adj-subjunctive
  desirous: adj-pp(of)
  desperate: adjective adj-control adj-for adj-pp(for)
  destined: adj-raising
  determined: adjective adj-control agent
  detrimental: adjective adj-pp(to)
  devoid: adj-pp(of)
  devoted: adjective adj-pp(to)
  different: adjective adj-pp(from|than)
  difficult: adjective tough
  disappointed: adjective adj-that adj-control adj-pp(with|in) agent
  disappointing: adjective adj-it-that adj-it-infinitive
  disgraceful: adjective adj-it-that
  disgusted: adjective adj-pp(with) agent
  dishonest: adjective adj-it-infinitive
  displeased: adjective adj-that adj-pp(with) agent
  dissatisfied: adjective adj-pp(with) agent
  distant: adjective adj-pp(from)
  distinct: adjective adj-pp(from)
  disturbing: adjective adj-it-that adj-it-infinitive
  divorced: adjective adj-pp(from)
  done: predicative adj-pp(with)
  doubtful: adjective adj-that adj-wh adj-it-that adj-it-wh adj-pp(about)
  due: adjective adj-raising adj-pp(for)
  dumb: short-adjective adj-it-infinitive
  eager: adjective adj-control adj-for adj-pp(for) agent
  easy: short-adjective tough
  eligible: adjective adj-control adj-pp(for)
  embarrassed: adjective adj-that adj-control adj-pp(about) agent
  embarrassing: adjective tough adj-it-that
  encouraging: adjective adj-it-that adj-it-infinitive
  engaged: adjective adj-pp(to|in)
  enjoyable: adjective tough
  entertaining: adjective tough
  enthusiastic: adjective adj-pp(about)
  entitled: adj-control adj-pp(to)
  envious: adjective adj-pp(of) agent
  equal: adjective adj-pp(to)
  equivalent: adjective adj-pp(to)
  essential: adjective adj-it-that adj-it-infinitive adj-subjunctive adj-pp(to|for)
  evident: adjective adj-it-that adj-it-wh adj-pp(to)
  excellent: adjective adj-pp(at)
  excited: adjective adj-that adj-control adj-pp(about) agent
  exciting: adjective tough adj-it-that
  exempt: predicative adj-pp(from)
  exhausting: adjective tough
  expensive: adjective tough
  experienced: adjective adj-pp(in)
  extraordinary: adjective adj-it-that
  fair: short-adjective adjective adj-it-that adj-it-infinitive adj-pp(to)
  faithful: adjective adj-pp(to)
  "false": adjective adj-it-that
  familiar: adjective adj-pp(to|with)
  famous: adjective adj-pp(for)
  fantastic: adjective adj-it-that
  far: {class: short-adjective adj-pp(from), comparative: [farther, further], superlative: [farthest, furthest]}
  fascinating: adjective tough adj-it-that
  fashionable: adjective adj-it-infinitive
  fatal: adjective adj-pp(to)
  fearful: adjective adj-that adj-pp(of)
  feasible: adjective adj-it-infinitive
  fine: short-adjective adj-it-that adj-it-infinitive
  finished: adjective adj-pp(with)
  fit: short-adjective adj-control adj-pp(for)
  fluent: adjective adj-pp(in)
  fond: adj-pp(of)
  foolish: adjective adj-control adj-it-infinitive
  fortunate: adjective adj-that adj-control adj-it-that
  free: short-adjective adjective adj-control adj-pp(of|from)
  friendly: short-adjective adjective adj-pp(to|with)
  frightened: adjective adj-that adj-control adj-pp(of) agent
  frightening: adjective tough adj-it-that
  frustrated: adjective adj-pp(with) agent
  frustrating: adjective tough adj-it-that
  full: short-adjective adj-pp(of)
  fun: adjective tough
  funny: short-adjective adj-it-that adj-it-infinitive
  furious: adjective adj-that adj-pp(with|about|at) agent
  futile: adjective adj-it-infinitive
  generous: adjective adj-it-infinitive adj-pp(to|with)
  gentle: short-adjective adjective adj-pp(with)
  glad: short-adjective adj-that adj-control adj-for adj-pp(about) agent
  good: {class: short-adjective tough adj-it-that adj-pp(to|at|for), comparative: better, superlative: best}
  grateful: adjective adj-that adj-control adj-pp(to|for) agent
  great: short-adjective tough adj-it-that adj-pp(at)
  guilty: short-adjective adjective adj-pp(of)
  happy: short-adjective adj-that adj-control adj-for adj-pp(with|about)
  hard: short-adjective tough
  harmful: adjective adj-it-infinitive adj-pp(to)
  healthy: short-adjective adjective adj-it-infinitive
  helpful: adjective adj-it-infinitive adj-pp(to)
  hesitant: adjective adj-control
  honest: adjective adj-pp(with|about)
  honored: adjective adj-control
  hopeful: adjective adj-that adj-pp(about) agent
  hopeless: adjective adj-it-infinitive
  horrible: adjective tough adj-it-that
  horrified: adjective adj-that agent
  hostile: adjective adj-pp(to)
  hungry: short-adjective adj-pp(for) agent
