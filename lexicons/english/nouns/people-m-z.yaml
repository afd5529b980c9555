# Nouns for people of either sex, M to Z. Classes are model-labelled.
version: 1
words:
  magician: person
  magistrate: person
  major: person
  maker: person
  male: person
  manager: person role-noun
  maniac: person
  manufacturer: person
  marine: person
  marshal: person
  Martian: person
  martyr: person
  Marxist: person
  master: person role-noun
  mate: person
  mathematician: person
  mayor: person role-noun
  mechanic: person
  medalist: person
  media: mass-noun plural-noun plural-person
  member: person
  mentee: person
  mentor: person
  mercenary: person
  merchant: person
  messenger: person
  Mexican: person
  millionaire: person
  miner: person
  minister: person role-noun
  minor: person
  missionary: person
  mobster: person
  model: person
  monarch: person
  Mongol: person
  moron: person
  mortal: person
  motorist: person
  mover: person
  moviegoer: person
  mugger: person
  murderer: person
  musician: person
  Muslim: person
  narrator: person
  national: person
  native: person
  Nazi: person
  neighbor: person
  neighbour: person
  nerd: person
  neurologist: person
  New Yorker: person
  newborn: person
  newcomer: person noun-goal
  newlywed: person
  newscaster: person
  Nigerian: person
  nitwit: person
  noble: person
  nomad: person
  nominee: person
  Norwegian: person
  novelist: person
  novice: person
  nurse: person
  observer: person
  occupant: person
  offender: person
  officer: person
  official: person
  oncologist: person
  operator: person
  opponent: person
  optimist: person
  optometrist: person
  organizer: person
  orphan: person
  outfielder: person
  outlaw: person
  outsider: person
  owner: person
  pacifist: person
  painter: person
  Pakistani: person
  pal: person
  paramedic: person
  parent: person
  Parisian: person
  participant: person
  partner: person
  partygoer: person
  passenger: person
  passer-by: {class: person, plural: passers-by}
  pastor: person
  pathologist: person
  patient: person
  patriot: person
  patron: person
  peasant: person
  pedestrian: person
  pediatrician: person
  peer: person
  performer: person
  perpetrator: person
  Persian: person
  person: {class: person, plural: [people, persons]}
  personage: person
  personality: count-noun mass-noun person
  Peruvian: person
  pessimist: person
  petitioner: person
  pharmacist: person
  pharmacologist: person
  philosopher: person
  phonetician: person
  phonologist: person
  phony: person
  photographer: person
  physician: person
  physicist: person
  pianist: person
  pickpocket: person
  pilgrim: person
  pilot: person
  pioneer: person
  pirate: person
  pitcher: count-noun person
  pixie: person
  plaintiff: person
  planner: person
  player: person
  playmate: person
  playwright: person
  plumber: person
  podiatrist: person
  poet: person
  police chief: person
  police officer: person
  politician: person
  porter: person
  postdoc: person
  potter: person
  preacher: person
  predecessor: person
  premier: role-noun person
  preschooler: person
  president: person role-noun
  priest: person
  prime minister: person role-noun
  principal: person role-noun
  printer: count-noun person
  prisoner: person
  producer: person
  professional: person
  professor: person role-noun
  programmer: person
  promoter: person
  proofreader: person
  prophet: person
  proprietor: person
  prosecutor: person
  prospect: count-noun noun-that person
  Protestant: person
  protester: person
  protestor: person
  provost: person
  psychiatrist: person
  psychic: person
  psychologist: person
  psychopath: person
  publisher: person
  pupil: person
  puritan: person
  quarterback: person role-noun
  rabbi: person
  racist: person
  radical: person
  rancher: person
  rascal: person
  reader: person
  rebel: person
  receiver: count-noun person
  receptionist: person
  recipient: person
  recruit: person
  referee: person
  refugee: person
  registrar: person
  regular: person
  relative: person
  repairer: person
  replacement: count-noun mass-noun person
  reporter: person
  representative: person
  Republican: person
  republican: person
  researcher: person
  resident: person
  retailer: person
  reviewer: person
  rider: person
  rival: person
  robber: person
  rogue: person
  Roman: person
  Romanian: person
  romantic: person
  rookie: person
  roommate: person
  royal: person
  ruler: person
  runner: person
  runner-up: {class: person, plural: runners-up}
  Russian: person
  sailor: person
  saint: person
  sales manager: person
  salesperson: {class: person, plural: salespeople}
  savage: person
  saxophonist: person
  Scandinavian: person
  scholar: person
  schoolchild: {class: person, plural: schoolchildren}
  schoolmate: person
  scientist: person
  Scot: person
  scoundrel: person
  scout: person
  screenwriter: person
  sculptor: person
  secretary: person role-noun noun-goal
  seller: person
  semanticist: person
  senator: person role-noun
  sender: person
  senior: person
  Serb: person
  serf: person
  sergeant: person
  servant: person
  settler: person
  shepherd: person
  sheriff: person role-noun
  shopkeeper: person
  shoplifter: person
  shopper: person
  shortstop: person
  sibling: person
  sidekick: person
  signer: person
  silversmith: person
  singer: person
  sinner: person
  skater: person
  skier: person
  slave: person
  slob: person
  smoker: person
  smuggler: person
  sniper: person
  snob: person behavioural
  socialist: person
  sociologist: person
  soldier: person
  solicitor: person
  soloist: person
  sophomore: person
  soprano: person
  sorcerer: person
  soul: count-noun person
  southerner: person
  Spaniard: person
  Spartan: person
  speaker: person
  specialist: person
  spectator: person
  spirit: count-noun mass-noun person
  spokesperson: role-noun person
  sponsor: person
  spouse: person
  sprinter: person
  spy: person
  star: count-noun person
  statistician: person
  stepchild: {class: person, plural: stepchildren}
  stockbroker: person
  stockholder: person
  storyteller: person
  stowaway: person
  stranger: person noun-goal
  striker: person
  student: person
  subject: count-noun person
  subordinate: person
  successor: person noun-goal
  suitor: person
  sunbather: person
  superhero: {class: person, plural: superheroes}
  superintendent: person
  superior: person
  superstar: person
  supervisor: person
  supplier: person
  supporter: person
  surfer: person
  surgeon: person
  survivor: person
  suspect: person
  Swede: person
  sweetheart: person
  sweetie: person
  swimmer: person
  swindler: person
  syntactician: person
  tailor: person
  talent: count-noun mass-noun noun-infinitive person
  taxpayer: person
  teacher: person
  teammate: person
  tease: person
  technician: person
  teen: person
  teenager: person
  teller: person
  tenant: person
  tenor: person
  terrorist: person
  Texan: person
  theologian: person
  therapist: person
  thief: {class: person, plural: thieves}
  thinker: person
  thug: person
  toddler: person
  tot: person
  tourist: person
  townspeople: plural-person
  trader: person
  trainee: person
  trainer: person
  traitor: person
  tramp: person
  translator: person
  traveler: person
  traveller: person
  treasurer: person role-noun
  trespasser: person
  Trojan: person
  trooper: person
  trucker: person
  trumpeter: person
  trustee: person
  Turk: person
  tutor: person
  twin: person
  tycoon: person
  typesetter: person
  typist: person
  tyrant: person
  Ukrainian: person
  ump: person
  umpire: person
  undergraduate: person
  user: person
  usher: person
  vagrant: person
  valedictorian: person
  vampire: person
  vandal: person
  vegan: person
  vegetarian: person
  vendor: person
  Venetian: person
  ventriloquist: person
  Venusian: person
  vet: person
  veteran: person
  veterinarian: person
  vicar: person
  vice president: person role-noun
  victim: person
  viewer: person
  Viking: person
  villager: person
  villain: person
  violinist: person
  virgin: person
  visitor: person noun-goal
  vocalist: person
  volunteer: person
  voter: person
  wanderer: person
  warden: person
  warrior: person
  weirdo: person
  wimp: person
  winner: person
  witness: person noun-goal
  worker: person
  wrestler: person
  writer: person
  youngster: person
  youth: person count-noun mass-noun
  zombie: person
  zookeeper: person
  zoologist: person
