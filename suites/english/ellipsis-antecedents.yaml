version: 1
name: The antecedent of an ellipsis
lexicon: english
source: Original sentences, model-labelled
cases:
  - sentence: "Anna sings, and Peter {does/*is} too"
    because: ellipsis.antecedent
  - sentence: "Anna is tall, and Peter {is/*does} too"
    because: ellipsis.antecedent
  - sentence: "Anna is cooking rice, and Peter {is/*has} too"
    because: ellipsis.antecedent
  - sentence: "Anna has voted, and Peter {has/*is} too"
    because: ellipsis.antecedent
  - sentence: "Anna was promoted, and so {was/*did} Peter"
    because: ellipsis.antecedent
  - sentence: "If Anna can swim, Peter {can/*could be}"
    because: ellipsis.antecedent
  - sentence: "If Anna is late, Peter {will be/*will}"
    because: ellipsis.antecedent
  - "Anna has been painting, and Peter has too"
  - "Anna said that she was ill, and she was"
  - "Tom was told to wait, and he did"
  - "Anna didn't vote, and {neither/*so} did Peter"
  - "Anna voted, and {so/*neither} did Peter"
  - "Anna didn't vote, and Peter didn't {either/*too}"
  - "Anna {didn't vote/*voted}, nor did Peter"
  - "Anna never votes, and neither does Peter"
  - "Nobody called, and neither did Peter"
  - "Anna has no car, and neither does Peter"
  - "Anna voted, but Peter {didn't/*did}"
  - "Anna didn't vote, but Peter {did/*didn't}"
  - "Anna sings, and so {does/*doesn't} Peter"
  - "*Peter hasn't, and Anna has voted"
  - "If she can, Anna will vote"
  - "If there should be a storm, there {will be/is}"
  - sentence: "There must be mice here, and there {are/*is}"
    because: agree.match
  - "Anna {ran/*is tall}, and Peter did so too"
  - "Anna {learned/*knows} French, and Peter does so too"
  - "Tom won't drink milk, but he will juice"
  - "Although she didn't invite Tom, she did Peter"
  - "*She did Peter"
  - Anna has read more novels than Peter has poems
  - "Anna is late, but Tom's not"
  - "Anna has sung, but Tom {has not/*has never}"
  - "She bought a novel, but I forget which novel she bought"
  - sentence: "*She bought a novel, but I forget which novel she did."
  - "*Tom is being followed, and Anna is being too"
