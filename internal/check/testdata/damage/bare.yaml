name: Sentences alone
source: Fong 2005
lexicon: core
cases:
  - «John|Him» saw Mary
  - *«Him|He» arrived
  - Mary was «seen|saw»
  - "*John «like|likes» Mary"
  - '*Bill hit «he|him»'
  - "«We|Us» swam"
  - ?*There «swam|arrived» a man
  - There {«is|are»/*are} a man in the room
  - John saw {her/*«she|him»}
  - *Mary was given a book
    «to t|in the room»
  - "{«She|Her»/*Him} swam"
  - John saw *(«the|several») man
  - ?John gave the book to Mary
  - We think that Bill
    «swam|swim».
  - “*«Them|They» arrived”
  - Mary_i was hit t_«i|j»
