# Nouns for animals. Classes are model-labelled.
version: 1
words:
  alligator: animal
  amoeba: {class: animal, plural: [amoebas, amoebae]}
  amphibian: animal
  anaconda: animal
  animal: animal
  ant: animal
  antelope: animal
  ape: animal
  badger: animal
  bat: animal
  bear: animal
  beast: animal
  beaver: animal
  bee: animal
  beetle: animal
  bird: animal
  bison: {class: animal, plural: bison}
  buffalo: {class: animal, plural: [buffalo, buffaloes]}
  bug: animal
  bull: animal
  bumblebee: animal
  bunny: animal
  butterfly: animal
  calf: {class: animal, plural: calves}
  camel: animal
  canary: animal
  cat: animal
  caterpillar: animal
  cheetah: animal
  chick: animal
  chicken: animal count-noun mass-noun
  chimp: animal
  chimpanzee: animal
  clam: animal
  cobra: animal
  cockroach: animal
  cod: {class: animal, plural: cod}
  colt: animal
  cow: animal
  coyote: animal
  crab: animal mass-noun
  creature: animal
  cricket: animal mass-noun
  crocodile: animal
  crow: animal
  cub: animal
  deer: {class: animal, plural: deer}
  dinosaur: animal
  dog: animal
  dolphin: animal
  donkey: animal
  dove: animal
  dragon: animal
  duck: animal mass-noun
  duckling: animal
  eagle: animal
  eel: animal
  elephant: animal
  elk: {class: animal, plural: [elk, elks]}
  falcon: animal
  ferret: animal
  fish: {class: animal count-noun mass-noun, plural: [fish, fishes]}
  flea: animal
  fly: animal
  fowl: animal
  fox: animal
  frog: animal
  gerbil: animal
  giraffe: animal
  goat: animal
  goldfish: {class: animal, plural: goldfish}
  goose: {class: animal, plural: geese}
  gorilla: animal
  grasshopper: animal
  gull: animal
  hamster: animal
  hare: animal
  hawk: animal
  hedgehog: animal
  hen: animal
  heron: animal
  hippo: animal
  hippopotamus: {class: animal, plural: [hippopotamuses, hippopotami]}
  hog: animal
  honeybee: animal
  horse: animal
  hound: animal
  hyena: animal
  insect: animal
  jaguar: animal
  jellyfish: {class: animal, plural: jellyfish}
  kangaroo: animal
  kitten: animal
  koala: animal
  lamb: animal count-noun mass-noun
  lark: animal
  larva: {class: animal, plural: larvae}
  lemming: animal
  leopard: animal
  lion: animal
  lizard: animal
  llama: animal
  lobster: animal count-noun mass-noun
  louse: {class: animal, plural: lice}
  mammal: animal
  mare: animal
  mole: animal
  monkey: animal
  monster: animal
  moose: {class: animal, plural: moose}
  mosquito: {class: animal, plural: [mosquitoes, mosquitos]}
  moth: animal
  mouse: {class: animal, plural: mice}
  mule: animal
  nightingale: animal
  octopus: {class: animal mass-noun, plural: [octopuses, octopi]}
  offspring: {class: animal, plural: offspring}
  ostrich: animal
  otter: animal
  owl: animal
  ox: {class: animal, plural: oxen}
  oyster: animal
  panda: animal
  panther: animal
  parakeet: animal
  parrot: animal
  peacock: animal
  pelican: animal
  penguin: animal
  pet: animal
  pheasant: animal
  phoenix: animal
  pig: animal
  pigeon: animal
  platypus: animal
  pony: animal
  poodle: animal
  prawn: animal
  predator: animal
  pup: animal
  puppy: animal
  rabbit: animal
  raccoon: animal
  rat: animal
  rattlesnake: animal
  raven: animal
  reindeer: {class: animal, plural: reindeer}
  reptile: animal
  rhino: animal
  rhinoceros: animal
  robin: animal
  rodent: animal
  rooster: animal
  salmon: {class: animal count-noun mass-noun, plural: salmon}
  sardine: animal
  scorpion: animal
  seagull: animal
  seal: animal
  shark: animal
  sheep: {class: animal, plural: sheep}
  shrimp: {class: animal mass-noun, plural: [shrimp, shrimps]}
  skunk: animal
  slug: animal
  snail: animal
  snake: animal
  sparrow: animal
  spider: animal
  squid: {class: animal mass-noun, plural: [squid, squids]}
  squirrel: animal
  stallion: animal
  swan: animal
  termite: animal
  terrier: animal
  tiger: animal
  toad: animal
  tortoise: animal
  trout: {class: animal, plural: trout}
  tuna: {class: animal count-noun mass-noun, plural: tuna}
  turkey: animal count-noun mass-noun
  turtle: animal
  unicorn: animal
  vulture: animal
  walrus: animal
  wasp: animal
  weasel: animal
  whale: animal
  wolf: {class: animal, plural: wolves}
  woodpecker: animal
  worm: animal
  wren: animal
  yeti: animal
  zebra: animal
