package check

import (
	"cmp"
	"path/filepath"
	"slices"

	"github.com/probegoal/pgtest/internal/suite"
)

// A family is the goldens that one lost suite had, one for each engine.
type family struct {
	rel     string // of that suite
	goldens []*Orphan
	cases   map[string]bool // by name
}

// A match is a suite that a family may be the goldens of.
type match struct {
	family *family
	heir   Place
	// likeness is the share of cases that the two have in common, and 1 more if
	// only the folder has changed.
	likeness float64
}

// followRenames sets To in the orphans whose cases are now in another of the
// project's suites. jobs saves reading a suite twice.
func followRenames(orphans []Orphan, suites []Place, jobs []*Job) {
	families := familiesOf(orphans)
	var matches []match
	for _, heir := range suites {
		var s *suite.Suite
		for _, f := range families {
			if slices.ContainsFunc(f.goldens, func(o *Orphan) bool { return exists(o.placeUnder(heir)) }) {
				continue
			}
			if s == nil {
				s = suiteAt(heir, jobs)
			}
			if s == nil {
				f.doubt(heir.File + " cannot be read, and may be its suite")
			} else if likeness := f.likeness(heir, s); likeness > 0 {
				matches = append(matches, match{f, heir, likeness})
			}
		}
	}
	slices.SortStableFunc(matches, func(a, b match) int { return cmp.Compare(b.likeness, a.likeness) })
	for len(matches) > 0 {
		best := matches[0]
		clashes := func(m match) bool { return m.family == best.family || m.heir == best.heir }
		tied := slices.DeleteFunc(slices.Clone(matches), func(m match) bool { return m.likeness < best.likeness || !clashes(m) })
		for _, m := range tied {
			m.family.follow(m.heir, len(tied) == 1)
			matches = slices.DeleteFunc(matches, func(other match) bool {
				return other.family == m.family || len(tied) == 1 && other.heir == m.heir
			})
		}
	}
}

func familiesOf(orphans []Orphan) []*family {
	var families []*family
	byRel := map[string]*family{}
	for i := range orphans {
		o := &orphans[i]
		if o.Doubt != "" {
			continue
		}
		rel, _ := o.suite()
		if byRel[rel] == nil {
			byRel[rel] = &family{rel: rel, cases: map[string]bool{}}
			families = append(families, byRel[rel])
		}
		byRel[rel].goldens = append(byRel[rel].goldens, o)
		for _, b := range salvageFile(o.File) {
			byRel[rel].cases[b.Name()] = true
		}
	}
	return families
}

// suiteAt returns nil for a suite that cannot be read.
func suiteAt(p Place, jobs []*Job) *suite.Suite {
	if i := slices.IndexFunc(jobs, p.isSuiteOf); i >= 0 {
		return jobs[i].Suite
	}
	if s, err := suite.Load(p.File); err == nil {
		return s
	}
	return nil
}

func (p Place) isSuiteOf(j *Job) bool { return j.Rel == p.Rel && !j.loose && j.in(p.Project) }

// likeness is 0 unless half the cases of the smaller are in the larger. A suite
// that has a golden already is less likely to be new, and must share half of the larger.
func (f *family) likeness(heir Place, s *suite.Suite) float64 {
	shared := 0
	for i := range s.Cases {
		if f.cases[s.Cases[i].Name] {
			shared++
		}
	}
	size := min(len(f.cases), len(s.Cases))
	if exists(filepath.Join(heir.Project, GoldenDir, heir.golden(""))) {
		size = max(len(f.cases), len(s.Cases))
	}
	if shared == 0 || 2*shared < size {
		return 0
	}
	likeness := float64(shared) / float64(len(f.cases)+len(s.Cases)-shared)
	if filepath.Base(f.rel) == filepath.Base(heir.Rel) {
		likeness++
	}
	return likeness
}

// follow gives the family to heir if that is sure. If not, it keeps the goldens of
// other engines, which an update of heir would not write again.
func (f *family) follow(heir Place, sure bool) {
	for _, o := range f.goldens {
		if _, engine := o.suite(); sure {
			o.Doubt = ""
			o.heir = heir
			o.To = o.placeUnder(heir)
		} else if engine != "" {
			o.Doubt = "several suites or goldens have these cases, and " + heir.File + " may be its suite"
		}
	}
}

func (f *family) doubt(why string) {
	for _, o := range f.goldens {
		o.Doubt = why
	}
}

// placeUnder returns the path that o would have as a golden of heir.
func (o *Orphan) placeUnder(heir Place) string {
	_, engine := o.suite()
	return filepath.Join(heir.Project, GoldenDir, heir.golden(engine))
}

func (o *Orphan) passesTo(j *Job) bool { return o.To != "" && o.heir.isSuiteOf(j) }

// inherit makes o move before the job writes. If o is the golden of the job's
// engine, the cases are compared with it.
func (j *Job) inherit(o *Orphan) {
	j.inherited = append(j.inherited, o)
	if _, engine := o.suite(); engine != j.otherEngine() {
		return
	}
	if g, err := readGolden(o.File); err == nil {
		g.fault = j.golden.fault
		j.golden = g
	}
}
