// Package edit finds the edits that lead from one lexicon to another, and
// builds the lexicons that lie between the two.
package edit

import (
	"cmp"
	"slices"

	"gopkg.in/yaml.v3"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// An Action says what an edit does.
type Action string

// The actions. Reordered and Replaced are about no one definition.
const (
	Removed   Action = "removed"
	Changed   Action = "changed"
	Added     Action = "added"
	Reordered Action = "reordered" // the definitions are in another order
	Replaced  Action = "replaced"  // the fallback table is another one
)

// An Edit is all that happened to one name. Only a word has several definitions.
type Edit struct {
	Action        Action
	Section, Name string
	Old, New      []lexicon.Definition
}

// A Script is the edits between two lexicons.
type Script struct {
	// Edits are ordered so that undoing them one by one seldom leaves a name
	// undefined: removals, then changes, then additions, each with words first.
	// They always include Replaced, since a table cannot be looked into.
	Edits []*Edit

	from, to *lexicon.Source
	byName   map[name]*Edit
}

type name struct{ section, name string }

func nameOf(d lexicon.Definition) name { return name{d.Section, d.Name} }

// usersFirst lists sections so that each comes before those that it names.
var usersFirst = []string{"words", "patterns", "adjuncts", "heads", "classes", "positions", "inflections", "settings", "scopes"}

// Between compares two lexicons. Comments, layout and files make no difference.
func Between(from, to *lexicon.Source) *Script {
	s := &Script{from: from, to: to, byName: map[name]*Edit{}}
	old, oldOrder := index(from)
	now, newOrder := index(to)
	for _, n := range slices.Concat(newOrder, oldOrder) {
		if s.byName[n] != nil || sameDefinitions(old[n], now[n]) {
			continue
		}
		e := &Edit{Changed, n.section, n.name, old[n], now[n]}
		if e.Old == nil {
			e.Action = Added
		} else if e.New == nil {
			e.Action = Removed
		}
		s.byName[n], s.Edits = e, append(s.Edits, e)
	}
	actions := []Action{Removed, Changed, Added}
	rank := func(e *Edit) uint { return uint(slices.Index(usersFirst, e.Section)) } // any other comes last
	slices.SortStableFunc(s.Edits, func(a, b *Edit) int {
		return cmp.Or(slices.Index(actions, a.Action)-slices.Index(actions, b.Action), cmp.Compare(rank(a), rank(b)))
	})
	oldOrder = slices.DeleteFunc(oldOrder, func(n name) bool { return now[n] == nil })
	newOrder = slices.DeleteFunc(newOrder, func(n name) bool { return old[n] == nil })
	if !slices.Equal(oldOrder, newOrder) {
		s.Edits = slices.Insert(s.Edits, 0, &Edit{Action: Reordered})
	}
	s.Edits = slices.Insert(s.Edits, 0, &Edit{Action: Replaced})
	return s
}

// Definitions counts the edits that add, change or remove a definition.
func (s *Script) Definitions() int { return len(s.byName) }

func index(src *lexicon.Source) (map[name][]lexicon.Definition, []name) {
	defs := make(map[name][]lexicon.Definition, len(src.Definitions))
	var order []name
	for _, d := range src.Definitions {
		n := nameOf(d)
		if defs[n] == nil {
			order = append(order, n)
		}
		defs[n] = append(defs[n], d)
	}
	return defs, order
}

// sameDefinitions also asks that the same entries of a word replace each other.
func sameDefinitions(a, b []lexicon.Definition) bool {
	if len(a) != len(b) {
		return false
	}
	for i := range a {
		if !sameNode(a[i].Node(), b[i].Node()) || i > 0 && (a[i].Layer == a[i-1].Layer) != (b[i].Layer == b[i-1].Layer) {
			return false
		}
	}
	return true
}

func sameNode(a, b *yaml.Node) bool {
	return a.Kind == b.Kind && a.Value == b.Value && slices.EqualFunc(a.Content, b.Content, sameNode)
}

// Apply returns the old lexicon with just the given edits. It may not compile.
func (s *Script) Apply(edits []*Edit) *lexicon.Source {
	src, ordered := *s.from, s.from
	applied := make(map[*Edit]bool, len(edits))
	for _, e := range edits {
		applied[e] = true
		switch e.Action {
		case Replaced:
			src = *s.to
		case Reordered:
			ordered = s.to
		}
	}
	version := func(e *Edit) []lexicon.Definition {
		if applied[e] {
			return e.New
		}
		return e.Old
	}
	// What only the other lexicon has goes after the name that it follows there.
	other, absent := s.to, Added
	if ordered == s.to {
		other, absent = s.from, Removed
	}
	after, done := map[name][]lexicon.Definition{}, map[*Edit]bool{}
	var previous name
	for _, d := range other.Definitions {
		if e := s.byName[nameOf(d)]; e == nil || e.Action != absent {
			previous = nameOf(d)
		} else if !done[e] {
			after[previous], done[e] = append(after[previous], version(e)...), true
		}
	}
	src.Definitions = append(make([]lexicon.Definition, 0, len(ordered.Definitions)), after[name{}]...)
	for _, d := range ordered.Definitions {
		n := nameOf(d)
		if e := s.byName[n]; e == nil {
			src.Definitions = append(src.Definitions, d)
		} else if !done[e] {
			src.Definitions, done[e] = append(src.Definitions, version(e)...), true
		}
		src.Definitions = append(src.Definitions, after[n]...)
		delete(after, n)
	}
	return &src
}
