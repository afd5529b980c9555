version: 1
name: Animacy
lexicon: english
source: Original sentences, model-labelled
cases:
  - The storm frightened the children
  - The key opened the door
  - The report shows that prices rose
  - The committee admires her courage
  - sentence: "The {professor/*carpet} believes that we are wrong"
    because: select.animacy
  - sentence: "The {girl/*spoon} admires her teacher"
    because: select.animacy
  - sentence: "The {farmer/*fence} regrets the decision"
    because: select.animacy
  - sentence: "The {boy/*pebble} hopes to win"
    because: select.animacy
  - sentence: "The {audience/*curtain} enjoyed the play"
    because: select.animacy
  - sentence: "The thunder frightened the {horse/*bucket}"
    because: select.animacy
  - sentence: "The joke amused the {waiter/*napkin}"
    because: select.animacy
  - sentence: "She persuaded the {driver/*sofa} to wait"
    because: select.animacy
  - We convinced the judge that he was innocent
  - sentence: "*We convinced the ladder that he was innocent"
    because: select.animacy
  - sentence: "The song was praised by the {critic/*saucepan}"
    because: select.animacy
  - sentence: "The {doctor/*blanket} wondered who had called"
    because: select.animacy
  - sentence: "{Tom/*Sincerity} fears the dark"
    because: select.animacy
  - sentence: "The {child/*cupboard} apologized"
    because: select.animacy
  - sentence: "The {chapter/*staircase} discusses three objections"
    because: select.animacy
  - sentence: "The {county/*puddle} wants a new bridge"
    because: select.animacy
  - The statement blames the driver
  - The sea was angry
  - The star of the show wants a raise
  - sentence: "{A riot/*A sailor} ensued"
    because: select.animacy
  - sentence: "Money talks (*to the banker)"
    because: select.animacy
