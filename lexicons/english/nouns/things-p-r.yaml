# Count nouns for things, places, events and ideas, P to R. Classes are model-labelled.
version: 1
words:
  pace: count-noun
  pacifier: count-noun
  pack: count-noun act-noun
  package: count-noun noun-goal
  packet: count-noun
  pact: count-noun
  pad: count-noun
  paddle: count-noun
  padlock: count-noun
  page: count-noun label-noun
  pail: count-noun
  paintbrush: count-noun
  painting: count-noun
  pair: count-noun agency-noun
  palace: count-noun agency-noun
  palm: count-noun
  pamphlet: count-noun
  pan: count-noun
  pancake: count-noun
  pane: count-noun
  pansy: count-noun
  papaya: count-noun
  parachute: count-noun
  parade: count-noun
  paradigm: count-noun
  paradox: count-noun
  paragraph: count-noun
  parallel: count-noun noun-goal
  parameter: count-noun
  paraphrase: count-noun
  parcel: count-noun
  pardon: count-noun
  parenthesis: {class: count-noun, plural: parentheses}
  parish: count-noun agency-noun
  park: count-noun
  parking lot: count-noun
  parlor: count-noun
  parody: count-noun
  participle: count-noun
  particle: count-noun
  partition: count-noun
  pass: count-noun act-noun
  passage: count-noun noun-goal
  passport: count-noun
  password: count-noun event-noun
  past: count-noun
  patch: count-noun
  patent: count-noun
  path: count-noun noun-goal
  patio: count-noun
  patrol: count-noun agency-noun
  pause: count-noun act-noun
  pavement: count-noun
  pavilion: count-noun
  paw: count-noun
  pawn: count-noun
  paycheck: count-noun
  pea: count-noun
  peach: count-noun
  peak: count-noun
  peanut: count-noun
  pear: count-noun
  pearl: count-noun
  pebble: count-noun
  peck: count-noun
  pedal: count-noun
  peek: count-noun
  peg: count-noun
  pelt: count-noun
  pen: count-noun
  penalty: count-noun
  pencil: count-noun
  pendant: count-noun
  peninsula: count-noun
  pension: count-noun
  percentage: count-noun
  perch: count-noun
  periodical: count-noun
  perk: count-noun
  permit: count-noun noun-infinitive
  perspective: count-noun
  pest: count-noun behavioural
  petal: count-noun
  petition: count-noun text-noun
  pharmacy: count-noun
  phase: count-noun label-noun
  phenomenon: {class: count-noun, plural: phenomena}
  phone: count-noun
  phoneme: count-noun
  photo: count-noun
  photocopy: count-noun
  photograph: count-noun
  phrase: count-noun event-noun
  piano: count-noun
  pick: count-noun act-noun
  pickle: count-noun
  picnic: count-noun
  picture: count-noun
  piece: count-noun
  pier: count-noun
  pigtail: count-noun
  pile: count-noun
  pilgrimage: count-noun noun-goal
  pill: count-noun
  pillar: count-noun
  pillow: count-noun
  pillowcase: count-noun
  pin: count-noun
  pinch: count-noun
  pinecone: count-noun
  pinky: count-noun
  pinwheel: count-noun
  pipe: count-noun
  pipeline: count-noun
  pistol: count-noun
  pit: count-noun
  placemat: count-noun
  plague: count-noun
  plain: count-noun
  plan: count-noun noun-infinitive
  plane: count-noun
  planet: count-noun
  plank: count-noun
  plant: count-noun agency-noun
  plantation: count-noun
  plaque: count-noun
  plate: count-noun
  plateau: count-noun
  platform: count-noun label-noun
  platter: count-noun
  play-off: count-noun
  playground: count-noun
  playhouse: count-noun
  playpen: count-noun
  plaza: count-noun
  plea: count-noun noun-infinitive noun-that event-noun noun-goal
  pledge: count-noun noun-infinitive noun-that noun-goal
  plight: count-noun
  plot: count-noun noun-infinitive
  plough: count-noun
  plow: count-noun
  plug: count-noun
  plum: count-noun
  plunge: count-noun act-noun
  pocket: count-noun
  pod: count-noun
  podcast: count-noun
  podium: count-noun
  poem: count-noun event-noun
  point of view: {class: count-noun, plural: points of view}
  poke: count-noun act-noun
  pole: count-noun
  police car: count-noun
  poll: count-noun text-noun
  polynomial: count-noun
  pond: count-noun
  ponytail: count-noun
  pool: count-noun
  pop: count-noun
  poppy: count-noun
  popsicle: count-noun
  porch: count-noun
  pore: count-noun
  Porsche: count-noun
  port: count-noun
  portfolio: count-noun
  portion: count-noun
  portrait: count-noun
  pose: count-noun act-noun
  positive: count-noun
  post: count-noun
  post office: count-noun
  postcard: count-noun noun-goal
  poster: count-noun
  posture: count-noun
  pot: count-noun
  potato: {class: count-noun, plural: potatoes}
  potion: count-noun
  potty: count-noun
  pouch: count-noun
  prairie: count-noun
  prank: count-noun
  precaution: count-noun
  predicate: count-noun
  prediction: count-noun noun-that
  preface: count-noun noun-goal
  prefix: count-noun
  prelude: count-noun noun-goal
  premise: count-noun noun-that
  premium: count-noun
  premonition: count-noun noun-that
  preposition: count-noun
  prescription: count-noun
  present: count-noun event-noun
  presentation: count-noun noun-goal event-noun
  preserve: count-noun act-noun
  presidency: count-noun
  pretext: count-noun noun-that
  pretzel: count-noun
  preview: count-noun
  primary: count-noun
  principle: count-noun noun-that
  printout: count-noun
  prize: count-noun event-noun
  probability: count-noun noun-that
  probe: count-noun noun-goal
  problem: count-noun noun-wh situation-noun noun-that label-noun
  procedure: count-noun
  process: count-noun
  procession: count-noun
  proclamation: count-noun
  product: count-noun
  profession: count-noun agency-noun
  profile: count-noun
  program: count-noun agency-noun
  programme: count-noun
  project: count-noun agency-noun
  projection: count-noun
  projector: count-noun
  pronoun: count-noun
  prop: count-noun
  propeller: count-noun
  propensity: count-noun noun-infinitive
  prophecy: count-noun noun-that
  proportion: count-noun
  proposal: count-noun noun-that noun-infinitive noun-goal text-noun
  proposition: count-noun noun-that
  prosecution: count-noun agency-noun
  protocol: count-noun
  proton: count-noun
  prototype: count-noun
  proverb: count-noun
  province: count-noun agency-noun
  provision: count-noun noun-that
  proviso: count-noun noun-that
  prune: count-noun
  pub: count-noun
  puck: count-noun
  puddle: count-noun
  puff: count-noun
  pull: count-noun event-noun act-noun
  pulley: count-noun
  pulpit: count-noun
  pulse: count-noun
  pump: count-noun
  pun: count-noun
  punch: count-noun
  purchase: count-noun act-noun
  purge: count-noun
  purse: count-noun
  push: count-noun event-noun act-noun
  push-up: count-noun
  puzzle: count-noun
  pyramid: count-noun
  quack: count-noun
  quake: count-noun
  qualification: count-noun
  quantifier: count-noun
  quarrel: count-noun
  quarry: count-noun
  quarter: count-noun
  query: count-noun noun-wh
  quest: count-noun noun-infinitive
  question: count-noun noun-wh situation-noun label-noun event-noun
  questionnaire: count-noun
  queue: count-noun
  quilt: count-noun
  quiz: {class: count-noun event-noun, plural: quizzes}
  quota: count-noun
  quotation: count-noun
  quote: count-noun act-noun
  race: count-noun noun-infinitive noun-goal
  racecar: count-noun
  rack: count-noun
  racket: count-noun
  radar: count-noun
  radiator: count-noun
  radish: count-noun
  radius: {class: count-noun, plural: radii}
  raft: count-noun
  rag: count-noun
  raid: count-noun noun-goal
  rail: count-noun
  railing: count-noun
  railroad: count-noun agency-noun
  railway: count-noun agency-noun
  rainbow: count-noun
  raincoat: count-noun
  raindrop: count-noun
  raise: count-noun act-noun
  raisin: count-noun
  rake: count-noun
  rally: count-noun
  ramp: count-noun
  ranch: count-noun
  rap: count-noun
  rash: count-noun
  raspberry: count-noun
  rate: count-noun
  rating: count-noun
  ratio: count-noun
  ration: count-noun
  rattle: count-noun
  ravine: count-noun
  ray: count-noun
  razor: count-noun
  readership: count-noun
  reading list: count-noun
  realization: count-noun noun-that
  realm: count-noun
  rear: count-noun
  rebuke: count-noun
  receipt: count-noun
  reception: count-noun event-noun
  recession: count-noun
  recipe: count-noun
  recital: count-noun event-noun
  recommendation: count-noun noun-that noun-infinitive noun-goal
  record: count-noun
  recorder: count-noun
  rectangle: count-noun
  reed: count-noun
  reef: count-noun
  reel: count-noun
  referendum: count-noun
  referral: noun-goal count-noun
  refill: count-noun
  reflex: count-noun
  reflexive: count-noun
  refrain: count-noun
  refrigerator: count-noun
  refund: count-noun
  refusal: count-noun noun-infinitive
  region: count-noun agency-noun
  register: count-noun act-noun
  reign: count-noun
  rein: count-noun
  relation: count-noun noun-goal
  relationship: count-noun noun-goal
  relay: count-noun
  relic: count-noun
  remainder: count-noun
  remark: count-noun noun-that event-noun noun-goal
  remedy: count-noun
  reminder: count-noun noun-that noun-infinitive noun-goal
  remnant: count-noun
  repeat: count-noun act-noun
  replica: count-noun
  reply: count-noun noun-goal noun-that event-noun act-noun
  report: count-noun noun-that event-noun noun-goal
  reprimand: count-noun
  reprint: count-noun
  reputation: count-noun
  request: count-noun noun-that noun-infinitive event-noun noun-goal
  requirement: count-noun noun-that noun-infinitive situation-noun
  rescue: count-noun
  resemblance: count-noun noun-goal
  reservation: count-noun
  reserve: count-noun act-noun
  reservoir: count-noun
  resort: count-noun
  resource: count-noun
  restriction: count-noun
  result: count-noun event-noun
  resume: count-noun act-noun
  retreat: count-noun noun-goal
  return: count-noun noun-goal act-noun
  reunion: count-noun
  revelation: count-noun noun-that
  review: count-noun event-noun text-noun
  revival: count-noun
  revolt: count-noun
  revolver: count-noun
  rib: count-noun
  ribbon: count-noun
  riddle: count-noun
  ride: count-noun noun-goal act-noun
  ridge: count-noun
  rifle: count-noun
  rig: count-noun
  right: count-noun noun-infinitive noun-goal agency-noun
  rim: count-noun
  ring: count-noun
  rink: count-noun
  rinse: count-noun
  riot: count-noun
  rip: count-noun act-noun
  ripple: count-noun
  rise: count-noun noun-goal act-noun
  rite: count-noun
  river: count-noun
  rivet: count-noun
  road: count-noun noun-goal
  roadway: count-noun
  roar: count-noun event-noun act-noun
  roast: count-noun
  robe: count-noun
  rocket: count-noun
  rod: count-noun
  role: count-noun
  roll: count-noun
  roof: count-noun
  root: count-noun
  rose: count-noun
  round: count-noun label-noun
  route: count-noun noun-goal label-noun
  row: count-noun
  rowboat: count-noun
  ruby: count-noun
  rug: count-noun
  rule: count-noun noun-that situation-noun label-noun
  ruling: count-noun noun-that event-noun
  rumble: count-noun
  rumor: count-noun noun-that
  rumour: count-noun noun-that
  run: count-noun noun-goal act-noun
  rung: count-noun
  runway: count-noun
  rush: count-noun noun-infinitive act-noun
