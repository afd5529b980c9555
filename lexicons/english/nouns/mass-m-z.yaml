# Mass nouns, M to Z. Classes are model-labelled.
version: 1
words:
  macaroni: mass-noun
  machinery: mass-noun no-plural
  madness: mass-noun
  magic: mass-noun no-plural
  magnetism: mass-noun
  mail: mass-noun noun-goal no-plural
  maintenance: mass-noun
  make-believe: mass-noun
  makeup: mass-noun
  mankind: mass-noun agency-noun
  manpower: mass-noun
  manufacture: mass-noun
  manure: mass-noun
  marketing: mass-noun
  mastery: mass-noun
  math: mass-noun
  mathematics: mass-noun
  maths: mass-noun
  mayo: mass-noun
  mayonnaise: mass-noun
  measles: mass-noun
  melancholy: mass-noun
  merchandise: mass-noun
  meteorology: mass-noun
  midair: mass-noun
  milk: mass-noun no-plural
  mischief: mass-noun
  misuse: mass-noun
  moisture: mass-noun
  momentum: mass-noun
  money: mass-noun no-plural
  moonlight: mass-noun
  morale: mass-noun
  morphology: mass-noun
  mud: mass-noun no-plural
  mush: mass-noun
  music: mass-noun no-plural
  mustard: mass-noun
  mutton: mass-noun
  nationalism: mass-noun
  neglect: mass-noun act-noun
  news: mass-noun noun-that event-noun no-plural
  nightfall: mass-noun
  nitrogen: mass-noun
  nonsense: mass-noun event-noun no-plural
  noon: mass-noun
  nostalgia: mass-noun
  nutrition: mass-noun
  nylon: mass-noun
  oatmeal: mass-noun
  obedience: mass-noun noun-goal
  opium: mass-noun
  optimism: mass-noun
  originality: mass-noun
  outrage: mass-noun
  overtime: mass-noun
  oxygen: mass-noun no-plural
  paperwork: mass-noun
  parking: mass-noun no-plural
  parsley: mass-noun
  pasta: mass-noun
  patience: mass-noun noun-infinitive no-plural
  peacekeeping: mass-noun
  pee: mass-noun
  peekaboo: mass-noun
  perjury: mass-noun
  peroxide: mass-noun
  persistence: mass-noun
  perspiration: mass-noun
  pesto: mass-noun
  petrol: mass-noun
  phonetics: mass-noun
  photography: mass-noun
  physics: mass-noun
  planning: mass-noun
  plaster: mass-noun
  playdough: mass-noun
  pneumonia: mass-noun
  poetry: mass-noun no-plural
  poker: mass-noun
  pollen: mass-noun
  pollution: mass-noun no-plural
  poop: mass-noun
  popcorn: mass-noun
  popularity: mass-noun
  pork: mass-noun no-plural
  porridge: mass-noun
  postage: mass-noun
  pottery: mass-noun no-plural
  poverty: mass-noun no-plural
  pragmatics: mass-noun
  praise: mass-noun act-noun
  precision: mass-noun
  preparedness: noun-infinitive mass-noun
  prestige: mass-noun
  prevention: mass-noun
  prey: mass-noun
  privacy: mass-noun
  produce: mass-noun act-noun
  productivity: mass-noun
  progress: mass-noun no-plural noun-goal
  propaganda: mass-noun
  propane: mass-noun
  prose: mass-noun
  prosperity: mass-noun
  publicity: mass-noun no-plural
  purity: mass-noun
  racism: mass-noun
  reach: mass-noun act-noun
  readiness: mass-noun noun-infinitive
  realism: mass-noun
  recall: mass-noun act-noun
  recruitment: mass-noun
  rehabilitation: mass-noun
  relaxation: mass-noun
  relevance: mass-noun noun-goal
  reliability: mass-noun
  relish: mass-noun
  remorse: mass-noun
  research: mass-noun noun-goal no-plural
  resolve: mass-noun noun-infinitive act-noun
  revenge: mass-noun
  rice: mass-noun no-plural
  ridicule: mass-noun
  rot: mass-noun
  rubber: mass-noun
  rubbish: mass-noun no-plural
  rugby: mass-noun
  rum: mass-noun
  rust: mass-noun
  sabotage: mass-noun
  sadness: mass-noun no-plural
  safety: mass-noun no-plural
  sailing: mass-noun
  saliva: mass-noun
  salvation: mass-noun
  sap: mass-noun
  sawdust: mass-noun
  scenery: mass-noun no-plural
  scorn: mass-noun
  scotch: mass-noun
  scrutiny: mass-noun
  seafood: mass-noun
  seaweed: mass-noun
  secrecy: mass-noun
  semantics: mass-noun
  sewage: mass-noun
  shampoo: mass-noun
  shipping: mass-noun
  shit: mass-noun
  shopping: mass-noun no-plural
  silver: mass-noun
  silverware: mass-noun no-plural
  simplicity: mass-noun
  sincerity: mass-noun no-plural
  singing: mass-noun
  skiing: mass-noun
  slang: mass-noun no-plural
  slaughter: mass-noun
  slavery: mass-noun
  sleet: mass-noun
  slime: mass-noun
  smog: mass-noun
  smoke: mass-noun no-plural act-noun
  smoking: mass-noun
  snot: mass-noun
  soccer: mass-noun
  socialism: mass-noun
  sociology: mass-noun
  software: mass-noun no-plural
  solace: mass-noun
  solidarity: mass-noun
  solitude: mass-noun
  soot: mass-noun
  soundness: mass-noun
  soy: mass-noun
  spaghetti: mass-noun no-plural
  spinach: mass-noun
  spite: mass-noun
  stability: mass-noun
  stamina: mass-noun
  starvation: mass-noun
  stationery: mass-noun no-plural
  stature: mass-noun
  steam: mass-noun no-plural
  steel: mass-noun
  stimulation: mass-noun
  storage: mass-noun
  strife: mass-noun
  stuff: mass-noun no-plural
  sundown: mass-noun
  sunlight: mass-noun no-plural
  sunshine: mass-noun no-plural
  superiority: mass-noun
  supervision: mass-noun
  surf: mass-noun
  surveillance: mass-noun
  sushi: mass-noun
  suspense: mass-noun
  sweat: mass-noun
  swimming: mass-noun
  syntax: mass-noun
  tar: mass-noun
  teamwork: mass-noun
  tennis: mass-noun
  terrorism: mass-noun
  thunder: mass-noun
  tinsel: mass-noun
  TNT: mass-noun
  tofu: mass-noun
  tolerance: mass-noun
  toothpaste: mass-noun
  tourism: mass-noun
  traffic: mass-noun no-plural
  transportation: mass-noun noun-goal no-plural
  trash: mass-noun no-plural
  treason: mass-noun
  tuberculosis: mass-noun
  tuition: mass-noun
  turmoil: mass-noun
  umbrage: mass-noun
  underwear: mass-noun no-plural
  unemployment: mass-noun no-plural
  uranium: mass-noun
  validity: mass-noun
  vanilla: mass-noun
  veal: mass-noun
  vegetation: mass-noun no-plural
  velvet: mass-noun
  ventilation: mass-noun
  vinegar: mass-noun
  violence: mass-noun no-plural
  vitality: mass-noun
  vogue: mass-noun
  volleyball: mass-noun
  wallpaper: mass-noun
  warfare: mass-noun
  warmth: mass-noun
  wax: mass-noun
  weather: mass-noun no-plural
  welfare: mass-noun
  wheat: mass-noun
  wildlife: mass-noun no-plural
  will power: mass-noun
  wool: mass-noun
  worship: mass-noun
  wrath: mass-noun
  yeast: mass-noun
  yoga: mass-noun
  zeal: mass-noun noun-infinitive
  zinc: mass-noun
