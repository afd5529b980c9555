package score

import (
	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/suite"
)

// Options say what a Report lists beside its figures. Both cost a search for
// blame, which is much slower than a verdict.
type Options struct {
	Misses  bool
	Reasons bool
}

// An Outcome is what an engine made of an Item.
type Outcome struct {
	*Item
	Verdict      engine.Verdict // empty for a marginal sentence
	UnknownWords []string
	Rule         string // blamed first
	Message      string
	Furthest     bool
}

func (o *Outcome) right() bool {
	return o.Judgment == suite.Good && o.Verdict == engine.Accept || o.Judgment == suite.Bad && o.Verdict == engine.Reject
}

// Judge parses one item.
func Judge(e engine.Engine, it *Item, opts Options) Outcome {
	o := Outcome{Item: it}
	if it.Judgment == suite.Marginal {
		return o
	}
	blame := opts.Misses && it.Judgment == suite.Good || opts.Reasons && it.Judgment == suite.Bad
	r := e.Parse(it.Sentence, engine.Options{Blame: blame, NoBlameTrees: true})
	o.Verdict, o.UnknownWords = r.Verdict, r.UnknownWords
	if len(r.Blame) > 0 {
		o.Rule, o.Message, o.Furthest = r.Blame[0].Rule, r.Blame[0].Message, r.Blame[0].Furthest
	}
	return o
}
