version: 1
name: Questions and locality
engine: licensing
lexicon: english
source: Original sentences, model-labelled
cases:
  - Who broke the vase?
  - Has the train left?
  - sentence: Which book did the student borrow t?
    tree: "[V' borrow t(book)]"
  - sentence: Who do you think that Anna said that Peter invited t?
    because: tree.unadjoin
  - What does Tom want to buy t?
  - Who do they believe t to have lied?
  - Who did she dance with t?
  - To whom did he send the letter t?
  - Why did the baby cry?
  - I wonder what she bought t
  - sentence: "*Which book the student borrowed?"
    because: project.head-movement
  - sentence: "Who do you think (*that) t laughed?"
    because: tree.ecp
  - sentence: "*What do you wonder who repaired t?"
    because: tree.locality
  - sentence: "*Who did the sister of t laugh?"
    because: tree.locality
  - sentence: "*What did you meet the man who repaired t?"
    because: tree.locality
  - sentence: "*Who did you laugh because Anna kissed t?"
    because: tree.locality
  - sentence: "*What did the guest devour the cake?"
