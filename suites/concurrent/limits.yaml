version: 1
name: What the parser does not reach
lexicon: english
engine: concurrent
source: Original sentences, model-labelled
cases:
  - sentence: Tom and Anna laughed
    todo: the list of relations has no place for coordination
  - sentence: Tom is easy to please
    todo: only a relative clause has an empty operator
  - sentence: Anna needs a friend to talk to
    todo: a relative clause must be finite
  - sentence: That Tom lied is obvious
    todo: a subject must be a noun phrase
  - sentence: "Which report did you file t without reading t?"
    todo: an operator binds one variable, and a preposition takes no gerund
  - sentence: Close the door
    todo: a root clause must be finite
  - sentence: Anna can swim but Tom cannot
    todo: every clause must have a predicate
  - sentence: "*Tom has ever laughed"
    todo: no module checks polarity
  - sentence: The man who knows Anna admires Tom resigned
    todo: a garden path, since the first finite verb that can be the main verb is taken for it
