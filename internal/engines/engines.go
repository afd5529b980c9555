// Package engines knows every engine by name.
package engines

import (
	"fmt"
	"strings"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/engine/concurrent"
	"github.com/probegoal/pgtest/internal/engine/licensing"
	"github.com/probegoal/pgtest/internal/engine/principles"
	"github.com/probegoal/pgtest/internal/engine/probegoal"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/spell"
)

// Default names the engine to use when none is given.
const Default = probegoal.Name

var registry = []struct {
	name  string
	build func(*lexicon.Lexicon) (engine.Engine, error)
}{
	{probegoal.Name, probegoal.New},
	{licensing.Name, licensing.New},
	{principles.Name, principles.New},
	{concurrent.Name, concurrent.New},
}

// Names lists the engines, the default first.
func Names() []string {
	names := make([]string, len(registry))
	for i, e := range registry {
		names[i] = e.name
	}
	return names
}

// New returns the named engine, set up to parse with lex.
func New(name string, lex *lexicon.Lexicon) (engine.Engine, error) {
	for _, e := range registry {
		if e.name != name {
			continue
		}
		built, err := e.build(lex)
		if err != nil || lex.Binding == nil {
			return built, err
		}
		return checkIndices(built, lex), nil
	}
	return nil, fmt.Errorf("no engine is named %q%s; there are: %s", name, spell.Hint(name, Names()), strings.Join(Names(), ", "))
}
