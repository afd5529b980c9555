package check

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/probegoal/pgtest/internal/gitfs"
	"github.com/probegoal/pgtest/internal/projectfs"
	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/yamlfile"
)

// An Orphan is a golden whose suite is not where it should be.
type Orphan struct {
	File string
	// To is where the golden belongs now, if its suite was renamed.
	To string
	// Doubt says why the suite may not be gone. Such a golden is left alone.
	Doubt string
	// Removed says that File is no more: it was moved to To, or else deleted.
	Removed bool

	project string
	rel     string // of File, below golden/
	heir    Place  // the renamed suite
}

// Fault says what is wrong, and what to do about it.
func (o *Orphan) Fault() string {
	switch {
	case o.Doubt != "":
		return "this golden has no suite to run, and is kept because " + o.Doubt + "; put the suite in its place, or delete the golden yourself"
	case o.To != "":
		return "this golden's suite is gone, and seems to be " + o.heir.File + " now; move the golden to " + o.To + " with: pgtest run --update"
	}
	return "this golden's suite is gone; restore the suite, or remove the golden with: pgtest run --update"
}

// suite returns the Place.Rel of the suite that is gone, and the engine if it was
// not that suite's own.
func (o *Orphan) suite() (rel, engine string) { return cutEngine(trimExt(o.rel)) }

// findOrphans fills in p.Orphans, and tells each job what it can of a golden that
// it lacks.
func (p *Plan) findOrphans(f *finder) {
	var projects []string
	for _, place := range slices.Concat(f.folders, f.places) {
		if !place.loose && !slices.ContainsFunc(projects, place.in) {
			projects = append(projects, place.Project)
		}
	}
	var all []Orphan
	for _, project := range projects {
		all = append(all, p.orphansIn(f, project)...)
	}
	for _, o := range all {
		if p.covers(f, &o) || slices.ContainsFunc(p.Jobs, func(j *Job) bool { return o.passesTo(j) && p.selects(j) }) {
			p.Orphans = append(p.Orphans, o)
		}
	}
	for _, j := range p.Jobs {
		for i := range p.Orphans {
			if o := &p.Orphans[i]; o.passesTo(j) {
				j.inherit(o)
			}
		}
		if j.update && j.Suite.Baseline && len(j.golden.blocks) == 0 {
			j.recall(all)
		}
	}
}

func (p Place) in(project string) bool { return p.Project == project || sameFile(p.Project, project) }

// covers reports whether the plan has every case of the folder that o's suite was in.
func (p *Plan) covers(f *finder, o *Orphan) bool {
	return p.Options.Select == nil && p.Options.Shard.first() && slices.ContainsFunc(f.folders, func(folder Place) bool {
		rel, err := filepath.Rel(folder.Rel, o.rel)
		return err == nil && filepath.IsLocal(rel) && folder.in(o.project)
	})
}

func (p *Plan) selects(j *Job) bool {
	return p.Options.Select == nil || slices.ContainsFunc(j.Suite.Cases, func(c suite.Case) bool { return p.Options.Select(j.Suite, &c) })
}

// orphansIn returns all the orphans of a project, or none if the plan has no use for them.
func (p *Plan) orphansIn(f *finder, project string) []Orphan {
	lacking := slices.ContainsFunc(p.Jobs, func(j *Job) bool { return j.golden.fault != "" })
	if !lacking && len(f.folders) == 0 {
		return nil
	}
	var orphans []Orphan
	root := projectfs.Join(project, GoldenDir)
	// No link is followed, so nothing is ever removed through one. A folder that
	// cannot be read fails later, as the golden of each suite in it.
	_ = fs.WalkDir(f.disk, root, func(name string, d fs.DirEntry, err error) error {
		if err != nil || d.IsDir() || filepath.Ext(name) != goldenExt || projectfs.Hidden(d.Name()) {
			return nil
		}
		o := Orphan{File: filepath.FromSlash(name), project: project, rel: filepath.FromSlash(name[len(root)+1:])}
		if f.lacksSuite(&o) {
			f.disk.Note(o.File)
			orphans = append(orphans, o)
		}
		return nil
	})
	if !lacking && !slices.ContainsFunc(orphans, func(o Orphan) bool { return p.covers(f, &o) }) || len(orphans) == 0 {
		return nil
	}
	suites := f.suitesOf(project)
	orphans = slices.DeleteFunc(orphans, func(o Orphan) bool { // a link may make it another suite's
		return slices.ContainsFunc(suites, o.belongsTo)
	})
	doubtSparse(project, orphans)
	followRenames(orphans, suites, p.Jobs)
	return orphans
}

