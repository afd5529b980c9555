package suite

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/probegoal/pgtest/internal/spell"
	"github.com/probegoal/pgtest/internal/textfile"
	"github.com/probegoal/pgtest/internal/yamlfile"
)

// maxErrors is the most mistakes that are reported for one file.
const maxErrors = 20

var suiteKeys = []string{"version", "name", "lexicon", "engine", "source", "note", "mode", "golden", "literal", "tags", "cases"}

// Load reads the suite in a file. Its errors are *textfile.Error, maybe joined.
func Load(file string) (*Suite, error) {
	data, err := textfile.ReadFile(file)
	if err != nil {
		return nil, err
	}
	return Parse(file, data)
}

// Parse reads a suite from the contents of the named file.
func Parse(file string, data []byte) (*Suite, error) {
	if d := parseChunks(file, data, chunkSize); d != nil {
		return d.finish()
	}
	root, err := yamlfile.ParseSuite(file, data)
	if err != nil {
		return nil, err
	}
	d := newDecoder(file)
	if cases := d.header(root); cases != nil {
		d.cases(cases)
	}
	return d.finish()
}

// A decoder turns YAML nodes into a Suite, and collects the mistakes in them.
type decoder struct {
	suite   Suite
	literal bool
	tags    []string
	errs    []error
}

func newDecoder(file string) *decoder {
	name := strings.TrimSuffix(filepath.Base(file), filepath.Ext(file))
	return &decoder{suite: Suite{File: file, Name: name, Golden: Full}}
}

func (d *decoder) fail(line int, format string, args ...any) {
	if len(d.errs) < maxErrors {
		d.errs = append(d.errs, textfile.Errorf(d.suite.File, line, format, args...))
	}
}

// header reads every key but cases, whose value it returns.
func (d *decoder) header(root *yaml.Node) (cases *yaml.Node) {
	if root == nil || root.Kind != yaml.MappingNode {
		d.fail(1, `a suite needs "cases:" with a list of sentences under it`)
		return nil
	}
	if !d.readable(root) {
		return nil
	}
	s := &d.suite
	d.mapping(root, "a suite", suiteKeys, func(key string, line int, value *yaml.Node) {
		switch key {
		case "name":
			s.Name = d.text(key, value)
		case "lexicon":
			s.Lexicon, s.LexiconLine = d.text(key, value), line
		case "engine":
			s.Engine, s.EngineLine = d.text(key, value), line
		case "source":
			s.Source = d.text(key, value)
		case "note":
			s.Note = d.text(key, value)
		case "mode":
			s.Baseline = d.oneOf(key, value, "strict", "baseline") == "baseline"
		case "golden":
			s.Golden = Detail(d.oneOf(key, value, string(Verdict), string(Full), string(Steps)))
		case "literal":
			d.literal = d.boolean(key, value)
		case "tags":
			d.tags = d.names(key, value)
		case "cases":
			cases = value
		}
	})
	if cases == nil && len(d.errs) == 0 {
		d.fail(root.Line, `a suite needs "cases:" with a list of sentences under it`)
	}
	return cases
}

// readable checks the version before all else, since a newer one may have new keys.
func (d *decoder) readable(root *yaml.Node) bool {
	for i := 0; i+1 < len(root.Content); i += 2 {
		if !strings.EqualFold(root.Content[i].Value, "version") {
			continue
		}
		value := root.Content[i+1]
		switch v, err := strconv.ParseFloat(value.Value, 64); {
		case err == nil && v > Version:
			d.fail(value.Line, "this suite has format version %s, and this pgtest reads up to version %d; install a newer pgtest", value.Value, Version)
		case v != Version:
			d.fail(value.Line, "version must be %d", Version)
		}
	}
	return len(d.errs) == 0
}

// finish names the cases.
func (d *decoder) finish() (*Suite, error) {
	ids := map[string]int{}
	names := make(map[string]int, len(d.suite.Cases))
	for i := range d.suite.Cases {
		c := &d.suite.Cases[i]
		c.Name = c.Mark + c.Text
		if c.ID != "" {
			c.Name = "[" + c.ID + "] " + c.Name
			if first, ok := ids[c.ID]; !ok {
				ids[c.ID] = c.Line
			} else if c.Variant == 0 {
				d.fail(c.Line, "the id %q is already used on line %d", c.ID, first)
			}
		}
		c.Name, c.place = Printable(c.Name), i
		for base := c.Name; names[c.Name] > 0; names[base]++ {
			c.Name = fmt.Sprintf("%s (%d)", base, names[base]+1)
		}
		names[c.Name]++
	}
	if len(d.errs) > 0 {
		return nil, errors.Join(d.errs...)
	}
	return &d.suite, nil
}

