package yamlfile

import (
	"strings"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"github.com/probegoal/pgtest/internal/textfile"
)

const (
	maxDepth = 100
	// maxExpansion is how many values aliases may add to a file. Long text
	// counts once for each bytesPerValue.
	maxExpansion  = 1_000_000
	bytesPerValue = 64
)

// An extent is the size of a node once its aliases are expanded.
type extent struct{ values, depth int }

// A resolver replaces aliases by what they name, and normalises text.
type resolver struct {
	file     string
	anchors  map[*yaml.Node]extent // those that are complete
	expanded int
	// copyText lets the file be freed, where only a little of it will be kept.
	copyText bool
}

func (r *resolver) resolve(n *yaml.Node, depth int) (extent, error) {
	if n.Kind == yaml.AliasNode {
		return r.alias(n, depth)
	}
	if depth > maxDepth {
		return extent{}, tooDeep(r.file, n.Line)
	}
	if n.Kind == yaml.ScalarNode {
		if n.Style == 0 {
			n.Value, _ = cutCurlyQuotes(n.Value)
		}
		if n.Value = textfile.Normalize(n.Value); r.copyText {
			n.Value = strings.Clone(n.Value)
		}
	}
	size := extent{1 + len(n.Value)/bytesPerValue, 1}
	merges := false
	for _, child := range n.Content {
		e, err := r.resolve(child, depth+1)
		if err != nil {
			return extent{}, err
		}
		size = extent{size.values + e.values, max(size.depth, e.depth+1)}
		merges = merges || child.Tag == "!!merge"
	}
	if merges && n.Kind == yaml.MappingNode {
		if err := r.merge(n); err != nil {
			return extent{}, err
		}
	}
	if n.Anchor != "" {
		if r.anchors == nil {
			r.anchors = map[*yaml.Node]extent{}
		}
		r.anchors[n] = size
	}
	return size, nil
}

func (r *resolver) alias(n *yaml.Node, depth int) (extent, error) {
	size, ok := r.anchors[n.Alias]
	if !ok {
		return size, textfile.Errorf(r.file, n.Line, "*%s is used inside &%[1]s, and so would never end", n.Value)
	}
	if r.expanded += size.values; r.expanded > maxExpansion {
		return size, textfile.Errorf(r.file, n.Line, "aliases expand to more than the limit of %d values", maxExpansion)
	}
	if depth+size.depth-1 > maxDepth {
		return size, tooDeep(r.file, n.Line)
	}
	line, column := n.Line, n.Column
	*n = *n.Alias
	n.Anchor, n.Line, n.Column = "", line, column
	return size, nil
}

// merge replaces each "<<" in a mapping by the entries that it brings in.
func (r *resolver) merge(n *yaml.Node) error {
	var entries, sources []*yaml.Node
	seen := map[string]bool{}
	for i := 0; i+1 < len(n.Content); i += 2 {
		switch key, value := n.Content[i], n.Content[i+1]; {
		case key.Tag != "!!merge":
			entries, seen[key.Value] = append(entries, key, value), true
		case value.Kind == yaml.SequenceNode:
			sources = append(sources, value.Content...)
		default:
			sources = append(sources, value)
		}
	}
	for _, source := range sources {
		if source.Kind != yaml.MappingNode {
			return textfile.Errorf(r.file, source.Line, `"<<" needs a set of "key: value" pairs`)
		}
		for i := 0; i+1 < len(source.Content); i += 2 {
			if key := source.Content[i]; !seen[key.Value] {
				entries, seen[key.Value] = append(entries, key, source.Content[i+1]), true
			}
		}
	}
	n.Content = entries
	return nil
}

func tooDeep(file string, line int) error {
	return textfile.Errorf(file, line, "nested deeper than the limit of %d levels", maxDepth)
}

// cutCurlyQuotes removes the quotes that an editor has made typographic.
func cutCurlyQuotes(s string) (string, bool) {
	if s == "" || s[0] < utf8.RuneSelf {
		return s, false
	}
	for _, pair := range [][2]string{{"“", "”"}, {"‘", "’"}} {
		if inner, ok := strings.CutPrefix(s, pair[0]); ok && !strings.Contains(inner, pair[0]) {
			if inner, ok = strings.CutSuffix(inner, pair[1]); ok {
				return inner, true
			}
		}
	}
	return s, false
}
