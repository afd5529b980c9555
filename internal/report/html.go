package report

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/page"
	"github.com/probegoal/pgtest/internal/syntax"
)

var runStatuses = []page.Status{
	{Name: string(check.Fail), Tone: page.Bad},
	{Name: string(check.Broken), Tone: page.Bad},
	{Name: string(check.Changed), Tone: page.Warning},
	{Name: string(check.Fixed), Tone: page.Warning},
	{Name: string(check.Added), Tone: page.Warning},
	{Name: string(check.Pass), Tone: page.Good},
	{Name: string(check.Todo), Tone: page.Neutral},
	{Name: string(check.Mismatch), Tone: page.Neutral},
}

// RunPage returns the page that pgtest run --html writes.
func RunPage(run *check.Run) *page.Page {
	p := &page.Page{
		Title: runTitle(run), Summary: summaryLines(run), Statuses: runStatuses,
		Groupings: []string{"Suite", "Phenomenon"}, OldAndNew: true,
	}
	for _, o := range run.Orphans {
		if !o.Removed {
			p.Problems = append(p.Problems, OrphanFault(o))
		}
	}
	seen := map[string]bool{}
	for _, s := range run.Suites {
		p.Problems = append(p.Problems, Faults(s)...)
		if e := s.Grammar.Engine; !seen[e.Name()] {
			seen[e.Name()], p.Rules = true, append(p.Rules, e.Rules()...)
		}
		for i := range s.Cases {
			p.Cases = append(p.Cases, runPageCase(s, &s.Cases[i]))
		}
	}
	return p
}

func runPageCase(s *check.Suite, c *check.Case) page.Case {
	file := filepath.ToSlash(s.File)
	out := page.NewCase(file, c.Case)
	// A suite whose cases name no phenomenon is taken to be about one.
	out.Status, out.Groups = standing(s, c), []string{file, cmp.Or(c.Phenomenon, s.Suite.Name)}
	field := func(name, value string) { out.Fields = append(out.Fields, page.Field{Name: name, Value: value}) }
	field("todo", s.Expect(c.Case).Todo)
	if c.Miss != nil {
		field("expected", c.Miss.Expected)
		field("got", c.Miss.Got)
	}
	now := page.View{Verdict: c.Verdict, Rule: c.Rule, Result: page.Derive(s.Grammar.Engine, c.Case)}
	if c.Change != check.Same && c.Old != "" {
		verdict, rule, _ := strings.Cut(c.Old.Outcome(), " ")
		now.Name = "now"
		out.Views = append(out.Views, page.View{Name: "golden", Verdict: engine.Verdict(verdict), Rule: rule, Result: func() engine.Result {
			return recordedResult(c.Old, now.Result())
		}})
		if c.Old.Outcome() == c.New.Outcome() {
			field("change", Diff(c.Old, c.New, Options{}))
		}
	}
	if fails(s, c) {
		field("next", NextCommand(s.Job, c))
	}
	out.Views = append(out.Views, now)
	return out
}

// recordedResult reads back as much of a result as a golden's block keeps.
// Brackets do not say which heads are silent, so it takes that from now.
func recordedResult(b check.Block, now engine.Result) engine.Result {
	silent := map[string]bool{}
	note := func(t *syntax.Tree) {
		if t != nil {
			t.Walk(func(n *syntax.Tree) { silent[n.Text] = silent[n.Text] || n.Kind == syntax.Silent })
		}
	}
	for _, p := range now.Parses {
		note(p.Tree)
	}
	for _, blame := range now.Blame {
		note(blame.Tree)
	}
	tree := func(section string) *syntax.Tree {
		t, err := syntax.Read(strings.Join(blockSection(b, section), " "))
		if err != nil {
			return nil // a golden need not record a tree
		}
		t.Walk(func(n *syntax.Tree) {
			if n.Kind == syntax.Spoken && silent[n.Text] {
				n.Kind, n.Label = syntax.Silent, cmp.Or(n.Label, n.Text)
			}
		})
		return t
	}
	if _, rule, blamed := strings.Cut(b.Outcome(), " "); blamed {
		furthest := blockSection(b, "furthest failure") != nil
		return engine.Result{Blame: []engine.Blame{{Rule: rule, Tree: tree("would have been"), Furthest: furthest}}}
	}
	parse := engine.Parse{Tree: tree("tree"), Relations: blockSection(b, "relations")}
	for _, line := range blockSection(b, "features") {
		key, list, _ := strings.Cut(strings.TrimSuffix(line, "}"), ": {")
		if head := findRecorded(parse.Tree, key, now); head != nil {
			for feature := range strings.SplitSeq(list, ", ") {
				name, value, _ := strings.Cut(feature, ": ")
				head.Features = append(head.Features, syntax.Feature{Name: name, Value: value})
			}
		}
	}
	return engine.Result{Parses: []engine.Parse{parse}}
}

// findRecorded finds a head in a golden's tree. Brackets leave out word forms
// and some categories, which keys rest on, so it goes by now's tree if it can.
func findRecorded(t *syntax.Tree, key string, now engine.Result) *syntax.Tree {
	if t == nil || len(now.Parses) == 0 {
		return t.Find(key)
	}
	if head := now.Parses[0].Tree.Find(key); head != nil {
		alike := func(root *syntax.Tree) (heads []*syntax.Tree) {
			root.Walk(func(n *syntax.Tree) {
				if n.Kind == head.Kind && n.Text == head.Text {
					heads = append(heads, n)
				}
			})
			return heads
		}
		if recorded, current := alike(t), alike(now.Parses[0].Tree); len(recorded) == len(current) {
			return recorded[slices.Index(current, head)]
		}
	}
	return t.Find(key)
}

// blockSection returns the lines of b that are indented under "name:".
func blockSection(b check.Block, name string) []string {
	_, rest, _ := strings.Cut(string(b), "\n  "+name+":\n")
	var lines []string
	for line := range strings.Lines(rest) {
		if !strings.HasPrefix(line, "    ") {
			break
		}
		lines = append(lines, strings.TrimSpace(line))
	}
	return lines
}
