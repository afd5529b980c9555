// Package check runs suites, and compares the results with their expectations
// and their goldens. Load reads everything and touches nothing; Run parses, and
// writes the goldens if asked to.
package check

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/projectfs"
	"github.com/probegoal/pgtest/internal/spell"
	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/textfile"
	"github.com/probegoal/pgtest/internal/yamlfile"
)

// Options say what to run.
type Options struct {
	// Lexicon and Engine override each suite's own. With another lexicon the
	// goldens are neither read nor written.
	Lexicon, Engine string
	// Select picks the cases to run. If it is nil they all run.
	Select func(*suite.Suite, *suite.Case) bool
	// SelectFlags are the flags that Select stands for, to be repeated in advice.
	SelectFlags []string
	// Shard keeps a part of the selected cases.
	Shard  Shard
	Update bool
	// Progress is called now and then, from one goroutine at a time.
	Progress func(done, total int)
}

// Filter returns an Options.Select for the cases that match pattern and have
// one of tags, as a tag or as their phenomenon. It is nil if both are empty.
func Filter(pattern string, tags []string) (func(*suite.Suite, *suite.Case) bool, error) {
	if pattern == "" && len(tags) == 0 {
		return nil, nil
	}
	re, err := regexp.Compile(textfile.Normalize(pattern))
	if err != nil {
		return nil, fmt.Errorf("%w\n--run takes a regular expression; write \\ before * ? ( [ to match them as they are", err)
	}
	return func(_ *suite.Suite, c *suite.Case) bool {
		tagged := len(tags) == 0 || slices.ContainsFunc(tags, func(tag string) bool {
			return slices.Contains(c.Tags, tag) || namesPhenomenon(tag, c.Phenomenon)
		})
		return tagged && (re.MatchString(c.Name) || re.MatchString(c.Mark+c.Text) || re.MatchString(c.Text) || c.ID != "" && re.MatchString(c.ID))
	}, nil
}

// namesPhenomenon reports whether tag is a phenomenon, or one of a list that was typed as one.
func namesPhenomenon(tag, phenomenon string) bool {
	items := strings.FieldsFunc(phenomenon, func(r rune) bool { return strings.ContainsRune("[,;]", r) })
	return tag == phenomenon || slices.ContainsFunc(items, func(item string) bool { return strings.TrimSpace(item) == tag })
}

// A Plan is a set of suites that is ready to run.
type Plan struct {
	Options Options
	Paths   []string
	Jobs    []*Job
	Orphans []Orphan

	disk    *projectfs.Disk // all that was read
	changed []string        // those of its files that are known to have changed since
}

// Inputs returns every file and folder that the plan depends on, even by its absence.
func (p *Plan) Inputs() []string { return p.disk.Paths() }

// A Job is one suite with its grammar and its golden.
type Job struct {
	Place
	Suite   *suite.Suite
	Grammar *Grammar
	// Own says that the engine is the suite's own.
	Own bool
	// Golden is the golden's path, or "" if the run leaves goldens alone.
	Golden string

	golden *golden
	update bool
	// inherited are the goldens that the suite had before it was renamed.
	inherited []*Orphan
}

// Load reads the suites at paths, their lexicons and their goldens. It reports
// the mistakes in all of them at once.
func Load(paths []string, opts Options) (*Plan, error) {
	return load(new(projectfs.Disk), paths, opts)
}

func load(disk *projectfs.Disk, paths []string, opts Options) (*Plan, error) {
	if opts.Engine != "" {
		if err := knownEngine(opts.Engine); err != nil {
			return nil, err
		}
	}
	f := newFinder(disk)
	if err := f.find(paths); err != nil {
		return nil, err
	}
	plan := &Plan{Options: opts, Paths: paths, disk: disk}
	grammars := Grammars{disk: disk}
	var errs []error
	for _, place := range f.places {
		job, err := f.loadJob(place, opts, &grammars)
		if err == nil {
			plan.Jobs = append(plan.Jobs, job)
		} else if !slices.ContainsFunc(errs, func(e error) bool { return e.Error() == err.Error() }) {
			errs = append(errs, err)
		}
	}
	if len(errs) > 0 {
		return nil, errors.Join(errs...)
	}
	if opts.Lexicon == "" {
		plan.findOrphans(f)
	}
	return plan, nil
}

