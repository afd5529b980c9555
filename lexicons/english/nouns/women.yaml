# Nouns for women and girls. Classes are model-labelled.
version: 1
words:
  actress: female
  alumna: {class: female, plural: alumnae}
  aunt: female
  auntie: female
  aunty: female
  ballerina: female
  baroness: female
  bride: female
  bridesmaid: female
  brunette: female
  businesswoman: {class: female, plural: businesswomen}
  chairwoman: {class: female role-noun, plural: chairwomen}
  congresswoman: {class: female, plural: congresswomen}
  countess: female
  cowgirl: female
  damsel: female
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
  goddaughter: female
  goddess: female
  godmother: female
  governess: female
  granddaughter: female
  grandma: female
  grandmother: female
  grannie: female
  granny: female
  half-sister: female
  headmistress: female
  heiress: female
  heroine: female
  hostess: female
  housewife: {class: female, plural: housewives}
  lady: female
  landlady: female
  lass: female
  lioness: female
  mademoiselle: female
  maid: female
  maiden: female
  mama: female
  mamma: female
  matron: female
  mermaid: female
  midwife: {class: female, plural: midwives}
  mistress: female role-noun
  mom: female
  momma: female
  mommy: female
  mother: female
  mother-in-law: {class: female, plural: mothers-in-law}
  mum: female
  mummy: female
  nana: female
  nanny: female
  niece: female
  nun: female
  policewoman: {class: female, plural: policewomen}
  priestess: female
  princess: female
  queen: female role-noun
  saleswoman: {class: female, plural: saleswomen}
  schoolgirl: female
  schoolmistress: female
  seamstress: female
  sister: female
  sister-in-law: {class: female, plural: sisters-in-law}
  sorceress: female
  spinster: female
  spokeswoman: {class: female, plural: spokeswomen}
  stepdaughter: female
  stepmother: female
  stepsister: female
  stewardess: female
  waitress: female
  widow: female
  wife: {class: female, plural: wives}
  witch: female
  woman: {class: female, plural: women}
