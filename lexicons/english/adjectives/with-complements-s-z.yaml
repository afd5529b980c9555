# Adjectives that take a phrase or a clause, S to Z. Classes are model-labelled.
version: 1
words:
  sacred: adjective adj-pp(to)
  sad: short-adjective adj-that adj-control adj-it-that adj-it-infinitive adj-pp(about) suffixing
  saddened: adjective adj-that adj-control agent
  saddening: adjective adj-it-that adj-it-infinitive
  safe: short-adjective tough adj-pp(from|for)
  satisfied: adjective adj-that adj-pp(with) agent
  satisfying: adjective tough adj-it-that
  scandalous: adjective adj-it-that
  scared: adjective adj-that adj-control adj-pp(of|about)
  scarlet: adjective inner
  scary: short-adjective tough adj-it-that
  sceptical: adjective adj-pp(of) adj-that agent
  scornful: adjective adj-pp(of)
  Scottish: adjective inner
  secretive: adjective adj-pp(about)
  self-evident: adjective adj-it-that
  selfish: adjective adj-it-infinitive adj-control behavioural
  sensible: adjective adj-it-infinitive adj-it-that adj-control behavioural
  sensitive: adjective adj-pp(to|about)
  separate: adjective adj-pp(from)
  serious: adjective adj-pp(about) behavioural
  set: adj-control adj-raising
  shameful: adjective adj-it-that adj-it-infinitive
  sharp: short-adjective suffixing
  shocked: adjective adj-that adj-control adj-pp(at|about) agent
  shocking: adjective adj-it-that adj-it-infinitive adj-pp(to) adj-it-factive-wh
  short: short-adjective adj-pp(of) outer suffixing
  shrewd: short-adjective adj-it-infinitive
  shy: {class: short-adjective adj-pp(about|of) behavioural, comparative: [shyer, shier], superlative: [shyest, shiest]}
  sick: short-adjective adj-pp(of|with)
  sickening: adjective adj-it-that adj-it-infinitive
  significant: adjective adj-it-that adj-it-wh
  silent: adjective adj-pp(about)
  silly: short-adjective adj-control adj-it-infinitive adj-it-that behavioural
  silver: adjective inner
  similar: adjective adj-pp(to)
  simple: short-adjective adjective tough
  sinful: adjective adj-it-infinitive
  skeptical: adjective adj-pp(of|about) adj-that
  skilled: adjective adj-pp(at)
  skillful: adjective adj-pp(at)
  slated: adj-raising
  slow: short-adjective adj-control adj-pp(at) suffixing object-gap
  small: short-adjective outer suffixing
  smart: short-adjective adj-control adj-it-infinitive adj-pp(at) behavioural suffixing
  smooth: short-adjective object-gap
  smug: adjective adj-pp(about)
  soft: short-adjective object-gap suffixing
  sorry: short-adjective adjective adj-that adj-control adj-pp(about|for)
  Spanish: adjective inner
  special: adjective adj-pp(to)
  specific: adjective adj-pp(about)
  splendid: adjective adj-it-that tough
  startled: adjective adj-that adj-control
  stern: short-adjective adj-pp(with)
  sticky: short-adjective adj-pp(with)
  straightforward: adjective tough
  strange: short-adjective adj-negative-it-that adj-it-infinitive adj-pp(to) adj-it-factive-wh adj-it-gerund behavioural
  stressful: adjective tough
  strict: short-adjective adjective adj-pp(with) behavioural
  striking: adjective adj-it-that
  strong: short-adjective adj-pp(in) suffixing
  stuffed: adjective adj-pp(with)
  stunned: adjective adj-that adj-control agent
  stupid: short-adjective adjective adj-control adj-it-infinitive adj-it-that behavioural
  subject: adj-pp(to)
  subordinate: adjective adj-pp(to)
  successful: adjective adj-pp(in|at|as)
  sufficient: adjective adj-it-infinitive adj-pp(for) adj-subjunctive adj-control
  suggestive: adjective adj-pp(of)
  suitable: adjective adj-pp(for)
  suited: adj-pp(to)
  superb: adjective adj-it-that
  superfluous: adjective adj-it-infinitive
  superior: adjective adj-pp(to)
  supportive: adjective adj-pp(of)
  supposed: adj-raising attributive
  sure: short-adjective adjective adj-that adj-wh adj-raising adj-pp(of|about)
  surprised: adjective adj-that adj-factive-wh adj-control adj-pp(at|about)
  surprising: adjective adj-negative-it-that adj-it-infinitive adj-it-factive-wh adj-pp(to)
  susceptible: adjective adj-pp(to)
  suspicious: adjective adj-pp(of) adj-it-that adj-that
  Swedish: adjective inner
  sweet: short-adjective adj-it-infinitive adj-pp(to) behavioural suffixing
  swift: short-adjective adj-control
  Swiss: adjective inner
  symbolic: adjective adj-pp(of)
  sympathetic: adjective adj-pp(to)
  synonymous: adjective adj-pp(with)
  talented: adjective adj-pp(at)
  tall: short-adjective outer suffixing
  tantamount: adj-pp(to)
  tasty: short-adjective object-gap
  taxing: adjective tough
  tedious: adjective tough
  tempted: adj-control agent
  tempting: adjective adj-it-infinitive
  tense: short-adjective adjective adj-pp(about)
  terrible: adjective tough adj-it-that adj-pp(at) outer
  terrific: adjective adj-it-that adj-it-infinitive
  terrified: adjective adj-that adj-control adj-pp(of|about) agent
  terrifying: adjective adj-it-that tough
  Thai: adjective inner
  thankful: adjective adj-that adj-control adj-pp(to|for) agent
  thick: short-adjective adj-pp(with) suffixing
  thirsty: short-adjective adj-pp(for) agent
  thoughtful: adjective adj-it-infinitive adj-pp(of)
  thoughtless: adjective adj-it-infinitive
  threatening: adjective adj-pp(to)
  thrilled: adjective adj-that adj-control adj-pp(with|about) agent
  thrilling: adjective tough adj-it-that
  tight: short-adjective suffixing
  time-consuming: adjective tough
  tiny: short-adjective outer suffixing
  tired: adjective adj-pp(of)
  tiresome: adjective tough
  tiring: adjective tough
  tolerant: adjective adj-pp(of)
  too bad: adj-it-that predicative
  tough: short-adjective tough adj-pp(with|on) adj-it-gerund behavioural suffixing
  toxic: adjective adj-pp(to)
  traditional: adjective adj-it-infinitive
  tragic: adjective adj-it-that adj-it-infinitive
  tricky: short-adjective tough
  troublesome: adjective adj-it-that tough
  troubling: adjective adj-it-that
  "true": short-adjective adjective adj-it-that adj-pp(of|to)
  Turkish: adjective inner
  typical: adjective adj-it-infinitive adj-pp(of) adj-it-that
  ugly: short-adjective object-gap outer
  unable: predicative adj-negative-control
  unacceptable: adjective adj-it-that adj-it-infinitive adj-pp(to)
  unaccustomed: adj-pp(to) adjective
  unafraid: adjective adj-control
  unavailable: adjective adj-pp(to)
  unavoidable: adjective adj-it-that
  unaware: predicative adj-that adj-wh adj-pp(of) agent
  unbelievable: adjective adj-it-that
  uncertain: adjective adj-wh adj-it-wh adj-pp(of|about) adj-it-that
  unclear: adjective adj-wh adj-it-wh adj-it-that adj-pp(about)
  uncomfortable: adjective tough
  uncommon: adjective adj-it-infinitive adj-it-that
  unconcerned: adjective adj-pp(with|about) adj-that
  uncontroversial: adj-it-that adjective
  unconvinced: adjective adj-that
  uncritical: adj-pp(of) adjective
  undecided: adjective adj-wh
  undeniable: adjective adj-it-that
  understandable: adjective adj-it-that
  undisputed: adjective adj-it-that
  uneasy: adjective adj-pp(about)
  unethical: adjective adj-it-infinitive
  unexpected: adjective adj-it-that adj-it-infinitive
  unfair: adjective adj-it-that adj-it-infinitive adj-pp(to) behavioural
  unfaithful: adjective adj-pp(to)
  unfamiliar: adjective adj-pp(to|with)
  unfit: adjective adj-pp(for) adj-control
  unforgivable: adjective adj-it-that adj-it-infinitive
  unfortunate: adjective adj-it-that adj-it-infinitive
  unfriendly: adjective adj-pp(to) behavioural
  unhappy: short-adjective adjective adj-that adj-control adj-pp(with|about)
  unhealthy: adjective adj-it-infinitive tough
  unimportant: adjective adj-it-wh adj-it-that
  unimpressed: adjective adj-pp(with)
  uninterested: adjective adj-pp(in)
  uninteresting: adjective adj-it-that tough
  unique: adjective adj-pp(to)
  unjust: adjective adj-it-infinitive adj-it-that
  unkind: adjective adj-it-infinitive adj-pp(to) behavioural
  unknown: adjective adj-it-wh adj-pp(to)
  unlawful: adjective adj-it-infinitive
  unlikely: adjective adj-negative-raising adj-negative-it-that impersonal
  unlucky: short-adjective adjective adj-control adj-it-that adj-it-infinitive
  unnatural: adjective adj-it-infinitive adj-it-that
  unnecessary: adjective adj-it-infinitive adj-it-that adj-subjunctive
  unnerving: adjective adj-it-that adj-it-infinitive
  unpleasant: adjective tough adj-it-that adj-pp(to)
  unpredictable: adjective adj-it-wh
  unprepared: adjective adj-control
  unprofessional: adjective adj-it-infinitive
  unquestionable: adjective adj-it-that
  unrealistic: adjective adj-it-infinitive
  unreasonable: adjective adj-it-infinitive adj-it-that behavioural
  unrelated: adjective adj-pp(to)
  unsafe: adjective tough
  unsatisfied: adjective adj-pp(with)
  unsettling: adjective adj-it-that
  unsuitable: adjective adj-pp(for)
  unsure: adj-wh adj-pp(of|about) adjective
  unsurprising: adjective adj-it-that
  unthinkable: adjective adj-negative-it-that adj-subjunctive
  untrue: adjective adj-it-that
  unusual: adjective adj-it-that adj-it-infinitive
  unwilling: adjective adj-negative-control adj-for agent
  unwise: adjective adj-control adj-it-infinitive
  unworthy: adjective adj-pp(of)
  upset: adjective adj-that adj-control adj-pp(with|about|at)
  upsetting: adjective adj-it-that adj-pp(to)
  urgent: adjective adj-it-infinitive adj-subjunctive
  used: adjective adj-pp(to)
  useful: adjective tough adj-pp(to|for|as) adj-it-that
  useless: adjective adj-it-infinitive tough adj-pp(at) adj-it-gerund
  usual: adjective adj-it-infinitive
  vague: short-adjective adjective adj-pp(about) behavioural
  valuable: adjective adj-pp(to)
  vexing: adjective adj-it-that adj-it-infinitive
  Victorian: adjective inner
  visible: adjective adj-pp(to)
  vital: adjective adj-it-that adj-it-infinitive adj-subjunctive adj-pp(to)
  vulnerable: adjective adj-pp(to)
  wary: adjective adj-pp(of)
  wasteful: adjective adj-it-infinitive
  weak: short-adjective adj-pp(in) suffixing
  weary: short-adjective adjective adj-pp(of)
  weird: short-adjective adj-it-that adj-it-infinitive tough adj-it-gerund behavioural
  welcome: adjective adj-control
  well known: adjective adj-it-that adj-it-wh
  well-advised: adj-control adjective
  well-known: adjective adj-it-that adj-it-wh adj-pp(as)
  Welsh: adjective inner
  wet: short-adjective adj-pp(with) suffixing
  white: short-adjective inner suffixing
  wicked: adjective adj-it-infinitive
  wide: short-adjective outer suffixing
  wild: short-adjective adj-pp(about)
  willing: adjective adj-control adj-for agent
  wise: short-adjective adj-control adj-it-infinitive
  wonderful: adjective tough adj-it-that adj-it-gerund outer
  wooden: adjective inner
  woolen: adjective inner
  worried: adjective adj-that adj-pp(about)
  worrisome: adjective adj-it-that
  worrying: adjective adj-it-that
  worth: adj-nominal
  worthwhile: adjective adj-it-infinitive tough adj-it-gerund
  worthy: short-adjective adjective adj-pp(of) adj-control
  wrong: adjective adj-control adj-it-that adj-it-infinitive adj-pp(with|about) adj-that
  yellow: short-adjective inner
