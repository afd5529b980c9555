version: 1
name: Dates and adverbs of time
lexicon: english
source: Original sentences, model-labelled
cases:
  - "We met on {March 3/March 3rd, 1990/3 March 1990/March the third}"
  - "We met {last April/in April 1990/at half past six}"
  - She swims three times a week
  - sentence: "He {slept/*will sleep/*has slept} yesterday"
    because: select.feature
  - sentence: "He {will sleep/*slept} tomorrow"
    because: select.feature
  - She arrived two days ago
  - sentence: "*She has arrived two days ago"
    because: select.feature
  - sentence: "She swam {this/*these} morning"
    because: agree.concord
  - sentence: "She swims every {week/*weeks}"
    because: agree.concord
