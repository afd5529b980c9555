package lexicon

import (
	"iter"
	"slices"
	"sync"
)

// A Schema lays out a lexicon's features.
type Schema struct {
	Phi, Type, Case *Feature
	PhiFeatures     []*PhiFeature
	Features        []*Feature // all of them, the three above included
	Any             Features   // allows everything
	Hard            Features   // the features without a Rule
	Soft            Features   // and those with one
	Inherent        Values     // the Cases that a probe may pass over
	// Wide says that some features are in the overflow, where Feature.Get does not reach.
	Wide bool

	defaults   Features
	guard      [4]uint64 // the bit above each run
	consistent *sync.Map // by the handle of an overflow
}

// Consistent reports whether every feature has a value left in f.
func (s *Schema) Consistent(f Features) bool {
	return s.consistentIn(f, wordsConsistent, overflowConsistent)
}

// Unifiable reports whether every feature has a value in both *f and *g.
func (s *Schema) Unifiable(f, g *Features) bool {
	return s.unifiableIn(f, g, wordsUnify, overflowsUnify)
}

// Fits reports whether a phrase with features f could satisfy want, whatever
// rules were waived.
func (s *Schema) Fits(want Selector, cat *Category, f Features) bool {
	g, soft := &want.Features, &s.Soft
	return want.Category == cat &&
		wordsConsistent(s, Features{f.a&g.a | soft.a, f.b&g.b | soft.b, f.c&g.c | soft.c, f.d&g.d | soft.d}) &&
		(!s.Wide || overflowConsistent(s, f.And(*g).Or(*soft).d))
}

// consistentIn and unifiableIn take functions as parameters for the same reason as lastWord.
func (s *Schema) consistentIn(f Features, words func(*Schema, Features) bool, overflow func(*Schema, uint64) bool) bool {
	return words(s, f) && (!s.Wide || overflow(s, f.d))
}

func (s *Schema) unifiableIn(f, g *Features, words func(s *Schema, f, g *Features) bool, overflows func(s *Schema, f, g uint64) bool) bool {
	return words(s, f, g) && (!s.Wide || overflows(s, f.d, g.d))
}

// wordsConsistent looks at the features that are not in the overflow.
func wordsConsistent(s *Schema, f Features) bool {
	// Adding all ones carries into the guard bit above a run unless it is empty.
	return s.guard[0]&^(f.a+s.Any.a)|s.guard[1]&^(f.b+s.Any.b)|s.guard[2]&^(f.c+s.Any.c)|s.guard[3]&^(f.d+s.Any.d) == 0
}

func wordsUnify(s *Schema, f, g *Features) bool {
	return wordsConsistent(s, Features{f.a & g.a, f.b & g.b, f.c & g.c, f.d & g.d})
}

func overflowsUnify(s *Schema, f, g uint64) bool { return overflowConsistent(s, merge(0, f, g)) }

func overflowConsistent(s *Schema, handle uint64) bool {
	if known, ok := s.consistent.Load(handle); ok {
		return known.(bool)
	}
	set := overflowOf(handle)
	ok := !slices.ContainsFunc(s.Features, func(t *Feature) bool { return t.overflows() && t.emptyIn(set) })
	s.consistent.Store(handle, ok)
	return ok
}

// Empty yields the places in s.Features of those that have no value left in f, in order.
func (s *Schema) Empty(f Features) iter.Seq[int] {
	return func(yield func(int) bool) {
		words := [4]uint64{f.a, f.b, f.c, f.d}
		set := ""
		if s.Wide {
			set = overflowOf(f.d)
		}
		for i, t := range s.Features {
			// Each feature has bits in only one of the two places.
			if Values(words[t.word&3]>>(t.shift&63))&t.all == 0 && t.emptyIn(set) && !yield(i) {
				return
			}
		}
	}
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

// declare adds a feature with so many values. It has no bits until place is called.
func (s *Schema) declare(name string, size int) *Feature {
	f := &Feature{Name: name, size: size}
	s.Features = append(s.Features, f)
	return f
}

// place gives each feature its bits.
func (s *Schema) place() {
	left := fit(s.Features, 4)
	if s.Wide = left != nil; s.Wide {
		s.consistent = new(sync.Map)
		others := slices.DeleteFunc(slices.Clone(s.Features), func(f *Feature) bool { return f == s.Type || f == s.Case })
		left = fit(append([]*Feature{s.Type, s.Case}, others...), 3)
	}
	end := 0
	for _, f := range left {
		f.from = end
		end += (f.size + 7) / 8
		f.to = end
	}
	for _, f := range s.Features {
		if f.overflows() {
			f.Mask = f.only(upTo(f.size))
		} else {
			f.Mask = inWord(f.word, uint64(f.all)<<f.shift)
			s.guard[f.word] |= 1 << (int(f.shift) + f.size)
		}
		s.Any = s.Any.Or(f.Mask)
	}
	s.defaults = s.Any
}

// fit puts each small feature, with its guard bit, in the first of so many words that
// has room. It returns the features that are left over.
func fit(features []*Feature, words int) (left []*Feature) {
	used := make([]int, words)
	for _, f := range features {
		w := slices.IndexFunc(used, func(n int) bool { return n+f.size < 64 })
		if w < 0 || f.size > smallFeature {
			f.all = 0
			left = append(left, f)
			continue
		}
		f.word = uint8(w)
		f.shift = uint8(used[w])
		f.all = Values(uint64(1)<<f.size - 1)
		used[w] += f.size + 1
	}
	return left
}

// upTo lists the places of all the values of a feature that has n.
func upTo(n int) []int {
	all := make([]int, n)
	for i := range all {
		all[i] = i
	}
	return all
}
