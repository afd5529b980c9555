version: 1
name: Inchoatives, middles and reciprocals
lexicon: english
source: Original sentences, model-labelled
cases:
  - sentence: "The {saucer/*waiter} shattered"
    because: select.animacy
  - sentence: "The {butter/*nurse} melted"
    because: select.animacy
  - sentence: "The {janitor/*sponge} was wiping"
    because: select.animacy
  - sentence: "This cheese {grates/*admires} easily"
    because: select.frame
  - My cousin scares easily
  - These scissors won't cut
  - sentence: "*The ribbon cut"
    because: polarity.npi
  - sentence: "The {cousins/*cousin} met"
    because: agree.concord
  - sentence: "The {lorries/*lorry} collided"
    because: agree.concord
  - The jury convened
  - sentence: "The {villagers/*farmer} gathered in the square"
    because: select.animacy
  - sentence: "The fence {needs/*expects} painting"
    because: select.frame
  - sentence: "*The fence needs painting the gate"
    because: select.frame
  - sentence: "The mule {wouldn't budge/*budged}"
    because: polarity.npi
  - sentence: "The nurse {knows/*is knowing} my address"
    because: select.feature
  - sentence: "The jar {contains/*is containing} six olives"
    because: select.feature
  - Owning a boat is expensive
