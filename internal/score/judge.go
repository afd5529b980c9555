package score

import (
	"sync"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/syntax"
)

// Options say what a Report lists beside its figures. Misses and Reasons cost
// a search for blame, which is much slower than a verdict.
type Options struct {
	Misses  bool
	Reasons bool
	Graded  bool // ratings imply it
}

// An Outcome is what an engine made of an Item.
type Outcome struct {
	*Item
	Verdict      engine.Verdict // empty for a marginal sentence with no rating
	Penalty      float64
	UnknownWords []string
	Rule         string // blamed first
	Message      string
	Furthest     bool
}

func (o *Outcome) right() bool {
	return o.Judgment == suite.Good && o.Verdict == engine.Accept || o.Judgment == suite.Bad && o.Verdict == engine.Reject
}

var sentences = sync.Pool{New: func() any { return new(syntax.Sentence) }}

// Judge parses one item.
func Judge(e engine.Engine, it *Item, opts Options) Outcome {
	o := Outcome{Item: it}
	if it.Judgment == suite.Marginal && it.Rating == nil {
		return o
	}
	blame := opts.Misses && it.Judgment == suite.Good || opts.Reasons && it.Judgment == suite.Bad
	s, _ := sentences.Get().(*syntax.Sentence)
	if it.Case != nil {
		*s = it.Case.Sentence()
	} else {
		*s = syntax.LiteralIn(s.Words, it.Text)
	}
	r := e.Parse(*s, engine.Options{Blame: blame, NoBlameTrees: true})
	sentences.Put(s)
	o.Verdict, o.UnknownWords = r.Verdict, r.UnknownWords
	o.Penalty = penalty(&r)
	if len(r.Blame) > 0 {
		o.Rule, o.Message, o.Furthest = r.Blame[0].Rule, r.Blame[0].Message, r.Blame[0].Furthest
	}
	return o
}
