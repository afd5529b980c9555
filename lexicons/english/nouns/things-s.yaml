# Count nouns for things, places, events and ideas, S. Classes are model-labelled.
version: 1
words:
  sack: count-noun
  saddle: count-noun
  safe: count-noun
  safeguard: count-noun
  saga: count-noun
  sail: count-noun act-noun
  sailboat: count-noun
  sake: count-noun
  salary: count-noun
  sale: count-noun noun-goal
  sales tax: count-noun
  salon: count-noun
  saloon: count-noun
  salute: count-noun noun-goal
  sample: count-noun
  sanction: count-noun
  sanctuary: count-noun
  sandal: count-noun
  sandbox: count-noun
  sandcastle: count-noun
  sandwich: count-noun
  satellite: count-noun
  saucepan: count-noun
  saucer: count-noun
  sauna: count-noun
  saving: count-noun
  saxophone: count-noun
  scalp: count-noun
  scan: count-noun act-noun
  scar: count-noun
  scare: count-noun
  scarecrow: count-noun
  scarf: {class: count-noun, plural: [scarves, scarfs]}
  scenario: count-noun
  scene: count-noun label-noun
  scent: count-noun
  schedule: count-noun
  scheme: count-noun noun-infinitive
  scholarship: count-noun
  scone: count-noun
  scoop: count-noun
  scooter: count-noun
  score: count-noun event-noun
  scowl: count-noun
  scrap: count-noun
  scrape: count-noun
  scratch: count-noun act-noun
  scream: count-noun event-noun act-noun
  screech: count-noun
  screen: count-noun
  screenplay: count-noun
  screw: count-noun
  screwdriver: count-noun
  scribble: count-noun
  script: count-noun
  scroll: count-noun
  scuffle: count-noun
  seam: count-noun
  search: count-noun
  seashell: count-noun
  seashore: count-noun
  seat: count-noun
  secret: count-noun noun-goal situation-noun event-noun
  section: count-noun label-noun text-noun
  sector: count-noun agency-noun
  sedan: count-noun
  seed: count-noun
  seesaw: count-noun
  segment: count-noun
  self: {class: count-noun, plural: selves}
  seminar: count-noun event-noun
  sensor: count-noun
  sentence: count-noun label-noun event-noun
  sequel: count-noun noun-goal
  series: {class: count-noun, plural: series}
  sermon: count-noun event-noun
  serve: count-noun act-noun
  server: count-noun
  session: count-noun
  set: count-noun act-noun
  setback: count-noun
  setting: count-noun
  settlement: count-noun
  sewer: count-noun
  sewing machine: count-noun
  shack: count-noun
  shaft: count-noun
  shake: count-noun act-noun
  share: count-noun
  shave: count-noun act-noun
  shawl: count-noun
  sheaf: {class: count-noun, plural: sheaves}
  shed: count-noun
  sheet: count-noun
  shelf: {class: count-noun, plural: shelves}
  shell: count-noun
  shield: count-noun
  shift: count-noun noun-goal act-noun
  shin: count-noun
  ship: count-noun agency-noun
  shipment: count-noun noun-goal
  shirt: count-noun
  shiver: count-noun
  shoe: count-noun
  shoelace: count-noun
  shop: count-noun group
  shore: count-noun
  shortage: count-noun
  shortcut: count-noun
  shot: count-noun noun-goal
  shotgun: count-noun
  shoulder: count-noun
  shout: count-noun event-noun act-noun
  shove: count-noun
  shovel: count-noun
  show: count-noun event-noun
  shower: count-noun
  shred: count-noun
  shriek: count-noun
  shrine: count-noun
  shrub: count-noun
  shrug: count-noun event-noun act-noun
  shudder: count-noun
  shutter: count-noun
  shuttle: count-noun
  side: count-noun agency-noun
  sidewalk: count-noun
  siege: count-noun
  sieve: count-noun
  sigh: count-noun event-noun act-noun
  sign: count-noun noun-that event-noun
  signal: count-noun noun-that event-noun noun-goal
  signature: count-noun
  silhouette: count-noun
  simulation: count-noun
  sink: count-noun act-noun
  sip: count-noun
  sippy cup: count-noun
  siren: count-noun
  sit-up: count-noun
  site: count-noun agency-noun
  situation: count-noun
  skate: count-noun
  skateboard: count-noun
  skeleton: count-noun
  sketch: count-noun
  ski: count-noun
  skillet: count-noun
  skirmish: count-noun
  skirt: count-noun
  skit: count-noun
  skull: count-noun
  sky: count-noun
  skyscraper: count-noun
  slab: count-noun
  slap: count-noun act-noun
  sled: count-noun
  sledge: count-noun
  sleeve: count-noun
  sleigh: count-noun
  slice: count-noun
  slide: count-noun act-noun
  slingshot: count-noun
  slip: count-noun act-noun
  slipper: count-noun
  slit: count-noun
  slogan: count-noun event-noun
  slope: count-noun
  slot: count-noun
  slum: count-noun
  slump: count-noun
  smartphone: count-noun
  smear: count-noun
  smile: count-noun event-noun noun-goal act-noun
  smirk: count-noun
  smoothie: count-noun
  snack: count-noun
  snag: count-noun
  snap: count-noun act-noun
  snapshot: count-noun
  snarl: count-noun
  sneaker: count-noun
  sneer: count-noun
  sneeze: count-noun act-noun
  snicker: count-noun
  sniff: count-noun
  sniffle: count-noun
  snooze: count-noun
  snore: count-noun act-noun
  snorkel: count-noun
  snort: count-noun
  snowball: count-noun
  snowcone: count-noun
  snowdrift: count-noun
  snowflake: count-noun
  snowstorm: count-noun
  snowsuit: count-noun
  sob: count-noun
  sock: count-noun
  socket: count-noun
  soda can: count-noun
  sofa: count-noun
  sole: count-noun
  solo: count-noun
  somersault: count-noun
  sonata: count-noun
  sonnet: count-noun
  sort: count-noun
  source: count-noun
  south: count-noun agency-noun
  souvenir: count-noun
  spa: count-noun
  spacecraft: {class: count-noun, plural: spacecraft}
  spaceship: count-noun
  spade: count-noun
  span: count-noun
  spark: count-noun
  sparkle: count-noun
  spatula: count-noun
  spear: count-noun
  special: count-noun
  species: {class: count-noun, plural: species}
  specification: count-noun
  specifier: count-noun
  specimen: count-noun
  speck: count-noun
  spectacle: count-noun
  spectrum: {class: count-noun, plural: [spectra, spectrums]}
  spell: count-noun event-noun
  sphere: count-noun
  spiderweb: count-noun
  spike: count-noun
  spill: count-noun
  spin: count-noun act-noun
  spine: count-noun
  spiral: count-noun
  spire: count-noun
  splash: count-noun
  splinter: count-noun
  split: count-noun act-noun
  sponge: count-noun
  spoon: count-noun
  spoonful: count-noun
  sports car: count-noun
  spot: count-noun
  spotlight: count-noun
  spray: count-noun
  spread: count-noun act-noun
  spreadsheet: count-noun
  sprout: count-noun
  spur: count-noun
  squabble: count-noun
  square: count-noun
  squawk: count-noun
  squeak: count-noun
  squeal: count-noun
  squeeze: count-noun act-noun
  squib: count-noun
  stab: count-noun
  stable: count-noun
  stack: count-noun
  stadium: count-noun
  stage: count-noun label-noun
  stain: count-noun act-noun
  stair: count-noun
  staircase: count-noun noun-goal
  stairway: count-noun noun-goal
  stake: count-noun
  stalk: count-noun
  stall: count-noun
  stamp: count-noun
  stampede: count-noun
  stance: count-noun
  stand: count-noun act-noun
  standard: count-noun
  standpoint: count-noun
  stanza: count-noun
  staple: count-noun
  stapler: count-noun
  stare: count-noun noun-goal act-noun
  start: count-noun event-noun act-noun
  statement: count-noun noun-that event-noun text-noun noun-goal
  station: count-noun agency-noun
  statistic: count-noun
  statue: count-noun
  statute: count-noun
  stay: count-noun act-noun
  steamboat: count-noun
  steeple: count-noun
  stem: count-noun
  step: count-noun label-noun noun-goal
  stereo: count-noun
  stereotype: count-noun
  stick: count-noun
  sticker: count-noun
  stimulus: {class: count-noun, plural: stimuli}
  sting: count-noun
  stipulation: count-noun noun-that
  stitch: count-noun
  stocking: count-noun
  stomach: {class: count-noun, plural: stomachs}
  stool: count-noun
  stop: count-noun act-noun
  store: count-noun group
  storeroom: count-noun
  storey: count-noun
  storm: count-noun
  story: count-noun noun-that event-noun
  storybook: count-noun
  stove: count-noun
  strand: count-noun
  strap: count-noun
  stratum: {class: count-noun, plural: strata}
  strawberry: count-noun
  stray: count-noun
  streak: count-noun
  stream: count-noun
  street: count-noun noun-goal
  stretch: count-noun act-noun
  stretcher: count-noun
  stride: count-noun act-noun
  strike: count-noun
  strip: count-noun
  stripe: count-noun
  stroke: count-noun
  stroll: count-noun noun-goal act-noun
  stroller: count-noun
  studio: count-noun agency-noun
  stump: count-noun
  stunt: count-noun
  stupor: count-noun
  submarine: count-noun
  subpoena: count-noun
  subscription: count-noun noun-goal
  subset: count-noun
  subsidiary: count-noun
  subsidy: count-noun
  substitute: count-noun act-noun
  subtree: count-noun
  suburb: count-noun
  subway: count-noun
  suffix: count-noun
  suggestion: count-noun noun-that noun-goal event-noun
  suit: count-noun text-noun
  suitcase: count-noun
  suite: count-noun
  sulk: count-noun
  sum: count-noun
  summary: count-noun event-noun
  summit: count-noun
  summons: noun-infinitive count-noun
  sun: count-noun
  sunbeam: count-noun
  sundae: count-noun
  sunflower: count-noun
  sunhat: count-noun
  supermarket: count-noun
  supplement: count-noun noun-goal
  surface: count-noun
  surfboard: count-noun
  surge: count-noun
  surname: count-noun
  surplus: count-noun
  survey: count-noun text-noun
  swab: count-noun
  swamp: count-noun
  swap: count-noun
  swarm: count-noun
  sweater: count-noun
  sweatshirt: count-noun
  sweep: count-noun act-noun
  sweet: count-noun
  swim: count-noun noun-goal act-noun
  swimming pool: count-noun
  swimsuit: count-noun
  swing: count-noun noun-goal act-noun
  swirl: count-noun
  switch: count-noun
  sword: count-noun
  syllable: count-noun
  syllabus: {class: count-noun, plural: [syllabi, syllabuses]}
  symbol: count-noun
  symphony: count-noun agency-noun
  symposium: {class: count-noun, plural: [symposia, symposiums]}
  symptom: count-noun
  synagogue: count-noun
  syndrome: count-noun
  synonym: count-noun
  synopsis: {class: count-noun, plural: synopses}
  synthesis: {class: count-noun, plural: syntheses}
  syringe: count-noun
  system: count-noun agency-noun
