# Count nouns for things, places, events and ideas, G to L. Classes are model-labelled.
version: 1
words:
  gadget: count-noun
  galaxy: count-noun
  gale: count-noun
  galleon: count-noun
  gallery: count-noun
  gallop: count-noun
  gamble: count-noun
  gap: count-noun
  garage: count-noun
  garbage can: count-noun
  garden: count-noun
  garland: count-noun
  garment: count-noun
  gasp: count-noun event-noun act-noun
  gate: count-noun noun-goal label-noun
  gateway: count-noun noun-goal
  gathering: count-noun
  gauge: count-noun
  gaze: count-noun act-noun
  gazebo: count-noun
  gem: count-noun
  gene: count-noun
  generator: count-noun
  genre: count-noun
  genus: {class: count-noun, plural: genera}
  gerund: count-noun
  gesture: count-noun
  ghetto: {class: count-noun, plural: [ghettos, ghettoes]}
  gift: count-noun noun-goal event-noun
  giggle: count-noun act-noun
  glacier: count-noun
  glance: count-noun noun-goal act-noun
  gland: count-noun
  glare: count-noun
  gleam: count-noun
  glider: count-noun
  glimmer: count-noun
  glimpse: count-noun
  glint: count-noun
  globe: count-noun
  glove: count-noun
  glow: count-noun act-noun
  goal: count-noun noun-infinitive situation-noun
  goblet: count-noun
  godsend: count-noun
  gorge: count-noun
  gospel: count-noun
  gown: count-noun
  grade: count-noun label-noun event-noun
  grant: count-noun act-noun
  grape: count-noun
  grapefruit: count-noun
  graph: count-noun
  graphic: count-noun
  grasp: count-noun act-noun
  grave: count-noun
  graveyard: count-noun
  greenhouse: count-noun
  greeting: count-noun event-noun
  grenade: count-noun
  grid: count-noun
  grievance: count-noun
  grill: count-noun
  grimace: count-noun
  grin: count-noun act-noun
  grip: count-noun act-noun
  gripe: count-noun
  groan: count-noun event-noun act-noun
  grocery: count-noun
  grocery store: count-noun
  groove: count-noun
  grove: count-noun
  growl: count-noun
  grudge: count-noun
  grumble: count-noun act-noun
  grunt: count-noun
  guarantee: count-noun noun-that event-noun act-noun
  guess: count-noun noun-that act-noun
  guidebook: count-noun
  guideline: count-noun
  guitar: count-noun
  gulf: count-noun
  gulp: count-noun
  gumdrop: count-noun
  gun: count-noun
  gust: count-noun
  gut: count-noun
  gutter: count-noun
  gym: count-noun
  hairbrush: count-noun
  haircut: count-noun
  hairpin: count-noun
  hall: count-noun
  hallway: count-noun
  halo: {class: count-noun, plural: [halos, haloes]}
  halt: count-noun act-noun
  hamburger: count-noun
  hammer: count-noun
  hammock: count-noun
  hamper: count-noun
  hand: count-noun
  handbag: count-noun
  handbook: count-noun
  handful: count-noun
  handicap: count-noun
  handkerchief: count-noun
  handle: count-noun act-noun
  handout: count-noun
  handshake: count-noun
  hanger: count-noun
  harbor: count-noun
  harbour: count-noun
  harmonica: count-noun
  harness: count-noun
  harp: count-noun
  harvest: count-noun
  hassle: situation-noun count-noun
  hat: count-noun
  hatch: count-noun
  hatchet: count-noun
  haul: count-noun act-noun
  haven: count-noun
  haystack: count-noun
  hazard: count-noun noun-goal
  head: count-noun role-noun agency-noun
  headache: count-noun
  heading: count-noun
  headlight: count-noun
  headline: count-noun
  headquarters: {class: count-noun agency-noun, plural: headquarters}
  heap: count-noun
  heart: count-noun noun-infinitive
  heater: count-noun
  hedge: count-noun
  heel: count-noun
  helicopter: count-noun
  helmet: count-noun
  hem: count-noun
  hemisphere: count-noun
  henhouse: count-noun
  herb: count-noun
  hiccup: count-noun
  hierarchy: count-noun
  high: count-noun
  highchair: count-noun
  highlight: count-noun
  highway: count-noun noun-goal label-noun
  hike: count-noun noun-goal
  hill: count-noun
  hillside: count-noun
  hinge: count-noun
  hint: count-noun noun-that event-noun
  hip: count-noun
  hiss: count-noun
  hit: count-noun act-noun
  hitch: count-noun
  hive: count-noun
  hoax: count-noun
  hobby: count-noun
  hoe: count-noun
  hold: count-noun act-noun
  hole: count-noun
  holster: count-noun
  home run: count-noun
  homeland: count-noun
  hometown: count-noun
  Honda: count-noun
  honeymoon: count-noun
  honk: count-noun
  hood: count-noun
  hoof: {class: count-noun, plural: [hooves, hoofs]}
  hook: count-noun
  hoop: count-noun
  hoot: count-noun
  hop: count-noun
  horizon: count-noun
  horn: count-noun
  hose: count-noun
  hostel: count-noun
  hot dog: count-noun
  hotdog: count-noun
  hotel: count-noun group
  house: count-noun
  howl: count-noun
  hue: count-noun
  hug: count-noun
  hull: count-noun
  hum: count-noun
  hunch: count-noun noun-that noun-circumstance
  hunt: count-noun
  hurdle: count-noun
  hurricane: count-noun
  hurry: count-noun noun-infinitive act-noun
  hut: count-noun
  hymn: count-noun event-noun
  hypothesis: {class: count-noun noun-that, plural: hypotheses}
  iceberg: count-noun
  icicle: count-noun
  icon: count-noun
  idea: count-noun noun-that noun-wh situation-noun noun-circumstance
  ideal: count-noun
  idiom: count-noun
  igloo: count-noun
  illusion: count-noun noun-that
  illustration: count-noun
  image: count-noun
  implement: count-noun
  import: count-noun
  impression: count-noun noun-that noun-circumstance event-noun
  impulse: count-noun noun-infinitive
  incentive: count-noun noun-infinitive
  incident: count-noun
  inclination: count-noun noun-infinitive
  increase: count-noun noun-goal act-noun
  incursion: count-noun noun-goal
  index: {class: count-noun noun-goal, plural: [indexes, indices]}
  indication: count-noun noun-that noun-wh event-noun
  indicator: count-noun
  infinitive: count-noun
  ingredient: count-noun
  initial: count-noun
  inn: count-noun
  inning: count-noun
  inscription: count-noun
  inside: count-noun
  insinuation: count-noun noun-that
  installation: count-noun
  instance: count-noun
  instrument: count-noun
  insult: count-noun noun-goal event-noun
  integer: count-noun
  interface: count-noun
  interior: count-noun
  internet: count-noun
  intersection: count-noun
  interval: count-noun
  interview: count-noun event-noun
  intimation: noun-that count-noun
  introduction: count-noun noun-goal event-noun
  invasion: count-noun
  inventory: count-noun
  invitation: count-noun noun-infinitive noun-goal
  invoice: count-noun
  ion: count-noun
  iPod: count-noun
  island: count-noun agency-noun
  issue: count-noun noun-wh
  itch: count-noun
  item: count-noun label-noun
  itinerary: count-noun
  jab: count-noun
  jacket: count-noun
  jar: count-noun
  jaw: count-noun
  jeep: count-noun
  jellybean: count-noun
  jersey: count-noun
  jet: count-noun
  jewel: count-noun
  jig: count-noun
  jigsaw: count-noun
  job: count-noun situation-noun
  jog: count-noun
  joint: count-noun
  joke: count-noun situation-noun event-noun
  jolt: count-noun
  journal: count-noun text-noun
  journey: count-noun noun-goal
  jug: count-noun
  jump: count-noun noun-goal act-noun
  junction: count-noun
  jungle: count-noun
  kayak: count-noun
  kazoo: count-noun
  keg: count-noun
  kennel: count-noun
  kernel: count-noun
  kettle: count-noun
  key: count-noun noun-goal
  keyboard: count-noun
  keyhole: count-noun
  kick: count-noun event-noun act-noun
  kidney: count-noun
  kill: count-noun act-noun
  killing: count-noun
  kiln: count-noun
  kind: count-noun
  kingdom: count-noun agency-noun
  kiosk: count-noun
  kiss: count-noun act-noun
  kit: count-noun
  kitchen: count-noun
  kite: count-noun
  kiwi: count-noun
  knack: count-noun
  knapsack: count-noun
  knee: count-noun
  knife: {class: count-noun, plural: knives}
  knob: count-noun
  knock: count-noun act-noun
  knot: count-noun
  knuckle: count-noun
  lab: count-noun agency-noun
  label: count-noun agency-noun
  laboratory: count-noun agency-noun
  labyrinth: count-noun
  ladder: count-noun
  ladle: count-noun
  lagoon: count-noun
  lake: count-noun
  lament: count-noun
  lamp: count-noun
  lamppost: count-noun
  lampshade: count-noun
  landing: count-noun
  landmark: count-noun
  landscape: count-noun
  landslide: count-noun
  lane: count-noun
  lantern: count-noun
  lap: count-noun
  lapse: count-noun
  laptop: count-noun
  laser: count-noun
  latch: count-noun
  laugh: count-noun event-noun noun-goal act-noun
  launch: count-noun act-noun
  lawn: count-noun
  lawsuit: count-noun text-noun
  layer: count-noun
  layout: count-noun
  leaf: {class: count-noun, plural: leaves}
  leaflet: count-noun
  leak: count-noun
  leap: count-noun act-noun
  lease: count-noun
  leash: count-noun
  lecture: count-noun noun-goal event-noun
  ledge: count-noun
  ledger: count-noun
  left: count-noun agency-noun
  leg: count-noun
  legacy: count-noun
  legend: count-noun noun-that
  lemma: {class: count-noun, plural: [lemmas, lemmata]}
  lens: count-noun
  lentil: count-noun
  lesson: count-noun label-noun event-noun
  letter: count-noun noun-goal
  level: count-noun label-noun
  lever: count-noun
  lexeme: count-noun
  lexicon: count-noun
  licence: count-noun noun-infinitive
  license: count-noun noun-infinitive
  lick: count-noun act-noun
  lid: count-noun
  lie: count-noun noun-that event-noun act-noun
  lifestyle: count-noun
  lift: count-noun act-noun
  lighter: count-noun
  lighthouse: count-noun
  likelihood: count-noun noun-that
  lily: count-noun
  limb: count-noun
  limerick: count-noun
  limit: count-noun noun-goal act-noun
  limitation: count-noun
  limousine: count-noun
  limp: count-noun
  line: count-noun label-noun event-noun
  link: count-noun noun-goal act-noun
  lip: count-noun
  lisp: count-noun
  list: count-noun event-noun
  living: count-noun
  living room: count-noun
  load: count-noun
  loaf: {class: count-noun, plural: loaves}
  loan: count-noun noun-goal
  lobby: count-noun
  lock: count-noun
  locker: count-noun
  locomotive: count-noun
  lodge: count-noun
  loft: count-noun
  log: count-noun
  logo: count-noun
  lollipop: count-noun
  lolly: count-noun
  longing: count-noun noun-infinitive
  look: count-noun noun-goal act-noun
  loop: count-noun
  loophole: count-noun
  lorry: count-noun
  lottery: count-noun
  lounge: count-noun
  low: count-noun
  lullaby: count-noun
  lump: count-noun
  lunchbox: count-noun
  lung: count-noun
  lure: count-noun
  lute: count-noun
  lyric: count-noun event-noun
