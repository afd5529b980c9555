package check

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/spell"
	"github.com/probegoal/pgtest/internal/textfile"
	"github.com/probegoal/pgtest/internal/yamlfile"
)

// The folders of a project.
const (
	SuitesDir   = "suites"
	GoldenDir   = "golden"
	LexiconsDir = "lexicons"
)

const goldenExt = ".golden"

// Project returns the nearest folder at or above the working one that has
// suites/ or lexicons/, as a relative path. It is "." if there is none.
func Project() string {
	dir, err := os.Getwd()
	for rel := "."; err == nil; rel = filepath.Join(rel, "..") {
		if isDir(filepath.Join(dir, SuitesDir)) || isDir(filepath.Join(dir, LexiconsDir)) {
			return rel
		}
		_, err := os.Stat(filepath.Join(dir, ".git"))
		if err == nil || dir == filepath.Dir(dir) {
			break
		}
		dir = filepath.Dir(dir)
	}
	return "."
}

func isDir(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// A Place says where a suite's file is, and so where its goldens are.
type Place struct {
	File    string
	Project string // the folder that holds golden/
	Rel     string // the path below suites/, without the extension
}

// golden returns a golden's path below golden/. engine is "" for the suite's own.
func (p Place) golden(engine string) string {
	if engine != "" {
		return p.Rel + "." + engine + goldenExt
	}
	return p.Rel + goldenExt
}

// within returns the project whose suites/ holds path, and the path below that.
func within(path string) (project, rel string, ok bool) {
	abs, err := filepath.Abs(path)
	if err != nil {
		return "", "", false
	}
	project = Project()
	if suites, err := filepath.Abs(filepath.Join(project, SuitesDir)); err == nil {
		if rel, err := filepath.Rel(suites, abs); err == nil && filepath.IsLocal(rel) {
			return project, rel, true
		}
	}
	for project, rel = path, "."; abs != filepath.Dir(abs); abs = filepath.Dir(abs) {
		project = filepath.Join(project, "..")
		if filepath.Base(abs) == SuitesDir {
			return project, rel, true
		}
		rel = filepath.Join(filepath.Base(abs), rel)
	}
	return "", "", false
}

// Find lists the suites at paths, which are files or folders, and the goldens
// there whose suite is gone. No paths means the project's suites/.
func Find(paths []string) (places []Place, orphans []Orphan, err error) {
	if len(paths) == 0 {
		paths = []string{filepath.Join(Project(), SuitesDir)}
		if !isDir(paths[0]) {
			return nil, nil, errors.New("there is no suites/ folder here\nName a suite, or start a project: pgtest init")
		}
	}
	f := finder{owners: map[string]string{}}
	for _, path := range paths {
		if err := f.add(filepath.Clean(path)); err != nil {
			return nil, nil, err
		}
	}
	return f.places, f.orphans, nil
}

type finder struct {
	places  []Place
	orphans []Orphan
	owners  map[string]string // the suite of each golden, by absolute path
}

func (f *finder) add(path string) error {
	project, rel, inProject := within(path)
	if sub := filepath.Join(path, SuitesDir); isDir(sub) && (!inProject || project != Project()) {
		path = sub // path is a project
		project, rel, inProject = within(path)
	}
	files, err := YAMLFiles(path, !inProject)
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("%w%s", err, suiteHint(path))
	} else if err != nil {
		return err
	}
	for _, file := range files {
		// A suite outside any suites/ has a golden/ beside it.
		p := Place{File: file, Project: filepath.Dir(file), Rel: filepath.Base(file)}
		if inProject {
			below, err := filepath.Rel(path, file)
			if err != nil {
				return err
			}
			p.Project, p.Rel = project, filepath.Join(rel, below)
		}
		p.Rel = strings.TrimSuffix(p.Rel, filepath.Ext(p.Rel))
		if err := f.claim(p); err != nil {
			return err
		}
	}
	if inProject && isDir(path) {
		f.findOrphans(project, rel)
	}
	return nil
}

