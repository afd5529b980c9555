package suite

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// The limits on one sentence's variants.
const (
	maxVariants = 256
	maxNesting  = 16
)

var errVariants = fmt.Errorf("this sentence has more than %d variants; split it into several cases", maxVariants)

type variant struct {
	mark, text string
}

// expand returns the variants of a sentence:
//
//	sentence = mark run
//	run      = (text | mark "(" mark run ")" | "{" mark run ("/" mark run)* "}")*
//
// A mark that touches "(" judges the variant that leaves the words out.
func expand(sentence string) ([]variant, error) {
	if !strings.ContainsAny(sentence, "(){}") {
		mark, text := cutMark(sentence)
		return []variant{{mark, text}}, nil
	}
	e := expander{rest: sentence}
	all, err := e.marked("", 0)
	if err != nil {
		return nil, err
	}
	var unique []variant
	for _, v := range all {
		v.text = squeeze(v.text)
		for _, p := range punctuation { // as left by "saw (Mary)."
			v.text = strings.ReplaceAll(v.text, " "+string(p), string(p))
		}
		if !slices.Contains(unique, v) {
			unique = append(unique, v)
		}
	}
	return unique, nil
}

type expander struct {
	rest string
}

// omission returns the mark of *(that), if that comes next.
func (e *expander) omission() (mark string, ok bool) {
	after := strings.TrimLeft(e.rest, marks)
	return e.rest[:len(e.rest)-len(after)], strings.HasPrefix(after, "(")
}

// marked reads a mark and a run, up to one of the closers.
func (e *expander) marked(closers string, depth int) ([]variant, error) {
	if depth > maxNesting {
		return nil, fmt.Errorf("variants nest more than %d deep", maxNesting)
	}
	all := []variant{{}}
	for { // "? *" is one mark
		e.rest = strings.TrimLeft(e.rest, " ")
		mark, ok := e.omission()
		if ok || mark == "" {
			break
		}
		all[0].mark += mark
		e.rest = e.rest[len(mark):]
	}
	for previous := byte(' '); e.rest != "" && !strings.Contains(closers, e.rest[:1]); {
		before := e.rest
		options, err := e.piece(previous, depth)
		if err != nil {
			return nil, err
		}
		if len(all)*len(options) > maxVariants {
			return nil, errVariants
		}
		next := make([]variant, 0, len(all)*len(options))
		for _, v := range all {
			for _, o := range options {
				next = append(next, variant{worse(v.mark, o.mark), v.text + o.text})
			}
		}
		all, previous = next, before[len(before)-len(e.rest)-1]
	}
	if closers != "" && e.rest == "" {
		return nil, unbalanced(fmt.Sprintf("a %q is missing", closers[:1]))
	}
	return all, nil
}

// piece reads one choice, or some text.
func (e *expander) piece(previous byte, depth int) ([]variant, error) {
	if mark, ok := e.omission(); ok {
		e.rest = e.rest[len(mark)+1:]
		with, err := e.marked(")", depth+1)
		if err != nil {
			return nil, err
		}
		e.rest = e.rest[1:]
		return append(with, variant{mark: mark}), nil
	}
	size := 1
	switch c := e.rest[0]; {
	case c == '{':
		return e.alternatives(previous, depth)
	case c == ')' || c == '}':
		return nil, unbalanced(fmt.Sprintf("a %q has no partner", e.rest[:1]))
	case previous == ' ' && strings.HasPrefix(strings.TrimLeft(e.rest, "["), "t("):
		if size = strings.IndexByte(e.rest, ')') + 1; size == 0 {
			return nil, unbalanced(`a ")" is missing`)
		}
	case c != ' ':
		size += strings.IndexAny(e.rest[1:]+" ", " (){}/"+marks)
	}
	text := e.rest[:size]
	e.rest = e.rest[size:]
	return []variant{{text: text}}, nil
}

func (e *expander) alternatives(previous byte, depth int) ([]variant, error) {
	var all []variant
	for e.rest[0] != '}' {
		e.rest = e.rest[1:]
		options, err := e.marked("}/", depth+1)
		if err != nil {
			return nil, err
		}
		for _, o := range options {
			if o.text = strings.TrimSpace(o.text); o.text == "∅" || o.text == "Ø" {
				o.text = ""
			}
			all = append(all, o)
		}
		if len(all) > maxVariants {
			return nil, errVariants
		}
	}
	e.rest = e.rest[1:]
	if len(all) == 1 && previous != '_' { // him_{i} is an index
		return nil, unbalanced(`braces need a "/" between alternatives, as in {is/*are}`)
	}
	return all, nil
}

func unbalanced(problem string) error {
	return errors.New(problem + `; if the sentence uses no notation, add "literal: true"`)
}

// worse returns the mark of a sentence that has both a and b.
func worse(a, b string) string {
	if a == "" || judgmentOf(a) != Bad && judgmentOf(b) == Bad {
		return b
	}
	return a
}

// HasVariants reports whether a suite would make several cases of sentence.
func HasVariants(sentence string) bool {
	all, err := expand(sentence)
	return err == nil && len(all) > 1
}
