version: 1
name: Topicalisation
lexicon: english
source: Original sentences, model-labelled
cases:
  - "That film, I really enjoyed"
  - To her nephew she left nothing
  - "This problem, I think we can solve"
  - "Him, nobody trusts"
  - "That he lied, I cannot believe"
  - "Beans I like, but peas I hate"
  - "She promised to win, and win she did"
  - sentence: "{Them/*They}, we never invited"
    because: agree.case
  - sentence: "*These shoes, I found the station in Paris"
    because: move-box.stranded
  - These shoes, I found in Paris
  - "That song, everyone knows"
  - sentence: "*That car, I know the man who stole t"
    because: island.complex-np
  - "That car, I know the man stole t"
  - sentence: "*This letter, she cried because he burned t"
    because: island.adjunct
  - "This letter, she said that he burned t"
  - sentence: "The wine, he brought t (*and the cheese)"
    because: island.coordinate
  - sentence: "{Mary's book, I read/*Mary's, I read t book}"
    because: island.left-branch
  - Peter I trust
  - "She said that rice, she likes"
  - "{Him/*He}, I trust"
  - "*They left, they"
  - There she is