// notASuite adds to the error from reading file what else the file may be.
func notASuite(file string, err error) error {
	switch {
	case filepath.Ext(file) == ".golden":
		return fmt.Errorf("%s: this is a golden; name its suite, in %s/", file, SuitesDir)
	case !yamlfile.IsYAML(file):
		return fmt.Errorf("%w\nIf this is a dataset, make a suite of it first with: pgtest import FILE", err)
	case filepath.Base(filepath.Dir(file)) == LexiconsDir, kindOf(file) == projectfs.Lexicon:
		return fmt.Errorf("%w\nIf this is a lexicon, name it with --lexicon", err)
	}
	return err
}

func (f *finder) loadJob(place Place, opts Options, grammars *Grammars) (*Job, error) {
	f.disk.Note(place.File)
	s, err := suite.Load(place.File)
	if err != nil {
		return nil, notASuite(place.File, err)
	}
	j := &Job{Place: place, Suite: s, golden: &golden{}}
	if j.Grammar, err = grammars.For(place, s, opts.Lexicon, opts.Engine); err != nil {
		return nil, err
	}
	j.Own = j.Grammar.Engine.Name() == cmp.Or(s.Engine, DefaultEngine)
	if err := j.checkNames(); err != nil || opts.Lexicon != "" {
		return j, err
	}
	if err := f.checkOwnsGoldens(place); err != nil {
		return nil, err
	}
	j.Golden = filepath.Join(place.Project, GoldenDir, j.goldenRel())
	j.update = opts.Update
	f.disk.Note(j.Golden)
	j.golden, err = readGolden(j.Golden)
	return j, err
}

func (j *Job) goldenRel() string { return j.Place.golden(j.otherEngine()) }

// otherEngine names the engine, unless it is the suite's own.
func (j *Job) otherEngine() string {
	if j.Own {
		return ""
	}
	return j.Grammar.Engine.Name()
}

// Expect returns what c asks of the job's engine.
func (j *Job) Expect(c *suite.Case) suite.Expect { return c.For(j.Grammar.Engine.Name(), j.Own) }

// checkNames finds the engines and rules that a suite names but that do not exist.
func (j *Job) checkNames() error {
	var errs []error
	fail := func(line int, err error) {
		err = textfile.Errorf(j.File, line, "%v", err)
		if len(errs) == 0 || len(errs) < 20 && errs[len(errs)-1].Error() != err.Error() {
			errs = append(errs, err)
		}
	}
	for i := range j.Suite.Cases {
		c := &j.Suite.Cases[i]
		if c.Engines != nil {
			for _, name := range slices.Sorted(maps.Keys(c.Engines)) {
				if err := knownEngine(name); err != nil {
					fail(c.Engines[name].Line, err)
				}
			}
		}
		want := j.Expect(c)
		for _, rule := range want.Because {
			if err := KnownRule(j.Grammar.Engine, rule); err != nil {
				fail(want.Line, err)
			}
		}
	}
	return errors.Join(errs...)
}

func knownEngine(name string) error {
	names := EngineNames()
	if slices.Contains(names, name) {
		return nil
	}
	return fmt.Errorf("unknown engine %q%s; the engines are %s", name, spell.Hint(name, names), strings.Join(names, ", "))
}

// KnownRule returns an error unless id is in the engine's catalogue.
func KnownRule(e engine.Engine, id string) error {
	var ids []string
	for _, r := range e.Rules() {
		if r.ID == id {
			return nil
		}
		ids = append(ids, r.ID)
	}
	return fmt.Errorf("the %s engine has no rule %q%s; to list them: pgtest rules", e.Name(), id, spell.Hint(id, ids))
}
