package lexicon

import (
	"iter"
	"strings"
)

// lemmas finds the entries of a word, whatever its letter case. Words are
// numbered in the order of their definitions.
type lemmas struct {
	last    map[string]int32 // by lemma in lower case: its last word, plus one
	earlier []int32          // by word: the one before it with the same lemma, plus one
	entries [][]*entry       // by word, as far as they are compiled
}

func indexLemmas(words []*Definition) *lemmas {
	l := &lemmas{make(map[string]int32, len(words)), make([]int32, len(words)), make([][]*entry, 0, len(words))}
	for i, d := range words {
		lemma := strings.ToLower(d.Name)
		l.earlier[i], l.last[lemma] = l.last[lemma], int32(i+1)
	}
	return l
}

// of yields the entries with the given lemma, the later words first.
func (l *lemmas) of(lemma string) iter.Seq[*entry] { return l.from(l.last[lemma]) }

// before yields the entries of the earlier words with the same lemma as word.
func (l *lemmas) before(word int) iter.Seq[*entry] { return l.from(l.earlier[word]) }

func (l *lemmas) from(next int32) iter.Seq[*entry] {
	return func(yield func(*entry) bool) {
		for ; next != 0; next = l.earlier[next-1] {
			for _, e := range l.entries[next-1] {
				if !yield(e) {
					return
				}
			}
		}
	}
}
