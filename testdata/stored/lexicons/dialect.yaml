# A parent given by its path, and a word that replaces the parent's.
version: 1
extends: ./seminar
words:
  stop: transitive
