package lexicon

import (
	"iter"
	"math/bits"
	"slices"
	"strings"
)

// Features gives each feature a set of possible values, one bit for each, so
// that unification is a bitwise and.
type Features struct{ a, b, c, d uint64 }

// And unifies f and g.
func (f Features) And(g Features) Features {
	return Features{f.a & g.a, f.b & g.b, f.c & g.c, f.d & g.d}
}

// Or is the union of f and g.
func (f Features) Or(g Features) Features {
	return Features{f.a | g.a, f.b | g.b, f.c | g.c, f.d | g.d}
}

// Minus removes g's values from f.
func (f Features) Minus(g Features) Features {
	return Features{f.a &^ g.a, f.b &^ g.b, f.c &^ g.c, f.d &^ g.d}
}

// Within reports whether g allows every value that f does.
func (f Features) Within(g Features) bool { return f.a&^g.a|f.b&^g.b|f.c&^g.c|f.d&^g.d == 0 }

// None reports whether f has no value at all.
func (f Features) None() bool { return f.a|f.b|f.c|f.d == 0 }

// Hash folds f into one word.
func (f Features) Hash() uint64 {
	return f.a ^ bits.RotateLeft64(f.b, 17) ^ bits.RotateLeft64(f.c, 33) ^ bits.RotateLeft64(f.d, 49)
}

// With returns f with g's values for the features in mask.
func (f Features) With(g, mask Features) Features {
	return Features{f.a ^ (f.a^g.a)&mask.a, f.b ^ (f.b^g.b)&mask.b, f.c ^ (f.c^g.c)&mask.c, f.d ^ (f.d^g.d)&mask.d}
}

func (f Features) word(i uint8) uint64 {
	switch i {
	case 0:
		return f.a
	case 1:
		return f.b
	case 2:
		return f.c
	}
	return f.d
}

func inWord(i uint8, v uint64) Features {
	var w [4]uint64
	w[i] = v
	return Features{w[0], w[1], w[2], w[3]}
}

// Values is a set of one feature's values.
type Values uint32

// A Feature is a run of bits in Features.
type Feature struct {
	Name   string
	Values []string
	Rule   RuleRef // what a clash violates; with none, the phrase simply does not fit
	Show   bool    // results list it
	Mask   Features

	word, shift uint8
	all         Values
}

// Get returns the values that f allows for the feature.
func (t *Feature) Get(f Features) Values { return Values(f.word(t.word)>>(t.shift&63)) & t.all }

// Set returns f with v as the feature's values.
func (t *Feature) Set(f Features, v Values) Features {
	w := uint64(v) << (t.shift & 63)
	return f.With(Features{w, w, w, w}, t.Mask)
}

// All is the set of all the feature's values.
func (t *Feature) All() Values { return t.all }

// Format joins the names of the values in v with "|".
func (t *Feature) Format(v Values) string { return formatValues(t.Values, v) }

func formatValues(names []string, v Values) string {
	if bits.OnesCount32(uint32(v)) == 1 {
		return names[bits.TrailingZeros32(uint32(v))]
	}
	var set []string
	for i, name := range names {
		if v>>i&1 != 0 {
			set = append(set, name)
		}
	}
	return strings.Join(set, "|")
}

// A PhiFeature is one of the φ-features. They share the one Feature Schema.Phi,
// whose values are their combinations: that lets a form be "anything but third
// person singular".
type PhiFeature struct {
	Name   string
	Values []string
	cells  []Values // for each value, the combinations that have it
}

// Format names the feature's values in phi, or is "" if they are all open.
func (p *PhiFeature) Format(phi Values) string {
	var v Values
	for i, cells := range p.cells {
		if phi&cells != 0 {
			v |= 1 << i
		}
	}
	if len(p.Values) > 1 && v == 1<<len(p.Values)-1 {
		return ""
	}
	return formatValues(p.Values, v)
}

