# Nouns for animals. Classes are model-labelled.
version: 1
words:
  aardvark: animal
  alligator: animal
  amoeba: {class: animal, plural: [amoebas, amoebae]}
  amphibian: animal
  anaconda: animal
  android: animal
  animal: animal
  ant: animal
  anteater: animal
  antelope: animal
  ape: animal
  armadillo: animal
  baboon: animal
  badger: animal
  bat: animal
  beagle: animal
  bear: animal
  beast: animal
  beaver: animal
  bee: animal
  beetle: animal
  bird: animal
  birdie: animal
  bison: {class: animal, plural: bison}
  blackbird: animal
  bluebird: animal
  boar: animal
  bobcat: animal
  buffalo: {class: animal, plural: [buffalo, buffaloes]}
  bug: animal
  bull: animal
  bulldog: animal
  bumblebee: animal
  bunny: animal
  butterfly: animal
  calf: {class: animal, plural: calves}
  camel: animal
  canary: animal
  canine: animal
  carp: animal
  cat: animal
  caterpillar: animal
  catfish: {class: animal, plural: catfish}
  centipede: animal
  cheetah: animal
  chick: animal
  chicken: animal count-noun mass-noun
  chimp: animal
  chimpanzee: animal
  chipmunk: animal
  clam: animal
  cobra: animal
  cockroach: animal
  cod: {class: animal, plural: cod}
  collie: animal
  colt: animal
  cougar: animal
  cow: animal
  coyote: animal
  crab: animal mass-noun
  crane: count-noun animal
  creature: animal
  cricket: animal mass-noun
  critter: animal
  crocodile: animal
  crow: animal
  cub: animal
  cuckoo: animal
  dachshund: animal
  dalmatian: animal
  deer: {class: animal, plural: deer}
  dinosaur: animal
  dog: animal
  doggie: animal
  doggy: animal
  doll: count-noun animal
  dolly: count-noun animal
  dolphin: animal
  donkey: animal
  dove: animal
  dragon: animal
  dragonfly: animal
  duck: animal mass-noun
  duckie: animal
  duckling: animal
  ducky: animal
  eagle: animal
  earthworm: animal
  eel: animal
  elephant: animal
  elk: {class: animal, plural: [elk, elks]}
  emu: animal
  ewe: animal
  falcon: animal
  fawn: animal
  feline: animal
  ferret: animal
  finch: animal
  firefly: animal
  fish: {class: animal count-noun mass-noun, plural: [fish, fishes]}
  fishy: animal
  flamingo: {class: animal, plural: [flamingos, flamingoes]}
  flea: animal
  fly: animal
  foal: animal
  fowl: animal
  fox: animal
  frog: animal
  froggy: animal
  gazelle: animal
  gecko: {class: animal, plural: [geckos, geckoes]}
  gerbil: animal
  giraffe: animal
  gnat: animal
  gnu: animal
  goat: animal
  goldfish: {class: animal, plural: goldfish}
  goose: {class: animal, plural: geese}
  gopher: animal
  gorilla: animal
  grasshopper: animal
  gremlin: animal
  greyhound: animal
  grizzly: animal
  groundhog: animal
  grouse: animal
  guinea pig: animal
  gull: animal
  guppy: animal
  hamster: animal
  hare: animal
  hawk: animal
  hedgehog: animal
  hen: animal
  heron: animal
  herring: animal
  hippo: animal
  hippopotamus: {class: animal, plural: [hippopotamuses, hippopotami]}
  hog: animal
  honeybee: animal
  hornet: animal
  horse: animal
  horsey: animal
  horsie: animal
  hound: animal
  hummingbird: animal
  hyena: animal
  iguana: animal
  insect: animal
  jaguar: animal
  jellyfish: {class: animal, plural: jellyfish}
  kangaroo: animal
  kitten: animal
  kitty: animal
  koala: animal
  labrador: animal
  ladybug: animal
  lamb: animal count-noun mass-noun
  lark: animal
  larva: {class: animal, plural: larvae}
  leech: animal
  lemming: animal
  leopard: animal
  lion: animal
  lizard: animal
  llama: animal
  lobster: animal count-noun mass-noun
  locust: animal
  louse: {class: animal, plural: lice}
  lynx: animal
  mackerel: animal
  maggot: animal
  magpie: animal
  mammal: animal
  mammoth: animal
  mare: animal
  minnow: animal
  mite: animal
  mole: animal
  monkey: animal
  monster: animal
  moose: {class: animal, plural: moose}
  mosquito: {class: animal, plural: [mosquitoes, mosquitos]}
  moth: animal
  mouse: {class: animal, plural: mice}
  mule: animal
  mutt: animal
  newt: animal
  nightingale: animal
  octopus: {class: animal mass-noun, plural: [octopuses, octopi]}
  offspring: {class: animal, plural: offspring}
  ogre: animal
  opossum: animal
  orangutan: animal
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
  piggy: animal
  piglet: animal
  pike: animal
  platypus: animal
  pony: animal
  poodle: animal
  porcupine: animal
  possum: animal
  prawn: animal
  predator: animal
  puma: animal
  pup: animal
  puppet: count-noun animal
  puppy: animal
  pussycat: animal
  python: animal
  rabbit: animal
  raccoon: animal
  ram: animal
  rat: animal
  rattlesnake: animal
  raven: animal
  reindeer: {class: animal, plural: reindeer}
  reptile: animal
  retriever: animal
  rhino: animal
  rhinoceros: animal
  robin: animal
  robot: count-noun animal agency-noun
  rodent: animal
  rooster: animal
  salmon: {class: animal count-noun mass-noun, plural: salmon}
  sardine: animal
  scorpion: animal
  seagull: animal
  seahorse: animal
  seal: animal
  serpent: animal
  shark: animal
  sheep: {class: animal, plural: sheep}
  shrimp: {class: animal mass-noun, plural: [shrimp, shrimps]}
  skunk: animal
  sloth: animal
  slug: animal
  snail: animal
  snake: animal
  snowman: {class: count-noun animal, plural: snowmen}
  sow: animal
  spaniel: animal
  sparrow: animal
  spider: animal
  squid: {class: animal mass-noun, plural: [squid, squids]}
  squirrel: animal
  stag: animal
  stallion: animal
  starfish: {class: animal, plural: starfish}
  starling: animal
  stork: animal
  swallow: animal
  swan: animal
  swordfish: {class: animal, plural: swordfish}
  tabby: animal
  tadpole: animal
  teddy: count-noun animal
  termite: animal
  terrier: animal
  thrush: animal
  tick: count-noun animal
  tiger: animal
  toad: animal
  tomcat: animal
  tortoise: animal
  troll: animal
  trout: {class: animal, plural: trout}
  tuna: {class: animal count-noun mass-noun, plural: tuna}
  turkey: animal count-noun mass-noun
  turtle: animal
  unicorn: animal
  viper: animal
  vulture: animal
  wallaby: animal
  walrus: animal
  wasp: animal
  weasel: animal
  werewolf: {class: animal, plural: werewolves}
  whale: animal
  wildcat: animal
  wolf: {class: animal, plural: wolves}
  wombat: animal
  woodchuck: animal
  woodpecker: animal
  worm: animal
  wren: animal
  yak: animal
  yeti: animal
  zebra: animal
