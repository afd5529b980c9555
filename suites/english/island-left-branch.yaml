version: 1
name: Left branches
lexicon: english
source: Original sentences, model-labelled
cases:
  - sentence: "{Whose car did you borrow/*Whose did you borrow t car}?"
    because: island.left-branch
  - sentence: "{Which dress did she choose/*Which did she choose t dress}?"
    because: island.left-branch
  - sentence: "{How many eggs did he buy/*How many did he buy t eggs}?"
    because: island.left-branch
  - "How tall is your brother?"
  - sentence: "{How much money have they spent/*How much have they spent t money}?"
    because: island.left-branch
  - sentence: "{What color do you prefer/*What do you prefer t color}?"
    because: island.left-branch
  - sentence: "I wonder {whose dog he found/*whose he found t dog}"
    because: island.left-branch
  - sentence: "She asked {which train we took/*which we took t train}"
    because: island.left-branch
  - The man whose wife I met is a vet
  - sentence: "*The man whose I met t wife is a vet"
    because: island.left-branch
    todo: waiving island.left-branch does not free a relative possessor
