version: 1
name: paper
source: imported from paper (latex)
lexicon: spanish
mode: baseline
golden: verdict
literal: true
cases:
  - id: s5bb1f369e3
    sentence: Me gustan los trenes.
    grammatical: true
    note: "gloss: me.DAT please.3PL the trains; 'I like trains.'"
  - id: sf6b45b59bb
    sentence: Me gusta los trenes.
    mark: "*"
    grammatical: false
