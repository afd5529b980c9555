# Nouns for men and boys. Classes are model-labelled.
version: 1
words:
  abbot: male
  alumnus: {class: male, plural: alumni}
  archbishop: male
  bachelor: male
  barman: {class: male, plural: barmen}
  baron: male
  baseman: {class: male, plural: basemen}
  bellboy: male
  bishop: male role-noun
  bloke: male
  boatman: {class: male, plural: boatmen}
  boy: male
  boyfriend: male
  bridegroom: male
  brother: male
  brother-in-law: {class: male, plural: brothers-in-law}
  busboy: male
  businessman: {class: male, plural: businessmen}
  butler: male
  cameraman: {class: male, plural: cameramen}
  cardinal: male
  caveman: {class: male, plural: cavemen}
  chairman: {class: male role-noun, plural: chairmen}
  choirboy: male
  clergyman: {class: male, plural: clergymen}
  congressman: {class: male, plural: congressmen}
  cowboy: male
  craftsman: {class: male, plural: craftsmen}
  czar: male
  dad: male
  dada: male
  daddy: male
  doorman: {class: male, plural: doormen}
  dude: male
  duke: male
  Dutchman: {class: male, plural: Dutchmen}
  earl: male
  emperor: male role-noun
  Englishman: {class: male, plural: Englishmen}
  ex-boyfriend: male
  ex-husband: male
  father: male
  father-in-law: {class: male, plural: fathers-in-law}
  fella: male
  fiance: male
  fiancé: male
  fireman: {class: male, plural: firemen}
  fisherman: {class: male, plural: fishermen}
  footman: {class: male, plural: footmen}
  foreman: {class: male, plural: foremen}
  Frenchman: {class: male, plural: Frenchmen}
  friar: male
  garbageman: {class: male, plural: garbagemen}
  geezer: male
  gentleman: {class: male behavioural, plural: gentlemen}
  god: male
  godfather: male
  godson: male
  grampa: male
  grandad: male
  granddad: male
  granddaddy: male
  grandfather: male
  grandpa: male
  grandson: male
  groom: male
  gunman: {class: male, plural: gunmen}
  guy: male
  half-brother: male
  handyman: {class: male, plural: handymen}
  headmaster: male
  henchman: {class: male, plural: henchmen}
  hitman: {class: male, plural: hitmen}
  horseman: {class: male, plural: horsemen}
  husband: male
  Irishman: {class: male, plural: Irishmen}
  king: male role-noun
  knight: male
  lad: male
  landlord: male
  layman: {class: male, plural: laymen}
  lord: male
  mailman: {class: male, plural: mailmen}
  man: {class: male, plural: men}
  middleman: {class: male, plural: middlemen}
  milkman: {class: male, plural: milkmen}
  monk: male
  nephew: male
  nobleman: {class: male, plural: noblemen}
  pa: male
  papa: male
  paperboy: male
  pharaoh: male
  playboy: male
  policeman: {class: male, plural: policemen}
  pope: male role-noun
  postman: {class: male, plural: postmen}
  prince: male
  repairman: {class: male, plural: repairmen}
  salesman: {class: male, plural: salesmen}
  schoolboy: male
  schoolmaster: male
  sheik: male
  son: male
  son-in-law: {class: male, plural: sons-in-law}
  spaceman: {class: male, plural: spacemen}
  spokesman: {class: male role-noun, plural: spokesmen}
  sportsman: {class: male, plural: sportsmen}
  squire: male
  statesman: {class: male, plural: statesmen}
  stepbrother: male
  stepfather: male
  stepson: male
  strongman: {class: male, plural: strongmen}
  sultan: male
  superman: {class: male, plural: supermen}
  tsar: male
  uncle: male
  viscount: male
  waiter: male
  watchman: {class: male, plural: watchmen}
  weatherman: {class: male, plural: weathermen}
  widower: male
  wizard: male
  workman: {class: male, plural: workmen}
