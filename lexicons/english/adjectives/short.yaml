# Adjectives compared with -er and -est that take no complement. Classes are model-labelled.
version: 1
words:
  bald: short-adjective
  big: short-adjective
  black: short-adjective
  bland: short-adjective
  bleak: short-adjective
  blond: short-adjective
  bloody: short-adjective
  blue: short-adjective
  blunt: short-adjective
  bold: short-adjective
  bossy: short-adjective
  brief: short-adjective
  bright: short-adjective
  brisk: short-adjective
  broad: short-adjective
  brown: short-adjective
  bulky: short-adjective
  bumpy: short-adjective
  calm: short-adjective
  chilly: short-adjective
  chubby: short-adjective
  classy: short-adjective
  clean: short-adjective
  cloudy: short-adjective
  clumsy: short-adjective
  coarse: short-adjective
  cocky: short-adjective
  cold: short-adjective
  cozy: short-adjective
  creamy: short-adjective
  creepy: short-adjective
  crisp: short-adjective
  crude: short-adjective
  crunchy: short-adjective
  crusty: short-adjective
  curly: short-adjective
  cute: short-adjective
  damp: short-adjective
  dark: short-adjective
  deadly: short-adjective adjective
  deep: short-adjective
  dense: short-adjective adjective
  dim: short-adjective
  dirty: short-adjective
  dizzy: short-adjective
  dreary: short-adjective
  drowsy: short-adjective
  drunk: short-adjective adjective
  dry: short-adjective
  dusty: short-adjective
  early: short-adjective
  faint: short-adjective
  fancy: short-adjective
  fast: short-adjective
  fat: short-adjective
  feeble: short-adjective adjective
  fierce: short-adjective
  filthy: short-adjective
  flat: short-adjective
  flimsy: short-adjective
  fluffy: short-adjective
  foggy: short-adjective
  foul: short-adjective
  frail: short-adjective
  fresh: short-adjective
  frosty: short-adjective
  fuzzy: short-adjective
  glossy: short-adjective
  grand: short-adjective
  grave: short-adjective
  gray: short-adjective
  greasy: short-adjective
  green: short-adjective
  grey: short-adjective
  grim: short-adjective
  gross: short-adjective
  grumpy: short-adjective
  hairy: short-adjective
  handsome: short-adjective adjective
  handy: short-adjective
  harsh: short-adjective
  hasty: short-adjective
  hearty: short-adjective
  hefty: short-adjective
  high: short-adjective
  hoarse: short-adjective
  holy: short-adjective
  homely: short-adjective
  hot: short-adjective
  huge: short-adjective
  humble: short-adjective adjective
  icy: short-adjective
  idle: short-adjective adjective
  itchy: short-adjective
  jolly: short-adjective
  juicy: short-adjective
  lame: short-adjective
  large: short-adjective
  lazy: short-adjective
  leaky: short-adjective
  lean: short-adjective
  lengthy: short-adjective
  light: short-adjective
  little: short-adjective
  lively: short-adjective adjective
  lonely: short-adjective adjective
  long: short-adjective
  loose: short-adjective
  loud: short-adjective
  low: short-adjective
  mealy: short-adjective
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
  narrow: short-adjective adjective
  naughty: short-adjective
  nimble: short-adjective adjective
  noisy: short-adjective
  oily: short-adjective
  old: {class: short-adjective, comparative: [older, elder], superlative: [oldest, eldest]}
  pale: short-adjective
  petty: short-adjective
  pink: short-adjective
  plucky: short-adjective
  plump: short-adjective
  pure: short-adjective
  quaint: short-adjective
  queer: short-adjective
  rainy: short-adjective
  raw: short-adjective
  red: short-adjective
  rocky: short-adjective
  rosy: short-adjective
  rough: short-adjective
  round: short-adjective
  rusty: short-adjective
  salty: short-adjective
  sandy: short-adjective
  sane: short-adjective
  scarce: short-adjective adjective
  severe: short-adjective adjective
  sexy: short-adjective
  shabby: short-adjective
  shady: short-adjective
  shaky: short-adjective
  shallow: short-adjective adjective
  sharp: short-adjective
  shiny: short-adjective
  shrewd: short-adjective
  shrill: short-adjective
  sincere: short-adjective adjective
  skinny: short-adjective
  sleek: short-adjective
  sleepy: short-adjective
  slender: short-adjective adjective
  slight: short-adjective
  slim: short-adjective
  slimy: short-adjective
  sloppy: short-adjective
  sly: {class: short-adjective, comparative: slyer, superlative: slyest}
  small: short-adjective
  smelly: short-adjective
  smoky: short-adjective
  smooth: short-adjective
  sneaky: short-adjective
  snowy: short-adjective
  soggy: short-adjective
  sore: short-adjective
  sour: short-adjective
  sparse: short-adjective
  speedy: short-adjective
  spicy: short-adjective
  spunky: short-adjective
  stale: short-adjective
  steady: short-adjective
  steep: short-adjective
  stern: short-adjective
  sticky: short-adjective
  stiff: short-adjective
  stingy: short-adjective
  stodgy: short-adjective
  stormy: short-adjective
  stout: short-adjective
  straight: short-adjective
  stuffy: short-adjective
  sturdy: short-adjective
  subtle: short-adjective adjective
  sunny: short-adjective
  sweaty: short-adjective
  tall: short-adjective
  tame: short-adjective
  tender: short-adjective adjective
  tense: short-adjective adjective
  thin: short-adjective
  tidy: short-adjective
  tight: short-adjective
  tiny: short-adjective
  trendy: short-adjective
  untidy: short-adjective adjective
  vain: short-adjective
  vast: short-adjective
  warm: short-adjective
  wealthy: short-adjective adjective
  wet: short-adjective
  white: short-adjective
  wide: short-adjective
  windy: short-adjective
  wintry: short-adjective
  witty: short-adjective
  yellow: short-adjective
  young: short-adjective
