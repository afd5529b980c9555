words:
  Sue: {class: name, gen: f}
  New York: {class: name, gen: n, animate: -}
  dog: count-noun
  stone: thing
  apple: thing
  book: [thing, transitive]
  bill: thing
  cactus: {class: thing, inflection: latin-noun}
  old: {category: A(attributive)}
  admire: transitive sentient
  frighten: frightening
  eat: {class: transitive unergative, past: ate, participle: eaten}
  dream: {class: unergative, past: [dreamt, dreamed], participle: [dreamt, dreamed]}
  stop: unergative
  rely: prepositional(on|upon)
  put: {class: phrasal(up+with), past: put, participle: put}
  wonder: wh-clause
  whisper: whispering
  picture: picturing
  doubt: doubting
  weigh: no-gap
  talk: talking
  melt: transitive
  swim: ~
