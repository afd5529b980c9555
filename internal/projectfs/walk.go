// Package projectfs finds the files of suites and lexicons, on disk or in any
// other file system, for every command. A file is listed or named in an error:
// only hidden files, and those that are plainly something else, are passed over.
package projectfs

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/textfile"
	"github.com/probegoal/pgtest/internal/yamlfile"
)

// The folders of a project.
const (
	SuitesDir   = "suites"
	GoldenDir   = "golden"
	LexiconsDir = "lexicons"
)

// GoldenExt ends the name of a golden.
const GoldenExt = ".golden"

// A Kind says what a file or folder holds.
type Kind int

// The kinds.
const (
	// Other is neither of the two. A folder of this kind may have suites among
	// its files, but not in a lexicons/ or golden/.
	Other Kind = iota
	Suite
	Lexicon
)

// A LinkError is about a link that cannot be followed.
type LinkError struct{ Message string }

func (e *LinkError) Error() string { return e.Message }
func (e *LinkError) Unwrap() error { return fs.ErrNotExist }

// Absent reports whether err says that a file is surely not there. What lies
// behind a dead link, or in a folder that cannot be read, may well be.
func Absent(err error) bool {
	_, link := errors.AsType[*LinkError](err)
	return errors.Is(err, fs.ErrNotExist) && !link
}

// Cause strips the operation and the path from an error of a file system.
func Cause(err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return Cause(e.Err)
	}
	if e, ok := errors.AsType[*os.LinkError](err); ok {
		return Cause(e.Err)
	}
	return err
}

// Mistake returns an error of a file system as a mistake in the named file.
func Mistake(name string, err error) error { return textfile.Errorf(name, 0, "%v", Cause(err)) }

// Join joins paths with slashes, and keeps the volume of a Windows path.
func Join(parts ...string) string { return filepath.ToSlash(filepath.Join(parts...)) }

// Hidden reports whether a file's name begins with a dot.
func Hidden(name string) bool { return strings.HasPrefix(name, ".") }

// A FolderID tells folders apart in a file system other than the disk. It is
// what Sys returns for a folder.
type FolderID string

func sameFolder(a, b fs.FileInfo) bool {
	if id, ok := a.Sys().(FolderID); ok {
		return id == b.Sys()
	}
	return os.SameFile(a, b)
}

// Miscased returns the folder of a project that is named like dir but with capitals, or "".
// Only some file systems would take it for dir, and on those it returns "".
func Miscased(fsys fs.FS, project, dir string) string {
	for _, name := range []string{strings.ToUpper(dir[:1]) + dir[1:], strings.ToUpper(dir)} {
		info, err := fs.Stat(fsys, Join(project, name))
		if err != nil || !info.IsDir() {
			continue
		}
		if proper, err := fs.Stat(fsys, Join(project, dir)); err != nil || !sameFolder(info, proper) {
			return Join(project, name)
		}
	}
	return ""
}

// Unread returns the mistake of keeping files in a folder that Miscased found.
func Unread(folder, dir string) error {
	return textfile.Errorf(folder, 0, "this folder is not read, since its name has capitals; move its files to %s/", dir)
}

// YAMLFiles returns root if it is a file, and otherwise the YAML files below it,
// in the order of their names. It follows links.
func YAMLFiles(fsys fs.FS, root string, kind Kind) ([]string, error) {
	w := walker{fsys: fsys, kind: kind}
	w.visit(root, true)
	return w.files, errors.Join(w.errs...)
}

type walker struct {
	fsys    fs.FS
	kind    Kind
	entered []fs.FileInfo // the folders that a link must not lead into again
	files   []string
	errs    []error
}

func (w *walker) visit(name string, root bool) {
	switch info, err := fs.Stat(w.fsys, name); {
	case err != nil:
		w.errs = append(w.errs, Mistake(name, err))
	case info.IsDir():
		w.folder(name, info)
	case root:
		w.files = append(w.files, name)
	default:
		w.file(name)
	}
}

func (w *walker) file(name string) {
	if yamlfile.IsYAML(name) {
		w.files = append(w.files, name)
	} else if err := Misnamed(w.fsys, name, cmp.Or(w.kind, Suite)); err != nil {
		w.errs = append(w.errs, err)
	}
}

func (w *walker) folder(dir string, info fs.FileInfo) {
	if slices.ContainsFunc(w.entered, func(other fs.FileInfo) bool { return sameFolder(other, info) }) {
		return
	}
	w.entered = append(w.entered, info)
	entries, err := fs.ReadDir(w.fsys, dir)
	if err != nil {
		w.errs = append(w.errs, Mistake(dir, err))
	}
	for _, e := range entries {
		switch name := e.Name(); {
		case w.kind == Lexicon && e.IsDir() && !strings.HasPrefix(name, ".git"): // hidden or not
			w.visit(Join(dir, name), false)
		case Hidden(name), w.kind == Other && (name == LexiconsDir || name == GoldenDir):
		case e.Type().IsRegular():
			w.file(Join(dir, name))
		default:
			w.visit(Join(dir, name), false)
		}
	}
	// A lexicon would get each word twice from a folder that two paths lead to.
	// A suite has a golden for each path.
	if w.kind != Lexicon {
		w.entered = w.entered[:len(w.entered)-1]
	}
}
