version: 1
name: Agreement
lexicon: core
source: Original sentences, model-labelled
cases:
  - sentence: "He {likes/*like} Mary"
    because: agree.match
    features:
      T: {per: 3, num: sg}
  - sentence: "They {like/*likes} Mary"
    because: agree.match
    features:
      T: {per: 3, num: pl}
  - sentence: "We {see/*sees} the sun"
    because: agree.match
    features:
      T: {per: 1, num: pl}
  - sentence: "She {swims/*swim}"
    because: agree.match
  - sentence: "The man {arrives/*arrive}"
    because: agree.match
  - sentence: "The men {arrive/*arrives}"
    because: agree.match
    features:
      men: {case: nom, num: pl}
  - sentence: "It {melts/*melt}"
    because: agree.match
  - sentence: "Several men {expect/*expects} a prize"
    because: agree.match
  - sentence: "The man {sees/*see} several books"
    because: agree.match
    features:
      T: {num: sg}
      books: {case: acc, num: pl}
  - sentence: "The book {was/*were} seen"
    because: agree.match
  - sentence: "The books {were/*was} seen"
    because: agree.match
  - sentence: "We {are/*is/*am} expected"
    because: agree.match
  - sentence: "She {is/*are/*am} liked"
    because: agree.match
  - sentence: "They {seem/*seems} to like him"
    because: agree.match
  - sentence: "A man {seems/*seem} to like them"
    because: agree.match
  - sentence: "{Does/*Do} he swim?"
    because: agree.match
  - sentence: "{Do/*Does} they swim?"
    because: agree.match
  - sentence: "Several {prizes/*prize} arrived"
    because: agree.concord
  - sentence: "A {man/*men} swam"
    because: agree.concord
  - sentence: "John saw a {book/*books}"
    because: agree.concord
  - sentence: "We like several {rooms/*room}"
    because: agree.concord
  - sentence: "Mary hit several {men/*man}"
    because: agree.concord
