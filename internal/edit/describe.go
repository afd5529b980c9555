package edit

import (
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// Title names a definition in a section: class transitive.
func Title(section, name string) string {
	switch section {
	case "classes":
		return "class " + name
	case "categories":
		return "category " + name
	}
	return strings.TrimSuffix(section, "s") + " " + name
}

// String says what was done: class transitive changed.
func (e *Edit) String() string {
	switch e.Action {
	case Reordered:
		return "definitions reordered"
	case Replaced:
		return "fallback table replaced"
	}
	return Title(e.Section, e.Name) + " " + string(e.Action)
}

// differing returns the definitions that only one side has.
func (e *Edit) differing() (old, now []lexicon.Definition) {
	without := func(defs, others []lexicon.Definition) []lexicon.Definition {
		return slices.DeleteFunc(slices.Clone(defs), func(d lexicon.Definition) bool {
			return slices.ContainsFunc(others, func(o lexicon.Definition) bool { return sameNode(d.Node(), o.Node()) })
		})
	}
	if old, now = without(e.Old, e.New), without(e.New, e.Old); len(old)+len(now) == 0 {
		return e.Old, e.New
	}
	return old, now
}

// Place returns where the edited definition is in the new lexicon, or else, with
// old set, where it was. An edit of no one definition has no place.
func (e *Edit) Place() (file string, line int, old bool) {
	was, now := e.differing()
	switch {
	case len(now) > 0 && (len(was) == 0 || !Embedded(now[0]) || Embedded(was[0])):
		return now[0].File, now[0].Line, false
	case len(was) > 0: // an override that is gone is more to the point than what it hid
		return was[0].File, was[0].Line, true
	}
	return "", 0, false
}

// Embedded reports whether d comes with pgtest, and so is not the user's.
func Embedded(d lexicon.Definition) bool { return strings.HasPrefix(d.File, "embedded:") }

// Texts returns the definition before and after the edit, each on one line. Of
// a mapping it gives only the keys that differ.
func (e *Edit) Texts() (before, after string) {
	old, now := e.differing()
	if len(old) == 1 && len(now) == 1 {
		if a, b := otherKeys(old[0].Node(), now[0].Node()), otherKeys(now[0].Node(), old[0].Node()); a != "" || b != "" {
			return a, b
		}
	}
	join := func(defs []lexicon.Definition) string {
		var texts []string
		for _, d := range defs {
			texts = append(texts, Flow(d.Node()))
		}
		return strings.Join(texts, "; ")
	}
	return join(old), join(now)
}

// otherKeys writes the pairs of the mapping a that the mapping b lacks.
func otherKeys(a, b *yaml.Node) string {
	if a.Kind != yaml.MappingNode || b.Kind != yaml.MappingNode {
		return ""
	}
	others := pairs(b)
	return strings.Join(slices.DeleteFunc(pairs(a), func(p string) bool { return slices.Contains(others, p) }), ", ")
}

func pairs(n *yaml.Node) []string {
	var texts []string
	for pair := range slices.Chunk(n.Content, 2) {
		texts = append(texts, Flow(pair[0])+": "+Flow(pair[1]))
	}
	return texts
}

// Flow writes a node on one line, for people to read.
func Flow(n *yaml.Node) string {
	switch n.Kind {
	case yaml.MappingNode:
		return "{" + strings.Join(pairs(n), ", ") + "}"
	case yaml.SequenceNode:
		var texts []string
		for _, item := range n.Content {
			texts = append(texts, Flow(item))
		}
		return "[" + strings.Join(texts, ", ") + "]"
	}
	return n.Value
}
