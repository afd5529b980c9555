version: 1
name: Raising, ECM and control
lexicon: english
engine: principles
source: Original sentences, model-labelled
cases:
  - sentence: "The witness {appears/tends/happens/is certain} to know the answer"
    tree: "[IP t(witness) ...]"
    relations: ["theta(know, witness)"]
  - sentence: "*It appears the witness to know the answer"
    because: gb.case-filter
  - sentence: "*The witness appears t knows the answer"
    note: In one step it breaks both the ECP and the Case Condition. Through Comp it is improper movement.
    because: gb.condition-c
  - id: two-steps
    sentence: Tom seems t to be likely t to win
  - id: super-raising
    sentence: "*Tom seems that it is likely t to win"
    because: gb.condition-a
  - id: super-passive
    sentence: "*Tom is believed that it was arrested t"
    because: gb.condition-a
  - sentence: "Susan {believes/considers/wants} him to be honest"
    features:
      him: {case: acc}
  - sentence: "We believe {her/*she} to have won"
    because: gb.case-filter
  - sentence: We believe there to be a problem
  - sentence: Tom is believed t to have lied
  - sentence: "Tom {tried/hoped/refused/is eager} to leave"
    relations: ["coindexed(Tom, PRO)"]
    because: gb.control
  - sentence: "*Tom tried Susan to leave"
  - sentence: "*There tried to be a problem"
  - sentence: "Tom {persuaded/forced/urged} Susan to leave"
    relations: ["coindexed(Susan, PRO)"]
  - sentence: "Tom persuaded Susan to wash {herself/*himself}"
    because: gb.control
  - sentence: "Tom promised Susan to wash {himself/*herself}"
    because: gb.control
  - sentence: Susan was persuaded t to leave
    relations: ["coindexed(Susan, PRO)"]
  - sentence: It is important to vote
    tree: "[IP PRO ...]"
  - sentence: "We arranged for {him/*he} to leave"
    because: gb.case-filter
