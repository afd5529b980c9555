# Verb classes for the alternations of Levin 1993 that the plain frames of verbs.yaml
# would judge too freely or too strictly. The conative is pp(at), and the locative
# alternation is np-place beside np-pp(with).
version: 1
categories:
  Way: {label: N} # the object of "elbow one's way"
  Cognate: {label: N} # an object that names the act itself
  Reaction: {label: N} # an object that names what the act expresses
  Retroactive: {label: v} # a gerund with a passive sense
positions:
  inanimate: {select: nominal, sort: [group, thing, time, event]}
  thing: {select: theme, sort: [thing, time]}
  moved-thing: {select: thing, from: box}
  event-object: {select: nominal, from: input, sort: event, share: [size]}
  unspecified-object: {select: thing, from: input, word: [it, them, this, that, something, anything, nothing, everything, what, one, more, much]}
  one-portion: {select: thing, count: sg, def: -}
  result-state: {select: A(predicative), word: [open, shut, solid, loose, free, flat, dry, clean]}
  # A resultative names an end point: wipe it clean, but *wipe it happy.
  end-state:
    select: A(predicative)
    word: [open, shut, closed, loose, free, tight, flat, smooth, straight, thin, thick, fine, short, solid, hard, soft, sharp, shiny, crisp, clean, clear, bare, dry, empty, full, raw, sore, bloody, dead, unconscious, senseless, silly, awake]
  colour: {select: A(predicative), word: [black, blue, brown, gold, gray, green, grey, orange, pink, purple, red, silver, white, yellow, dark, blond, blonde]}
  graded-state: {select: A(predicative), word: [very, so, too, as, how, more, quite, really, almost, completely, totally, perfectly, extremely]}
  # Down the hill rolled a ball, but *down the hill rolled it.
  inverted-subject: {select: entity, from: input, kind: [full, given-name, surname, place-name, deictic, free, elided]}
  middle-subject: {select: entity, from: box}
heads:
  cognate: {category: Cognate, hidden: true, select: {select: thing, from: input, word: [a, an], size: modified}}
  reaction: {category: Reaction, hidden: true, select: {select: thing, from: input, word: [my, your, his, her, our, their]}}
  ing(passive): {name: ing, category: Retroactive, affix: ing, select: V(prt)}

