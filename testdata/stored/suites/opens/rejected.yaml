# These stay rejected, but their goldens are free to change. The first four have only a furthest failure,
# and the last is placed at the name of an adjunct, which is no word of the sentence.
lexicon: seminar
cases:
  - "*Who stopped!"
  - "*Sue relies with John"
  - "*Sue admires the man, who stopped"
  - "*Sue stopped but John ate"
  - {sentence: "*The very man arrived", because: seminar.degree}
