# English verbs, a to b, with their frames and irregular forms; classes are model-labelled.
version: 1
words:
  abandon: transitive
  abate: inchoative
  abbreviate: transitive
  abdicate: object-drop
  abduct: transitive agent
  abet: {class: transitive, past: abetted, participle: abetted, ing: abetting}
  abhor: {class: transitive gerund agent attitude stative, past: abhorred, participle: abhorred, ing: abhorring}
  abide: pp(by) modal-transitive
  abolish: transitive agent inanimate-object
  abort: transitive
  abound: unaccusative pp-only(with|in)
  abridge: transitive agent inanimate-object
  absolve: transitive np-pp(of)
  absorb: transitive np-pp(into)
  abstain: unergative pp(from) agent
  abuse: transitive agent
  accelerate: unaccusative transitive
  accentuate: transitive
  accept: object-drop transitive np-pp(from) that-clause np-as attitude it-clause shifted-as expletive-as
  access: transitive
  acclaim: transitive
  accommodate: transitive
  accompany: transitive np-path
  accomplish: transitive thing-object
  accord: dative double-object
  accost: transitive
  account: pp(for)
  accredit: transitive
  accumulate: inchoative transitive
  accuse: transitive np-pp(of) agent
  accustom: np-pp(to)
  ache: unaccusative
  achieve: transitive thing-object
  acknowledge: transitive that-clause pp-that(to) ecm np-as gerund attitude factive-wh
  acquaint: np-pp(with)
  acquiesce: unergative agent
  acquire: transitive np-pp(from)
  acquit: {class: transitive np-pp(of) agent animate-object, past: acquitted, participle: acquitted, ing: acquitting}
  act: unergative pp(on|upon|like|as) particle(out|up) intransitive-particle(up) linking
  activate: transitive
  adapt: unergative transitive pp(to) np-pp(to)
  add: transitive np-pp(to) particle(up|on|together) intransitive-particle(up) particle-pp(up+to) that-only quote attitude pp(to)
  address: transitive dative np-as
  adhere: pp(to)
  adjoin: transitive
  adjourn: object-drop transitive inchoative
  adjudge: transitive agent animate-object
  adjust: unergative unaccusative transitive pp(to) np-pp(to) middle
  administer: transitive-thing dative
  admire: transitive np-pp(for) agent
  admit: {class: transitive dative pp(to) np-path that-clause factive-wh pp-that(to) pp-wh(to) gerund quote np-pp(to) attitude it-clause wager-class agent, past: admitted, participle: admitted, ing: admitting}
  admonish: transitive agent animate-object
  adopt: transitive np-pp(from) agent
  adore: transitive gerund agent attitude
  adorn: transitive np-pp(with)
  advance: unaccusative transitive dative path double-object
  advertise: object-drop transitive that-only attitude
  advise: np-pp(of|on|about) that-only subjunctive np-that np-wh object-control gerund transitive animate-object attitude pp(against)
  advocate: transitive gerund agent attitude subjunctive
  affect: transitive clause-subject
  affirm: transitive that-only attitude wager-class
  affix: transitive np-pp(to)
  afford: transitive double-object control agent attitude
  affront: transitive animate-object
  age: {class: unaccusative transitive past-participle, ing: [aging, ageing]}
  aggravate: transitive psych
  agitate: transitive psych
  agonize: pp(over)
  agree: unergative pp(with|to|about) control for-clause passive-control attitude pp-subject-control(with)
  aid: transitive
  aim: transitive pp(at|for) np-pp(at) control attitude np-path object-drop
  air: transitive inchoative
  alarm: transitive psych animate-object
  alert: transitive np-pp(to) np-that attitude
  alienate: transitive animate-object
  align: transitive np-pp(with)
  allege: transitive that-clause wager-class attitude pp-that(to)
  alleviate: transitive
  allocate: transitive-thing dative double-object
  allot: {class: dative double-object, past: allotted, participle: allotted, ing: allotting}
  allow: transitive double-object pp(for) np-path ecm gerund clause-subject attitude object-control particle(in) that-only
  allude: pp(to)
  ally: reflexive-pp(with) pp(with) agent
  alter: transitive inchoative
  alternate: unaccusative transitive pp(with|between) np-pp(with)
  amass: transitive agent
  amaze: transitive psych animate-object
  amble: unergative path agent
  ambush: transitive agent
  amend: transitive
  amount: pp-only(to) stative
  amplify: transitive
  amputate: transitive
  amuse: transitive psych animate-object middle
  analyse: transitive
  analyze: transitive wh-clause np-pp(into)
  anchor: transitive np-pp(to)
  anger: transitive psych animate-object middle
  anneal: transitive agent
  annex: transitive agent inanimate-object
  annihilate: transitive
  annotate: transitive agent inanimate-object
  announce: transitive wh-clause wager-class
  annoy: transitive psych animate-object
  annul: {class: transitive, past: annulled, participle: annulled, ing: annulling}
  anoint: transitive np-unmoved-noun
  answer: object-drop transitive pp(for|to) that-only quote intransitive-particle(back) attitude utterance
  antagonize: transitive animate-object
  anticipate: transitive that-clause ecm gerund wh-clause attitude
  apologise: unergative pp(for|to) pp-pp(to) agent
  apologize: unergative pp(to|for) pp-pp(to) agent
  appall: transitive psych animate-object
  appeal: pp(to) pp-pp(to) pp-control(to) transitive-thing attitude
  appear: presentational place raising linking it-that linking-goal like-clause attitude volitional
  appease: transitive animate-object
  append: transitive np-pp(to)
  applaud: unergative transitive agent
  apply: unergative transitive pp(to|for) np-pp(to) pp-pp(to)
  appoint: transitive np-pp(to) object-control np-unmoved-noun np-as agent attitude
  apportion: transitive np-pp(to)
  appraise: transitive agent
  appreciate: transitive that-only gerund np-gerund factive-wh agent attitude it-clause
  apprehend: transitive agent
  apprise: transitive np-pp(of) animate-object
  approach: unergative transitive np-pp(about)
  appropriate: transitive
  approve: unergative transitive pp(of) agent
  approximate: transitive
  arch: transitive path
  argue: unergative transitive pp(about|for|with|over|against) pp-pp(with) that-clause quote thing-object agent attitude np-pp(into) for-clause pp-that(to)
  arise: {class: presentational pp-only(from), past: arose, participle: arisen}
  arm: transitive np-pp(with)
  arouse: transitive
  arrange: transitive pp(for) for-clause control pp-control(with) agent attitude it-clause subjunctive passive-control
  arrest: transitive np-pp(for) agent
  arrive: presentational pp(at) place past-participle purpose volitional result(safe)
  articulate: transitive thing-object
  ascend: unergative path
  ascertain: transitive that-only wh-clause ecm agent attitude
  ascribe: dative
  ask: unergative transitive double-object pp(about|for|after) np-pp(of|for|about) particle(out|over|in) subjunctive wh-clause np-wh for-clause control object-control quote agent attitude np-subjunctive pp-subjunctive(of) intransitive-particle(around) np-subject-wh np-path
  aspire: pp(to) control agent attitude
  assail: transitive agent
  assassinate: transitive agent
  assault: transitive agent
  assemble: reciprocal transitive middle agent inchoative np-pp(into)
  assent: unergative pp(to) agent
  assert: transitive that-clause quote inanimate-object attitude wager-class pp-that(to)
  assess: transitive wh-clause agent
  assign: transitive dative double-object object-control attitude
  assist: object-drop transitive
  associate: pp(with) np-pp(with)
  assume: transitive that-clause ecm attitude agent
  assure: transitive np-pp(of) np-that animate-object attitude
  astonish: transitive psych animate-object
  astound: transitive psych animate-object
  atone: pp(for)
  atrophy: unaccusative
  attach: transitive dative pp(to) np-pp(to) negative-middle
  attack: unergative transitive agent
  attain: transitive thing-object
  attempt: transitive control agent inanimate-object attitude
  attend: unergative transitive pp(to) agent bare-object(school|college|class|church|court)
  attest: pp(to) that-only agent attitude transitive-thing clause-passive
  attract: transitive np-pp(to)
  attribute: dative
  auction: transitive agent inanimate-object
  audit: transitive agent
  audition: unergative pp(for) agent
  augment: transitive
  augur: manner
  author: transitive agent inanimate-object
  authorize: transitive object-control attitude
  avail: reflexive-pp(of) agent
  avenge: transitive agent
  aver: transitive that-only agent attitude
  average: transitive-only
  avert: transitive
  avoid: transitive negative-gerund attitude
  await: transitive gerund
  awake: {class: unaccusative transitive, past: awoke, participle: awoken}
  awaken: unaccusative transitive np-pp(to)
  award: transitive-thing dative double-object
  ax: transitive
  axe: transitive
  babble: unergative agent non-bridge quote pp(to) particle(out)
  babysit: {class: unergative transitive agent animate-object, past: babysat, participle: babysat, ing: babysitting}
  back: transitive particle(up|down) intransitive-particle(up|down|out|off|away) particle-pp(out+of) np-path
  backfire: unaccusative
  backpack: unergative agent
  badger: transitive np-pp(into) object-control agent animate-object attitude
  baffle: transitive psych animate-object
  bag: transitive
  bail: particle(out) intransitive-particle(out)
  bake: inchoative transitive benefactive object-drop np-pp(into) colouring
  balance: unaccusative transitive
  balk: unergative pp(at)
  balloon: unaccusative
  ban: transitive np-pp(from) gerund attitude
  bandage: transitive agent
  bang: transitive pp(on|against|at) np-pp(against) np-place intransitive-particle(together) result(open|shut|closed) np-result(open|shut|closed) path particle(out|up|together)
  banish: transitive np-pp(from) np-path agent
  bank: pp(on|upon)
  bankrupt: transitive
  banter: unergative pp(with) agent
  baptize: transitive np-unmoved-noun agent
  bar: transitive np-pp(from)
  barbecue: transitive agent inanimate-object
  bare: transitive
  bargain: unergative pp(for|with) pp-pp(with) agent
  barge: path intransitive-particle(in) particle-pp(in+on) pp(into)
  bark: unergative pp(at) thing-object transitive-event agent unselected-result np-pp(at) non-bridge quote attitude pp-control(at)
  barricade: transitive
  barter: unergative agent
  base: np-pp(on) np-place
  bash: transitive pp(at)
  bask: unergative place agent
  baste: transitive agent inanimate-object
  bat: transitive np-path np-pp(at)
  bathe: unergative transitive agent
  batter: transitive pp(at)
  battle: unergative pp(with) way transitive
  bawl: unergative agent pp(at) non-bridge quote attitude
  beam: unergative pp(at) reaction-object np-path cognate-object
  bear: {class: transitive gerund control attitude retroactive particle(out) intransitive-particle(down|up) particle-pp(down+on) np-gerund np-result(poor|rich|blind|deaf|free|dead|equal|lucky), past: bore, participle: [borne, born]}
  beat: {class: transitive np-pp(into|to) particle(up|down|together) resultative np-path pp(at|on|upon|against) inchoative colouring it-np-wh, past: beat, participle: beaten}
  beckon: unergative pp(to|at)
  become: {class: transitive-only linking linking-noun, past: became, participle: become}
  beep: unaccusative transitive
  befall: {class: transitive-only, past: befell, participle: befallen}
  befit: {class: transitive, past: befitted, participle: befitted, ing: befitting}
  befriend: transitive agent animate-object
  beg: unergative pp(for) np-pp(for) subjunctive control object-control quote for-clause transitive animate-object attitude np-subjunctive intransitive-particle(off) agent
  beget: {class: transitive, past: begot, participle: begotten, ing: begetting}
  begin: {class: unergative unaccusative transitive pp(with|as) raising raising-gerund attitude, past: began, participle: begun, ing: beginning}
  beguile: transitive animate-object
  behave: unergative pp-only(like)
  behead: transitive agent
  behold: {class: transitive agent, past: beheld, participle: beheld}
  behoove: psych
  belch: unergative agent way transitive-thing
  belie: transitive
  believe: transitive pp(in) that-clause ecm np-adjective quote agent attitude it-clause np-pp(about) np-epithet
  belittle: transitive agent
  bellow: unergative transitive-event quote thing-object agent pp(at) non-bridge
  belong: pp-only(to) place stative unergative
  bemoan: transitive gerund attitude
  bend: {class: inchoative transitive np-pp(into) intransitive-particle(down|over) path particle(down|over) purpose, past: bent, participle: bent}
  benefit: {class: unaccusative transitive pp-only(from) psych, past: [benefited, benefitted], participle: [benefited, benefitted], ing: [benefiting, benefitting]}
  bequeath: transitive-thing dative double-object agent
  berate: transitive agent animate-object
  beseech: {class: transitive object-control agent animate-object attitude, past: [beseeched, besought], participle: [beseeched, besought]}
  beset: {class: transitive, past: beset, participle: beset, ing: besetting}
  besiege: transitive
  bespeak: {class: transitive, past: bespoke, participle: bespoken}
  bestow: np-pp(on)
  bestride: {class: transitive, past: bestrode, participle: bestridden}
  bet: {class: unergative transitive double-object pp(on|upon) np-pp(on) that-clause np-that agent attitude object-drop np-np-that, past: bet, participle: bet}
  betray: transitive that-only attitude
  beware: pp(of)
  bewilder: transitive psych animate-object
  bewitch: transitive animate-object
  bicker: unergative pp(about|with|over) pp-pp(with) agent
  bid: {class: unergative transitive double-object pp(for) bare-infinitive agent attitude, past: [bid, bade], participle: [bid, bidden]}
  bike: unergative path pp(to) agent
  bilk: transitive np-pp(of)
  bill: transitive double-object
  billow: unaccusative path
  bind: {class: transitive np-pp(to) object-control pp(to), past: bound, participle: bound}
  bite: {class: object-drop transitive pp(at|into) particle(off), past: bit, participle: bitten}
  black: intransitive-particle(out) particle(out)
  blacken: inchoative transitive
  blackmail: transitive agent animate-object np-pp(into)
  blame: transitive np-pp(for|on) concrete-subject
  blanket: transitive
  blast: transitive np-path way particle(out|off) intransitive-particle(off)
  blaze: unaccusative inversion pp(with) intransitive-particle(away)
  bleach: inchoative transitive resultative colouring
  bleat: unergative agent pp(at) non-bridge quote attitude
  bleed: {class: unaccusative minor-transitive np-result(dry), past: bled, participle: bled}
  blend: inchoative transitive pp(with) np-pp(with|into) particle(together|in) middle intransitive-particle(in|together)
  bless: transitive np-pp(with) agent
  blink: unergative unaccusative body-part pp(at) thing-object particle(away)
  blister: unaccusative
  block: transitive particle(up|off|out)
  blockade: transitive
  blog: unergative transitive pp(about) agent
  bloom: unaccusative pp-only(into|with) inversion
  blossom: unaccusative pp-only(into|with) inversion intransitive-particle(out)
  blot: particle(out)
  blow: {class: unergative unaccusative transitive path np-path particle(up|down|out|off|away|apart) intransitive-particle(up|over) resultative result(open|shut|closed) np-result(dry) pp(on|upon) np-pp(at), past: blew, participle: blown}
  blueprint: transitive agent inanimate-object
  bluff: unergative transitive agent way
  blunder: unergative path
  blur: inchoative transitive
  blurt: particle(out)
  blush: unergative agent pp(at)
  bluster: unergative agent
  board: unergative transitive agent particle(up)
  boast: unergative transitive-only pp(about|to|of) pp-pp(to) non-bridge pp-that(to) quote agent inanimate-object attitude
  bob: unergative path
  bode: manner
  boil: inchoative transitive marginal-benefactive particle(up|down|over) intransitive-particle(over|down) resultative particle-pp(down+to) result(dry)
  bolster: transitive particle(up)
  bolt: unergative transitive np-pp(to) path np-result(shut|closed) particle(down|together)
  bomb: transitive particle(out)
  bombard: transitive np-pp(with)
  bond: unaccusative transitive pp(with)
  bone: transitive agent
  boo: unergative transitive agent unselected-result
  book: transitive marginal-benefactive
  boom: unaccusative non-bridge quote attitude
  boost: transitive particle(up)
  boot: transitive unaccusative intransitive-particle(up)
  border: transitive pp-only(on|upon)
  bore: transitive psych np-result(stiff|silly|senseless|sick) animate-object middle
  borrow: transitive pp(from) np-pp(from) agent inanimate-object
  boss: particle(around|about)
  bother: transitive pp(with|about) control psych np-pp(about) attitude gerund
  bottle: transitive particle(up)
  bounce: unaccusative transitive dative marginal-benefactive path np-path intransitive-particle(back) pp(off) unergative
  bound: path
  bow: unergative pp(to) intransitive-particle(down|out) agent body-part
  bowl: unergative transitive path agent particle(over)
  box: unergative transitive agent particle(up|in)
  boycott: transitive agent
  brag: unergative pp(about|to) pp-pp(to) non-bridge pp-that(to) agent attitude
  braid: transitive agent inanimate-object
  brainstorm: unergative transitive agent
  brake: unergative
  branch: intransitive-particle(out|off)
  brand: transitive np-unmoved-noun np-as np-adjective agent
  brandish: transitive
  brave: transitive agent
  brawl: unergative agent
  bray: unergative agent non-bridge quote attitude
  breach: transitive
  break: {class: inchoative transitive pp(into|through) np-pp(into|off|against) particle(up|down|off|in|apart) intransitive-particle(up|down|out|in|off|away|apart|through) particle-pp(up+with|off+of|out+of) resultative path result(open|loose|free) np-path, past: broke, participle: broken}
  breakfast: unergative agent
  breastfeed: unergative transitive agent
  breathe: unergative transitive particle(in|out) intransitive-particle(in) thing-object
  breed: {class: unergative transitive, past: bred, participle: bred}
  breeze: unergative path
  brew: inchoative transitive marginal-benefactive thing-object particle(up)
  bribe: transitive object-control agent animate-object attitude way middle np-pp(into)
  bridge: transitive
  brief: transitive np-pp(on|about) agent animate-object
  brighten: unaccusative transitive particle(up) intransitive-particle(up)
  bring: {class: transitive dative double-object np-path particle(up|down|out|on|in|back|over|together|about|along|forward) clause-subject np-pp(to), past: brought, participle: brought}
  bristle: unergative pp(with|at) intransitive-particle(up)
  broach: transitive
  broadcast: {class: transitive dative that-only agent inanimate-object attitude, past: broadcast, participle: broadcast}
  broaden: inchoative transitive
  broil: transitive inchoative
  brood: unergative pp(over|about)
  brown: inchoative transitive
  browse: unergative transitive pp(through) agent
  bruise: unaccusative transitive
  brush: transitive pp(against) np-path particle(off|away|up|aside) resultative np-pp(with) particle-pp(up+on) middle intransitive-particle(up)
  bubble: unaccusative path inversion intransitive-particle(up|over)
  buckle: inchoative transitive intransitive-particle(up|down)
  budge: unergative transitive negative-polarity
  budget: transitive agent inanimate-object pp(for)
  bug: transitive psych animate-object intransitive-particle(out)
  build: {class: transitive benefactive np-pp(from|into|on) particle(up|in) intransitive-particle(up) pp(on|upon), past: built, participle: built}
  bulge: unaccusative pp(with) intransitive-particle(out)
  bully: transitive np-pp(into) agent animate-object way
  bump: transitive pp(into|against) path np-path particle(up)
  bundle: transitive particle(up) intransitive-particle(up) np-path
  burble: unergative agent
  burden: transitive np-pp(with)
  burn: {class: unaccusative transitive particle(up|down|off) intransitive-particle(up|down|out) resultative np-pp(to|into) colouring, past: [burned, burnt], participle: [burned, burnt]}
  burp: unergative agent transitive
  burrow: path way
  burst: {class: inchoative transitive path pp(into|with) result(open) np-result(open) intransitive-particle(out) particle-gerund(out), past: burst, participle: burst}
  bury: transitive np-place
  bustle: unergative path
  busy: reflexive-pp(with) agent
  butcher: transitive agent
  butt: intransitive-particle(in) particle-pp(in+on) np-path transitive
  butter: transitive agent inanimate-object
  button: transitive particle(up) negative-middle
  buy: {class: transitive double-object np-pp(from) particle(up|back|out|off) agent way unergative np-result(cheap|new|used), past: bought, participle: bought}
  buzz: unaccusative transitive path intransitive-particle(off) inversion pp(with)
  bypass: transitive
