version: 1
name: Quantifiers and floating quantifiers
lexicon: english
source: Original sentences, model-labelled
cases:
  - sentence: "Every {student/*students} passed"
    because: agree.concord
  - sentence: "Each {guest/*guests} received a gift"
    because: agree.concord
  - sentence: "Many {farmers/*farmer} complained"
    because: agree.concord
  - sentence: "Few {tourists/*tourist} came"
    because: agree.concord
  - sentence: "Both {engines/*engine} failed"
    because: agree.concord
  - sentence: "Neither {answer/*answers} pleased her"
    because: agree.concord
  - sentence: "We visited several {museums/*museum}"
    because: agree.concord
  - sentence: "You may take either {road/*roads}"
    because: agree.concord
  - sentence: "Many a {sailor/*sailors} drowned"
    because: agree.concord
  - sentence: "I invited a few {friends/*friend}"
    because: agree.concord
  - "{All the/*The all} lights went out"
  - "{Both my/*My both} sisters sing"
  - "{Almost/*Very} every seat was taken"
  - The boys have all arrived
  - sentence: "*The boys have every arrived"
    because: select.category
    todo: the blame reads "arrived" as a noun that lacks -ing
  - sentence: "My parents {both/*either} work"
    because: select.feature
  - "She read every (*the) chapter"
  - "No (*some) trains run on Sunday"
  - The guests were each given a key
  - Most people enjoy music
  - Half the village attended the wedding
  - I invited them all
  - We believe the boys all to be honest
  - sentence: "{The/*All the} boys have all left"
    because: select.feature
  - Two guards each were posted at the gates
  - The dog ate it all
  - sentence: "Everyone but the cook {has/*have} left"
    because: agree.match
  - "{Every guest/*The guest} but Anna left"
