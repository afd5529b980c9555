package engine

import (
	"fmt"

	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// Prepare is the first step of every engine. It returns the sentence's tokens,
// and a Result that lists the words which are unknown, or known only by a guess
// or from the fallback table. If the Result has a Verdict there is nothing to
// parse.
func Prepare(lex *lexicon.Lexicon, s syntax.Sentence, o Options) ([]lexicon.Token, Result) {
	return PrepareIn(nil, lex, s, o)
}

// PrepareIn is like Prepare, but writes the tokens over room if they fit.
func PrepareIn(room []lexicon.Token, lex *lexicon.Lexicon, s syntax.Sentence, o Options) ([]lexicon.Token, Result) {
	var r Result
	if len(s.Words) > MaxWords {
		r.Verdict = Unknown
		r.Blame = []Blame{{
			Rule: LimitWords, Word: MaxWords + 1,
			Message: fmt.Sprintf("the sentence has %d words, and the limit is %d", len(s.Words), MaxWords),
		}}
		return nil, r
	}
	tokens := lex.TokensIn(room, s)
	for i := range tokens {
		switch t := &tokens[i]; {
		case t.Unknown:
			r.Verdict = Unknown
			r.UnknownWords = append(r.UnknownWords, t.Text)
			if r.Blame == nil {
				r.Blame = []Blame{{Rule: UnknownWord, Word: t.Word, At: t.Text}}
				if o.Blame {
					r.Blame[0].Message = fmt.Sprintf("%q is not in the lexicon%s", t.Text, lex.Suggest(t.Text))
				}
			}
		case t.Curated():
		case t.Guessed():
			r.Guessed = append(r.Guessed, t.Text)
		default:
			r.Fallback = append(r.Fallback, t.Text)
		}
	}
	return tokens, r
}

// RefuseWide is for an engine that keeps each feature as lexicon.Values. It fails if
// the lexicon is too wide for that.
func RefuseWide(engine string, lex *lexicon.Lexicon) error {
	if !lex.Wide {
		return nil
	}
	return fmt.Errorf("the lexicon %s has too many feature values for the %s engine, which takes 32 combinations of φ-features, "+
		"32 values of any other feature, and about 220 values in all; use the probe-goal engine", lex.Name, engine)
}
