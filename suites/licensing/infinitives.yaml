version: 1
name: Raising, ECM, control and bare infinitives
engine: licensing
lexicon: english
source: Original sentences, model-labelled
cases:
  - sentence: The plan appears to be likely to fail
    because: tree.unadjoin
  - It tends to snow
  - sentence: The clerk is believed to have lied
    features:
      clerk: {case: nom}
  - sentence: "*The clerk appears that he lied"
    because: need.theta
  - sentence: "*It appears him to be honest"
    because: need.case
  - sentence: "*Tom seems that it is likely t to win"
    because: tree.locality
  - sentence: "They believe {him/*he} to be honest"
    tree: "[V' believe [IP him ...]]"
    because: need.case
  - We expect there to be a strike
  - sentence: The pilot refused to land
    tree: "[IP PRO [I' to ...]]"
  - sentence: "*The pilot refused them to be honest"
    because: need.case
  - sentence: "*There hopes to be a strike"
  - sentence: "Anna persuaded Peter to defend {himself/*herself}"
    because: tree.condition-a
  - sentence: "Anna promised Peter to defend {herself/*himself}"
    because: tree.condition-a
  - Peter was urged to resign
  - sentence: "The teacher let {them/*they} sing"
    because: need.case
  - sentence: "We made him {apologize/*apologized}"
  - sentence: "The poem is difficult to translate (*it)"
