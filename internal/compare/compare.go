// Package compare runs the same cases under several engines, and sets their
// verdicts, accuracy and work side by side.
package compare

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/spell"
	"github.com/probegoal/pgtest/internal/suite"
)

// A Standing says how the engines' verdicts on a case stand to each other.
type Standing string

// The standings.
const (
	Disagree Standing = "disagree"
	AllWrong Standing = "all_wrong" // one verdict, which is not the case's judgment
	Agree    Standing = "agree"
)

// standings is the order in which cases are listed.
var standings = []Standing{Disagree, AllWrong, Agree}

// A Report is a comparison.
type Report struct {
	Totals   []Total // one for each engine
	Lexicons []string
	Cases    []Case // by standing, and then as in the suites
	// Panics says where an engine panicked. Its verdict there is unknown.
	Panics []string
}

// A Case is one sentence with what each engine made of it.
type Case struct {
	*suite.Case
	File     string
	Standing Standing
	Outcomes []Outcome // in the order of Report.Totals
}

// An Outcome is what one engine made of a case.
type Outcome struct {
	Grammar  *check.Grammar
	Verdict  engine.Verdict
	Rule     string // blamed first
	Furthest bool   // Rule is only the furthest failure
	Wrong    bool   // the case has a judgment, and this is not it
	Todo     string // the suite's excuse, if the verdict is wrong
	Work

	panicked string
}

// Work is what an engine did to reach its verdict, and not to explain it.
type Work struct {
	Structures int `json:"structures_built"`
	Movements  int `json:"movements"`
}

// A Total sums up one engine. Only good and bad cases count for its accuracy.
type Total struct {
	Engine       string `json:"engine"`
	Good         int    `json:"good"`
	GoodAccepted int    `json:"good_accepted"`
	Bad          int    `json:"bad"`
	BadRejected  int    `json:"bad_rejected"`
	Unknown      int    `json:"unknown"`
	Work
}

// Accuracy is the share of judgments that the engine got right, if there are any.
func (t *Total) Accuracy() (share float64, ok bool) {
	if t.Good+t.Bad == 0 {
		return 0, false
	}
	return float64(t.GoodAccepted+t.BadRejected) / float64(t.Good+t.Bad), true
}

// Run compares the named engines, or all of them, on the suites at paths. It
// reads no golden. Of opts it uses Lexicon, Select and Progress.
func Run(paths, engines []string, opts check.Options) (*Report, error) {
	if len(engines) == 0 {
		engines = check.EngineNames()
	}
	r := &Report{}
	for _, name := range engines {
		if known := check.EngineNames(); !slices.Contains(known, name) {
			return nil, fmt.Errorf("unknown engine %q%s; the engines are %s", name, spell.Hint(name, known), strings.Join(known, ", "))
		}
		if !slices.ContainsFunc(r.Totals, func(t Total) bool { return t.Engine == name }) {
			r.Totals = append(r.Totals, Total{Engine: name})
		}
	}
	if err := r.load(paths, opts); err != nil {
		return nil, err
	}
	check.Each(len(r.Cases), opts.Progress, func(i int) { r.Cases[i].judge() })
	r.sum()
	return r, nil
}

// load reads the cases, and reports the mistakes in all the suites at once.
func (r *Report) load(paths []string, opts check.Options) error {
	places, err := check.Find(paths)
	if err != nil {
		return err
	}
	var grammars check.Grammars
	var errs []error
	for _, place := range places {
		err := r.loadSuite(place, opts, &grammars)
		if err != nil && !slices.ContainsFunc(errs, func(e error) bool { return e.Error() == err.Error() }) {
			errs = append(errs, err)
		}
	}
	return errors.Join(errs...)
}

