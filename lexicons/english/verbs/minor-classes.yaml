# Frames that belong to a few verbs each.
version: 1
categories:
  Utterance: {label: N} # a word that is quoted with no marks
inflections:
  uninflected-verb:
    base: {}
    present: {affix: present, tag: do, phi: [{per: [1, 2]}, {num: pl}]}
  # With no bare form, which would be heard as another verb's past: *did he saw it?
  suffixed-verb:
    third: {ending: s, affix: present, time: nonpast, tag: do, per: 3, num: sg}
    past: {ending: ed, affix: past, time: past, tag: did}
    participle: {ending: ed, affix: participle}
    ing: {ending: ing, affix: ing}
classes:
  # The pond froze solid. The argument lists the adjectives.
  result: {class: verb, frames: [{category: V(v), select: [entity, {select: A(predicative), word: $1}]}]}
  # They drank the pub dry.
  np-result: {class: verb, frames: [{category: V(v*|prt), select: [entity, {select: A(predicative), word: $1}]}]}
  # She shouted herself hoarse; he cried himself to sleep.
  self-result: {class: verb, frames: [{category: V(v*), select: [{select: entity, ref: anaphor, from: input}, A(predicative) or P(path)]}]}
  # He put off leaving; he went on to win; he ended up poor.
  particle-gerund: {class: verb, frames: [{category: V(v#), select: [particle, T(gerund)]}]}
  particle-control: {class: verb, frames: [{category: V(v#), select: [particle, infinitive]}]}
  particle-linking: {class: verb, frames: [{category: V(v), select: [particle, Pred(adjective|noun|place)]}]}
  # She prides herself on it.
  reflexive-pp: {class: verb, frames: [{category: V(v*), select: [{select: entity, ref: anaphor, from: input}, preposition]}]}
  # It takes (me) an hour to fix it; it costs (me) a lot to fix.
  expense:
    class: verb
    frames:
      - {category: V(v), select: [&payer {select: entity, sort: [human, animal, group], value: {case: acc}, from: input, optional: true}, &price {select: thing, def: -, value: {case: acc}}, c(control|for)]}
      - {category: V(v#), select: [*payer, *price, c(tough)]}
  # I bet you a dollar that he wins.
  np-np-that: {class: verb, frames: [{category: V(v*), select: [P(have), finite-clause]}]}
  # It freaks me out that he left.
  particle-psych:
    class: verb
    frames:
      - {category: V(v), select: [{select: entity, value: {case: acc}, from: input}, particle, c(that|control|for|wh)]}
      - {category: V(v*), select: [entity, particle], agent: any}
  # It came out that he had lied.
  it-particle-that: {class: verb, frames: [{category: V(v), select: [particle, c(that)]}]}
  # It drives me mad that he snores.
  result-psych: {class: verb, frames: [{category: V(v), select: [{select: told, value: {case: acc}, from: input}, {select: A(predicative), from: input, word: [crazy, mad, insane, nuts, wild]}, c(that|control|for)]}]}
  # It beats me why he left.
  it-np-wh: {class: verb, frames: [{category: V(v), select: [{select: told, value: {case: acc}, from: input}, question]}]}
  # It dawned on me that he had left.
  it-pp-that: {class: verb, frames: [{category: V(v), select: [inner-preposition, finite-clause or question or infinitive]}]}
  # She seems happy to me.
  linking-goal: {class: verb, frames: [{category: V(v), select: [Pred(adjective|raising), goal]}]}
  # They regard as foolish anyone who disagrees.
  shifted-as: {class: verb, frames: [{category: V(v*), select: [{select: P(as), aside: true}, heavy-object], cost: 3}]}
  # Go see her, but *he went see her.
  serial: {inflection: uninflected-verb, frames: [{category: V(v#), select: T(plain)}]}
  # See to it that he leaves.
  pp-it-clause: {class: verb, frames: [{category: V(v#), select: [{select: inner-preposition, def: +, num: sg, sort: thing}, c(that)], size: clausal}]}
  # What do you think of it, but *I think the book of it.
  wh-object-pp: {class: verb, frames: [{category: V(v*), select: [{select: entity, from: box, sort: thing, def: -, kind: deictic}, preposition]}]}
  # I find him a bore, but *what do you find him?
  np-epithet: {class: verb, frames: [{category: V(v*|prt), select: [{select: entity, kind: [full, weak, creature, given-name, surname, place-name]}, {select: predicate-nominal, from: input, word: [a, an]}]}]}
  # It seems like he left; he seems like he is tired.
  like-clause: {class: verb, frames: [{category: V(v), select: &like {select: Sub(clause), word: like, aside: true}}]}
  copy-raising: {class: verb, frames: [{category: V(v), select: [{select: entity, from: box}, *like]}]}
  # It pays to be early.
  it-infinitive: {class: verb, frames: [{category: V(v), select: c(control|for)}]}
  # They talked shop, but *they talked the plan.
  mass-object: {class: verb, frames: [{category: V(v*), select: {select: thing, from: input, count: mass, def: -, size: word, kind: full}}]}
  # Play ball, stand trial. The argument lists count nouns that need no determiner.
  bare-object: {class: verb, frames: [{category: V(v#), select: {select: n(noun), role: plain, from: input, size: [word, compound], count: sg, word: $1}}]}
  # She finished second.
  placing: {class: verb, frames: [{category: V(v#), select: {select: A(predicative), word: [first, second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth, last, high, higher, low, lower]}}]}
  # That it leaks was overlooked.
  clause-passive: {class: verb, frames: [{category: V(prt), select: moved-clause}]}
  # They made him out to be a hero.
  particle-ecm: {class: verb, frames: [{category: V(v*|prt), select: [controller, particle, infinitive]}]}
  # She said no; the cow goes moo.
  utterance: {class: verb, frames: [{category: V(v#), select: Utterance}]}
  utterance-word: {category: Utterance}
  # They referred to him as the boss.
  pp-as: {class: verb, frames: [{category: V(v#), select: [inner-preposition, P(as)]}, {category: V(prt), select: [stranded, P(as)]}]}
  # She agreed with him to go herself.
  pp-subject-control: {class: verb, frames: [{category: V(v#), select: [inner-preposition, infinitive]}]}
  # These need a modal or a negation: I can't stand him, I can't help laughing, I can't tell.
  modal-transitive: {class: verb, frames: [{category: V(v*), pol: any, select: object or T(ing)}, {category: V(v#), pol: any, select: infinitive}]}
  modal-gerund: {class: verb, frames: [{category: V(v#), pol: any, select: T(gerund)}]}
  modal-intransitive: {class: verb, frames: [{category: V(v#), pol: any, agent: [human, animal, group]}]}
  # *She is seeming tired.
  stative-linking: {class: verb, frames: [{category: V(v), aspect: state, select: Pred(adjective|raising|noun)}]}
  # They hurried home to eat. An attitude verb takes no purpose clause otherwise.
  path-purpose: {class: verb, frames: [{category: V(v#), select: [P(path), {select: infinitive, voice: active}]}]}
  # He died a hero.
  depictive-noun: {class: verb, frames: [{category: V(v), select: [{select: entity, from: box, sort: human}, {select: predicate-nominal, from: input, sort: human, word: [a, an]}]}]}
  # She pointed out to me that it was late.
  particle-pp-that: {class: verb, frames: [{category: V(v*|prt), select: [particle, goal, c(that) or question], size: clausal}]}
  # Adds no frame. Stricter than inanimate-object: the object is no animal or institution either.
  thing-object: {patient: [thing, time]}
  # Adds no frame. Found a college, but *found a wallet.
  group-object: {patient: group}
