package syntax

import "strings"

// A Sentence is the input to an engine, with judgment marks and variants
// already taken out.
type Sentence struct {
	Words []Word
	Gaps  []Gap
	// Brackets are those that bear an index. An inner pair comes first.
	Brackets []Bracket
}

// A Word is a run of text between spaces. It keeps its punctuation and
// clitics, which the lexicon splits off.
type Word struct {
	Text  string
	Index string // the i of a word typed with _i
}

// A Gap is a place where a parse must have a trace.
type Gap struct {
	Before int    // how many words precede it
	Of     string // the name typed in t(...), if any
	Index  string // the i of t_i
}

// A Bracket is a run of words typed as [the man in the room]_i.
type Bracket struct {
	From, To int // it holds Words[From:To]
	Index    string
	Clitic   bool // the last word goes on after it, as in [the man]_i's
}

// MaxIndices is the most indices that a sentence may have.
const MaxIndices = 28

// Bearers counts the words and brackets that have an index, and the gaps that do.
func (s Sentence) Bearers(index string) (spoken, gaps int) {
	for _, w := range s.Words {
		if w.Index == index {
			spoken++
		}
	}
	for _, b := range s.Brackets {
		if b.Index == index {
			spoken++
		}
	}
	for _, g := range s.Gaps {
		if g.Index == index {
			gaps++
		}
	}
	return spoken, gaps
}

// Literal splits text at spaces and reads no notation.
func Literal(text string) Sentence {
	return LiteralIn(make([]Word, 0, strings.Count(text, " ")+1), text)
}

// LiteralIn is like Literal, but writes the words over room if they fit.
func LiteralIn(room []Word, text string) Sentence {
	words := room[:0]
	for f := range strings.FieldsSeq(text) {
		words = append(words, Word{Text: f})
	}
	return Sentence{Words: words}
}

// String gives the words alone.
func (s Sentence) String() string {
	var b strings.Builder
	for i, w := range s.Words {
		if i > 0 {
			b.WriteByte(' ')
		}
		b.WriteString(w.Text)
	}
	return b.String()
}
