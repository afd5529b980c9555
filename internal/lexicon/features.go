package lexicon

import (
	"math/bits"
	"strings"
)

// Features gives each feature a set of possible values, one bit for each, so
// that unification is a bitwise and. Equal sets are ==.
//
// Most lexicons fit in the four words. In a wide one, d stands for all the bits that
// do not fit in the other three: see overflow.go.
type Features struct{ a, b, c, d uint64 }

// And unifies f and g.
func (f Features) And(g Features) Features {
	return Features{f.a & g.a, f.b & g.b, f.c & g.c, lastWord(0, f.d, g.d, merge)}
}

// Or is the union of f and g.
func (f Features) Or(g Features) Features {
	return Features{f.a | g.a, f.b | g.b, f.c | g.c, lastWord(f.d, g.d, g.d, merge)}
}

// Minus removes g's values from f.
func (f Features) Minus(g Features) Features {
	return Features{f.a &^ g.a, f.b &^ g.b, f.c &^ g.c, lastWord(f.d, 0, g.d, merge)}
}

// Within reports whether g allows every value that f does.
func (f Features) Within(g Features) bool {
	return f.a&^g.a|f.b&^g.b|f.c&^g.c == 0 && lastWord(f.d, 0, g.d, merge) == 0
}

// None reports whether f has no value at all.
func (f Features) None() bool { return f.a|f.b|f.c|f.d == 0 }

// Hash folds f into one word. In a wide lexicon it may differ from run to run.
func (f Features) Hash() uint64 {
	return f.a ^ bits.RotateLeft64(f.b, 17) ^ bits.RotateLeft64(f.c, 33) ^ bits.RotateLeft64(f.d, 49)
}

// With returns f with g's values for the features in mask.
func (f Features) With(g, mask Features) Features { return f.with(g, mask, Features.withBits, merge) }

// The helpers below take functions as parameters because the compiler counts a call of
// a parameter as cheap, and so still inlines the methods above. That saves some 4% of
// the work of parsing.

// lastWord is With for the fourth word, which holds either bits or a handle.
func lastWord(f, g, mask uint64, merge func(f, g, mask uint64) uint64) uint64 {
	if mask >= handleBit {
		return merge(f, g, mask)
	}
	return f ^ (f^g)&mask
}

func (f Features) with(g, mask Features, withBits func(f, g, mask Features) Features, merge func(f, g, mask uint64) uint64) Features {
	out := withBits(f, g, mask)
	if mask.d >= handleBit {
		out.d = merge(f.d, g.d, mask.d)
	}
	return out
}

// withBits is With, for a mask that has no overflow.
func (f Features) withBits(g, mask Features) Features {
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

// Values is a set of one small feature's values.
type Values uint32

// smallFeature is the size of Values.
const smallFeature = 32

// A Feature is a run of bits in Features.
//
// Get, Set, All and Format are for a feature that is not in the overflow. The type and
// Case never are, nor is any feature of a lexicon that is not wide.
type Feature struct {
	Name   string
	Values []string
	Rule   RuleRef // what a clash violates; with none, the phrase simply does not fit
	Show   bool    // results list it
	Mask   Features

	word, shift uint8
	all         Values
	size        int // how many values it has
	from, to    int // its bytes in the overflow, if it is there
}

// Get returns the values that f allows for the feature.
func (t *Feature) Get(f Features) Values { return Values(f.word(t.word)>>(t.shift&63)) & t.all }

// Set returns f with v as the feature's values.
func (t *Feature) Set(f Features, v Values) Features {
	w := uint64(v) << (t.shift & 63)
	return f.withBits(Features{w, w, w, w}, t.Mask)
}

// All is the set of all the feature's values.
func (t *Feature) All() Values { return t.all }

// Format joins the names of the values in v with "|".
func (t *Feature) Format(v Values) string { return formatValues(t.Values, v) }

// FormatIn is like Format, for the values that f allows. It is for any feature.
func (t *Feature) FormatIn(f Features) string {
	if !t.overflows() {
		return t.Format(t.Get(f))
	}
	var names []string
	for _, i := range t.valuesIn(f) {
		names = append(names, t.Values[i])
	}
	return strings.Join(names, "|")
}

func (t *Feature) overflows() bool { return t.to != 0 }

// valuesIn lists the places of the feature's values that f allows.
func (t *Feature) valuesIn(f Features) (values []int) {
	for i, set := 0, t.overflowIn(f); i < t.size; i++ {
		if t.Get(f)>>i&1 != 0 || byteAt(set, i/8)>>(i%8)&1 != 0 {
			values = append(values, i)
		}
	}
	return values
}

// only has some of the feature's values, by their places, and nothing for other features.
func (t *Feature) only(values []int) Features {
	if t.overflows() {
		set := make([]byte, t.to)
		for _, i := range values {
			set[t.from+i/8] |= 1 << (i % 8)
		}
		return Features{d: handleOf(set)}
	}
	var v Values
	for _, i := range values {
		v |= 1 << i
	}
	return t.Set(Features{}, v)
}

// Carry returns the features of a phrase, with the filler's values for the linked one.
func (l Link) Carry(phrase, filler Features) Features {
	if l.Phrase.overflows() || l.Filler.overflows() {
		return phrase.With(l.Phrase.only(l.Filler.valuesIn(filler)), l.Phrase.Mask)
	}
	return l.Phrase.Set(phrase, l.Filler.Get(filler))
}

func formatValues(names []string, v Values) string {
	text, _ := joinValues(names, func(i int) bool { return v>>i&1 != 0 })
	return text
}

// joinValues puts "|" between the names that pass a test, and counts them.
func joinValues(names []string, has func(i int) bool) (text string, count int) {
	for i, name := range names {
		if !has(i) {
			continue
		}
		if count++; count > 1 {
			name = text + "|" + name
		}
		text = name
	}
	return text, count
}

// A PhiFeature is one of the φ-features. They share the one Feature Schema.Phi,
// whose values are their combinations: that lets a form be "anything but third
// person singular".
type PhiFeature struct {
	Name   string
	Values []string
	cells  []Features // for each value, the combinations that have it
}

// Format names the feature's values in f, or is "" if they are all open.
func (p *PhiFeature) Format(f Features) string {
	text, count := joinValues(p.Values, func(i int) bool { return !f.And(p.cells[i]).None() })
	if count > 1 && count == len(p.Values) {
		return ""
	}
	return text
}
