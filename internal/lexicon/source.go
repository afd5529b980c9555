package lexicon

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"

	"gopkg.in/yaml.v3"

	"github.com/probegoal/pgtest/internal/spell"
	"github.com/probegoal/pgtest/internal/textfile"
	"github.com/probegoal/pgtest/internal/yamlfile"
	"github.com/probegoal/pgtest/lexicons"
)

// Version is the newest lexicon format that this release reads.
const Version = 1

// A Source is a lexicon as written, with the lexicons that it extends.
type Source struct {
	Name, Origin string
	Definitions  []Definition

	fallback func() (string, error)
	table    tableOrigin
}

// A Definition is one named thing in a lexicon's files.
type Definition struct {
	Section, Name, File string
	Line                int
	yamlfile.Value
	// Layer is 0 in the lexicon that extends no other, and one more in each
	// extension.
	Layer int

	nth int // among the entries of one word
}

// Key identifies the definition in its Source, whatever line it is on.
func (d Definition) Key() string {
	if d.nth > 0 {
		return d.Section + "/" + d.Name + "#" + strconv.Itoa(d.nth+1)
	}
	return d.Section + "/" + d.Name
}

// A setting is a top-level key with one value. Its Section is "settings".
var (
	settings = []string{"start", "phi", "associate", "binding", "letters", "clitics", "joins"}
	sections = []string{
		"categories", "features", "positions", "heads", "adjuncts", "classes",
		"inflections", "endings", "scopes", "patterns", "rules", "words",
	}
)

// A place is a lexicon's file or folder.
type place struct {
	fsys     fs.FS
	path     string
	shown    string // how messages spell path
	embedded bool
}

// A reader gathers a Source.
type reader struct {
	project   fs.FS
	shownRoot string
	onDisk    bool // paths are the operating system's
	reading   []string
	src       *Source
	layer     int
}

// Read reads the lexicon with the given name or path. A name is looked up in
// project's lexicons folder, and then among the embedded lexicons.
func Read(ref, project string) (*Source, error) {
	if project == "" {
		project = "."
	}
	return (&reader{project: os.DirFS(project), shownRoot: project, onDisk: true}).source(ref)
}

// ReadFS is like Read for a project held in any file system.
func ReadFS(ref string, project fs.FS) (*Source, error) {
	return (&reader{project: project}).source(ref)
}

func (r *reader) source(ref string) (*Source, error) {
	at, err := r.find(ref, nil)
	if err != nil {
		return nil, err
	}
	name := path.Base(at.path)
	r.src = &Source{Name: strings.TrimSuffix(name, path.Ext(name)), Origin: at.shown}
	if at.embedded {
		r.src.Origin = "embedded " + r.src.Name
	}
	if err := r.read(at); err != nil {
		return nil, err
	}
	return r.src, nil
}

