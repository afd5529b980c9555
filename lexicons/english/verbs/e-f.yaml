# English verbs, e to f, with their frames and irregular forms; classes are model-labelled.
version: 1
words:
  e-mail: transitive dative double-object np-pp(about) agent
  earn: transitive benefactive inanimate-object way
  ease: unaccusative transitive np-path path intransitive-particle(up|off)
  eat: {class: unergative transitive particle(up|away) intransitive-particle(up|out|in) pp(off|at) self-result np-result(raw|whole|cold|hot|alive) agent way unselected-result, past: ate, participle: eaten}
  eavesdrop: unergative pp(on) agent
  ebb: unaccusative intransitive-particle(away)
  echo: {class: unaccusative pp-only(with) inversion path transitive-event, third: echoes}
  eclipse: transitive
  economize: unergative agent
  edge: path way np-pp(with)
  edit: unergative transitive agent inanimate-object particle(out)
  educate: transitive agent
  effect: transitive
  egg: particle(on)
  eject: transitive np-path
  eke: particle(out)
  elaborate: pp(on) transitive-thing
  elapse: occurrence past-participle
  elate: transitive psych animate-object
  elbow: transitive np-path way agent
  elect: transitive np-pp(to) control object-control np-unmoved-noun np-as agent animate-object attitude
  electrocute: transitive agent
  elevate: transitive np-path
  elicit: transitive
  eliminate: transitive
  elope: unergative agent
  elude: transitive-only
  email: transitive dative double-object np-that np-pp(about) agent
  emanate: pp-only(from)
  embark: unergative pp(on|upon) agent
  embarrass: transitive psych animate-object middle
  embed: {class: transitive np-place np-pp(into|onto), past: embedded, participle: embedded, ing: embedding}
  embellish: transitive
  embezzle: transitive np-pp(from)
  embody: transitive
  embolden: transitive animate-object
  embrace: reciprocal transitive
  embroider: unergative transitive agent inanimate-object
  emerge: presentational pp-only(from|as) it-that
  emigrate: unergative pp(from) path agent
  emit: {class: transitive np-path, past: emitted, participle: emitted, ing: emitting}
  empathize: unergative pp(with) agent
  emphasize: transitive that-only factive-wh attitude pp-that(to)
  employ: object-control np-as transitive attitude
  empower: transitive object-control animate-object attitude
  empty: inchoative transitive np-pp(of) np-path particle(out) pp-only(of) pp(into)
  emulate: transitive agent
  enable: transitive causative-control clause-subject attitude
  enact: transitive agent inanimate-object
  encase: transitive
  enchant: transitive psych animate-object
  encircle: transitive
  enclose: transitive
  encode: transitive
  encompass: transitive
  encounter: transitive
  encourage: object-control gerund psych transitive animate-object attitude
  encroach: pp(on)
  end: unaccusative transitive pp(with|in) intransitive-particle(up) particle-pp(up+with) particle-gerund(up) particle-linking(up) placing
  endanger: transitive
  endear: transitive np-pp(to)
  endeavor: control agent attitude
  endeavour: control agent attitude
  endorse: transitive agent
  endow: np-pp(with)
  endure: unergative transitive gerund attitude
  enforce: transitive
  engage: transitive pp(in) np-pp(in)
  engender: transitive
  engineer: transitive
  engrave: transitive np-pp(with|into|onto) np-place agent inanimate-object
  engulf: transitive
  enhance: transitive
  enjoin: transitive object-control animate-object attitude
  enjoy: transitive gerund attitude agent
  enlarge: inchoative transitive pp(on|upon)
  enlighten: transitive animate-object
  enlist: unergative pp(in) object-control transitive agent animate-object attitude
  enliven: transitive
  enquire: unergative pp(about) wh-clause agent attitude
  enrage: transitive psych animate-object
  enrich: transitive
  enroll: unergative transitive pp(in) np-pp(in) agent
  enslave: transitive agent animate-object
  ensue: occurrence
  ensure: transitive that-clause clause-subject attitude
  entail: transitive that-only gerund clause-subject attitude stative
  entangle: transitive
  enter: unergative transitive pp(into|for)
  entertain: transitive psych object-drop
  enthrall: transitive psych animate-object
  entice: transitive object-control animate-object attitude np-pp(into)
  entitle: np-pp(to) object-control animate-object attitude
  entreat: transitive object-control agent animate-object attitude
  entrust: dative np-pp(with) agent
  enumerate: transitive
  envelop: transitive
  envisage: transitive agent that-only
  envision: transitive gerund np-gerund np-as agent attitude that-only
  envy: transitive double-object np-pp(for) agent
  equal: {class: transitive-only stative, past: [equaled, equalled], participle: [equaled, equalled], ing: [equaling, equalling]}
  equate: np-pp(with)
  equip: {class: transitive np-pp(with) object-control, past: equipped, participle: equipped, ing: equipping}
  eradicate: transitive
  erase: transitive np-pp(from) middle
  erect: transitive agent inanimate-object
  erode: inchoative transitive
  err: unergative agent
  erupt: unaccusative pp-only(into) past-participle presentational
  escalate: inchoative transitive
  escape: unergative pp(from) path gerund past-participle it-np-wh
  eschew: transitive gerund agent attitude
  escort: transitive np-path agent animate-object
  espouse: transitive
  establish: transitive that-clause wh-clause np-as attitude
  esteem: transitive agent
  estimate: transitive np-pp(at) that-clause wh-clause ecm attitude
  etch: transitive agent inanimate-object np-pp(into)
  eulogize: transitive agent
  evacuate: unergative transitive agent
  evade: transitive
  evaluate: transitive wh-clause
  evaporate: inchoative transitive
  evict: transitive np-pp(from) agent animate-object
  evidence: transitive clause-subject
  evoke: transitive
  evolve: unergative unaccusative transitive pp-only(from|into|to)
  exacerbate: transitive
  exaggerate: object-drop transitive
  exalt: transitive agent
  examine: transitive wh-clause np-pp(for) agent
  exasperate: transitive psych animate-object
  excavate: transitive
  exceed: transitive
  excel: {class: unergative pp(at|in) agent, past: excelled, participle: excelled, ing: excelling}
  exchange: transitive np-pp(with|for)
  excite: transitive psych
  exclaim: unergative non-bridge quote agent attitude
  exclude: transitive np-pp(from)
  excommunicate: transitive agent animate-object
  excuse: transitive np-pp(from|for) gerund agent attitude
  execute: transitive
  exemplify: transitive
  exempt: transitive np-pp(from)
  exercise: unergative transitive agent
  exert: transitive
  exhale: unergative transitive agent
  exhaust: transitive psych
  exhibit: transitive dative
  exhilarate: transitive psych animate-object
  exhort: transitive object-control agent animate-object attitude
  exile: transitive agent animate-object
  exist: presentational
  exit: unergative transitive pp(from) agent
  expand: inchoative transitive pp(on|into)
  expect: transitive np-pp(of|from) that-clause control ecm agent attitude pp-subjunctive(of)
  expedite: transitive
  expel: {class: transitive np-pp(from) agent animate-object, past: expelled, participle: expelled, ing: expelling}
  expend: transitive
  experience: transitive
  experiment: unergative pp(on|with) agent
  expire: unaccusative past-participle
  explain: object-drop transitive dative particle(away) that-clause wh-clause pp-that(to) pp-wh(to) clause-subject quote attitude it-pp-clause(to) reflexive-verb
  explode: unaccusative transitive pp(into)
  exploit: transitive
  explore: unergative transitive wh-clause agent
  export: transitive dative np-path agent inanimate-object
  expose: transitive dative np-pp(to)
  expound: pp(on|upon)
  express: transitive-thing dative reflexive-verb clause-passive
  extend: inchoative transitive-thing dative double-object path np-path np-pp(to)
  exterminate: transitive
  extinguish: transitive
  extol: {class: transitive agent, past: extolled, participle: extolled, ing: extolling}
  extract: transitive np-pp(from)
  extradite: transitive agent animate-object
  extrapolate: transitive np-pp(from)
  extricate: transitive np-pp(from)
  exude: transitive
  eye: {class: transitive, ing: eyeing}
  fabricate: transitive agent inanimate-object
  face: transitive particle-pp(up+to) intransitive-particle(off) path
  facilitate: transitive
  fade: unaccusative transitive intransitive-particle(out|away)
  fail: unaccusative negative-control raising pp-only(in) transitive-thing attitude transitive-only volitional
  faint: unergative agent volitional
  fake: transitive unergative agent
  fall: {class: unaccusative pp-only(for|into) path intransitive-particle(down|out|off|over|apart|in|back|through) particle-pp(out+with|off+of|back+on) result(open|ill|sick|silent|asleep|dead|quiet|flat|short|pregnant|unconscious|vacant|due|still) past-participle volitional, past: fell, participle: fallen}
  falsify: transitive
  falter: unaccusative
  familiarize: np-pp(with)
  fan: transitive particle(out) intransitive-particle(out)
  fancy: transitive that-clause gerund agent attitude np-epithet
  fantasize: unergative pp(about) agent that-only
  fare: manner
  farm: transitive object-drop particle(out)
  fascinate: transitive psych animate-object
  fashion: transitive np-pp(into)
  fast: unergative agent
  fasten: transitive np-pp(to) particle(together) negative-middle
  fathom: transitive that-only wh-clause agent attitude
  fatten: unaccusative transitive particle(up)
  fault: transitive np-pp(for)
  favor: transitive gerund attitude
  favour: transitive gerund attitude
  fawn: unergative pp(over) agent
  fax: transitive dative double-object
  faze: transitive psych negative-polarity animate-object
  fear: transitive pp(for) that-clause gerund control agent attitude ecm-passive
  feast: unergative pp(on) agent
  feature: transitive
  feed: {class: object-drop transitive dative double-object pp(on|off|upon) np-pp(on|into) particle(up) np-path, past: fed, participle: fed}
  feel: {class: pp-only(like|for) linking way linking-goal particle(out) like-clause, past: felt, participle: felt}
  fence: transitive particle(off|in)
  fend: particle(off) pp(for)
  ferment: inchoative transitive
  ferret: particle(out) agent
  ferry: transitive np-path
  fester: unaccusative
  festoon: transitive np-pp(with)
  fetch: transitive benefactive np-path agent
  feud: unergative agent
  fiddle: object-drop pp(with) intransitive-particle(around)
  fidget: unergative agent
  field: transitive agent
  fight: {class: unergative pp(about|for|with|over|against) pp-pp(with) intransitive-particle(back) transitive particle(off|back|down) control attitude way, past: fought, participle: fought}
  figure: particle(out) that-clause wh-clause agent attitude
  file: transitive particle(away) path pp(for)
  fill: inchoative transitive pp(with) np-pp(with) particle(up|out|in) intransitive-particle(up|out|in) particle-pp(in+for)
  film: transitive np-gerund agent attitude object-drop
  filter: transitive particle(out) inchoative path
  finance: transitive
  find: {class: transitive marginal-benefactive np-pp(in) particle(out) intransitive-particle(out) particle-pp(out+about) that-clause ecm np-gerund np-participle np-adjective np-epithet agent attitude way, past: found, participle: found}
  fine: transitive double-object np-pp(for) agent
  finish: unergative unaccusative transitive particle(up|off) gerund attitude pp(with) bare-object(school|college|class) placing
  fire: pp(at|on|upon) transitive np-pp(at|from|for) agent particle(up)
  fish: unergative pp(for) agent
  fit: {class: unergative unaccusative transitive-only place intransitive-particle(in|together) particle(in|out|together) pp(into) np-pp(with|for|into|onto), past: [fit, fitted], participle: [fit, fitted]}
  fix: transitive marginal-benefactive particle(up) np-pp(to) agent
  fizz: unaccusative
  fizzle: unaccusative
  flabbergast: transitive psych animate-object
  flag: transitive particle(down)
  flank: transitive
  flap: unaccusative transitive
  flare: unaccusative intransitive-particle(up|out)
  flash: inchoative transitive path inversion np-pp(at)
  flatten: inchoative transitive particle(out) intransitive-particle(out)
  flatter: transitive psych animate-object
  flaunt: transitive
  flavor: transitive np-pp(with)
  flee: {class: unergative minor-transitive pp(from) path concrete-subject, past: fled, participle: fled}
  flesh: particle(out)
  flex: body-part transitive-thing
  flick: transitive np-path np-pp(at)
  flicker: unaccusative inversion pp(with)
  flinch: unergative agent pp(at)
  fling: {class: transitive dative double-object np-pp(at) np-path resultative result(open) np-result(open|shut|closed) particle(off), past: flung, participle: flung}
  flip: unaccusative transitive dative marginal-benefactive np-path particle(over) intransitive-particle(over|out) pp(through) np-pp(at)
  flirt: unergative pp(with) agent
  flit: unergative path
  float: unaccusative transitive dative marginal-benefactive path np-path intransitive-particle(around) presentational
  flock: path reciprocal
  flog: transitive agent
  flood: inchoative transitive np-pp(with)
  flop: unaccusative path
  floss: object-drop transitive-thing
  flounder: unergative agent path
  flour: transitive np-pp(with)
  flourish: unaccusative
  flout: transitive
  flow: unaccusative path presentational pp-only(with|from)
  flower: unaccusative
  fluctuate: unaccusative
  flunk: object-drop transitive
  flush: transitive np-path particle(out|down) inchoative
  fluster: transitive psych animate-object
  flutter: unaccusative transitive path inversion
  fly: {class: unergative transitive path minor-np-path intransitive-particle(around|off|on|by) result(open) pp(at), past: flew, participle: flown}
  foam: unaccusative pp(with)
  focus: unergative transitive pp(on|upon) np-pp(on)
  foil: transitive
  fold: inchoative transitive np-pp(into) particle(up) pp(into) intransitive-particle(up) np-result(flat) middle marginal-benefactive
  follow: unergative presentational transitive np-path particle(up|through) it-that particle-pp(up+on) intransitive-particle(through) pp(from) it-pp-that(from) clause-subject
  fondle: transitive agent
  fool: transitive np-pp(into) intransitive-particle(around)
  forage: unergative pp(for) agent
  forbid: {class: transitive object-control gerund attitude np-pp(from), past: forbade, participle: forbidden, ing: forbidding}
  force: transitive np-pp(on|into) np-path causative-control resultative clause-subject attitude way particle(out|back|apart)
  ford: transitive agent
  forecast: {class: transitive that-clause attitude, past: [forecast, forecasted], participle: [forecast, forecasted]}
  forego: {class: transitive gerund attitude, past: forewent, participle: foregone}
  foresee: {class: transitive that-clause wh-clause attitude, past: foresaw, participle: foreseen}
  foreshadow: transitive
  foretell: {class: transitive that-only attitude, past: foretold, participle: foretold}
  forfeit: transitive object-drop
  forge: transitive inanimate-object agent path
  forget: {class: unergative transitive pp(about) that-clause wh-clause negative-control gerund agent attitude, past: forgot, participle: forgotten, ing: forgetting}
  forgive: {class: unergative transitive double-object np-pp(for) agent, past: forgave, participle: forgiven}
  forgo: {class: transitive, third: forgoes, past: forwent, participle: forgone}
  fork: transitive
  form: inchoative transitive np-pp(into) pp(into)
  formulate: transitive agent inanimate-object
  forsake: {class: transitive agent, past: forsook, participle: forsaken}
  forswear: transitive gerund agent attitude
  fortify: transitive
  forward: transitive dative double-object
  foster: transitive
  found: transitive agent group-object np-pp(on|upon)
  founder: unaccusative
  fracture: inchoative transitive
  frame: transitive particle(up)
  fraternize: unergative agent
  fray: inchoative transitive
  freak: intransitive-particle(out) particle(out) particle-psych(out)
  free: transitive np-pp(from) particle(up)
  freeze: {class: unaccusative transitive intransitive-particle(up|over) resultative weather pp(into) result(solid), past: froze, participle: frozen}
  frequent: transitive agent
  freshen: unaccusative transitive particle(up) intransitive-particle(up)
  fret: unergative pp(about) agent
  frighten: transitive np-pp(into) particle(away|off) psych animate-object middle
  frisk: transitive agent
  frolic: {class: unergative agent path, past: frolicked, participle: frolicked, ing: frolicking}
  frost: transitive np-pp(with)
  froth: unaccusative
  frown: unergative pp(at|on|upon) agent cognate-object reaction-object
  frustrate: transitive psych
  fry: inchoative transitive marginal-benefactive inanimate-object particle(up) colouring
  fuel: {class: transitive, past: [fueled, fuelled], participle: [fueled, fuelled], ing: [fueling, fuelling]}
  fulfil: {class: transitive, past: fulfilled, participle: fulfilled, ing: fulfilling}
  fulfill: transitive
  fumble: object-drop pp(for|with) transitive path
  fume: unergative agent pp(at)
  function: unaccusative pp-only(as)
  fund: transitive
  funnel: {class: np-path, past: [funneled, funnelled], participle: [funneled, funnelled], ing: [funneling, funnelling]}
  furnish: transitive np-pp(with)
  further: transitive
  fuse: inchoative transitive
  fuss: unergative pp(about|over) agent
