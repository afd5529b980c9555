# Words that follow a verb of saying with no quotation marks: she said no. Classes are model-labelled.
version: 1
words:
  baa: utterance-word
  bye: utterance-word
  bye-bye: utterance-word
  good morning: utterance-word
  good night: utterance-word
  goodnight: utterance-word
  hi: utterance-word
  meow: utterance-word
  moo: utterance-word
  "no": utterance-word
  oink: utterance-word
  okay: utterance-word
  please: utterance-word
  quack: utterance-word
  sorry: utterance-word
  thank you: utterance-word
  woof: utterance-word
  "yes": utterance-word
