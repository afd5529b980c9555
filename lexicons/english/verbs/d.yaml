# English verbs, d, with their frames and irregular forms; classes are model-labelled.
version: 1
words:
  dab: transitive np-pp(with|into|onto) np-place
  dabble: unergative pp(in) agent
  damage: transitive
  damn: transitive
  dampen: inchoative transitive
  dance: unergative minor-transitive pp(with) path intransitive-particle(around) particle(away) self-result thing-object way unselected-result
  dangle: unaccusative transitive pp(from) inversion path
  dare: unergative control object-control bare-control agent attitude
  darken: inchoative transitive
  dart: unergative path
  dash: unergative path particle(off)
  date: unergative transitive pp-only(from) agent intransitive-particle(back) particle-pp(back+to)
  daub: transitive np-pp(with|into|onto) np-place
  daunt: transitive psych animate-object
  dawdle: unergative agent
  dawn: unaccusative it-pp-that(on|upon) pp-only(on|upon) clause-subject
  daydream: unergative pp(about) agent that-only
  dazzle: transitive
  deal: {class: object-drop transitive-thing dative double-object pp(with|in) particle(out), past: dealt, participle: dealt}
  debate: unergative transitive pp(about|with) pp-pp(with) wh-clause agent
  debug: transitive
  debunk: transitive
  debut: unergative transitive
  decay: unaccusative past-participle
  deceive: transitive np-pp(into)
  decelerate: unaccusative transitive
  decide: unergative transitive pp(on|upon|against|between) that-clause wh-clause control agent attitude subjunctive passive-control
  decipher: transitive agent inanimate-object
  deck: transitive np-pp(with)
  declare: transitive dative that-clause pp-that(to) ecm np-adjective np-unmoved-noun quote attitude
  decline: unergative unaccusative transitive negative-control attitude
  decode: transitive agent inanimate-object
  decompose: inchoative transitive
  decompress: transitive
  decorate: object-drop transitive np-pp(with)
  decrease: inchoative transitive extent
  decree: transitive that-only subjunctive agent attitude
  decry: transitive agent
  dedicate: transitive-thing dative agent inanimate-object
  deduce: transitive np-pp(from) that-clause wh-clause thing-object agent attitude
  deduct: transitive np-pp(from)
  deem: ecm np-adjective np-unmoved-noun ecm-passive agent attitude that-only
  deepen: inchoative transitive
  deface: transitive
  defame: transitive agent
  defeat: transitive
  defect: unergative pp(to) agent
  defend: transitive np-pp(from|against) gerund attitude
  defer: {class: transitive pp(to) gerund attitude, past: deferred, participle: deferred, ing: deferring}
  define: transitive np-as
  deflate: inchoative transitive
  deflect: transitive
  deform: inchoative transitive
  defraud: transitive np-pp(of) agent animate-object
  defrost: inchoative transitive
  defy: transitive object-control attitude
  degenerate: unaccusative pp-only(into)
  degrade: inchoative transitive
  dehydrate: unaccusative transitive
  deign: control agent attitude
  delay: transitive gerund attitude
  delegate: transitive dative
  delete: transitive np-pp(from) agent inanimate-object
  deliberate: unergative pp(about|on|over) wh-clause agent
  delight: transitive pp(in) psych animate-object
  deliver: object-drop transitive dative np-path
  delve: pp(into)
  demagnetize: inchoative transitive
  demand: transitive np-pp(of|from) that-only subjunctive control quote attitude pp-subjunctive(of)
  demolish: transitive
  demonize: transitive agent
  demonstrate: object-drop transitive dative that-clause wh-clause pp-that(to) pp-wh(to) clause-subject ecm-passive attitude ecm
  demoralize: transitive psych animate-object
  demote: transitive np-pp(to) agent animate-object
  denote: transitive stative
  denounce: transitive np-as agent shifted-as
  dent: transitive
  deny: transitive dative double-object that-clause negative-gerund attitude it-clause concrete-subject
  depart: unergative pp(from) past-participle
  depend: pp(on|upon) pp-pp(on) pp-control(on) it-wh attitude clause-subject
  depict: transitive np-as np-gerund attitude
  deplete: transitive
  deplore: transitive that-only gerund agent attitude
  deploy: transitive
  deport: transitive np-path agent animate-object
  deposit: transitive np-place np-pp(into|onto)
  depress: transitive psych
  deprive: np-pp(of)
  derail: inchoative transitive
  deride: transitive agent
  derive: transitive pp(from) np-pp(from)
  descend: unergative pp(from|on|upon) path
  describe: transitive dative wh-clause pp-wh(to) np-as gerund attitude shifted-as expletive-as
  desert: transitive
  deserve: transitive control attitude retroactive stative
  design: transitive marginal-benefactive np-pp(for) agent
  designate: transitive np-unmoved-noun np-as
  desire: transitive subjunctive control agent attitude
  desist: unergative pp(from) agent
  despair: unergative pp(of) agent
  despise: transitive agent stative
  destroy: transitive clause-subject
  detach: transitive np-pp(from) pp(from) middle inchoative
  detail: transitive wh-clause
  detain: transitive agent animate-object
  detect: transitive that-only wh-clause attitude
  deter: {class: transitive np-pp(from), past: deterred, participle: deterred, ing: deterring}
  deteriorate: unaccusative pp-only(into)
  determine: transitive that-clause wh-clause ecm attitude
  detest: transitive gerund agent attitude stative
  detonate: inchoative transitive
  detract: pp(from)
  devastate: transitive psych
  develop: presentational transitive pp(into|from) np-pp(into)
  deviate: unergative pp(from)
  devise: transitive agent inanimate-object
  devote: dative np-pp(to) reflexive-verb
  devour: transitive
  diagnose: transitive np-as agent
  diagram: {class: transitive agent, past: diagrammed, participle: diagrammed, ing: diagramming}
  dial: {class: unergative transitive agent, past: [dialed, dialled], participle: [dialed, dialled], ing: [dialing, dialling]}
  diaper: transitive agent
  dice: transitive middle agent inanimate-object
  dictate: object-drop transitive dative that-only subjunctive wh-clause inanimate-object attitude
  die: unaccusative pp-only(of|from) intransitive-particle(down|out|off|away) cognate-object depictive-noun result(happy|rich|poor|old) volitional
  diet: unergative agent
  differ: unergative unaccusative pp-only(with|from)
  differentiate: transitive pp(between) np-pp(from)
  dig: {class: object-drop transitive marginal-benefactive pp(for|into) particle(up|out) inanimate-object way np-path intransitive-particle(in), past: dug, participle: dug}
  digest: transitive middle
  digress: unergative agent
  dilate: inchoative transitive
  dilute: transitive
  dim: inchoative transitive
  diminish: inchoative transitive
  dine: unergative pp(on|with) agent intransitive-particle(out|in)
  dip: transitive np-place np-pp(into|onto) np-path pp(into) path
  direct: transitive np-pp(to|at) np-path object-control attitude object-drop subjunctive
  dirty: transitive
  disable: transitive
  disabuse: transitive np-pp(of)
  disagree: unergative pp(with)
  disappear: unaccusative path pp-only(from) volitional
  disappoint: transitive psych animate-object
  disapprove: unergative pp(of) agent
  disarm: transitive
  disband: unaccusative transitive
  discard: transitive agent
  discern: transitive that-only wh-clause agent attitude
  discharge: transitive
  discipline: transitive
  disclose: transitive dative that-only wh-clause pp-that(to) pp-wh(to) attitude
  disconcert: transitive psych animate-object
  disconnect: transitive np-pp(from) middle
  discontinue: transitive gerund attitude
  discount: transitive agent
  discourage: transitive np-pp(from) psych gerund animate-object attitude middle
  discover: transitive that-clause wh-clause ecm np-gerund agent attitude np-pp(about)
  discredit: transitive
  discriminate: object-drop pp(against|between)
  discuss: transitive np-pp(with) wh-clause gerund agent attitude
  disdain: transitive agent
  disembark: unergative agent
  disengage: unaccusative transitive
  disentangle: transitive np-pp(from)
  disgrace: transitive agent
  disguise: transitive np-as
  disgust: transitive psych animate-object
  dish: particle(out|up)
  dishearten: transitive psych animate-object
  dishonor: transitive
  disillusion: transitive animate-object
  disinherit: transitive agent animate-object
  disintegrate: inchoative transitive pp(into)
  dislike: transitive gerund np-gerund agent attitude it-clause np-pp(about)
  dislodge: transitive
  dismantle: transitive
  dismay: transitive psych animate-object
  dismiss: transitive np-pp(from) np-as shifted-as
  dismount: unergative agent
  disobey: unergative transitive agent
  disown: transitive agent
  disparage: transitive agent
  dispatch: transitive dative np-path agent
  dispel: {class: transitive, past: dispelled, participle: dispelled, ing: dispelling}
  dispense: transitive pp(with)
  disperse: reciprocal transitive inchoative
  dispirit: transitive psych animate-object
  displace: transitive
  display: transitive dative
  displease: transitive psych animate-object
  dispose: pp(of)
  disprove: transitive
  dispute: transitive that-only attitude wh-clause clause-passive
  disqualify: transitive np-pp(from)
  disregard: transitive agent clause-passive
  disrupt: transitive
  dissect: transitive agent
  disseminate: transitive
  dissent: unergative pp(from) agent
  dissipate: inchoative transitive
  dissolve: inchoative transitive pp(into) np-pp(into)
  dissuade: transitive np-pp(from) animate-object
  distend: inchoative transitive
  distill: transitive np-pp(from)
  distinguish: transitive pp(between) np-pp(from)
  distort: transitive
  distract: transitive np-pp(from) psych animate-object
  distress: transitive psych animate-object
  distribute: transitive dative
  distrust: transitive agent
  disturb: transitive psych
  ditch: transitive
  dither: unergative agent
  dive: {class: unergative path pp(at), past: [dived, dove], participle: dived}
  diverge: unaccusative pp-only(from)
  diversify: unaccusative transitive
  divert: transitive np-pp(from) np-path
  divide: inchoative transitive pp(into) np-pp(into) particle(up)
  divorce: unergative transitive agent animate-object
  divulge: transitive dative that-only wh-clause attitude
  dock: unaccusative transitive
  document: transitive that-only attitude
  dodge: transitive path
  doff: transitive agent inanimate-object
  dominate: unergative transitive
  don: transitive agent inanimate-object
  donate: unergative transitive-thing dative agent inanimate-object pp(to)
  doodle: unergative transitive agent
  doom: transitive object-control animate-object attitude
  dose: transitive
  dot: {class: transitive np-pp(with), past: dotted, participle: dotted, ing: dotting}
  dote: pp(on) agent
  double: inchoative transitive pp(as) intransitive-particle(over|up)
  double-check: transitive agent
  doubt: transitive that-clause whether-clause agent attitude it-clause
  douse: transitive np-pp(with)
  download: transitive np-pp(from) agent inanimate-object
  doze: unergative intransitive-particle(off) agent
  draft: transitive agent inanimate-object
  drag: transitive np-path particle(down|out|in|up|away|along) intransitive-particle(on)
  drain: inchoative transitive np-pp(of|from) np-path resultative particle(away) result(dry) pp-only(of) pp(into)
  drape: transitive np-pp(with|into|onto) np-place
  draw: {class: object-drop transitive marginal-benefactive np-path particle(up|out|back) intransitive-particle(back|away) pp(on|upon|from) result(near|close), past: drew, participle: drawn}
  drawl: unergative non-bridge quote attitude
  dread: transitive gerund control agent attitude
  dream: {class: unergative pp(about|of) particle(up|away) that-clause agent cognate-object attitude, past: [dreamed, dreamt], participle: [dreamed, dreamt]}
  drench: transitive
  dress: unergative transitive np-pp(in) particle(up|down) intransitive-particle(up) np-as agent pp(as)
  dribble: unaccusative path np-path
  drift: unaccusative path intransitive-particle(off|apart|away|by)
  drill: transitive np-pp(into) middle object-drop
  drink: {class: unergative transitive pp(from) particle(up|down|in) intransitive-particle(up) np-result(dry|black|neat|hot|cold|straight) self-result thing-object agent way unselected-result, past: drank, participle: drunk}
  drip: unergative unaccusative transitive-substance path pp(from|with) np-path
  drive: {class: unergative path np-path particle(away|off|back|around) intransitive-particle(off|away|by|around|on) pp(to) np-pp(into|to) np-adjective middle agent object-control result-psych, past: drove, participle: driven}
  drizzle: unergative weather
  drone: unergative intransitive-particle(on) non-bridge quote attitude
  drool: unergative agent
  droop: unaccusative
  drop: unaccusative transitive path np-path particle(off) intransitive-particle(out|in|off|by) particle-pp(out+of|in+on) pp(by)
  drown: unaccusative transitive particle(out) volitional
  drug: transitive
  drum: particle(up|out) object-drop
  dry: inchoative transitive particle(up|out|off) intransitive-particle(up|out)
  dry-clean: transitive agent
  dub: np-noun agent
  duck: unergative path agent transitive
  duel: {class: unergative agent, past: [dueled, duelled], participle: [dueled, duelled], ing: [dueling, duelling]}
  dull: inchoative transitive
  dumbfound: transitive psych animate-object
  dump: transitive np-path np-place np-pp(into|onto)
  dupe: transitive agent animate-object
  duplicate: transitive
  dust: unergative transitive particle(off) np-pp(with) agent
  dwarf: transitive
  dwell: {class: presentational pp(on|upon) place, past: [dwelled, dwelt], participle: [dwelled, dwelt]}
  dwindle: unaccusative intransitive-particle(away|down)
  dye: {class: transitive resultative middle colouring, ing: dyeing}
