# Adjectives that take a phrase or a clause, I to Z. Classes are model-labelled.
version: 1
words:
  ideal: adjective adj-it-that adj-it-infinitive adj-pp(for)
  identical: adjective adj-pp(to|with)
  ignorant: adjective adj-pp(of|about)
  ill: adjective adj-pp(with)
  ill-advised: adj-control adjective
  illegal: adjective adj-it-infinitive tough
  illustrative: adj-pp(of) adjective
  immaterial: adjective adj-it-wh
  immoral: adjective adj-it-infinitive adj-it-that
  immune: adjective adj-pp(to)
  impatient: adjective adj-control adj-for adj-pp(with|for) behavioural
  imperative: adjective adj-it-that adj-it-infinitive adj-subjunctive
  impervious: adjective adj-pp(to)
  implausible: adjective adj-it-that
  impolite: adjective adj-it-infinitive adj-pp(to) behavioural
  important: adjective adj-it-that adj-it-infinitive adj-it-wh adj-subjunctive adj-pp(to) tough
  impossible: adjective tough adj-negative-it-that
  impractical: adjective adj-it-infinitive tough
  impressed: adjective adj-pp(with) adj-that agent
  improbable: adjective adj-negative-it-that impersonal
  improper: adjective adj-it-infinitive
  imprudent: adjective adj-it-infinitive
  inaccessible: adjective adj-pp(to)
  inaccurate: adjective adj-it-infinitive
  inadvisable: adjective adj-it-infinitive
  inappropriate: adjective adj-it-infinitive adj-it-that
  incapable: adjective adj-pp(of)
  incensed: adjective adj-that adj-control agent
  inclined: adj-control adj-pp(to)
  incompatible: adjective adj-pp(with)
  incompetent: adjective adj-pp(at)
  incomprehensible: adj-pp(to) adjective adj-it-that
  inconceivable: adjective adj-negative-it-that
  inconsiderate: adjective adj-it-infinitive
  inconsistent: adjective adj-pp(with)
  inconvenient: adjective tough adj-it-that
  incredible: adjective adj-it-that adj-it-infinitive adj-it-factive-wh
  indebted: adj-pp(to)
  independent: adjective adj-pp(of)
  Indian: adjective inner
  indicative: adj-pp(of)
  indifferent: adjective adj-pp(to|about)
  indignant: adjective adj-pp(about|at) agent
  indisputable: adjective adj-it-that
  indubitable: adj-it-that adjective
  ineligible: adjective adj-control adj-pp(for)
  inevitable: adjective adj-it-that
  inexcusable: adjective adj-it-that adj-it-infinitive
  inexpensive: adjective tough
  inexplicable: adj-it-that adjective
  infatuated: adj-pp(with)
  inferior: adjective adj-pp(to)
  infested: adj-pp(with) adjective
  infuriating: adjective adj-it-that tough
  ingenious: adjective adj-it-infinitive
  inherent: adjective adj-pp(in)
  inhumane: adj-it-infinitive adjective
  innocent: adjective adj-pp(of)
  insane: adjective adj-it-infinitive
  insensitive: adjective adj-pp(to)
  insignificant: adjective adj-it-that
  insistent: adjective adj-that adj-that-subjunctive
  instructive: adjective adj-it-infinitive tough
  insulting: adjective adj-it-infinitive
  intelligible: adj-pp(to) adjective
  intent: adj-pp(on)
  interested: adjective adj-pp(in) agent
  interesting: adjective tough adj-it-that adj-it-wh adj-pp(to)
  intimate: adjective adj-pp(with)
  intolerable: adjective adj-it-that
  intolerant: adjective adj-pp(of)
  intriguing: adjective adj-it-that tough
  invisible: adjective adj-pp(to)
  involved: adjective adj-pp(in)
  Irish: adjective inner
  ironic: adjective adj-it-that adj-it-infinitive behavioural
  irrefutable: adjective adj-it-that
  irrelevant: adjective adj-it-that adj-it-wh adj-pp(to)
  irresponsible: adjective adj-it-infinitive
  irritated: adjective adj-that agent adj-pp(at)
  irritating: adjective tough adj-it-that adj-pp(to)
  Italian: adjective inner
  Japanese: adjective inner
  jealous: adjective adj-pp(of|about) adj-that
  keen: short-adjective adjective adj-control adj-for adj-pp(on) adj-that-subjunctive adj-that
  kind: short-adjective adj-it-infinitive adj-pp(of|to) adj-control behavioural
  knowledgeable: adjective adj-pp(about)
  known: adjective adj-pp(to) adj-it-that adj-it-wh
  Korean: adjective inner
  laborious: adjective tough
  lamentable: adjective adj-it-that
  large: short-adjective outer suffixing
  late: short-adjective adj-pp(for) suffixing
  lawful: adjective adj-it-infinitive
  legal: adjective adj-it-infinitive
  lethal: adjective adj-pp(to)
  liable: predicative adj-raising adj-pp(for|to)
  light: short-adjective shade suffixing
  likely: short-adjective adjective adj-raising adj-it-that impersonal
  loath: adj-negative-control
  logical: adjective adj-it-infinitive adj-it-that
  long: short-adjective outer suffixing
  loose: short-adjective suffixing
  lost: adjective adj-pp(to)
  loud: short-adjective behavioural suffixing
  lousy: short-adjective adj-pp(at)
  lovely: short-adjective adjective tough adj-it-that adj-it-gerund outer object-gap
  low: short-adjective suffixing
  loyal: adjective adj-pp(to)
  lucky: short-adjective adj-that adj-control adj-it-that adj-it-infinitive suffixing
  ludicrous: adjective adj-it-that adj-it-infinitive
  mad: short-adjective adj-that adj-pp(about|at) adj-control suffixing
  maddening: adjective adj-it-that tough
  mandatory: adjective adj-it-infinitive adj-subjunctive
  manifest: adj-it-that adjective
  married: adjective adj-pp(to)
  marvellous: adjective adj-it-that
  marvelous: adjective adj-it-that tough
  mauve: adjective inner
  mean: short-adjective adj-it-infinitive adj-pp(to) behavioural
  metal: adjective inner
  metallic: adjective inner
  Mexican: adjective inner
  mindful: adj-pp(of) adj-that
  miraculous: adjective adj-it-that
  misleading: adjective adj-it-infinitive
  missing: adjective adj-pp(from)
  mistaken: adjective adj-pp(about)
  modest: adjective adj-pp(about) behavioural
  moral: adjective adj-it-infinitive
  mortified: adjective adj-that adj-control agent
  mortifying: adjective adj-it-that adj-it-infinitive
  motivated: adjective adj-control
  mysterious: adjective adj-it-that adj-it-wh
  naive: adjective adj-it-infinitive adj-control
  nasty: short-adjective tough adj-pp(to) behavioural
  native: adjective adj-pp(to)
  natural: adjective adj-it-that adj-it-infinitive adj-subjunctive adj-pp(to)
  naughty: short-adjective adj-it-infinitive behavioural
  near: short-adjective adj-pp(to) suffixing
  neat: short-adjective adj-it-that
  necessary: adjective adj-it-that adj-it-infinitive adj-subjunctive adj-pp(for|to)
  negative: adjective adj-pp(about)
  neglectful: adj-pp(of) adjective
  nerve-racking: adjective tough
  nervous: adjective adj-that adj-control adj-pp(about)
  new: short-adjective adj-pp(to) outer suffixing
  nice: short-adjective tough adj-it-that adj-pp(of|to) adj-it-gerund outer behavioural suffixing
  noble: short-adjective adjective adj-it-infinitive
  normal: adjective adj-it-infinitive adj-it-that
  Norwegian: adjective inner
  notable: adjective adj-it-that
  noteworthy: adjective adj-it-that
  notorious: adjective adj-pp(for)
  obedient: adjective adj-pp(to)
  obligated: adj-control
  obligatory: adjective adj-it-infinitive adj-subjunctive
  obliged: adj-control
  oblivious: adjective adj-pp(to|of)
  obsessed: adjective adj-pp(with)
  obvious: adjective adj-it-that adj-it-wh adj-pp(to)
  odd: short-adjective adj-negative-it-that adj-it-infinitive adj-it-factive-wh
  offended: adjective adj-that agent
  offensive: adjective adj-pp(to)
  OK: adjective adj-it-infinitive adj-it-that
  okay: adjective adj-it-that adj-it-infinitive
  old: {class: short-adjective outer suffixing, comparative: [older, elder], superlative: [oldest, eldest]}
  open: adjective adj-pp(to)
  opposed: adj-pp(to)
  optimistic: adjective adj-that adj-pp(about)
  optional: adjective adj-it-infinitive
  orange: adjective inner
  outraged: adjective adj-that agent adj-pp(at)
  outrageous: adjective adj-it-that adj-it-infinitive
  overjoyed: adjective adj-that adj-control agent
  packed: adjective adj-pp(with)
  painful: adjective tough adj-it-that
  painless: adjective tough
  pale: short-adjective shade
  paradoxical: adjective adj-it-that
  parallel: adjective adj-pp(to|with)
  partial: adjective adj-pp(to)
  passionate: adjective adj-pp(about)
  pathetic: adjective adj-it-that
  patient: adjective adj-pp(with) behavioural
  peculiar: adjective adj-it-that adj-pp(to)
  peeved: adjective adj-that adj-control agent
  perfect: adjective adj-pp(for)
  permissible: adjective adj-it-infinitive
  perpendicular: adjective adj-pp(to)
  perplexed: adjective adj-that agent
  Persian: adjective inner
  pessimistic: adjective adj-pp(about)
  picky: adjective adj-pp(about)
  pink: short-adjective inner
  plain: short-adjective adj-it-that adj-pp(to) adj-it-wh
  plastic: adjective inner
  plausible: adjective adj-it-that adj-pp(to)
  pleasant: adjective tough adj-it-that adj-pp(to)
  pleased: adjective adj-that adj-control adj-pp(with|about|at) agent
  pleasing: adjective adj-it-that tough adj-pp(to)
  pointless: adjective adj-it-infinitive adj-it-gerund
  poised: adjective adj-control adj-pp(for)
  poisonous: adjective adj-pp(to)
  Polish: adjective inner
  polite: short-adjective adjective adj-it-infinitive adj-pp(to) adj-control behavioural
  poor: short-adjective adj-pp(at|in) suffixing
  popular: adjective adj-pp(with)
  Portuguese: adjective inner
  positive: adjective adj-that adj-pp(about)
  possessive: adjective adj-pp(of)
  possible: adjective adj-it-that adj-it-infinitive
  powerless: adjective adj-control
  practical: adjective adj-it-infinitive
  precious: adjective adj-pp(to)
  predictable: adjective adj-it-that adj-it-wh
  preferable: adjective adj-it-that adj-it-infinitive adj-subjunctive adj-pp(to)
  pregnant: adjective adj-pp(with)
  premature: adjective adj-it-infinitive
  preoccupied: predicative adj-pp(with)
  prepared: adjective adj-control adj-for adj-pp(for)
  preposterous: adjective adj-it-that
  present: adjective adj-pp(at|in) predicative
  presumptuous: adjective adj-it-infinitive
  pretty: short-adjective object-gap outer suffixing
  probable: adjective adj-it-that impersonal
  productive: adjective adj-it-infinitive
  proficient: adjective adj-pp(in|at)
  profitable: adjective adj-it-infinitive
  prominent: adjective adj-pp(in)
  prompt: adjective adj-control
  prone: adj-control adj-pp(to)
  proper: adjective adj-it-infinitive adj-it-that adj-subjunctive
  proportional: adjective adj-pp(to)
  protective: adjective adj-pp(of)
  proud: short-adjective adjective adj-that adj-control adj-pp(of)
  prudent: adjective adj-it-infinitive
  purple: adjective inner
  puzzled: adjective adj-that adj-pp(about)
  puzzling: adjective adj-it-that adj-pp(to) adj-it-wh
  qualified: adjective adj-control adj-pp(for)
  questionable: adjective adj-it-wh
  quick: short-adjective adj-control tough adj-pp(at) suffixing object-gap
  quiet: short-adjective adjective adj-pp(about) behavioural
  rare: short-adjective adjective adj-it-infinitive adj-it-that
  rash: adjective adj-it-infinitive adj-control
  rational: adjective adj-it-infinitive
  ready: adjective adj-control adj-for adj-pp(for) object-gap
  reasonable: adjective adj-it-infinitive adj-it-that adj-subjunctive behavioural
  reassured: adjective adj-that adj-control agent
  reassuring: adjective adj-it-that adj-it-infinitive
  receptive: adjective adj-pp(to)
  reckless: adjective adj-it-infinitive
  red: short-adjective inner suffixing
  redundant: adjective adj-it-infinitive
  refreshing: adjective adj-it-infinitive tough
  regrettable: adjective adj-it-that
  related: adjective adj-pp(to)
  relative: adjective adj-pp(to)
  relaxing: adjective tough
  relevant: adjective adj-it-that adj-it-wh adj-pp(to)
  reliant: adj-pp(on)
  relieved: adjective adj-that adj-control agent
  reluctant: adjective adj-negative-control adj-for agent
  remarkable: adjective adj-it-that adj-it-factive-wh adj-it-infinitive
  reminiscent: adj-pp(of)
  remote: short-adjective adjective adj-pp(from)
  renowned: adjective adj-pp(for)
  replete: adj-pp(with)
  representative: adjective adj-pp(of)
  repulsive: adjective adj-pp(to)
  resentful: adjective adj-pp(of) adj-that agent
  resistant: adjective adj-pp(to)
  respectful: adjective adj-pp(of|to)
  responsible: adjective adj-pp(for)
  responsive: adjective adj-pp(to)
  rewarding: adjective tough
  rich: short-adjective adj-pp(in) suffixing
  rid: adj-pp(of)
  ridiculous: adjective adj-it-that adj-it-infinitive behavioural
  rife: adj-pp(with)
  right: adjective adj-control adj-it-that adj-it-infinitive adj-pp(about) adj-subjunctive adj-that
  ripe: short-adjective adj-pp(for)
  risky: short-adjective adjective tough
  Roman: adjective inner
  rough: short-adjective adj-pp(with)
  rude: short-adjective adj-it-infinitive adj-pp(to) adj-control behavioural
  Russian: adjective inner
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
