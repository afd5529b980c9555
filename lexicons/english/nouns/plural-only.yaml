# Nouns with no singular. Classes are model-labelled.
version: 1
words:
  algae: plural-noun
  amends: plural-noun
  arrears: plural-noun
  auspices: plural-noun
  basics: plural-noun
  belongings: plural-noun
  binoculars: plural-noun
  blues: plural-noun
  cattle: plural-person
  clergy: plural-person
  clothes: plural-noun
  congratulations: plural-noun
  cornflakes: plural-noun
  dice: plural-noun
  drapes: plural-noun
  dues: plural-noun
  earnings: plural-noun
  earphones: plural-noun
  essentials: plural-noun
  eyeglasses: plural-noun
  folk: plural-person
  folks: plural-person
  fumes: plural-noun
  furnishings: plural-noun
  goggles: plural-noun
  goodies: plural-noun
  goods: plural-noun
  graphics: plural-noun
  greens: plural-noun
  grits: plural-noun
  grounds: noun-that plural-noun
  headphones: plural-noun
  jammies: plural-noun
  jeans: plural-noun
  leftovers: plural-noun
  leggings: plural-noun
  livestock: plural-person
  munchies: plural-noun
  nachos: plural-noun
  oats: plural-noun
  odds: plural-noun noun-that
  outskirts: plural-noun
  overalls: plural-noun
  pajamas: plural-noun
  panties: plural-noun
  pants: plural-noun
  people: plural-person
  personnel: plural-person
  pliers: plural-noun
  police: plural-person
  politics: mass-noun plural-noun
  poultry: plural-person
  proceeds: plural-noun
  pyjamas: plural-noun
  remains: plural-noun
  riches: plural-noun
  savings: plural-noun
  scissors: plural-noun
  shears: plural-noun
  shorts: plural-noun
  slacks: plural-noun
  spectacles: plural-noun
  stairs: plural-noun noun-goal
  suds: plural-noun
  sunglasses: plural-noun
  surroundings: plural-noun
  sweatpants: plural-noun
  thanks: plural-noun event-noun
  tights: plural-noun
  tongs: plural-noun
  troops: plural-person
  tropics: plural-noun
  trousers: plural-noun
  tweezers: plural-noun
  underpants: plural-noun
  undies: plural-noun
  ups and downs: plural-noun
  valuables: plural-noun
  vermin: plural-person
  vitals: plural-noun
  whereabouts: plural-noun
