version: 1
name: Theta roles and Case
engine: licensing
lexicon: english
source: Original sentences, model-labelled
golden: verdict
cases:
  # Transitives and intransitives
  - The farmer repaired the fence
  - Several doctors examined her
  - The baby slept
  - The glass broke
  - sentence: "{She/*Her} admires the poet"
    because: need.case
  - sentence: "The judge praised {them/*they}"
    because: need.case
  - sentence: "The children {sing/*sings}"
    because: give.agreement
  - sentence: "The lion devoured *(the meat)"
    because: give.theta
  - sentence: "The guests arrived (*the host)"
    because: need.theta
  - sentence: "The {critic/*table} admired the painting"
    because: give.features
  - Anna sent a letter to Peter
  - Anna sent Peter a letter
  - They rely on us
  # Passives
  - sentence: The thief was arrested
    tree: "[V' arrest t(thief)]"
  - The bridge has been destroyed by the army
  - Peter was offered a job
  - Anna was relied on
  - sentence: "{He/*Him} was promoted"
    because: need.case
  - sentence: "*It was arrested the thief"
    because: need.case
  # Finite complements
  - We believe (that) the train has left
  - Anna told Peter that Tom said that she won
  - sentence: "She hopes that {he/*him} wins"
    because: need.case
  # Expletives
  - It rains
  - It appears that the shop is closed
  - There is a cat in the garden
  - There were several windows broken
  - sentence: "There {appear/*appears} to be several errors"
    because: give.agreement
  - sentence: "There arrived {a/*the} stranger"
    because: need.associate
  - sentence: "*There laughed"
  - sentence: "We know that *(it) seems that he lied"
    because: give.subject
