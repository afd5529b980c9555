package check

import (
	"cmp"
	"errors"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/engines"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/projectfs"
	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/textfile"
	"github.com/probegoal/pgtest/internal/yamlfile"
)

// DefaultEngine runs a suite that names none.
const DefaultEngine = engines.Default

// EngineNames lists the engines.
func EngineNames() []string { return engines.Names() }

// A Grammar is an engine with its lexicon.
type Grammar struct {
	Ref     string // what --lexicon would take to get the same lexicon
	Origin  string // where the lexicon was found
	Lexicon *lexicon.Lexicon
	Engine  engine.Engine
}

// Grammars loads each lexicon and each engine once. The zero value is ready.
type Grammars struct {
	disk     *projectfs.Disk
	lexicons map[[2]string]loaded
	grammars map[[3]string]*Grammar
}

type loaded struct {
	lexicon *lexicon.Lexicon
	err     error
}

// Get returns the named engine with the lexicon that ref names in project.
// Either may be "" for the default.
func (g *Grammars) Get(project, ref, engineName string) (*Grammar, error) {
	ref, engineName = cmp.Or(ref, lexicon.Default()), cmp.Or(engineName, DefaultEngine)
	if err := knownEngine(engineName); err != nil {
		return nil, err
	}
	if g.lexicons == nil {
		g.lexicons, g.grammars = map[[2]string]loaded{}, map[[3]string]*Grammar{}
	}
	key := [3]string{project, ref, engineName}
	if grammar, ok := g.grammars[key]; ok {
		return grammar, nil
	}
	l, ok := g.lexicons[[2]string(key[:2])]
	if !ok {
		var src *lexicon.Source
		if src, l.err = lexicon.ReadIn(ref, project, g.disk); l.err == nil {
			l.lexicon, l.err = lexicon.Compile(src)
		}
		g.lexicons[[2]string(key[:2])] = l
	}
	if l.err != nil {
		return nil, l.err
	}
	e, err := engines.New(engineName, l.lexicon)
	if err != nil {
		return nil, err
	}
	g.grammars[key] = &Grammar{Ref: ref, Origin: Origin(l.lexicon), Lexicon: l.lexicon, Engine: e}
	return g.grammars[key], nil
}

// Origin says where lex was found. A project's copy of a parent alters an
// embedded lexicon, so that is named too.
func Origin(lex *lexicon.Lexicon) string {
	if strings.HasPrefix(lex.Origin, "embedded ") {
		for _, d := range lex.Source.Definitions {
			if !strings.HasPrefix(d.File, "embedded:") {
				return lex.Origin + " extending " + d.File
			}
		}
	}
	return lex.Origin
}

// For returns a suite's grammar. ref and engineName override its own.
func (g *Grammars) For(place Place, s *suite.Suite, ref, engineName string) (*Grammar, error) {
	if s.Engine != "" {
		if err := knownEngine(s.Engine); err != nil {
			return nil, textfile.Errorf(s.File, s.EngineLine, "%v", err)
		}
	}
	engineName = cmp.Or(engineName, s.Engine)
	project := place.LexiconProject()
	if ref != "" || s.Lexicon == "" {
		return g.Get(project, ref, engineName)
	}
	grammar, err := g.Get(project, LexiconRef(g.disk, project, s), engineName)
	if mistake, ok := errors.AsType[*textfile.Error](err); err != nil && (!ok || mistake.Line == 0) {
		return nil, textfile.Errorf(s.File, s.LexiconLine, "%v", err)
	}
	return grammar, err
}

// LexiconRef returns the name of a suite's lexicon, or its path in fsys. The path
// of a file starts from the suite, or else from the project; that of a folder
// tries the project first.
func LexiconRef(fsys fs.FS, project string, s *suite.Suite) string {
	if !lexicon.IsPath(s.Lexicon) || filepath.IsAbs(s.Lexicon) {
		return cmp.Or(s.Lexicon, lexicon.Default())
	}
	starts := []string{filepath.Dir(s.File), project}
	if !yamlfile.IsYAML(s.Lexicon) {
		slices.Reverse(starts)
	}
	for _, start := range starts {
		ref := filepath.Join(start, s.Lexicon)
		if _, err := fs.Stat(fsys, filepath.ToSlash(ref)); !projectfs.Absent(err) {
			return asPath(ref)
		}
	}
	if yamlfile.IsYAML(s.Lexicon) {
		return filepath.Join(project, s.Lexicon)
	}
	return s.Lexicon
}

// asPath keeps a lexicon's path from being taken for its name.
func asPath(path string) string {
	if lexicon.IsPath(path) {
		return path
	}
	return "./" + path
}
