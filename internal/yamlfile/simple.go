package yamlfile

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"gopkg.in/yaml.v3"
)

// YAML bounds the length of a key, and the resolver the depth of a file.
const (
	maxSimpleKey   = 1000
	maxSimpleDepth = 20
)

// A simpleReader reads the YAML that most lexicons keep to, several times faster
// than yaml.v3: indented mappings and lists, whose values each fit on one line.
// Its methods return nil at anything else, and so at every mistake.
type simpleReader struct {
	rest   string // the lines after this one
	line   string // empty at the end of the file
	number int
	indent int // -1 at the end of the file
	at     int // in line
	ascii  bool
	depth  int

	section string // the top-level key whose plain pairs are kept apart
	pairs   []Pair

	anchors map[string]*yaml.Node
	nodes   []yaml.Node  // not yet used
	stack   []*yaml.Node // the content of the collections that are open
}

// decodeSimple returns the nodes that decode would, without their comments, or
// nil if the text is not simple. The section, if one is named, is as in ParseApart.
// Resolved says that a resolver would find nothing to change.
func decodeSimple(text, section string) (root *yaml.Node, apart []Pair, resolved bool) {
	r := simpleReader{rest: text, ascii: true, section: section}
	for i := 0; i < len(text); i++ {
		if c := text[i]; c-' ' > '~'-' ' && c != '\n' {
			wide, size := utf8.DecodeRuneInString(text[i:])
			if !unicode.IsGraphic(wide) {
				return nil, nil, false
			}
			r.ascii, i = false, i+size-1
		}
	}
	if r.nextLine(); r.indent != 0 {
		return nil, nil, false
	}
	if root = r.block(false); root == nil {
		return nil, nil, false
	}
	return root, r.pairs, r.ascii && r.anchors == nil
}

// nextLine moves to the next line that is neither blank nor a comment.
func (r *simpleReader) nextLine() {
	for r.rest != "" {
		r.line, r.rest, _ = strings.Cut(r.rest, "\n")
		r.number++
		if r.at = 0; !r.endOfLine() {
			r.indent = r.at
			return
		}
	}
	r.line, r.at, r.indent = "", 0, -1
}

// endOfLine skips spaces, and says whether at most a comment is left.
func (r *simpleReader) endOfLine() bool {
	r.skipSpaces()
	return r.at == len(r.line) || r.line[r.at] == '#' && (r.at == 0 || r.line[r.at-1] == ' ')
}

func (r *simpleReader) skipSpaces() {
	for r.at < len(r.line) && r.line[r.at] == ' ' {
		r.at++
	}
}

// peek returns the byte n places on, or a space past the end of the line.
func (r *simpleReader) peek(n int) byte {
	if r.at+n < len(r.line) {
		return r.line[r.at+n]
	}
	return ' '
}

// indicator takes c if a space follows it.
func (r *simpleReader) indicator(c byte) bool {
	if r.peek(0) != c || r.peek(1) != ' ' {
		return false
	}
	r.at++
	return true
}

func (r *simpleReader) node(kind yaml.Kind, tag string, style yaml.Style) *yaml.Node {
	if r.nodes == nil {
		r.nodes = make([]yaml.Node, 5) // enough for a version and plain pairs
	} else if len(r.nodes) == 0 {
		r.nodes = make([]yaml.Node, 53) // these fill 8 KB
	}
	n := &r.nodes[0]
	r.nodes = r.nodes[1:]
	n.Kind, n.Tag, n.Style, n.Line, n.Column = kind, tag, style, r.number, r.column()
	return n
}

func (r *simpleReader) column() int {
	if r.ascii {
		return r.at + 1
	}
	return utf8.RuneCountInString(r.line[:r.at]) + 1
}

// fill gives n the nodes that were stacked from start on.
func (r *simpleReader) fill(n *yaml.Node, start int) *yaml.Node {
	n.Content = append(n.Content, r.stack[start:]...)
	r.stack = r.stack[:start]
	r.depth--
	return n
}

// block reads the mapping or list that starts on this line, and may keep its
// plain pairs apart.
func (r *simpleReader) block(apart bool) *yaml.Node {
	if r.depth++; r.depth > maxSimpleDepth {
		return nil
	}
	n := r.node(yaml.MappingNode, "!!map", 0)
	list := r.peek(0) == '-' && r.peek(1) == ' '
	if list {
		n.Kind, n.Tag = yaml.SequenceNode, "!!seq"
	}
	start, indent := len(r.stack), r.indent
	for r.indent >= indent {
		if apart && !list && r.indent == indent && r.plainPair() {
			continue
		}
		if r.indent > indent || list && !r.indicator('-') || !list && !r.key(false) {
			return nil
		}
		section := r.depth == 1 && !list && r.section != "" && r.stack[len(r.stack)-1].Value == r.section
		if section {
			r.section = "" // in case the key is repeated
		}
		var value *yaml.Node
		if !r.endOfLine() {
			value = r.restOfLine(list)
		} else if r.nextLine(); r.indent > indent {
			value = r.block(section)
		}
		if value == nil {
			return nil
		}
		r.stack = append(r.stack, value)
	}
	return r.fill(n, start)
}

