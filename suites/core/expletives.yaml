version: 1
name: Expletives
lexicon: core
source: Original sentences, model-labelled
cases:
  - sentence: There arrived a man
    features:
      man: {case: nom}
      T: {per: 3, num: sg}
  - sentence: There arrived several men
    features:
      men: {case: nom}
      T: {per: 3, num: pl}
  - sentence: We expect there to be several prizes awarded
    features:
      prizes: {case: acc}
  - sentence: "There {is/*are} a man in the room"
    because: agree.match
    features:
      man: {case: nom}
  - sentence: "There {are/*is} several books in the room"
    because: agree.match
  - sentence: "There {were/*was} several prizes awarded"
    because: agree.match
  - sentence: "There {was/*were} a prize awarded"
    because: agree.match
  - sentence: "There {seems/*seem} to be a man in the room"
    because: agree.match
  - sentence: "There {seem/*seems} to be several men in the room"
    because: agree.match
    tree: "[T t(there) ...]"
    features:
      men: {case: nom}
      T: {num: pl}
  - sentence: "There {are/*is} likely to be awarded several prizes"
    because: agree.match
  - sentence: "There {is/*are} likely to arrive a man"
    because: agree.match
  - sentence: "It {seems/*seem} that they arrived"
    because: agree.match
  - sentence: "{Is/*Are} there a book in the room?"
    because: agree.match
  - sentence: "There seems to be likely to arrive {a/*the} man"
    because: epp.definiteness
  - sentence: "We expect there to arrive {several men/*John}"
    because: epp.definiteness
  - sentence: "Did there arrive {a/*the} man?"
    because: epp.definiteness
  - sentence: "There seems {to arrive a man/*a man to arrive}"
    because: epp.associate
  - sentence: "There seem {to arrive several men/*several men to arrive}"
    because: epp.associate
  - sentence: "Did there {arrive/*swim} several men?"
    because: select.frame
  - sentence: "{He/*There} likes Mary"
    because: move-box.expletive
  - sentence: "We expect {them/*there} to hit Bill"
    because: move-box.expletive
  - sentence: "John thinks that *(it) seems that Bill saw Mary"
    because: epp.subject
  - sentence: "We think that *(it) is likely that Mary swam"
    because: epp.subject
  - sentence: What is there
    tree: "[v t(be) t(what)]"
