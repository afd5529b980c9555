# Nouns for women and girls. Classes are model-labelled.
version: 1
words:
  actress: female
  alumna: {class: female, plural: alumnae}
  aunt: female
  ballerina: female
  baroness: female
  bride: female
  bridesmaid: female
  businesswoman: {class: female, plural: businesswomen}
  chairwoman: {class: female role-noun, plural: chairwomen}
  congresswoman: {class: female, plural: congresswomen}
  countess: female
  daughter: female
  daughter-in-law: {class: female, plural: daughters-in-law}
  duchess: female
  empress: female
  ex-girlfriend: female
  ex-wife: {class: female, plural: ex-wives}
  fiancee: female
  fiancée: female
  gal: female
  girl: female
  girlfriend: female
  goddess: female
  godmother: female
  governess: female
  granddaughter: female
  grandma: female
  grandmother: female
  granny: female
  headmistress: female
  heiress: female
  heroine: female
  hostess: female
  housewife: {class: female, plural: housewives}
  lady: female
  landlady: female
  lass: female
  maid: female
  maiden: female
  mama: female
  mermaid: female
  midwife: {class: female, plural: midwives}
  mistress: female
  mom: female
  mommy: female
  mother: female
  mother-in-law: {class: female, plural: mothers-in-law}
  mum: female
  nanny: female
  niece: female
  nun: female
  policewoman: {class: female, plural: policewomen}
  princess: female
  queen: female role-noun
  saleswoman: {class: female, plural: saleswomen}
  schoolgirl: female
  seamstress: female
  sister: female
  sister-in-law: {class: female, plural: sisters-in-law}
  spokeswoman: {class: female, plural: spokeswomen}
  stepdaughter: female
  stepmother: female
  stewardess: female
  waitress: female
  widow: female
  wife: {class: female, plural: wives}
  witch: female
  woman: {class: female, plural: women}
