version: 1
name: Compounds and multi-word names
lexicon: english
source: Original sentences, model-labelled
cases:
  - The kitchen table collapsed
  - She joined the university chess club
  - Mary Smith lives in New York
  - Doctor Brown examined the patient
  - We sailed across the Atlantic Ocean
  - Mr. Jones teaches history
  - He works for the United Nations
  - sentence: "The bus drivers {are/*is} tired"
    because: agree.match
  - sentence: "The sports car {is/*are} expensive"
    because: agree.match
  - sentence: "The apple trees {need/*needs} water"
    because: agree.match
  - sentence: "John Henry Adams {owns/*own} the mill"
    because: agree.match
  - sentence: "Queen Elizabeth {was/*were} popular"
    because: agree.match
  - sentence: "I bought a coffee {cup/*cups}"
    because: agree.concord
  - sentence: "She cleaned these garden {chairs/*chair}"
    because: agree.concord
  - sentence: "We met that police {officer/*officers}"
    because: agree.concord
  - "He painted {the garage/*garage the} door"
  - "They opened {a shoe/*shoe a} shop"