classes:
  # The vase broke, but *the boy broke.
  inchoative:
    class: present-participle
    frames:
      - {category: V(v), select: inanimate}
      - {category: V(v), select: [{select: inanimate, from: box}, result-state]}
  # A riot ensued, but *a boy ensued.
  occurrence:
    class: present-participle
    frames:
      - {category: V(v), select: {select: inanimate, sort: [thing, time, event]}}
      - {category: V(v), select: {select: inverted-subject, sort: [thing, time], associate: true}}
      - {category: V(v), select: [{select: P(place|path), size: heavy, aside: true}, {select: inverted-subject, associate: only}]}
  # The cook washed, but *the soap washed: only a doer can leave the object unsaid.
  object-drop: {class: present-participle, frames: [{category: V(v#), agent: [human, animal, group]}]}
  # An unaccusative that a doer can also control: he fell deliberately.
  volitional: {class: verb, frames: [{category: V(v#), agent: [human, animal, group], select: Adv(manner)}]}
  # With no complement, the subject may be a thing: money talks, but *money talks to me.
  figurative: {class: verb, frames: [{category: V(v), select: {select: moved-thing, kind: full}, cost: 2}]}
  # The friends met and the committee met, but *Anna met.
  reciprocal:
    class: present-participle
    frames: [{category: V(v#), count: pl}, {category: V(v), select: {select: entity, from: box, sort: group, count: [sg, mass]}}]
  # Give a talk, but *give a friend. In the verb's other frames the object may be a person.
  transitive-thing: {class: present-participle past-participle, frames: [{category: V(v*|prt), select: thing}]}
  # Murmur an apology, but *murmur the hill. The object is an event-noun or a pronoun.
  transitive-event:
    class: present-participle past-participle
    frames:
      - {category: V(v*|prt), select: event-object or unspecified-object or moved-thing}
  # Give blood, lessons or a speech, but *give the ball.
  transitive-gift:
    class: transitive-event
    frames: [{category: V(v*), select: {select: thing, from: input, count: [mass, pl], def: -}}]
  # Pour the milk or a drink, but *pour the bowl.
  transitive-substance:
    class: present-participle past-participle
    frames:
      - {category: V(v*|prt), select: {select: thing, count: [mass, pl]}}
      - {category: V(v*|prt), select: one-portion or unspecified-object}
  # With a verb that is mostly intransitive, a bare "who" or "what" is not heard as the
  # object: which dog did you walk, but *what did you walk through the mall?
  minor-transitive: {class: present-participle past-participle, frames: [{category: V(v*|prt), select: {select: theme, kind: &described [full, weak, creature, given-name, surname, place-name, free]}}]}
  minor-np-path: {class: verb, frames: [{category: V(v*|prt), select: [{select: entity, kind: *described}, P(path) or bare-direction]}]}
  # Paint it red, but *break it red.
  colouring: {class: verb, frames: [{category: V(v*|prt), select: [entity, colour]}]}
  # This bread cuts easily; this knife cuts well; this knife won't cut.
  middle:
    class: verb
    frames:
      - category: V(v)
        select:
          - middle-subject
          - {select: result-state, optional: true}
          - {select: Adv(manner|final), word: [easily, well, better, best, nicely, smoothly, badly, poorly, beautifully, quickly, readily, fast]}
  negative-middle: {class: middle, frames: [{category: V(v), pol: any, select: [{select: middle-subject, sort: thing}, {select: result-state, optional: true}]}]}
  # Bake her a cake, but *she was baked a cake.
  benefactive: {class: verb, frames: [{category: V(v*), select: P(have)}]}
  # Fold me a crane. With these verbs the second object is questioned only after a
  # pronoun: what did she fold you, but *what did she fold the tailor?
  marginal-benefactive:
    class: verb
    frames:
      - {category: V(v*), select: {select: P(have), sealed: true}}
      - {category: V(v*), select: [{select: entity, from: input, kind: weak, sort: human, value: {case: acc}}, moved-thing]}
  # Give the door a kick.
  light-dative:
    class: verb
    frames:
      - {category: V(v*|prt), select: [{select: entity, sort: thing, def: +, kind: [full, weak]}, {select: entity, from: input, value: {case: acc}, sort: thing, def: -}]}

  # She shrugged her shoulders, but *she shrugged the coat.
  body-part: {class: verb, frames: [{category: V(v*|prt), select: {select: thing, word: [my, your, his, her, its, our, their, a, an]}}]}
  # He smiled a thin smile.
  cognate-object: {class: verb, frames: [{category: V(v*), select: Cognate}]}
  # She smiled her thanks.
  reaction-object: {class: verb, frames: [{category: V(v*), select: Reaction}]}
  # They elbowed their way to the bar.
  way: {class: verb, frames: [{category: V(v*), select: [{select: Way, aside: true}, P(path)]}]}
  way-object: {category: Way}
  # They laughed him off the stage; the dog barked us awake.
  unselected-result:
    class: verb
    frames:
      - {category: V(v*|prt), select: [entity, {select: P(path), word: [off, out of], size: heavy}]}
      - {category: V(v*|prt), select: [entity, {select: A(predicative), word: [awake, dry, flat, thin, threadbare, ragged, raw, red, silly, senseless, blind, deaf]}]}
  # It rose two feet; she ran a mile.
  extent: {class: verb, frames: [{category: V(v#), select: [{select: Measure, aside: true}, {select: P(path), optional: true}]}]}

  # In the hall ticked a clock; there darted into the room a boy.
  inversion:
    class: verb
    frames:
      - {category: V(v), select: {select: inverted-subject, associate: true}}
      - {category: V(v), select: [{select: P(place|path), size: heavy, aside: true}, {select: inverted-subject, associate: only}]}
  # In the choir sang a boy, but *there sang a boy.
  locative-inversion: {class: verb, frames: [{category: V(v), select: inverted-subject}]}
  # The roof needs mending.
  retroactive: {class: verb, frames: [{category: V(v), select: Retroactive}]}
  # He worded it badly, but *he worded it; we fared well.
  np-manner: {class: verb, frames: [{category: V(v*|prt), select: [entity, Adv(manner|final|wh)]}]}
  manner: {class: verb, frames: [{category: V(v#), select: {select: Adv(manner|final), word: [well, ill, badly, poorly, better, worse]}}]}

words:
  my way: way-object
  your way: way-object
  his way: way-object
  her way: way-object
  its way: way-object
  our way: way-object
  their way: way-object
