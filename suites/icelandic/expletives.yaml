version: 1
name: Icelandic expletive það
lexicon: icelandic
source: Original sentences, with model-labelled judgments that no speaker has checked
cases:
  - sentence: "Það {komu/*kom} strákar"
    note: There came boys.
    because: agree.match
    features:
      strákar: {case: nom}
  - sentence: "*Það komu strákarnir"
    because: epp.definiteness
  - sentence: "Það {virðast/*virðist} hafa komið strákar"
    note: There seem to have come boys. Some speakers allow the singular.
    because: agree.match
  - sentence: "Það hafa {strákar/*strákarnir} hjálpað henni"
    note: Some boys have helped her. A transitive expletive.
    because: epp.definiteness
  - sentence: Það var dansað
    note: There was dancing. An impersonal passive.
  - sentence: Það rignir
    note: It rains.
  - sentence: "*Hún rignir"
    because: move-box.stranded
