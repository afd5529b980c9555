version: 1
name: Possessives and modifiers
lexicon: english
engine: principles
source: Original sentences, model-labelled
cases:
  - sentence: The teacher's brother's dog barked
    tree: "[NP [NP the teacher] ...]"
    features:
      teacher: {case: gen}
      dog: {case: nom}
  - Her sister sold our piano
  - Whose car did Tom borrow t?
  - sentence: "Tom's {sisters sing/*sisters sings}"
    because: gb.agreement
  - sentence: "These {books/*book} vanished"
    because: gb.agreement
  - The tall young doctor quickly examined a very old patient
  - "*The doctor tall laughed"
  - sentence: "The key to the cabinets {has/*have} vanished"
    because: gb.agreement
  - The children will probably sleep in the garden
  - "Tom {did not laugh/*not laughed}"
  - sentence: The man who Susan admires t resigned
    relations: ["coindexed(man, who)"]
  - sentence: The book (that) Tom destroyed t was expensive
    because: gb.operator
  - sentence: "The men who {admire/*admires} Susan resigned"
    because: gb.agreement
  - Tom resigned because Susan insulted him
  - sentence: The man sleeping in the garden snores
    todo: the X-bar rules have no reduced relatives
  - sentence: Tom and Susan laughed
    todo: the X-bar rules have no coordination
