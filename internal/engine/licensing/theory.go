package licensing

import (
	_ "embed"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/lexicon"
)

//go:embed theory.yaml
var theoryYAML []byte

// theory says what the names in a lexicon mean here.
var theory = engine.Lazily[struct {
	Complementizer, Inflection, Verb string
	LightVerb                        string `yaml:"light-verb"`
	Labels                           map[string]string
	Nominal, Tense                   string
	Outside                          map[string][]string // by section
}](theoryYAML)

// A class is the part that a category plays in an extended projection.
type class uint8

const (
	other class = iota
	complementizer
	inflection
	verbal
	nominal
)

func classOf(c *lexicon.Category) class {
	switch {
	case c.Nominal:
		return nominal
	case c.Name == theory().Complementizer:
		return complementizer
	case c.Name == theory().Inflection:
		return inflection
	case c.Name == theory().LightVerb || c.Name == theory().Verb:
		return verbal
	}
	return other
}

func labelOf(c *lexicon.Category) string {
	if c.Nominal {
		return theory().Nominal
	}
	if label, ok := theory().Labels[c.Label]; ok {
		return label
	}
	return c.Label
}
