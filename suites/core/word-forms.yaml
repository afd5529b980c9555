version: 1
name: Word forms
lexicon: core
source: Original sentences, model-labelled
cases:
  - sentence: "John {swam/*swimmed}"
    because: morphology.irregular
  - sentence: "Mary {swam/*swimmed} in the room"
    because: morphology.irregular
  - sentence: "Bill {hit/*hitted} the ice"
    because: morphology.irregular
  - sentence: "We {gave/*gived} a book to Mary"
    because: morphology.irregular
  - sentence: "She {thought/*thinked} that he arrived"
    because: morphology.irregular
  - sentence: "Several {men/*mans} arrived"
    because: morphology.irregular
  - sentence: "A prize was {given/*gived} to John"
    because: morphology.irregular
  - sentence: "Mary was {seen/*saw/*see}"
    because: morphology.form
  - sentence: "A book was {given/*gave/*give} to Bill"
    because: morphology.form
  - sentence: "The prizes were {awarded/*award}"
    because: morphology.form
  - sentence: "Did John {swim/*swam/*swum}?"
    because: morphology.form
  - sentence: "Does she {like/*likes/*liked} him?"
    because: morphology.form
  - sentence: "Who did Bill {see/*seen/*sees}?"
    because: morphology.form
  - sentence: "John seems to {like/*likes/*liked} Mary"
    because: morphology.form
  - sentence: "We expect him to {arrive/*arrives/*arrived}"
    because: morphology.form
  - sentence: "Mary is likely to {be/*is/*been} seen"
    because: morphology.form
  - sentence: "They {swam/*swum}"
    because: morphology.form
  - sentence: "He {gave/*given} a book to her"
    because: morphology.form
