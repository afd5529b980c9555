version: 1
name: Mass and count nouns
lexicon: english
source: Original sentences, model-labelled
cases:
  - sentence: "We don't have {much/*many} furniture"
    because: agree.concord
  - sentence: "She doesn't own {many/*much} books"
    because: agree.concord
  - sentence: "He gave me {some/*an} advice"
    because: agree.concord
  - sentence: "I need {a little/*a few} information"
    because: agree.concord
  - sentence: "They bought {a few/*a little} chairs"
    because: agree.concord
  - sentence: "How {much/*many} luggage did you bring?"
    because: agree.concord
  - sentence: "How {many/*much} suitcases did you bring?"
    because: agree.concord
  - sentence: "We ordered {some/*three} equipment"
    because: agree.concord
  - sentence: "I have too {much/*many} homework"
    because: agree.concord
  - sentence: "The teacher has {little/*few} patience"
    because: agree.concord
  - sentence: "We repaired {chairs/*chair}"
    because: agree.concord
  - sentence: "She bought *(a) bicycle"
    because: agree.concord
  - sentence: "He is holding *(an) umbrella"
    because: agree.concord
  - sentence: "The furniture {is/*are} new"
    because: agree.match
  - sentence: "The news {was/*were} good"
    because: agree.match
  - sentence: "Honesty {is/*are} important"
    because: agree.match
  - sentence: "The scissors {are/*is} sharp"
    because: agree.match
  - sentence: "The police {have/*has} arrived"
    because: agree.match
  - sentence: "Turn to {page/*leaf} nine"
    because: select.frame
  - sentence: "The Dutch {are/*is} tall"
    because: agree.match
  - sentence: "They delivered the {furniture/*furnitures}"
    because: morphology.form
