version: 1
name: Where the theory does not reach
engine: licensing
lexicon: english
source: Original sentences, model-labelled
golden: verdict
cases:
  - sentence: Tom and Anna danced
    todo: no give licenses a conjunct
  - sentence: Who did you see a picture of t?
    todo: a nominal is an elementary tree of its own, so no chain enters it
  - sentence: Which picture of himself did Tom like?
    todo: the anaphor's tree is emitted before its antecedent is read
  - sentence: Which report did you file t without reading t?
    todo: a chain has one trace with a theta role
  - sentence: That he lied is obvious
    todo: a clause cannot satisfy a give of subject
  - sentence: Beans, I like t
    todo: only an operator is held for the specifier of C
  - sentence: Anna sold the farm to repay the loan
    todo: a purpose clause has its controller in another elementary tree
  - sentence: "*Tom has ever laughed"
    todo: polarity is not checked
