# Count nouns for things, places, events and ideas, A to B. Classes are model-labelled.
version: 1
words:
  abbey: count-noun
  abbreviation: count-noun
  abstract: count-noun
  accent: count-noun
  accident: count-noun
  accomplishment: count-noun
  accord: count-noun act-noun
  account: count-noun event-noun
  accusation: count-noun noun-that
  ache: count-noun
  acorn: count-noun
  acquittal: count-noun
  act: count-noun label-noun
  ad: count-noun event-noun text-noun
  address: count-noun event-noun
  adjective: count-noun
  adjunct: count-noun
  advance: count-noun act-noun
  adverb: count-noun
  advertisement: count-noun event-noun text-noun
  affair: count-noun
  affix: count-noun
  agenda: count-noun
  ailment: count-noun
  aircraft: {class: count-noun, plural: aircraft}
  airplane: count-noun
  airport: count-noun
  airship: count-noun
  aisle: count-noun
  alarm: count-noun event-noun
  album: count-noun
  algorithm: count-noun
  alibi: count-noun
  allegation: count-noun noun-that
  allergy: count-noun
  alley: count-noun
  allowance: count-noun
  allusion: count-noun noun-goal
  almond: count-noun
  alphabet: count-noun
  altar: count-noun
  altercation: count-noun
  alternative: count-noun noun-goal
  ambulance: count-noun
  ambush: count-noun
  amendment: count-noun noun-goal
  amount: count-noun
  analgesic: count-noun
  analogy: count-noun
  anaphor: count-noun
  anchor: count-noun
  anecdote: count-noun
  angle: count-noun
  ankle: count-noun
  annex: count-noun
  anniversary: count-noun
  announcement: count-noun noun-that noun-goal
  answer: count-noun noun-goal noun-that event-noun act-noun
  antecedent: count-noun
  antenna: {class: count-noun, plural: [antennas, antennae]}
  anthem: count-noun
  anthill: count-noun
  antibody: count-noun
  antidote: count-noun noun-goal
  antique: count-noun
  apartment: count-noun label-noun
  apology: count-noun noun-goal event-noun
  app: count-noun
  apparatus: count-noun
  appendix: {class: count-noun, plural: [appendices, appendixes]}
  apple: count-noun
  appliance: count-noun
  appointment: count-noun
  approach: count-noun noun-goal act-noun
  apricot: count-noun
  apron: count-noun
  aquarium: count-noun
  aqueduct: count-noun
  arc: count-noun
  arch: count-noun
  archive: count-noun
  area: count-noun
  arena: count-noun
  aria: count-noun
  arm: count-noun
  armchair: count-noun
  armpit: count-noun
  arms race: count-noun
  arrangement: count-noun noun-infinitive
  array: count-noun
  arrow: count-noun
  art gallery: count-noun
  artery: count-noun
  article: count-noun text-noun
  artifact: count-noun
  ascent: count-noun noun-goal
  ashtray: count-noun
  aspect: count-noun
  aspiration: noun-infinitive count-noun
  ass: count-noun
  assertion: count-noun noun-that
  asset: count-noun noun-goal
  assignment: count-noun noun-goal event-noun
  assist: count-noun act-noun
  assumption: count-noun noun-that
  assurance: count-noun noun-that event-noun
  asteroid: count-noun
  atlas: count-noun
  atmosphere: count-noun
  atom: count-noun
  attempt: count-noun noun-infinitive noun-goal
  attic: count-noun
  attitude: count-noun noun-goal
  attraction: count-noun noun-goal
  attribute: count-noun act-noun
  audit: count-noun
  audition: count-noun
  auditorium: count-noun
  autobiography: count-noun
  autograph: count-noun
  automobile: count-noun
  auxiliary: count-noun
  avalanche: count-noun
  avenue: count-noun
  average: count-noun act-noun
  avocado: count-noun
  award: count-noun noun-goal event-noun
  ax: count-noun
  axe: count-noun
  axiom: count-noun
  axis: {class: count-noun, plural: axes}
  axle: count-noun
  back: count-noun
  background: count-noun
  backpack: count-noun
  backyard: count-noun
  bacterium: {class: count-noun, plural: bacteria}
  badge: count-noun
  bag: count-noun
  bagel: count-noun
  baguette: count-noun
  bakery: count-noun
  balcony: count-noun
  ball: count-noun
  ballad: count-noun
  balloon: count-noun
  ballot: count-noun
  ban: count-noun
  banana: count-noun
  band-aid: count-noun
  bandage: count-noun
  bang: count-noun
  banjo: count-noun
  banner: count-noun
  banquet: count-noun event-noun
  bar: count-noun
  barbecue: count-noun
  barbell: count-noun
  bargain: count-noun
  barge: count-noun
  barn: count-noun
  barrel: count-noun
  barricade: count-noun
  barrier: count-noun noun-goal
  base: count-noun
  basement: count-noun
  basin: count-noun
  basis: {class: count-noun, plural: bases}
  basket: count-noun
  batch: count-noun
  bath: count-noun
  bathing suit: count-noun
  bathrobe: count-noun
  bathroom: count-noun
  bathtub: count-noun
  battery: count-noun
  battlefield: count-noun
  bay: count-noun
  bayonet: count-noun
  beach: count-noun
  bead: count-noun
  beak: count-noun
  beaker: count-noun
  beam: count-noun
  bean: count-noun
  beard: count-noun
  beat: count-noun act-noun
  bedroom: count-noun
  bedspread: count-noun
  beehive: count-noun
  beep: count-noun
  beer can: count-noun
  beet: count-noun
  beginning: count-noun
  behalf: count-noun
  belch: count-noun
  bell: count-noun
  belly: count-noun
  bellybutton: count-noun
  belt: count-noun
  bench: count-noun
  bend: count-noun act-noun
  berry: count-noun
  bet: count-noun event-noun act-noun
  beverage: count-noun
  bias: count-noun noun-goal
  bib: count-noun
  bible: count-noun
  bibliography: count-noun
  bicycle: count-noun
  bid: count-noun noun-infinitive act-noun
  bike: count-noun
  bill: count-noun text-noun
  billboard: count-noun
  bin: count-noun
  binky: count-noun
  biography: count-noun
  birdhouse: count-noun
  birthday: count-noun
  biscuit: count-noun
  bit: count-noun uncompounded
  bite: count-noun act-noun
  blackberry: count-noun
  blackboard: count-noun
  blade: count-noun
  blank: count-noun
  blanket: count-noun
  blankie: count-noun
  blast: count-noun
  blaze: count-noun
  blend: count-noun
  blender: count-noun
  blessing: count-noun situation-noun event-noun
  blink: count-noun act-noun
  blister: count-noun
  blizzard: count-noun
  blockade: count-noun
  blog: count-noun
  blogpost: count-noun
  bloom: count-noun
  blossom: count-noun
  blot: count-noun
  blouse: count-noun
  blow: count-noun
  blueberry: count-noun
  blueprint: count-noun
  bluff: count-noun
  blunder: count-noun
  blur: count-noun
  blush: count-noun act-noun
  BMW: count-noun
  boast: count-noun noun-that act-noun
  boat: count-noun
  body: count-noun
  boiler: count-noun
  bolt: count-noun
  bomb: count-noun
  bombing: count-noun
  bond: count-noun noun-goal
  bonfire: count-noun
  bonnet: count-noun
  bonus: count-noun
  boo-boo: count-noun
  book: count-noun
  bookcase: count-noun
  booklet: count-noun
  bookmark: count-noun
  bookshelf: {class: count-noun, plural: bookshelves}
  bookshop: count-noun
  bookstore: count-noun
  boom: count-noun
  boombox: count-noun
  boost: count-noun
  boot: count-noun
  booth: count-noun
  bootie: count-noun
  border: count-noun
  bosom: count-noun
  bottle: count-noun
  bottom: count-noun
  bough: count-noun
  boulder: count-noun
  boulevard: count-noun
  bounce: count-noun act-noun
  boundary: count-noun
  bouquet: count-noun
  bout: count-noun
  bow: count-noun act-noun
  bowl: count-noun
  box: count-noun
  bracelet: count-noun
  bracket: count-noun
  braid: count-noun
  brain: count-noun agency-noun
  brake: count-noun
  branch: count-noun agency-noun
  brand: count-noun agency-noun
  brawl: count-noun
  breach: count-noun
  break: count-noun act-noun
  breakdown: count-noun
  breakthrough: count-noun
  breast: count-noun
  breed: count-noun
  breeze: count-noun situation-noun
  brewery: count-noun
  bribe: count-noun
  bridge: count-noun noun-goal
  bridle: count-noun
  briefcase: count-noun
  brim: count-noun
  bristle: count-noun
  broadcast: count-noun
  brochure: count-noun
  brook: count-noun
  broom: count-noun
  broomstick: count-noun
  brow: count-noun
  brownie: count-noun
  bruise: count-noun
  brush: count-noun act-noun
  bubble: count-noun
  bucket: count-noun
  buckle: count-noun
  bud: count-noun
  budget: count-noun
  buffer: count-noun
  buffet: count-noun
  Buick: count-noun
  building: count-noun
  bulb: count-noun
  bulge: count-noun
  bulldozer: count-noun
  bullet: count-noun
  bulletin: count-noun
  bummer: situation-noun count-noun
  bump: count-noun
  bumper: count-noun
  bun: count-noun
  bunch: count-noun
  bundle: count-noun
  bungalow: count-noun
  bunk: count-noun
  burden: count-noun situation-noun
  burger: count-noun
  burial: count-noun
  burn: count-noun act-noun
  burp: count-noun
  burrito: count-noun
  burrow: count-noun
  burst: count-noun act-noun
  bus: count-noun noun-goal
  bush: count-noun
  butt: count-noun
  buttercup: count-noun
  button: count-noun
  buzz: count-noun
  bypass: count-noun
