package page

import (
	"bytes"
	"compress/zlib"
	"encoding/json"
	"fmt"
	"slices"
	"sync"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/draw"
	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/syntax"
)

// maxDrawnSteps is the longest derivation in which every step has its tree.
// Their size grows as the square of its length.
const maxDrawnSteps = 150

// A detail is the part of a case that the script unpacks when it is opened.
type (
	detail struct {
		Words []string     `json:"words"`
		Views []viewDetail `json:"views"`
	}
	viewDetail struct {
		Notes    []string   `json:"notes,omitempty"`
		Blame    []blame    `json:"blame,omitempty"`
		Analyses []analysis `json:"analyses,omitempty"`
		Steps    []step     `json:"steps,omitempty"`
	}
	blame struct {
		Rule    string `json:"rule"`
		Where   string `json:"where"`
		Word    int    `json:"word"`
		Message string `json:"message"`
	}
	analysis struct {
		Title     string   `json:"title"`
		SVG       string   `json:"svg,omitempty"`
		Brackets  string   `json:"brackets,omitempty"`
		Relations []string `json:"relations,omitempty"`
	}
	step struct {
		SVG      string   `json:"svg,omitempty"`
		Word     int      `json:"word"`
		MoveBox  []string `json:"moveBox,omitempty"`
		ProbeBox string   `json:"probeBox,omitempty"`
		Rules    []string `json:"rules,omitempty"`
		Note     string   `json:"note,omitempty"`
		Violated bool     `json:"violated,omitempty"`
	}
)

func (c *Case) detail(oldAndNew bool) *detail {
	d := &detail{Words: []string{}, Views: make([]viewDetail, len(c.Views))}
	for _, w := range c.Input.Words {
		d.Words = append(d.Words, suite.Printable(w.Text))
	}
	results := make([]engine.Result, len(c.Views))
	for i, v := range c.Views {
		if err := v.derive(&results[i]); err != nil {
			d.Views[i].Notes = []string{suite.Printable(err.Error())}
		}
	}
	for i := range results {
		var other *syntax.Tree
		if oldAndNew && len(results) == 2 {
			other = firstTree(&results[1-i])
		}
		d.Views[i].describe(&results[i], other, len(d.Words))
		d.Views[i].Steps = steps(&results[i])
	}
	return d
}

func (v View) derive(r *engine.Result) (err error) {
	defer func() {
		if p := recover(); p != nil {
			err = fmt.Errorf("a panic, which is a bug in pgtest: %v", p)
		}
	}()
	if v.Result != nil {
		*r = v.Result()
	}
	return nil
}

// firstTree returns the first parse, or else the one that would have been.
func firstTree(r *engine.Result) *syntax.Tree {
	switch {
	case len(r.Parses) > 0:
		return r.Parses[0].Tree
	case len(r.Blame) > 0:
		return r.Blame[0].Tree
	}
	return nil
}

func (v *viewDetail) describe(r *engine.Result, other *syntax.Tree, words int) {
	add := func(title string, t *syntax.Tree, relations []string) {
		if lacksChains(t) {
			title += " (recorded without arrows)"
		}
		if t != nil || len(relations) > 0 {
			v.Analyses = append(v.Analyses, analysis{title, draw.Inline(t, other), suite.Printable(t.String()), printable(relations)})
		}
	}
	for i, p := range r.Parses {
		title := "Parse"
		if len(r.Parses) > 1 {
			title = fmt.Sprint("Parse ", i+1)
		}
		add(title, p.Tree, p.Relations)
		other = r.Parses[0].Tree // later parses show how they differ from the first
	}
	if r.More {
		v.Notes = append(v.Notes, fmt.Sprintf("There are more than %d parses.", len(r.Parses)))
	}
	for i, b := range r.Blame {
		where := suite.Printable(check.Where(b.At, b.Word, words))
		v.Blame = append(v.Blame, blame{suite.Printable(b.Rule), where, b.Word, suite.Printable(b.Message)})
		if i == 0 && b.Furthest {
			v.Notes = append(v.Notes, "No one rule explains the rejection. This is only the furthest failure.")
			add("As far as it got", b.Tree, nil)
		} else if i == 0 {
			add("The tree that would have been", b.Tree, nil)
		}
	}
}

// lacksChains reports whether t has traces and links none, as when it was read
// from brackets.
func lacksChains(t *syntax.Tree) bool {
	traces, chains := false, false
	if t != nil {
		t.Walk(func(n *syntax.Tree) { traces, chains = traces || n.Kind == syntax.Trace, chains || n.Chain != 0 })
	}
	return traces && !chains
}

// steps returns the derivation without its dead ends. Each tree marks what its
// step added.
func steps(r *engine.Result) []step {
	path := slices.DeleteFunc(slices.Clone(r.Steps), func(s engine.Step) bool { return s.DeadEnd })
	all := make([]step, len(path))
	var before *syntax.Tree
	for i, s := range path {
		all[i] = step{"", s.Word, printable(s.MoveBox), suite.Printable(s.ProbeBox), printable(s.Rules), suite.Printable(s.Note), s.Violated}
		last := i == len(path)-1
		if final := firstTree(r); last && final != nil && !s.Violated {
			s.Tree, before = final, nil // only it has all the features
		}
		if len(path) <= maxDrawnSteps || last || s.Violated {
			all[i].SVG = draw.Inline(s.Tree, before)
		}
		before = s.Tree
	}
	return all
}

var compressors = sync.Pool{New: func() any { return zlib.NewWriter(nil) }}

// pack compresses d, whose trees mostly repeat each other.
func pack(d *detail) []byte {
	var b bytes.Buffer
	z := compressors.Get().(*zlib.Writer)
	defer compressors.Put(z)
	z.Reset(&b)
	encoder := json.NewEncoder(z)
	encoder.SetEscapeHTML(false)
	// Neither can fail: d has only strings and numbers, and b is in memory.
	_ = encoder.Encode(d)
	_ = z.Close()
	return b.Bytes()
}
