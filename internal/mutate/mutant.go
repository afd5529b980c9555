package mutate

import (
	"fmt"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/probegoal/pgtest/internal/edit"
	"github.com/probegoal/pgtest/internal/lazy"
	"github.com/probegoal/pgtest/internal/lexicon"
)

// An Operator is a kind of small change.
type Operator string

// The operators.
const (
	Waive  Operator = "waive"  // a rule of the engine
	Drop   Operator = "drop"   // a feature or a property, or one item of its list
	Flip   Operator = "flip"   // a feature to its next value
	Loosen Operator = "loosen" // a selection, so that it takes any type of its category
	Remove Operator = "remove" // an adjunct, a frame, a class of an entry, or an alternative
)

// A change is one small change to a definition.
type change struct {
	operator Operator
	line     int
	column   int
	text     string
	node     *yaml.Node // the whole definition, changed; it shares what it can
}

// kept are the keys that are never dropped: a definition is not whole without
// them, or they only say how things are named and spelt.
var kept = []string{"select", "category", "class", "frames", "to", "left", "right", "label", "name", "hidden", "cost", "ending", "form", "match"}

// selections are the keys whose value is a position.
var selections = []string{"select", "spec", "epp", "wraps", "attracts", "to", "left", "right"}

// A mutator lists the changes to a lexicon's definitions.
type mutator struct {
	lex     *lexicon.Lexicon
	values  map[string][]string // of each feature
	forms   map[string]bool     // the names of forms, which words spell
	changes []change
}

func newMutator(lex *lexicon.Lexicon) *mutator {
	m := &mutator{lex: lex, values: map[string][]string{}, forms: map[string]bool{}}
	for _, f := range lex.Features {
		m.values[f.Name] = f.Values
	}
	for _, f := range lex.PhiFeatures {
		m.values[f.Name] = f.Values
	}
	for _, d := range lex.Source.Definitions {
		for i := 0; d.Section == "inflections" && i < len(d.Node().Content); i += 2 {
			m.forms[d.Node().Content[i].Value] = true
		}
	}
	return m
}

// A site is a node of a definition, with the way to put another in its place.
type site struct {
	*yaml.Node
	put func(*yaml.Node) *yaml.Node // returns the whole definition
}

func (s site) child(i int) site {
	return site{s.Content[i], func(n *yaml.Node) *yaml.Node {
		parent := *s.Node
		parent.Content = slices.Clone(s.Content)
		parent.Content[i] = n
		return s.put(&parent)
	}}
}

// without returns the definition less the site's children from i up to j.
func (s site) without(i, j int) *yaml.Node {
	n := *s.Node
	n.Content = slices.Delete(slices.Clone(s.Content), i, j)
	return s.put(&n)
}

// saying returns the definition with a scalar in the site's place.
func (s site) saying(value string) *yaml.Node {
	return s.put(&yaml.Node{Kind: yaml.ScalarNode, Value: value, Line: s.Line})
}

func (m *mutator) add(op Operator, at *yaml.Node, result *yaml.Node, format string, args ...any) {
	m.changes = append(m.changes, change{op, at.Line, at.Column, string(op) + " " + fmt.Sprintf(format, args...), result})
}

// of returns every change to d.
func (m *mutator) of(d lexicon.Definition) []change {
	m.changes = nil
	root := site{d.Node(), func(n *yaml.Node) *yaml.Node { return n }}
	switch {
	case d.Scalar() == "~":
	case d.Section == "positions", d.Section == "settings" && d.Name == "start":
		m.position(root)
	case d.Section == "inflections", d.Section == "settings" && d.Name == "binding":
		for i := 1; i < len(d.Node().Content); i += 2 {
			from := len(m.changes)
			m.keys(root.child(i))
			for j := from; j < len(m.changes); j++ {
				m.changes[j].text += " in " + d.Node().Content[i-1].Value
			}
		}
	case d.Section == "settings" && d.Name != "associate":
	case d.Section == "adjuncts":
		m.add(Remove, d.Node(), root.saying("~"), "it")
		fallthrough
	default:
		m.entry(root)
	}
	return m.changes
}

