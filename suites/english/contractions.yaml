version: 1
name: Contractions
lexicon: english
source: Original sentences, model-labelled
cases:
  - She's finished her homework
  - He'd rather stay
  - I can't hear you
  - We won't be late
  - Let's go home
  - You shouldn't have shouted
  - I cannot agree
  - "Isn't she clever?"
  - sentence: "{I'm/*I're} tired"
    because: agree.match
  - They're moving to Boston
  - sentence: "{We've/*He've} lost the map"
    because: agree.match
  - sentence: "She {doesn't/*don't} care"
    because: agree.match
  - sentence: "They {aren't/*isn't} ready"
    because: agree.match
  - sentence: "He {hasn't/*haven't} called"
    because: agree.match
  - sentence: "The boys {weren't/*wasn't} listening"
    because: agree.match
  - sentence: "She'll {come/*comes} tomorrow"
    because: morphology.form
  - sentence: "I've {seen/*saw} that film"
    because: morphology.form
  - sentence: "He didn't {notice/*noticed} me"
    because: morphology.form
  - sentence: "They'd {taken/*took} the wrong road"
    because: morphology.form
  - sentence: "You're {making/*make} a mistake"
    because: morphology.form
  - sentence: "Why {didn't you/*you didn't} call?"
    because: epp.inversion
  - sentence: Mary is late, and {he is/*he's} too
    because: select.feature
  - sentence: She will sing, and {he will/*he'll} too
    because: select.feature
  - sentence: They have left, and {we have/*we've} too
    because: select.feature
  - sentence: "I know where she {is/*'s}"
    because: morphology.form
