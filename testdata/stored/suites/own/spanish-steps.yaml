lexicon: ../../lexicons/spanish.yaml
golden: steps
cases:
  - Me gusta el pequeño tren
  - "*Las niñas canta"
