# Count nouns for things, places, events and ideas, G to L. Classes are model-labelled.
version: 1
words:
  gadget: count-noun
  galaxy: count-noun
  gale: count-noun
  galleon: count-noun
  gallery: count-noun
  gap: count-noun
  garage: count-noun
  garden: count-noun
  garment: count-noun
  gasp: count-noun
  gate: count-noun noun-goal
  gateway: count-noun
  gathering: count-noun
  gauge: count-noun
  gaze: count-noun
  gazebo: count-noun
  gem: count-noun
  gene: count-noun
  generator: count-noun
  genre: count-noun
  genus: {class: count-noun, plural: genera}
  gesture: count-noun
  gift: count-noun noun-goal
  glacier: count-noun
  glance: count-noun
  gland: count-noun
  glare: count-noun
  glider: count-noun
  glimpse: count-noun
  globe: count-noun
  glove: count-noun
  glow: count-noun
  goal: count-noun
  goblet: count-noun
  godsend: count-noun
  gorge: count-noun
  gospel: count-noun
  gown: count-noun
  grade: count-noun
  grant: count-noun
  grape: count-noun
  grapefruit: count-noun
  graph: count-noun
  grave: count-noun
  graveyard: count-noun
  greenhouse: count-noun
  greeting: count-noun
  grenade: count-noun
  grid: count-noun
  grievance: count-noun
  grill: count-noun
  grin: count-noun
  grip: count-noun
  groan: count-noun
  grocery: count-noun
  grocery store: count-noun
  groove: count-noun
  grove: count-noun
  grudge: count-noun
  guarantee: count-noun noun-that
  guess: count-noun noun-that
  guidebook: count-noun
  guideline: count-noun
  guitar: count-noun
  gulf: count-noun
  gun: count-noun
  gust: count-noun
  gut: count-noun
  gutter: count-noun
  gym: count-noun
  haircut: count-noun
  hall: count-noun
  hallway: count-noun
  halt: count-noun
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
  handle: count-noun
  handout: count-noun
  handshake: count-noun
  hanger: count-noun
  harbor: count-noun
  harbour: count-noun
  harness: count-noun
  harp: count-noun
  harvest: count-noun
  hat: count-noun
  hatchet: count-noun
  haven: count-noun
  hazard: count-noun
  head: count-noun role-noun
  headache: count-noun
  heading: count-noun
  headlight: count-noun
  headline: count-noun
  headquarters: {class: count-noun, plural: headquarters}
  heap: count-noun
  hearing: count-noun
  heart: count-noun
  heater: count-noun
  hedge: count-noun
  heel: count-noun
  helicopter: count-noun
  helmet: count-noun
  hem: count-noun
  hemisphere: count-noun
  herb: count-noun
  hierarchy: count-noun
  highlight: count-noun
  highway: count-noun noun-goal
  hike: count-noun
  hill: count-noun
  hillside: count-noun
  hinge: count-noun
  hint: count-noun noun-that
  hip: count-noun
  hit: count-noun
  hive: count-noun
  hoax: count-noun
  hobby: count-noun
  hoe: count-noun
  hole: count-noun
  home: count-noun
  homeland: count-noun
  hometown: count-noun
  honeymoon: count-noun
  hood: count-noun
  hoof: {class: count-noun, plural: [hooves, hoofs]}
  hook: count-noun
  hoop: count-noun
  horizon: count-noun
  horn: count-noun
  hose: count-noun
  hostel: count-noun
  hot dog: count-noun
  hotel: count-noun group
  house: count-noun
  howl: count-noun
  hue: count-noun
  hug: count-noun
  hull: count-noun
  hunch: count-noun noun-that
  hunt: count-noun
  hurdle: count-noun
  hurricane: count-noun
  hurry: count-noun
  hut: count-noun
  hymn: count-noun
  hypothesis: {class: count-noun noun-that, plural: hypotheses}
  iceberg: count-noun
  icicle: count-noun
  icon: count-noun
  idea: count-noun noun-that noun-wh situation-noun
  ideal: count-noun
  idiom: count-noun
  idol: count-noun
  igloo: count-noun
  illusion: count-noun noun-that
  illustration: count-noun
  image: count-noun
  implication: count-noun noun-that
  import: count-noun
  impression: count-noun noun-that
  impulse: count-noun noun-infinitive
  incentive: count-noun noun-infinitive
  incident: count-noun
  inclination: count-noun noun-infinitive
  increase: count-noun
  index: {class: count-noun noun-goal, plural: [indexes, indices]}
  indication: count-noun noun-that
  indicator: count-noun
  infinitive: count-noun
  ingredient: count-noun
  injection: count-noun
  inn: count-noun
  inning: count-noun
  inscription: count-noun
  inside: count-noun
  insinuation: count-noun noun-that
  installation: count-noun
  instance: count-noun
  instrument: count-noun
  insult: count-noun noun-goal
  intention: count-noun noun-infinitive
  interface: count-noun
  interior: count-noun
  internet: count-noun
  intersection: count-noun
  interval: count-noun
  interview: count-noun
  introduction: count-noun noun-goal
  invasion: count-noun
  inventory: count-noun
  invitation: count-noun noun-infinitive noun-goal
  invoice: count-noun
  ion: count-noun
  iPod: count-noun
  island: count-noun
  issue: count-noun noun-wh
  item: count-noun
  itinerary: count-noun
  jacket: count-noun
  jar: count-noun
  jaw: count-noun
  jeep: count-noun
  jersey: count-noun
  jet: count-noun
  jewel: count-noun
  jig: count-noun
  job: count-noun situation-noun
  joint: count-noun
  joke: count-noun
  jolt: count-noun
  journal: count-noun
  journey: count-noun noun-goal
  jug: count-noun
  jump: count-noun
  junction: count-noun
  jungle: count-noun
  kayak: count-noun
  keg: count-noun
  kennel: count-noun
  kernel: count-noun
  kettle: count-noun
  key: count-noun noun-goal
  keyboard: count-noun
  kick: count-noun
  kidney: count-noun
  killing: count-noun
  kiln: count-noun
  kind: count-noun
  kingdom: count-noun
  kiosk: count-noun
  kiss: count-noun
  kit: count-noun
  kitchen: count-noun
  kite: count-noun
  knack: count-noun
  knee: count-noun
  knife: {class: count-noun, plural: knives}
  knob: count-noun
  knock: count-noun
  knot: count-noun
  knuckle: count-noun
  lab: count-noun
  label: count-noun
  laboratory: count-noun
  labyrinth: count-noun
  ladder: count-noun
  ladle: count-noun
  lagoon: count-noun
  lake: count-noun
  lamp: count-noun
  lamppost: count-noun
  landing: count-noun
  landmark: count-noun
  landscape: count-noun
  landslide: count-noun
  lane: count-noun
  lantern: count-noun
  lap: count-noun
  laptop: count-noun
  laser: count-noun
  latch: count-noun
  laugh: count-noun
  launch: count-noun
  lawn: count-noun
  lawsuit: count-noun
  layer: count-noun
  layout: count-noun
  leaf: {class: count-noun, plural: leaves}
  leaflet: count-noun
  leak: count-noun
  leap: count-noun
  lease: count-noun
  leash: count-noun
  lecture: count-noun noun-goal
  ledge: count-noun
  left: count-noun
  leg: count-noun
  legacy: count-noun
  legend: count-noun
  lemma: {class: count-noun, plural: [lemmas, lemmata]}
  lens: count-noun
  lesson: count-noun
  letter: count-noun noun-goal
  level: count-noun
  lever: count-noun
  lexicon: count-noun
  licence: count-noun noun-infinitive
  license: count-noun noun-infinitive
  lid: count-noun
  lie: count-noun
  lifestyle: count-noun
  lift: count-noun
  lighter: count-noun
  lighthouse: count-noun
  likelihood: count-noun noun-that
  lily: count-noun
  limb: count-noun
  lime: count-noun
  limerick: count-noun
  limit: count-noun noun-goal
  limitation: count-noun
  limousine: count-noun
  line: count-noun
  link: count-noun noun-goal
  lip: count-noun
  list: count-noun
  living: count-noun
  living room: count-noun
  load: count-noun
  loaf: {class: count-noun, plural: loaves}
  loan: count-noun noun-goal
  lobby: count-noun
  location: count-noun
  lock: count-noun
  locker: count-noun
  locomotive: count-noun
  lodge: count-noun
  loft: count-noun
  log: count-noun
  logo: count-noun
  lollipop: count-noun
  longing: count-noun noun-infinitive
  look: count-noun
  loop: count-noun
  loophole: count-noun
  lorry: count-noun
  lottery: count-noun
  lounge: count-noun
  lullaby: count-noun
  lump: count-noun
  lung: count-noun
  lute: count-noun
  lyric: count-noun
