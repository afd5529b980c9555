# Adverbs of manner, with their other uses. Classes are model-labelled.
version: 1
words:
  abruptly: manner-adverb
  absently: manner-adverb
  absentmindedly: manner-adverb
  accidentally: manner-adverb
  actively: manner-adverb
  adroitly: manner-adverb
  affectionately: manner-adverb
  aggressively: manner-adverb
  alternately: manner-adverb
  amicably: manner-adverb
  angrily: manner-adverb
  anonymously: manner-adverb
  anxiously: manner-adverb
  apologetically: manner-adverb
  appropriately: manner-adverb
  arbitrarily: manner-adverb
  ardently: manner-adverb
  arrogantly: manner-adverb
  artfully: manner-adverb
  attentively: manner-adverb
  automatically: manner-adverb
  awkwardly: manner-adverb
  bitterly: manner-adverb degree-adverb
  blatantly: manner-adverb
  blindly: manner-adverb
  blissfully: manner-adverb
  bluntly: manner-adverb
  boisterously: manner-adverb
  boldly: manner-adverb
  bravely: manner-adverb sentence-adverb
  briefly: manner-adverb
  brightly: manner-adverb degree-adverb
  brilliantly: manner-adverb inner
  briskly: manner-adverb
  brusquely: manner-adverb
  brutally: manner-adverb
  busily: manner-adverb
  callously: manner-adverb
  calmly: manner-adverb
  candidly: manner-adverb
  carefully: manner-adverb agent
  carelessly: manner-adverb sentence-adverb
  casually: manner-adverb
  cautiously: manner-adverb
  charmingly: manner-adverb
  cheaply: manner-adverb
  cheerfully: manner-adverb
  childishly: manner-adverb
  cleanly: manner-adverb
  clearly: manner-adverb sentence-adverb degree-adverb
  cleverly: manner-adverb sentence-adverb
  clumsily: manner-adverb
  coherently: manner-adverb
  coldly: manner-adverb
  comfortably: manner-adverb
  commercially: manner-adverb degree-adverb
  competently: manner-adverb inner
  competitively: manner-adverb
  comprehensively: manner-adverb
  concisely: manner-adverb
  conclusively: manner-adverb
  confidently: manner-adverb
  consciously: manner-adverb agent
  consistently: manner-adverb degree-adverb
  conspicuously: manner-adverb
  continuously: manner-adverb
  conveniently: manner-adverb sentence-adverb
  convincingly: manner-adverb
  coolly: manner-adverb
  cordially: manner-adverb
  correspondingly: degree-adverb final-adverb manner-adverb
  courageously: manner-adverb
  courteously: manner-adverb
  coyly: manner-adverb
  craftily: manner-adverb
  creatively: manner-adverb
  crossly: manner-adverb
  crudely: manner-adverb
  cruelly: manner-adverb
  cunningly: manner-adverb
  curiously: manner-adverb sentence-adverb
  daintily: manner-adverb
  dangerously: manner-adverb degree-adverb
  decisively: manner-adverb
  defensively: manner-adverb
  defiantly: manner-adverb
  deftly: manner-adverb
  deliberately: manner-adverb agent
  delicately: manner-adverb
  desperately: manner-adverb degree-adverb
  deviously: manner-adverb
  devoutly: manner-adverb
  differently: manner-adverb
  diligently: manner-adverb agent
  dimly: manner-adverb
  directly: manner-adverb
  discreetly: manner-adverb
  dishonestly: manner-adverb
  doggedly: manner-adverb
  dramatically: manner-adverb
  drastically: manner-adverb
  dreamily: manner-adverb
  drily: manner-adverb
  drunkenly: manner-adverb
  dryly: manner-adverb
  duly: manner-adverb
  dutifully: manner-adverb
  eagerly: manner-adverb
  earnestly: manner-adverb
  economically: manner-adverb degree-adverb
  ecstatically: manner-adverb
  effectively: manner-adverb
  efficiently: manner-adverb
  effortlessly: manner-adverb
  elegantly: manner-adverb
  eloquently: manner-adverb
  emotionally: manner-adverb degree-adverb
  emphatically: manner-adverb
  empirically: manner-adverb
  endlessly: manner-adverb
  energetically: manner-adverb
  enthusiastically: manner-adverb
  enviously: manner-adverb
  equally: manner-adverb degree-adverb
  erratically: manner-adverb
  excitedly: manner-adverb
  exclusively: manner-adverb
  exhaustively: manner-adverb
  expectantly: manner-adverb
  experimentally: manner-adverb
  expertly: manner-adverb
  explicitly: manner-adverb
  extensively: manner-adverb
  faintly: manner-adverb degree-adverb
  fairly: manner-adverb degree-adverb
  faithfully: manner-adverb
  falsely: manner-adverb
  favorably: manner-adverb
  fearfully: manner-adverb
  fearlessly: manner-adverb
  feebly: manner-adverb
  fervently: manner-adverb
  feverishly: manner-adverb
  fiercely: manner-adverb
  finely: manner-adverb degree-adverb
  firmly: manner-adverb degree-adverb
  flatly: manner-adverb
  flawlessly: manner-adverb
  fondly: manner-adverb
  foolishly: manner-adverb sentence-adverb
  forcefully: manner-adverb
  forcibly: manner-adverb
  forlornly: manner-adverb
  formally: manner-adverb
  frankly: manner-adverb sentence-adverb
  frantically: manner-adverb
  freely: manner-adverb
  frenetically: manner-adverb
  frugally: manner-adverb
  furiously: manner-adverb
  furtively: manner-adverb
  gaily: manner-adverb
  generously: manner-adverb sentence-adverb
  gently: manner-adverb
  gingerly: manner-adverb
  gladly: manner-adverb
  gleefully: manner-adverb
  gloomily: manner-adverb
  gracefully: manner-adverb
  graciously: manner-adverb
  gradually: manner-adverb
  gratefully: manner-adverb
  gravely: manner-adverb
  greedily: manner-adverb
  grimly: manner-adverb
  grudgingly: manner-adverb
  gruffly: manner-adverb
  grumpily: manner-adverb
  haphazardly: manner-adverb
  happily: manner-adverb sentence-adverb
  harmlessly: manner-adverb
  harshly: manner-adverb
  hastily: manner-adverb
  haughtily: manner-adverb
  heartily: manner-adverb
  helpfully: manner-adverb
  helplessly: manner-adverb
  heroically: manner-adverb
  hesitantly: manner-adverb
  hoarsely: manner-adverb
  honestly: manner-adverb sentence-adverb
  hopelessly: manner-adverb degree-adverb
  humbly: manner-adverb
  humorously: manner-adverb
  hungrily: manner-adverb
  hurriedly: manner-adverb
  hysterically: manner-adverb
  idly: manner-adverb
  illegally: manner-adverb
  immaculately: manner-adverb
  immediately: time-adverb manner-adverb
  impatiently: manner-adverb
  impeccably: manner-adverb
  implicitly: manner-adverb
  impolitely: manner-adverb
  improperly: manner-adverb
  impulsively: manner-adverb
  inaccurately: manner-adverb
  inadvertently: manner-adverb
  incessantly: manner-adverb
  incompetently: manner-adverb inner
  incorrectly: manner-adverb
  independently: manner-adverb
  indignantly: manner-adverb
  indirectly: manner-adverb
  individually: manner-adverb
  inelegantly: manner-adverb
  informally: manner-adverb
  ingeniously: manner-adverb
  innocently: manner-adverb
  insistently: manner-adverb
  instantly: time-adverb manner-adverb
  instinctively: manner-adverb
  intelligently: manner-adverb
  intentionally: manner-adverb agent
  intently: manner-adverb
  intimately: manner-adverb inner
  irritably: manner-adverb
  jealously: manner-adverb
  jointly: manner-adverb
  jokingly: manner-adverb
  joyfully: manner-adverb
  joyously: manner-adverb
  keenly: manner-adverb
  kindly: manner-adverb sentence-adverb
  knowingly: manner-adverb agent
  lavishly: manner-adverb
  lazily: manner-adverb
  legally: manner-adverb degree-adverb
  legibly: manner-adverb
  leisurely: manner-adverb
  liberally: manner-adverb
  lightly: manner-adverb
  listlessly: manner-adverb
  literally: manner-adverb medial-adverb
  logically: manner-adverb degree-adverb
  loudly: manner-adverb
  lovingly: manner-adverb
  loyally: manner-adverb
  madly: manner-adverb
  maliciously: manner-adverb
  manually: manner-adverb
  masterfully: manner-adverb
  mechanically: manner-adverb
  meekly: manner-adverb
  menacingly: manner-adverb
  mentally: manner-adverb degree-adverb
  mercilessly: manner-adverb
  merrily: manner-adverb
  messily: manner-adverb
  methodically: manner-adverb
  meticulously: manner-adverb
  mischievously: manner-adverb
  miserably: manner-adverb
  mistakenly: manner-adverb sentence-adverb
  modestly: manner-adverb
  mournfully: manner-adverb
  mysteriously: manner-adverb degree-adverb sentence-adverb
  naively: manner-adverb
  narrowly: manner-adverb
  naturally: manner-adverb sentence-adverb degree-adverb
  neatly: manner-adverb
  nervously: manner-adverb
  nimbly: manner-adverb
  noisily: manner-adverb
  nonchalantly: manner-adverb
  normally: manner-adverb time-adverb sentence-adverb
  obediently: manner-adverb
  obstinately: manner-adverb
  officially: manner-adverb sentence-adverb
  ominously: manner-adverb
  openly: manner-adverb degree-adverb
  optimistically: manner-adverb
  orally: manner-adverb
  painfully: manner-adverb degree-adverb
  painstakingly: manner-adverb
  passionately: manner-adverb
  patiently: manner-adverb
  peacefully: manner-adverb
  pensively: manner-adverb
  permanently: manner-adverb degree-adverb
  persistently: manner-adverb
  personally: manner-adverb sentence-adverb
  persuasively: manner-adverb
  physically: manner-adverb degree-adverb
  plainly: manner-adverb sentence-adverb
  plaintively: manner-adverb
  playfully: manner-adverb
  pleasantly: manner-adverb degree-adverb
  politely: manner-adverb
  positively: manner-adverb degree-adverb
  powerfully: manner-adverb
  precisely: manner-adverb degree-adverb
  prematurely: manner-adverb
  privately: manner-adverb
  professionally: manner-adverb
  profitably: manner-adverb
  profoundly: manner-adverb degree-adverb
  profusely: manner-adverb
  prominently: manner-adverb
  promptly: manner-adverb
  proudly: manner-adverb
  prudently: manner-adverb
  publicly: manner-adverb
  purposefully: manner-adverb agent
  purposely: manner-adverb agent
  quickly: manner-adverb
  quietly: manner-adverb
  randomly: manner-adverb
  rapidly: manner-adverb
  rashly: manner-adverb
  readily: manner-adverb
  recklessly: manner-adverb
  relentlessly: manner-adverb
  reliably: manner-adverb
  religiously: manner-adverb
  reluctantly: manner-adverb
  resolutely: manner-adverb
  respectfully: manner-adverb
  responsibly: manner-adverb
  restlessly: manner-adverb
  rightly: manner-adverb sentence-adverb
  rigidly: manner-adverb
  rigorously: manner-adverb
  roughly: manner-adverb
  rudely: manner-adverb sentence-adverb
  ruthlessly: manner-adverb
  sadly: manner-adverb sentence-adverb
  safely: manner-adverb
  sarcastically: manner-adverb
  satisfactorily: manner-adverb
  savagely: manner-adverb
  scientifically: manner-adverb degree-adverb
  scornfully: manner-adverb
  scrupulously: manner-adverb
  secretly: manner-adverb
  securely: manner-adverb
  seductively: manner-adverb
  selfishly: manner-adverb
  sensibly: manner-adverb
  separately: manner-adverb
  seriously: manner-adverb degree-adverb sentence-adverb
  shamelessly: manner-adverb
  sharply: manner-adverb
  sheepishly: manner-adverb
  shrewdly: manner-adverb
  shyly: manner-adverb
  significantly: manner-adverb degree-adverb
  silently: manner-adverb
  simply: manner-adverb medial-adverb
  simultaneously: manner-adverb
  sincerely: manner-adverb
  skilfully: manner-adverb
  skillfully: manner-adverb
  sleepily: manner-adverb
  sloppily: manner-adverb
  slowly: manner-adverb
  slyly: manner-adverb
  smoothly: manner-adverb
  sneakily: manner-adverb
  snugly: manner-adverb
  soberly: manner-adverb
  softly: manner-adverb
  solemnly: manner-adverb
  sorrowfully: manner-adverb
  sparingly: manner-adverb
  specially: manner-adverb degree-adverb
  specifically: manner-adverb sentence-adverb
  speedily: manner-adverb
  spontaneously: manner-adverb
  squarely: manner-adverb
  steadily: manner-adverb
  stealthily: manner-adverb
  sternly: manner-adverb
  stiffly: manner-adverb
  stoically: manner-adverb
  strangely: manner-adverb sentence-adverb degree-adverb
  strenuously: manner-adverb
  strictly: manner-adverb degree-adverb
  strongly: manner-adverb degree-adverb
  stubbornly: manner-adverb
  stupidly: manner-adverb sentence-adverb
  subtly: manner-adverb
  successfully: manner-adverb
  suddenly: time-adverb manner-adverb
  sullenly: manner-adverb
  surreptitiously: manner-adverb
  suspiciously: manner-adverb degree-adverb
  sweetly: manner-adverb
  swiftly: manner-adverb
  sympathetically: manner-adverb
  systematically: manner-adverb
  tactfully: manner-adverb
  tenderly: manner-adverb
  tentatively: manner-adverb
  tersely: manner-adverb
  thoughtfully: manner-adverb
  timidly: manner-adverb
  tirelessly: manner-adverb
  triumphantly: manner-adverb
  truthfully: manner-adverb sentence-adverb
  unanimously: manner-adverb
  unconsciously: manner-adverb
  uneasily: manner-adverb
  unexpectedly: manner-adverb degree-adverb sentence-adverb
  unfairly: manner-adverb
  unhappily: manner-adverb
  uniformly: manner-adverb
  unintentionally: manner-adverb
  uniquely: manner-adverb degree-adverb
  universally: manner-adverb degree-adverb
  unjustly: manner-adverb
  unknowingly: manner-adverb
  unsteadily: manner-adverb
  unsuccessfully: manner-adverb
  unwillingly: manner-adverb
  unwisely: manner-adverb sentence-adverb
  unwittingly: manner-adverb
  urgently: manner-adverb
  vaguely: manner-adverb degree-adverb
  valiantly: manner-adverb
  vehemently: manner-adverb
  verbally: manner-adverb
  viciously: manner-adverb
  vigorously: manner-adverb
  violently: manner-adverb
  visibly: manner-adverb degree-adverb
  visually: manner-adverb degree-adverb
  vividly: manner-adverb
  voluntarily: manner-adverb agent
  warily: manner-adverb
  warmly: manner-adverb
  weakly: manner-adverb
  wearily: manner-adverb
  wholeheartedly: manner-adverb
  wickedly: manner-adverb
  wildly: manner-adverb degree-adverb
  willingly: manner-adverb
  wisely: manner-adverb sentence-adverb
  wistfully: manner-adverb
  wrongly: manner-adverb sentence-adverb
  wryly: manner-adverb
  zealously: manner-adverb
