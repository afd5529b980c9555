package check

import (
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
)

// A Run is the outcome of a Plan.
type Run struct {
	*Plan
	Suites []*Suite

	elsewhere int // selected cases that are in other shards
}

// A Suite is the outcome of a Job.
type Suite struct {
	*Job
	Cases []Case // those that were selected, in the suite's order
	// Stale blocks are in the golden but have no case.
	Stale []Block
	// Fault is what is wrong with the suite or its golden as a whole.
	Fault string
	// Updated says that the golden now holds every change, and Written that
	// the file had to be written for that.
	Updated, Written bool
}

// Run checks the selected cases, and then updates the goldens if the options
// ask for it. The Run is complete even if a golden could not be written.
func (p *Plan) Run() (*Run, error) {
	run := &Run{Plan: p}
	type task struct {
		job *Job
		out *Case
	}
	var tasks []task
	whole := p.Options.Select == nil && p.Options.Shard.first()
	for _, j := range p.Jobs {
		s := &Suite{Job: j}
		if p.Options.Select == nil {
			s.Cases = make([]Case, 0, len(j.Suite.Cases))
		}
		for i := range j.Suite.Cases {
			if c := &j.Suite.Cases[i]; p.Options.Select == nil || p.Options.Select(j.Suite, c) {
				if p.Options.Shard.has(c) {
					s.Cases = append(s.Cases, Case{Case: c})
				} else {
					run.elsewhere++
				}
			}
		}
		if len(s.Cases) > 0 || whole {
			run.Suites = append(run.Suites, s)
		}
		for i := range s.Cases {
			tasks = append(tasks, task{j, &s.Cases[i]})
		}
	}
	Each(len(tasks), p.Options.Progress, func(i int) {
		*tasks[i].out = tasks[i].job.Check(tasks[i].out.Case)
	})
	for _, s := range run.Suites {
		if err := s.Finish(whole); err != nil {
			return run, err
		}
	}
	if len(tasks)+run.elsewhere == 0 {
		return run, nil
	}
	return run, p.SettleOrphans()
}

// Finish looks at the golden as a whole once s.Cases is filled in, and updates
// it if the options ask for that. Unless whole is set, the blocks of other
// cases are left alone.
func (s *Suite) Finish(whole bool) error {
	if len(s.Suite.Cases) == 0 {
		s.Fault = "the suite has no cases"
		return nil
	}
	if whole {
		s.Stale = s.stale()
	}
	if s.golden.fault != "" {
		s.Fault = s.Golden + " " + s.golden.fault
	}
	complete := whole && len(s.Cases) == len(s.Suite.Cases) // not so in a shard
	if !s.update || s.golden.damaged && !complete {
		return nil
	}
	var err error
	if complete {
		s.Written, err = s.rewrite(s.Cases)
	} else {
		s.Written, err = s.Record(s.Cases, s.Stale)
	}
	if err == nil {
		s.Fault, s.Updated = "", true
	}
	return err
}

func (s *Suite) stale() []Block {
	used := make([]bool, len(s.golden.blocks))
	for i := range s.Suite.Cases {
		if at, ok := s.golden.index[s.Suite.Cases[i].Name]; ok {
			used[at] = true
		}
	}
	var stale []Block
	for i, b := range s.golden.blocks {
		if !used[i] {
			stale = append(stale, b)
		}
	}
	return stale
}

// HadGolden reports whether there was a golden to compare with.
func (j *Job) HadGolden() bool { return len(j.golden.blocks) > 0 }

// Differs reports whether c is at odds with a golden that the run did not update.
func (s *Suite) Differs(c *Case) bool { return c.Change != Same && s.HadGolden() && !s.Updated }

// NewMismatches returns the cases that an update recorded as mismatches, and that
// were not known to be.
func (s *Suite) NewMismatches() []*Case {
	var cases []*Case
	for i := range s.Cases {
		if c := &s.Cases[i]; s.Updated && c.NewlyBroken() {
			cases = append(cases, c)
		}
	}
	return cases
}

// Failed reports whether s fails the run.
func (s *Suite) Failed() bool {
	for i := range s.Cases {
		if c := &s.Cases[i]; c.Status == Fail || s.Differs(c) {
			return true
		}
	}
	return s.Fault != "" || len(s.Stale) > 0 && !s.Updated
}

// Empty reports whether no suite had a case to select. A shard that happens to
// get none of them is not Empty.
func (r *Run) Empty() bool { return len(r.Suites) == 0 && r.elsewhere == 0 }

// Failed reports whether a case failed, a golden differs or nothing ran.
func (r *Run) Failed() bool {
	return r.Empty() || slices.ContainsFunc(r.Suites, (*Suite).Failed) ||
		slices.ContainsFunc(r.Orphans, func(o Orphan) bool { return !o.Removed })
}

// Counts tallies cases by Status and by Change, and stale blocks as Removed.
type Counts struct {
	Cases, Pass, Fail, Todo, Mismatch      int
	Added, Changed, Fixed, Broken, Removed int
}

// Count tallies some suites.
func Count(suites ...*Suite) Counts {
	var n Counts
	byStatus := map[Status]*int{Pass: &n.Pass, Fail: &n.Fail, Todo: &n.Todo, Mismatch: &n.Mismatch}
	byChange := map[Change]*int{Added: &n.Added, Changed: &n.Changed, Fixed: &n.Fixed, Broken: &n.Broken}
	for _, s := range suites {
		n.Cases += len(s.Cases)
		n.Removed += len(s.Stale)
		for i := range s.Cases {
			c := &s.Cases[i]
			*byStatus[c.Status]++
			if c.Change != Same {
				*byChange[c.Change]++
			}
		}
	}
	return n
}

// Each calls do for 0 to n-1 on every core, and progress, unless it is nil,
// from one goroutine at a time.
func Each(n int, progress func(done, total int), do func(i int)) {
	const batch = 16
	var (
		next    atomic.Int64
		workers sync.WaitGroup
		mu      sync.Mutex
		done    int
	)
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			for {
				start := int(next.Add(batch)) - batch
				if start >= n {
					return
				}
				end := min(start+batch, n)
				for i := start; i < end; i++ {
					do(i)
				}
				if progress != nil {
					mu.Lock()
					done += end - start
					progress(done, n)
					mu.Unlock()
				}
			}
		})
	}
	workers.Wait()
}
