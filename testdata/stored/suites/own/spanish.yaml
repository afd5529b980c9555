lexicon: spanish
cases:
  - sentence: Inés {canta/*cantan}
    because: agree.match
  - sentence: Yo como las pequeñas nueces
    features: {nueces: {gen: f, num: pl, case: acc}}
  - sentence: Él comió {la/*el} nuez
    because: agree.concord
  - "*Inés comió yo"
  - Los trenes llegan
  - Las niñas {parecen/*parece} cantar
  - sentence: Yo {pienso/*penso} que el tren llega
    because: morphology.irregular
  - Me {gustan/*gusta} los trenes
  - "*Yo gustan los trenes"
