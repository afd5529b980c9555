package lexicon

import (
	"cmp"
	"errors"
	"io/fs"
	"path"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"

	"gopkg.in/yaml.v3"

	"github.com/probegoal/pgtest/internal/projectfs"
	"github.com/probegoal/pgtest/internal/spell"
	"github.com/probegoal/pgtest/internal/textfile"
	"github.com/probegoal/pgtest/internal/yamlfile"
)

// Version is the newest lexicon format that this release reads.
const Version = 1

// A Source is a lexicon as written, with the lexicons that it extends.
type Source struct {
	Name, Origin string
	Definitions  []Definition
	// Paths has the file or folder of each of those lexicons that is not embedded.
	Paths []string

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

// A reader gathers a Source.
type reader struct {
	fsys    fs.FS
	project string   // in fsys
	reading []string // the lexicons read so far
	twins   []twin
	src     *Source
	layer   int
}

// Read reads the lexicon with the given name or path. A name is looked up in
// project's lexicons folder, and then among the embedded lexicons.
func Read(ref, project string) (*Source, error) {
	return ReadIn(ref, project, (*projectfs.Disk)(nil))
}

// ReadFS is like Read for a project held in any file system.
func ReadFS(ref string, project fs.FS) (*Source, error) { return ReadIn(ref, ".", project) }

// ReadIn is like Read for a project that is a folder of fsys.
func ReadIn(ref, project string, fsys fs.FS) (*Source, error) {
	r := &reader{fsys: fsys, project: project}
	at, err := r.find(ref, nil)
	if err != nil {
		return nil, err
	}
	name := path.Base(at.path)
	r.src = &Source{Name: strings.TrimSuffix(name, path.Ext(name)), Origin: at.shown}
	if at.embedded {
		r.src.Origin = "embedded " + r.src.Name
	}
	err = r.read(at)
	if err := cmp.Or(r.unreadTwin(), err); err != nil {
		return nil, err
	}
	return r.src, nil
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
		return "", projectfs.Mistake(shown, err)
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
	paths, err := projectfs.YAMLFiles(at.fsys, at.path, projectfs.Lexicon)
	if err != nil {
		return nil, err
	}
	files := make([]file, len(paths))
	for i, p := range paths {
		files[i] = file{path: p, shown: strings.TrimSuffix(at.shown, at.path) + p}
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
	if !at.embedded {
		r.src.Paths = append(r.src.Paths, at.path)
	}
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
				errs = append(errs, r.useTable(at, f, value.Value, key.Line))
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

// useTable makes the table that f names on a line the fallback table.
func (r *reader) useTable(at place, f file, name string, line int) error {
	table := projectfs.Join(filepath.Dir(f.path), name)
	shown := projectfs.Join(filepath.Dir(f.shown), name)
	switch info, err := fs.Stat(at.fsys, table); {
	case r.src.fallback != nil && r.src.table.layer == r.layer:
		return textfile.Errorf(f.shown, line, "a lexicon has one fallback table, and %s is already named; join the two", r.src.table.file)
	case err != nil:
		return textfile.Errorf(f.shown, line, "cannot read the fallback table %q: %v", name, projectfs.Cause(err))
	case info.IsDir():
		return textfile.Errorf(f.shown, line, "cannot read the fallback table %q: it is a folder", name)
	}
	r.src.fallback = sync.OnceValues(func() (string, error) { return readTable(at, table, shown) })
	r.src.table = tableOrigin{shown, r.layer, at.embedded, looksEmbedded(at.fsys, table), uneditedBeside(at.fsys, f)}
	return nil
}
