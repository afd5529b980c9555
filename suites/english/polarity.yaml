version: 1
name: Negative polarity
lexicon: english
source: Original sentences, model-labelled
cases:
  - "Have you ever been to Spain?"
  - "If anyone calls, take a message"
  - I doubt that she has ever lied
  - He left without saying anything
  - She is taller than I ever expected
  - Everyone who has ever met him likes him
  - I don't think that anybody noticed
  - sentence: "{Nobody/*Somebody} has ever climbed it"
    because: polarity.npi
  - sentence: "She {hasn't/*has} ever complained"
    because: polarity.npi
  - sentence: "I {didn't see/*saw} anyone"
    because: polarity.npi
  - sentence: "{No/*The} students have ever failed"
    because: polarity.npi
  - sentence: "{Few/*Many} people ever visit the island"
    because: polarity.npi
  - sentence: "{Only/*Even} Tom has ever won"
    because: polarity.npi
  - sentence: "{Nobody/*Tom} noticed anything"
    because: polarity.npi
  - sentence: "We {don't have/*have} any money"
    because: polarity.npi
  - She didn't sleep at all
  - sentence: "*She slept at all"
    because: polarity.npi
  - sentence: "They {haven't/*have} arrived yet"
    because: polarity.npi
  - sentence: "He {rarely/*usually} ever smiles"
    because: polarity.npi
  - sentence: "{Nobody came/*Anybody didn't come}"
    because: polarity.npi
  - No boy who saw the film has ever cried
  - sentence: "*The boy who saw no film has ever cried"
    because: polarity.npi
  - sentence: "{No friend of the mayor/*A friend of no mayor} has ever objected"
    because: polarity.npi
  - sentence: "The teacher that Anna didn't like has {never/*ever} returned"
    because: polarity.npi
  - sentence: "She {denied/*said} that she had ever met him"
    because: polarity.npi
  - sentence: "I {don't like/*like} it either"
    because: polarity.npi
  - The farmer owns at least three horses
  - sentence: "{Every/*No} student read at least three books"
    because: polarity.ppi
  - sentence: "{The/*No} driver paid at most two fines"
    because: polarity.ppi
  - No student read more than three books
  - sentence: "*Tom didn't call, and Anna said anything"
    because: polarity.npi
  - At most two guests ate anything
