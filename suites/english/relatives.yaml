version: 1
name: Relative clauses
lexicon: english
source: Original sentences, model-labelled
cases:
  - The woman who lives next door is a lawyer
  - "The book (that) I borrowed is overdue"
  - The man whose car was stolen called the police
  - I remember the town where we met
  - That was the day when everything changed
  - Nobody knows the reason why she left
  - "My uncle, who lives in Rome, is a chef"
  - She needs a friend to talk to
  - The film that you said Mary liked has won a prize
  - sentence: "The boys who {live/*lives} here are noisy"
    because: agree.match
  - sentence: "The girl who {sings/*sing} best will win"
    because: agree.match
  - sentence: "The letters that the clerk wrote {were/*was} lost"
    because: agree.match
  - sentence: "The author that the critics like {is/*are} young"
    because: agree.match
  - sentence: "I know a man who {breeds/*breed} horses"
    because: agree.match
  - sentence: "The cake that Susan tasted (*it) was delicious"
    because: move-box.stranded
  - sentence: "I met the actor whom you admire (*him)"
    because: move-box.stranded
  - sentence: "The house which they live in (*it) is damp"
    because: move-box.stranded
  - sentence: "This is the song that we heard (*the music)"
    because: move-box.stranded
  - sentence: "The table {which/*who} I bought is heavy"
    because: select.feature
  - sentence: "The teacher {who/*which} helped me has retired"
    because: select.feature
  - "The car {that/*what} he drives is old"
  - "The man who (*that) I met was polite"
  - sentence: "The woman *(who) owns this house has moved"
    because: select.category
  - "The clerk to {whom/*who} I wrote has left"
  - "The {reason/*table} why he left is odd"
  - "{The/*Every} pupil, who was late, apologized"
  - A woman walked in who was carrying a box
  - I met a man yesterday who knew you
  - There is a problem to be solved
  - "The letter {sent by the bank/written in haste} was lost"
  - She will talk to anyone who listens
  - Put it where I put mine
  - "Whatever he says, I will stay"
