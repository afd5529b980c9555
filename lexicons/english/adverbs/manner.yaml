# Adverbs of manner, with their other uses. Classes are model-labelled.
version: 1
words:
  abruptly: manner-adverb
  absently: manner-adverb
  accidentally: manner-adverb
  accurately: manner-adverb
  actively: manner-adverb
  adequately: manner-adverb
  affectionately: manner-adverb
  aggressively: manner-adverb
  angrily: manner-adverb
  anonymously: manner-adverb
  anxiously: manner-adverb
  appropriately: manner-adverb
  arrogantly: manner-adverb
  attentively: manner-adverb
  automatically: manner-adverb
  awkwardly: manner-adverb
  badly: manner-adverb degree-adverb
  beautifully: manner-adverb degree-adverb
  bitterly: manner-adverb degree-adverb
  blindly: manner-adverb
  bluntly: manner-adverb
  boldly: manner-adverb
  bravely: manner-adverb
  briefly: manner-adverb
  brightly: manner-adverb degree-adverb
  brilliantly: manner-adverb
  briskly: manner-adverb
  brutally: manner-adverb
  busily: manner-adverb
  calmly: manner-adverb
  carefully: manner-adverb
  carelessly: manner-adverb
  casually: manner-adverb
  cautiously: manner-adverb
  cheaply: manner-adverb
  cheerfully: manner-adverb
  cleanly: manner-adverb
  clearly: manner-adverb sentence-adverb degree-adverb
  cleverly: manner-adverb sentence-adverb
  closely: manner-adverb
  clumsily: manner-adverb
  coldly: manner-adverb
  comfortably: manner-adverb
  commercially: manner-adverb degree-adverb
  competently: manner-adverb
  completely: manner-adverb degree-adverb
  conclusively: manner-adverb
  confidently: manner-adverb
  consciously: manner-adverb
  considerably: manner-adverb degree-adverb
  consistently: manner-adverb degree-adverb
  continuously: manner-adverb
  conveniently: manner-adverb
  correctly: manner-adverb
  courageously: manner-adverb
  courteously: manner-adverb
  creatively: manner-adverb
  crudely: manner-adverb
  cruelly: manner-adverb
  curiously: manner-adverb sentence-adverb
  dangerously: manner-adverb degree-adverb
  dearly: manner-adverb
  decisively: manner-adverb
  deeply: manner-adverb degree-adverb
  defiantly: manner-adverb
  deftly: manner-adverb
  deliberately: manner-adverb
  delicately: manner-adverb
  desperately: manner-adverb degree-adverb
  differently: manner-adverb
  diligently: manner-adverb
  dimly: manner-adverb
  directly: manner-adverb
  discreetly: manner-adverb
  dramatically: manner-adverb
  drastically: manner-adverb
  duly: manner-adverb
  eagerly: manner-adverb
  earnestly: manner-adverb
  easily: manner-adverb
  effectively: manner-adverb
  efficiently: manner-adverb
  effortlessly: manner-adverb
  elegantly: manner-adverb
  eloquently: manner-adverb
  emphatically: manner-adverb
  energetically: manner-adverb
  enormously: manner-adverb degree-adverb
  enthusiastically: manner-adverb
  entirely: manner-adverb degree-adverb
  equally: manner-adverb degree-adverb
  evenly: manner-adverb
  excitedly: manner-adverb
  exclusively: manner-adverb
  expertly: manner-adverb
  explicitly: manner-adverb
  extensively: manner-adverb
  faintly: manner-adverb degree-adverb
  fairly: manner-adverb degree-adverb
  faithfully: manner-adverb
  falsely: manner-adverb
  fiercely: manner-adverb
  firmly: manner-adverb
  fluently: manner-adverb
  fondly: manner-adverb
  foolishly: manner-adverb sentence-adverb
  forcefully: manner-adverb
  formally: manner-adverb
  frankly: manner-adverb sentence-adverb
  frantically: manner-adverb
  freely: manner-adverb
  fully: manner-adverb degree-adverb
  furiously: manner-adverb
  generously: manner-adverb
  gently: manner-adverb
  gladly: manner-adverb
  gracefully: manner-adverb
  graciously: manner-adverb
  gradually: manner-adverb
  gratefully: manner-adverb
  greatly: manner-adverb degree-adverb
  greedily: manner-adverb
  grimly: manner-adverb
  happily: manner-adverb sentence-adverb
  harshly: manner-adverb
  hastily: manner-adverb
  heartily: manner-adverb
  heavily: manner-adverb degree-adverb
  helplessly: manner-adverb
  hesitantly: manner-adverb
  honestly: manner-adverb sentence-adverb
  hopelessly: manner-adverb degree-adverb
  horribly: manner-adverb degree-adverb
  humbly: manner-adverb
  hungrily: manner-adverb
  hurriedly: manner-adverb
  illegally: manner-adverb
  immensely: manner-adverb degree-adverb
  impatiently: manner-adverb
  implicitly: manner-adverb
  improperly: manner-adverb
  inadvertently: manner-adverb
  incorrectly: manner-adverb
  independently: manner-adverb
  indirectly: manner-adverb
  individually: manner-adverb
  informally: manner-adverb
  innocently: manner-adverb
  instinctively: manner-adverb
  intelligently: manner-adverb
  intensely: manner-adverb degree-adverb
  intentionally: manner-adverb
  intently: manner-adverb
  intimately: manner-adverb
  jealously: manner-adverb
  jointly: manner-adverb
  joyfully: manner-adverb
  keenly: manner-adverb
  kindly: manner-adverb
  knowingly: manner-adverb
  lazily: manner-adverb
  legally: manner-adverb degree-adverb
  lightly: manner-adverb
  literally: manner-adverb medial-adverb
  logically: manner-adverb degree-adverb
  loosely: manner-adverb
  loudly: manner-adverb
  lovingly: manner-adverb
  loyally: manner-adverb
  madly: manner-adverb
  manually: manner-adverb
  meekly: manner-adverb
  mentally: manner-adverb degree-adverb
  merrily: manner-adverb
  methodically: manner-adverb
  meticulously: manner-adverb
  miserably: manner-adverb
  mistakenly: manner-adverb
  modestly: manner-adverb
  mysteriously: manner-adverb degree-adverb sentence-adverb
  naturally: manner-adverb sentence-adverb degree-adverb
  neatly: manner-adverb
  nervously: manner-adverb
  nicely: manner-adverb
  noisily: manner-adverb
  normally: manner-adverb time-adverb sentence-adverb
  obediently: manner-adverb
  officially: manner-adverb sentence-adverb
  openly: manner-adverb degree-adverb
  orally: manner-adverb
  painfully: manner-adverb degree-adverb
  partially: manner-adverb degree-adverb
  partly: manner-adverb degree-adverb
  passionately: manner-adverb
  patiently: manner-adverb
  peacefully: manner-adverb
  perfectly: manner-adverb degree-adverb
  permanently: manner-adverb degree-adverb
  persistently: manner-adverb
  personally: manner-adverb sentence-adverb
  physically: manner-adverb degree-adverb
  plainly: manner-adverb sentence-adverb
  playfully: manner-adverb
  pleasantly: manner-adverb degree-adverb
  politely: manner-adverb
  poorly: manner-adverb degree-adverb
  positively: manner-adverb degree-adverb
  powerfully: manner-adverb
  precisely: manner-adverb
  privately: manner-adverb
  professionally: manner-adverb
  profoundly: manner-adverb degree-adverb
  prominently: manner-adverb
  promptly: manner-adverb
  properly: manner-adverb
  proudly: manner-adverb
  publicly: manner-adverb
  purposely: manner-adverb
  quickly: manner-adverb
  quietly: manner-adverb
  randomly: manner-adverb
  rapidly: manner-adverb
  readily: manner-adverb
  recklessly: manner-adverb
  reliably: manner-adverb
  reluctantly: manner-adverb
  respectfully: manner-adverb
  responsibly: manner-adverb
  rightly: manner-adverb sentence-adverb
  rigorously: manner-adverb
  roughly: manner-adverb
  rudely: manner-adverb
  ruthlessly: manner-adverb
  sadly: manner-adverb sentence-adverb
  safely: manner-adverb
  sarcastically: manner-adverb
  satisfactorily: manner-adverb
  savagely: manner-adverb
  secretly: manner-adverb
  securely: manner-adverb
  selfishly: manner-adverb
  sensibly: manner-adverb
  separately: manner-adverb
  seriously: manner-adverb degree-adverb sentence-adverb
  severely: manner-adverb degree-adverb
  sharply: manner-adverb
  shyly: manner-adverb
  significantly: manner-adverb degree-adverb
  silently: manner-adverb
  simply: manner-adverb medial-adverb
  simultaneously: manner-adverb
  sincerely: manner-adverb
  skilfully: manner-adverb
  skillfully: manner-adverb
  sleepily: manner-adverb
  slightly: manner-adverb degree-adverb
  sloppily: manner-adverb
  slowly: manner-adverb
  slyly: manner-adverb
  smoothly: manner-adverb
  softly: manner-adverb
  solemnly: manner-adverb
  soundly: manner-adverb
  specifically: manner-adverb sentence-adverb
  speedily: manner-adverb
  spontaneously: manner-adverb
  steadily: manner-adverb
  stealthily: manner-adverb
  sternly: manner-adverb
  stiffly: manner-adverb
  strangely: manner-adverb sentence-adverb degree-adverb
  strictly: manner-adverb degree-adverb
  strongly: manner-adverb
  stubbornly: manner-adverb
  stupidly: manner-adverb sentence-adverb
  substantially: manner-adverb degree-adverb
  subtly: manner-adverb
  successfully: manner-adverb
  sufficiently: manner-adverb degree-adverb
  suspiciously: manner-adverb degree-adverb
  sweetly: manner-adverb
  swiftly: manner-adverb
  systematically: manner-adverb
  tactfully: manner-adverb
  tenderly: manner-adverb
  terribly: manner-adverb degree-adverb
  tersely: manner-adverb
  thoroughly: manner-adverb degree-adverb
  thoughtfully: manner-adverb
  tightly: manner-adverb
  timidly: manner-adverb
  totally: manner-adverb degree-adverb
  tremendously: manner-adverb degree-adverb
  truthfully: manner-adverb sentence-adverb
  unanimously: manner-adverb
  unconsciously: manner-adverb
  uneasily: manner-adverb
  unexpectedly: manner-adverb degree-adverb sentence-adverb
  unfairly: manner-adverb
  unintentionally: manner-adverb
  unwillingly: manner-adverb
  unwittingly: manner-adverb
  urgently: manner-adverb
  vaguely: manner-adverb degree-adverb
  verbally: manner-adverb
  viciously: manner-adverb
  vigorously: manner-adverb
  violently: manner-adverb
  vividly: manner-adverb
  voluntarily: manner-adverb
  warily: manner-adverb
  warmly: manner-adverb
  weakly: manner-adverb
  wearily: manner-adverb
  widely: manner-adverb degree-adverb
  wildly: manner-adverb degree-adverb
  willingly: manner-adverb
  wisely: manner-adverb sentence-adverb
  wonderfully: manner-adverb degree-adverb
  wrongly: manner-adverb
