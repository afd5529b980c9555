# Nouns that are both count and mass, M to Z. Classes are model-labelled.
version: 1
words:
  magnitude: count-noun mass-noun
  maple: count-noun mass-noun
  marble: count-noun mass-noun
  marriage: count-noun mass-noun noun-goal
  mass: count-noun mass-noun
  material: count-noun mass-noun
  matter: count-noun mass-noun
  maturity: mass-noun count-noun
  meaning: count-noun mass-noun event-noun
  measurement: count-noun mass-noun
  meat: count-noun mass-noun
  medication: count-noun mass-noun
  medicine: count-noun mass-noun
  melon: count-noun mass-noun
  membership: count-noun mass-noun agency-noun
  memory: count-noun mass-noun
  mercy: mass-noun count-noun
  merit: count-noun mass-noun
  mesh: count-noun mass-noun
  metal: count-noun mass-noun
  metaphor: count-noun mass-noun
  midnight: mass-noun count-noun
  migration: count-noun noun-goal mass-noun
  mind: count-noun mass-noun agency-noun
  misery: count-noun mass-noun
  misfortune: count-noun mass-noun
  mist: count-noun mass-noun
  modification: count-noun mass-noun
  mold: count-noun mass-noun
  morality: mass-noun count-noun
  mortality: mass-noun count-noun
  moss: mass-noun count-noun
  motion: count-noun mass-noun noun-infinitive noun-that
  motivation: count-noun mass-noun noun-infinitive
  movement: count-noun mass-noun noun-infinitive agency-noun noun-goal
  murder: count-noun mass-noun
  muscle: count-noun mass-noun
  mutation: count-noun mass-noun
  mystery: count-noun mass-noun noun-goal situation-noun noun-wh
  myth: count-noun noun-that mass-noun
  nature: mass-noun count-noun
  necessity: count-noun mass-noun situation-noun
  need: count-noun mass-noun noun-infinitive act-noun
  negotiation: count-noun mass-noun
  neurosis: {class: count-noun mass-noun, plural: neuroses}
  noise: count-noun mass-noun
  notice: count-noun mass-noun
  nutmeg: count-noun mass-noun
  oak: count-noun mass-noun
  objection: count-noun noun-that noun-goal mass-noun event-noun
  obligation: count-noun noun-infinitive mass-noun situation-noun noun-goal
  obscenity: event-noun count-noun mass-noun
  observation: count-noun mass-noun noun-that
  obsession: count-noun mass-noun
  obstruction: count-noun mass-noun
  offence: count-noun mass-noun
  offense: count-noun mass-noun
  oil: count-noun mass-noun
  onion: count-noun mass-noun
  opera: count-noun mass-noun
  operation: count-noun mass-noun
  opinion: count-noun mass-noun noun-that event-noun
  opportunity: count-noun mass-noun noun-infinitive
  orange: count-noun mass-noun
  order: count-noun mass-noun noun-infinitive noun-that event-noun noun-goal
  ore: mass-noun count-noun
  origin: count-noun mass-noun
  output: count-noun mass-noun
  ownership: count-noun mass-noun
  pain: count-noun mass-noun situation-noun behavioural
  paint: count-noun mass-noun
  panic: count-noun mass-noun
  paper: count-noun mass-noun text-noun
  paralysis: {class: count-noun mass-noun, plural: paralyses}
  part: count-noun mass-noun label-noun
  participation: count-noun mass-noun
  partnership: count-noun mass-noun agency-noun
  passion: count-noun mass-noun
  paste: count-noun mass-noun
  pastry: count-noun mass-noun
  pasture: count-noun mass-noun
  pattern: count-noun mass-noun
  pay: count-noun mass-noun
  payment: count-noun mass-noun noun-goal
  peace: mass-noun count-noun
  peel: count-noun mass-noun
  pepper: count-noun mass-noun
  Pepsi: count-noun mass-noun
  perception: count-noun mass-noun noun-that
  perfection: count-noun mass-noun
  performance: count-noun mass-noun event-noun
  perfume: mass-noun count-noun
  permission: mass-noun noun-infinitive event-noun count-noun
  persuasion: count-noun mass-noun
  philosophy: mass-noun count-noun
  phonology: mass-noun count-noun
  pie: count-noun mass-noun
  pine: count-noun mass-noun
  pineapple: count-noun mass-noun
  pitch: count-noun mass-noun
  pity: mass-noun noun-that situation-noun count-noun
  pizza: count-noun mass-noun
  place: count-noun mass-noun noun-circumstance
  placement: count-noun mass-noun
  plastic: count-noun mass-noun
  play: count-noun mass-noun act-noun
  pleasure: count-noun mass-noun situation-noun
  poison: count-noun mass-noun
  polarity: count-noun mass-noun
  policy: count-noun mass-noun situation-noun noun-goal
  polish: count-noun mass-noun
  position: count-noun noun-that mass-noun
  possession: count-noun mass-noun
  possibility: count-noun noun-that situation-noun mass-noun
  potential: count-noun mass-noun noun-infinitive
  powder: count-noun mass-noun
  power: count-noun mass-noun noun-infinitive agency-noun
  practice: count-noun mass-noun
  prayer: count-noun mass-noun event-noun
  precedent: count-noun mass-noun
  preference: count-noun mass-noun noun-infinitive noun-that
  pregnancy: count-noun mass-noun
  prejudice: count-noun mass-noun
  preparation: count-noun mass-noun
  preschool: mass-noun count-noun
  presence: count-noun mass-noun
  pressure: count-noun mass-noun noun-infinitive
  presumption: count-noun mass-noun noun-that
  pretense: count-noun mass-noun noun-that
  price: count-noun mass-noun
  pride: mass-noun count-noun
  print: count-noun mass-noun act-noun
  priority: count-noun mass-noun
  prison: count-noun mass-noun agency-noun
  privilege: count-noun mass-noun situation-noun
  production: count-noun mass-noun
  profit: count-noun mass-noun
  prohibition: count-noun mass-noun
  promise: count-noun mass-noun noun-that noun-infinitive noun-goal event-noun act-noun
  promotion: count-noun mass-noun
  pronunciation: count-noun mass-noun
  proof: count-noun mass-noun noun-that event-noun
  property: count-noun mass-noun
  protection: mass-noun count-noun
  protein: count-noun mass-noun
  protest: count-noun mass-noun noun-that event-noun
  proximity: count-noun mass-noun noun-goal
  psychology: mass-noun count-noun
  publication: count-noun mass-noun
  pudding: count-noun mass-noun
  pumpkin: count-noun mass-noun
  punishment: count-noun mass-noun
  purpose: count-noun mass-noun
  pursuit: count-noun mass-noun
  quality: count-noun mass-noun
  quantity: count-noun mass-noun
  radiation: mass-noun count-noun
  radio: count-noun mass-noun
  rage: mass-noun count-noun
  rain: mass-noun count-noun
  range: count-noun mass-noun
  rank: count-noun mass-noun
  ransom: count-noun mass-noun
  rape: count-noun mass-noun
  reaction: count-noun mass-noun noun-goal event-noun
  reading: count-noun mass-noun event-noun
  reality: count-noun mass-noun
  reason: count-noun mass-noun noun-infinitive noun-circumstance event-noun
  reasoning: count-noun mass-noun
  reassurance: count-noun mass-noun noun-that
  rebellion: count-noun mass-noun
  recess: mass-noun count-noun
  recognition: mass-noun noun-that count-noun
  recollection: count-noun mass-noun
  recording: count-noun mass-noun
  recovery: count-noun mass-noun
  recreation: mass-noun count-noun
  reduction: count-noun noun-goal mass-noun
  reference: count-noun mass-noun noun-goal
  reflection: count-noun mass-noun
  reform: count-noun mass-noun
  refuge: count-noun mass-noun
  regard: count-noun mass-noun act-noun
  registration: count-noun mass-noun
  regret: count-noun mass-noun noun-that act-noun
  regulation: count-noun mass-noun
  rehearsal: count-noun mass-noun
  reinforcement: count-noun mass-noun
  rejection: count-noun mass-noun
  release: count-noun mass-noun
  relief: mass-noun situation-noun count-noun
  religion: count-noun mass-noun agency-noun
  reluctance: mass-noun noun-infinitive count-noun
  removal: count-noun mass-noun
  rent: count-noun mass-noun
  repair: count-noun mass-noun
  repetition: count-noun mass-noun
  representation: count-noun mass-noun
  resentment: count-noun mass-noun
  residence: count-noun mass-noun
  resignation: count-noun mass-noun
  resistance: mass-noun noun-goal count-noun
  resolution: count-noun mass-noun noun-infinitive noun-that
  respect: mass-noun count-noun
  response: count-noun mass-noun noun-goal noun-that event-noun
  responsibility: count-noun mass-noun noun-infinitive situation-noun noun-goal
  rest: count-noun mass-noun act-noun
  restraint: count-noun mass-noun
  retirement: count-noun mass-noun
  revenue: count-noun mass-noun
  revision: count-noun mass-noun noun-goal
  revolution: count-noun mass-noun
  reward: count-noun mass-noun
  rhyme: count-noun mass-noun
  rhythm: count-noun mass-noun
  risk: count-noun mass-noun noun-that situation-noun
  ritual: count-noun mass-noun
  rivalry: count-noun mass-noun
  robbery: count-noun mass-noun
  rock: count-noun mass-noun
  romance: count-noun mass-noun
  room: count-noun mass-noun label-noun
  rope: count-noun mass-noun
  rotation: count-noun mass-noun
  routine: count-noun mass-noun
  ruin: count-noun mass-noun
  sacrifice: count-noun mass-noun noun-goal
  salad: count-noun mass-noun
  salt: mass-noun count-noun
  sand: mass-noun count-noun
  satire: count-noun mass-noun
  satisfaction: mass-noun count-noun
  sauce: count-noun mass-noun
  sausage: count-noun mass-noun
  scale: count-noun mass-noun
  scandal: count-noun mass-noun situation-noun
  science: count-noun mass-noun
  scope: count-noun mass-noun
  sculpture: count-noun mass-noun
  sea: count-noun mass-noun
  security: mass-noun count-noun
  seizure: count-noun mass-noun
  selection: count-noun mass-noun
  sensation: count-noun mass-noun
  sense: count-noun mass-noun noun-that
  sensitivity: count-noun mass-noun noun-goal
  sentiment: count-noun mass-noun
  separation: count-noun mass-noun
  sequence: count-noun mass-noun
  service: count-noun mass-noun noun-goal agency-noun
  sex: count-noun mass-noun
  shade: count-noun mass-noun
  shadow: count-noun mass-noun
  shame: mass-noun noun-that situation-noun count-noun
  shape: count-noun mass-noun
  shelter: count-noun mass-noun
  shock: count-noun mass-noun situation-noun
  shooting: count-noun mass-noun
  sickness: count-noun mass-noun
  sight: count-noun mass-noun
  significance: count-noun mass-noun
  silence: count-noun mass-noun
  silk: mass-noun count-noun
  similarity: count-noun mass-noun noun-goal
  sin: count-noun mass-noun situation-noun
  size: count-noun mass-noun
  skill: count-noun mass-noun
  skin: count-noun mass-noun
  sleep: mass-noun count-noun act-noun
  smell: count-noun mass-noun act-noun
  snow: mass-noun count-noun
  soap: mass-noun count-noun
  soda: count-noun mass-noun
  soil: count-noun mass-noun
  solution: count-noun noun-goal event-noun mass-noun
  song: count-noun mass-noun event-noun
  sorrow: count-noun mass-noun
  sound: count-noun mass-noun
  soup: count-noun mass-noun
  space: count-noun mass-noun
  specialization: count-noun mass-noun
  speculation: count-noun mass-noun noun-that
  speech: count-noun mass-noun noun-goal event-noun
  speed: count-noun mass-noun
  spelling: count-noun mass-noun
  spice: count-noun mass-noun
  sport: count-noun mass-noun
  squash: count-noun mass-noun
  status: count-noun mass-noun
  steak: count-noun mass-noun
  stew: count-noun mass-noun
  stock: count-noun mass-noun
  stone: count-noun mass-noun
  strain: count-noun mass-noun
  strategy: count-noun mass-noun noun-infinitive
  straw: count-noun mass-noun
  strength: count-noun mass-noun noun-infinitive
  stress: count-noun mass-noun
  string: count-noun mass-noun
  structure: count-noun mass-noun
  struggle: count-noun mass-noun noun-infinitive situation-noun act-noun
  study: count-noun mass-noun text-noun
  stupidity: mass-noun count-noun
  style: count-noun mass-noun
  submission: count-noun mass-noun noun-goal
  substance: count-noun mass-noun
  success: count-noun mass-noun situation-noun
  succession: count-noun mass-noun
  suffering: count-noun mass-noun
  sugar: count-noun mass-noun
  suicide: count-noun mass-noun
  sunrise: count-noun mass-noun
  sunset: count-noun mass-noun
  superstition: count-noun mass-noun
  supper: count-noun mass-noun
  supply: count-noun mass-noun
  support: mass-noun count-noun
  supposition: count-noun mass-noun noun-that
  surgery: mass-noun count-noun
  surprise: count-noun mass-noun noun-goal noun-that situation-noun
  surrender: count-noun mass-noun
  survival: mass-noun count-noun
  suspension: count-noun mass-noun
  suspicion: count-noun mass-noun noun-that
  symmetry: mass-noun count-noun
  sympathy: count-noun mass-noun
  syrup: mass-noun count-noun
  talk: count-noun mass-noun noun-goal event-noun act-noun
  tape: count-noun mass-noun
  taste: count-noun mass-noun
  tax: count-noun mass-noun
  tea: count-noun mass-noun
  teaching: count-noun mass-noun
  technique: count-noun mass-noun
  technology: count-noun mass-noun
  television: count-noun mass-noun
  temperature: count-noun mass-noun
  tempo: count-noun mass-noun
  temptation: count-noun mass-noun noun-infinitive
  tenderloin: count-noun mass-noun
  tension: count-noun mass-noun
  territory: count-noun mass-noun agency-noun
  terror: count-noun mass-noun
  testimony: count-noun mass-noun noun-that event-noun
  text: count-noun mass-noun text-noun
  texture: count-noun mass-noun
  theft: count-noun mass-noun
  theology: mass-noun count-noun
  theory: count-noun mass-noun noun-that text-noun
  therapy: count-noun mass-noun
  thickness: mass-noun count-noun
  thirst: mass-noun count-noun
  thought: count-noun mass-noun noun-that
  thread: count-noun mass-noun
  timber: mass-noun count-noun
  timing: mass-noun count-noun
  tin: count-noun mass-noun
  tissue: count-noun mass-noun
  toast: mass-noun noun-goal event-noun count-noun
  tobacco: mass-noun count-noun
  tone: count-noun mass-noun
  top: count-noun mass-noun
  torment: count-noun mass-noun
  torture: count-noun mass-noun
  touch: count-noun mass-noun act-noun
  trade: count-noun mass-noun
  tradition: count-noun mass-noun situation-noun
  tragedy: count-noun mass-noun situation-noun
  training: mass-noun count-noun
  transfer: count-noun noun-goal mass-noun
  transformation: count-noun mass-noun noun-goal
  transition: count-noun noun-goal mass-noun
  translation: count-noun mass-noun noun-goal
  transmission: count-noun mass-noun
  transport: mass-noun noun-goal count-noun
  travel: mass-noun noun-goal count-noun act-noun
  treasure: count-noun mass-noun
  treatment: count-noun mass-noun
  trial: count-noun mass-noun
  triumph: count-noun mass-noun
  trouble: count-noun mass-noun role-noun
  trust: mass-noun count-noun act-noun
  truth: count-noun mass-noun noun-that event-noun
  TV: count-noun mass-noun
  twilight: mass-noun count-noun
  uncertainty: count-noun mass-noun noun-wh
  understanding: count-noun mass-noun noun-that
  unity: mass-noun count-noun
  unwillingness: noun-infinitive mass-noun count-noun
  usage: mass-noun count-noun
  use: count-noun mass-noun act-noun
  utility: count-noun mass-noun
  vacation: count-noun mass-noun
  value: count-noun mass-noun noun-goal event-noun
  vanity: mass-noun count-noun
  vapor: mass-noun count-noun
  variation: count-noun mass-noun
  variety: count-noun mass-noun
  verse: count-noun mass-noun label-noun event-noun
  vibration: count-noun mass-noun
  victory: count-noun mass-noun
  video: count-noun mass-noun
  virtue: count-noun mass-noun
  vision: count-noun mass-noun
  vocabulary: count-noun mass-noun
  vodka: mass-noun count-noun
  voltage: count-noun mass-noun
  volume: count-noun mass-noun label-noun
  war: count-noun mass-noun
  warning: count-noun noun-that noun-infinitive mass-noun event-noun noun-goal
  waste: count-noun mass-noun situation-noun
  water: count-noun mass-noun
  watercolor: count-noun mass-noun
  watermelon: count-noun mass-noun
  weakness: count-noun mass-noun
  wealth: mass-noun count-noun
  weight: count-noun mass-noun
  welcome: count-noun mass-noun act-noun
  whiskey: mass-noun count-noun
  whisky: mass-noun count-noun
  width: count-noun mass-noun
  wilderness: count-noun mass-noun
  willingness: mass-noun noun-infinitive count-noun
  wind: count-noun mass-noun
  wine: count-noun mass-noun
  wire: count-noun mass-noun
  wisdom: mass-noun count-noun
  wit: count-noun mass-noun
  wonder: count-noun mass-noun situation-noun act-noun
  wood: count-noun mass-noun
  work: count-noun mass-noun act-noun
  worry: count-noun mass-noun noun-that act-noun
  worth: count-noun mass-noun
  writing: count-noun mass-noun
  wrong: count-noun mass-noun
  yarn: count-noun mass-noun
  yogurt: mass-noun count-noun
  zucchini: {class: count-noun mass-noun, plural: [zucchini, zucchinis]}
