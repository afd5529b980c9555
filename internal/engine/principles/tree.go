package principles

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// A drawing turns the current structure into a tree, with as much as the
// operations that are done have assigned.
type drawing struct {
	*search
	moved, cased bool
	indices      map[int]string // nil before free indexing
}

func (s *search) tree(done opSet) *syntax.Tree {
	d := drawing{search: s, moved: done.has(opNamed("move-alpha")), cased: done == allOperations}
	if done.has(opNamed("free-indexing")) {
		d.indices = s.indexNames()
	}
	return d.phrase(&s.nodes[0])
}

// indexNames keeps the indices that were typed, and gives each other referent
// a letter from i on.
func (s *search) indexNames() map[int]string {
	names, taken, typed := map[int]string{}, map[string]bool{}, s.typedIndices()
	for _, n := range s.positions {
		if index := typed[n]; syntax.IsIndex(index) {
			names[n.index], taken[index] = index, true
		}
	}
	const letters = "ijklmnopqrsuvwxyz"
	next := 0
	for _, n := range s.positions {
		for ; names[n.index] == "" && !n.head().nonargument(); next++ {
			name := strconv.Itoa(next + 1)
			if next < len(letters) {
				name = letters[next : next+1]
			}
			if !taken[name] {
				names[n.index] = name
			}
		}
	}
	return names
}

// phrase draws [XP specifier [X' head complements]]. An adjunct makes another
// segment of what it adjoins to, and a level with nothing on it is left out.
func (d drawing) phrase(n *node) *syntax.Tree {
	if n.empty() {
		return d.emptyCategory(n)
	}
	var parts []*syntax.Tree
	for id := n.id + 1; id <= n.last; id = d.nodes[id].last + 1 {
		parts = append(parts, d.phrase(&d.nodes[id]))
	}
	maximal, bar := string(n.cat)+"P", string(n.cat)+"'"
	if n.cat == smallClause {
		return &syntax.Tree{Label: string(n.cat), Children: parts}
	}
	head := d.head(n)
	if n.cat == determiner {
		if n.at == unspoken {
			return cmp.Or(append(parts, nil)...)
		} else if len(parts) == 0 {
			return head
		}
	}
	specified := slices.IndexFunc(n.parts, func(p part) bool { return p.relation == specifier })
	label := maximal
	if specified >= 0 {
		label = bar
	}
	t := &syntax.Tree{Label: label, Children: []*syntax.Tree{head}}
	if n.cat == noun && n.at == unspoken {
		t.Children = nil
	}
	for i := n.before; i < len(parts); i++ {
		if n.parts[i].relation == adjunct {
			t = &syntax.Tree{Label: label, Children: []*syntax.Tree{bare(t)}}
		}
		t.Children = append(t.Children, parts[i])
	}
	for i := n.before - 1; i >= 0; i-- {
		if n.parts[i].relation == specifier {
			label = maximal
		}
		switch {
		case parts[i] == nil: // a silent determiner
			t.Label = label
		case i == specified && n.cat == noun && n.spec != nil: // the possessor, and its marker
			t.Children = slices.Insert(t.Children, 0, parts[i])
		default:
			t = &syntax.Tree{Label: label, Children: []*syntax.Tree{parts[i], bare(t)}}
		}
	}
	t.Index = d.indices[n.index]
	if d.moved && n.trace != nil {
		t.Chain = n.id + 1
	}
	return t
}

// bare drops a level that holds only its head.
func bare(t *syntax.Tree) *syntax.Tree {
	if len(t.Children) == 1 {
		return t.Children[0]
	}
	return t
}

func (d drawing) emptyCategory(n *node) *syntax.Tree {
	if !d.moved {
		return &syntax.Tree{Kind: syntax.Silent, Text: "e"}
	}
	t := &syntax.Tree{Kind: syntax.Silent, Text: d.name(n.head()), Index: d.indices[n.index]}
	if n.antecedent != nil {
		t.Kind = syntax.Trace
	}
	if n.antecedent != nil || n.trace != nil {
		t.Chain = n.head().id + 1
	}
	return t
}

func (d drawing) head(n *node) *syntax.Tree {
	w, at := n.word, n.at
	if n.host != nil {
		w, at = n.host, n.hostAt
	}
	t := &syntax.Tree{Kind: syntax.Silent, Label: string(n.cat), Text: w.name}
	switch {
	case n.raised:
		t.Kind, t.Text = syntax.Trace, d.spelling(at, at+w.span())
	case at != unspoken:
		t.Kind, t.Form, t.Word = syntax.Spoken, d.spelling(at, at+w.span()), d.wordAt(at)
		if w.tense == nil || n.host != nil { // otherwise I shows the affix
			t.Text, t.Name = t.Form, w.name
		}
	case n.cat == infl && w.tense == nil && !w.finite:
		t.Text = t.Label
	}
	if d.cased && !n.raised {
		t.Features = d.features(n)
	}
	return t
}

// features gives a noun its φ-features and Case, and a finite I those that it
// agrees in. They show on C if I has raised.
func (d drawing) features(n *node) []syntax.Feature {
	if n.cat == complementizer && n.host != nil {
		n = n.comps[0]
	}
	switch {
	case n.agrees != nil:
		return d.phi(n.features.And(d.featuresOf(n.agrees)))
	case n.cat != noun || n.index == 0:
		return nil
	case n.chainCase() == "":
		return d.phi(n.features)
	}
	return append(d.phi(n.features), syntax.Feature{Name: d.lex.Case.Name, Value: n.chainCase()})
}

func (d drawing) phi(f lexicon.Features) []syntax.Feature {
	var features []syntax.Feature
	for _, p := range d.lex.PhiFeatures {
		if value := p.Format(f); value != "" {
			features = append(features, syntax.Feature{Name: p.Name, Value: value})
		}
	}
	return features
}
