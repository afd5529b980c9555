# Count nouns for things, places, events and ideas, T to Z. Classes are model-labelled.
version: 1
words:
  T-shirt: count-noun
  tab: count-noun
  table: count-noun label-noun
  tablecloth: count-noun
  tablespoon: count-noun
  tablet: count-noun
  tabletop: count-noun
  taboo: count-noun
  tack: count-noun
  tackle: count-noun
  taco: count-noun
  tactic: count-noun noun-infinitive
  tag: count-noun
  tail: count-noun
  tale: count-noun noun-that event-noun
  talisman: count-noun
  tambourine: count-noun
  tangerine: count-noun
  tangle: count-noun
  tank: count-noun
  tanker: count-noun
  tantrum: count-noun
  tap: count-noun act-noun
  tapestry: count-noun
  target: count-noun
  tariff: count-noun
  tarpaulin: count-noun
  tart: count-noun
  task: count-noun
  tattoo: count-noun
  taunt: count-noun
  tavern: count-noun
  taxi: count-noun
  teabag: count-noun
  teacup: count-noun
  teapot: count-noun
  tear: count-noun act-noun
  teaspoon: count-noun
  telegram: count-noun noun-goal
  telephone: count-noun
  telescope: count-noun
  temper: count-noun
  template: count-noun
  temple: count-noun
  tendency: count-noun noun-infinitive noun-goal
  tense: count-noun
  tent: count-noun
  terminal: count-noun
  terrace: count-noun
  test: count-noun event-noun
  textbook: count-noun
  textile: count-noun
  thaw: count-noun
  theater: count-noun
  theatre: count-noun
  theme: count-noun
  theorem: count-noun
  thermometer: count-noun
  thermostat: count-noun
  thesis: {class: count-noun noun-that, plural: theses}
  thicket: count-noun
  thigh: count-noun
  thimble: count-noun
  thing: count-noun situation-noun
  thorn: count-noun
  threat: count-noun noun-that noun-infinitive noun-goal event-noun
  threshold: count-noun
  thrill: count-noun situation-noun
  thriller: count-noun
  throat: count-noun
  throne: count-noun
  throw: count-noun act-noun
  thrust: count-noun act-noun
  thud: count-noun
  thumb: count-noun
  thump: count-noun
  thunderstorm: count-noun
  ticket: count-noun noun-goal
  tickle: count-noun
  tide: count-noun
  tie: count-noun
  tier: count-noun
  tile: count-noun
  timer: count-noun
  timetable: count-noun
  tin can: count-noun
  tip: count-noun
  tire: count-noun
  title: count-noun
  toaster: count-noun
  toe: count-noun
  toenail: count-noun
  toilet: count-noun
  token: count-noun
  toll: count-noun
  tomato: {class: count-noun, plural: tomatoes}
  tomb: count-noun
  tongue: count-noun
  tool: count-noun
  toolbox: count-noun
  tooth: {class: count-noun, plural: teeth}
  toothache: count-noun
  toothbrush: count-noun
  toothpick: count-noun
  topic: count-noun
  torch: count-noun
  tornado: {class: count-noun, plural: [tornadoes, tornados]}
  torpedo: {class: count-noun, plural: torpedoes}
  torso: count-noun
  tortilla: count-noun
  toss: count-noun act-noun
  total: count-noun
  touchdown: count-noun
  tour: count-noun noun-goal event-noun
  tournament: count-noun
  towel: count-noun
  tower: count-noun
  toy: count-noun
  Toyota: count-noun
  trace: count-noun act-noun
  track: count-noun label-noun
  tract: count-noun
  tractor: count-noun
  trademark: count-noun
  trail: count-noun noun-goal
  trailer: count-noun
  train: count-noun noun-goal
  trait: count-noun
  tram: count-noun
  trance: count-noun
  transaction: count-noun
  transcript: count-noun
  transplant: count-noun
  trap: count-noun
  trash can: count-noun
  travesty: count-noun
  tray: count-noun
  treat: count-noun situation-noun act-noun
  treatise: count-noun
  treaty: count-noun
  tree: count-noun
  treehouse: count-noun
  treetop: count-noun
  trek: count-noun noun-goal
  trellis: count-noun
  trench: count-noun
  trend: count-noun noun-infinitive noun-goal
  triangle: count-noun
  tribute: count-noun noun-goal
  trick: count-noun
  tricycle: count-noun
  trigger: count-noun
  trilogy: count-noun
  trio: count-noun agency-noun
  trip: count-noun noun-goal
  triple: count-noun
  tripod: count-noun
  trolley: count-noun
  trombone: count-noun
  trophy: count-noun
  trough: count-noun
  trove: count-noun
  truce: count-noun
  truck: count-noun
  truffle: count-noun
  truism: situation-noun count-noun
  trumpet: count-noun
  trunk: count-noun
  try: count-noun act-noun
  tsunami: count-noun
  tub: count-noun
  tuba: count-noun
  tube: count-noun
  tug: count-noun event-noun
  tugboat: count-noun
  tulip: count-noun
  tumble: count-noun act-noun
  tummy: count-noun
  tumor: count-noun
  tune: count-noun
  tunnel: count-noun noun-goal
  turbine: count-noun
  turn: count-noun act-noun
  turnip: count-noun
  tutorial: count-noun event-noun
  tuxedo: count-noun
  tweet: count-noun
  twig: count-noun
  twinge: count-noun
  twinkle: count-noun
  twist: count-noun act-noun
  type: count-noun
  typewriter: count-noun
  typhoon: count-noun
  typo: count-noun
  tyre: count-noun
  ukulele: count-noun
  ulcer: count-noun
  ultimatum: count-noun
  umbrella: count-noun
  unicycle: count-noun
  uniform: count-noun
  unit: count-noun label-noun agency-noun
  universe: count-noun
  update: count-noun
  upgrade: count-noun
  uprising: count-noun
  uproar: count-noun
  urge: count-noun noun-infinitive act-noun
  urn: count-noun
  utensil: count-noun
  utterance: count-noun
  vacancy: count-noun
  vaccine: count-noun
  vacuum: count-noun
  valley: count-noun
  valve: count-noun
  van: count-noun
  variable: count-noun
  variant: count-noun
  vase: count-noun
  vat: count-noun
  vault: count-noun
  VCR: count-noun
  vector: count-noun
  vegetable: count-noun
  veggie: count-noun
  vehicle: count-noun
  veil: count-noun
  vein: count-noun
  velocity: count-noun
  vent: count-noun
  venture: count-noun
  venue: count-noun
  veranda: count-noun
  verb: count-noun
  verdict: count-noun noun-that event-noun
  verge: count-noun
  version: count-noun
  vertebra: {class: count-noun, plural: vertebrae}
  vertex: {class: count-noun, plural: vertices}
  vessel: count-noun
  vest: count-noun
  veto: {class: count-noun, plural: vetoes}
  vial: count-noun
  vice: count-noun
  vicinity: count-noun
  videotape: count-noun
  view: count-noun noun-that
  viewpoint: count-noun
  villa: count-noun
  vine: count-noun
  vineyard: count-noun
  violation: count-noun
  violet: count-noun
  violin: count-noun
  virus: count-noun
  visa: count-noun
  visit: count-noun noun-goal act-noun
  vitamin: count-noun
  voice: count-noun
  volcano: {class: count-noun, plural: [volcanoes, volcanos]}
  Volkswagen: count-noun
  Volvo: count-noun
  vote: count-noun noun-infinitive
  voucher: count-noun
  vow: count-noun noun-infinitive noun-that event-noun noun-goal
  vowel: count-noun
  voyage: count-noun noun-goal
  wad: count-noun
  waffle: count-noun
  wage: count-noun
  wagon: count-noun
  wail: count-noun
  waist: count-noun
  wait: count-noun act-noun
  walk: count-noun noun-goal act-noun
  walkman: count-noun
  wall: count-noun
  wallet: count-noun
  walnut: count-noun
  waltz: count-noun
  wand: count-noun
  ward: count-noun
  wardrobe: count-noun
  warehouse: count-noun
  warrant: count-noun act-noun
  warranty: count-noun
  wart: count-noun
  wash: count-noun act-noun
  washcloth: count-noun
  washer: count-noun
  washing machine: count-noun
  washroom: count-noun
  wastebasket: count-noun
  watch: count-noun act-noun
  waterfall: count-noun
  watering can: count-noun
  wave: count-noun act-noun
  wavelength: count-noun
  way: count-noun noun-infinitive noun-goal noun-circumstance
  weapon: count-noun
  web: count-noun
  webpage: count-noun
  website: count-noun agency-noun
  wedding: count-noun
  wedge: count-noun
  weed: count-noun
  weekly: count-noun
  well: count-noun
  west: count-noun agency-noun
  western: count-noun
  whack: count-noun
  wharf: {class: count-noun, plural: [wharves, wharfs]}
  wheel: count-noun
  wheelbarrow: count-noun
  wheelchair: count-noun
  whim: count-noun
  whip: count-noun act-noun
  whirl: count-noun
  whisker: count-noun
  whisper: count-noun act-noun
  whistle: count-noun
  white: count-noun
  whole: count-noun
  wig: count-noun
  will: count-noun noun-infinitive uncompounded
  willow: count-noun
  win: count-noun act-noun
  windmill: count-noun
  window: count-noun noun-goal
  windowsill: count-noun
  windshield: count-noun
  wing: count-noun
  wink: count-noun noun-goal act-noun
  wipe: count-noun act-noun
  wish: count-noun noun-that noun-infinitive act-noun
  womb: count-noun
  word: count-noun noun-that event-noun
  workbench: count-noun
  workbook: count-noun
  workout: count-noun
  workplace: count-noun
  workshop: count-noun event-noun
  wound: count-noun
  wrap: count-noun
  wrapper: count-noun
  wreath: count-noun
  wreck: count-noun
  wrench: count-noun
  wrinkle: count-noun
  wrist: count-noun
  xylophone: count-noun
  yacht: count-noun
  yawn: count-noun act-noun
  yearbook: count-noun
  yearning: count-noun noun-infinitive
  yell: count-noun event-noun act-noun
  yelp: count-noun
  yield: count-noun act-noun
  yo-yo: count-noun
  yolk: count-noun
  zipper: count-noun
  zone: count-noun
  zoo: count-noun
