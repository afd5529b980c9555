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
  - sentence: "{All the/*The all} lights went out"
    because: select.category
  - sentence: "{Both my/*My both} sisters sing"
    because: select.category
  - sentence: "{Almost/*Very} every seat was taken"
    because: select.category
  - sentence: "The boys have {all/*every} arrived"
    because: select.category
  - sentence: "My parents {both/*either} work"
    because: select.category
  - sentence: "She read every (*the) chapter"
    because: select.category
  - sentence: "No (*some) trains run on Sunday"
    because: select.category
  - The guests were each given a key
  - Most people enjoy music
  - Half the village attended the wedding
