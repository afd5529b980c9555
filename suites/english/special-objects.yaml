version: 1
name: Cognate objects, body parts, ways and results
lexicon: english
source: Original sentences, model-labelled
cases:
  - sentence: "The clerk smiled {a weary smile/*the customer}"
    because: select.frame
  - She lived a quiet life
  - The porter grunted his thanks
  - sentence: "The coach shrugged {his shoulders/*the towels}"
    because: select.frame
  - sentence: "The reporter {elbowed/*arrived} her way to the front"
    because: select.frame
  - He talked his way into the club
  - sentence: "The fans {laughed/*arrived} the singer off the stage"
    because: select.frame
  - The rooster crowed us awake
  - sentence: "She wiped the mirror {clean/*famous}"
    because: select.frame
  - How flat did he hammer the nail?
  - The tide rose two feet
  - We jogged three miles
  - sentence: "The lawyer worded the contract *(carefully)"
    because: select.frame
  - sentence: "The monk murmured {a blessing/*the staircase}"
    because: select.animacy
  - sentence: "The mayor gave {a speech/blood/*the ladder}"
    because: select.animacy
  - sentence: "I {can't stand/*stood} his jokes"
    because: polarity.npi
  - sentence: "We talked {politics/*the budget}"
    because: select.frame
  - I find the butler a bore
  - sentence: "The twins play {ball/*toy} on Sundays"
    because: agree.concord
  - Our horse finished third
  - The witness said no
  - "The witness {said/*took} thank you"
  - We listened to the choir sing
  - They made him out to be a hero
  - That the roof leaked was overlooked
  - It came out that the vote was rigged
  - It drives me mad that he snores
  - It beats me why she stays
  - We took into account that he was new
