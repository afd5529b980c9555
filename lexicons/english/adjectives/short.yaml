# Adjectives compared with -er and -est that take no complement. Classes are model-labelled.
version: 1
words:
  bald: short-adjective
  bland: short-adjective
  bleak: short-adjective
  bleary: short-adjective
  blond: short-adjective
  bloody: short-adjective
  blunt: short-adjective
  bossy: short-adjective
  bouncy: short-adjective
  brainy: short-adjective
  brief: short-adjective
  brisk: short-adjective
  bulky: short-adjective
  bumpy: short-adjective
  burly: short-adjective
  calm: short-adjective
  catchy: short-adjective
  cheery: short-adjective
  cheesy: short-adjective
  chewy: short-adjective
  chilly: short-adjective
  chubby: short-adjective
  classy: short-adjective
  clean: short-adjective suffixing
  clingy: short-adjective
  cloudy: short-adjective
  clumsy: short-adjective
  coarse: short-adjective
  cocky: short-adjective
  comfy: short-adjective
  cozy: short-adjective
  crabby: short-adjective
  crafty: short-adjective
  cranky: short-adjective
  creamy: short-adjective
  creepy: short-adjective
  crisp: short-adjective
  crispy: short-adjective
  crude: short-adjective
  crumbly: short-adjective
  crummy: short-adjective
  crunchy: short-adjective
  crusty: short-adjective
  cuddly: short-adjective
  curly: short-adjective
  curt: short-adjective
  cute: short-adjective behavioural
  dainty: short-adjective
  damp: short-adjective
  dank: short-adjective
  dense: short-adjective adjective
  dim: short-adjective
  dingy: short-adjective
  dizzy: short-adjective
  dopey: short-adjective
  drab: short-adjective
  dreamy: short-adjective
  dreary: short-adjective
  droopy: short-adjective
  drowsy: short-adjective
  dry: short-adjective suffixing
  dusty: short-adjective
  faint: short-adjective
  fancy: short-adjective
  feeble: short-adjective adjective
  fierce: short-adjective
  fishy: short-adjective
  fizzy: short-adjective
  flaky: short-adjective
  flimsy: short-adjective
  fluffy: short-adjective
  foggy: short-adjective
  foul: short-adjective
  frail: short-adjective
  frisky: short-adjective
  frosty: short-adjective
  furry: short-adjective
  fuzzy: short-adjective
  glossy: short-adjective
  gooey: short-adjective
  goofy: short-adjective
  grand: short-adjective
  grassy: short-adjective
  grave: short-adjective
  greasy: short-adjective
  grim: short-adjective
  gross: short-adjective
  grouchy: short-adjective
  grumpy: short-adjective
  hairy: short-adjective
  harsh: short-adjective behavioural
  hearty: short-adjective
  hefty: short-adjective
  hilly: short-adjective
  hoarse: short-adjective
  holy: short-adjective
  homely: short-adjective
  hot: short-adjective suffixing
  humble: short-adjective adjective
  icky: short-adjective
  icy: short-adjective
  idle: short-adjective adjective
  itchy: short-adjective
  jolly: short-adjective
  juicy: short-adjective
  jumpy: short-adjective
  lame: short-adjective
  lazy: short-adjective behavioural
  leaky: short-adjective
  lean: short-adjective
  lengthy: short-adjective
  little: short-adjective
  lively: short-adjective adjective
  lonely: short-adjective adjective
  lumpy: short-adjective
  mealy: short-adjective
  measly: short-adjective
  meek: short-adjective
  mellow: short-adjective adjective
  merry: short-adjective
  messy: short-adjective
  mighty: short-adjective
  mild: short-adjective
  misty: short-adjective
  moist: short-adjective
  moldy: short-adjective
  muddy: short-adjective
  murky: short-adjective
  mushy: short-adjective
  narrow: short-adjective adjective
  nifty: short-adjective
  nimble: short-adjective adjective
  noisy: short-adjective behavioural
  nosey: short-adjective
  nutty: short-adjective
  oily: short-adjective
  peppy: short-adjective
  perky: short-adjective
  petty: short-adjective
  plucky: short-adjective
  plump: short-adjective
  prickly: short-adjective
  puffy: short-adjective
  pure: short-adjective
  pushy: short-adjective
  quaint: short-adjective
  queer: short-adjective
  quirky: short-adjective
  rainy: short-adjective
  raw: short-adjective
  rocky: short-adjective
  rosy: short-adjective
  round: short-adjective
  rowdy: short-adjective
  runny: short-adjective
  rusty: short-adjective
  salty: short-adjective
  sandy: short-adjective
  sane: short-adjective
  saucy: short-adjective
  scarce: short-adjective adjective
  scratchy: short-adjective
  scrawny: short-adjective
  scruffy: short-adjective
  seedy: short-adjective
  severe: short-adjective adjective
  sexy: short-adjective
  shabby: short-adjective
  shady: short-adjective
  shaggy: short-adjective
  shaky: short-adjective
  shallow: short-adjective adjective
  shiny: short-adjective
  shrill: short-adjective
  sincere: short-adjective adjective behavioural
  skinny: short-adjective
  sleazy: short-adjective
  sleek: short-adjective
  sleepy: short-adjective
  slender: short-adjective adjective
  slight: short-adjective
  slim: short-adjective
  slimy: short-adjective
  sloppy: short-adjective
  sly: {class: short-adjective, comparative: slyer, superlative: slyest}
  smelly: short-adjective
  smoky: short-adjective
  snappy: short-adjective
  sneaky: short-adjective
  snooty: short-adjective
  snowy: short-adjective
  snug: short-adjective
  soapy: short-adjective
  soggy: short-adjective
  sore: short-adjective
  sour: short-adjective
  sparkly: short-adjective
  sparse: short-adjective
  speedy: short-adjective
  spicy: short-adjective
  spiky: short-adjective
  spooky: short-adjective
  spotty: short-adjective
  spunky: short-adjective
  squeaky: short-adjective
  squishy: short-adjective
  stale: short-adjective
  steady: short-adjective
  steep: short-adjective
  stiff: short-adjective
  stingy: short-adjective
  stinky: short-adjective
  stodgy: short-adjective
  stormy: short-adjective
  stout: short-adjective
  straight: short-adjective
  stuffy: short-adjective
  sturdy: short-adjective
  subtle: short-adjective adjective
  sunny: short-adjective
  sweaty: short-adjective
  tacky: short-adjective
  tame: short-adjective
  teeny: short-adjective
  tender: short-adjective adjective
  thin: short-adjective suffixing
  tidy: short-adjective
  touchy: short-adjective
  trendy: short-adjective
  untidy: short-adjective adjective
  vain: short-adjective
  vast: short-adjective
  wacky: short-adjective
  warm: short-adjective suffixing
  wavy: short-adjective
  wealthy: short-adjective adjective
  weeny: short-adjective
  whiny: short-adjective
  wiggly: short-adjective
  wily: short-adjective
  windy: short-adjective
  wintry: short-adjective
  witty: short-adjective
  wobbly: short-adjective
  woolly: short-adjective
  wooly: short-adjective
  wordy: short-adjective
  young: short-adjective suffixing
  yucky: short-adjective
  yummy: short-adjective
