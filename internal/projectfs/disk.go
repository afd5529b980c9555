package projectfs

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"sync"

	"github.com/probegoal/pgtest/internal/yamlfile"
)

// A Disk is the operating system's files, under the paths that package os takes.
// It notes each path that it is asked about, whether or not a file is there, so
// it knows all that a result depends on. A nil *Disk notes nothing.
type Disk struct {
	mu     sync.Mutex
	stamps map[input]stamp
}

// An input is a file, or the list of a folder's files.
type input struct {
	path    string
	listing bool
}

// A stamp is the state of an input.
type stamp struct {
	info  fs.FileInfo // nil if there is no such file
	link  bool        // there is a dead link instead
	names []string
}

func (in input) stamp() stamp {
	var s stamp
	info, err := os.Stat(in.path)
	if err != nil {
		_, err = os.Lstat(in.path)
		s.link = err == nil
		return s
	}
	s.info = info
	if in.listing {
		entries, _ := os.ReadDir(in.path) // whoever asked for the list gets the error
		for _, e := range entries {
			if mayMatter(e) {
				s.names = append(s.names, e.Name())
			}
		}
	}
	return s
}

// mayMatter leaves out of a folder's list what no command would read or name,
// such as an editor's backups.
func mayMatter(e fs.DirEntry) bool {
	name := e.Name()
	return !Hidden(name) && (!e.Type().IsRegular() || yamlfile.IsYAML(name) || filepath.Ext(name) == GoldenExt || slip.MatchString(name) || plain(name))
}

func (s stamp) equal(t stamp) bool {
	switch {
	case s.info == nil || t.info == nil:
		return s.info == nil && t.info == nil && s.link == t.link
	case !os.SameFile(s.info, t.info) || s.info.Mode() != t.info.Mode():
		return false
	case s.info.IsDir(): // its time changes with every file that an editor keeps there
		return slices.Equal(s.names, t.names)
	}
	return s.info.ModTime().Equal(t.info.ModTime()) && s.info.Size() == t.info.Size()
}

func (d *Disk) note(in input) {
	if d == nil {
		return
	}
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.stamps == nil {
		d.stamps = map[input]stamp{}
	}
	if _, ok := d.stamps[in]; !ok {
		d.stamps[in] = in.stamp()
	}
}

// Note adds a file that is about to be read by other means.
func (d *Disk) Note(name string) { d.note(input{path: name}) }

// Paths returns the paths that were noted.
func (d *Disk) Paths() []string {
	d.mu.Lock()
	defer d.mu.Unlock()
	paths := map[string]bool{}
	for in := range d.stamps {
		paths[in.path] = true
	}
	return slices.Sorted(maps.Keys(paths))
}

// Changed returns the paths that have changed since they were noted, or since
// the last call. A folder comes before its files.
func (d *Disk) Changed() []string {
	d.mu.Lock()
	defer d.mu.Unlock()
	var paths []string
	for in, before := range d.stamps {
		if now := in.stamp(); !now.equal(before) {
			d.stamps[in] = now
			paths = append(paths, filepath.Clean(in.path))
		}
	}
	slices.Sort(paths)
	return slices.Compact(paths)
}

// Open implements fs.FS.
func (d *Disk) Open(name string) (fs.File, error) {
	d.Note(name)
	f, err := os.Open(name)
	if err != nil {
		return nil, explain(name, err)
	}
	return f, nil
}

// Stat implements fs.StatFS.
func (d *Disk) Stat(name string) (fs.FileInfo, error) {
	d.Note(name)
	info, err := os.Stat(name)
	return info, explain(name, err)
}

// ReadDir implements fs.ReadDirFS. The empty folder that stands for a submodule
// is an error, since its files are not gone.
func (d *Disk) ReadDir(name string) ([]fs.DirEntry, error) {
	d.note(input{path: name, listing: true})
	entries, err := os.ReadDir(name)
	if err == nil && len(entries) == 0 && isSubmodule(name) {
		return nil, errors.New("this git submodule is not checked out; to get it: git submodule update --init --recursive")
	}
	return entries, explain(name, err)
}

// explain tells a dead link from a file that is not there.
func explain(name string, err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		if target, linkErr := os.Readlink(name); linkErr == nil {
			return &LinkError{"this link leads to " + target + ", which is not there; restore that, or remove the link"}
		}
	}
	return err
}

// isSubmodule reports whether a .gitmodules above dir lists it.
func isSubmodule(dir string) bool {
	dir, err := filepath.Abs(dir)
	if err == nil {
		dir, err = filepath.EvalSymlinks(dir)
	}
	for below := ""; err == nil && dir != filepath.Dir(dir); {
		below = Join(filepath.Base(dir), below)
		dir = filepath.Dir(dir)
		if list, err := os.ReadFile(filepath.Join(dir, ".gitmodules")); err == nil {
			listed, _ := regexp.Match(`(?m)^\s*path\s*=\s*"?`+regexp.QuoteMeta(below)+`"?\s*$`, list)
			return listed
		}
	}
	return false
}
