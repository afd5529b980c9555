# English verbs, a to b, with their frames and irregular forms; classes are model-labelled.
version: 1
words:
  abandon: transitive agent
  abate: unaccusative
  abbreviate: transitive
  abdicate: unergative
  abduct: transitive agent
  abet: {class: transitive, past: abetted, participle: abetted, ing: abetting}
  abhor: {class: transitive gerund agent, past: abhorred, participle: abhorred, ing: abhorring}
  abide: pp(by)
  abolish: transitive agent inanimate-object
  abort: transitive
  abound: unaccusative pp(with|in)
  abridge: transitive agent inanimate-object
  absolve: transitive np-pp(of)
  absorb: transitive
  abstain: unergative pp(from) agent
  abuse: transitive agent
  accelerate: unaccusative transitive
  accentuate: transitive
  accept: unergative transitive np-pp(from) that-clause np-as
  access: transitive
  accommodate: transitive
  accompany: transitive np-path
  accomplish: transitive inanimate-object
  accord: dative double-object
  account: pp(for)
  accredit: transitive
  accumulate: unaccusative transitive
  accuse: transitive np-pp(of) agent
  accustom: np-pp(to)
  ache: unaccusative
  achieve: transitive inanimate-object
  acknowledge: transitive that-clause pp-that(to) ecm np-as agent
  acquaint: np-pp(with)
  acquiesce: unergative agent
  acquire: transitive np-pp(from) agent
  acquit: {class: transitive np-pp(of) agent animate-object, past: acquitted, participle: acquitted, ing: acquitting}
  act: unergative pp(on|upon|like|as) particle(out) intransitive-particle(up) linking
  activate: transitive
  adapt: unergative transitive pp(to) np-pp(to)
  add: transitive np-pp(to) particle(up) intransitive-particle(up) particle-pp(up+to) that-only quote
  address: transitive dative np-as
  adhere: pp(to)
  adjudge: transitive agent animate-object
  adjust: unergative unaccusative transitive pp(to) np-pp(to)
  administer: transitive dative
  admire: transitive np-pp(for) agent
  admit: {class: transitive dative pp(to) np-path that-clause wh-clause pp-that(to) pp-wh(to) gerund quote agent, past: admitted, participle: admitted, ing: admitting}
  admonish: transitive agent animate-object
  adopt: transitive agent
  adore: transitive gerund agent
  adorn: transitive np-pp(with)
  advance: unaccusative transitive dative double-object path
  advertise: unergative transitive
  advise: transitive np-pp(of|on|about) that-only subjunctive np-that np-wh object-control gerund animate-object
  advocate: transitive gerund agent
  affect: transitive
  affirm: transitive that-only
  affix: transitive np-pp(to)
  afford: transitive double-object control agent
  affront: transitive animate-object
  age: {class: unaccusative transitive, ing: [aging, ageing]}
  aggravate: transitive animate-object
  agitate: transitive animate-object
  agonize: pp(over)
  agree: unergative pp(about|to|on|upon|with) pp-pp(with) that-clause control agent
  aid: transitive
  aim: transitive pp(at|for) np-pp(at) control
  air: transitive
  alarm: transitive psych animate-object
  alert: transitive np-pp(to) animate-object
  alienate: transitive animate-object
  allege: transitive that-clause ecm-passive agent
  alleviate: transitive
  allocate: transitive dative double-object
  allot: {class: dative double-object, past: allotted, participle: allotted, ing: allotting}
  allow: transitive double-object pp(for) np-path object-control ecm
  allude: pp(to)
  alter: transitive
  alternate: unaccusative transitive pp(with|between)
  amass: transitive agent
  amaze: transitive psych animate-object
  amble: unergative path agent
  ambush: transitive agent
  amend: transitive
  amount: unaccusative pp(to)
  amplify: transitive
  amuse: transitive psych animate-object
  analyse: transitive
  analyze: transitive
  anchor: transitive
  anger: transitive psych animate-object
  anneal: transitive agent
  annex: transitive agent inanimate-object
  annihilate: transitive
  annotate: transitive agent inanimate-object
  announce: transitive dative that-clause wh-clause pp-that(to) pp-wh(to) quote agent
  annoy: transitive psych animate-object
  annul: {class: transitive, past: annulled, participle: annulled, ing: annulling}
  anoint: transitive np-noun
  answer: unergative transitive pp(for) that-only quote
  antagonize: transitive animate-object
  anticipate: transitive that-clause ecm gerund agent
  apologise: unergative pp(for) pp-pp(to) agent
  apologize: unergative pp(to|for) pp-pp(to) agent
  appall: transitive psych animate-object
  appeal: pp(to) pp-pp(to) pp-control(to)
  appear: presentational place raising linking it-that
  appease: transitive animate-object
  append: transitive np-pp(to)
  applaud: unergative transitive agent
  apply: unergative transitive pp(to|for) np-pp(to) pp-pp(to)
  appoint: transitive np-pp(to) object-control np-noun np-as agent animate-object
  appraise: transitive agent
  appreciate: transitive that-only gerund np-gerund agent
  apprehend: transitive agent
  approach: unergative transitive
  appropriate: transitive agent
  approve: unergative transitive pp(of) agent
  argue: unergative transitive pp(about|for|with|over|against) pp-pp(with) that-clause quote agent inanimate-object
  arise: {class: presentational pp(from), past: arose, participle: arisen}
  arm: transitive np-pp(with)
  arouse: transitive
  arrange: transitive pp(for) for-clause control pp-control(with) agent
  arrest: transitive np-pp(for) agent animate-object
  arrive: presentational pp(at) place
  articulate: transitive inanimate-object
  ascend: unergative transitive path inanimate-object
  ascertain: transitive that-only wh-clause ecm agent
  ascribe: dative
  ask: unergative transitive double-object pp(about|for|after) np-pp(of|for|about) particle(out) subjunctive wh-clause np-wh for-clause control object-control quote agent
  aspire: pp(to) control agent
  assail: transitive agent
  assassinate: transitive agent
  assault: transitive agent
  assemble: unaccusative transitive agent inanimate-object
  assert: transitive that-clause quote agent inanimate-object
  assess: transitive wh-clause agent
  assign: transitive dative double-object object-control agent
  assist: unergative transitive
  associate: pp(with) np-pp(with)
  assume: transitive that-clause ecm agent
  assure: transitive np-pp(of) np-that animate-object
  astonish: transitive psych animate-object
  astound: transitive psych animate-object
  atone: pp(for)
  atrophy: unaccusative
  attach: transitive dative pp(to) np-pp(to)
  attack: unergative transitive
  attain: transitive inanimate-object
  attempt: transitive control agent inanimate-object
  attend: unergative transitive pp(to) agent
  attest: pp(to) that-only agent
  attract: transitive np-pp(to)
  attribute: dative
  auction: transitive agent inanimate-object
  audit: transitive agent
  audition: unergative pp(for) agent
  augment: transitive
  author: transitive agent inanimate-object
  authorize: transitive object-control agent
  avenge: transitive agent
  average: transitive-only
  avert: transitive
  avoid: transitive gerund
  await: transitive
  awake: {class: unaccusative transitive, past: awoke, participle: awoken}
  awaken: unaccusative transitive
  award: transitive dative double-object agent
  babysit: {class: unergative transitive agent animate-object, past: babysat, participle: babysat, ing: babysitting}
  back: transitive particle(up) intransitive-particle(up|down|out|off|away) particle-pp(out+of)
  backfire: unaccusative
  backpack: unergative agent
  badger: transitive np-pp(into) object-control agent animate-object
  baffle: transitive psych animate-object
  bag: transitive
  bail: particle(out)
  bake: unergative unaccusative transitive double-object inanimate-object
  balance: unaccusative transitive
  balk: unergative pp(at)
  balloon: unaccusative
  ban: transitive np-pp(from)
  bandage: transitive agent
  bang: transitive pp(on|against) np-pp(against) np-place
  banish: transitive np-pp(from) np-path agent
  bank: pp(on)
  bankrupt: transitive
  banter: unergative pp(with) agent
  baptize: transitive np-noun agent
  bar: transitive np-pp(from)
  barbecue: transitive agent inanimate-object
  bare: transitive
  bargain: unergative pp(for|with) pp-pp(with) agent
  barge: path
  bark: unergative pp(at) agent
  barricade: transitive
  barter: unergative agent
  base: np-pp(on)
  bash: transitive
  baste: transitive agent inanimate-object
  bat: transitive np-path
  bathe: unergative transitive agent
  batter: transitive
  battle: unergative pp(with)
  beam: unergative pp(at)
  bear: {class: transitive, past: bore, participle: [borne, born]}
  beat: {class: transitive np-pp(into) particle(up) resultative, past: beat, participle: beaten}
  beckon: unergative pp(to)
  become: {class: transitive-only linking linking-noun, past: became, participle: become}
  beep: unaccusative transitive
  befall: {class: transitive-only, past: befell, participle: befallen}
  befit: {class: transitive, past: befitted, participle: befitted, ing: befitting}
  befriend: transitive agent animate-object
  beg: unergative transitive pp(for) np-pp(for) subjunctive control object-control quote agent animate-object
  beget: {class: transitive, past: begot, participle: begotten, ing: begetting}
  begin: {class: unergative unaccusative transitive pp(with) raising raising-gerund, past: began, participle: begun, ing: beginning}
  beguile: transitive animate-object
  behave: unergative pp(like) agent
  behead: transitive agent
  behold: {class: transitive agent, past: beheld, participle: beheld}
  belch: unergative agent
  believe: transitive pp(in) that-clause ecm np-adjective quote agent
  belittle: transitive agent
  bellow: unergative transitive quote agent inanimate-object
  belong: pp(to) place
  bend: {class: unaccusative transitive np-pp(into) intransitive-particle(down|over), past: bent, participle: bent}
  benefit: unaccusative transitive pp(from) psych
  bequeath: transitive dative double-object agent
  berate: transitive agent animate-object
  beseech: {class: transitive object-control agent animate-object, past: [beseeched, besought], participle: [beseeched, besought]}
  beset: {class: transitive, past: beset, participle: beset, ing: besetting}
  bespeak: {class: transitive, past: bespoke, participle: bespoken}
  bestow: np-pp(on)
  bestride: {class: transitive, past: bestrode, participle: bestridden}
  bet: {class: unergative transitive double-object pp(on) np-pp(on) that-clause np-that agent, past: bet, participle: bet}
  betray: transitive agent
  beware: pp(of)
  bewilder: transitive psych animate-object
  bewitch: transitive animate-object
  bicker: unergative pp(about|with|over) pp-pp(with) agent
  bid: {class: unergative transitive double-object pp(for) bare-infinitive agent, past: [bid, bade], participle: [bid, bidden]}
  bike: unergative path agent
  bilk: transitive np-pp(of)
  bill: transitive double-object
  billow: unaccusative
  bind: {class: transitive np-pp(to), past: bound, participle: bound}
  bite: {class: unergative transitive pp(at|into) particle(off), past: bit, participle: bitten}
  black: intransitive-particle(out)
  blacken: unaccusative transitive
  blackmail: transitive agent animate-object
  blame: transitive np-pp(for|on) agent
  blanket: transitive
  blast: transitive
  blaze: unaccusative
  bleach: unaccusative transitive resultative
  bleat: unergative agent
  bleed: {class: unaccusative transitive, past: bled, participle: bled}
  blend: unaccusative transitive pp(with) np-pp(with|into)
  bless: transitive agent
  blink: unergative unaccusative transitive pp(at) inanimate-object
  blister: unaccusative
  block: transitive particle(up)
  blockade: transitive
  bloom: unaccusative
  blossom: unaccusative
  blow: {class: unergative unaccusative transitive path np-path particle(up|down|out|off|away) intransitive-particle(up) resultative, past: blew, participle: blown}
  blueprint: transitive agent inanimate-object
  bluff: unergative transitive agent
  blur: unaccusative transitive
  blurt: particle(out)
  blush: unergative agent
  board: unergative transitive agent
  boast: unergative transitive-only pp(about|to|of) pp-pp(to) that-only pp-that(to) quote agent
  boil: unaccusative transitive double-object particle(up|down) intransitive-particle(over) resultative
  bolster: transitive
  bolt: unergative transitive np-pp(to) path
  bomb: transitive
  bombard: transitive np-pp(with)
  bone: transitive agent
  boo: unergative transitive agent
  book: transitive double-object
  boom: unaccusative
  boost: transitive
  border: transitive pp(on)
  bore: transitive psych animate-object
  borrow: transitive pp(from) np-pp(from) agent inanimate-object
  boss: particle(around)
  bother: transitive pp(with) control psych animate-object
  bottle: transitive
  bounce: unaccusative transitive dative double-object path np-path intransitive-particle(back)
  bound: path
  bow: unergative pp(to) agent
  box: unergative transitive agent
  boycott: transitive agent
  brag: unergative pp(about|to) pp-pp(to) that-only pp-that(to) agent
  braid: transitive agent inanimate-object
  brainstorm: unergative transitive agent
  brand: transitive np-noun np-as agent
  brawl: unergative agent
  break: {class: unaccusative transitive pp(into|through) np-pp(into) particle(up|down|off|in|apart) intransitive-particle(up|down|out|in|off|away|apart) particle-pp(up+with) resultative, past: broke, participle: broken}
  breakfast: unergative agent
  breastfeed: unergative transitive agent
  breathe: unergative transitive particle(in) intransitive-particle(in) agent inanimate-object
  breed: {class: unergative transitive, past: bred, participle: bred}
  brew: unaccusative transitive double-object inanimate-object
  bribe: transitive object-control agent animate-object
  brief: transitive np-pp(on) agent animate-object
  brighten: unaccusative transitive
  bring: {class: transitive dative double-object np-path particle(up|down|out|on|in|back|over), past: brought, participle: brought}
  broach: transitive
  broadcast: {class: transitive dative agent inanimate-object, past: broadcast, participle: broadcast}
  broaden: unaccusative transitive
  brood: unergative pp(over)
  brown: unaccusative transitive
  browse: unergative transitive pp(through) agent
  bruise: unaccusative transitive
  brush: transitive pp(against) np-path particle(off) resultative
  bubble: unaccusative
  buckle: unaccusative transitive
  budge: unergative transitive
  budget: transitive agent inanimate-object
  bug: transitive psych animate-object
  build: {class: transitive double-object np-pp(from) particle(up) intransitive-particle(up) agent inanimate-object, past: built, participle: built}
  bulge: unaccusative
  bully: transitive np-pp(into) agent animate-object
  bump: transitive pp(into)
  bundle: transitive particle(up)
  burden: transitive np-pp(with)
  burn: {class: unaccusative transitive particle(up|down) intransitive-particle(up|down|out) resultative, past: [burned, burnt], participle: [burned, burnt]}
  burp: unergative agent
  burst: {class: unaccusative transitive path, past: burst, participle: burst}
  bury: transitive np-place
  butcher: transitive agent
  butt: intransitive-particle(in)
  butter: transitive agent inanimate-object
  button: transitive particle(up)
  buy: {class: unergative transitive double-object np-pp(from) particle(up|back) agent, past: bought, participle: bought}
  buzz: unaccusative transitive
  bypass: transitive
