version: 1
name: Imperatives
lexicon: english
source: Original sentences, model-labelled
cases:
  - Close the door
  - Please sit down
  - Do be careful
  - Don't you touch that
  - sentence: Somebody call a doctor
    todo: the grammar has no imperative with a quantified subject
  - Never trust a stranger
  - sentence: "{Be/*Are} quiet"
    because: morphology.form
  - sentence: "Don't {be/*are} silly"
    because: morphology.form
  - sentence: "Please {take/*takes/*took} a seat"
    because: morphology.form
  - sentence: "Do not {feed/*fed} the animals"
    because: morphology.form
  - sentence: "Let's {eat/*ate} outside"
    because: morphology.form
  - sentence: "{Do not/*Not} open the window"
    because: select.feature
  - sentence: "*Please must wait here"
    because: select.category
    todo: the blame reads "wait" as a noun, the subject of a question
  - Please wait here
  - sentence: "Help {yourself/*himself} to some cake"
    because: binding.condition-a
  - sentence: "Behave {yourselves/*themselves}"
    because: binding.condition-a
  - sentence: "Give {me/*I} the salt"
    because: agree.case
  - "Somebody open the window!"
  - "Everyone be quiet!"
  - "Don't anybody move!"
  - "*Somebody open the window."
  - "*He be quiet!"
  - "*Do the dog need food?"
  - "*Anyone open the window!"
