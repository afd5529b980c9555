# Adverbs of time, place, degree and attitude. Classes are model-labelled.
version: 1
words:
  abroad: final-adverb
  absolutely: medial-adverb degree-adverb
  absurdly: degree-adverb
  accordingly: sentence-adverb
  actually: sentence-adverb
  acutely: degree-adverb
  additionally: sentence-adverb
  admittedly: sentence-adverb
  afterward: final-adverb time-adverb
  afterwards: time-adverb
  again: time-adverb
  ahead: final-adverb
  alike: final-adverb
  allegedly: sentence-adverb
  almost: medial-adverb degree-adverb
  alone: final-adverb
  aloud: final-adverb
  already: time-adverb
  alternatively: sentence-adverb
  altogether: degree-adverb
  always: medial-adverb
  amazingly: sentence-adverb degree-adverb
  annually: time-adverb
  anymore: {class: final-adverb, pol: npi}
  anyway: final-adverb
  apart: final-adverb
  apparently: sentence-adverb
  appreciably: degree-adverb
  approximately: degree-adverb
  arguably: sentence-adverb
  ashore: final-adverb
  aside: final-adverb
  astonishingly: degree-adverb
  awfully: degree-adverb
  backward: final-adverb
  backwards: final-adverb
  barefoot: final-adverb
  barely: medial-adverb degree-adverb negative
  basically: sentence-adverb
  by hand: final-adverb
  certainly: sentence-adverb
  chiefly: medial-adverb
  close: final-adverb
  commonly: time-adverb
  comparatively: degree-adverb
  conceivably: sentence-adverb
  consequently: sentence-adverb
  constantly: time-adverb
  continually: time-adverb
  conversely: sentence-adverb
  correspondingly: degree-adverb
  critically: degree-adverb
  currently: time-adverb
  daily: final-adverb
  decidedly: degree-adverb
  deep: final-adverb
  definitely: sentence-adverb
  deliciously: degree-adverb
  distinctly: degree-adverb
  doubtless: sentence-adverb
  downhill: final-adverb
  downstairs: final-adverb
  downtown: final-adverb
  downward: final-adverb
  dreadfully: degree-adverb
  early: final-adverb
  east: final-adverb
  eastward: final-adverb
  elsewhere: final-adverb
  eminently: degree-adverb
  especially: medial-adverb degree-adverb
  essentially: sentence-adverb degree-adverb
  eventually: time-adverb
  evidently: sentence-adverb
  exactly: degree-adverb
  exceedingly: degree-adverb
  exceptionally: degree-adverb
  excessively: degree-adverb
  extraordinarily: degree-adverb
  extremely: degree-adverb
  far: final-adverb
  fast: final-adverb
  finally: time-adverb
  financially: degree-adverb
  fine: final-adverb
  first: time-adverb
  forever: final-adverb
  formerly: time-adverb
  forth: final-adverb
  fortunately: sentence-adverb
  forward: final-adverb
  forwards: final-adverb
  frequently: time-adverb
  freshly: degree-adverb
  fundamentally: degree-adverb
  furthermore: sentence-adverb
  generally: sentence-adverb
  genuinely: medial-adverb degree-adverb
  grossly: degree-adverb
  habitually: time-adverb
  halfway: final-adverb
  hard: final-adverb
  hardly: medial-adverb negative
  hence: sentence-adverb
  hereby: medial-adverb
  high: final-adverb
  highly: medial-adverb degree-adverb
  historically: sentence-adverb degree-adverb
  hopefully: sentence-adverb
  hourly: final-adverb
  however: sentence-adverb
  hugely: degree-adverb
  ideally: sentence-adverb
  immediately: time-adverb
  importantly: sentence-adverb
  impossibly: degree-adverb
  in fact: sentence-adverb
  incidentally: sentence-adverb
  increasingly: time-adverb degree-adverb
  incredibly: degree-adverb
  indeed: sentence-adverb
  indoors: final-adverb
  inevitably: sentence-adverb
  infinitely: degree-adverb
  infrequently: time-adverb
  initially: time-adverb
  inland: final-adverb
  instantly: time-adverb
  instead: final-adverb sentence-adverb
  interestingly: sentence-adverb
  invariably: medial-adverb
  inward: final-adverb
  ironically: sentence-adverb
  largely: medial-adverb degree-adverb
  late: final-adverb
  lately: time-adverb
  likewise: sentence-adverb
  long: final-adverb
  loud: final-adverb
  low: final-adverb
  luckily: sentence-adverb
  mainly: medial-adverb
  marginally: degree-adverb
  maybe: sentence-adverb
  meanwhile: sentence-adverb
  merely: medial-adverb
  mildly: degree-adverb
  moderately: degree-adverb
  momentarily: time-adverb
  monthly: final-adverb
  morally: degree-adverb
  moreover: sentence-adverb
  mostly: medial-adverb degree-adverb
  mutually: degree-adverb
  nearby: final-adverb
  nearly: medial-adverb degree-adverb
  necessarily: sentence-adverb
  nevertheless: sentence-adverb
  newly: degree-adverb
  nightly: final-adverb
  nonetheless: sentence-adverb
  north: final-adverb
  northward: final-adverb
  notably: sentence-adverb
  noticeably: degree-adverb
  notoriously: degree-adverb
  nowadays: time-adverb
  obviously: sentence-adverb
  occasionally: time-adverb
  oddly: sentence-adverb degree-adverb
  of course: sentence-adverb
  often: time-adverb
  once: time-adverb
  online: final-adverb
  onward: final-adverb
  ordinarily: time-adverb
  originally: time-adverb
  otherwise: sentence-adverb
  outdoors: final-adverb
  outward: final-adverb
  overboard: final-adverb
  overhead: final-adverb
  overly: degree-adverb
  overnight: final-adverb
  overseas: final-adverb
  overtime: final-adverb
  particularly: medial-adverb degree-adverb
  partway: final-adverb
  peculiarly: degree-adverb
  perhaps: sentence-adverb
  periodically: time-adverb
  politically: degree-adverb
  possibly: sentence-adverb
  potentially: degree-adverb
  practically: medial-adverb degree-adverb
  predictably: sentence-adverb
  presently: time-adverb
  presumably: sentence-adverb
  previously: time-adverb
  primarily: medial-adverb
  probably: sentence-adverb
  purely: degree-adverb
  radically: degree-adverb
  rarely: medial-adverb negative
  really: medial-adverb degree-adverb
  reasonably: degree-adverb
  recently: time-adverb
  regardless: final-adverb
  regrettably: sentence-adverb
  regularly: time-adverb
  relatively: degree-adverb
  remarkably: sentence-adverb degree-adverb
  repeatedly: time-adverb
  reportedly: sentence-adverb
  respectively: final-adverb
  ridiculously: degree-adverb
  right: final-adverb
  routinely: time-adverb
  scarcely: medial-adverb negative
  seemingly: sentence-adverb degree-adverb
  seldom: medial-adverb negative
  shortly: time-adverb
  sideways: final-adverb
  similarly: sentence-adverb
  socially: degree-adverb
  solely: medial-adverb
  someday: time-adverb
  somehow: sentence-adverb
  sometime: time-adverb
  sometimes: time-adverb
  somewhat: degree-adverb
  soon: time-adverb
  south: final-adverb
  still: time-adverb
  straight: final-adverb
  strikingly: degree-adverb
  subsequently: time-adverb
  suddenly: time-adverb
  supposedly: sentence-adverb
  surely: sentence-adverb
  surprisingly: sentence-adverb degree-adverb
  technically: sentence-adverb
  temporarily: time-adverb
  thankfully: sentence-adverb
  theoretically: sentence-adverb
  thereafter: sentence-adverb
  thereby: sentence-adverb
  therefore: sentence-adverb
  thus: sentence-adverb
  tight: final-adverb
  together: final-adverb
  traditionally: time-adverb
  truly: medial-adverb degree-adverb
  twice: time-adverb
  typically: sentence-adverb
  ultimately: sentence-adverb
  unbearably: degree-adverb
  unbelievably: degree-adverb
  underground: final-adverb
  understandably: sentence-adverb
  underwater: final-adverb
  undoubtedly: sentence-adverb
  unduly: degree-adverb
  unfortunately: sentence-adverb
  unquestionably: sentence-adverb
  unusually: degree-adverb
  uphill: final-adverb
  upside down: final-adverb
  upstairs: final-adverb
  upward: final-adverb
  upwards: final-adverb
  usually: time-adverb
  utterly: medial-adverb degree-adverb
  vastly: degree-adverb
  virtually: medial-adverb degree-adverb
  weekly: final-adverb
  well: final-adverb
  west: final-adverb
  westward: final-adverb
  wholly: degree-adverb
  wrong: final-adverb
  yearly: final-adverb
