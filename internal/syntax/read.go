package syntax

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// maxDepth bounds the nesting of brackets that are read.
const maxDepth = 10_000

// ellipsis is the Kind of "..." in a pattern.
const ellipsis Kind = 255

// Read reads bracket notation:
//
//	tree  = "[" word tree* "]" | word | trace | "_"
//	trace = "t" | "t(" text ")"
//
// A word or a trace may end in an index (_i), and a word may be in double
// quotes. The notation does not say whether a head is spoken, so a leaf gets
// whichever Kind prints as it was written.
func Read(text string) (*Tree, error) {
	t, err := (&reader{rest: text}).whole()
	if err != nil {
		return nil, err
	}
	t.Walk(func(n *Tree) {
		if n.Kind == ellipsis {
			err = errors.New(`"..." belongs in a pattern, not in a tree`)
		}
	})
	if err != nil {
		return nil, err
	}
	return t.joinHeads(t.Label), nil
}

// joinHeads turns each phrase like [V see] into one leaf.
func (t *Tree) joinHeads(parent string) *Tree {
	if len(t.Children) == 1 && t.Index == "" && t.Label != "" {
		if word := t.Children[0]; word.Kind == Spoken && word.Text != t.Label {
			word.Label = t.Label
			if t.Label != parent {
				word.Kind = Silent
			}
			return word
		}
	}
	for i, c := range t.Children {
		t.Children[i] = c.joinHeads(t.Label)
	}
	return t
}

type reader struct {
	rest string
}

func (r *reader) whole() (*Tree, error) {
	if r.skipSpace(); r.rest == "" {
		return nil, errors.New("the tree is empty")
	}
	t, err := r.tree(0)
	if err != nil {
		return nil, err
	}
	switch r.skipSpace(); {
	case strings.HasPrefix(r.rest, "]"):
		return nil, errors.New(`there is a "]" too many`)
	case r.rest != "":
		return nil, fmt.Errorf("%q is outside the brackets", r.rest)
	}
	return t, nil
}

func (r *reader) skipSpace() { r.rest = strings.TrimLeft(r.rest, " \t\r\n") }

func (r *reader) take(prefix string) (ok bool) {
	r.rest, ok = strings.CutPrefix(r.rest, prefix)
	return ok
}

func (r *reader) tree(depth int) (*Tree, error) {
	if !r.take("[") {
		return r.leaf()
	}
	if depth == maxDepth {
		return nil, fmt.Errorf("brackets nest more than %d deep", maxDepth)
	}
	r.skipSpace()
	label, err := r.leaf()
	if err != nil || label.Kind != Spoken {
		return nil, errors.New(`a "[" needs a label after it`)
	}
	t := &Tree{Label: label.Text, Index: label.Index}
	for r.skipSpace(); !r.take("]"); r.skipSpace() {
		if r.rest == "" {
			return nil, fmt.Errorf(`"[%s" lacks its "]"`, t.Label)
		}
		child, err := r.tree(depth + 1)
		if err != nil {
			return nil, err
		}
		t.Children = append(t.Children, child)
	}
	return t, nil
}

func (r *reader) leaf() (*Tree, error) {
	switch {
	case r.take("...") || r.take("…"):
		return &Tree{Kind: ellipsis}, nil
	case strings.HasPrefix(r.rest, `"`):
		return r.quoted(Spoken, "")
	case strings.HasPrefix(r.rest, `t("`):
		r.take("t(")
		return r.quoted(Trace, ")")
	}
	word, err := r.word()
	if err != nil {
		return nil, err
	}
	word, index := cutIndex(word)
	switch {
	case strings.Trim(word, "_") == "":
		return &Tree{Kind: Open}, nil
	case word == "t":
		return &Tree{Kind: Trace, Index: index}, nil
	case strings.HasPrefix(word, "t(") && strings.HasSuffix(word, ")"):
		return &Tree{Kind: Trace, Text: strings.TrimSpace(word[2 : len(word)-1]), Index: index}, nil
	}
	return &Tree{Kind: Spoken, Text: strings.ReplaceAll(word, " ", ""), Index: index}, nil
}

func (r *reader) quoted(kind Kind, closing string) (*Tree, error) {
	quoted, err := strconv.QuotedPrefix(r.rest)
	if err != nil || !r.take(quoted+closing) {
		return nil, fmt.Errorf("%s lacks its closing %s", r.rest, `"`+closing)
	}
	t := &Tree{Kind: kind}
	if t.Text, err = strconv.Unquote(quoted); err != nil {
		return nil, err
	}
	if strings.HasPrefix(r.rest, "_") {
		index, err := r.word()
		if t.Index = strings.TrimPrefix(index, "_"); err != nil || !IsIndex(t.Index) {
			return nil, fmt.Errorf("%q is not an index", index)
		}
	}
	return t, nil
}

// word reads up to a space or a bracket. Spaces in or before parentheses do not
// end it.
func (r *reader) word() (string, error) {
	var b []byte
	for depth := 0; ; r.rest = r.rest[1:] {
		if depth == 0 && strings.HasPrefix(strings.TrimLeft(r.rest, " "), "(") {
			r.skipSpace()
		}
		end := r.rest == "" || r.rest[0] == '[' || r.rest[0] == ']'
		switch {
		case end && depth > 0:
			return "", fmt.Errorf(`%q lacks its ")"`, b)
		case end && len(b) == 0:
			return "", errors.New(`there is a "]" too many`)
		case end, depth == 0 && len(b) > 0 && r.atBreak():
			return string(b), nil
		case r.rest[0] == '(':
			depth++
		case r.rest[0] == ')' && depth > 0:
			depth--
		}
		b = append(b, r.rest[0])
	}
}

func (r *reader) atBreak() bool {
	return r.rest[0] <= ' ' || strings.HasPrefix(r.rest, "...") || strings.HasPrefix(r.rest, "…")
}
