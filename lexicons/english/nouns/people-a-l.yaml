# Nouns for people of either sex, A to L. Classes are model-labelled.
version: 1
words:
  academic: person
  accomplice: person
  accountant: person
  ace: count-noun person
  acquaintance: person
  acrobat: person
  activist: person
  actor: person
  addict: person
  addressee: person
  administrator: person
  admiral: person
  admirer: person
  adolescent: person
  adult: person
  adversary: person
  adviser: person noun-goal
  advisor: person noun-goal
  advocate: person
  African: person
  agent: person
  aide: person
  Albanian: person
  alcoholic: person
  alien: person
  ally: person
  alum: person
  amateur: person
  ambassador: person noun-goal
  American: person
  analyst: person
  anarchist: person
  ancestor: person
  anchorperson: person
  angel: person behavioural
  announcer: person
  antagonist: person
  anthropologist: person
  apostle: person
  applicant: person
  appointee: person
  apprentice: person
  Arab: person
  archaeologist: person
  architect: person
  aristocrat: person
  Armenian: person
  arrival: count-noun person
  arsonist: person
  artist: person
  Asian: person
  assassin: person
  assistant: person noun-goal
  associate: person
  astrologer: person
  astronaut: person
  astronomer: person
  atheist: person
  Athenian: person
  athlete: person
  attendant: person
  attorney: person
  auditor: person
  Australian: person
  Austrian: person
  author: person
  babe: person
  baby: person behavioural
  babysitter: person
  bailiff: person
  baker: person
  ballplayer: person
  bandit: person
  banker: person
  barber: person
  barista: person
  bartender: person
  bastard: person
  batter: person
  bearer: person
  beauty: count-noun mass-noun person
  beekeeper: person
  beggar: person
  beginner: person
  being: person
  Belgian: person
  believer: person
  bellhop: person
  bicyclist: person
  bidder: person
  bigot: person
  billionaire: person
  biographer: person
  biologist: person
  bitch: person situation-noun
  blackmailer: person
  blacksmith: person
  blond: person
  blonde: person
  bodybuilder: person
  bodyguard: person
  bomber: person
  bookkeeper: person
  boor: person
  bore: count-noun person behavioural
  borrower: person
  boss: person role-noun
  botanist: person
  bouncer: person
  boxer: person
  brat: person behavioural
  Brazilian: person
  Brit: person
  broadcaster: person
  broker: person
  Buddhist: person
  buddy: person
  builder: person
  Bulgarian: person
  bully: person behavioural
  bum: person
  bureaucrat: person
  burglar: person
  butcher: person
  buyer: person
  bystander: person
  cabbie: person
  cadet: person
  Californian: person
  camper: person
  Canadian: person
  candidate: person
  capitalist: person
  captain: person role-noun
  captive: person
  cardiologist: person
  caregiver: person
  caretaker: person
  carpenter: person
  carrier: count-noun person agency-noun
  cartographer: person
  cartoonist: person
  cashier: person
  catcher: person
  Catholic: person
  celebrity: person
  cellist: person
  censor: person
  centaur: person
  chairperson: person role-noun
  champion: person role-noun
  chancellor: person role-noun
  chap: person
  chaplain: person
  character: person count-noun mass-noun
  chauffeur: person
  cheat: person
  chef: person
  chemist: person
  chief: person role-noun
  child: {class: person behavioural, plural: children}
  Chilean: person
  choreographer: person
  Christian: person
  citizen: person
  civilian: person
  claimant: person
  classmate: person
  cleaner: person
  clerk: person
  client: person
  climber: person
  clown: person
  co-worker: person
  coach: person role-noun
  cobbler: person
  collaborator: person
  colleague: person
  collector: person
  Colombian: person
  colonel: person
  columnist: person
  comedian: person
  commander: person role-noun
  commentator: person
  commissioner: person role-noun
  commoner: person
  Communist: person
  communist: person
  commuter: person
  companion: person
  competitor: person
  composer: person
  comrade: person
  concierge: person
  conductor: person
  conservative: person
  constable: person
  consul: person role-noun
  consultant: person
  consumer: person
  contact: count-noun mass-noun person
  contemporary: person
  contender: person
  contestant: person
  contractor: person
  contributor: person
  convert: person
  convict: person
  cook: person role-noun
  cop: person
  copywriter: person
  coroner: person
  corporal: person
  correspondent: person
  councillor: person
  councilor: person
  counselor: person
  cousin: person
  coward: person behavioural
  coworker: person
  creator: person
  creditor: person
  creep: person
  criminal: person
  cripple: person
  critic: person
  crook: person
  Cuban: person
  culprit: person
  customer: person
  cyclist: person
  Czech: person
  dancer: person
  Dane: person
  darling: person
  deacon: person
  dealer: person
  dean: person role-noun
  debtor: person
  defendant: person
  defender: person
  delegate: person
  Democrat: person
  democrat: person
  demon: person
  demonstrator: person
  dentist: person
  dependent: person
  deputy: person
  dermatologist: person
  descendant: person
  designer: person
  detective: person
  developer: person
  devil: count-noun person
  dictator: person
  diner: person
  diplomat: person
  director: person role-noun
  disciple: person
  distributor: person
  diver: person
  doctor: person
  donor: person
  dope: person
  driver: person
  druid: person
  drummer: person
  drunk: person
  dunce: person
  dwarf: {class: person, plural: [dwarfs, dwarves]}
  eccentric: person
  ecologist: person
  economist: person
  editor: person role-noun
  educator: person
  Egyptian: person
  elder: person
  electrician: person
  elf: {class: person, plural: elves}
  employee: person
  employer: person
  enemy: person
  engineer: person
  entertainer: person
  enthusiast: person
  entrepreneur: person
  environmentalist: person
  escort: person
  essayist: person
  Ethiopian: person
  European: person
  examinee: person
  examiner: person
  executioner: person
  executive: person
  expert: person
  explorer: person
  fairy: person
  fan: person count-noun
  farmer: person
  fascist: person
  favorite: person count-noun
  fellow: person
  female: person
  feminist: person
  fiend: person
  fighter: person
  figure: count-noun label-noun person
  filmmaker: person
  finalist: person
  Finn: person
  firefighter: person
  flatmate: person
  flirt: person
  florist: person
  flutist: person
  foe: person
  follower: person
  fool: person behavioural
  foreigner: person
  forward: person
  founder: person
  freak: person
  freshman: {class: person, plural: freshmen}
  friend: person noun-goal behavioural
  fugitive: person
  gambler: person
  gangster: person
  gardener: person
  gatekeeper: person
  geek: person
  general: person role-noun
  genie: person
  genius: person
  gentry: plural-person
  geographer: person
  geologist: person
  German: person
  ghost: person
  ghoul: person
  giant: person
  gladiator: person
  gnome: person
  goalkeeper: person role-noun
  goblin: person
  godparent: person
  golfer: person
  gossip: mass-noun person noun-that
  gourmet: person
  governor: person role-noun
  grad: person
  grader: person
  graduate: person
  grammarian: person
  grandchild: {class: person, plural: grandchildren}
  grandparent: person
  Greek: person
  grocer: person
  grown-up: person
  grownup: person
  guard: person
  guardian: person
  guerilla: person
  guerrilla: person
  guest: person
  guide: person noun-goal
  guitarist: person
  guru: person
  gymnast: person
  hairdresser: person
  Hawaiian: person
  hearer: person
  heir: person noun-goal role-noun
  helper: person
  heretic: person
  hermit: person
  hero: {class: person behavioural, plural: heroes}
  hijacker: person
  hiker: person
  Hindu: person
  historian: person
  hitchhiker: person
  hobo: {class: person, plural: [hobos, hoboes]}
  holder: person
  hoodlum: person
  hooligan: person
  host: person role-noun
  hostage: person
  housekeeper: person
  housemate: person
  human: person
  human being: person
  Hungarian: person
  hunk: person
  hunter: person
  hypnotist: person
  hypocrite: person behavioural
  idiot: person behavioural
  idol: count-noun person
  illustrator: person
  imam: person
  imbecile: person
  immigrant: person
  imposter: person
  impostor: person
  Impressionist: person
  in-law: person
  independent: person
  Indian: person
  individual: person
  Indonesian: person
  infant: person
  informant: person
  informer: person
  inhabitant: person
  inmate: person
  innkeeper: person
  inspector: person
  instructor: person
  intellectual: person
  intern: person
  interpreter: person
  interviewee: person
  interviewer: person
  intruder: person
  invalid: person
  inventor: person
  investigator: person
  investor: person
  Iranian: person
  Iraqi: person
  Israeli: person
  Italian: person
  jackass: person
  janitor: person
  jerk: person behavioural
  jester: person
  Jew: person
  jeweler: person
  jeweller: person
  jockey: person
  jogger: person
  journalist: person
  judge: person role-noun
  juggler: person
  jumper: person
  junior: person
  juror: person
  Kenyan: person
  kid: person
  kiddo: person
  kidnapper: person
  killer: person
  kin: plural-person
  kinfolk: plural-person
  know-it-all: person
  Korean: person
  laborer: person
  lawmaker: person
  lawyer: person
  lead: mass-noun noun-goal count-noun person
  leader: person role-noun
  learner: person
  lecturer: person
  legislator: person
  lender: person
  leprechaun: person
  lesbian: person
  lexicographer: person
  liar: person
  liberal: person
  librarian: person
  lieutenant: person
  lifeguard: person
  linebacker: person
  linguist: person
  listener: person
  lobbyist: person
  local: person
  lodger: person
  logician: person
  Londoner: person
  loser: person
  lover: person
  lunatic: person
  Lutheran: person
  lyricist: person
