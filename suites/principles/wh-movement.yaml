version: 1
name: Wh-movement
lexicon: english
engine: principles
source: Original sentences, model-labelled
cases:
  - sentence: Which book did the student borrow t?
    features:
      book: {case: acc}
  - sentence: Who do you think that Susan invited t?
    tree: "[CP t(who) [C' that ...]]"
  - To whom did Tom give the key t?
  - Why did the teacher resign?
  - Tom wonders what Susan bought t
  - sentence: "Tom {wonders/*thinks} who Susan invited"
  - sentence: "Which book {did the student borrow/*the student borrowed}?"
    because: gb.wh-criterion
  - sentence: "Who do you believe (*that) t stole the ring?"
    because: gb.ecp
  - sentence: "*Who does it seem t to have laughed?"
    because: gb.case-condition
  - id: wh-island
    sentence: "*What does Tom wonder who destroyed t?"
    because: gb.subjacency
  - id: whether-island
    sentence: "*What did Tom ask whether Susan destroyed t?"
    because: gb.subjacency
  - id: complex-noun-phrase
    sentence: "*What did Tom reject the claim that Susan destroyed t?"
    because: gb.subjacency
  - id: subject-island
    sentence: "*Who did a picture of t frighten Susan?"
    because: gb.subjacency
  - Who did Susan paint a picture of t?
  - id: adjunct-island
    sentence: "*Who did Tom resign because Susan insulted t?"
    because: gb.subjacency
  - id: parasitic-gap
    sentence: Which report did you file t without reading t?
    tree: "[CP Op ...]"
    relations: ["coindexed(report, Op)"]
  - id: parasitic-gap-alone
    sentence: "*You filed the report without reading t"
    because: gb.operator
  - id: parasitic-on-np-trace
    sentence: "*The report was filed t before Susan destroyed t"
    because: gb.operator
  - id: parasitic-gap-c-commanded
    sentence: "*Who t resigned before you insulted t?"
    because: gb.condition-c
  - sentence: Who bought what?
    relations: ["scope(what, who)"]
  - id: superiority
    sentence: "*What did who destroy t?"
    because: gb.ecp
  - id: two-scopes
    sentence: Who wonders who destroyed what?
    parses: 2
  - sentence: Susan is easy to please t
    relations: ["coindexed(Susan, Op)"]
  - sentence: Tom bought what?
    todo: an echo question has no interrogative Comp
