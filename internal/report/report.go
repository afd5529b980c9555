// Package report writes runs and parses in each output format. A format lives
// in a file of its own, and registers itself from init.
package report

import (
	"io"
	"maps"
	"slices"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/syntax"
)

// jsonVersion is the version of the JSON that describes a run.
const jsonVersion = 1

// Options say how a report looks. A format ignores those it has no use for.
type Options struct {
	Color   bool
	Verbose bool
	// Width is how many columns a drawn tree may take. With 0 none is drawn.
	Width int
}

// A RunFormat writes the outcome of a run.
type RunFormat func(io.Writer, *check.Run, Options) error

// A Parsed is one sentence given to pgtest parse, with its result.
type Parsed struct {
	Number   int    // from 1
	Text     string // as it was typed
	Sentence syntax.Sentence
	Grammar  *check.Grammar
	engine.Result
}

// A ParseFormat appends one sentence's output to b. It is called from several
// goroutines at once.
type ParseFormat func(b []byte, p *Parsed, opts Options) []byte

// A ParseDocument is a format that needs all the sentences before it can write.
type ParseDocument func([]*Parsed) []byte

// The formats, by the name that --format takes.
var (
	RunFormats     = map[string]RunFormat{}
	ParseFormats   = map[string]ParseFormat{}
	ParseDocuments = map[string]ParseDocument{}
)

// Names lists formats, with text first.
func Names[F any](formats map[string]F) []string {
	others := slices.DeleteFunc(slices.Sorted(maps.Keys(formats)), func(name string) bool { return name == "text" })
	return append([]string{"text"}, others...)
}
