# Adverbs of time, place, degree and attitude. Classes are model-labelled.
version: 1
words:
  a while: final-adverb
  a wink: final-adverb negative-polarity
  aboard: final-adverb
  above all: sentence-adverb
  abroad: final-adverb
  absolutely: medial-adverb degree-adverb
  absurdly: degree-adverb
  accordingly: sentence-adverb manner-adverb
  accurately: measure-adverb
  actually: sentence-adverb
  acutely: degree-adverb
  additionally: sentence-adverb
  adequately: measure-adverb inner
  admittedly: sentence-adverb
  after all: sentence-adverb
  afterward: final-adverb time-adverb
  afterwards: time-adverb
  again: time-adverb
  again and again: final-adverb
  ahead: final-adverb
  alike: final-adverb
  all along: final-adverb
  all in all: sentence-adverb
  all of a sudden: time-adverb
  allegedly: sentence-adverb degree-adverb
  almost: medial-adverb degree-adverb
  alone: final-adverb
  aloud: final-adverb
  already: time-adverb
  alternatively: sentence-adverb
  altogether: degree-adverb final-adverb
  always: medial-adverb
  amazingly: sentence-adverb degree-adverb
  anew: final-adverb
  annually: time-adverb
  anyhow: final-adverb
  anymore: {class: final-adverb, pol: npi}
  anyway: final-adverb
  apart: final-adverb
  apparently: sentence-adverb degree-adverb
  appreciably: degree-adverb
  approximately: degree-adverb
  arguably: sentence-adverb
  as a result: sentence-adverb
  as usual: time-adverb
  ashore: final-adverb
  aside: final-adverb
  assuredly: sentence-adverb
  astonishingly: degree-adverb
  at length: final-adverb
  at night: final-adverb
  at present: time-adverb
  at random: final-adverb
  at times: time-adverb
  awfully: degree-adverb
  awhile: final-adverb
  back and forth: final-adverb
  backward: final-adverb
  backwards: final-adverb
  badly: measure-adverb degree-adverb inner
  barefoot: final-adverb
  barely: medial-adverb degree-adverb negative
  basically: sentence-adverb
  beautifully: measure-adverb degree-adverb
  beforehand: time-adverb
  by and large: sentence-adverb
  by hand: final-adverb
  by now: final-adverb
  by the way: sentence-adverb
  certainly: sentence-adverb degree-adverb
  characteristically: sentence-adverb
  chiefly: medial-adverb
  close: final-adverb suffixing
  closely: measure-adverb degree-adverb
  coincidentally: sentence-adverb
  commonly: time-adverb
  comparatively: degree-adverb
  completely: measure-adverb degree-adverb
  conceivably: sentence-adverb
  consequently: sentence-adverb
  considerably: measure-adverb degree-adverb
  constantly: time-adverb
  continually: time-adverb
  conversely: sentence-adverb
  correctly: measure-adverb
  critically: degree-adverb manner-adverb
  currently: time-adverb
  daily: final-adverb
  dead: intensifier(wrong|right|serious|tired|drunk|certain)
  deadly: degree-adverb
  dearly: measure-adverb
  decidedly: degree-adverb
  deep: final-adverb suffixing
  deeply: measure-adverb degree-adverb
  definitely: sentence-adverb degree-adverb
  deliciously: degree-adverb
  delightfully: degree-adverb
  distinctly: degree-adverb
  doubtless: sentence-adverb
  downhill: final-adverb
  downstairs: final-adverb
  downtown: final-adverb
  downward: final-adverb
  dreadfully: degree-adverb measure-adverb
  early: final-adverb suffixing
  easily: measure-adverb
  east: final-adverb
  eastward: final-adverb
  elsewhere: final-adverb
  eminently: degree-adverb
  enormously: measure-adverb degree-adverb
  entirely: measure-adverb degree-adverb
  especially: medial-adverb degree-adverb
  essentially: sentence-adverb degree-adverb
  evenly: measure-adverb
  eventually: time-adverb
  ever since: time-adverb
  every now and then: time-adverb
  evidently: sentence-adverb degree-adverb
  exactly: degree-adverb manner-adverb
  exceedingly: degree-adverb final-adverb
  exceptionally: degree-adverb
  excessively: degree-adverb manner-adverb
  extraordinarily: degree-adverb
  extremely: degree-adverb
  face down: final-adverb
  face to face: final-adverb
  far: final-adverb suffixing
  far from: degree-adverb
  fast: final-adverb intensifier(asleep) suffixing
  finally: time-adverb
  financially: degree-adverb final-adverb
  fine: final-adverb
  first: time-adverb
  first class: final-adverb
  firstly: sentence-adverb
  fluently: measure-adverb inner
  for instance: sentence-adverb
  for real: final-adverb
  forever: final-adverb
  formerly: time-adverb degree-adverb
  forth: final-adverb
  forthwith: time-adverb
  fortunately: sentence-adverb
  forward: final-adverb
  forwards: final-adverb
  frequently: time-adverb degree-adverb
  freshly: degree-adverb
  from now on: time-adverb
  from time to time: time-adverb
  full time: final-adverb
  fully: measure-adverb degree-adverb
  fundamentally: degree-adverb
  furthermore: sentence-adverb
  generally: sentence-adverb
  genuinely: medial-adverb degree-adverb
  greatly: measure-adverb degree-adverb
  grossly: degree-adverb
  habitually: time-adverb
  halfway: final-adverb
  hard: final-adverb suffixing
  hardly: medial-adverb negative
  head first: final-adverb
  headlong: final-adverb
  heavily: measure-adverb degree-adverb
  hence: sentence-adverb
  henceforth: time-adverb
  hereby: medial-adverb
  high: final-adverb suffixing
  highly: medial-adverb degree-adverb
  historically: sentence-adverb degree-adverb
  hitherto: time-adverb
  hopefully: sentence-adverb
  horribly: measure-adverb degree-adverb inner
  hourly: final-adverb
  however: sentence-adverb
  hugely: degree-adverb
  ideally: sentence-adverb
  immensely: measure-adverb degree-adverb
  importantly: sentence-adverb
  impossibly: degree-adverb
  in addition: sentence-adverb
  in advance: final-adverb
  in ages: final-adverb negative-polarity
  in any case: sentence-adverb
  in detail: final-adverb
  in effect: sentence-adverb
  in fact: sentence-adverb
  in other words: sentence-adverb
  in principle: sentence-adverb
  in private: final-adverb
  in public: final-adverb
  in reality: sentence-adverb
  in short: sentence-adverb
  in the least: final-adverb negative-polarity
  in theory: sentence-adverb
  in time: final-adverb
  in truth: sentence-adverb
  in vain: final-adverb
  in years: final-adverb negative-polarity
  incidentally: sentence-adverb
  increasingly: time-adverb degree-adverb
  incredibly: degree-adverb
  indeed: sentence-adverb final-adverb
  indefinitely: final-adverb
  indoors: final-adverb
  inevitably: sentence-adverb
  infinitely: degree-adverb
  infrequently: time-adverb
  initially: time-adverb
  inland: final-adverb
  inside out: final-adverb
  instead: final-adverb sentence-adverb
  intensely: measure-adverb degree-adverb
  interestingly: sentence-adverb
  invariably: medial-adverb
  inward: final-adverb
  ironically: sentence-adverb
  just now: time-adverb
  kind of: medial-adverb degree-adverb
  kinda: medial-adverb degree-adverb
  largely: medial-adverb degree-adverb
  last: final-adverb
  lastly: sentence-adverb
  late: final-adverb suffixing
  lately: time-adverb
  likewise: sentence-adverb
  long: final-adverb suffixing
  loosely: measure-adverb
  loud: final-adverb suffixing
  low: final-adverb suffixing
  luckily: sentence-adverb
  mainly: medial-adverb
  marginally: degree-adverb
  maybe: sentence-adverb
  meanwhile: sentence-adverb
  mercifully: sentence-adverb
  merely: medial-adverb
  mildly: degree-adverb manner-adverb
  moderately: degree-adverb manner-adverb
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
  nicely: measure-adverb degree-adverb
  nightly: final-adverb
  no doubt: sentence-adverb
  nonetheless: sentence-adverb
  north: final-adverb
  northward: final-adverb
  notably: sentence-adverb
  noticeably: degree-adverb
  notoriously: degree-adverb
  now and then: time-adverb
  nowadays: time-adverb
  obviously: sentence-adverb degree-adverb
  occasionally: time-adverb
  oddly: sentence-adverb degree-adverb
  of course: sentence-adverb
  often: time-adverb
  oftentimes: time-adverb
  on and on: final-adverb
  on the other hand: sentence-adverb
  on the whole: sentence-adverb
  on tiptoe: final-adverb
  once: time-adverb
  once again: time-adverb
  once in a while: time-adverb
  once more: time-adverb
  once upon a time: time-adverb
  one bit: final-adverb negative-polarity
  one day: time-adverb
  online: final-adverb
  onward: final-adverb
  ordinarily: time-adverb
  originally: time-adverb
  ostensibly: sentence-adverb
  otherwise: sentence-adverb
  out loud: final-adverb
  outdoors: final-adverb
  outward: final-adverb
  over and over: final-adverb
  overboard: final-adverb
  overhead: final-adverb
  overly: degree-adverb
  overnight: final-adverb
  overseas: final-adverb
  overtime: final-adverb
  paradoxically: sentence-adverb
  part time: final-adverb
  partially: measure-adverb degree-adverb
  particularly: medial-adverb degree-adverb
  partly: measure-adverb degree-adverb
  partway: final-adverb
  peculiarly: degree-adverb
  perfectly: measure-adverb degree-adverb inner
  perhaps: sentence-adverb
  periodically: time-adverb
  perpetually: time-adverb
  politically: degree-adverb final-adverb
  poorly: measure-adverb degree-adverb inner
  possibly: sentence-adverb degree-adverb
  potentially: degree-adverb
  practically: medial-adverb degree-adverb
  predictably: sentence-adverb
  preferably: sentence-adverb
  presently: time-adverb
  presumably: sentence-adverb
  previously: time-adverb degree-adverb
  primarily: medial-adverb
  probably: sentence-adverb
  properly: measure-adverb degree-adverb inner
  purely: degree-adverb
  purportedly: sentence-adverb
  quick: final-adverb
  radically: degree-adverb manner-adverb
  rarely: medial-adverb negative
  realistically: sentence-adverb
  really: medial-adverb degree-adverb sentence-adverb
  reasonably: degree-adverb
  recently: time-adverb
  regardless: final-adverb
  regretfully: sentence-adverb
  regrettably: sentence-adverb
  regularly: time-adverb
  relatively: degree-adverb
  remarkably: sentence-adverb degree-adverb
  repeatedly: time-adverb
  reportedly: sentence-adverb
  respectively: final-adverb
  ridiculously: degree-adverb
  right: final-adverb
  right away: time-adverb
  right now: time-adverb
  routinely: time-adverb
  scarcely: medial-adverb negative
  secondly: sentence-adverb
  seemingly: sentence-adverb degree-adverb
  seldom: medial-adverb negative
  severely: measure-adverb degree-adverb
  shortly: time-adverb
  sideways: final-adverb
  similarly: sentence-adverb manner-adverb
  slightly: measure-adverb degree-adverb
  slow: final-adverb
  socially: degree-adverb final-adverb
  solely: medial-adverb
  some day: time-adverb
  someday: time-adverb
  somehow: sentence-adverb final-adverb
  sometime: time-adverb
  sometimes: time-adverb
  somewhat: degree-adverb
  soon: time-adverb suffixing
  sooner or later: time-adverb
  sort of: medial-adverb degree-adverb
  sorta: medial-adverb degree-adverb
  sound: intensifier(asleep)
  soundly: measure-adverb
  south: final-adverb
  splendidly: measure-adverb inner
  step by step: final-adverb
  still: time-adverb
  straight: final-adverb
  strikingly: degree-adverb
  subsequently: time-adverb
  substantially: measure-adverb degree-adverb
  sufficiently: measure-adverb degree-adverb
  superbly: measure-adverb inner
  supposedly: sentence-adverb degree-adverb
  sure enough: sentence-adverb
  surely: sentence-adverb
  surprisingly: sentence-adverb degree-adverb
  technically: sentence-adverb
  temporarily: time-adverb degree-adverb
  terribly: measure-adverb degree-adverb inner
  thankfully: sentence-adverb
  the other day: time-adverb
  theoretically: sentence-adverb
  thereafter: sentence-adverb
  thereby: sentence-adverb
  therefore: sentence-adverb
  these days: time-adverb
  thoroughly: measure-adverb degree-adverb
  thrice: time-adverb
  thus: sentence-adverb
  tight: final-adverb
  tightly: measure-adverb
  to be sure: sentence-adverb
  to date: final-adverb
  to death: final-adverb
  together: final-adverb
  totally: measure-adverb degree-adverb
  traditionally: time-adverb
  tragically: sentence-adverb
  tremendously: measure-adverb degree-adverb
  truly: medial-adverb degree-adverb
  twice: time-adverb
  typically: sentence-adverb degree-adverb
  ultimately: sentence-adverb
  unavoidably: sentence-adverb
  unbearably: degree-adverb
  unbelievably: degree-adverb
  undeniably: sentence-adverb
  underground: final-adverb
  understandably: sentence-adverb
  underwater: final-adverb
  undoubtedly: sentence-adverb degree-adverb
  unduly: degree-adverb
  unfortunately: sentence-adverb
  unquestionably: sentence-adverb
  unsurprisingly: sentence-adverb
  unusually: degree-adverb
  uphill: final-adverb
  upside down: final-adverb
  upstairs: final-adverb
  upward: final-adverb
  upwards: final-adverb
  usually: time-adverb
  utterly: medial-adverb degree-adverb
  vastly: degree-adverb
  very much: medial-adverb
  virtually: medial-adverb degree-adverb
  weekly: final-adverb
  well: final-adverb intensifier(aware|worth|able|prepared|acquainted|suited|qualified|established|educated|known) suffixing
  west: final-adverb
  westward: final-adverb
  wholly: degree-adverb
  wide: final-adverb intensifier(awake|open)
  widely: measure-adverb degree-adverb
  without doubt: sentence-adverb
  wonderfully: measure-adverb degree-adverb
  wrong: final-adverb
  yearly: final-adverb
