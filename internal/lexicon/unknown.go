package lexicon

import (
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/spell"
)

// Curated reports whether a known token rests on an entry of the lexicon, and not
// only on a guess or the fallback table.
func (t *Token) Curated() bool {
	return t.curated || len(t.Readings) == 0 || slices.ContainsFunc(t.Readings, isCurated)
}

// Guessed reports whether some reading of the token is a guess.
func (t *Token) Guessed() bool { return slices.ContainsFunc(t.Readings, isGuessed) }

func isCurated(r *Reading) bool { return !r.Guessed && !r.Fallback }

// Suggest ends a message about an unknown word with the nearest known ones, if any.
func (l *Lexicon) Suggest(word string) string {
	if s, ok := l.suggestions.Load(word); ok {
		return s.(string)
	}
	s := ""
	if near := spell.Nearest(word, l.allSpellings(), 3); near != nil {
		s = "; nearest: " + strings.Join(near, ", ")
	}
	l.suggestions.Store(word, s)
	return s
}
