version: 1
name: Subject-verb agreement
lexicon: english
source: Original sentences, model-labelled
cases:
  - sentence: "I {am/*is/*are} hungry"
    because: agree.match
  - sentence: "You {are/*is/*am} late"
    because: agree.match
  - sentence: "She {has/*have} a cold"
    because: agree.match
  - sentence: "We {were/*was} lost"
    because: agree.match
  - sentence: "The baby {cries/*cry} every night"
    because: agree.match
  - sentence: "My friends {play/*plays} tennis"
    because: agree.match
  - sentence: "The geese {are/*is} flying south"
    because: agree.match
  - sentence: "The women {have/*has} voted"
    because: agree.match
  - sentence: "His teeth {hurt/*hurts}"
    because: agree.match
  - sentence: "Everyone {knows/*know} the answer"
    because: agree.match
  - sentence: "Nothing {works/*work} properly"
    because: agree.match
  - sentence: "The key to the cabinets {is/*are} missing"
    because: agree.match
  - sentence: "The keys to the cabinet {are/*is} missing"
    because: agree.match
  - sentence: "The pictures of the bride {were/*was} blurred"
    because: agree.match
  - sentence: "The senator who met the reporters {has/*have} resigned"
    because: agree.match
  - sentence: "The dogs that chased the postman {are/*is} friendly"
    because: agree.match
  - sentence: "The manager rarely {answers/*answer} letters"
    because: agree.match
  - Does your sister drive?
  - sentence: "*Do your sister drive?"
    because: agree.match
  - sentence: "{Have/*Has} the guests arrived?"
    because: agree.match
  - sentence: "Where {are/*is} my glasses?"
    because: agree.match
  - sentence: "Which students {were/*was} absent?"
    because: agree.match
  - "The sheep {is/are} in the field"
  - sentence: "Reading these novels {relaxes/*relax} me"
    because: agree.match
  - sentence: "That they lied {is/*are} obvious"
    because: agree.match
  - "You and I can defend {ourselves/*yourselves}"
  - "You and Tom can defend {yourselves/*themselves}"
  - "Tom and Anna can defend {themselves/*ourselves}"
  - "What {are/*is} their names?"
  - I wonder who are on the list
  - The rest of the apples are rotten
  - Two thirds of the milk is sour
  - sentence: "Ten percent of the pupils {were/*was} absent"
    because: agree.match
  - sentence: "The stranger {waits/*wait}"
    because: agree.match
