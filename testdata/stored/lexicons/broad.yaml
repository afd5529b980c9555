# Word classes are model-labelled.
version: 1
extends: english
words:
  Ngozi: female-name
  Tromsø: place-name
  wombat: animal
  glassblower: person
  snazzy: short-adjective
  glumly: manner-adverb
  skedaddle: unergative
  glom: pp(on) particle(up) transitive
  wheedle: object-control
