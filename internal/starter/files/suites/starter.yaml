# Your judgments. A starred sentence must be rejected, and any other accepted.
# After adding a case, record it with: pgtest run --update
version: 1
name: Starter
lexicon: grammar
cases:
  - sentence: Sue praised the dog
    tree: "[V praise the dog]"
    features:
      Sue: {case: nom}
  - sentence: The dogs {were/*was} praised
    because: agree.match
  - sentence: "*Him praised Sue"
    because: agree.case
  - sentence: "*Sue was given a dog to t"
    because: move-box.prefer
    tags: [passive]
  - What did the dog eat t
  - The dog ate