// restOfLine reads the value after a colon or a dash.
func (r *simpleReader) restOfLine(dash bool) *yaml.Node {
	start := r.at
	value := r.value(false)
	switch {
	case value == nil:
	case r.endOfLine():
		r.nextLine()
		return value
	case dash: // it may be the first key of a mapping
		r.at, r.indent = start, start
		return r.block(false)
	}
	return nil
}

// key stacks a key, and takes its colon.
func (r *simpleReader) key(inFlow bool) bool {
	start := r.at
	key := r.scalar(inFlow)
	r.stack = append(r.stack, key)
	return key != nil && r.at-start < maxSimpleKey && r.indicator(':')
}

func (r *simpleReader) value(inFlow bool) *yaml.Node {
	switch r.peek(0) {
	case '&':
		return r.anchored(inFlow)
	case '*':
		n := r.node(yaml.AliasNode, "", 0)
		n.Value = r.name()
		if n.Alias = r.anchors[n.Value]; n.Alias == nil || !strings.Contains(" ,]}", string(r.peek(0))) {
			return nil
		}
		return n
	case '{':
		return r.flow(r.node(yaml.MappingNode, "!!map", yaml.FlowStyle), '}')
	case '[':
		return r.flow(r.node(yaml.SequenceNode, "!!seq", yaml.FlowStyle), ']')
	}
	return r.scalar(inFlow)
}

// anchored reads an anchor and the value that follows it on the same line.
func (r *simpleReader) anchored(inFlow bool) *yaml.Node {
	start, name := r.column(), r.name()
	if name == "" || r.peek(0) != ' ' || r.endOfLine() || r.peek(0) == '&' || r.peek(0) == '*' || r.anchors[name] != nil {
		return nil
	}
	n := r.value(inFlow)
	if n == nil || r.anchors[name] != nil {
		return nil
	}
	if r.anchors == nil {
		r.anchors = map[string]*yaml.Node{}
	}
	n.Anchor, n.Column, r.anchors[name] = name, start, n
	return n
}

// name takes the sign of an anchor or an alias, and the name after it.
func (r *simpleReader) name() string {
	r.at++
	rest := r.line[r.at:]
	name := rest[:len(rest)-len(strings.TrimLeft(rest, "abcdefghijklmnopqrstuvwxyz-"))]
	r.at += len(name)
	return name
}

// flow reads the content of n, from its opening bracket to its closing one.
func (r *simpleReader) flow(n *yaml.Node, closing byte) *yaml.Node {
	if r.depth++; r.depth > maxSimpleDepth {
		return nil
	}
	start := len(r.stack)
	for {
		r.at++ // past the bracket or the comma
		if r.skipSpaces(); r.peek(0) == closing {
			break
		}
		if n.Kind == yaml.MappingNode && !r.key(true) {
			return nil
		}
		r.skipSpaces()
		value := r.value(true)
		if value == nil {
			return nil
		}
		r.stack = append(r.stack, value)
		if r.skipSpaces(); r.peek(0) == closing {
			break
		} else if r.peek(0) != ',' {
			return nil
		}
	}
	r.at++
	return r.fill(n, start)
}

func (r *simpleReader) scalar(inFlow bool) *yaml.Node {
	switch r.peek(0) {
	case '"':
		return r.quoted(yaml.DoubleQuotedStyle)
	case '\'':
		return r.quoted(yaml.SingleQuotedStyle)
	case ' ', '?', ':', ',', '[', ']', '{', '}', '#', '&', '*', '!', '|', '>', '%', '@', '`', '<':
		return nil
	case '-', '.': // a list's dash, or the marks around a document
		if r.peek(1) == ' ' || r.at == 0 {
			return nil
		}
	}
	n := r.node(yaml.ScalarNode, "", 0)
	start, end := r.at, r.at
scan:
	for i := start; i < len(r.line); i++ {
		switch r.line[i] {
		case ' ':
			continue
		case ':': // unless a space makes it an indicator, the caller gives up
			break scan
		case '#':
			if r.line[i-1] == ' ' {
				break scan
			}
		case ',', '?', '[', ']', '{', '}':
			if inFlow {
				break scan
			}
		}
		end = i + 1
	}
	n.Value, n.Tag, r.at = r.line[start:end], "!!str", end
	if !isString(n.Value) {
		n.Tag = ""
		n.Tag = n.ShortTag()
	}
	return n
}

// isString reports whether a plain value is sure to be a string, without the cost
// of asking yaml.v3.
func isString(value string) bool {
	switch value {
	case "+", "-":
		return true
	case "true", "True", "TRUE", "false", "False", "FALSE", "null", "Null", "NULL", "~":
		return false
	}
	return value[0] > '9' // numbers and dates start with a digit, a sign or a dot
}

// quoted reads a value in quotes that has no escapes.
func (r *simpleReader) quoted(style yaml.Style) *yaml.Node {
	text, _, closed := strings.Cut(r.line[r.at+1:], r.line[r.at:r.at+1])
	if !closed || style == yaml.DoubleQuotedStyle && strings.Contains(text, `\`) {
		return nil
	}
	n := r.node(yaml.ScalarNode, "!!str", style)
	n.Value = text
	r.at += len(text) + 2
	return n
}
