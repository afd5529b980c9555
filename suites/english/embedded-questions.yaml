version: 1
name: Embedded questions
lexicon: english
source: Original sentences, model-labelled
cases:
  - I wonder what to cook
  - She asked whether we were ready
  - It depends on who comes
  - Whether he wins is unimportant
  - Tell me how the story ends
  - I wonder where she has gone
  - sentence: "*I wonder where has she gone"
    because: select.category
    todo: the blame reads "has" as a main verb with no subject
  - He knows what you want
  - sentence: "*He knows what do you want"
    because: select.category
    todo: the blame reads "do" as a noun that lacks -ing
  - sentence: "Nobody remembers when {the war ended/*did the war end}"
    because: select.category
  - "She asked whether (*that) I was tired"
  - "I don't know {whether/*if} to stay"
  - sentence: "We {wonder/*think} whether it will rain"
    because: select.frame
  - sentence: "She {asked/*hoped} who had called"
    because: select.frame
  - sentence: "They {know/*insist} why he left"
    because: select.frame
  - sentence: "He inquired {whether/*that} the room was free"
    because: select.frame
  - sentence: "I believe {that/*whether} she is honest"
    because: select.frame
  - sentence: "I know what the dog buried (*the bone)"
    because: move-box.stranded
  - sentence: "She forgot who she had invited (*her aunt)"
    because: move-box.stranded
  - We discovered that the guard had stolen the painting
  - sentence: "*We discovered what the guard had stolen the painting"
    because: move-box.stranded
  - sentence: "He remembers {that/*who} the nurse examined him"
    because: move-box.stranded
  - I wonder what he broke
