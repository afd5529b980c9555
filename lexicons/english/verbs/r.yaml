# English verbs, r, with their frames and irregular forms; classes are model-labelled.
version: 1
words:
  race: unergative minor-transitive path minor-np-path
  rack: transitive particle(up)
  radiate: unaccusative transitive pp(from) path
  radio: dative double-object for-clause
  rage: unergative inversion path pp(at) non-bridge quote attitude
  raid: transitive
  rain: weather
  raise: transitive np-pp(to) np-path particle(up)
  rake: unergative transitive np-path particle(up|in) agent inanimate-object
  rally: unergative transitive
  ram: transitive particle(down) np-path
  ramble: unergative pp(about) intransitive-particle(on) agent path
  range: pp-only(from)
  rank: transitive pp(as) np-as placing
  ransack: transitive agent
  rant: unergative pp(about|at) agent
  rap: unergative transitive pp(on|at)
  rape: transitive
  rasp: unergative non-bridge quote attitude
  rate: transitive np-as np-adjective
  ratify: transitive agent inanimate-object
  ration: transitive
  rattle: unaccusative transitive psych path particle(off)
  ravage: transitive
  rave: unergative pp(about) agent
  raze: transitive
  re-elect: transitive agent
  reach: transitive pp(for) path intransitive-particle(out) particle-pp(out+for) object-drop
  react: unergative pp(to|against)
  read: {class: unergative transitive pp(about|to|through|from) intransitive-particle(on) particle-pp(up+on) dative double-object np-pp(about|into) particle(out|over|back|up|through) that-clause wh-clause np-as self-result middle agent attitude way purpose, past: read, participle: read}
  reaffirm: transitive that-only clause-subject attitude
  realise: transitive that-clause factive-wh agent inanimate-object attitude
  realize: transitive that-clause factive-wh agent inanimate-object attitude
  reap: transitive
  reappear: presentational
  rear: transitive agent
  rearrange: transitive
  reason: unergative pp(with) that-only agent
  reassemble: transitive
  reassess: transitive
  reassure: transitive np-that psych animate-object attitude
  rebel: {class: unergative pp(against) agent, past: rebelled, participle: rebelled, ing: rebelling}
  rebound: unaccusative path
  rebuff: transitive
  rebuild: {class: transitive agent inanimate-object, past: rebuilt, participle: rebuilt}
  rebuke: transitive np-pp(for) agent
  rebut: {class: transitive, past: rebutted, participle: rebutted, ing: rebutting}
  recall: transitive that-clause wh-clause gerund np-gerund attitude agent np-path
  recapture: transitive
  recast: {class: transitive, past: recast, participle: recast}
  recede: unaccusative path
  receive: transitive np-pp(from)
  recharge: unaccusative transitive
  recite: unergative transitive dative thing-object agent
  reckon: that-clause ecm quote agent ecm-passive attitude
  reclaim: transitive np-pp(from)
  recognise: transitive that-clause agent attitude
  recognize: transitive that-clause wh-clause ecm np-as attitude shifted-as expletive-as
  recoil: unergative pp(from)
  recollect: transitive gerund wh-clause agent attitude that-clause
  recommend: transitive dative np-pp(for) that-only subjunctive pp-that(to) gerund np-as attitude pp-subjunctive(to) pp-control(to)
  reconcile: transitive np-pp(with) pp(with) agent
  reconsider: unergative transitive wh-clause agent gerund
  reconstruct: transitive agent inanimate-object
  record: transitive that-only wh-clause middle attitude
  recount: transitive dative agent pp-that(to)
  recover: object-drop transitive pp(from) np-pp(from)
  recreate: transitive
  recruit: transitive object-control unergative np-as agent animate-object attitude
  rectify: transitive
  recuperate: unergative agent
  recur: {class: occurrence, past: recurred, participle: recurred, ing: recurring}
  recycle: unergative transitive agent inanimate-object
  redden: inchoative transitive unergative
  redecorate: transitive agent inanimate-object
  redeem: transitive
  redefine: transitive
  redirect: transitive
  rediscover: transitive
  redo: {class: transitive agent inanimate-object, third: redoes, past: redid, participle: redone}
  reduce: transitive np-pp(to) inchoative
  reek: unaccusative pp-only(of)
  reel: unergative particle(in|off)
  reelect: transitive
  reexamine: transitive
  refer: {class: dative pp(to) np-pp(to) pp-as(to), past: referred, participle: referred, ing: referring}
  referee: transitive
  reference: transitive agent
  refill: transitive
  refine: transitive
  reflect: unergative transitive pp(on|upon) that-only clause-subject attitude clause-passive
  reform: unaccusative transitive
  refrain: unergative pp(from) agent
  refrigerate: transitive
  refuel: {class: unergative transitive agent, past: [refueled, refuelled], participle: [refueled, refuelled], ing: [refueling, refuelling]}
  refund: transitive dative double-object
  refurbish: transitive agent inanimate-object
  refuse: object-drop transitive double-object negative-control attitude
  refute: transitive clause-subject
  regain: transitive np-pp(from)
  regard: np-as agent shifted-as np-manner expletive-as np-pp(with)
  register: unergative transitive pp(for) np-as
  regret: {class: transitive that-only control gerund np-gerund agent attitude it-clause, past: regretted, participle: regretted, ing: regretting}
  regulate: transitive
  rehabilitate: transitive
  rehearse: unergative transitive agent inanimate-object
  reheat: transitive agent
  reign: unergative pp(over) locative-inversion
  reimburse: transitive np-pp(for) double-object
  reinforce: transitive clause-passive
  reinstate: transitive
  reinterpret: transitive
  reiterate: transitive dative that-only attitude
  reject: transitive np-as
  rejoice: unergative pp(at|about) non-bridge agent
  rejoin: transitive
  relapse: unergative agent
  relate: transitive dative pp(to) pp-that(to)
  relax: unergative
  relay: transitive-thing dative
  release: transitive np-pp(from) np-path
  relegate: np-pp(to)
  relent: unergative agent
  relieve: transitive np-pp(of) psych
  relinquish: transitive dative agent
  relish: transitive gerund agent attitude
  reload: unaccusative transitive
  relocate: unergative transitive path np-path agent
  rely: pp(on|upon) pp-pp(on) pp-control(on) attitude
  remain: presentational place linking linking-noun passive-auxiliary volitional raising
  remake: {class: transitive agent inanimate-object, past: remade, participle: remade}
  remark: unergative pp(on|upon) that-only pp-that(to) quote agent attitude
  remarry: unergative transitive agent
  remedy: transitive
  remember: unergative transitive that-clause wh-clause control gerund np-gerund np-as agent attitude np-pp(about)
  remind: transitive np-pp(of|about) np-that np-wh object-control clause-subject animate-object attitude
  reminisce: unergative pp(about) agent
  remit: {class: transitive, past: remitted, participle: remitted, ing: remitting}
  remodel: {class: unergative transitive agent inanimate-object, past: [remodeled, remodelled], participle: [remodeled, remodelled], ing: [remodeling, remodelling]}
  remove: transitive np-pp(from) np-path
  rename: transitive np-noun
  rend: {class: transitive, past: rent, participle: rent}
  render: transitive np-adjective np-pp(into)
  renew: transitive
  renounce: transitive agent
  renovate: transitive agent inanimate-object object-drop
  rent: transitive-thing dative double-object np-pp(from) particle(out) agent inanimate-object
  reopen: unaccusative transitive
  reorganize: transitive
  repair: transitive agent inanimate-object
  repay: {class: transitive dative double-object, past: repaid, participle: repaid}
  repeal: transitive agent inanimate-object
  repeat: transitive dative that-only pp-that(to) quote attitude
  repel: {class: transitive psych, past: repelled, participle: repelled, ing: repelling}
  repent: unergative pp(of) agent
  replace: transitive np-pp(with)
  replay: transitive
  replenish: transitive
  replicate: transitive
  reply: unergative pp(to) that-only pp-that(to) quote agent attitude
  report: transitive dative pp(to|on|upon) pp-pp(to) that-clause wh-clause pp-that(to) pp-wh(to) ecm gerund quote intransitive-particle(back) np-gerund np-participle attitude particle-pp(back+to)
  represent: transitive np-as clause-passive
  repress: transitive
  reprimand: transitive np-pp(for) agent animate-object
  reprint: transitive agent inanimate-object
  reproach: transitive agent animate-object
  reproduce: unergative transitive
  repudiate: transitive
  repulse: transitive psych animate-object
  repute: ecm-passive passive-that
  request: transitive np-pp(from) subjunctive object-control agent attitude pp-subjunctive(of) control
  require: transitive np-pp(of) subjunctive ecm clause-subject attitude expense retroactive pp-subjunctive(of)
  reread: {class: transitive, past: reread, participle: reread}
  rescind: transitive
  rescue: transitive np-pp(from) agent
  research: unergative transitive wh-clause agent pp(into)
  resell: {class: transitive, past: resold, participle: resold}
  resemble: transitive-only stative
  resent: transitive that-only gerund np-gerund np-pp(for) agent attitude it-clause
  reserve: transitive marginal-benefactive np-pp(for)
  reset: {class: transitive, past: reset, participle: reset, ing: resetting}
  reside: place
  resign: unergative pp(from) reflexive-pp(to) agent
  resist: unergative transitive negative-gerund attitude
  resolve: transitive control subjunctive attitude passive-control
  resonate: unaccusative
  resort: pp(to)
  resound: unaccusative pp-only(with) inversion path
  respect: transitive np-pp(for) agent
  respond: unergative pp(to) that-only quote
  rest: unergative minor-transitive pp(on|upon) place np-place
  restart: unaccusative transitive
  restate: transitive
  restore: transitive dative
  restrain: transitive np-pp(from)
  restrict: transitive np-pp(to)
  result: presentational pp-only(from|in) clause-subject
  resume: unaccusative transitive gerund attitude
  retain: transitive
  retake: {class: transitive, past: retook, participle: retaken}
  retaliate: unergative pp(against) agent
  retell: {class: transitive agent inanimate-object, past: retold, participle: retold}
  rethink: {class: transitive, past: rethought, participle: rethought}
  retire: unergative minor-transitive pp(from) agent path past-participle depictive-noun
  retort: non-bridge quote agent attitude
  retrace: transitive
  retract: transitive agent inanimate-object
  retreat: unergative path
  retrieve: transitive np-pp(from)
  return: unaccusative transitive dative pp(to|from) path purpose np-pp(to) depictive-noun volitional result(safe)
  reunite: unaccusative transitive pp(with)
  reuse: transitive
  revamp: transitive
  reveal: transitive dative that-clause wh-clause pp-that(to) pp-wh(to) ecm np-as clause-subject attitude
  revel: {class: pp(in), past: [reveled, revelled], participle: [reveled, revelled], ing: [reveling, revelling]}
  reverberate: unaccusative pp(with) path
  revere: transitive agent
  reverse: unaccusative transitive
  revert: pp(to)
  review: transitive
  revise: unergative transitive agent inanimate-object
  revive: unaccusative transitive
  revoke: transitive
  revolt: unergative transitive pp(against) psych animate-object
  revolutionize: transitive
  revolve: unaccusative pp(around)
  reward: transitive np-pp(with|for)
  rewind: {class: transitive, past: rewound, participle: rewound}
  reword: transitive agent inanimate-object
  rewrite: {class: transitive agent inanimate-object, past: rewrote, participle: rewritten}
  rhyme: unergative transitive pp(with)
  ricochet: unaccusative path
  rid: {class: np-pp(of), past: rid, participle: rid}
  ride: {class: object-drop transitive path np-path particle(out) intransitive-particle(off) middle agent, past: rode, participle: ridden}
  ridicule: transitive agent
  rig: transitive particle(up)
  rile: transitive psych animate-object
  ring: {class: inchoative transitive particle(up) result(true|false|hollow) unergative inversion pp(with) intransitive-particle(out), past: rang, participle: rung}
  rinse: unergative transitive particle(out|off) resultative agent inanimate-object
  riot: unergative agent
  rip: inchoative transitive np-path particle(up|out|off|apart) resultative np-pp(from|to) result(open) pp(into)
  ripen: inchoative transitive
  ripple: unaccusative
  rise: {class: unaccusative path pp-only(from) intransitive-particle(up) presentational past-participle, past: rose, participle: risen}
  risk: transitive gerund np-gerund attitude
  rival: {class: transitive, past: [rivaled, rivalled], participle: [rivaled, rivalled], ing: [rivaling, rivalling]}
  rivet: transitive np-pp(to)
  roam: unergative minor-transitive path agent inanimate-object
  roar: unaccusative path pp(at) reaction-object non-bridge quote
  roast: inchoative transitive marginal-benefactive colouring
  rob: transitive np-pp(of)
  rock: unaccusative transitive
  roil: transitive
  roll: unaccusative transitive dative path np-path particle(up|down|back|over) intransitive-particle(over|around|in|by) np-pp(into|at) np-result(flat) unergative marginal-benefactive
  roller-skate: unergative path agent
  romp: unergative agent path
  root: pp(for) particle(out)
  rope: transitive particle(in)
  rot: unaccusative minor-transitive thing-object intransitive-particle(away)
  rotate: unaccusative transitive pp(around)
  round: transitive particle(up|off)
  route: transitive
  rove: unergative agent path
  row: unergative transitive path np-path agent
  rub: transitive pp(at|against) np-pp(with) np-path np-place particle(off|in|out|down|together) resultative intransitive-particle(off) colouring
  ruffle: transitive
  ruin: transitive clause-subject
  rule: unergative transitive pp(over) particle(out) that-only particle-gerund(out) attitude subjunctive
  rumble: unaccusative path inversion
  ruminate: unergative pp(about|over) agent
  rummage: object-drop pp(for|through)
  rumor: ecm-passive passive-that
  rumour: ecm-passive passive-that
  rumple: inchoative transitive
  run: {class: unergative transitive pp(for|into|over|after|across|around|from|at) path minor-np-path particle(down|over|off) intransitive-particle(out|off|away|around|down|over|on|about|by|along) particle-pp(out+of|away+with|out+on|off+with) result(dry|low|wild|short|deep|late|cold|free) np-result(dry) self-result unaccusative marginal-benefactive unselected-result, past: ran, participle: run}
  rupture: inchoative transitive
  rush: unergative path intransitive-particle(off|in|by) pp(at) minor-transitive minor-np-path control attitude particle(out) np-pp(into) path-purpose
  rust: inchoative minor-transitive thing-object
  rustle: unaccusative transitive path inversion
