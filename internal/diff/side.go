package diff

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/engines"
	"github.com/probegoal/pgtest/internal/gitfs"
	"github.com/probegoal/pgtest/internal/lexicon"
)

// A side is where one of the two grammars comes from: the files on disk, a git
// revision, or one lexicon.
type side struct {
	name      string
	lexicon   *lexicon.Source
	revisions map[string]*gitfs.Revision // by project
}

const onDisk = "the files on disk"

// openSide takes name for a path, a revision, or the name of a lexicon.
func openSide(name, project string) (*side, error) {
	s := &side{name: name}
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
	case statErr == nil || !missing(err):
		return nil, err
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
	src, ref := s.lexicon, s.name
	if src == nil && s.revisions == nil {
		return j.Grammar, nil
	}
	var err error
	if src == nil {
		src, err = s.read(j)
		ref = j.Grammar.Ref
	}
	var g *check.Grammar
	if err == nil {
		g, err = build(src, j.Grammar.Engine.Name())
	}
	switch {
	case err != nil && s.revisions != nil:
		return nil, fmt.Errorf("in %s: %w", s.name, err)
	case err != nil:
		return nil, err
	}
	g.Ref = ref
	return g, nil
}

// read finds a job's lexicon in the revision.
func (s *side) read(j *check.Job) (*lexicon.Source, error) {
	project, ref := projectOf(j), j.Grammar.Ref
	if s.revisions[project] == nil {
		revision, err := gitfs.Open(project, s.name)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", project, err)
		}
		s.revisions[project] = revision
	}
	if ref != j.Grammar.Lexicon.Name { // a path
		root, rootErr := filepath.Abs(project)
		file, fileErr := filepath.Abs(j.Grammar.Origin)
		rel, relErr := filepath.Rel(root, file)
		if err := errors.Join(rootErr, fileErr, relErr); err != nil {
			return nil, err
		}
		ref = "./" + filepath.ToSlash(rel)
	}
	return lexicon.ReadFS(ref, s.revisions[project])
}

// projectOf returns the folder whose lexicons/ a job's lexicon is looked up in.
func projectOf(j *check.Job) string {
	for _, dir := range []string{check.LexiconsDir, check.SuitesDir} {
		if _, err := os.Stat(filepath.Join(j.Project, dir)); err == nil {
			return j.Project
		}
	}
	return check.Project()
}

func build(src *lexicon.Source, engineName string) (*check.Grammar, error) {
	lex, err := lexicon.Compile(src)
	if err != nil {
		return nil, err
	}
	e, err := engines.New(engineName, lex)
	return &check.Grammar{Origin: check.Origin(lex), Lexicon: lex, Engine: e}, err
}
