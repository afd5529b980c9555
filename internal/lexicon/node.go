package lexicon

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/probegoal/pgtest/internal/spell"
	"github.com/probegoal/pgtest/internal/textfile"
)

func pairs(n *yaml.Node) iter.Seq2[*yaml.Node, *yaml.Node] {
	return func(yield func(key, value *yaml.Node) bool) {
		if n.Kind != yaml.MappingNode {
			return
		}
		for i := 0; i+1 < len(n.Content) && yield(n.Content[i], n.Content[i+1]); i += 2 {
			continue
		}
	}
}

func valueOf(n *yaml.Node, key string) *yaml.Node {
	for k, v := range pairs(n) {
		if k.Value == key {
			return v
		}
	}
	return nil
}

func isEmpty(n *yaml.Node) bool { return n.Kind == yaml.ScalarNode && n.Value == "" }

// items treats anything but a list as a list of one.
func items(n *yaml.Node) []*yaml.Node {
	if n.Kind == yaml.SequenceNode {
		return n.Content
	}
	return []*yaml.Node{n}
}

// maxErrors bounds a report, since one mistake can cause many.
const maxErrors = 20

// fail records a mistake at n, in the definition being compiled.
func (c *compiler) fail(n *yaml.Node, format string, args ...any) {
	line := c.def.Line
	if n != nil && n.Line > 0 {
		line = n.Line
	}
	err := textfile.Errorf(c.def.File, line, format, args...)
	if len(c.errs) < maxErrors && !slices.ContainsFunc(c.errs, func(e error) bool { return e.Error() == err.Error() }) {
		c.errs = append(c.errs, err)
	}
}

// within makes d the definition being compiled until the result is called.
func (c *compiler) within(d *Definition) (restore func()) {
	outer := c.def
	c.def = d
	return func() { c.def = outer }
}

// mapping is like pairs, but reports any other node, and repeated keys.
func (c *compiler) mapping(n *yaml.Node) iter.Seq2[*yaml.Node, *yaml.Node] {
	c.checkMapping(n) // apart, so that the rest is inlined and a loop over it allocates nothing
	return pairs(n)
}

func (c *compiler) checkMapping(n *yaml.Node) {
	if n.Kind != yaml.MappingNode && !isEmpty(n) {
		c.fail(n, "expected a mapping, like {key: value}")
	}
	for k, v := range pairs(n) {
		if k.Kind != yaml.ScalarNode {
			c.fail(k, "a key cannot be a list; give each key a value of its own")
		} else if valueOf(n, k.Value) != v {
			c.fail(k, "the key %q is repeated", k.Value)
		}
	}
}

func (c *compiler) unknownKey(k *yaml.Node, known ...string) {
	c.fail(k, "unknown key %q%s", k.Value, cmp.Or(c.strayItem(k), choices(k.Value, known)))
}

// choices suggests what a wrong name was meant to be: the nearest in spelling,
// or else those that share a part with it. A known name with a prefix may well
// mean the opposite, so it gets no suggestion.
func choices(name string, known []string) string {
	if slices.ContainsFunc(known, func(k string) bool { return isPrefixed(name, k) }) {
		return ""
	}
	if hint := spell.Hint(name, known); hint != "" {
		return hint
	}
	var like []string
	for _, k := range known {
		if len(like) < 6 && len(k) > 2 && len(name) > 2 && (strings.Contains(k, name) || strings.Contains(name, k)) {
			like = append(like, k)
		}
	}
	if like == nil {
		return ""
	}
	return " (did you mean " + strings.Join(like, " or ") + "?)"
}

// isPrefixed reports whether name is base with a prefix of two or three letters. One
// letter is more likely a slip, and a short base may end a name by chance.
func isPrefixed(name, base string) bool {
	prefix, ok := strings.CutSuffix(name, base)
	return ok && len(prefix) > 1 && len(prefix) < 4 && len(base) > 4 && !strings.Contains(prefix, "-")
}

func (c *compiler) text(n *yaml.Node) string {
	if n.Kind != yaml.ScalarNode || n.Value == "" {
		c.fail(n, "expected one value here")
	}
	return n.Value
}

func (c *compiler) texts(n *yaml.Node) []string {
	var all []string
	for _, item := range items(n) {
		c.checkOneItem(item)
		all = append(all, c.text(item))
	}
	return all
}

// someTexts is like texts, where an empty list would be passed over.
func (c *compiler) someTexts(n *yaml.Node) []string {
	if len(items(n)) == 0 {
		c.fail(n, "this list is empty; give it an item, or remove its key")
	}
	return c.texts(n)
}

// choice returns the place of n's value among the options, from 1.
func (c *compiler) choice(n *yaml.Node, options ...string) int {
	i := slices.Index(options, n.Value)
	if i < 0 {
		c.fail(n, "expected one of %v, not %q", options, n.Value)
	}
	return i + 1
}

func (c *compiler) flag(n *yaml.Node) bool { return c.choice(n, "true", "false") == 1 }
