# Adjectives that take a phrase or a clause, I to R. Classes are model-labelled.
version: 1
words:
  ideal: adjective adj-it-that adj-it-infinitive adj-pp(for)
  identical: adjective adj-pp(to|with)
  ignorant: adjective adj-pp(of|about)
  ill: adjective adj-pp(with)
  ill-advised: adj-control adjective
  illegal: adjective adj-it-infinitive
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
