package score

import (
	"math"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/suite"
)

// Counts divide sentences by verdict.
type Counts struct {
	Total    int `json:"total"`
	Accepted int `json:"accepted"`
	Rejected int `json:"rejected"`
	Unknown  int `json:"unknown"`
}

func (c *Counts) add(v engine.Verdict) {
	c.Total++
	switch v {
	case engine.Accept:
		c.Accepted++
	case engine.Reject:
		c.Rejected++
	default:
		c.Unknown++
	}
}

// Figures sum up a set of sentences. A share is nil if it would be of nothing.
type Figures struct {
	Sentences      int      `json:"sentences"` // good and bad
	Marginal       int      `json:"marginal"`
	Good           Counts   `json:"good"`
	Bad            Counts   `json:"bad"`
	Accuracy       *float64 `json:"accuracy"`
	Coverage       *float64 `json:"coverage"`
	Overgeneration *float64 `json:"overgeneration"`
	Unknown        *float64 `json:"unknown"`
	MCC            *float64 `json:"mcc"`
	Pairs          int      `json:"pairs"`
	PairsRight     int      `json:"pairs_right"`
	PairAccuracy   *float64 `json:"pair_accuracy"`
	Unjudged       int      `json:"unjudged,omitempty"` // rated, with no threshold to judge them
	*Grades                 // nil unless the score is graded
}

func figuresOf(outcomes []*Outcome, graded bool) Figures {
	var f Figures
	if graded {
		f.Grades = gradesOf(outcomes)
	}
	type pair struct{ good, bad, wrong bool }
	pairs := make(map[string]pair, len(outcomes)/2)
	for _, o := range outcomes {
		p := pairs[o.Pair]
		switch o.Judgment {
		case suite.Good:
			f.Good.add(o.Verdict)
			p.good = true
		case suite.Bad:
			f.Bad.add(o.Verdict)
			p.bad = true
		case suite.Marginal:
			if o.Unjudged {
				f.Unjudged++
			} else {
				f.Marginal++
			}
			continue
		}
		if p.wrong = p.wrong || !o.right(); o.Pair != "" {
			pairs[o.Pair] = p
		}
	}
	for _, p := range pairs {
		if p.good && p.bad {
			f.Pairs++
			if !p.wrong {
				f.PairsRight++
			}
		}
	}
	f.Sentences = f.Good.Total + f.Bad.Total
	f.Accuracy = share(f.Good.Accepted+f.Bad.Rejected, f.Sentences)
	f.Coverage = share(f.Good.Accepted, f.Good.Total)
	f.Overgeneration = share(f.Bad.Accepted, f.Bad.Total)
	f.Unknown = share(f.Good.Unknown+f.Bad.Unknown, f.Sentences)
	f.PairAccuracy = share(f.PairsRight, f.Pairs)
	f.MCC = matthews(f.Good, f.Bad)
	return f
}

func share(part, whole int) *float64 {
	if whole == 0 {
		return nil
	}
	return new(float64(part) / float64(whole))
}

// matthews takes an unknown verdict for the wrong one. By convention it is 0
// when every answer is the same.
func matthews(good, bad Counts) *float64 {
	if good.Total == 0 || bad.Total == 0 {
		return nil
	}
	tp, fn := float64(good.Accepted), float64(good.Total-good.Accepted)
	tn, fp := float64(bad.Rejected), float64(bad.Total-bad.Rejected)
	scale := math.Sqrt((tp + fp) * (tp + fn) * (tn + fp) * (tn + fn))
	if scale == 0 {
		return new(0.0)
	}
	return new((tp*tn - fp*fn) / scale)
}