// suitesOf returns all the suites of a project that can be found.
func (f *finder) suitesOf(project string) []Place {
	dir := filepath.Join(project, SuitesDir)
	files, _ := suiteFiles(f.disk, dir, false) // a run of them reports the mistakes
	var places []Place
	for _, file := range files {
		if rel, err := filepath.Rel(dir, file); err == nil {
			places = append(places, Place{File: file, Project: project, Rel: trimExt(rel)})
		}
	}
	return places
}

func (o *Orphan) belongsTo(p Place) bool {
	_, engine := o.suite()
	golden := filepath.Join(p.Project, GoldenDir, p.golden(engine))
	info, err := os.Lstat(o.File)
	return err == nil && info.Mode().IsRegular() && sameFile(o.File, golden)
}

// lacksSuite reports whether o is an orphan, and notes any doubt that its suite is gone.
func (f *finder) lacksSuite(o *Orphan) bool {
	base, _ := o.suite()
	stems := slices.Compact([]string{trimExt(o.rel), base})
	var others []string
	for _, stem := range stems {
		others = append(others, f.namesakes(filepath.Join(o.project, SuitesDir, stem))...)
	}
	if slices.ContainsFunc(others, yamlfile.IsYAML) {
		return false
	}
	if filepath.Dir(base) == "." { // a suite in the project's own folder uses golden/ too
		for _, stem := range stems {
			others = append(others, f.namesakes(filepath.Join(o.project, stem))...)
		}
	}
	for at := base; at != "."; at = filepath.Dir(at) { // it or its folder may have been hidden
		hidden := filepath.Join(filepath.Dir(at), "."+filepath.Base(at)) + base[len(at):]
		others = append(others, f.namesakes(filepath.Join(o.project, SuitesDir, hidden))...)
	}
	for _, other := range others {
		if kindOf(other) == projectfs.Suite {
			o.Doubt = other + " may be its suite"
		}
	}
	for rel := filepath.Dir(filepath.Join(SuitesDir, base)); rel != "."; rel = filepath.Dir(rel) {
		dir := filepath.Join(o.project, rel)
		if err := f.list(dir).err; err != nil && (!projectfs.Absent(err) || exists(dir)) {
			o.Doubt = fmt.Sprintf("%s cannot be read as a folder (%v)", dir, projectfs.Cause(err))
		}
	}
	return true
}

// doubtSparse marks the orphans whose suites git has, but was told not to check out.
func doubtSparse(project string, orphans []Orphan) {
	leftOut := map[string]string{}
	for _, file := range gitfs.NotCheckedOut(project) {
		if yamlfile.IsYAML(file) {
			leftOut[trimExt(filepath.FromSlash(file))] = file
		}
	}
	for i := range orphans {
		o := &orphans[i]
		base, _ := o.suite()
		if file := cmp.Or(leftOut[filepath.Join(SuitesDir, base)], leftOut[filepath.Join(SuitesDir, trimExt(o.rel))]); file != "" {
			o.Doubt = "this sparse checkout leaves out " + file
		}
	}
}

// SettleOrphans settles each orphan, if the options ask for an update.
func (p *Plan) SettleOrphans() error {
	for i := 0; p.Options.Update && i < len(p.Orphans); i++ {
		if err := p.Orphans[i].Settle(); err != nil {
			return err
		}
	}
	return nil
}

// Settle moves the golden of a renamed suite, and removes that of a suite that is
// surely gone. It leaves any other with a Doubt.
func (o *Orphan) Settle() error {
	if o.Removed || o.Doubt != "" {
		return nil
	}
	err := inGoldenDir(o.project, func(root *os.Root) error {
		switch {
		case !newFinder(nil).lacksSuite(o):
			o.Doubt = "its suite came back during the run"
		case o.Doubt != "":
		case !exists(o.File): // another update was first
		case o.To != "":
			return o.move(root)
		default:
			return o.remove(root)
		}
		return nil
	})
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		verb := "remove"
		if o.To != "" {
			verb = "move"
		}
		return fmt.Errorf("cannot %s %s: %w", verb, o.File, projectfs.Cause(err))
	}
	o.Removed = o.Doubt == ""
	return nil
}

func (o *Orphan) move(root *os.Root) error {
	if exists(o.To) {
		o.Doubt = o.To + " appeared during the run"
		return nil
	}
	_, engine := o.suite()
	to := o.heir.golden(engine)
	if err := root.MkdirAll(filepath.Dir(to), 0o777); err != nil {
		return err
	}
	return patiently(func() error { return root.Rename(o.rel, to) })
}

func (o *Orphan) remove(root *os.Root) error {
	if g, err := readGolden(o.File); err != nil || g.damaged {
		o.Doubt = "it is damaged, or another program or a newer pgtest wrote it"
		return nil
	}
	return root.Remove(o.rel)
}
