package check

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/projectfs"
	"github.com/probegoal/pgtest/internal/spell"
	"github.com/probegoal/pgtest/internal/textfile"
	"github.com/probegoal/pgtest/internal/yamlfile"
)

// Find lists the suites at paths, which are files or folders. No paths means the
// project's suites/.
func Find(paths []string) ([]Place, error) {
	f := newFinder(nil)
	if err := f.find(paths); err != nil {
		return nil, err
	}
	return f.places, nil
}

// A finder gathers suites.
type finder struct {
	disk   *projectfs.Disk
	places []Place
	// folders are those of a suites/ that were searched whole.
	folders []Place
	owners  map[string]string // the suite of each golden, by absolute path
	lists   map[string]list   // by folder
}

// A list has the names of a folder's files, by their stems.
type list struct {
	names map[string][]string
	err   error
}

func newFinder(disk *projectfs.Disk) *finder {
	return &finder{disk: disk, owners: map[string]string{}, lists: map[string]list{}}
}

// find reports every mistake at once, and keeps the suites that it did find.
func (f *finder) find(paths []string) error {
	if len(paths) == 0 {
		project := Project()
		paths = []string{filepath.Join(project, SuitesDir)}
		if f.disk.Note(paths[0]); !hasFolder(project, SuitesDir) {
			return cmp.Or(f.checkCapitals(project), errors.New("there is no suites/ folder here\nName a suite, or start a project: pgtest init"))
		}
	}
	var errs []error
	for _, path := range paths {
		errs = append(errs, f.add(filepath.Clean(path)))
	}
	return errors.Join(errs...)
}

func (f *finder) add(path string) error {
	project, rel, inProject := within(path)
	if hasFolder(path, SuitesDir) && (!inProject || project != Project()) {
		path = filepath.Join(path, SuitesDir) // path was a project
		project, rel, inProject = within(path)
	}
	if _, err := f.disk.Stat(path); projectfs.Absent(err) {
		return fmt.Errorf("%w%s", projectfs.Mistake(path, err), suiteHint(path))
	}
	files, err := suiteFiles(f.disk, path, !inProject)
	errs := []error{err}
	if inProject && rel == "." {
		errs = append(errs, f.checkCapitals(project))
	}
	for _, file := range files {
		p := Place{File: file, Project: filepath.Dir(file), Rel: filepath.Base(file), loose: !inProject}
		if inProject {
			below, err := filepath.Rel(path, file)
			if err != nil {
				return err
			}
			p.Project = project
			p.Rel = filepath.Join(rel, below)
		}
		p.Rel = trimExt(p.Rel)
		errs = append(errs, f.claim(p))
	}
	if inProject && isDir(path) {
		f.folders = append(f.folders, Place{File: path, Project: project, Rel: rel})
	}
	return errors.Join(errs...)
}

// checkCapitals refuses suites that lie in a folder such as Suites/.
func (f *finder) checkCapitals(project string) error {
	dir := projectfs.Miscased(f.disk, project, SuitesDir)
	if dir == "" {
		return nil
	}
	files, _ := suiteFiles(f.disk, dir, true) // the folder may be for something else
	if slices.ContainsFunc(files, func(file string) bool { return kindOf(file) == projectfs.Suite }) {
		return projectfs.Unread(dir, SuitesDir)
	}
	return nil
}

// YAMLFiles returns path if it is a file, and otherwise the YAML files below it
// that are not hidden. If loose is set it leaves out lexicons/ and golden/.
func YAMLFiles(path string, loose bool) ([]string, error) { return suiteFiles(nil, path, loose) }

func suiteFiles(disk *projectfs.Disk, path string, loose bool) ([]string, error) {
	kind := projectfs.Suite
	if loose {
		kind = projectfs.Other
	}
	files, err := projectfs.YAMLFiles(disk, path, kind)
	for i, file := range files {
		files[i] = filepath.FromSlash(file)
	}
	return files, err
}

func kindOf(file string) projectfs.Kind { return projectfs.KindOf((*projectfs.Disk)(nil), file) }

func trimExt(path string) string { return strings.TrimSuffix(path, filepath.Ext(path)) }

// suiteHint offers the project's suite whose name is nearest to that of path.
func suiteHint(path string) string {
	files, _ := YAMLFiles(filepath.Join(Project(), SuitesDir), false) // a hint may be left out
	stems := make([]string, len(files))
	for i, file := range files {
		stems[i] = projectfs.Stem(file)
	}
	if near := spell.Nearest(projectfs.Stem(path), stems, 1); near != nil {
		return " (did you mean " + files[slices.Index(stems, near[0])] + "?)"
	}
	return ""
}

// claim adds p, unless it is there already or would share a golden with one that is.
func (f *finder) claim(p Place) error {
	golden, err := filepath.Abs(filepath.Join(p.Project, GoldenDir, p.golden("")))
	if err != nil {
		return err
	}
	owner, taken := f.owners[golden]
	switch {
	case !taken:
		f.owners[golden] = p.File
		f.places = append(f.places, p)
	case filepath.Base(owner) != filepath.Base(p.File) || !sameFile(owner, p.File):
		return sharesGolden(p.File, owner, "")
	}
	return nil
}

func sharesGolden(file, other, when string) error {
	return textfile.Errorf(file, 0, "this suite would share its golden with %s%s; rename one of them", other, when)
}

// checkOwnsGoldens returns an error if a golden of p could be that of another
// suite too, whether or not that one is being run.
func (f *finder) checkOwnsGoldens(p Place) error {
	stems := []string{trimExt(p.File)}
	if p.loose { // the golden/ beside it may be a project's
		stems = append(stems, filepath.Join(p.Project, SuitesDir, p.Rel))
	}
	for _, stem := range stems {
		rivals := [][2]string{{stem, ""}}
		if base, engine := cutEngine(stem); engine != "" {
			rivals = append(rivals, [2]string{base, " under that engine"})
		}
		for _, engine := range EngineNames() {
			rivals = append(rivals, [2]string{stem + "." + engine, " under that engine"})
		}
		for _, rival := range rivals {
			for _, other := range f.namesakes(rival[0]) {
				if other != p.File && yamlfile.IsYAML(other) && kindOf(other) != projectfs.Lexicon {
					return sharesGolden(p.File, other, rival[1])
				}
			}
		}
	}
	return nil
}

// cutEngine takes ".ENGINE" off the end of a path, if it is there.
func cutEngine(path string) (base, engine string) {
	if ext := filepath.Ext(path); ext != "" && slices.Contains(EngineNames(), ext[1:]) {
		return trimExt(path), ext[1:]
	}
	return path, ""
}

// namesakes returns the files whose path is stem and any ending.
func (f *finder) namesakes(stem string) []string {
	dir, name := filepath.Split(stem)
	var files []string
	for _, other := range f.list(filepath.Clean(dir)).names[stemKey(name)] {
		// Only some file systems tell capitals and accents apart.
		if projectfs.Stem(other) == name || sameFile(dir+other, stem+filepath.Ext(other)) {
			files = append(files, dir+other)
		}
	}
	return files
}

func stemKey(stem string) string { return strings.ToLower(textfile.Normalize(stem)) }

func (f *finder) list(dir string) list {
	l, ok := f.lists[dir]
	if ok {
		return l
	}
	var entries []fs.DirEntry
	entries, l.err = f.disk.ReadDir(dir)
	l.names = map[string][]string{}
	for _, e := range entries {
		if key := stemKey(projectfs.Stem(e.Name())); !e.IsDir() {
			l.names[key] = append(l.names[key], e.Name())
		}
	}
	f.lists[dir] = l
	return l
}
