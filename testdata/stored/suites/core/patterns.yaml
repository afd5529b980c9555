lexicon: core
cases:
  - sentence: John hit Bill
    tree: "[c c [T John [T [T past(+)] [v t(John) [v [v v*] [V [V hit] Bill]]]]]]"
  - sentence: John saw Mary
    tree: "[V saw mary]"
  - sentence: There are likely to be awarded several prizes
    tree: "[A likely [T t(there) ...]]"
  - sentence: There arrived several men
    tree: "[V arrive several men]"
  - sentence: John seems to like Mary
    tree: "[T t [T Tφ ...]]"
  - sentence: The sun melted the ice
    tree: >
      [v v*
        [V melt ...]]
