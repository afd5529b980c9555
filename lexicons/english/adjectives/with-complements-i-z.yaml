# Adjectives that take a phrase or a clause, I to Z. Classes are model-labelled.
version: 1
words:
  identical: adjective adj-pp(to)
  ignorant: adjective adj-pp(of)
  illegal: adjective adj-it-infinitive
  immaterial: adjective adj-it-wh
  immoral: adjective adj-it-infinitive
  immune: adjective adj-pp(to)
  impatient: adjective adj-control adj-for adj-pp(with|for) agent
  imperative: adjective adj-it-that adj-it-infinitive adj-subjunctive
  implausible: adjective adj-it-that
  impolite: adjective adj-it-infinitive
  important: adjective adj-it-that adj-it-infinitive adj-it-wh adj-subjunctive adj-pp(to)
  impossible: adjective tough adj-it-that
  impractical: adjective adj-it-infinitive
  impressed: adjective adj-pp(with) agent
  improbable: adjective adj-it-that
  improper: adjective adj-it-infinitive
  inappropriate: adjective adj-it-infinitive
  incapable: adjective adj-pp(of)
  inclined: adj-control
  incompatible: adjective adj-pp(with)
  inconceivable: adjective adj-it-that
  inconsistent: adjective adj-pp(with)
  inconvenient: adjective tough
  incredible: adjective adj-it-that
  indebted: adj-pp(to)
  independent: adjective adj-pp(of)
  indicative: adj-pp(of)
  indifferent: adjective adj-pp(to)
  inevitable: adjective adj-it-that
  infatuated: adj-pp(with)
  inferior: adjective adj-pp(to)
  innocent: adjective adj-pp(of)
  insistent: adjective adj-that adj-subjunctive agent
  instructive: adjective adj-it-infinitive
  intent: adj-pp(on)
  interested: adjective adj-pp(in) agent
  interesting: adjective tough adj-it-that adj-it-wh
  invisible: adjective adj-pp(to)
  involved: adjective adj-pp(in)
  ironic: adjective adj-it-that
  irrelevant: adjective adj-it-that adj-it-wh adj-pp(to)
  irresponsible: adjective adj-it-infinitive
  irritating: adjective tough adj-it-that
  jealous: adjective adj-pp(of) agent
  keen: short-adjective adjective adj-control adj-for adj-pp(on) agent
  kind: short-adjective adj-it-infinitive adj-pp(of|to)
  late: short-adjective adj-pp(for)
  legal: adjective adj-it-infinitive
  liable: predicative adj-raising adj-pp(for)
  likely: short-adjective adjective adj-raising adj-it-that
  loath: adj-control
  logical: adjective adj-it-infinitive
  lovely: short-adjective adjective tough
  loyal: adjective adj-pp(to)
  lucky: short-adjective adj-that adj-control adj-it-that
  mad: short-adjective adj-that adj-pp(about|at)
  mandatory: adjective adj-it-infinitive adj-subjunctive
  married: adjective adj-pp(to)
  mean: short-adjective adj-it-infinitive adj-pp(to)
  mindful: adj-pp(of)
  missing: adjective adj-pp(from)
  natural: adjective adj-it-that adj-it-infinitive
  necessary: adjective adj-it-that adj-it-infinitive adj-subjunctive adj-pp(for)
  nervous: adjective adj-that adj-control adj-pp(about) agent
  new: short-adjective adj-pp(to)
  nice: short-adjective tough adj-it-that adj-pp(of|to)
  normal: adjective adj-it-infinitive
  notable: adjective adj-it-that
  noteworthy: adjective adj-it-that
  notorious: adjective adj-pp(for)
  obedient: adjective adj-pp(to)
  obligated: adj-control
  obligatory: adjective adj-it-infinitive
  obliged: adj-control
  obsessed: adjective adj-pp(with)
  obvious: adjective adj-it-that adj-it-wh adj-pp(to)
  odd: short-adjective adj-it-that adj-it-infinitive
  offensive: adjective adj-pp(to)
  OK: adjective adj-it-infinitive
  okay: adjective adj-it-that adj-it-infinitive
  open: adjective adj-pp(to)
  opposed: adj-pp(to)
  optimistic: adjective adj-that adj-pp(about)
  outrageous: adjective adj-it-that
  painful: adjective tough
  parallel: adjective adj-pp(to)
  partial: adjective adj-pp(to)
  passionate: adjective adj-pp(about)
  patient: adjective adj-pp(with)
  peculiar: adjective adj-it-that adj-pp(to)
  perfect: adjective adj-pp(for)
  permissible: adjective adj-it-infinitive
  pessimistic: adjective adj-pp(about)
  plain: short-adjective adj-it-that
  plausible: adjective adj-it-that
  pleasant: adjective tough
  pleased: adjective adj-that adj-control adj-pp(with) agent
  pointless: adjective adj-it-infinitive
  polite: short-adjective adjective adj-it-infinitive adj-pp(to)
  popular: adjective adj-pp(with)
  positive: adjective adj-that
  possible: adjective adj-it-that adj-it-infinitive
  practical: adjective adj-it-infinitive
  predictable: adjective adj-it-that
  preferable: adjective adj-it-that adj-it-infinitive adj-subjunctive adj-pp(to)
  premature: adjective adj-it-infinitive
  preoccupied: predicative adj-pp(with)
  prepared: adjective adj-control adj-for adj-pp(for)
  probable: adjective adj-it-that
  proficient: adjective adj-pp(in)
  profitable: adjective adj-it-infinitive
  prone: adj-control adj-pp(to)
  proper: adjective adj-it-infinitive
  proportional: adjective adj-pp(to)
  proud: short-adjective adjective adj-that adj-control adj-pp(of) agent
  prudent: adjective adj-it-infinitive
  puzzling: adjective adj-it-that
  qualified: adjective adj-control adj-pp(for)
  questionable: adjective adj-it-wh
  quick: short-adjective adj-control tough
  rare: short-adjective adjective adj-it-infinitive
  rational: adjective adj-it-infinitive
  ready: adjective adj-control adj-for adj-pp(for)
  reasonable: adjective adj-it-infinitive
  reassuring: adjective adj-it-that adj-it-infinitive
  refreshing: adjective adj-it-infinitive
  regrettable: adjective adj-it-that
  related: adjective adj-pp(to)
  relaxing: adjective tough
  relevant: adjective adj-it-that adj-it-wh adj-pp(to)
  reliant: adj-pp(on)
  relieved: adjective adj-that adj-control agent
  reluctant: adjective adj-control adj-for agent
  remarkable: adjective adj-it-that adj-it-wh
  reminiscent: adj-pp(of)
  remote: short-adjective adjective adj-pp(from)
  renowned: adjective adj-pp(for)
  representative: adjective adj-pp(of)
  resentful: adjective adj-pp(of) agent
  resistant: adjective adj-pp(to)
  respectful: adjective adj-pp(of)
  responsible: adjective adj-pp(for)
  responsive: adjective adj-pp(to)
  rewarding: adjective tough
  rich: short-adjective adj-pp(in)
  rid: adj-pp(of)
  ridiculous: adjective adj-it-that adj-it-infinitive
  right: adjective adj-control adj-it-that adj-it-infinitive adj-pp(about)
  risky: short-adjective adjective tough
  rude: short-adjective adj-it-infinitive adj-pp(to)
  sad: short-adjective adj-that adj-control adj-it-that adj-it-infinitive adj-pp(about)
  safe: short-adjective tough adj-pp(from)
  satisfied: adjective adj-that adj-pp(with) agent
  satisfying: adjective tough
  scandalous: adjective adj-it-that
  scared: adjective adj-that adj-control adj-pp(of) agent
  scary: short-adjective tough
  sceptical: adjective adj-pp(of) agent
  selfish: adjective adj-it-infinitive
  sensible: adjective adj-it-infinitive
  sensitive: adjective adj-pp(to)
  separate: adjective adj-pp(from)
  serious: adjective adj-pp(about)
  shameful: adjective adj-it-that adj-it-infinitive
  shocked: adjective adj-that adj-control adj-pp(at) agent
  shocking: adjective adj-it-that adj-it-infinitive
  short: short-adjective adj-pp(of)
  sick: short-adjective adj-pp(of)
  significant: adjective adj-it-that
  silly: short-adjective adj-control adj-it-infinitive
  similar: adjective adj-pp(to)
  simple: short-adjective adjective tough
  skeptical: adjective adj-pp(of|about) agent
  skilled: adjective adj-pp(at)
  slow: short-adjective adj-control
  smart: short-adjective adj-control adj-it-infinitive
  sorry: short-adjective adjective adj-that adj-control adj-pp(about|for) agent
  straightforward: adjective tough
  strange: short-adjective adj-it-that adj-it-infinitive
  stressful: adjective tough
  strict: short-adjective adjective adj-pp(with)
  striking: adjective adj-it-that
  stupid: short-adjective adjective adj-control adj-it-infinitive
  subject: adj-pp(to)
  successful: adjective adj-pp(in)
  sufficient: adjective adj-it-infinitive adj-pp(for)
  suitable: adjective adj-pp(for)
  suited: adj-pp(to)
  superior: adjective adj-pp(to)
  supportive: adjective adj-pp(of)
  sure: short-adjective adjective adj-that adj-wh adj-raising adj-pp(of|about)
  surprised: adjective adj-that adj-wh adj-control adj-pp(at) agent
  surprising: adjective adj-it-that adj-it-infinitive adj-it-wh
  susceptible: adjective adj-pp(to)
  suspicious: adjective adj-pp(of)
  sympathetic: adjective adj-pp(to)
  tedious: adjective tough
  tempting: adjective adj-it-infinitive
  terrible: adjective tough adj-it-that adj-pp(at)
  terrified: adjective adj-that adj-control adj-pp(of) agent
  thankful: adjective adj-that adj-control adj-pp(to|for) agent
  thoughtful: adjective adj-it-infinitive
  thrilled: adjective adj-that adj-control adj-pp(with) agent
  thrilling: adjective tough
  tired: adjective adj-pp(of) agent
  tiresome: adjective tough
  tiring: adjective tough
  tolerant: adjective adj-pp(of)
  tough: short-adjective tough
  tragic: adjective adj-it-that
  tricky: short-adjective tough
  troubling: adjective adj-it-that
  "true": short-adjective adjective adj-it-that adj-pp(of|to)
  typical: adjective adj-it-infinitive adj-pp(of)
  unable: predicative adj-control
  unacceptable: adjective adj-it-that adj-it-infinitive adj-pp(to)
  unaware: predicative adj-that adj-wh adj-pp(of) agent
  unbelievable: adjective adj-it-that
  uncertain: adjective adj-wh adj-it-wh adj-pp(of|about)
  unclear: adjective adj-wh adj-it-wh
  uncomfortable: adjective tough
  uncommon: adjective adj-it-infinitive
  unconvinced: adjective adj-that
  undeniable: adjective adj-it-that
  understandable: adjective adj-it-that
  uneasy: adjective adj-pp(about)
  unethical: adjective adj-it-infinitive
  unfair: adjective adj-it-that adj-it-infinitive adj-pp(to)
  unfaithful: adjective adj-pp(to)
  unfamiliar: adjective adj-pp(to|with)
  unfit: adjective adj-pp(for)
  unfortunate: adjective adj-it-that
  unhappy: short-adjective adjective adj-that adj-control adj-pp(with|about)
  unhealthy: adjective adj-it-infinitive
  unimportant: adjective adj-it-wh
  unique: adjective adj-pp(to)
  unkind: adjective adj-it-infinitive adj-pp(to)
  unknown: adjective adj-it-wh adj-pp(to)
  unlawful: adjective adj-it-infinitive
  unlikely: adjective adj-raising adj-it-that
  unlucky: short-adjective adjective adj-control
  unnatural: adjective adj-it-infinitive
  unnecessary: adjective adj-it-infinitive
  unpleasant: adjective tough
  unprepared: adjective adj-control
  unrealistic: adjective adj-it-infinitive
  unreasonable: adjective adj-it-infinitive
  unsafe: adjective tough
  unsuitable: adjective adj-pp(for)
  unsure: predicative adj-wh adj-pp(of|about)
  unsurprising: adjective adj-it-that
  unthinkable: adjective adj-it-that
  untrue: adjective adj-it-that
  unusual: adjective adj-it-that adj-it-infinitive
  unwilling: adjective adj-control adj-for agent
  unwise: adjective adj-control adj-it-infinitive
  upset: adjective adj-that adj-control adj-pp(with|about) agent
  upsetting: adjective adj-it-that
  urgent: adjective adj-it-infinitive adj-subjunctive
  used: adjective adj-pp(to)
  useful: adjective tough adj-pp(to|for)
  useless: adjective adj-it-infinitive
  usual: adjective adj-it-infinitive
  valuable: adjective adj-pp(to)
  visible: adjective adj-pp(to)
  vital: adjective adj-it-that adj-it-infinitive adj-subjunctive adj-pp(to)
  vulnerable: adjective adj-pp(to)
  wary: adjective adj-pp(of)
  weary: short-adjective adjective adj-pp(of)
  weird: short-adjective adj-it-that adj-it-infinitive
  welcome: adjective adj-control
  well-known: adjective adj-it-that adj-it-wh
  willing: adjective adj-control adj-for agent
  wise: short-adjective adj-control adj-it-infinitive
  wonderful: adjective tough adj-it-that
  worried: adjective adj-that adj-pp(about) agent
  worrying: adjective adj-it-that
  worthwhile: adjective adj-it-infinitive
  worthy: short-adjective adjective adj-pp(of)
  wrong: adjective adj-control adj-it-that adj-it-infinitive adj-pp(with|about)
