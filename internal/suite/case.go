package suite

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/probegoal/pgtest/internal/syntax"
	"github.com/probegoal/pgtest/internal/textfile"
)

var (
	expectKeys = []string{"tree", "features", "relations", "parses", "because", "todo"}
	engineKeys = slices.Concat(expectKeys, []string{"note"})
	caseKeys   = slices.Concat([]string{"sentence", "id", "mark", "grammatical", "literal", "tags", "note", "source", "phenomenon", "pair", "gloss", "translation", "rating", "engines"}, expectKeys)
)

// An entry is one item of cases, before its variants are expanded.
type entry struct {
	Case
	grammatical *bool
	saysLiteral bool // the case itself, and not just its suite
}

func (d *decoder) cases(list *yaml.Node) {
	if list.Kind != yaml.SequenceNode {
		d.fail(list.Line, `cases must be a list, with "- " before each case`)
		return
	}
	d.suite.Cases = slices.Grow(d.suite.Cases, len(list.Content))
	for _, n := range list.Content {
		before := len(d.errs)
		e := d.entry(n)
		switch {
		case len(d.errs) > before:
		case e.Text == "":
			d.fail(n.Line, `this case has no "sentence"`)
		default:
			d.add(&e)
		}
	}
}

func (d *decoder) entry(n *yaml.Node) entry {
	e := entry{Case: Case{Line: n.Line, Literal: d.literal, Tags: d.tags}}
	if n.Kind != yaml.MappingNode {
		e.Text = d.required("the sentence", n)
		return e
	}
	d.mapping(n, "a case", caseKeys, func(key string, _ int, value *yaml.Node) {
		switch key {
		case "sentence":
			e.Text = d.required("the sentence", value)
		case "id":
			e.ID = d.required(key, value)
		case "mark":
			if e.Mark = d.required(key, value); strings.Trim(e.Mark, marks) != "" {
				d.fail(value.Line, "a mark is made of the characters %s", marks)
			}
		case "grammatical":
			e.grammatical = new(d.boolean(key, value))
		case "literal":
			e.Literal = d.boolean(key, value)
			e.saysLiteral = e.Literal
		case "tags":
			d.checkTags(value)
			e.Tags = slices.Concat(d.tags, d.names(key, value))
		case "note":
			e.Note = d.text(key, value)
		case "source":
			e.Source = d.text(key, value)
		case "phenomenon":
			e.Phenomenon = d.text(key, value)
		case "pair":
			e.Pair = d.text(key, value)
		case "gloss":
			e.Gloss = d.text(key, value)
		case "translation":
			e.Translation = d.text(key, value)
		case "rating":
			x, err := strconv.ParseFloat(value.Value, 64)
			if err != nil || math.IsNaN(x) || math.IsInf(x, 0) {
				d.fail(value.Line, "a rating is a number, such as 4.5")
			}
			e.Rating = &x
		case "engines":
			e.Engines = d.engines(value)
		default:
			if e.Expect == nil {
				e.Expect = &Expect{Line: n.Line}
			}
			d.expect(e.Expect, key, value)
		}
	})
	return e
}

func (d *decoder) engines(n *yaml.Node) map[string]*Expect {
	engines := map[string]*Expect{}
	d.filled(n, "engines", nil, func(name string, line int, value *yaml.Node) {
		engines[name] = &Expect{Line: line}
		d.filled(value, "the entry for "+name, engineKeys, func(key string, _ int, value *yaml.Node) {
			d.expect(engines[name], key, value)
		})
	})
	return engines
}

func (d *decoder) expect(e *Expect, key string, n *yaml.Node) {
	var err error
	switch key {
	case "tree":
		if text := d.required(key, n); text != "" {
			if e.Tree, err = syntax.ReadPattern(text); err != nil {
				d.fail(n.Line, "in tree: %v", err)
			}
		}
	case "features":
		d.filled(n, key, nil, func(head string, line int, value *yaml.Node) {
			want := HeadFeatures{Head: textfile.Normalize(head)}
			d.mapping(value, "the features of "+head, nil, func(name string, _ int, value *yaml.Node) {
				want.Features = append(want.Features, syntax.Feature{Name: name, Value: d.required(name, value)})
			})
			if value.Kind == yaml.MappingNode && len(value.Content) == 0 {
				d.fail(line, "no feature is given for %s", head)
			}
			e.Features = append(e.Features, want)
		})
	case "relations":
		e.Relations = d.list(key, n)
	case "parses":
		if e.Parses, err = strconv.Atoi(n.Value); err != nil || e.Parses < 1 {
			d.fail(n.Line, "parses must be a number from 1 up; star a sentence that has none")
		}
	case "because":
		e.Because = d.names(key, n)
	case "todo":
		if e.Todo = d.required("the reason for todo", n); denial.MatchString(e.Todo) {
			d.fail(n.Line, "any todo excuses its case, even %q; remove the line to have the case checked, or give the reason why it fails", e.Todo)
		}
	}
}

// add appends a case for each variant of e.
func (d *decoder) add(e *entry) {
	variants := []variant{{text: e.Text}}
	if e.Literal {
		d.checkLiteral(e)
	} else {
		var err error
		if variants, err = expand(e.Text); err != nil {
			d.fail(e.Line, "%v", err)
			return
		}
	}
	d.checkPattern(e.Expect, variants)
	for _, expect := range e.Engines { // in any order, since the errors have one line
		d.checkPattern(expect, variants)
	}
	first, bad := len(d.suite.Cases), 0
	for i, v := range variants {
		c := e.Case
		c.Mark, c.Text = worse(e.Mark, v.mark), v.text
		c.Judgment = judgmentOf(c.Mark)
		c.Variant, c.Variants = i, len(variants)
		switch {
		case e.grammatical == nil || c.Judgment == Bad:
		case *e.grammatical:
			c.Judgment = Good
		default:
			c.Judgment = Bad
		}
		if c.Judgment == Bad {
			bad++
			if c.Mark == "" {
				c.Mark = "*"
			}
		}
		if !c.Literal {
			if problem := notationProblem(e, c.Text); problem != "" {
				d.fail(e.Line, "%s", problem)
				d.suite.Cases = d.suite.Cases[:first]
				return
			}
		}
		d.suite.Cases = append(d.suite.Cases, c)
	}
	if bad == len(variants) && e.grammatical != nil && *e.grammatical {
		d.fail(e.Line, `the sentence is starred but has "grammatical: true"; remove one or the other`)
	}
	if bad == 0 {
		return
	}
	for i := first; i < len(d.suite.Cases); i++ {
		c := &d.suite.Cases[i]
		c.Expect = d.share(e.Expect, c.Judgment, bad == len(variants))
		if e.Engines != nil {
			c.Engines = make(map[string]*Expect, len(e.Engines))
			for name, expect := range e.Engines {
				c.Engines[name] = d.share(expect, c.Judgment, bad == len(variants))
			}
		}
	}
}

// share returns the part of e that applies to one variant, when some are bad.
func (d *decoder) share(e *Expect, judgment Judgment, allBad bool) *Expect {
	if e == nil {
		return nil
	}
	if allBad && (e.Tree != nil || e.Features != nil || e.Relations != nil || e.Parses != 0) {
		d.fail(e.Line, `a starred sentence has no parse, so tree, features, relations and parses cannot hold; use "because"`)
	}
	if judgment == Bad {
		return &Expect{Line: e.Line, Because: e.Because, Todo: e.Todo}
	}
	good := *e
	good.Because = nil
	return &good
}
