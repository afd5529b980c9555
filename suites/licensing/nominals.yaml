version: 1
name: Possessives, modifiers and binding
engine: licensing
lexicon: english
source: Original sentences, model-labelled
cases:
  - sentence: The doctor's daughter's horse won
    tree: "[DP [DP [DP the doctor] [D' 's daughter]] [D' 's horse]]"
  - We admired the king of Spain's garden
  - sentence: "{Their/*They} neighbor complained"
  - sentence: "The boys' teacher {sings/*sing}"
    because: give.agreement
  - sentence: The very old sailor quietly opened the door
    because: need.modification
  - sentence: The very old sailor laughed
    tree: "[A' very [A' old]]"
  - She is always cheerful
  - The cat on the roof of the shed slept
  - sentence: Tom watched the bird in the garden
    tree: "[N' [N' bird] [P' in ...]]"
  - The woman who hired me has retired
  - "*The sailor old laughed"
  - The girls_i blamed themselves_i
  - sentence: "The actress's brother admires {himself/*herself}"
    because: tree.condition-a
  - sentence: "*Tom_i thinks that Bill_j hurt himself_i"
    because: tree.condition-a
  - sentence: "Anna believes {herself/*himself} to be clever"
    because: tree.condition-a
  - sentence: "Peter seems to have injured {himself/*herself}"
    because: tree.condition-a
  - sentence: "Tom_i blamed {him_j/*him_i}"
    because: tree.condition-b
  - sentence: "Tom_i expects {him_j/*him_i} to win"
    because: tree.condition-b
  - Tom_i said that Anna blamed him_i
  - Tom_i's sister admires him_i
  - sentence: "{She_j/*She_i} said that we blamed Anna_i"
    because: tree.condition-c
  - Her_i brother blamed Anna_i
  - sentence: "Who_i does {he_j/*he_i} think that Anna blamed t_i?"
    because: tree.condition-c
