# Second entries, for frames that differ from those of the first in a class that adds no frame, such as agent or attitude. Classes are model-labelled.
version: 1
words:
  abide: transitive modal-polarity
  advise: transitive agent
  agree: pp(about|to|on|upon) pp-pp(with) that-clause subjunctive control pp-that(with) quote agent attitude
  announce: dative that-clause wh-clause pp-that(to) pp-wh(to) quote agent attitude
  argue: that-only attitude
  ascend: transitive agent inanimate-object
  assert: that-only attitude
  assume: that-only attitude
  bother: unergative negative-polarity agent
  build: {class: intransitive-particle(up), past: built, participle: built}
  carve: unergative agent
  check: pp(on|for|with|into|upon) intransitive-particle(out|in) particle-pp(up+on|in+on|out+of)
  claim: that-clause control wager-class quote attitude
  climb: transitive agent
  descend: transitive agent inanimate-object
  disagree: pp(about|on|over) pp-pp(with) that-only agent
  drive: {class: transitive np-pp(to) object-control np-adjective clause-subject attitude, past: drove, participle: driven}
  employ: transitive
  encourage: transitive
  enlist: transitive agent
  escape: transitive gerund attitude
  fail: transitive-only
  feel: {class: unergative transitive pp(for) that-clause ecm bare-infinitive np-gerund np-participle agent attitude, past: felt, participle: felt}
  fight: {class: pp(about|for|with|over|against) pp-pp(with) intransitive-particle(back), past: fought, participle: fought}
  find: {class: that-only, past: found, participle: found}
  get: {class: pp-only(to|over|through|into) path intransitive-particle(up|down|out|in|off|on|away|back|around|along|by|together|through) particle-pp(out+of|away+with|along+with|back+to|around+to|on+with|off+of|down+to), past: got, participle: [gotten, got]}
  grow: {class: pp(into|to|from) place intransitive-particle(up|back|apart) particle-pp(out+of), past: grew, participle: grown}
  hasten: path
  help: gerund modal-polarity
  hide: {class: unergative pp(from) place intransitive-particle(away|out) agent, past: hid, participle: hidden}
  hire: transitive agent
  hold: {class: intransitive-particle(out|on|back|off|together) particle-pp(on+to|out+for) pp(to), past: held, participle: held}
  hurry: path intransitive-particle(up) agent
  inspire: transitive
  insult: transitive animate-object
  invite: transitive
  keep: {class: intransitive-particle(up|away|on) particle-pp(up+with) pp(to|off|from), past: kept, participle: kept}
  lead: {class: pp(to) path particle-pp(up+to), past: led, participle: led}
  leave: {class: unergative pp(for) intransitive-particle(off), past: left, participle: left}
  litter: transitive np-pp(with)
  look: unergative pp(at|upon|on|for|into|over|after|through|to|toward|towards|around) path particle(up|over) intransitive-particle(up|down|out|in|on|away|back|around) particle-pp(forward+to|down+on|up+to|out+for|back+on|in+on) agent
  meet: {class: transitive, past: met, participle: met}
  motivate: transitive
  move: unergative pp(toward|towards|into) path intransitive-particle(out|in|on|away|over|around|along|back|up|about|apart|forward) particle-pp(out+of|on+to|in+on)
  pay: {class: pp(for) intransitive-particle(up|off), past: paid, participle: paid}
  pick: pp(at|on|upon)
  play: unergative
  press: intransitive-particle(on|down) pp(on|upon|against|for)
  propose: that-only attitude
  push: pp(at|for|on|upon|against) path intransitive-particle(off|on)
  read: {class: unergative pp(about|to|through|from) intransitive-particle(on) particle-pp(up+on) agent, past: read, participle: read}
  relax: transitive psych
  rush: path intransitive-particle(off|in|by) pp(at)
  scramble: path agent
  scream: unergative pp(about|at|for) intransitive-particle(out)
  seem: raising
  sell: {class: transitive dative double-object np-pp(on) particle(out|off) agent unergative, past: sold, participle: sold}
  send: {class: pp(for), past: sent, participle: sent}
  set: {class: intransitive-particle(up|out|off|in) pp(about), past: set, participle: set}
  shout: unergative pp(about|at|to|for) pp-pp(to) intransitive-particle(out) agent
  show: {class: intransitive-particle(up|off), past: showed, participle: shown}
  signal: {class: pp(to), past: [signaled, signalled], participle: [signaled, signalled], ing: [signaling, signalling]}
  smell: {class: transitive np-gerund agent attitude, past: [smelled, smelt], participle: [smelled, smelt]}
  stand: {class: transitive-only control np-gerund modal-polarity, past: stood, participle: stood}
  start: pp(with|as) intransitive-particle(out|over|off)
  steer: unergative transitive np-path agent
  stop: unergative place intransitive-particle(by|in|over) pp(by)
  taste: transitive agent
  tell: {class: unergative modal-polarity agent, past: told, participle: told}
  train: unergative pp(for) agent
  urge: transitive agent
  venture: path intransitive-particle(out)
  volunteer: pp(for) agent
  watch: unergative pp(for|over) intransitive-particle(out) particle-pp(out+for) agent
  work: transitive pp(at|on|for|with|as|toward|towards) place particle(up|out|off) np-pp(into) self-result agent thing-object
  write: {class: unergative pp(about|to|on) pp-pp(to) intransitive-particle(back|in) particle-pp(back+to) agent, past: wrote, participle: written}
  yell: unergative pp(about|at|to|for) intransitive-particle(out) agent
