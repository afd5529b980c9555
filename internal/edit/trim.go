package edit

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lazy"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// Vocabulary returns the sorted keys of the definitions behind every reading of
// every word of a sentence.
func Vocabulary(lex *lexicon.Lexicon, s syntax.Sentence) []string {
	var keys []string
	for _, t := range lex.Tokens(s) {
		for _, r := range t.Readings {
			keys = append(keys, r.Definitions...)
			for _, h := range r.Stems { // a word of the fallback table has no entry
				keys = append(keys, h.Definitions...)
			}
		}
	}
	slices.Sort(keys)
	return slices.Compact(keys)
}

// laterEntry ends the key of a word's entry that is not its first.
var laterEntry = lazy.MustCompile(`#\d+$`)

// Trim returns src with only the words that have an entry among keys, so that it
// compiles quickly. A word can have a remote effect, as on the order of parses,
// so the caller should check that its sentences fare the same.
func Trim(src *lexicon.Source, keys map[string]bool) *lexicon.Source {
	wanted := map[string]bool{}
	for key := range keys {
		wanted[laterEntry.ReplaceAllString(key, "")] = true
	}
	trimmed := *src
	trimmed.Definitions = slices.DeleteFunc(slices.Clone(src.Definitions), func(d lexicon.Definition) bool {
		return d.Section == "words" && !wanted[laterEntry.ReplaceAllString(d.Key(), "")]
	})
	return &trimmed
}
