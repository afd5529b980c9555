package report

import (
	"io"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/check"
)

// Since writes, as text, only what is different in run from the run before.
func Since(w io.Writer, before, run *check.Run, opts Options) error {
	type key struct{ file, name string }
	type state struct {
		status check.Status
		block  check.Block
		miss   check.Miss
		amiss  bool
	}
	stateOf := func(s *check.Suite, c *check.Case) state {
		st := state{status: c.Status, block: c.New, amiss: c.Status == check.Fail || s.Differs(c)}
		if c.Status == check.Fail {
			st.miss = *c.Miss
		}
		return st
	}
	was, faults := map[key]state{}, map[string]bool{}
	for _, s := range before.Suites {
		for i := range s.Cases {
			was[key{s.File, s.Cases[i].Name}] = stateOf(s, &s.Cases[i])
		}
		for _, fault := range Faults(s) {
			faults[fault] = true
		}
	}
	news := listing{opts: opts}
	for _, s := range run.Suites {
		for _, fault := range Faults(s) {
			if !faults[fault] {
				news.add(func() string { return fault + "\n" })
			}
		}
		for i := range s.Cases {
			c := &s.Cases[i]
			switch now := stateOf(s, c); {
			case now == was[key{s.File, c.Name}]:
			case now.amiss:
				news.add(func() string { return Failure(s.Job, c, opts) })
			default:
				news.add(func() string { return Heading(s.Job, c, opts.paint(green, "now "+string(c.Status)+":")) })
			}
		}
	}
	for _, o := range run.Orphans {
		if !slices.ContainsFunc(before.Orphans, func(was check.Orphan) bool { return was.File == o.File }) {
			news.add(func() string { return OrphanFault(o) + "\n" })
		}
	}
	var b strings.Builder
	if news.write(&b, "change"); len(news.items) == 0 {
		b.WriteString("No result changed.\n")
	}
	summary(&b, run, opts)
	_, err := io.WriteString(w, Inert(b.String()))
	return err
}
