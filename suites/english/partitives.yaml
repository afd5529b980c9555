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
  - "{Each/*Every} of the players scored"
  - "{None/*No} of the keys fitted"
  - "Several *(of) the passengers fainted"
  - I know some of them
  - sentence: "*I know some them"
    because: select.category
    todo: the blame reads "some them" as a small clause
  - He drank a cup of tea
  - sentence: "Two of {us/*we} stayed behind"
    because: agree.case
