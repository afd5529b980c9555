version: 1
name: Exceptional Case marking
lexicon: english
source: Original sentences, model-labelled
cases:
  - We believe there to be a mistake
  - The tests showed the water to be safe
  - I would prefer for you to stay
  - "Who do you consider to be the best candidate?"
  - She wants it to rain
  - He was known to be a spy
  - sentence: "They believe {him/*he} to be innocent"
    because: agree.case
  - sentence: "I consider {her/*she} to be an expert"
    because: agree.case
  - sentence: "She wants {us/*we} to leave"
    because: agree.case
  - sentence: "For {them/*they} to object would be absurd"
    because: agree.case
  - sentence: "{They/*Them} are thought to be rich"
    because: agree.case
  - sentence: "We {believe/*hope} the story to be true"
    because: select.frame
  - sentence: "She {expects/*insists} him to win"
    because: select.frame
  - sentence: "He {declared/*complained} the meeting to be over"
    because: select.frame
  - sentence: "She believes {herself/*himself} to be right"
    because: binding.condition-a
  - sentence: "The players consider {themselves/*itself} to be lucky"
    because: binding.condition-a
  - sentence: "It is believed {that he is/*him to be} rich"
    because: probe-box.inactive
