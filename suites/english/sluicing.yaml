version: 1
name: Sluicing
lexicon: english
source: Original sentences, model-labelled
cases:
  - "Someone called, but I don't know who"
  - "She bought something, but she won't say what"
  - "He left, and nobody knows why"
  - "They are moving, but I forget where"
  - "We will meet again, though I don't know when"
  - "She was talking to someone, but I couldn't see to whom"
  - "He borrowed some money, and I wonder how much"
  - "One of the boys lied, but we don't know which"
  - sentence: "Somebody is knocking, and I {wonder/*think} who"
    because: select.frame
  - sentence: "She is angry, but I don't {know/*hope} why"
    because: select.frame
  - He hid it somewhere, and we asked where
  - sentence: "*He hid it somewhere, and we insisted where"
    because: select.frame
    todo: '"where" is read as an adjunct in situ'
  - "She may come, but I don't know {when/*if}"
  - sentence: "*Something broke, but I can't tell what that"
    because: select.category
    todo: '"what that" is read as two objects of "tell"'
  - Something broke, but I can't tell what
  - "He was fired, and I know {why/*because}"
  - "She is travelling, but I don't know who with"