// entry changes class names, a mapping, or a list of entries.
func (m *mutator) entry(s site) {
	switch s.Kind {
	case yaml.ScalarNode:
		m.alternatives(s, strings.Fields(s.Value), " ", "the class")
	case yaml.SequenceNode:
		for i, item := range s.Content {
			if len(s.Content) > 1 {
				m.add(Remove, item, s.without(i, i+1), "%s", edit.Flow(item))
			}
			m.entry(s.child(i))
		}
	default:
		m.keys(s)
	}
}

// alternatives removes each of the parts that a scalar is made of.
func (m *mutator) alternatives(s site, parts []string, separator, noun string) {
	for i := 0; len(parts) > 1 && i < len(parts); i++ {
		m.add(Remove, s.Node, s.saying(strings.Join(slices.Delete(slices.Clone(parts), i, i+1), separator)), "%s %s", noun, parts[i])
	}
}

func (m *mutator) keys(s site) {
	for i := 0; s.Kind == yaml.MappingNode && i+1 < len(s.Content); i += 2 {
		key, value := s.Content[i].Value, s.child(i+1)
		if m.forms[key] && m.values[key] == nil && value.Kind == yaml.ScalarNode {
			continue
		}
		if !slices.Contains(kept, key) {
			m.add(Drop, s.Content[i], s.without(i, i+2), "%s: %s", key, edit.Flow(value.Node))
		}
		switch {
		case key == "class", key == "frames":
			m.entry(value)
		case slices.Contains(selections, key):
			m.position(value)
		default:
			m.property(key, value)
		}
	}
}

// property changes the value of a key that is not a position.
func (m *mutator) property(key string, s site) {
	values := m.values[key]
	if key == "from" {
		values = []string{"box", "input"}
	}
	switch i := slices.Index(values, s.Value); {
	case s.Kind == yaml.SequenceNode:
		for i, item := range s.Content {
			if len(s.Content) > 1 {
				m.add(Drop, item, s.without(i, i+1), "%s from %s: %s", edit.Flow(item), key, edit.Flow(s.Node))
			}
			m.keys(s.child(i))
		}
	case s.Kind == yaml.MappingNode:
		for i := 1; i < len(s.Content); i += 2 {
			from := len(m.changes)
			if len(s.Content) > 2 {
				m.add(Drop, s.Content[i-1], s.without(i-1, i+1), "%s: %s", s.Content[i-1].Value, edit.Flow(s.Content[i]))
			}
			m.property(s.Content[i-1].Value, s.child(i))
			for j := from; j < len(m.changes); j++ {
				m.changes[j].text += " in " + key
			}
		}
	case i >= 0 && len(values) > 1:
		next := values[(i+1)%len(values)]
		m.add(Flip, s.Node, s.saying(next), "%s: %s to %s", key, s.Value, next)
	}
}

// typed matches a category with types, and the bar that may go before or after them.
var typed = lazy.MustCompile(`^([^(']+)('?)\(([^)]*)\)('?)$`)

// position changes "V(v*) or N", a mapping that selects that, or a list of positions.
func (m *mutator) position(s site) {
	switch s.Kind {
	case yaml.SequenceNode:
		for i := range s.Content {
			m.position(s.child(i))
		}
	case yaml.MappingNode:
		m.keys(s)
	default:
		choices := strings.Split(s.Value, " or ")
		m.alternatives(s, choices, " or ", "the alternative")
		for i, choice := range choices {
			part := typed.FindStringSubmatch(choice)
			if part == nil {
				continue
			}
			if c := m.lex.Category(part[1]); c != nil && strings.Count(part[3], "|")+1 < len(c.Types) {
				loose := part[1] + part[2] + part[4]
				m.add(Loosen, s.Node, s.saying(strings.Join(slices.Replace(slices.Clone(choices), i, i+1, loose), " or ")), "%s to %s", choice, loose)
			}
		}
	}
}
