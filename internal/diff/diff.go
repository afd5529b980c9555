// Package diff runs the same cases under two versions of a grammar, and finds
// the edit behind each case that changes. It writes no file.
package diff

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/edit"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/suite"
)

// A Report is what a change of grammar did.
type Report struct {
	Old, New string // the two sides, as they were named
	Cases    int    // how many were compared
	Pairs    []*Pair
	Groups   []*Group // the gravest first, and then the largest
	Notes    []string // about suites that were left out
}

// A Pair is two versions of one grammar, with the suites that use it.
type Pair struct {
	Old, New *check.Grammar
	Jobs     []*check.Job
	Edits    int // how many definitions differ
}

// A Change is a case that the two grammars treat differently.
type Change struct {
	*suite.Case
	Job      *check.Job
	Pair     *Pair
	Kind     Kind
	Old, New *Outcome

	causes []Cause
}

// A Cause is a set of edits that brings a change about, and of which none can be
// left out.
type Cause []*edit.Edit

// A Group is the changes that have the same causes. Each cause is enough alone,
// and there is seldom more than one.
type Group struct {
	Causes  []Cause
	Changes []*Change // the gravest first
}

// Compare runs the suites at paths under two grammars. Each is named by a git
// revision or a lexicon, and newName is "" for the files on disk.
func Compare(oldName, newName string, paths []string, opts check.Options) (*Report, error) {
	project := check.Project()
	if places, err := check.Find(paths); err != nil {
		return nil, err
	} else if len(places) > 0 {
		project = places[0].LexiconProject()
	}
	old, err := openSide(oldName, project)
	if err != nil {
		return nil, err
	}
	defer old.close()
	now := &side{name: onDisk}
	if newName != "" {
		if now, err = openSide(newName, project); err != nil {
			return nil, err
		}
		defer now.close()
	}
	if old.lexicon != nil && now.lexicon != nil { // the suites' own play no part
		opts.Lexicon = now.lexicon.Origin
		if now.lexicon.Origin == "embedded "+newName {
			opts.Lexicon = newName
		}
	}
	plan, err := check.Load(paths, opts)
	if err != nil {
		return nil, err
	}
	r := &Report{Old: old.name, New: now.name}
	if err := r.pair(plan.Jobs, old, now); err != nil {
		return nil, err
	}
	if (old.lexicon == nil) != (now.lexicon == nil) {
		r.keepNearest()
	}
	var changes []*Change
	for _, p := range r.Pairs {
		changes = append(changes, r.run(p, opts)...)
	}
	r.group(changes)
	return r, nil
}

// pair finds both versions of each grammar that the jobs use. It leaves out only
// a suite whose lexicon is newer than the old side.
func (r *Report) pair(jobs []*check.Job, old, now *side) error {
	pairs := map[[2]*check.Grammar]*Pair{}
	var absent error
	for _, j := range jobs {
		before, err := old.grammar(j)
		if lexicon.NotFound(err) {
			absent = err
			if note := fmt.Sprintf("The suites that use %s are left out: %v", j.Grammar.Origin, err); !slices.Contains(r.Notes, note) {
				r.Notes = append(r.Notes, note)
			}
			continue
		} else if err != nil {
			return err
		}
		after, err := now.grammar(j)
		if err != nil {
			return fmt.Errorf("%w\n%s needs it; to compare other suites, name them with --suites", err, j.File)
		}
		key := [2]*check.Grammar{before, after}
		p := pairs[key]
		if p == nil {
			p = &Pair{Old: before, New: after, Edits: edit.Between(before.Lexicon.Source, after.Lexicon.Source).Definitions()}
			pairs[key] = p
			r.Pairs = append(r.Pairs, p)
		}
		p.Jobs = append(p.Jobs, j)
	}
	if len(r.Pairs) == 0 {
		return absent
	}
	return nil
}

// keepNearest takes a lone lexicon for a version of the one that it is most
// like, when the suites use several.
func (r *Report) keepNearest() {
	if len(r.Pairs) == 0 {
		return
	}
	fewest := slices.MinFunc(r.Pairs, func(a, b *Pair) int { return a.Edits - b.Edits }).Edits
	r.Pairs = slices.DeleteFunc(r.Pairs, func(p *Pair) bool {
		note := fmt.Sprintf("The suites that use %s are left out, since another lexicon is nearer; --suites picks suites", p.Jobs[0].Grammar.Origin)
		if p.Edits > fewest && !slices.Contains(r.Notes, note) {
			r.Notes = append(r.Notes, note)
		}
		return p.Edits > fewest
	})
}

// run returns the changes among a pair's cases, with their causes.
func (r *Report) run(p *Pair, opts check.Options) []*Change {
	var changes []*Change
	for _, j := range p.Jobs {
		for i := range j.Suite.Cases {
			if c := &j.Suite.Cases[i]; opts.Select == nil || opts.Select(j.Suite, c) {
				changes = append(changes, &Change{Case: c, Job: j, Pair: p})
			}
		}
	}
	r.Cases += len(changes)
	check.Each(len(changes), opts.Progress, func(i int) {
		c := changes[i]
		c.Old, c.New = judge(p.Old.Engine, c.Job, c.Case, true), judge(p.New.Engine, c.Job, c.Case, true)
		if c.Kind = classify(c.Old, c.New); c.Kind == "" {
			changes[i] = nil
		}
	})
	changes = slices.DeleteFunc(changes, func(c *Change) bool { return c == nil })
	attribute(p, changes, opts.Progress)
	return changes
}

// group gathers changes by cause. An edit to a file is one cause, however many
// grammars extend that file.
func (r *Report) group(changes []*Change) {
	groups := map[string]*Group{}
	slices.SortStableFunc(changes, func(a, b *Change) int { return gravity(a) - gravity(b) })
	for _, c := range changes {
		key := ""
		for _, cause := range c.causes {
			for _, e := range cause {
				key += r.Where(e) + e.String() + "\x00"
			}
			key += "\x00"
		}
		if groups[key] == nil {
			groups[key] = &Group{Causes: c.causes}
			r.Groups = append(r.Groups, groups[key])
		}
		groups[key].Changes = append(groups[key].Changes, c)
	}
	slices.SortStableFunc(r.Groups, func(a, b *Group) int {
		return cmp.Or(gravity(a.Changes[0])-gravity(b.Changes[0]), len(b.Changes)-len(a.Changes))
	})
}

func gravity(c *Change) int { return slices.Index(Kinds, c.Kind) }

// Where returns an edit's file and line, or "" if it has none.
func (r *Report) Where(e *edit.Edit) string {
	switch file, line, old := e.Place(); {
	case file == "":
		return ""
	case old && file != r.Old:
		return fmt.Sprintf("%s:%d (in %s)", file, line, r.Old)
	default:
		return fmt.Sprintf("%s:%d", file, line)
	}
}

// Count tallies the changes in some groups.
func Count(groups ...*Group) map[Kind]int {
	n := map[Kind]int{}
	for _, g := range groups {
		for _, c := range g.Changes {
			n[c.Kind]++
		}
	}
	return n
}

// Failed reports whether a case broke, or there was none to compare.
func (r *Report) Failed() bool { return r.Cases == 0 || Count(r.Groups...)[Broken] > 0 }
