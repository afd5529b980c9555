package yamlfile

import (
	"iter"
	"strings"

	"gopkg.in/yaml.v3"
)

// A Pair is a key with its value.
type Pair struct {
	Key   string
	Line  int
	Value Value
}

// A Value is a node. If it is plain words, alone on a line with their key, the node
// may not be made until it is asked for: a large lexicon is mostly such lines, and
// their nodes would take ten times the size of its files.
type Value struct {
	node         *yaml.Node
	text         string
	line, column int32
}

// ValueOf returns the Value that is n.
func ValueOf(n *yaml.Node) Value { return Value{node: n} }

// Scalar returns the text of a scalar, or else "".
func (v Value) Scalar() string {
	if v.node != nil {
		return v.node.Value
	}
	return v.text
}

// Node returns the value as a node.
func (v Value) Node() *yaml.Node {
	if v.node != nil {
		return v.node
	}
	n := &yaml.Node{Kind: yaml.ScalarNode, Value: v.text, Line: int(v.line), Column: int(v.column)}
	n.Tag = n.ShortTag()
	return n
}

// Pairs yields what a mapping holds, in the order of the file, together with the
// pairs that ParseApart left out of it.
func Pairs(mapping *yaml.Node, apart []Pair) iter.Seq[Pair] {
	return func(yield func(Pair) bool) {
		for nodes, apart := mapping.Content, apart; len(nodes) > 1 || len(apart) > 0; {
			var p Pair
			if len(nodes) < 2 || len(apart) > 0 && apart[0].Line < nodes[0].Line {
				p, apart = apart[0], apart[1:]
			} else {
				p, nodes = Pair{nodes[0].Value, nodes[0].Line, ValueOf(nodes[1])}, nodes[2:]
			}
			if !yield(p) {
				return
			}
		}
	}
}

// inWords has the bytes that mean nothing to YAML once a letter has begun a value.
var inWords = func() (set [256]bool) {
	for c := range set {
		set[c] = isLetter(byte(c)) || strings.IndexByte(" 0123456789-+|()'.", byte(c)) >= 0
	}
	return set
}()

func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }

// cutWords splits off the plain words that s starts with.
func cutWords(s string) (words, rest string) {
	end := 0
	for end < len(s) && inWords[s[end]] {
		end++
	}
	if end == 0 || !isLetter(s[0]) || s[end-1] == ' ' {
		return "", s
	}
	return s[:end], s[end:]
}

// plainPair takes the line if it is a Pair that needs no node.
func (r *simpleReader) plainPair() bool {
	key, rest := cutWords(r.line[r.at:])
	rest, colon := strings.CutPrefix(rest, ": ")
	text, rest := cutWords(rest)
	if key == "" || len(key) >= maxSimpleKey || !colon || text == "" || rest != "" {
		return false
	}
	if r.pairs == nil {
		r.pairs = make([]Pair, 0, strings.Count(r.rest, "\n")+2)
	}
	r.pairs = append(r.pairs, Pair{key, r.number, Value{nil, text, int32(r.number), int32(len(r.line) - len(text) + 1)}})
	r.nextLine()
	return true
}
