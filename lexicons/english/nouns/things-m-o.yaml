# Count nouns for things, places, events and ideas, M to O. Classes are model-labelled.
version: 1
words:
  Mac: count-noun
  machete: count-noun
  machine: count-noun
  madrigal: count-noun
  magazine: count-noun text-noun
  magnet: count-noun
  mailbox: count-noun
  mall: count-noun
  mandate: count-noun noun-infinitive
  maneuver: count-noun
  mango: {class: count-noun, plural: [mangoes, mangos]}
  manifestation: count-noun
  manifesto: count-noun
  manner: count-noun
  manor: count-noun
  mansion: count-noun
  mantel: count-noun
  mantelpiece: count-noun
  manual: count-noun
  manuscript: count-noun text-noun
  map: count-noun
  marathon: count-noun
  march: count-noun noun-goal
  margin: count-noun
  mark: count-noun
  marker: count-noun
  market: count-noun agency-noun
  marketplace: count-noun
  marsh: count-noun
  marshmallow: count-noun
  mask: count-noun
  massacre: count-noun
  massage: count-noun
  mast: count-noun
  masterpiece: count-noun
  mat: count-noun
  match: count-noun
  matrix: {class: count-noun, plural: matrices}
  mattress: count-noun
  maximum: {class: count-noun, plural: [maxima, maximums]}
  maze: count-noun
  meadow: count-noun
  meal: count-noun
  means: {class: count-noun noun-infinitive, plural: means}
  measure: count-noun act-noun
  meatball: count-noun
  meatloaf: count-noun
  mechanism: count-noun
  medal: count-noun
  medium: {class: count-noun, plural: [media, mediums]}
  meeting: count-noun
  melody: count-noun
  memo: count-noun noun-goal text-noun
  memoir: count-noun
  memorandum: {class: count-noun, plural: [memoranda, memorandums]}
  memorial: count-noun
  menace: count-noun noun-goal
  mention: count-noun act-noun
  menu: count-noun
  meow: count-noun
  merger: count-noun
  mess: count-noun
  message: count-noun noun-that noun-goal event-noun
  meteor: count-noun
  meteorite: count-noun
  method: count-noun
  metropolis: count-noun
  microphone: count-noun
  microscope: count-noun
  microwave: count-noun
  middle: count-noun
  midst: count-noun
  midterm: count-noun
  milestone: count-noun
  milkshake: count-noun
  mill: count-noun agency-noun
  mine: count-noun
  mineral: count-noun
  minimum: {class: count-noun, plural: [minima, minimums]}
  minivan: count-noun
  miracle: count-noun noun-that situation-noun
  mirror: count-noun
  misconception: count-noun
  misgiving: count-noun
  missile: count-noun
  mission: count-noun noun-infinitive agency-noun
  mistake: count-noun situation-noun
  misunderstanding: count-noun
  mitten: count-noun
  mix: count-noun
  mixer: count-noun
  mixture: count-noun
  moan: count-noun
  moat: count-noun
  modal: count-noun
  mode: count-noun
  modifier: count-noun
  module: count-noun
  molecule: count-noun
  monastery: count-noun
  monitor: count-noun role-noun
  monologue: count-noun
  monopoly: count-noun
  monument: count-noun
  mood: count-noun noun-infinitive
  moon: count-noun
  mop: count-noun
  moral: count-noun
  morpheme: count-noun
  morsel: count-noun
  mortgage: count-noun
  mosaic: count-noun
  mosque: count-noun
  motel: count-noun
  motif: count-noun
  motive: count-noun
  motor: count-noun
  motorbike: count-noun
  motorboat: count-noun
  motorcycle: count-noun
  motorway: count-noun
  motto: {class: count-noun, plural: [mottoes, mottos]}
  mound: count-noun
  mountain: count-noun
  moustache: count-noun
  mouth: count-noun
  mouthful: count-noun
  move: count-noun noun-goal noun-infinitive act-noun
  movie: count-noun
  movie theater: count-noun
  mower: count-noun
  muffin: count-noun
  mug: count-noun
  mural: count-noun
  murmur: count-noun act-noun
  mushroom: count-noun
  musical: count-noun
  musket: count-noun
  mustache: count-noun
  muzzle: count-noun
  nail: count-noun
  name: count-noun event-noun
  nap: count-noun
  napkin: count-noun
  narrative: count-noun
  nationality: count-noun
  neck: count-noun
  necklace: count-noun
  necktie: count-noun
  needle: count-noun
  negative: count-noun
  neighborhood: count-noun agency-noun
  neighbourhood: count-noun
  nerve: count-noun noun-infinitive
  nest: count-noun
  net: count-noun
  newsletter: count-noun
  nibble: count-noun
  niche: count-noun
  nickel: count-noun
  nickname: count-noun
  nightclub: count-noun
  nightgown: count-noun
  nightlight: count-noun
  nightmare: count-noun
  nod: count-noun event-noun act-noun
  node: count-noun
  nomination: count-noun
  noodle: count-noun
  norm: count-noun
  north: count-noun agency-noun
  nose: count-noun
  nostril: count-noun
  notch: count-noun
  note: count-noun noun-goal
  notebook: count-noun
  notion: count-noun noun-that noun-wh
  noun: count-noun
  novel: count-noun text-noun
  novelty: count-noun
  nozzle: count-noun
  nucleus: {class: count-noun, plural: nuclei}
  nudge: count-noun
  nugget: count-noun
  nuisance: count-noun situation-noun noun-goal behavioural
  number: count-noun label-noun event-noun
  nursery: count-noun
  nut: count-noun
  nutrient: count-noun
  oar: count-noun
  oasis: {class: count-noun, plural: oases}
  oath: count-noun event-noun
  obituary: count-noun
  object: count-noun
  objective: count-noun
  observatory: count-noun
  obstacle: count-noun noun-goal
  occupation: count-noun
  occurrence: count-noun
  ocean: count-noun
  ode: count-noun
  odor: count-noun
  offer: count-noun noun-infinitive noun-goal act-noun
  oink: count-noun
  olive: count-noun
  omelet: count-noun
  omelette: count-noun
  omen: count-noun
  omission: count-noun
  onesie: count-noun
  onset: count-noun
  opening: count-noun
  opposite: count-noun
  option: count-noun noun-infinitive
  oration: count-noun
  orbit: count-noun
  orchard: count-noun
  orchid: count-noun
  ordeal: count-noun
  organ: count-noun
  organism: count-noun
  orientation: count-noun
  original: count-noun
  ornament: count-noun
  outbreak: count-noun
  outburst: count-noun
  outcome: count-noun
  outfit: count-noun agency-noun
  outing: count-noun
  outlet: count-noun
  outline: count-noun act-noun
  outlook: count-noun
  outside: count-noun
  oval: count-noun
  oven: count-noun
  overcoat: count-noun
  overflow: count-noun
  overhaul: count-noun
  overthrow: count-noun
  overview: count-noun event-noun
  owie: count-noun