func (r *Report) loadSuite(place check.Place, opts check.Options, grammars *check.Grammars) error {
	s, err := suite.Load(place.File)
	if err != nil {
		return err
	}
	blank := make([]Outcome, len(r.Totals))
	for i, t := range r.Totals {
		if blank[i].Grammar, err = grammars.For(place, s, opts.Lexicon, t.Engine); err != nil {
			return err
		}
	}
	for i := range s.Cases {
		c := Case{Case: &s.Cases[i], File: place.File, Outcomes: slices.Clone(blank)}
		if opts.Select != nil && !opts.Select(s, c.Case) {
			continue
		}
		for j, t := range r.Totals {
			own := t.Engine == s.Engine || s.Engine == "" && t.Engine == check.DefaultEngine
			c.Outcomes[j].Todo = c.For(t.Engine, own).Todo
		}
		r.Cases = append(r.Cases, c)
		if origin := blank[0].Grammar.Origin; !slices.Contains(r.Lexicons, origin) {
			r.Lexicons = append(r.Lexicons, origin)
		}
	}
	return nil
}

func (c *Case) judge() {
	for i := range c.Outcomes {
		c.Outcomes[i].judge(c.Case)
	}
	first := c.Outcomes[0]
	switch {
	case slices.ContainsFunc(c.Outcomes, func(o Outcome) bool { return o.Verdict != first.Verdict }):
		c.Standing = Disagree
	case first.Wrong:
		c.Standing = AllWrong
	default:
		c.Standing = Agree
	}
}

// judge asks for blame in a second parse, so that the search for it is not
// counted as work.
func (o *Outcome) judge(c *suite.Case) {
	defer func() {
		if p := recover(); p != nil {
			o.Verdict, o.Wrong, o.panicked = engine.Unknown, c.Judgment != suite.Marginal, fmt.Sprint(p)
		}
	}()
	r, miss := check.Judge(o.Grammar.Engine, c, suite.Expect{}, engine.Options{Stats: true})
	o.Work = workOf(r.Stats)
	if r.Verdict == engine.Reject {
		r, _ = check.Judge(o.Grammar.Engine, c, suite.Expect{}, engine.Options{Blame: true})
	}
	o.Verdict, o.Rule, o.Wrong = r.Verdict, check.RuleOf(&r), miss != nil
	o.Furthest = len(r.Blame) > 0 && r.Blame[0].Furthest
	if !o.Wrong {
		o.Todo = ""
	}
}

// workOf reads an engine's counts. The second name of each is that of Fong 2005.
func workOf(stats []engine.Stat) Work {
	tried := func(names ...string) int {
		for _, name := range names {
			if i := slices.IndexFunc(stats, func(s engine.Stat) bool { return s.Name == name }); i >= 0 {
				return stats[i].Tried
			}
		}
		return 0
	}
	return Work{tried("structures built", "elementary trees"), tried("movements", "Move")}
}

func (r *Report) sum() {
	for _, c := range r.Cases {
		for i, o := range c.Outcomes {
			r.Totals[i].add(c.Judgment, &o)
			if o.panicked != "" {
				r.Panics = append(r.Panics, fmt.Sprintf("%s:%d: %s panicked, which is a bug in pgtest: %s", c.File, c.Line, r.Totals[i].Engine, o.panicked))
			}
		}
	}
	slices.SortStableFunc(r.Cases, func(a, b Case) int {
		return slices.Index(standings, a.Standing) - slices.Index(standings, b.Standing)
	})
}

func (t *Total) add(j suite.Judgment, o *Outcome) {
	right := 1
	if o.Wrong {
		right = 0
	}
	switch j {
	case suite.Good:
		t.Good, t.GoodAccepted = t.Good+1, t.GoodAccepted+right
	case suite.Bad:
		t.Bad, t.BadRejected = t.Bad+1, t.BadRejected+right
	}
	if o.Verdict == engine.Unknown {
		t.Unknown++
	}
	t.Structures += o.Structures
	t.Movements += o.Movements
}

// with returns the cases of one standing.
func (r *Report) with(s Standing) []Case {
	return slices.DeleteFunc(slices.Clone(r.Cases), func(c Case) bool { return c.Standing != s })
}
