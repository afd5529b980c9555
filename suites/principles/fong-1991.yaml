version: 1
name: The examples of Fong 1991
lexicon: english
engine: principles
source: "Fong 1991, The Computational Implementation of Principle-Based Parsers"
cases:
  - sentence: "*John_1 is crucial t_1 to see this"
    source: Fong 1991 (1a)
    because: gb.ecp
  - sentence: "*John_1's mother likes himself_1"
    source: Fong 1991 (1b)
    because: gb.condition-a
  - sentence: "*John's mother likes himself"
    source: Fong 1991 (1b), under any indexing
    because: gb.condition-a
  - sentence: "*John_1 seems that he_1 likes t_1"
    source: Fong 1991 (1c)
    because: gb.case-condition
  - sentence: "*John seems that he likes t"
    source: Fong 1991, section 2.3.2
    because: gb.case-condition
  - sentence: "John_i thought that Bill_j saw himself_{*i/j/*k}"
    source: Fong 1991 (3)
    because: gb.condition-a
  - sentence: John thought that Bill saw himself
    source: Fong 1991, section 2.3.2
    parses: 1
    relations: ["coindexed(Bill, himself)"]
  - sentence: John believes that Mary likes him
    source: Fong 1991, appendix
    parses: 2
    relations: ["coindexed(John, him)"]
  - sentence: "*It was arrested John"
    source: Fong 1991, appendix
    because: gb.case-filter
  - sentence: What_1 did you read t_1?
    source: Fong 1991, note 10
    tree: "[VP read t(what)]"
  - sentence: There are likely to be awarded several prizes
    source: Fong 2005 (44a)
    tree: "[AP likely [IP t(there) ...]]"
    features:
      prizes: {case: nom}
      I: {num: pl}
  - sentence: Several prizes are likely to be awarded
    source: Fong 2005 (44b)
    tree: "[VP awarded t(prizes)]"
    features:
      prizes: {case: nom}
