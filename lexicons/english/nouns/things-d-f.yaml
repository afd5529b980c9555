# Count nouns for things, places, events and ideas, D to F. Classes are model-labelled.
version: 1
words:
  daffodil: count-noun
  dagger: count-noun
  dairy: count-noun
  daisy: count-noun
  dam: count-noun
  dandelion: count-noun
  dart: count-noun
  dash: count-noun
  dashboard: count-noun
  database: count-noun
  date: count-noun event-noun
  datum: {class: count-noun, plural: data}
  deadline: count-noun
  deal: count-noun
  debut: count-noun
  decision: count-noun noun-that noun-infinitive noun-wh
  deck: count-noun
  declaration: count-noun noun-that
  decrease: count-noun act-noun
  decree: count-noun noun-that
  deed: count-noun
  defect: count-noun
  deficit: count-noun
  demonstration: count-noun noun-that event-noun
  den: count-noun
  dent: count-noun
  depiction: count-noun
  depot: count-noun
  desk: count-noun
  destination: count-noun
  destiny: count-noun
  detector: count-noun
  determiner: count-noun
  detour: count-noun
  device: count-noun
  diagonal: count-noun
  diagram: count-noun
  dial: count-noun
  dialect: count-noun
  diameter: count-noun
  diamond: count-noun
  diaper: count-noun
  diary: count-noun
  dictionary: count-noun
  differential: count-noun
  dig: count-noun act-noun
  dilemma: count-noun noun-wh
  dimension: count-noun
  dimple: count-noun
  dining room: count-noun
  dip: count-noun
  diploma: count-noun
  directory: count-noun
  disadvantage: count-noun
  disappearance: count-noun
  disc: count-noun
  discount: count-noun
  discrepancy: count-noun
  dish: count-noun
  dishwasher: count-noun
  disinclination: noun-infinitive count-noun
  disk: count-noun
  dislike: count-noun act-noun
  dispatch: count-noun
  dissertation: count-noun text-noun
  distinction: count-noun
  district: count-noun agency-noun
  disturbance: count-noun
  ditch: count-noun
  divan: count-noun
  dive: count-noun
  dividend: count-noun
  dock: count-noun
  document: count-noun text-noun
  documentary: count-noun
  doghouse: count-noun
  dollhouse: count-noun
  domain: count-noun
  dome: count-noun
  donation: count-noun noun-goal event-noun
  donut: count-noun
  door: count-noun noun-goal
  doorbell: count-noun
  doorknob: count-noun
  doormat: count-noun
  doorstep: count-noun
  doorway: count-noun noun-goal
  dorm: count-noun
  dormitory: count-noun
  dose: count-noun
  dot: count-noun
  double: count-noun act-noun
  doughnut: count-noun
  draft: count-noun
  drag: count-noun situation-noun act-noun
  drain: count-noun
  draw: count-noun act-noun
  drawback: count-noun
  drawer: count-noun
  dream: count-noun noun-that act-noun
  dress: count-noun
  dresser: count-noun
  drift: count-noun act-noun
  drill: count-noun act-noun
  drip: count-noun
  drive: count-noun noun-goal noun-infinitive act-noun
  driveway: count-noun
  drone: count-noun
  drop: count-noun act-noun
  drug: count-noun
  drugstore: count-noun
  drum: count-noun
  dryer: count-noun
  duel: count-noun
  duet: count-noun
  dump: count-noun act-noun
  dumpling: count-noun
  dune: count-noun
  dungeon: count-noun
  duplicate: count-noun
  duration: count-noun
  dustpan: count-noun
  DVD: count-noun
  dwelling: count-noun
  ear: count-noun
  earmuff: count-noun
  earring: count-noun
  earthquake: count-noun
  easel: count-noun
  east: count-noun agency-noun
  echo: {class: count-noun, plural: echoes}
  eclipse: count-noun
  edge: count-noun
  edition: count-noun
  editorial: count-noun text-noun
  ego: count-noun
  elbow: count-noun
  election: count-noun
  electrode: count-noun
  electron: count-noun
  element: count-noun
  elevator: count-noun
  elm: count-noun
  embargo: {class: count-noun, plural: embargoes}
  emblem: count-noun
  embrace: count-noun
  embryo: count-noun
  emerald: count-noun
  emergency: count-noun
  emission: count-noun
  encounter: count-noun act-noun
  encyclopedia: count-noun
  end: count-noun noun-goal
  endeavor: count-noun
  ending: count-noun
  engagement: count-noun
  engine: count-noun
  ensemble: count-noun agency-noun
  entity: count-noun
  entrance: count-noun noun-goal
  envelope: count-noun
  environment: count-noun
  enzyme: count-noun
  epic: count-noun
  epidemic: count-noun
  episode: count-noun
  epoch: count-noun
  equation: count-noun
  equator: count-noun
  equivalent: count-noun noun-goal
  eraser: count-noun
  errand: count-noun
  eruption: count-noun
  escalator: count-noun
  escape: count-noun noun-goal act-noun
  essay: count-noun
  essence: count-noun
  estate: count-noun
  estimate: count-noun event-noun act-noun
  event: count-noun
  exam: count-noun event-noun
  example: count-noun label-noun event-noun
  excerpt: count-noun
  exclamation: count-noun
  excursion: count-noun noun-goal
  excuse: count-noun noun-infinitive noun-that event-noun
  exhibit: count-noun label-noun act-noun
  exhibition: count-noun event-noun
  exit: count-noun noun-goal
  expedition: count-noun noun-goal agency-noun
  experiment: count-noun
  exploit: count-noun
  explosion: count-noun
  explosive: count-noun
  export: count-noun noun-goal
  extent: count-noun
  exterior: count-noun
  extra: count-noun
  extract: count-noun
  extreme: count-noun
  eye: count-noun
  eyebrow: count-noun
  eyelash: count-noun
  eyelid: count-noun
  fable: count-noun
  facade: count-noun
  face: count-noun
  facility: count-noun
  fact: count-noun noun-that situation-noun
  factor: count-noun
  factory: count-noun group
  fad: count-noun
  fair: count-noun
  fairway: count-noun
  fake: count-noun
  fallacy: count-noun
  fare: count-noun
  farewell: count-noun event-noun
  farm: count-noun
  farmhouse: count-noun
  faucet: count-noun
  fault: count-noun
  fax: count-noun
  feast: count-noun
  feat: count-noun
  feather: count-noun
  feature: count-noun
  fedora: count-noun
  fee: count-noun
  feel: count-noun act-noun
  fellowship: count-noun
  fence: count-noun
  fern: count-noun
  Ferrari: count-noun
  ferry: count-noun
  festival: count-noun
  feud: count-noun
  Fiat: count-noun
  fiddle: count-noun
  field: count-noun
  fig: count-noun
  fight: count-noun noun-infinitive act-noun
  file: count-noun
  filing cabinet: count-noun
  filter: count-noun act-noun
  fin: count-noun
  final: count-noun
  finale: count-noun
  finding: count-noun noun-that
  fine: count-noun
  finger: count-noun
  fingernail: count-noun
  fingerprint: count-noun
  finish: count-noun act-noun
  firearm: count-noun
  fireplace: count-noun
  firetruck: count-noun
  firework: count-noun
  fist: count-noun
  fit: count-noun act-noun
  fix: count-noun act-noun
  fixture: count-noun
  flag: count-noun
  flake: count-noun
  flame: count-noun
  flank: count-noun
  flap: count-noun
  flapjack: count-noun
  flare: count-noun
  flash: count-noun act-noun
  flashlight: count-noun
  flask: count-noun
  flat: count-noun
  flaw: count-noun
  flick: count-noun
  flicker: count-noun
  flip: count-noun
  flip-flop: count-noun
  float: count-noun act-noun
  flood: count-noun
  floor: count-noun
  flop: count-noun
  flourish: count-noun act-noun
  flower: count-noun
  flute: count-noun
  flyer: count-noun
  fold: count-noun
  folder: count-noun
  font: count-noun
  footnote: count-noun
  footprint: count-noun
  footstep: count-noun
  Ford: count-noun
  forecast: count-noun
  forehead: count-noun
  fork: count-noun
  format: count-noun
  formula: {class: count-noun, plural: [formulas, formulae]}
  fort: count-noun
  fortress: count-noun
  forum: count-noun
  fossil: count-noun
  fountain: count-noun
  fraction: count-noun
  fracture: count-noun
  fragment: count-noun
  fragrance: count-noun
  frame: count-noun
  framework: count-noun
  franchise: count-noun
  freckle: count-noun
  freeway: count-noun
  freezer: count-noun
  french fry: count-noun
  frenzy: count-noun
  fresco: {class: count-noun, plural: [frescoes, frescos]}
  fridge: count-noun
  fringe: count-noun
  Frisbee: count-noun
  front: count-noun agency-noun
  frontier: count-noun
  frown: count-noun act-noun
  fry: count-noun
  frying pan: count-noun
  fund: count-noun
  funeral: count-noun
  fungus: {class: count-noun, plural: [fungi, funguses]}
  funnel: count-noun
  furnace: count-noun
  fuse: count-noun
  fuss: count-noun
  future: count-noun
