version: 1
name: Extraposition
lexicon: english
source: Original sentences, model-labelled
cases:
  - It surprised us that she resigned
  - It is hard to learn Russian
  - A man came in who was carrying a parcel
  - sentence: A review appeared of her latest novel
  - I find it strange that nobody called
  - sentence: The rumor spread that the king was dead
  - It doesn't matter who wins
  - sentence: "I think *(it) is obvious that he cheated"
    because: epp.subject
  - sentence: "She said *(it) would be fun to skate"
    because: epp.subject
  - That the earth is round is certain
  - "{That he/*He} resigned annoys me"
  - It is clear that we are lost
  - sentence: "*It is tall that we are lost"
    because: select.frame
  - sentence: "It {worries/*visits} me that he drives so fast"
    because: select.frame
  - sentence: "It {bothers/*bother} them that we sing"
    because: agree.match
  - sentence: "Some letters {have/*has} arrived which need an answer"
    because: agree.match
