version: 1
name: Partitives
lexicon: english
source: Original sentences, model-labelled
cases:
  - sentence: "One of the windows {is/*are} broken"
    because: agree.match
  - sentence: "Some of the milk {has/*have} spilled"
    because: agree.match
  - sentence: "Some of the plates {are/*is} dirty"
    because: agree.match
  - sentence: "Most of the students {like/*likes} her"
    because: agree.match
  - sentence: "All of the money {was/*were} stolen"
    because: agree.match
  - sentence: "Two of my cousins {live/*lives} abroad"
    because: agree.match
  - sentence: "A lot of people {agree/*agrees}"
    because: agree.match
  - sentence: "Many of the {books/*book} disappeared"
    because: agree.concord
  - sentence: "Both of the {doctors/*doctor} resigned"
    because: agree.concord
  - sentence: "She ate three of the {pears/*pear}"
    because: agree.concord
  - sentence: "{Each/*Every} of the players scored"
    because: select.category
  - sentence: "{None/*No} of the keys fitted"
    because: select.category
  - sentence: "Several *(of) the passengers fainted"
    because: select.category
  - sentence: "I know some *(of) them"
    because: select.category
  - He drank a cup of tea
  - sentence: "Two of {us/*we} stayed behind"
    because: agree.case
