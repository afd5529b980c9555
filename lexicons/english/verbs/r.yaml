# English verbs, r, with their frames and irregular forms; classes are model-labelled.
version: 1
words:
  race: unergative transitive path np-path
  radiate: unaccusative transitive pp(from)
  radio: dative double-object for-clause
  rage: unergative
  raid: transitive
  rain: weather
  raise: transitive np-pp(to) np-path particle(up)
  rake: unergative transitive np-path particle(up) agent inanimate-object
  rally: unergative transitive
  ram: transitive
  ramble: unergative pp(about) intransitive-particle(on) agent
  range: pp(from)
  rank: transitive pp(as) np-as
  ransack: transitive agent
  rant: unergative pp(about) agent
  rate: transitive np-as np-adjective
  ratify: transitive agent inanimate-object
  ration: transitive
  rattle: unaccusative transitive psych path
  ravage: transitive
  rave: unergative pp(about) agent
  raze: transitive
  reach: transitive pp(for) path intransitive-particle(out)
  react: unergative pp(to|against)
  read: {class: unergative transitive dative double-object pp(about|to|through) np-pp(about) particle(out|over|back) that-clause wh-clause np-as intransitive-particle(on) particle-pp(up+on) self-result middle agent inanimate-object attitude, past: read, participle: read}
  realise: transitive that-clause wh-clause agent inanimate-object attitude
  realize: transitive that-clause wh-clause agent inanimate-object attitude
  reap: transitive
  reappear: presentational
  rear: transitive agent
  rearrange: transitive
  reason: unergative pp(with) that-only agent
  reassess: transitive
  reassure: transitive np-that psych animate-object
  rebel: {class: unergative pp(against) agent, past: rebelled, participle: rebelled, ing: rebelling}
  rebound: unaccusative
  rebuild: {class: transitive agent inanimate-object, past: rebuilt, participle: rebuilt}
  rebuke: transitive np-pp(for) agent
  rebut: {class: transitive, past: rebutted, participle: rebutted, ing: rebutting}
  recall: transitive that-clause wh-clause gerund np-gerund agent attitude
  recapture: transitive
  recast: {class: transitive, past: recast, participle: recast}
  recede: unaccusative
  receive: transitive np-pp(from)
  recharge: unaccusative transitive
  recite: unergative transitive dative thing-object agent
  reckon: that-clause ecm quote agent
  reclaim: transitive
  recognise: transitive that-clause agent attitude
  recognize: transitive that-clause wh-clause ecm np-as agent attitude
  recoil: unergative
  recollect: transitive gerund wh-clause agent attitude
  recommend: transitive dative np-pp(for) that-only subjunctive pp-that(to) gerund np-as attitude
  reconcile: transitive np-pp(with) pp(with) agent
  reconsider: unergative transitive wh-clause agent
  reconstruct: transitive agent inanimate-object
  record: transitive that-only wh-clause middle attitude
  recount: transitive dative agent
  recover: unergative transitive pp(from) np-pp(from)
  recruit: transitive object-control unergative np-as agent animate-object attitude
  rectify: transitive
  recuperate: unergative agent
  recur: {class: unaccusative, past: recurred, participle: recurred, ing: recurring}
  recycle: unergative transitive agent inanimate-object
  redden: unaccusative transitive
  redecorate: transitive agent inanimate-object
  redeem: transitive
  redefine: transitive
  redirect: transitive
  redo: {class: transitive agent inanimate-object, third: redoes, past: redid, participle: redone}
  reduce: transitive np-pp(to)
  reek: unaccusative pp(of)
  reelect: transitive
  refer: {class: dative pp(to), past: referred, participle: referred, ing: referring}
  reference: transitive agent
  refill: transitive
  refine: transitive
  reflect: unergative transitive pp(on|upon) that-only clause-subject attitude
  reform: unaccusative transitive
  refrain: unergative pp(from) agent
  refrigerate: transitive
  refuel: {class: unergative transitive agent, past: [refueled, refuelled], participle: [refueled, refuelled], ing: [refueling, refuelling]}
  refund: transitive dative double-object
  refurbish: transitive agent inanimate-object
  refuse: unergative transitive double-object control attitude
  refute: transitive clause-subject
  regain: transitive
  regard: np-as agent
  register: unergative transitive pp(for) np-as
  regret: {class: transitive that-only control gerund np-gerund agent attitude, past: regretted, participle: regretted, ing: regretting}
  regulate: transitive
  rehearse: unergative transitive agent inanimate-object
  reheat: transitive agent
  reign: unergative pp(over)
  reimburse: transitive np-pp(for)
  reinforce: transitive
  reinstate: transitive
  reiterate: transitive dative that-only attitude
  reject: transitive np-as
  rejoice: unergative pp(at|about) that-only agent
  relapse: unergative agent
  relate: transitive dative pp(to)
  relax: unergative
  relay: transitive dative
  release: transitive np-pp(from) np-path
  relegate: np-pp(to)
  relent: unergative agent
  relieve: transitive np-pp(of) psych
  relinquish: transitive dative agent
  relish: transitive gerund agent attitude
  reload: unaccusative transitive
  relocate: unergative transitive path np-path agent
  rely: pp(on|upon) pp-pp(on) pp-control(on)
  remain: presentational place linking linking-noun
  remake: {class: transitive agent inanimate-object, past: remade, participle: remade}
  remark: unergative pp(on) that-only pp-that(to) quote agent
  remarry: unergative transitive agent
  remedy: transitive
  remember: unergative transitive that-clause wh-clause control gerund np-gerund np-as agent attitude
  remind: transitive np-pp(of|about) np-that np-wh object-control clause-subject animate-object attitude
  reminisce: unergative pp(about) agent
  remit: {class: transitive, past: remitted, participle: remitted, ing: remitting}
  remodel: {class: unergative transitive agent inanimate-object, past: [remodeled, remodelled], participle: [remodeled, remodelled], ing: [remodeling, remodelling]}
  remove: transitive np-pp(from)
  rename: transitive np-noun
  rend: {class: transitive, past: rent, participle: rent}
  render: transitive np-adjective
  renew: transitive
  renounce: transitive agent
  renovate: transitive agent inanimate-object
  rent: transitive dative double-object np-pp(from) particle(out) agent inanimate-object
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
  reply: unergative pp(to) that-only pp-that(to) quote agent
  report: transitive dative pp(to|on) pp-pp(to) that-clause wh-clause pp-that(to) pp-wh(to) ecm gerund quote intransitive-particle(back) np-gerund np-participle attitude
  represent: transitive np-as
  repress: transitive
  reprimand: transitive np-pp(for) agent animate-object
  reprint: transitive agent inanimate-object
  reproach: transitive agent animate-object
  reproduce: unergative transitive
  repulse: transitive psych animate-object
  repute: ecm-passive
  request: transitive np-pp(from) subjunctive object-control agent attitude
  require: transitive np-pp(of) subjunctive ecm gerund clause-subject attitude
  reread: {class: transitive, past: reread, participle: reread}
  rescue: transitive np-pp(from) agent
  research: unergative transitive wh-clause agent
  resell: {class: transitive, past: resold, participle: resold}
  resemble: transitive-only
  resent: transitive that-only gerund np-gerund np-pp(for) agent attitude
  reserve: transitive double-object np-pp(for)
  reset: {class: transitive, past: reset, participle: reset, ing: resetting}
  reside: presentational place
  resign: unergative pp(from) reflexive-pp(to) agent
  resist: unergative transitive gerund attitude
  resolve: transitive control subjunctive attitude
  resonate: unaccusative
  resort: pp(to)
  resound: unaccusative pp(with)
  respect: transitive np-pp(for) agent
  respond: unergative pp(to) that-only quote
  rest: unergative transitive pp(on) place np-place
  restart: unaccusative transitive
  restore: transitive dative
  restrain: transitive np-pp(from)
  restrict: transitive np-pp(to)
  result: presentational pp(from|in) clause-subject
  resume: unaccusative transitive gerund attitude
  retain: transitive
  retake: {class: transitive, past: retook, participle: retaken}
  retaliate: unergative pp(against) agent
  retell: {class: transitive agent inanimate-object, past: retold, participle: retold}
  rethink: {class: transitive, past: rethought, participle: rethought}
  retire: unergative transitive pp(from) agent
  retort: that-only quote agent
  retrace: transitive
  retract: transitive agent inanimate-object
  retreat: unergative path agent
  retrieve: transitive np-pp(from)
  return: unaccusative transitive dative pp(to) path
  reunite: unaccusative transitive pp(with)
  reuse: transitive
  reveal: transitive dative that-clause wh-clause pp-that(to) pp-wh(to) ecm np-as clause-subject attitude
  revel: {class: pp(in), past: [reveled, revelled], participle: [reveled, revelled], ing: [reveling, revelling]}
  reverberate: unaccusative
  revere: transitive agent
  reverse: unaccusative transitive
  revert: pp(to)
  review: transitive
  revise: unergative transitive agent inanimate-object
  revive: unaccusative transitive
  revoke: transitive
  revolt: unergative transitive pp(against) psych animate-object
  revolutionize: transitive
  revolve: unaccusative transitive
  reward: transitive np-pp(with|for)
  rewind: {class: transitive, past: rewound, participle: rewound}
  reword: transitive agent inanimate-object
  rewrite: {class: transitive agent inanimate-object, past: rewrote, participle: rewritten}
  ricochet: unaccusative
  rid: {class: np-pp(of), past: rid, participle: rid}
  ride: {class: unergative transitive path np-path particle(out) intransitive-particle(off) middle agent, past: rode, participle: ridden}
  ridicule: transitive agent
  rig: transitive
  rile: transitive psych animate-object
  ring: {class: unaccusative transitive particle(up) result(true|false|hollow), past: rang, participle: rung}
  rinse: unergative transitive particle(out) resultative agent inanimate-object
  riot: unergative agent
  rip: unaccusative transitive np-path particle(up|out|off|apart) resultative np-pp(from|to) result(open)
  ripen: unaccusative transitive
  ripple: unaccusative
  rise: {class: unaccusative path pp(from) intransitive-particle(up) presentational, past: rose, participle: risen}
  risk: transitive gerund np-gerund attitude
  rival: {class: transitive, past: [rivaled, rivalled], participle: [rivaled, rivalled], ing: [rivaling, rivalling]}
  roam: unergative transitive path agent inanimate-object
  roar: unaccusative path pp(at)
  roast: unaccusative transitive double-object
  rob: transitive np-pp(of) agent
  rock: unaccusative transitive
  roil: transitive
  roll: unaccusative transitive dative double-object path np-path particle(up|down|back) intransitive-particle(over|around) np-pp(into) np-result(flat)
  root: pp(for) particle(out)
  rot: unaccusative transitive thing-object
  rotate: unaccusative transitive
  round: transitive particle(up|off)
  rove: unergative agent
  row: unergative transitive path np-path agent
  rub: transitive pp(at|against) np-pp(with) np-path np-place particle(off|in) resultative
  ruin: transitive clause-subject
  rule: unergative transitive pp(over) particle(out) that-only particle-gerund(out) attitude
  rumble: unaccusative path
  ruminate: unergative pp(about|over) agent
  rummage: unergative pp(for|through)
  rumor: ecm-passive
  rumour: ecm-passive
  rumple: unaccusative transitive
  run: {class: unaccusative transitive pp(for|into|over|after|across|around) path np-path particle(down|over) intransitive-particle(out|off|away|around) particle-pp(out+of|away+with|out+on) result(dry|low|wild|short|deep|late|cold|free) np-result(dry) self-result, past: ran, participle: run}
  rupture: unaccusative transitive
  rush: unergative transitive path np-path control intransitive-particle(off) attitude
  rust: unaccusative transitive thing-object
  rustle: unaccusative transitive path
