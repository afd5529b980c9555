# Mass nouns, A to L. Classes are model-labelled.
version: 1
words:
  abandonment: mass-noun
  absinthe: mass-noun
  abstinence: mass-noun
  access: mass-noun noun-goal
  acclaim: mass-noun
  acne: mass-noun
  admiration: mass-noun no-plural
  advertising: mass-noun
  advice: noun-infinitive noun-goal mass-noun event-noun no-plural
  agriculture: mass-noun
  air conditioning: mass-noun
  algebra: mass-noun
  aluminum: mass-noun
  amazement: mass-noun noun-goal
  ammunition: mass-noun no-plural
  anemia: mass-noun
  anger: mass-noun no-plural noun-goal
  anguish: mass-noun
  anthropology: mass-noun
  anticipation: mass-noun
  apathy: mass-noun
  apoplexy: mass-noun
  applause: mass-noun no-plural
  applesauce: mass-noun
  archaeology: mass-noun
  arithmetic: mass-noun
  armor: mass-noun
  armour: mass-noun
  arrogance: mass-noun
  arson: mass-noun
  arthritis: mass-noun
  artillery: mass-noun
  asparagus: mass-noun
  asphalt: mass-noun
  assent: mass-noun
  assistance: mass-noun noun-goal no-plural
  astonishment: mass-noun noun-that
  astronomy: mass-noun
  attendance: mass-noun
  authenticity: mass-noun
  availability: mass-noun
  avoidance: mass-noun
  awe: mass-noun
  bacon: mass-noun no-plural
  badminton: mass-noun
  baggage: mass-noun no-plural
  bail: mass-noun
  bamboo: mass-noun
  banter: mass-noun
  barley: mass-noun
  basil: mass-noun
  beef: mass-noun
  bitterness: mass-noun
  blackjack: mass-noun
  blame: mass-noun act-noun
  bleach: mass-noun
  blindness: mass-noun
  bliss: mass-noun
  blood: mass-noun no-plural
  booze: mass-noun
  boredom: mass-noun no-plural
  bravery: mass-noun
  breadth: mass-noun
  brightness: mass-noun
  broccoli: mass-noun
  bulk: mass-noun
  burlap: mass-noun
  butter: mass-noun no-plural
  calcium: mass-noun
  calculus: mass-noun
  camping: mass-noun
  capitalism: mass-noun
  cardboard: mass-noun
  cash: mass-noun no-plural
  catnip: mass-noun
  caution: mass-noun
  caviar: mass-noun
  celery: mass-noun
  cement: mass-noun
  censure: mass-noun
  chalk: mass-noun
  chaos: mass-noun no-plural
  charcoal: mass-noun
  chatter: mass-noun
  checkers: mass-noun
  chess: mass-noun
  china: mass-noun
  chlorine: mass-noun
  cholesterol: mass-noun
  cider: mass-noun
  cilantro: mass-noun
  cinnamon: mass-noun
  citizenship: mass-noun
  clamor: mass-noun
  clarity: mass-noun
  clothing: mass-noun no-plural
  cocaine: mass-noun
  cocoa: mass-noun
  cohesion: mass-noun
  combat: mass-noun
  commerce: mass-noun
  communism: mass-noun
  compassion: mass-noun
  comprehension: mass-noun
  concrete: mass-noun
  conduct: mass-noun
  confetti: mass-noun
  conformity: mass-noun
  consciousness: mass-noun
  consent: mass-noun noun-infinitive event-noun
  conservation: mass-noun
  consumption: mass-noun
  contemplation: mass-noun
  contempt: mass-noun
  contentment: mass-noun
  cooking: mass-noun
  cooperation: mass-noun no-plural
  coordination: mass-noun
  copper: mass-noun
  corn: mass-noun
  cornbread: mass-noun
  cornflour: mass-noun
  corruption: mass-noun
  cotton: mass-noun
  counsel: mass-noun
  courage: mass-noun noun-infinitive no-plural
  creativity: mass-noun
  cuneiform: mass-noun
  cutlery: mass-noun no-plural
  damage: mass-noun noun-goal
  dancing: mass-noun
  dandruff: mass-noun
  dark: mass-noun
  darkness: mass-noun no-plural
  data: mass-noun
  daycare: mass-noun
  daylight: mass-noun
  debris: mass-noun
  decency: mass-noun
  dedication: mass-noun noun-goal
  defiance: mass-noun
  denim: mass-noun
  despair: mass-noun
  desperation: mass-noun
  destruction: mass-noun
  detection: mass-noun
  dew: mass-noun
  diabetes: mass-noun
  diarrhea: mass-noun
  diligence: mass-noun
  dirt: mass-noun no-plural
  disapproval: mass-noun
  disbelief: mass-noun
  discretion: mass-noun
  disdain: mass-noun
  disgust: mass-noun
  dismay: mass-noun
  disobedience: mass-noun
  disposal: mass-noun
  disregard: mass-noun
  dissent: mass-noun
  distrust: mass-noun
  dominance: mass-noun
  doom: mass-noun
  drainage: mass-noun
  dread: mass-noun
  drool: mass-noun
  dusk: mass-noun
  dust: mass-noun
  eagerness: mass-noun noun-infinitive
  ease: mass-noun act-noun
  ecology: mass-noun
  economics: mass-noun
  effectiveness: mass-noun
  electricity: mass-noun no-plural
  electronics: mass-noun
  elegance: mass-noun
  emigration: noun-goal mass-noun
  employment: mass-noun
  endurance: mass-noun
  enforcement: mass-noun
  engineering: mass-noun
  envy: mass-noun
  equality: mass-noun
  equipment: mass-noun no-plural
  erosion: mass-noun
  esteem: mass-noun
  ethics: mass-noun
  evidence: mass-noun noun-that no-plural
  exasperation: mass-noun
  excellence: mass-noun
  exhaustion: mass-noun
  experimentation: mass-noun
  expertise: mass-noun
  exploitation: mass-noun
  extraction: mass-noun
  fame: mass-noun
  familiarity: mass-noun
  farming: mass-noun
  fatigue: mass-noun
  feed: mass-noun act-noun
  feedback: mass-noun no-plural
  fighting: mass-noun
  firewood: mass-noun
  fishing: mass-noun
  fitness: mass-noun
  flesh: mass-noun
  flexibility: mass-noun
  flour: mass-noun no-plural
  flu: mass-noun
  fluff: mass-noun
  foam: mass-noun
  foil: mass-noun
  foliage: mass-noun no-plural
  folklore: mass-noun
  forgiveness: mass-noun
  free will: mass-noun
  freight: mass-noun
  frosting: mass-noun
  fun: mass-noun situation-noun no-plural
  funding: mass-noun
  furniture: mass-noun no-plural
  fuzz: mass-noun
  gambling: mass-noun
  garbage: mass-noun no-plural
  gardening: mass-noun
  garlic: mass-noun
  gasoline: mass-noun
  generosity: mass-noun
  geography: mass-noun
  geology: mass-noun
  gin: mass-noun
  ginger: mass-noun
  gingerbread: mass-noun
  glitter: mass-noun
  gloom: mass-noun
  glue: mass-noun
  gold: mass-noun no-plural
  golf: mass-noun
  goo: mass-noun
  good: mass-noun
  good will: mass-noun
  goodness: mass-noun
  grace: mass-noun
  graffiti: mass-noun
  granite: mass-noun
  gratitude: mass-noun noun-goal
  gravel: mass-noun no-plural
  gravity: mass-noun
  gravy: mass-noun
  grease: mass-noun
  greed: mass-noun
  guidance: mass-noun no-plural
  guilt: mass-noun
  gunfire: mass-noun
  gunk: mass-noun
  gusto: mass-noun
  gymnastics: mass-noun
  hail: mass-noun
  happiness: mass-noun no-plural
  harassment: mass-noun
  hardware: mass-noun no-plural
  harm: mass-noun noun-goal
  haste: mass-noun noun-infinitive
  hate: mass-noun act-noun
  havoc: mass-noun
  hay: mass-noun
  haze: mass-noun
  headway: mass-noun
  health: mass-noun no-plural
  heat: mass-noun
  heating: mass-noun
  heed: mass-noun
  helium: mass-noun
  heroin: mass-noun
  hide-and-seek: mass-noun
  hockey: mass-noun
  home plate: mass-noun
  homework: mass-noun no-plural
  honesty: mass-noun no-plural
  honey: mass-noun
  hopscotch: mass-noun
  hospitality: mass-noun
  housework: mass-noun no-plural
  humanity: mass-noun agency-noun
  humidity: mass-noun
  humor: mass-noun
  humour: mass-noun
  hunting: mass-noun
  hydrogen: mass-noun
  hygiene: mass-noun
  ice: mass-noun no-plural
  icing: mass-noun
  ignorance: mass-noun no-plural
  imagery: mass-noun
  immigration: mass-noun noun-goal
  immortality: mass-noun
  impatience: mass-noun
  importance: mass-noun noun-goal no-plural
  indebtedness: noun-goal mass-noun
  independence: mass-noun no-plural
  indifference: mass-noun noun-goal
  indignation: mass-noun
  infantry: mass-noun agency-noun
  inflation: mass-noun
  information: mass-noun noun-that no-plural
  innocence: mass-noun no-plural
  insistence: mass-noun noun-that
  insomnia: mass-noun
  insurance: mass-noun
  integrity: mass-noun
  inversion: mass-noun
  isolation: mass-noun
  ivory: mass-noun
  ivy: mass-noun
  jazz: mass-noun
  jealousy: mass-noun
  jello: mass-noun
  jeopardy: mass-noun
  jewellery: mass-noun no-plural
  jewelry: mass-noun no-plural
  journalism: mass-noun
  junk: mass-noun
  karate: mass-noun
  keenness: noun-infinitive mass-noun
  ketchup: mass-noun
  labour: mass-noun
  lard: mass-noun
  lasagne: mass-noun
  laughter: mass-noun no-plural
  laundry: mass-noun
  lava: mass-noun
  laziness: mass-noun
  leather: mass-noun
  leeway: mass-noun
  legislation: mass-noun no-plural
  leisure: mass-noun
  lettering: mass-noun
  lighting: mass-noun
  lightning: mass-noun no-plural
  linen: mass-noun
  linguistics: mass-noun
  lint: mass-noun
  literacy: mass-noun
  litigation: mass-noun
  loneliness: mass-noun
  longevity: mass-noun
  loot: mass-noun
  luck: mass-noun situation-noun noun-infinitive no-plural
  luggage: mass-noun no-plural
  lumber: mass-noun
  lust: mass-noun
