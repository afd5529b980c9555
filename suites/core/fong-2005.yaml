version: 1
name: The examples of Fong 2005
lexicon: core
source: "Fong 2005, the numbered examples"
cases:
  - sentence: John saw Mary
    source: "Fong 2005, Figures 2 and 4 to 6"
    tree: "[c c [T John [T [T past(+)] [v t(John) [v [v v*] [V [V see] Mary]]]]]]"
    features:
      John: {case: nom}
      Mary: {case: acc}
      T: {per: 3, num: sg}
  - sentence: The sun melted the ice
    source: "Fong 2005 (15a)"
    tree: "[v t(sun) ...]"
    features:
      sun: {case: nom}
      ice: {case: acc}
    note: "(15c), repeated as (24), is this string with unaccusative v. It is a dead end of the parse, not a bad sentence."
  - sentence: The ice melted
    source: "Fong 2005 (15b)"
    tree: "[V melt t(ice)]"
    features:
      ice: {case: nom}
  - sentence: Several prizes are likely to be awarded
    source: "Fong 2005 (21), (42), (44b)"
    tree: "[A likely [T t(prizes) ...]]"
    features:
      prizes: {case: nom}
      T: {per: 3, num: pl}
  - sentence: There are prizes awarded
    source: "Fong 2005 (23a)"
    features:
      prizes: {case: nom}
      T: {num: pl}
  - sentence: There are likely to be prizes awarded
    source: "Fong 2005 (23b)"
    tree: "[A likely [T t(there) ...]]"
    features:
      prizes: {case: nom}
      T: {num: pl}
  - sentence: There are supposed to be likely to be prizes awarded
    source: "Fong 2005 (23c)"
    tree: "[A likely [T t(there) ...]]"
    features:
      prizes: {case: nom}
      T: {num: pl}
  - sentence: "*Mary was given a book to t"
    because: move-box.prefer
    source: "Fong 2005 (26)"
  - sentence: "Who did Bill see?"
    source: "Fong 2005 (28a), (29a), (33)"
    tree: "[V see t(who)]"
    features:
      Who: {case: acc}
      Bill: {case: nom}
  - sentence: "Who was a book given to?"
    source: "Fong 2005 (28b), (29b)"
    tree: "[P to t(who)]"
    features:
      book: {case: nom}
  - sentence: We expect there to arrive a man
    source: "Fong 2005 (38)"
    tree: "[T there ...]"
    features:
      We: {case: nom}
      man: {case: acc}
      T: {per: 1, num: pl}
  - sentence: There are likely to be awarded several prizes
    source: "Fong 2005 (39), (44a)"
    tree: "[A likely [T t(there) ...]]"
    features:
      prizes: {case: nom}
      T: {per: 3, num: pl}
  - sentence: "*There are expected to arrive a man"
    because: agree.match
    source: "Fong 2005 (40)"
    note: "The paper prints this without a star, but plural T clashes with the singular associate."
  - sentence: There is expected to arrive a man
    source: "Fong 2005 (40), with the number clash mended"
    tree: "[T t(there) ...]"
    features:
      man: {case: nom}
      T: {per: 3, num: sg}