// find resolves ref, which the lexicon at from extends if from is not nil.
func (r *reader) find(ref string, from *place) (place, error) {
	if yamlfile.IsYAML(ref) || strings.ContainsAny(ref, `/\`) {
		return r.findPath(ref, from)
	}
	var known []string
	roots := []place{
		{fsys: r.project, path: "lexicons", shown: filepath.Join(r.shownRoot, "lexicons")},
		{fsys: lexicons.FS, path: ".", shown: "embedded:lexicons", embedded: true},
	}
	if from != nil && from.embedded {
		// A project's copy of a parent still wins, so that an edit to it counts.
		from = nil
	}
	if from != nil { // a lexicon given by path may extend its neighbour
		roots = slices.Insert(roots, 0, place{fsys: from.fsys, path: path.Dir(from.path), shown: filepath.Dir(from.shown)})
	}
	for _, root := range roots {
		entries, _ := fs.ReadDir(root.fsys, root.path) // a project need not have the folder
		for _, e := range entries {
			name, ok := nameOf(e)
			if !ok {
				continue
			}
			known = append(known, name)
			at := place{root.fsys, path.Join(root.path, e.Name()), filepath.ToSlash(filepath.Join(root.shown, e.Name())), root.embedded}
			// A project's core.yaml may extend the embedded core.
			if name == ref && (from == nil || at.shown != from.shown) {
				return at, nil
			}
		}
	}
	if slices.Contains(known, ref) {
		return place{}, fmt.Errorf("the lexicon %s extends itself; name another, such as core", ref)
	}
	slices.Sort(known)
	return place{}, fmt.Errorf("no lexicon is named %q%s; there are: %s", ref, spell.Hint(ref, known), strings.Join(slices.Compact(known), ", "))
}

// nameOf returns the name of the lexicon that e is, if it can be one.
func nameOf(e fs.DirEntry) (name string, ok bool) {
	if yamlfile.IsYAML(e.Name()) {
		return strings.TrimSuffix(e.Name(), path.Ext(e.Name())), true
	}
	return e.Name(), e.IsDir() || e.Type()&fs.ModeSymlink != 0
}

// Names lists the lexicons of a project, and the embedded ones.
func Names(project string) []string {
	own, _ := os.ReadDir(filepath.Join(project, "lexicons")) // a project need not have the folder
	embedded, _ := fs.ReadDir(lexicons.FS, ".")
	var names []string
	for _, e := range append(own, embedded...) {
		if name, ok := nameOf(e); ok && !strings.HasPrefix(e.Name(), ".") {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func (r *reader) findPath(ref string, from *place) (place, error) {
	if from != nil && !filepath.IsAbs(ref) {
		ref = filepath.Join(filepath.Dir(from.shown), ref)
	}
	at := place{fsys: r.project, path: path.Clean(filepath.ToSlash(ref))}
	at.shown = at.path
	if r.onDisk {
		if _, err := os.Stat(ref); err != nil && from == nil && !filepath.IsAbs(ref) {
			ref = filepath.Join(r.shownRoot, ref)
		}
		abs, err := filepath.Abs(ref)
		if err != nil {
			return at, err
		}
		at = place{fsys: os.DirFS(filepath.Dir(abs)), path: filepath.Base(abs), shown: filepath.ToSlash(filepath.Clean(ref))}
	}
	if _, err := fs.Stat(at.fsys, at.path); err != nil {
		name := strings.TrimSuffix(filepath.Base(ref), filepath.Ext(ref))
		if _, err := fs.Stat(r.project, path.Join("lexicons", filepath.Base(ref))); err == nil && from == nil {
			return at, fmt.Errorf("there is no lexicon at %s (did you mean %s, which is in lexicons/?)", at.shown, name)
		}
		return at, fmt.Errorf("there is no lexicon at %s", at.shown)
	}
	return at, nil
}

// A file is one parsed file of a lexicon.
type file struct {
	path, shown string
	root        *yaml.Node
	words       []yamlfile.Pair // those that root leaves out
}

func readText(fsys fs.FS, name, shown string) (string, error) {
	f, err := fsys.Open(name)
	if err != nil {
		return "", textfile.Errorf(shown, 0, "%v", err)
	}
	defer func() { _ = f.Close() }()
	return textfile.ReadText(shown, f)
}

func (f *file) parse(fsys fs.FS) error {
	text, err := readText(fsys, f.path, f.shown)
	if err != nil {
		return err
	}
	f.root, f.words, err = yamlfile.ParseApart(f.shown, text, "words")
	if err == nil && (f.root == nil || f.root.Kind != yaml.MappingNode) {
		return textfile.Errorf(f.shown, 1, "a lexicon is a mapping with keys such as version, extends and words")
	}
	return err
}

func parseFiles(at place) ([]file, error) {
	var files []file
	err := fs.WalkDir(at.fsys, at.path, func(p string, d fs.DirEntry, err error) error {
		if err == nil && !d.IsDir() && (p == at.path || yamlfile.IsYAML(p) && !strings.HasPrefix(d.Name(), ".")) {
			files = append(files, file{path: p, shown: at.shown + strings.TrimPrefix(p, at.path)})
		}
		return err
	})
	if err != nil {
		return nil, textfile.Errorf(at.shown, 0, "%v", err)
	}
	if len(files) == 0 {
		return nil, textfile.Errorf(at.shown, 0, "the folder has no .yaml file")
	}
	errs := make([]error, len(files))
	var taken atomic.Int64
	work := func() {
		for i := int(taken.Add(1)) - 1; i < len(files); i = int(taken.Add(1)) - 1 {
			errs[i] = files[i].parse(at.fsys)
		}
	}
	var wg sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), len(files)) - 1 {
		wg.Go(work)
	}
	work()
	wg.Wait()
	return files, errors.Join(errs...)
}

func (r *reader) read(at place) error {
	r.reading = append(r.reading, at.shown)
	files, err := parseFiles(at)
	if err != nil {
		return err
	}
	var parent *file
	for i, f := range files {
		if v := valueOf(f.root, "version"); v != nil {
			if n, err := strconv.Atoi(v.Value); err != nil || n < 1 {
				return textfile.Errorf(f.shown, v.Line, "version is a whole number; write version: %d", Version)
			} else if n > Version {
				return textfile.Errorf(f.shown, v.Line, "this lexicon has format version %d, and this pgtest reads up to %d; upgrade pgtest", n, Version)
			}
		}
		if v := valueOf(f.root, "extends"); v != nil {
			if parent != nil {
				return textfile.Errorf(f.shown, v.Line, "a lexicon extends one other, and %s already says which", parent.shown)
			}
			parent = &files[i]
		}
	}
	if parent != nil {
		v := valueOf(parent.root, "extends")
		up, err := r.find(v.Value, &at)
		if err != nil {
			return textfile.Errorf(parent.shown, v.Line, "%v", err)
		}
		if slices.Contains(r.reading, up.shown) {
			return textfile.Errorf(parent.shown, v.Line, "lexicons extend each other in a cycle: %s", strings.Join(append(r.reading, up.shown), " → "))
		}
		if err := r.read(up); err != nil {
			return err
		}
		r.layer++
	}
	return r.define(at, files)
}

// define adds one lexicon's definitions, replacing those of its parents.
// Words are kept apart, since a word may have an entry in several categories.
func (r *reader) define(at place, files []file) error {
	more := 0
	for _, f := range files {
		more += len(f.words)
		for _, section := range pairs(f.root) {
			more += len(section.Content)/2 + 1
		}
	}
	r.src.Definitions = slices.Grow(r.src.Definitions, more)
	words, others := newLemmas(len(r.src.Definitions)+more), map[[2]string]int{}
	// index notes that d would be the ith definition, and returns the last of the same name.
	index := func(i int, d *Definition) *Definition {
		if d.Section == "words" {
			for j := words.add(i, d.Name); j >= 0; j = words.before(j) {
				if old := &r.src.Definitions[j]; old.Name == d.Name {
					return old
				}
			}
		} else if j, ok := others[[2]string{d.Section, d.Name}]; ok {
			return &r.src.Definitions[j]
		} else {
			others[[2]string{d.Section, d.Name}] = i
		}
		return nil
	}
	for i := range r.src.Definitions {
		index(i, &r.src.Definitions[i])
	}
	var errs []error
	add := func(file, section string, p yamlfile.Pair) {
		d := Definition{Section: section, Name: p.Key, File: file, Line: p.Line, Value: p.Value, Layer: r.layer}
		if old := index(len(r.src.Definitions), &d); old != nil {
			switch {
			case old.Layer == d.Layer && (section != "words" || old.File == d.File):
				errs = append(errs, textfile.Errorf(d.File, d.Line, "%q is already defined at %s:%d", d.Name, old.File, old.Line))
				d = *old // it has been given a place
			case section != "words":
				*old = d
				return
			}
			d.nth = old.nth + 1
		} else if d.Scalar() == "~" && section != "words" && section != "settings" {
			errs = append(errs, textfile.Errorf(d.File, d.Line, nothingToRemove, d.Name))
		}
		r.src.Definitions = append(r.src.Definitions, d)
	}
	for _, f := range files {
		seen := map[string]bool{}
		for key, value := range pairs(f.root) {
			switch k := key.Value; {
			case seen[k]:
				errs = append(errs, textfile.Errorf(f.shown, key.Line, "the key %q is repeated", k))
			case k == "version" || k == "extends":
			case k == "fallback":
				table := path.Join(path.Dir(f.path), value.Value)
				if info, err := fs.Stat(at.fsys, table); err != nil || info.IsDir() {
					errs = append(errs, textfile.Errorf(f.shown, key.Line, "cannot read the fallback table %q", value.Value))
				}
				shown := path.Join(path.Dir(f.shown), value.Value)
				if r.src.fallback != nil && r.src.table.layer == r.layer {
					errs = append(errs, textfile.Errorf(f.shown, key.Line, "a lexicon has one fallback table, and %s is already named; join the two", r.src.table.file))
				}
				r.src.table = tableOrigin{shown, r.layer, at.embedded}
				r.src.fallback = sync.OnceValues(func() (string, error) { return readTable(at, table, shown) })
			case slices.Contains(settings, k):
				add(f.shown, "settings", yamlfile.Pair{Key: k, Line: key.Line, Value: yamlfile.ValueOf(value)})
			case !slices.Contains(sections, k):
				known := slices.Concat(sections, settings, []string{"version", "extends", "fallback"})
				errs = append(errs, textfile.Errorf(f.shown, key.Line, "unknown key %q%s", k, spell.Hint(k, known)))
			case value.Kind == yaml.MappingNode:
				var apart []yamlfile.Pair
				if k == "words" {
					apart = f.words
				}
				for p := range yamlfile.Pairs(value, apart) {
					add(f.shown, k, p)
				}
			case !isEmpty(value):
				errs = append(errs, textfile.Errorf(f.shown, value.Line, "%s is a mapping: write one \"name: definition\" on each line", k))
			}
			seen[key.Value] = true
		}
	}
	return errors.Join(errs...)
}
