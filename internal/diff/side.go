package diff

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/engines"
	"github.com/probegoal/pgtest/internal/gitfs"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/suite"
)

// A side is where one of the two grammars comes from: the files on disk, a git
// revision, or one lexicon.
type side struct {
	name      string
	lexicon   *lexicon.Source
	revisions map[string]*gitfs.Revision // by project
	grammars  map[version]*check.Grammar
}

// A version is a grammar on disk, and what names its lexicon in a side.
type version struct {
	onDisk *check.Grammar
	ref    string
}

const onDisk = "the files on disk"

// openSide takes name for a path, a revision, or the name of a lexicon.
func openSide(name, project string) (*side, error) {
	s := &side{name: name, grammars: map[version]*check.Grammar{}}
	revision, gitErr := gitfs.Open(project, name)
	if gitErr == nil {
		s.revisions = map[string]*gitfs.Revision{project: revision}
	}
	_, statErr := os.Stat(name)
	if statErr != nil && gitErr == nil {
		return s, nil
	}
	src, err := lexicon.Read(name, project)
	if statErr == nil && !filepath.IsAbs(name) {
		src, err = lexicon.Read("./"+name, project)
	}
	switch {
	case gitErr == nil && err == nil:
		s.close()
		return nil, fmt.Errorf("%q is both a git revision and a lexicon; write %s^0 for the one or ./%s for the other", name, name, name)
	case gitErr == nil:
		return s, nil
	case err == nil:
		s.lexicon = src
		return s, nil
	case statErr == nil || !lexicon.NotFound(err):
		return nil, err
	}
	if lack, ok := errors.AsType[*gitfs.CloneError](gitErr); ok {
		return nil, fmt.Errorf("git cannot find %q, and no lexicon has that name: %w", name, lack)
	}
	advice := "To see what your uncommitted edits did: pgtest diff HEAD"
	switch {
	case strings.Contains(name, "..") && !strings.Contains(name, "../"):
		advice = "Give two revisions as two arguments: pgtest diff OLD NEW"
	case name == "HEAD":
		advice = "HEAD is the last commit, so commit the project to git first, or compare with a saved copy of the lexicon: pgtest diff COPY.yaml"
	}
	return nil, fmt.Errorf("%q is neither a lexicon nor a git revision\n  %w\n  %w\n%s", name, err, gitErr, advice)
}

func (s *side) close() {
	for _, r := range s.revisions {
		_ = r.Close() // it was only read
	}
}

// grammar returns the side's version of the grammar that j has on disk.
func (s *side) grammar(j *check.Job) (*check.Grammar, error) {
	switch {
	case s.lexicon != nil:
		return s.load(version{j.Grammar, s.name}, func() (*lexicon.Source, error) { return s.lexicon, nil })
	case s.revisions == nil:
		return j.Grammar, nil
	}
	g, err := s.inRevision(j)
	if err != nil {
		return nil, fmt.Errorf("in %s: %w", s.name, err)
	}
	return g, nil
}

// load builds each version of a grammar once.
func (s *side) load(v version, read func() (*lexicon.Source, error)) (*check.Grammar, error) {
	if g := s.grammars[v]; g != nil {
		return g, nil
	}
	src, err := read()
	if err != nil {
		return nil, err
	}
	g, err := build(src, v.onDisk.Engine.Name())
	if err != nil {
		return nil, err
	}
	g.Ref = v.ref
	s.grammars[v] = g
	return g, nil
}

// inRevision finds a job's lexicon in the revision. If none had that name, it
// takes the one that the suite named then.
func (s *side) inRevision(j *check.Job) (*check.Grammar, error) {
	project := j.LexiconProject()
	revision, err := s.revision(project)
	if err != nil {
		return nil, err
	}
	ref := j.Grammar.Ref
	if lexicon.IsPath(ref) {
		if ref, err = pathFrom(project, j.Grammar.Origin); err != nil {
			return nil, err
		}
	}
	load := func(ref string) (*check.Grammar, error) {
		return s.load(version{j.Grammar, ref}, func() (*lexicon.Source, error) {
			src, err := lexicon.ReadFS(ref, revision)
			if err != nil && !lexicon.NotFound(err) {
				return nil, err
			}
			return src, cmp.Or(untracked(revision, project, j.Grammar.Lexicon.Source), err)
		})
	}
	g, err := load(ref)
	if lexicon.NotFound(err) {
		if then := formerRef(revision, project, j); then != "" {
			return load(then)
		}
	}
	return g, err
}

func (s *side) revision(project string) (*gitfs.Revision, error) {
	if s.revisions[project] == nil {
		revision, err := gitfs.Open(project, s.name)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", project, err)
		}
		s.revisions[project] = revision
	}
	return s.revisions[project], nil
}

// untracked returns an error if the revision lacks a part of the lexicon on disk
// because git does not keep it, and not because it is new.
func untracked(revision *gitfs.Revision, project string, src *lexicon.Source) error {
	for _, path := range src.Paths {
		name, err := pathFrom(project, path)
		if err != nil {
			return err
		}
		if _, err := fs.Stat(revision, name); err == nil {
			continue
		}
		if err := revision.Untrackable(path); err != nil {
			return fmt.Errorf("git does not have %s, since %w\nCommit it, or compare with a saved copy: pgtest diff COPY.yaml", path, err)
		}
	}
	return nil
}

// formerRef returns the lexicon that j's suite named in the revision, or "".
func formerRef(revision fs.FS, project string, j *check.Job) string {
	file, err := pathFrom(project, j.File)
	if err != nil {
		return ""
	}
	data, err := fs.ReadFile(revision, file)
	if err != nil {
		return ""
	}
	then, err := suite.Parse(file, data)
	if err != nil {
		return ""
	}
	return check.LexiconRef(revision, ".", then)
}

// pathFrom returns a path on disk as a revision of project takes it.
func pathFrom(project, path string) (string, error) {
	root, rootErr := filepath.Abs(project)
	file, fileErr := filepath.Abs(path)
	rel, relErr := filepath.Rel(root, file)
	return "./" + filepath.ToSlash(rel), errors.Join(rootErr, fileErr, relErr)
}

func build(src *lexicon.Source, engineName string) (*check.Grammar, error) {
	lex, err := lexicon.Compile(src)
	if err != nil {
		return nil, err
	}
	e, err := engines.New(engineName, lex)
	return &check.Grammar{Origin: check.Origin(lex), Lexicon: lex, Engine: e}, err
}