// mapping calls visit for each entry of n. If known is not nil it lists the
// keys, whose letter case then makes no difference.
func (d *decoder) mapping(n *yaml.Node, what string, known []string, visit func(key string, line int, value *yaml.Node)) {
	if n.Kind != yaml.MappingNode {
		d.fail(n.Line, `%s must be a set of "key: value" pairs`, what)
		return
	}
	seen := make([]string, 0, 16)
	for i := 0; i+1 < len(n.Content); i += 2 {
		key, line := n.Content[i].Value, n.Content[i].Line
		if known != nil {
			key = strings.ToLower(key)
		}
		switch first := slices.Index(seen, key); {
		case first >= 0:
			d.fail(line, "the key %q is repeated; it is first on line %d", key, n.Content[2*first].Line)
		case known != nil && !slices.Contains(known, key):
			hint := spell.Hint(key, known)
			if hint == "" {
				hint = "; the keys are " + strings.Join(known, ", ")
			}
			d.fail(line, "unknown key %q in %s%s", n.Content[i].Value, what, hint)
		default:
			visit(key, line, n.Content[i+1])
		}
		seen = append(seen, key)
	}
}

func (d *decoder) text(key string, n *yaml.Node) string {
	if n.Kind != yaml.ScalarNode {
		d.fail(n.Line, "%s must be text; put it in double quotes", key)
	}
	return strings.TrimSpace(n.Value)
}

// required reads text whose absence would turn a check off unnoticed.
func (d *decoder) required(key string, n *yaml.Node) string {
	text := squeeze(textfile.Normalize(d.text(key, n)))
	if text == "" && n.Kind == yaml.ScalarNode {
		d.fail(n.Line, "%s is empty", key)
	}
	return text
}

// list reads a list, or one item on its own.
func (d *decoder) list(key string, n *yaml.Node) []string {
	if n.Kind != yaml.SequenceNode {
		return []string{d.required(key, n)}
	}
	if len(n.Content) == 0 && key != "tags" {
		d.fail(n.Line, "%s is empty", key)
	}
	items := make([]string, len(n.Content))
	for i, item := range n.Content {
		items[i] = d.required("an item of "+key, item)
	}
	return items
}

// names reads a list of tags or rules, which may be typed with commas and no brackets.
func (d *decoder) names(key string, n *yaml.Node) []string {
	var names []string
	for i, item := range d.list(key, n) {
		if n.Kind == yaml.SequenceNode && n.Content[i].Style != 0 { // it is in quotes
			names = append(names, item)
			continue
		}
		before := len(names)
		for name := range strings.FieldsFuncSeq(item, func(r rune) bool { return r == ',' || r == ';' }) {
			if name = strings.TrimSpace(name); name != "" {
				names = append(names, name)
			}
		}
		if len(names) == before && item != "" {
			d.fail(n.Line, "%s is empty", key)
		}
	}
	return names
}

// filled is like mapping, where an empty one would check nothing.
func (d *decoder) filled(n *yaml.Node, what string, known []string, visit func(key string, line int, value *yaml.Node)) {
	if n.Kind == yaml.MappingNode && len(n.Content) == 0 {
		d.fail(n.Line, "%s is empty, so it checks nothing; fill it in, or remove it", what)
	}
	d.mapping(n, what, known, visit)
}

func (d *decoder) oneOf(key string, n *yaml.Node, values ...string) string {
	value := strings.ToLower(n.Value)
	if !slices.Contains(values, value) {
		d.fail(n.Line, "%s must be %s, not %q", key, strings.Join(values, " or "), n.Value)
	}
	return value
}

func (d *decoder) boolean(key string, n *yaml.Node) bool {
	switch strings.ToLower(n.Value) {
	case "yes":
		return true
	case "no":
		return false
	}
	return d.oneOf(key, n, "true", "false") == "true"
}