// A Schema lays out a lexicon's features.
type Schema struct {
	Phi, Type, Case *Feature
	PhiFeatures     []*PhiFeature
	Features        []*Feature // all of them, the three above included
	Any             Features   // allows everything
	Hard            Features   // the features without a Rule
	Soft            Features   // and those with one
	Inherent        Values     // the Cases that a probe may pass over

	defaults, guard Features
	used            [4]uint8
}

// Consistent reports whether every feature has a value left in f.
func (s *Schema) Consistent(f Features) bool {
	// Adding all ones carries into the guard bit above a run unless it is empty.
	return s.guard.a&^(f.a+s.Any.a)|s.guard.b&^(f.b+s.Any.b)|s.guard.c&^(f.c+s.Any.c)|s.guard.d&^(f.d+s.Any.d) == 0
}

// Empty yields the places in s.Features of those that have no value left in f, in order.
func (s *Schema) Empty(f Features) iter.Seq[int] {
	return func(yield func(int) bool) {
		words := [4]uint64{f.a, f.b, f.c, f.d}
		for i, t := range s.Features {
			if Values(words[t.word&3]>>(t.shift&63))&t.all == 0 && !yield(i) {
				return
			}
		}
	}
}

// Unifiable reports whether every feature has a value in both *f and *g.
func (s *Schema) Unifiable(f, g *Features) bool {
	return s.guard.a&^(f.a&g.a+s.Any.a)|s.guard.b&^(f.b&g.b+s.Any.b)|s.guard.c&^(f.c&g.c+s.Any.c)|s.guard.d&^(f.d&g.d+s.Any.d) == 0
}

// Feature returns the feature with the given name, or nil.
func (s *Schema) Feature(name string) *Feature {
	if i := slices.IndexFunc(s.Features, func(f *Feature) bool { return f.Name == name }); i >= 0 {
		return s.Features[i]
	}
	return nil
}

func (s *Schema) phiFeature(name string) *PhiFeature {
	if i := slices.IndexFunc(s.PhiFeatures, func(f *PhiFeature) bool { return f.Name == name }); i >= 0 {
		return s.PhiFeatures[i]
	}
	return nil
}

// maxValues is the size of Values.
const maxValues = 32

// add makes room for a feature with n values, or returns nil if there is none.
func (s *Schema) add(name string, n int) *Feature {
	for w := range uint8(len(s.used)) {
		if n > maxValues || int(s.used[w])+n+1 > 64 {
			continue
		}
		f := &Feature{Name: name, word: w, shift: s.used[w], all: Values(uint64(1)<<n - 1)}
		f.Mask = inWord(w, uint64(f.all)<<f.shift)
		s.used[w] += uint8(n + 1)
		s.guard = s.guard.Or(inWord(w, 1<<(s.used[w]-1)))
		s.Any = s.Any.Or(f.Mask)
		s.defaults = s.defaults.Or(f.Mask)
		s.Features = append(s.Features, f)
		return f
	}
	return nil
}

// maxPhi is the most φ-features that fit in Values.
const maxPhi = 5

// A partial gives values to some features and is silent on the rest.
type partial struct {
	values, mask Features
	// phi has the combinations allowed by each φ-feature, and last those allowed
	// by a list of alternatives. It is 0 where nothing is said.
	phi [maxPhi + 1]Values
}

// over returns f with p's values. Schema.Phi is the first run of bits.
func (p partial) over(f Features) Features {
	for _, allowed := range p.phi {
		if allowed != 0 {
			f.a &^= uint64(^allowed)
		}
	}
	return f.With(p.values, p.mask)
}

// then returns p with q's values wherever q has any.
func (p partial) then(q partial) partial {
	p.values, p.mask = p.values.With(q.values, q.mask), p.mask.Or(q.mask)
	for i, allowed := range q.phi {
		if allowed != 0 {
			p.phi[i] = allowed
		}
	}
	return p
}

// or allows the values of both p and q.
func (p partial) or(q partial) partial {
	p.values, p.mask = p.values.Or(q.values), p.mask.Or(q.mask)
	for i, allowed := range q.phi {
		p.phi[i] |= allowed
	}
	return p
}
