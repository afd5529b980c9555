// Package starter writes the project that pgtest init starts.
package starter

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/check"
)

// A Go file here ends in .txt, so that it is no part of this module.
//
//go:embed all:files
var templates embed.FS

const (
	suiteFile  = "suites/starter.yaml"
	goldenFile = "golden/starter.golden"
	testFile   = "grammar_test.go"
)

// A Project is what Write made.
type Project struct {
	Files []string
	// GoSetup has the commands that the Go test still needs, if any.
	GoSetup string
	// CloneURL is where the workflow gets pgtest, or "" if the user must say.
	CloneURL string
}

// Write makes a project in dir. If one of its files exists, it writes nothing.
func Write(dir string) (*Project, error) {
	files, err := readTemplates()
	if err != nil {
		return nil, err
	}
	p := &Project{GoSetup: addModule(dir, files), CloneURL: originURL(cloneDir())}
	files[WorkflowFile] = withCloneURL(files[WorkflowFile], p.CloneURL)
	names := slices.Sorted(maps.Keys(files))
	for _, name := range append(names, goldenFile) {
		path := filepath.Join(dir, name)
		if _, err := os.Lstat(path); err == nil {
			return nil, fmt.Errorf("%s exists, so nothing was written\nTo start in a new folder: pgtest init FOLDER", path)
		}
		p.Files = append(p.Files, path)
	}
	for i, name := range names {
		if err = writeFile(p.Files[i], files[name]); err != nil {
			break
		}
	}
	if err == nil {
		err = record(filepath.Join(dir, suiteFile))
	}
	if err != nil {
		for _, file := range p.Files {
			_ = os.Remove(file) // so that init can be tried again
		}
		return nil, err
	}
	return p, nil
}

func readTemplates() (map[string]string, error) {
	files := map[string]string{}
	err := fs.WalkDir(templates, "files", func(name string, d fs.DirEntry, err error) error {
		if err != nil || d.IsDir() {
			return err
		}
		data, err := templates.ReadFile(name)
		files[strings.TrimSuffix(strings.TrimPrefix(name, "files/"), ".txt")] = string(data)
		return err
	})
	return files, err
}

func writeFile(path, text string) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	return os.WriteFile(path, []byte(text), 0o666)
}

// record makes the golden by parsing, so that it is never out of date.
func record(suite string) error {
	plan, err := check.Load([]string{suite}, check.Options{Update: true})
	if err != nil {
		return err
	}
	run, err := plan.Run()
	if err == nil && run.Failed() {
		return errors.New("the starter suite fails with this folder's own core lexicon\nTo start in a new folder: pgtest init FOLDER")
	}
	return err
}
