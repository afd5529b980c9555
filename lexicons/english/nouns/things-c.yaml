# Count nouns for things, places, events and ideas, C. Classes are model-labelled.
version: 1
words:
  cab: count-noun
  cabin: count-noun
  caboose: count-noun
  cactus: {class: count-noun, plural: [cacti, cactuses]}
  Cadillac: count-noun
  cafe: count-noun
  cafeteria: count-noun
  cage: count-noun
  calculator: count-noun
  calendar: count-noun
  call: count-noun noun-goal noun-infinitive event-noun act-noun
  camera: count-noun
  campaign: count-noun noun-infinitive agency-noun
  can: count-noun uncompounded
  can opener: count-noun
  canal: count-noun
  candle: count-noun
  cane: count-noun
  cannon: count-noun
  canoe: count-noun
  cantaloupe: count-noun
  canteen: count-noun
  canyon: count-noun
  cap: count-noun
  cape: count-noun
  capsule: count-noun
  caption: count-noun
  capture: count-noun act-noun
  car: count-noun
  caravan: count-noun
  card: count-noun
  career: count-noun
  caress: count-noun
  carnation: count-noun
  carnival: count-noun
  carol: count-noun
  carpet: count-noun
  carriage: count-noun
  carrot: count-noun
  cart: count-noun
  carton: count-noun
  cartoon: count-noun
  cartridge: count-noun
  case: count-noun
  casino: count-noun
  casserole: count-noun
  cassette: count-noun
  castle: count-noun
  catalog: count-noun
  catalogue: count-noun
  catastrophe: count-noun situation-noun
  catch: count-noun act-noun
  category: count-noun
  cathedral: count-noun
  cave: count-noun
  cavern: count-noun
  cavity: count-noun
  CD: count-noun
  ceiling: count-noun
  cell: count-noun
  cellar: count-noun
  cello: count-noun
  cellphone: count-noun
  cemetery: count-noun
  census: count-noun
  center: count-noun agency-noun
  centre: count-noun agency-noun
  certificate: count-noun
  chain: count-noun agency-noun
  chainsaw: count-noun
  chair: count-noun role-noun
  chalice: count-noun
  challenge: count-noun noun-goal situation-noun act-noun
  chamber: count-noun
  championship: count-noun
  chandelier: count-noun
  channel: count-noun label-noun agency-noun
  chant: count-noun
  chapel: count-noun
  chapter: count-noun label-noun text-noun
  characteristic: count-noun
  chariot: count-noun
  chart: count-noun
  charter: count-noun
  chase: count-noun
  chat: count-noun act-noun
  check: count-noun
  checkbook: count-noun
  checklist: count-noun
  cheek: count-noun
  cheer: count-noun act-noun
  cheerio: count-noun
  cheeseburger: count-noun
  cheque: count-noun
  cherry: count-noun
  chest: count-noun
  chestnut: count-noun
  Chevy: count-noun
  chickpea: count-noun
  chill: count-noun
  chime: count-noun
  chimney: count-noun
  chin: count-noun
  chip: count-noun
  chisel: count-noun
  choo-choo: count-noun
  chop: count-noun
  chopper: count-noun
  chord: count-noun
  chore: count-noun situation-noun
  chorus: count-noun agency-noun
  chuckle: count-noun act-noun
  chunk: count-noun
  churchyard: count-noun
  cigar: count-noun
  cigarette: count-noun
  cinema: count-noun
  circle: count-noun
  circuit: count-noun
  circumstance: count-noun
  circus: count-noun agency-noun
  citation: count-noun
  claim: count-noun noun-that noun-goal
  clamp: count-noun
  clang: count-noun
  clap: count-noun
  clash: count-noun
  clasp: count-noun
  classic: count-noun
  classroom: count-noun
  clatter: count-noun
  clause: count-noun
  claw: count-noun
  cleaver: count-noun
  cliche: count-noun
  click: count-noun
  cliff: count-noun
  climate: count-noun
  climax: count-noun
  climb: count-noun noun-goal act-noun
  clip: count-noun
  clitic: count-noun
  cloak: count-noun
  clock: count-noun
  closet: count-noun
  clot: count-noun
  clove: count-noun
  clue: count-noun noun-wh noun-goal event-noun
  clump: count-noun
  cluster: count-noun
  clutch: count-noun act-noun
  coast: count-noun
  coat: count-noun
  cobweb: count-noun
  cocktail: count-noun
  coffin: count-noun
  coil: count-noun
  coin: count-noun
  collage: count-noun
  collar: count-noun
  collection: count-noun
  collective: count-noun
  collision: count-noun
  colony: count-noun agency-noun
  coloring book: count-noun
  column: count-noun
  comb: count-noun
  comet: count-noun
  comic: count-noun
  comma: count-noun
  commentary: count-noun
  commercial: count-noun
  commodity: count-noun
  commotion: count-noun
  compartment: count-noun
  compass: count-noun
  complaint: count-noun noun-that event-noun noun-goal
  complement: count-noun
  complementizer: count-noun
  complex: count-noun
  complication: count-noun
  compliment: count-noun event-noun
  component: count-noun
  compound: count-noun
  compulsion: count-noun noun-infinitive
  computer: count-noun agency-noun
  concept: count-noun
  conception: count-noun
  concert: count-noun event-noun
  concession: count-noun
  conclusion: count-noun noun-that
  condition: count-noun noun-that
  cone: count-noun
  conference: count-noun agency-noun
  confession: count-noun noun-that event-noun noun-goal
  configuration: count-noun
  conjunction: count-noun
  consequence: count-noun noun-that
  consonant: count-noun
  constant: count-noun
  constellation: count-noun
  constituent: count-noun
  constitution: count-noun
  construct: count-noun act-noun
  container: count-noun
  contest: count-noun
  continent: count-noun
  continuum: {class: count-noun, plural: [continua, continuums]}
  contract: count-noun
  convention: count-noun agency-noun
  convertible: count-noun
  cookbook: count-noun
  cooker: count-noun
  cookie: count-noun
  cooperative: count-noun
  coordinate: count-noun act-noun
  copy: count-noun
  core: count-noun
  cork: count-noun
  corkscrew: count-noun
  corner: count-noun
  corpse: count-noun
  corpus: {class: count-noun, plural: corpora}
  corral: count-noun
  corridor: count-noun
  cost: count-noun noun-goal
  costume: count-noun
  cot: count-noun
  cottage: count-noun
  couch: count-noun
  cough: count-noun act-noun
  count: count-noun act-noun
  counter: count-noun
  counterattack: count-noun
  counterexample: count-noun
  counterpart: count-noun
  countryside: count-noun
  county: count-noun agency-noun
  coup: count-noun
  coupon: count-noun
  course: count-noun event-noun
  courtroom: count-noun
  courtyard: count-noun
  crack: count-noun act-noun
  cracker: count-noun
  cradle: count-noun
  craft: count-noun
  cranberry: count-noun
  crash: count-noun
  crate: count-noun
  crater: count-noun
  crawl: count-noun act-noun
  crayon: count-noun
  creak: count-noun
  crease: count-noun
  creek: count-noun
  crest: count-noun
  crevice: count-noun
  crib: count-noun
  crisis: {class: count-noun, plural: crises}
  criterion: {class: count-noun, plural: criteria}
  critique: count-noun
  croissant: count-noun
  crop: count-noun
  cross: count-noun act-noun
  crossing: count-noun
  crossroads: {class: count-noun, plural: crossroads}
  crouton: count-noun
  crown: count-noun agency-noun
  cruise: count-noun noun-goal
  crumb: count-noun
  crush: count-noun act-noun
  crust: count-noun
  crutch: count-noun
  cry: count-noun event-noun act-noun
  cube: count-noun
  cue: count-noun
  cuff: count-noun
  cult: count-noun agency-noun
  cup: count-noun
  cupboard: count-noun
  cupcake: count-noun
  curb: count-noun
  cure: count-noun noun-goal act-noun
  curl: count-noun
  current: count-noun
  curriculum: {class: count-noun, plural: [curricula, curriculums]}
  curse: count-noun event-noun act-noun
  curtain: count-noun
  curve: count-noun
  cushion: count-noun
  cut: count-noun act-noun
  cycle: count-noun
  cylinder: count-noun
