# Nouns for men and boys. Classes are model-labelled.
version: 1
words:
  alumnus: {class: male, plural: alumni}
  bachelor: male
  barman: {class: male, plural: barmen}
  baron: male
  baseman: {class: male, plural: basemen}
  bishop: male role-noun
  bloke: male
  boy: male
  boyfriend: male
  bridegroom: male
  brother: male
  brother-in-law: {class: male, plural: brothers-in-law}
  businessman: {class: male, plural: businessmen}
  butler: male
  cameraman: {class: male, plural: cameramen}
  chairman: {class: male role-noun, plural: chairmen}
  clergyman: {class: male, plural: clergymen}
  congressman: {class: male, plural: congressmen}
  cowboy: male
  craftsman: {class: male, plural: craftsmen}
  dad: male
  daddy: male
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
  fiance: male
  fiancé: male
  fireman: {class: male, plural: firemen}
  fisherman: {class: male, plural: fishermen}
  foreman: {class: male, plural: foremen}
  Frenchman: {class: male, plural: Frenchmen}
  geezer: male
  gentleman: {class: male, plural: gentlemen}
  god: male
  godfather: male
  grandfather: male
  grandpa: male
  grandson: male
  groom: male
  guy: male
  handyman: {class: male, plural: handymen}
  headmaster: male
  horseman: {class: male, plural: horsemen}
  husband: male
  Irishman: {class: male, plural: Irishmen}
  king: male role-noun
  knight: male
  lad: male
  landlord: male
  lord: male
  mailman: {class: male, plural: mailmen}
  man: {class: male, plural: men}
  milkman: {class: male, plural: milkmen}
  monk: male
  nephew: male
  nobleman: {class: male, plural: noblemen}
  papa: male
  policeman: {class: male, plural: policemen}
  pope: male role-noun
  postman: {class: male, plural: postmen}
  prince: male
  salesman: {class: male, plural: salesmen}
  schoolboy: male
  son: male
  son-in-law: {class: male, plural: sons-in-law}
  spokesman: {class: male, plural: spokesmen}
  sportsman: {class: male, plural: sportsmen}
  statesman: {class: male, plural: statesmen}
  stepfather: male
  stepson: male
  sultan: male
  tsar: male
  uncle: male
  waiter: male
  watchman: {class: male, plural: watchmen}
  weatherman: {class: male, plural: weathermen}
  widower: male
  wizard: male
  workman: {class: male, plural: workmen}
