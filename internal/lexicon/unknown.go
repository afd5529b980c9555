package lexicon

import (
	"fmt"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/spell"
	"github.com/probegoal/pgtest/internal/syntax"
)

// Prepare is the first step of every engine. It returns the sentence's tokens,
// and a Result that lists the words which are unknown, or known only by a guess
// or from the fallback table. If the Result has a Verdict there is nothing to
// parse.
func (l *Lexicon) Prepare(s syntax.Sentence, o engine.Options) ([]Token, engine.Result) {
	return l.PrepareIn(nil, s, o)
}

// PrepareIn is like Prepare, but writes the tokens over room if they fit.
func (l *Lexicon) PrepareIn(room []Token, s syntax.Sentence, o engine.Options) ([]Token, engine.Result) {
	var r engine.Result
	if len(s.Words) > engine.MaxWords {
		r.Verdict, r.Blame = engine.Unknown, []engine.Blame{{
			Rule: engine.LimitWords, Word: engine.MaxWords + 1,
			Message: fmt.Sprintf("the sentence has %d words, and the limit is %d", len(s.Words), engine.MaxWords),
		}}
		return nil, r
	}
	tokens := l.tokensIn(room, s)
	for i := range tokens {
		switch t := &tokens[i]; {
		case t.Unknown:
			r.Verdict, r.UnknownWords = engine.Unknown, append(r.UnknownWords, t.Text)
			if r.Blame == nil {
				r.Blame = []engine.Blame{{Rule: engine.UnknownWord, Word: t.Word, At: t.Text}}
				if o.Blame {
					r.Blame[0].Message = fmt.Sprintf("%q is not in the lexicon%s", t.Text, l.suggest(t.Text))
				}
			}
		case t.curated || len(t.Readings) == 0 || slices.ContainsFunc(t.Readings, isCurated):
		case slices.ContainsFunc(t.Readings, isGuessed):
			r.Guessed = append(r.Guessed, t.Text)
		default:
			r.Fallback = append(r.Fallback, t.Text)
		}
	}
	return tokens, r
}

func isCurated(r *Reading) bool { return !r.Guessed && !r.Fallback }

func (l *Lexicon) suggest(word string) string {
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
