version: 1
name: Noun ellipsis and one
lexicon: english
source: Original sentences, model-labelled
cases:
  - Anna bought three apples and I bought two
  - My bicycle is older than Peter's
  - "Many applied, but few were chosen"
  - The rich should help the poor
  - "He took some pears and I took {some/*every} too"
  - "She likes your plan, but I prefer {mine/*my}"
  - "I wanted a ticket, but there were {none/*no}"
  - "Tom read this book and I read {that/*the}"
  - She chose a red scarf and I chose a blue one
  - sentence: "I prefer these {ones/*one}"
    because: agree.concord
  - sentence: "He wants a bigger {one/*ones}"
    because: agree.concord
  - sentence: "Those {are/*is} mine"
    because: agree.match
  - sentence: "These pears are ripe, but that one {is/*are} hard"
    because: agree.match
  - sentence: "Several {were/*was} missing"
    because: agree.match
  - "*Al bought one loaf and Bo bought two fresh"
  - "The student of physics is taller than the one {from Rome/*of chemistry}"
