version: 1
name: The examples of Frank 1990
engine: licensing
lexicon: english
source: Frank 1990, Licensing and Tree Adjoining Grammar in Government Binding Parsing
golden: steps
cases:
  - sentence: It seems that the pigeon is dead
    source: Frank 1990, section 2
  - sentence: "*Joe seems that the pigeon is dead"
    source: Frank 1990, section 2
    because: need.theta
  - sentence: Carol asked Ben to swat the fly
    source: Frank 1990, section 2
    features:
      Ben: {case: acc}
    note: The paper makes Ben the subject of "to". The lexicon makes "ask" a verb of object control.
  - sentence: "*Carol tried Ben to swat the fly"
    source: Frank 1990, section 2
    because: need.case
  - sentence: John smiles
    source: Frank 1990, section 3
    tree: "[IP John [I' tns/agr [V' t(John) [V' smile]]]]"
  - sentence: Harry laughs
    source: Frank 1990, Figures 2 and 3
    tree: "[IP Harry [I' tns/agr [V' t(Harry) [V' laugh]]]]"
    features:
      Harry: {case: nom}
    because: [trace.push, trace.pop]
    parses: 1
  - sentence: Alvin is tough to feed t
    source: Frank 1990, note 4, which its parser gets wrong
    tree: "[CP Op [C' C [IP PRO [I' to [V' t(PRO) [V' feed t(Op)]]]]]]"
  - sentence: Harry seemed to kiss Sally
    source: Frank 1990, Figures 5 to 9
    tree: "[IP Harry [I' tns/agr [V' seem [I' to [V' t(Harry) [V' kiss Sally]]]]]]"
    features:
      Harry: {case: nom}
      Sally: {case: acc}
    because: [tree.unadjoin, tree.unsubstitute]
  - sentence: Boris knew that Tom ate lunch
    source: Frank 1990, section 5, which its parser cannot parse
    tree: "[V' know [C' that [IP Tom ...]]]"
    because: attach.buffer
