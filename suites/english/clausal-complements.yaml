version: 1
name: Which clause a verb or adjective takes
lexicon: english
source: Original sentences, model-labelled
cases:
  - sentence: "What did the nurse {say/*mutter} that the doctor had lost?"
    because: island.non-bridge
  - sentence: "It {is rumored/*rumors} that the mill will close"
    because: select.frame
  - sentence: "She {resents/*wonders} it that we won"
    because: select.frame
  - We owe it to the pilot that we survived
  - sentence: "I doubt {whether he signed/*who signed}"
    because: select.frame
  - sentence: "She realized {who had called/*whether he had called}"
    because: select.frame
  - sentence: "It is {unclear/*amazing} whether he signed"
    because: select.frame
  - Who did the paper allege to be a spy?
  - sentence: "*The paper alleged him to be a spy"
    because: select.frame
  - sentence: "It was {decided/*tried} to close the mill"
    because: select.frame
  - sentence: "He {refused/*agreed} to ever sign"
    because: polarity.npi
  - It dawned on the cook that the oven was cold
  - It doesn't matter who signs
  - It took the plumber an hour to find the leak
  - The leak took an hour to find
  - I bet you a dollar that the bus is late
  - It freaks my sister out that spiders jump
  - The judge suggested to the lawyer that he sit down
  - The judge is adamant that he sit down
  - sentence: "She persuaded the {driver/*engine} to stop"
    because: select.animacy
  - She got the engine to stop
  - Go fetch a towel
  - sentence: "*He went fetch a towel"
    because: morphology.form
  - The cook is busy peeling onions
  - It seems like the bus is late
  - It pays to arrive early
  - sentence: "{A storm/*The butler} is unlikely"
    because: select.animacy
  - sentence: "The mayor is {unable/*able} to ever sign"
    because: polarity.npi
  - sentence: "The mayor is {unlikely/*likely} to ever sign"
    because: polarity.npi
  - The porter got up to open the gate
  - The sergeant yelled at the recruits to stand still
  - The locals refer to the mill as the castle
