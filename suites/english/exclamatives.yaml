version: 1
name: Exclamatives and quotations
lexicon: english
source: Original sentences, model-labelled
cases:
  - "What a mess {you have/*have you} made!"
  - "What lovely roses you grow!"
  - "How well she dances!"
  - "How old your son is!"
  - "\"Sit down,\" said the teacher"
  - "\"Is it late?\" she asked"
  - "The mayor, I think, has resigned"
  - "What about the other one?"
  - "Why not take the bus?"
