# Nouns that are both count and mass, A to E. Classes are model-labelled.
version: 1
words:
  ability: count-noun mass-noun noun-infinitive
  absence: count-noun mass-noun
  absorption: mass-noun count-noun
  abstraction: count-noun mass-noun
  absurdity: count-noun mass-noun
  abuse: count-noun mass-noun event-noun
  acceleration: count-noun mass-noun
  acceptance: mass-noun noun-that count-noun
  accommodation: count-noun mass-noun
  accumulation: count-noun mass-noun
  accuracy: mass-noun count-noun
  achievement: count-noun mass-noun
  acid: count-noun mass-noun
  acknowledgement: count-noun mass-noun noun-that
  acknowledgment: count-noun mass-noun noun-that
  acquisition: count-noun mass-noun
  action: count-noun mass-noun
  activity: count-noun mass-noun
  addiction: count-noun mass-noun noun-goal
  addition: count-noun mass-noun noun-goal
  adjustment: count-noun noun-goal mass-noun
  admission: count-noun mass-noun noun-that noun-goal
  advantage: mass-noun count-noun noun-that situation-noun
  adventure: count-noun mass-noun
  affection: count-noun mass-noun
  affiliation: count-noun mass-noun
  aggression: mass-noun count-noun
  agony: count-noun mass-noun
  agreement: count-noun mass-noun noun-that noun-infinitive
  aid: mass-noun noun-goal count-noun
  aim: count-noun noun-infinitive situation-noun mass-noun act-noun
  air: mass-noun count-noun
  alcohol: mass-noun count-noun
  alignment: count-noun mass-noun
  allegiance: count-noun mass-noun noun-goal
  alteration: count-noun mass-noun
  ambiguity: count-noun mass-noun
  ambition: count-noun mass-noun noun-infinitive
  amusement: count-noun mass-noun
  analysis: {class: count-noun mass-noun event-noun text-noun, plural: analyses}
  anatomy: mass-noun count-noun
  annoyance: count-noun mass-noun noun-goal
  anxiety: count-noun mass-noun noun-infinitive noun-that
  appeal: count-noun noun-goal noun-infinitive mass-noun
  appearance: count-noun mass-noun
  appetite: count-noun mass-noun
  application: count-noun noun-infinitive noun-goal mass-noun
  appreciation: mass-noun count-noun
  apprehension: count-noun mass-noun
  approval: mass-noun count-noun event-noun
  approximation: count-noun mass-noun
  architecture: mass-noun count-noun
  argument: count-noun mass-noun noun-that event-noun
  arrest: count-noun mass-noun
  art: count-noun mass-noun
  ash: count-noun mass-noun
  aspirin: count-noun mass-noun
  assassination: count-noun mass-noun
  assault: count-noun mass-noun
  assessment: count-noun mass-noun
  asylum: mass-noun count-noun
  attachment: count-noun noun-goal mass-noun
  attack: count-noun mass-noun
  attention: mass-noun noun-goal count-noun
  auction: count-noun mass-noun
  authorization: noun-infinitive count-noun mass-noun
  aversion: count-noun mass-noun noun-goal
  awareness: mass-noun noun-that count-noun
  balance: count-noun mass-noun
  ballet: mass-noun count-noun
  bankruptcy: mass-noun count-noun
  bark: count-noun mass-noun
  baseball: mass-noun count-noun
  basketball: mass-noun count-noun
  battle: count-noun mass-noun noun-infinitive
  bed: count-noun mass-noun
  beer: count-noun mass-noun
  behavior: count-noun mass-noun noun-goal
  behaviour: count-noun mass-noun
  belief: count-noun mass-noun noun-that
  benefit: count-noun mass-noun noun-goal
  biology: mass-noun count-noun
  birth: count-noun mass-noun
  bone: count-noun mass-noun
  bourbon: mass-noun count-noun
  boyhood: mass-noun count-noun
  brandy: count-noun mass-noun
  brass: mass-noun count-noun
  bread: count-noun mass-noun
  breakfast: count-noun mass-noun
  breath: count-noun mass-noun
  brick: count-noun mass-noun
  bronze: mass-noun count-noun
  brunch: count-noun mass-noun
  brutality: mass-noun count-noun
  burglary: count-noun mass-noun
  cabbage: mass-noun count-noun
  cable: count-noun mass-noun
  cake: count-noun mass-noun
  calculation: count-noun mass-noun
  calibration: count-noun mass-noun
  calm: mass-noun count-noun
  camp: count-noun mass-noun agency-noun
  campus: count-noun mass-noun
  cancer: count-noun mass-noun
  candy: count-noun mass-noun
  canvas: count-noun mass-noun
  capability: count-noun mass-noun noun-infinitive
  capacity: count-noun mass-noun noun-infinitive
  capital: count-noun mass-noun agency-noun
  carbon: mass-noun count-noun
  care: count-noun mass-noun
  cargo: {class: count-noun mass-noun, plural: [cargoes, cargos]}
  cauliflower: count-noun mass-noun
  cause: count-noun noun-infinitive mass-noun act-noun
  cedar: count-noun mass-noun
  celebration: count-noun mass-noun
  cereal: count-noun mass-noun
  ceremony: count-noun mass-noun
  certainty: count-noun mass-noun noun-that situation-noun
  champagne: mass-noun count-noun
  chance: count-noun noun-that noun-infinitive mass-noun noun-circumstance
  change: count-noun mass-noun noun-goal act-noun
  characterization: count-noun mass-noun
  charge: count-noun noun-that mass-noun
  charm: count-noun mass-noun
  cheese: count-noun mass-noun
  cheesecake: mass-noun count-noun
  chemical: count-noun mass-noun
  chemistry: mass-noun count-noun
  childhood: mass-noun count-noun
  chili: {class: count-noun mass-noun, plural: chilies}
  chocolate: count-noun mass-noun
  choice: count-noun mass-noun noun-infinitive noun-wh
  circulation: count-noun mass-noun
  civilization: count-noun mass-noun agency-noun
  classification: count-noun mass-noun
  clay: mass-noun count-noun
  cloth: count-noun mass-noun
  cloud: count-noun mass-noun
  coal: mass-noun count-noun
  coconut: count-noun mass-noun
  code: count-noun mass-noun
  coffee: count-noun mass-noun
  coincidence: count-noun noun-that mass-noun situation-noun
  Coke: count-noun mass-noun
  cold: count-noun mass-noun
  collaboration: count-noun mass-noun
  collapse: count-noun mass-noun act-noun
  color: count-noun mass-noun
  colour: count-noun mass-noun
  combination: count-noun mass-noun
  comedy: count-noun mass-noun
  comfort: count-noun mass-noun situation-noun
  command: count-noun mass-noun noun-infinitive event-noun noun-goal
  comment: count-noun mass-noun noun-that event-noun
  commitment: count-noun mass-noun noun-infinitive noun-goal
  communication: count-noun mass-noun
  comparison: count-noun mass-noun
  compensation: mass-noun count-noun
  competence: mass-noun count-noun
  competition: count-noun mass-noun noun-infinitive
  completion: mass-noun count-noun
  complexity: count-noun mass-noun
  composition: count-noun mass-noun
  compromise: count-noun mass-noun
  computation: count-noun mass-noun
  concentration: count-noun mass-noun
  concern: count-noun mass-noun noun-that
  condemnation: count-noun mass-noun
  confidence: mass-noun noun-that count-noun
  confirmation: count-noun mass-noun noun-that
  conflict: count-noun mass-noun
  confrontation: count-noun mass-noun
  confusion: mass-noun count-noun
  conjecture: count-noun noun-that mass-noun
  connection: count-noun noun-goal mass-noun
  connotation: count-noun mass-noun
  conquest: count-noun mass-noun
  conscience: count-noun mass-noun
  consensus: count-noun mass-noun noun-that
  consideration: mass-noun count-noun
  consistency: count-noun mass-noun
  conspiracy: count-noun mass-noun noun-infinitive
  constraint: count-noun mass-noun
  construction: count-noun mass-noun
  consultation: count-noun mass-noun
  content: count-noun mass-noun
  contention: count-noun mass-noun noun-that
  context: count-noun mass-noun
  continuity: mass-noun count-noun
  contradiction: count-noun mass-noun
  contrast: count-noun mass-noun
  contribution: count-noun noun-goal mass-noun
  control: count-noun mass-noun
  controversy: count-noun mass-noun
  convenience: count-noun mass-noun
  conversation: count-noun mass-noun
  conversion: count-noun noun-goal mass-noun
  conviction: count-noun mass-noun noun-that
  cord: count-noun mass-noun
  correction: count-noun mass-noun
  correlation: count-noun mass-noun
  correspondence: mass-noun count-noun
  courtesy: count-noun mass-noun
  cover: count-noun mass-noun
  cream: mass-noun count-noun
  creation: count-noun mass-noun
  credit: count-noun mass-noun noun-goal
  crime: count-noun mass-noun situation-noun
  criticism: count-noun mass-noun noun-that
  cruelty: count-noun mass-noun noun-goal
  crystal: count-noun mass-noun
  cucumber: count-noun mass-noun
  culture: count-noun mass-noun agency-noun
  curiosity: mass-noun count-noun
  currency: count-noun mass-noun
  custom: count-noun mass-noun situation-noun
  dance: count-noun mass-noun act-noun
  danger: count-noun mass-noun noun-that noun-goal
  dawn: mass-noun count-noun
  death: count-noun mass-noun
  debate: count-noun mass-noun noun-wh
  debt: count-noun mass-noun noun-goal
  decay: count-noun mass-noun
  deception: count-noun mass-noun
  decline: count-noun mass-noun act-noun
  decoration: count-noun mass-noun
  deduction: count-noun mass-noun
  defeat: count-noun mass-noun
  defence: count-noun mass-noun agency-noun
  defense: count-noun mass-noun agency-noun
  deficiency: count-noun mass-noun
  definition: count-noun mass-noun event-noun
  delay: count-noun mass-noun act-noun
  delight: count-noun mass-noun situation-noun
  delivery: count-noun noun-goal mass-noun
  demand: count-noun mass-noun noun-that noun-infinitive
  democracy: count-noun mass-noun
  denial: count-noun noun-that mass-noun
  density: count-noun mass-noun
  departure: count-noun mass-noun
  dependence: mass-noun count-noun
  deposit: count-noun mass-noun
  depression: count-noun mass-noun
  depth: count-noun mass-noun
  derivation: count-noun mass-noun
  descent: count-noun noun-goal mass-noun
  description: count-noun mass-noun event-noun
  desert: count-noun mass-noun
  design: count-noun mass-noun
  desire: count-noun mass-noun noun-infinitive noun-that
  dessert: count-noun mass-noun
  detail: count-noun mass-noun event-noun
  detergent: count-noun mass-noun
  determination: count-noun mass-noun noun-infinitive
  development: count-noun mass-noun
  devotion: mass-noun noun-goal count-noun
  diagnosis: {class: count-noun mass-noun, plural: diagnoses}
  dialogue: count-noun mass-noun
  diet: count-noun mass-noun
  difference: count-noun mass-noun noun-goal
  difficulty: count-noun mass-noun
  dignity: mass-noun count-noun
  dinner: count-noun mass-noun event-noun
  direction: count-noun mass-noun event-noun
  disability: count-noun mass-noun
  disagreement: count-noun mass-noun
  disappointment: count-noun mass-noun noun-that situation-noun
  disaster: count-noun mass-noun situation-noun
  discharge: count-noun mass-noun
  discipline: count-noun mass-noun agency-noun
  discourse: count-noun mass-noun
  discovery: count-noun noun-that mass-noun
  discrimination: mass-noun count-noun
  discussion: count-noun mass-noun
  disease: count-noun mass-noun
  disgrace: situation-noun count-noun mass-noun
  disguise: count-noun mass-noun
  disorder: count-noun mass-noun
  display: count-noun mass-noun
  dispute: count-noun mass-noun noun-wh
  distance: count-noun mass-noun
  distortion: count-noun mass-noun
  distraction: count-noun mass-noun
  distress: count-noun mass-noun
  distribution: count-noun mass-noun
  diversion: count-noun mass-noun
  diversity: count-noun mass-noun
  division: count-noun mass-noun agency-noun
  divorce: count-noun mass-noun
  doctrine: count-noun mass-noun noun-that
  dogma: noun-that count-noun mass-noun
  doubt: count-noun mass-noun noun-that noun-wh act-noun
  dough: mass-noun count-noun
  drama: count-noun mass-noun
  drawing: count-noun mass-noun
  drink: count-noun mass-noun act-noun
  drizzle: count-noun mass-noun
  drought: count-noun mass-noun
  duty: count-noun mass-noun noun-infinitive situation-noun noun-goal
  dye: count-noun mass-noun
  e-mail: count-noun mass-noun
  earth: mass-noun count-noun
  economy: count-noun mass-noun agency-noun
  ecstasy: mass-noun count-noun
  education: count-noun mass-noun
  effect: count-noun mass-noun
  efficiency: count-noun mass-noun
  effort: count-noun mass-noun noun-infinitive
  egg: count-noun mass-noun
  eggplant: count-noun mass-noun
  elevation: count-noun mass-noun
  ellipsis: {class: count-noun mass-noun, plural: ellipses}
  email: count-noun noun-goal mass-noun
  embarrassment: count-noun mass-noun situation-noun
  emotion: count-noun mass-noun
  emphasis: {class: count-noun mass-noun, plural: emphases}
  encouragement: mass-noun noun-infinitive event-noun count-noun
  energy: count-noun mass-noun
  enjoyment: mass-noun count-noun
  entertainment: mass-noun count-noun
  enthusiasm: mass-noun count-noun
  entry: count-noun noun-goal mass-noun
  error: count-noun mass-noun situation-noun
  espresso: mass-noun count-noun
  eternity: mass-noun count-noun
  evaluation: count-noun mass-noun
  evil: count-noun mass-noun
  evolution: mass-noun count-noun
  examination: count-noun mass-noun
  exception: count-noun noun-goal mass-noun
  excess: count-noun mass-noun
  exchange: count-noun mass-noun
  excitement: mass-noun count-noun
  execution: count-noun mass-noun
  exemption: count-noun mass-noun
  exercise: count-noun mass-noun label-noun
  exertion: count-noun mass-noun
  exile: count-noun mass-noun
  existence: mass-noun count-noun
  expansion: count-noun mass-noun noun-goal
  expectation: count-noun noun-that mass-noun
  expenditure: count-noun mass-noun
  expense: count-noun mass-noun
  experience: count-noun mass-noun
  explanation: count-noun mass-noun noun-wh noun-goal event-noun
  exploration: count-noun mass-noun
  exposure: count-noun mass-noun noun-goal
  expression: count-noun mass-noun
  extension: count-noun mass-noun
