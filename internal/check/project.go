package check

import (
	"io/fs"
	"os"
	"path/filepath"

	"github.com/probegoal/pgtest/internal/projectfs"
)

// The folders of a project.
const (
	SuitesDir   = projectfs.SuitesDir
	GoldenDir   = projectfs.GoldenDir
	LexiconsDir = projectfs.LexiconsDir
)

const goldenExt = projectfs.GoldenExt

// Project returns the nearest folder at or above the working one that has
// suites/ or lexicons/, as a relative path if it can. It is "." if there is none.
func Project() string {
	dir, err := os.Getwd()
	for rel := "."; err == nil; rel = filepath.Join(rel, "..") {
		if isProject(dir) {
			if sameFile(rel, dir) {
				return rel
			}
			return dir // the working folder was entered through a link
		}
		_, err := os.Stat(filepath.Join(dir, ".git"))
		if err == nil || dir == filepath.Dir(dir) {
			break
		}
		dir = filepath.Dir(dir)
	}
	return "."
}

func isProject(dir string) bool { return hasFolder(dir, SuitesDir) || hasFolder(dir, LexiconsDir) }

// hasFolder counts a dead link too, so that it is reported and not passed over.
func hasFolder(dir, name string) bool {
	path := filepath.Join(dir, name)
	if info, err := os.Stat(path); err == nil {
		return info.IsDir()
	}
	info, err := os.Lstat(path)
	return err == nil && info.Mode()&fs.ModeSymlink != 0
}

func isDir(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// exists reports whether path is taken, if only by a dead link.
func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}

// A Place says where a suite's file is, and so where its goldens are.
type Place struct {
	File    string
	Project string // the folder that holds golden/
	Rel     string // the path below suites/, without the extension

	loose bool // the suite is outside any suites/, and has a golden/ beside it
}

// LexiconProject returns the folder in whose lexicons/ the suite's lexicon is looked up.
func (p Place) LexiconProject() string {
	if p.loose && !hasFolder(p.Project, LexiconsDir) {
		return Project()
	}
	return p.Project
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
