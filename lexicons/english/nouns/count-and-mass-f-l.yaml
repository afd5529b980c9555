# Nouns that are both count and mass, F to L. Classes are model-labelled.
version: 1
words:
  fabric: count-noun mass-noun
  failure: count-noun mass-noun noun-infinitive situation-noun
  faith: mass-noun count-noun
  famine: count-noun mass-noun
  fantasy: count-noun mass-noun
  fashion: count-noun mass-noun
  fat: count-noun mass-noun
  fate: count-noun mass-noun
  favor: count-noun mass-noun
  favour: count-noun mass-noun
  fear: count-noun mass-noun noun-that act-noun
  feeling: count-noun mass-noun noun-that noun-circumstance noun-goal
  fertilizer: count-noun mass-noun
  fever: count-noun mass-noun
  fiber: count-noun mass-noun
  fiction: mass-noun count-noun
  film: count-noun mass-noun
  finance: count-noun mass-noun act-noun
  fire: count-noun mass-noun
  flavor: count-noun mass-noun
  flight: count-noun mass-noun noun-goal label-noun
  flow: count-noun mass-noun noun-goal
  fluid: count-noun mass-noun
  focus: {class: count-noun mass-noun, plural: [focuses, foci]}
  fog: mass-noun count-noun
  food: count-noun mass-noun
  football: mass-noun count-noun
  force: count-noun mass-noun agency-noun
  forest: count-noun mass-noun
  forgery: count-noun mass-noun
  form: count-noun mass-noun
  formation: count-noun mass-noun
  formulation: count-noun mass-noun
  fortune: count-noun mass-noun
  fraud: count-noun mass-noun
  freedom: count-noun mass-noun noun-infinitive
  frequency: count-noun mass-noun
  friction: count-noun mass-noun
  friendship: count-noun mass-noun
  frost: mass-noun count-noun
  fruit: count-noun mass-noun
  frustration: count-noun mass-noun
  fuel: count-noun mass-noun
  function: count-noun mass-noun
  fur: count-noun mass-noun
  fury: mass-noun count-noun
  fusion: count-noun mass-noun
  gain: count-noun mass-noun
  game: count-noun mass-noun
  gas: mass-noun count-noun
  gear: mass-noun count-noun
  gender: count-noun mass-noun
  generalization: count-noun mass-noun noun-that
  geometry: mass-noun count-noun
  glass: count-noun mass-noun
  glory: count-noun mass-noun
  gloss: count-noun mass-noun
  goodbye: count-noun mass-noun event-noun
  graduation: count-noun mass-noun
  grain: count-noun mass-noun
  grammar: count-noun mass-noun
  grass: mass-noun count-noun
  grief: mass-noun count-noun
  ground: count-noun mass-noun
  growth: mass-noun count-noun
  gum: mass-noun count-noun
  habit: count-noun mass-noun situation-noun
  habitat: count-noun mass-noun
  hair: count-noun mass-noun
  half: {class: count-noun mass-noun, plural: halves}
  ham: count-noun mass-noun
  hardship: count-noun mass-noun
  harmony: count-noun mass-noun
  hatred: mass-noun count-noun
  hearing: count-noun mass-noun
  heaven: mass-noun count-noun
  height: count-noun mass-noun
  hell: mass-noun count-noun
  hello: count-noun mass-noun event-noun
  help: mass-noun noun-goal situation-noun count-noun act-noun
  heritage: count-noun mass-noun
  hesitation: mass-noun count-noun
  history: count-noun mass-noun role-noun
  home: count-noun mass-noun
  honor: count-noun mass-noun situation-noun
  honour: count-noun mass-noun situation-noun
  hope: count-noun mass-noun noun-that noun-circumstance act-noun
  hormone: count-noun mass-noun
  horror: count-noun mass-noun
  hostility: count-noun mass-noun noun-goal
  housing: mass-noun count-noun
  humiliation: count-noun mass-noun
  hunger: mass-noun count-noun
  ice cream: mass-noun count-noun
  identification: mass-noun count-noun
  identity: count-noun mass-noun
  ideology: count-noun mass-noun
  illness: count-noun mass-noun
  imagination: count-noun mass-noun
  imitation: count-noun mass-noun
  immunity: mass-noun count-noun
  impact: count-noun mass-noun
  implication: count-noun noun-that mass-noun
  imposition: count-noun mass-noun
  improvement: count-noun mass-noun noun-goal
  inability: mass-noun noun-infinitive count-noun
  income: count-noun mass-noun
  inconvenience: count-noun mass-noun
  indictment: count-noun mass-noun
  indiscretion: count-noun mass-noun
  inequality: count-noun mass-noun
  infection: count-noun mass-noun
  inference: count-noun noun-that mass-noun
  infidelity: count-noun mass-noun
  inflammation: count-noun mass-noun
  influence: count-noun mass-noun
  inheritance: count-noun mass-noun
  inhibition: count-noun mass-noun
  initiative: count-noun noun-infinitive mass-noun
  injection: count-noun mass-noun
  injury: count-noun mass-noun noun-goal
  injustice: count-noun mass-noun
  ink: count-noun mass-noun
  innovation: count-noun mass-noun
  input: count-noun mass-noun
  inquiry: count-noun mass-noun noun-goal noun-wh
  insight: count-noun mass-noun noun-goal noun-that
  inspection: count-noun mass-noun
  inspiration: count-noun mass-noun
  instinct: count-noun mass-noun
  instruction: count-noun mass-noun noun-infinitive event-noun noun-goal
  integration: mass-noun count-noun noun-goal
  intellect: count-noun mass-noun
  intelligence: mass-noun count-noun
  intensity: mass-noun count-noun
  intent: noun-infinitive count-noun mass-noun
  intention: count-noun noun-infinitive noun-that mass-noun
  interaction: count-noun mass-noun
  interest: count-noun mass-noun noun-goal
  interference: mass-noun count-noun
  interpretation: count-noun mass-noun event-noun
  interruption: count-noun mass-noun
  intervention: count-noun mass-noun
  intonation: mass-noun count-noun
  intuition: count-noun mass-noun noun-that
  invention: count-noun mass-noun
  investigation: count-noun mass-noun noun-goal
  investment: count-noun mass-noun
  involvement: count-noun mass-noun
  iron: count-noun mass-noun
  irony: count-noun mass-noun
  irregularity: count-noun mass-noun
  irritation: count-noun mass-noun
  jail: count-noun mass-noun
  jam: count-noun mass-noun
  jelly: count-noun mass-noun
  joy: count-noun mass-noun situation-noun
  judgement: count-noun mass-noun
  judgment: count-noun mass-noun event-noun
  juice: count-noun mass-noun
  justice: mass-noun count-noun
  justification: count-noun mass-noun
  kindergarten: mass-noun count-noun agency-noun
  kindness: mass-noun noun-goal count-noun
  knowledge: mass-noun noun-that count-noun
  labor: mass-noun count-noun
  lace: count-noun mass-noun
  lack: count-noun mass-noun
  land: count-noun mass-noun
  language: count-noun mass-noun
  lasagna: count-noun mass-noun
  law: count-noun mass-noun noun-that text-noun
  leadership: mass-noun count-noun agency-noun
  lemon: count-noun mass-noun
  lemonade: mass-noun count-noun
  length: count-noun mass-noun
  lettuce: mass-noun count-noun
  liability: count-noun mass-noun
  liberty: count-noun mass-noun noun-infinitive
  life: {class: count-noun mass-noun event-noun, plural: lives}
  light: count-noun mass-noun
  lime: count-noun mass-noun
  lipstick: count-noun mass-noun
  liquid: count-noun mass-noun
  liquor: count-noun mass-noun
  literature: mass-noun count-noun
  litter: mass-noun count-noun
  liver: count-noun mass-noun
  location: count-noun mass-noun
  logic: mass-noun count-noun
  loss: count-noun mass-noun noun-goal
  lotion: count-noun mass-noun
  love: count-noun mass-noun act-noun
  loyalty: count-noun mass-noun noun-goal
  lunch: count-noun mass-noun
  luxury: count-noun mass-noun situation-noun
