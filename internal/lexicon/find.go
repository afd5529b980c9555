package lexicon

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/projectfs"
	"github.com/probegoal/pgtest/internal/spell"
	"github.com/probegoal/pgtest/internal/textfile"
	"github.com/probegoal/pgtest/internal/yamlfile"
	"github.com/probegoal/pgtest/lexicons"
)

// A place is a lexicon's file or folder, or a folder of lexicons.
type place struct {
	fsys     fs.FS
	path     string
	shown    string // how messages spell path
	embedded bool
}

var embeddedRoot = place{fsys: lexicons.FS, path: ".", shown: "embedded:lexicons", embedded: true}

func (r *reader) place(parts ...string) place {
	name := projectfs.Join(parts...)
	return place{fsys: r.fsys, path: name, shown: name}
}

func (p place) child(name string) place {
	return place{p.fsys, projectfs.Join(p.path, name), projectfs.Join(p.shown, name), p.embedded}
}

// A notFoundError is about a name or path that stands for no lexicon.
type notFoundError struct{ error }

// NotFound reports whether err says that the lexicon asked for is surely not
// there, and not that it cannot be read.
func NotFound(err error) bool {
	_, ok := errors.AsType[notFoundError](err)
	return ok
}

// IsPath reports whether ref is the path of a lexicon, and not its name.
func IsPath(ref string) bool { return yamlfile.IsYAML(ref) || strings.ContainsAny(ref, `/\`) }

// find resolves ref, which the lexicon at from extends if from is not nil.
func (r *reader) find(ref string, from *place) (place, error) {
	if IsPath(ref) {
		return r.findPath(ref, from)
	}
	roots := []place{r.place(r.project, projectfs.LexiconsDir), embeddedRoot}
	if from != nil && from.embedded {
		// A project's copy of a parent still wins, so that an edit to it counts.
		from = nil
	}
	// A lexicon that is in such a folder was given by path, and its neighbours are read.
	if dir := projectfs.Miscased(r.fsys, r.project, projectfs.LexiconsDir); dir != "" && (from == nil || path.Base(path.Dir(from.path)) != path.Base(dir)) {
		if names, _ := namesIn(r.place(dir)); slices.Contains(names, ref) {
			return place{}, projectfs.Unread(dir, projectfs.LexiconsDir)
		}
	}
	if from != nil { // a lexicon given by path may extend its neighbour
		roots = slices.Insert(roots, 0, r.place(filepath.Dir(from.path)))
	}
	var known []string
	for _, root := range roots {
		entries, err := list(root)
		if err != nil {
			return place{}, err
		}
		var found []place
		for _, e := range entries {
			at := root.child(e.Name())
			name, ok := nameOf(e)
			if ok {
				known = append(known, name)
			} else if projectfs.Stem(e.Name()) == ref {
				if err := projectfs.Misnamed(at.fsys, at.path, projectfs.Lexicon); err != nil {
					return place{}, err
				}
			}
			// A project's core.yaml may extend the embedded core.
			if ok && name == ref && (from == nil || at.shown != from.shown) {
				found = append(found, at)
			}
		}
		if len(found) > 0 {
			for _, other := range found[1:] {
				r.twins = append(r.twins, twin{ref, found[0].shown, other.shown})
			}
			return found[0], nil
		}
	}
	if slices.Contains(known, ref) {
		return place{}, fmt.Errorf("the lexicon %s extends itself; name another, such as core", ref)
	}
	known = slices.DeleteFunc(known, projectfs.Hidden)
	slices.Sort(known)
	return place{}, notFoundError{fmt.Errorf("no lexicon is named %q%s; there are: %s", ref, spell.Hint(ref, known), strings.Join(slices.Compact(known), ", "))}
}

// A twin is a file or folder that has the name of the lexicon that was taken.
type twin struct{ name, taken, other string }

// unreadTwin names a twin, unless the lexicon extends it and so has read it too.
func (r *reader) unreadTwin() error {
	for _, t := range r.twins {
		if !slices.Contains(r.reading, t.other) {
			return textfile.Errorf(t.other, 0, "this and %s are both the lexicon %q, and only one would be read; put all its files in one folder, or rename one", t.taken, t.name)
		}
	}
	return nil
}

// list returns what is in a folder of lexicons, which a project need not have.
func list(root place) ([]fs.DirEntry, error) {
	entries, err := fs.ReadDir(root.fsys, root.path)
	if err != nil && !projectfs.Absent(err) {
		return nil, projectfs.Mistake(root.shown, err)
	}
	return entries, nil
}

// nameOf returns the name of the lexicon that e is, if it can be one.
func nameOf(e fs.DirEntry) (name string, ok bool) {
	if yamlfile.IsYAML(e.Name()) {
		return strings.TrimSuffix(e.Name(), path.Ext(e.Name())), true
	}
	return e.Name(), e.IsDir() || e.Type()&fs.ModeSymlink != 0
}

// Own names the lexicons in a project's folder. The error is about what else is
// there that was meant to be one.
func Own(project string) ([]string, error) {
	r := reader{fsys: (*projectfs.Disk)(nil)}
	return namesIn(r.place(project, projectfs.LexiconsDir))
}

func namesIn(root place) (names []string, err error) {
	entries, err := list(root)
	for _, e := range entries {
		at := root.child(e.Name())
		name, ok := nameOf(e)
		if ok && !yamlfile.IsYAML(e.Name()) { // a link may lead to a table, or to notes
			info, err := fs.Stat(at.fsys, at.path)
			ok = err != nil || info.IsDir() || projectfs.KindOf(at.fsys, at.path) == projectfs.Lexicon
		}
		switch {
		case projectfs.Hidden(e.Name()):
		case ok:
			names = append(names, name)
		default:
			err = errors.Join(err, projectfs.Misnamed(at.fsys, at.path, projectfs.Lexicon))
		}
	}
	return names, err
}

// Names lists the lexicons of a project, and the embedded ones.
func Names(project string) []string {
	own, _ := Own(project) // what cannot be listed cannot be offered
	embedded, _ := namesIn(embeddedRoot)
	names := append(own, embedded...)
	slices.Sort(names)
	return slices.Compact(names)
}

// findPath starts a path from the lexicon that extends it, or else from the
// working folder and then the project.
func (r *reader) findPath(ref string, from *place) (place, error) {
	at := r.place(ref)
	if from != nil && !filepath.IsAbs(ref) {
		at = r.place(filepath.Dir(from.path), ref)
	}
	_, err := fs.Stat(r.fsys, at.path)
	if projectfs.Absent(err) && from == nil && !filepath.IsAbs(ref) {
		at = r.place(r.project, ref)
		_, err = fs.Stat(r.fsys, at.path)
	}
	switch {
	case err == nil:
		return at, nil
	case !projectfs.Absent(err):
		return at, projectfs.Mistake(at.shown, err)
	}
	hint := ""
	if _, err := fs.Stat(r.fsys, projectfs.Join(r.project, projectfs.LexiconsDir, filepath.Base(ref))); err == nil && from == nil {
		hint = fmt.Sprintf(" (did you mean %s, which is in lexicons/?)", projectfs.Stem(ref))
	}
	return at, notFoundError{fmt.Errorf("there is no lexicon at %s%s", at.shown, hint)}
}
