package diff

import (
	"fmt"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/syntax"
)

// maxParses is as far as parses are counted and compared.
const maxParses = 32

// A Kind is a way in which a case can change.
type Kind string

// The kinds. A case has the first that applies to it.
const (
	Broken      Kind = "broken"
	Fixed       Kind = "fixed"
	Verdict     Kind = "verdict_changed" // and the case passes both times, or neither
	MoreParses  Kind = "more_parses"
	FewerParses Kind = "fewer_parses"
	Reason      Kind = "reason_changed"
	Tree        Kind = "tree_changed"
	Features    Kind = "features_changed"
)

// Kinds lists the kinds, the gravest first.
var Kinds = []Kind{Broken, Fixed, Verdict, MoreParses, FewerParses, Reason, Tree, Features}

func (k Kind) String() string { return strings.ReplaceAll(string(k), "_", " ") }

// An Outcome is what one grammar makes of a case.
type Outcome struct {
	engine.Result
	Miss *check.Miss // nil if the case passes

	words int
}

func judge(e engine.Engine, j *check.Job, c *suite.Case, blame bool) (o *Outcome) {
	o = &Outcome{words: len(c.Sentence().Words)}
	defer func() {
		if p := recover(); p != nil {
			o.Verdict, o.Miss = engine.Unknown, &check.Miss{Expected: "a verdict", Got: fmt.Sprint("a panic, which is a bug in pgtest: ", p)}
		}
	}()
	o.Result, o.Miss = check.Judge(e, c, j.Expect(c), engine.Options{Blame: blame, MaxParses: maxParses})
	return o
}

// recurs reports whether e makes of the case what o does, as far as the change goes.
func (c *Change) recurs(e engine.Engine, o *Outcome) bool {
	blame := o.Verdict != engine.Accept && (c.Kind == Reason || c.Kind == Tree) // which is costly
	return slices.Equal(judge(e, c.Job, c.Case, blame).view(c.Kind), o.view(c.Kind))
}

// classify returns the kind of change from old to now, or "" if there is none.
func classify(old, now *Outcome) Kind {
	differ := func(k Kind) bool { return !slices.Equal(old.view(k), now.view(k)) }
	accepted := now.Verdict == engine.Accept
	switch {
	case old.Miss == nil && now.Miss != nil:
		return Broken
	case old.Miss != nil && now.Miss == nil:
		return Fixed
	case accepted != (old.Verdict == engine.Accept):
		return Verdict
	case now.count() > old.count():
		return MoreParses
	case now.count() < old.count():
		return FewerParses
	case !accepted && differ(Reason):
		return Reason
	case differ(Tree):
		return Tree
	case differ(Features):
		return Features
	case differ(Reason): // the same parses, built by other rules
		return Reason
	}
	return ""
}

func (o *Outcome) count() int {
	if o.More {
		return len(o.Parses) + 1
	}
	return len(o.Parses)
}

// view returns the part of o that a kind of change is about, as lines of text.
func (o *Outcome) view(k Kind) []string {
	var lines []string
	switch k {
	case Broken, Fixed:
		return []string{fmt.Sprint(o.Miss == nil), string(o.Verdict)}
	case Verdict:
		return []string{string(o.Verdict)}
	case MoreParses, FewerParses:
		return []string{fmt.Sprint(o.count())}
	case Reason:
		for _, b := range o.Blame {
			lines = append(lines, fmt.Sprint(o.Verdict, b.Rule, b.Word, b.Furthest))
		}
		return append(lines, check.Applied(o.Rules, o.words)...)
	}
	if k == Tree && len(o.Blame) > 0 && o.Blame[0].Tree != nil {
		lines = strings.Split(o.Blame[0].Tree.Indented(""), "\n")
	}
	for i, p := range o.Parses {
		if i > 0 {
			lines = append(lines, fmt.Sprint("parse ", i+1, ":"))
		}
		if k == Tree {
			lines = append(lines, p.Relations...)
		}
		switch {
		case p.Tree == nil:
		case k == Tree:
			lines = append(lines, strings.Split(p.Tree.Indented(""), "\n")...)
		default:
			for _, h := range p.Tree.Valued() {
				lines = append(lines, h.Key+": "+syntax.FormatFeatures(h.Features))
			}
		}
	}
	return lines
}

// Summary gives the verdict and its reason on one line.
func (o *Outcome) Summary() string {
	summary, _, _ := strings.Cut(check.Describe(&o.Result, o.words), "\n")
	switch {
	case o.More:
		return fmt.Sprint(summary, ", with more than ", len(o.Parses), " parses")
	case len(o.Parses) > 1:
		return fmt.Sprint(summary, ", with ", len(o.Parses), " parses")
	}
	return summary
}

// analyses has one line for each parse.
func (o *Outcome) analyses() []string {
	var lines []string
	for _, p := range o.Parses {
		lines = append(lines, strings.TrimSpace(p.Tree.String()+" "+strings.Join(p.Relations, " ")))
	}
	return lines
}

// Detail marks how a case changed.
func (c *Change) Detail() []Line {
	if c.Kind == Tree || c.Kind == Features || c.Kind == Reason && c.New.Verdict == engine.Accept {
		context := 0
		if c.Kind == Tree {
			context = 2
		}
		return Mark(c.Old.view(c.Kind), c.New.view(c.Kind), context)
	}
	lines := []Line{{'-', c.Old.Summary()}, {'+', c.New.Summary()}}
	switch miss := c.New.Miss; {
	case c.Kind == MoreParses || c.Kind == FewerParses:
		for _, l := range Mark(c.Old.analyses(), c.New.analyses(), 0) {
			if l.Sign != ' ' {
				lines = append(lines, l)
			}
		}
	case c.Kind == Fixed && c.Old.Verdict == c.New.Verdict:
		lines = append(lines, Line{' ', "as expected: " + c.Old.Miss.Expected})
	case c.Kind == Broken && c.Old.Verdict == engine.Accept && c.New.Verdict == engine.Accept:
		got, _, _ := strings.Cut(miss.Got, "\n")
		return []Line{{'-', miss.Expected}, {'+', got}}
	case c.Kind == Broken && c.Old.Verdict == c.New.Verdict:
		lines = append(lines, Line{' ', "expected: " + miss.Expected})
	case c.Kind == Broken && c.New.Verdict == engine.Accept && len(c.New.Parses) > 0:
		lines = append(lines, Line{'+', c.New.analyses()[0]})
	}
	return lines
}
