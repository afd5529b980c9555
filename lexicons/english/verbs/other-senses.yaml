# Second entries, for frames that restrict their subject or object differently from those of the first. Classes are model-labelled.
version: 1
words:
  advise: transitive agent attitude
  agree: pp(about|to|on|upon) pp-pp(with) that-clause subjunctive control pp-that(with) quote agent attitude
  announce: dative that-clause wh-clause pp-that(to) pp-wh(to) quote agent attitude
  argue: that-only attitude
  ascend: transitive agent inanimate-object
  assert: that-only attitude
  assume: that-only attitude
  build: {class: intransitive-particle(up), past: built, participle: built}
  carve: unergative agent
  claim: that-clause control wager-class quote attitude
  climb: transitive agent
  descend: transitive agent inanimate-object
  disagree: pp(about|on|over) pp-pp(with) that-only agent
  drive: {class: transitive np-pp(to) object-control np-adjective clause-subject attitude, past: drove, participle: driven}
  employ: transitive
  encourage: transitive attitude
  enlist: transitive agent attitude
  escape: minor-transitive gerund attitude
  feel: {class: unergative transitive pp(for) that-clause ecm perception np-gerund np-participle agent attitude, past: felt, participle: felt}
  hide: {class: unergative pp(from) place intransitive-particle(away|out) agent, past: hid, participle: hidden}
  hire: transitive agent
  inspire: transitive attitude
  insult: transitive animate-object
  invite: transitive
  litter: transitive np-pp(with)
  look: unergative pp(at|upon|on|for|into|over|after|through|to|toward|towards|around) path particle(up|over) intransitive-particle(up|down|out|in|on|away|back|around) particle-pp(forward+to|down+on|up+to|out+for|back+on|in+on) agent attitude
  meet: {class: transitive, past: met, participle: met}
  motivate: transitive attitude
  play: unergative
  propose: that-only attitude
  relax: transitive psych
  saw: {class: transitive middle agent thing-object object-drop, inflection: suffixed-verb, participle: [sawed, sawn]}
  sell: {class: transitive dative double-object np-pp(on) particle(out|off) agent unergative, past: sold, participle: sold}
  smell: {class: transitive np-gerund agent attitude, past: [smelled, smelt], participle: [smelled, smelt]}
  steer: unergative transitive np-path agent
  taste: transitive agent
  urge: transitive agent attitude
  work: minor-transitive pp(at|on|for|with|as|toward|towards) place particle(up|out|off) np-pp(into) self-result agent thing-object
