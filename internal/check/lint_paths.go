package check

import (
	"path/filepath"
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/projectfs"
)

// A lexiconRef is the name or path of a lexicon, with the project to look it up in.
type lexiconRef struct{ project, ref string }

// sortPaths tells lexicons from suites by the folder that they are in, or else by
// what they hold. No paths means all of the project's.
func (l *linter) sortPaths(project string, paths []string) (lexicons []lexiconRef, suites []string) {
	named := len(paths) > 0
	if !named && isProject(project) {
		paths = []string{project}
	}
	for _, path := range paths {
		path = filepath.Clean(path)
		owner, _, inSuites := within(path)
		switch whole := lexiconAround(path); {
		case filepath.Base(path) == LexiconsDir && hasFolder(filepath.Dir(path), LexiconsDir):
			lexicons = append(lexicons, l.lexiconsOf(filepath.Dir(path))...)
		case sameFile(path, filepath.Join(project, LexiconsDir)):
			lexicons = append(lexicons, l.lexiconsOf(project)...)
		case whole != "":
			lexicons = append(lexicons, lexiconRef{project, whole})
		case isProject(path) && (!inSuites || path == project):
			lexicons = append(lexicons, l.lexiconsOf(path)...)
			if hasFolder(path, SuitesDir) {
				suites = append(suites, filepath.Join(path, SuitesDir))
			} else if named {
				suites = append(suites, path)
			}
		case inSuites && kindOf(path) == projectfs.Lexicon:
			lexicons = append(lexicons, lexiconRef{project, asPath(path)})
			if owner == project { // it stops a run, too
				suites = append(suites, path)
			}
		case inSuites && !projectfs.Hidden(filepath.Base(path)): // a run would take it for a suite
			suites = append(suites, path)
		default:
			refs, files := sortByKind(path)
			for _, ref := range refs {
				lexicons = append(lexicons, lexiconRef{project, ref})
			}
			suites = append(suites, files...)
		}
	}
	return lexicons, suites
}

// lexiconsOf returns the lexicons in dir's lexicons/, by the names that suites use.
func (l *linter) lexiconsOf(dir string) []lexiconRef {
	names, err := lexicon.Own(dir)
	l.check(err)
	refs := make([]lexiconRef, len(names))
	for i, name := range names {
		refs[i] = lexiconRef{dir, name}
	}
	return refs
}

// lexiconAround returns the lexicon in a lexicons/ that path is, or is a part of.
func lexiconAround(path string) string {
	for at := path; filepath.Base(at) != SuitesDir && at != filepath.Dir(at); at = filepath.Dir(at) {
		if filepath.Base(filepath.Dir(at)) == LexiconsDir && (at == path || exists(path) && kindOf(path) != projectfs.Suite && !isProject(at)) {
			return at
		}
	}
	return ""
}

// sortByKind takes a file, or a folder that has no suite, for one lexicon if it
// has the keys of one.
func sortByKind(path string) (lexicons, suites []string) {
	files, err := YAMLFiles(path, true)
	for _, file := range files {
		if kindOf(file) == projectfs.Lexicon {
			lexicons = append(lexicons, asPath(file))
		} else {
			suites = append(suites, file)
		}
	}
	switch {
	case len(lexicons) == 0:
		return nil, []string{path}
	case !slices.ContainsFunc(suites, func(file string) bool { return kindOf(file) == projectfs.Suite }):
		return []string{asPath(path)}, nil
	case err != nil:
		return lexicons, []string{path}
	}
	return lexicons, suites
}