// suiteHint offers the project's suite whose name is nearest to that of path.
func suiteHint(path string) string {
	stem := func(file string) string { return strings.TrimSuffix(filepath.Base(file), filepath.Ext(file)) }
	files, _ := YAMLFiles(filepath.Join(Project(), SuitesDir), false) // a hint may be left out
	stems := make([]string, len(files))
	for i, file := range files {
		stems[i] = stem(file)
	}
	if near := spell.Nearest(stem(path), stems, 1); near != nil {
		return " (did you mean " + files[slices.Index(stems, near[0])] + "?)"
	}
	return ""
}

// claim adds p, unless it is there already or would share a golden.
func (f *finder) claim(p Place) error {
	golden, err := filepath.Abs(filepath.Join(p.Project, GoldenDir, p.golden("")))
	if err != nil {
		return err
	}
	if owner, ok := f.owners[golden]; ok && filepath.Base(owner) == filepath.Base(p.File) {
		return nil
	} else if ok {
		return textfile.Errorf(p.File, 0, "this suite would share its golden with %s; rename one of them", owner)
	}
	stem := strings.TrimSuffix(p.File, filepath.Ext(p.File))
	if base, ok := cutEngine(stem); ok && hasSuite(base) {
		return textfile.Errorf(p.File, 0, "this suite would share its golden with %s under that engine; rename it", base)
	}
	f.owners[golden] = p.File
	f.places = append(f.places, p)
	return nil
}

// cutEngine takes ".ENGINE" off the end of a path.
func cutEngine(path string) (string, bool) {
	ext := filepath.Ext(path)
	return strings.TrimSuffix(path, ext), ext != "" && slices.Contains(EngineNames(), ext[1:])
}

func hasSuite(stem string) bool {
	for _, ext := range []string{".yaml", ".yml", ".YAML", ".YML", ".Yaml", ".Yml"} {
		if _, err := os.Lstat(stem + ext); err == nil {
			return true
		}
	}
	return false
}

// An Orphan is a golden whose suite is gone.
type Orphan struct {
	File    string
	Removed bool

	project, rel string
}

func (f *finder) findOrphans(project, below string) {
	root := filepath.Join(project, GoldenDir)
	// A folder that cannot be read fails later, as the golden of each suite in it.
	_ = fs.WalkDir(os.DirFS(root), filepath.ToSlash(below), func(name string, d fs.DirEntry, err error) error {
		if err != nil || d.IsDir() || filepath.Ext(name) != goldenExt || strings.HasPrefix(d.Name(), ".") {
			return nil
		}
		stem := filepath.Join(project, SuitesDir, strings.TrimSuffix(name, goldenExt))
		base, other := cutEngine(stem)
		orphan := Orphan{File: filepath.Join(root, name), project: project, rel: filepath.FromSlash(name)}
		if !hasSuite(stem) && (!other || !hasSuite(base)) && !slices.Contains(f.orphans, orphan) {
			f.orphans = append(f.orphans, orphan)
		}
		return nil
	})
}

// YAMLFiles returns path if it is a file, and otherwise the YAML files below it
// that are not hidden. If loose is set it leaves out lexicons/ and golden/.
func YAMLFiles(path string, loose bool) ([]string, error) {
	return yamlFiles(path, loose, nil)
}

func yamlFiles(path string, loose bool, above []fs.FileInfo) ([]string, error) {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return nil, fmt.Errorf("%s: %w", path, cause(err))
	case !info.IsDir():
		return []string{path}, nil
	case slices.ContainsFunc(above, func(a fs.FileInfo) bool { return os.SameFile(a, info) }):
		return nil, nil // a link back to a folder above
	}
	entries, err := os.ReadDir(path)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, cause(err))
	}
	var files []string
	for _, e := range entries {
		name := filepath.Join(path, e.Name())
		if strings.HasPrefix(e.Name(), ".") || loose && (e.Name() == LexiconsDir || e.Name() == GoldenDir) || !yamlfile.IsYAML(name) && !isDir(name) {
			continue
		}
		more, err := yamlFiles(name, loose, append(above, info))
		if err != nil {
			return nil, err
		}
		files = append(files, more...)
	}
	return files, nil
}

// cause strips the operation and the path from an error of package os.
func cause(err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return cause(e.Err)
	}
	if e, ok := errors.AsType[*os.LinkError](err); ok {
		return cause(e.Err)
	}
	return err
}
