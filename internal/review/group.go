// Package review lets a person accept or reject golden changes, a group or a
// case at a time.
package review

import (
	"fmt"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/diff"
	"github.com/probegoal/pgtest/internal/report"
	"github.com/probegoal/pgtest/internal/suite"
)

// An item is one change to decide on: a case whose block is new or differs, a
// block whose case is gone, or a golden whose suite is.
type item struct {
	suite  *check.Suite
	c      *check.Case
	stale  check.Block
	orphan *check.Orphan
}

// bad reports whether the item's case goes against its suite.
func (it item) bad() bool {
	return it.c != nil && (it.c.Status == check.Fail || it.c.NewlyBroken())
}

// A group is the items that have one title.
type group struct {
	title string
	items []item
}

type caseKey struct{ file, name string }

// Causes describes, for some cases, the edit that changed their blocks.
type Causes map[caseKey]string

// FindCauses compares the grammar with that of a revision. It speaks only for
// the cases whose block in the golden is what that revision gives.
func FindCauses(run *check.Run, revision string, style report.Options) (Causes, error) {
	changed := map[caseKey]bool{}
	for _, it := range items(run) {
		if it.c != nil && it.c.Change != check.Added {
			changed[caseKey{it.suite.File, it.c.Name}] = true
		}
	}
	if len(changed) == 0 {
		return nil, nil
	}
	opts := run.Options
	opts.Select = func(s *suite.Suite, c *suite.Case) bool { return changed[caseKey{s.File, c.Name}] }
	r, err := diff.Compare(revision, "", run.Paths, opts)
	if err != nil {
		return nil, err
	}
	causes := Causes{}
	for _, g := range r.Groups {
		heading := r.Heading(g.Causes, style)
		for _, c := range g.Changes {
			then := *c.Job
			if then.Grammar = c.Pair.Old; then.Check(c.Case).Change == check.Same {
				causes[caseKey{c.Job.File, c.Name}] = heading + c.Kind.String()
			}
		}
	}
	return causes, nil
}

func items(run *check.Run) []item {
	var all []item
	for _, s := range run.Suites {
		if s.GoldenDamaged() {
			continue
		}
		for i := range s.Cases {
			if c := &s.Cases[i]; c.Change != check.Same {
				all = append(all, item{suite: s, c: c})
			}
		}
		for _, b := range s.Stale {
			all = append(all, item{suite: s, stale: b})
		}
	}
	for i := range run.Orphans {
		if o := &run.Orphans[i]; o.Doubt == "" {
			all = append(all, item{orphan: o})
		}
	}
	return all
}

// groups puts the goldens of renamed suites first, since the other changes are to
// those. The bad items come next, and never in a group with others.
func groups(run *check.Run, causes Causes) []*group {
	var moves, bad, others []*group
	byTitle := map[string]*group{}
	for _, it := range items(run) {
		title, list := it.title(causes), &others
		if it.bad() {
			title, list = title+", against the suite's expectation", &bad
		} else if it.orphan != nil && it.orphan.To != "" {
			list = &moves
		}
		if byTitle[title] == nil {
			byTitle[title] = &group{title: title}
			*list = append(*list, byTitle[title])
		}
		byTitle[title].items = append(byTitle[title].items, it)
	}
	return slices.Concat(moves, bad, others)
}

// title gives the item's cause if that is known, and otherwise its symptom.
func (it item) title(causes Causes) string {
	switch {
	case it.orphan != nil && it.orphan.To != "":
		return "golden whose suite was renamed"
	case it.orphan != nil:
		return "golden whose suite is gone"
	case it.c == nil:
		return "no longer in " + suite.Printable(it.suite.File)
	case it.c.Change == check.Added:
		return "new in " + suite.Printable(it.suite.File)
	}
	if cause, ok := causes[caseKey{it.suite.File, it.c.Name}]; ok {
		return cause
	}
	if old, now := it.c.Old.Outcome(), it.c.New.Outcome(); old != now {
		return suite.Printable(fmt.Sprintf("was %s, is %s", old, now))
	}
	old, now := parts(it.c.Old), parts(it.c.New)
	var names []string
	for _, both := range []map[string]string{old, now} {
		for name := range both {
			if old[name] != now[name] {
				names = append(names, name)
			}
		}
	}
	slices.Sort(names)
	return suite.Printable(strings.Join(slices.Compact(names), ", ") + " changed")
}

// parts splits a block into its heading and its named parts, such as the tree.
func parts(b check.Block) map[string]string {
	all, name := map[string]string{}, "status"
	for line := range strings.Lines(string(b) + "\n") {
		if strings.HasPrefix(line, "  ") && !strings.HasPrefix(line, "   ") {
			name, _, _ = strings.Cut(strings.TrimSpace(line), ":")
		}
		all[name] += line
	}
	return all
}
