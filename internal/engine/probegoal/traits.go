package probegoal

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// traits are the features that the survey follows: as many as fit in two words.
type traits struct{ a, b uint64 }

func (t traits) and(u traits) traits { return traits{t.a & u.a, t.b & u.b} }

func (t traits) or(u traits) traits { return traits{t.a | u.a, t.b | u.b} }

func (t traits) minus(u traits) traits { return traits{t.a &^ u.a, t.b &^ u.b} }

// A layout has masks for the features in traits: for all but the highest bit of each,
// and, less one, for the lowest bit of each.
type layout struct{ notHigh, belowLow, soft, all traits }

// consistent reports whether every feature has a value left in t.
func (l *layout) consistent(t traits) bool {
	// belowLow-t is the complement of t-low. Only an empty feature borrows there, and so
	// has its highest bit clear both here and in t.
	return (l.belowLow.a-t.a|t.a|l.notHigh.a)&(l.belowLow.b-t.b|t.b|l.notHigh.b) == ^uint64(0)
}

// waivable reports whether only features that have a rule are without one.
func (l *layout) waivable(t traits) bool { return l.consistent(t.or(l.soft)) }

// A packing turns features into traits. The type is in the lowest bits.
type packing struct {
	layout
	words [2][]packed
}

type packed struct {
	*lexicon.Feature
	shift int
}

// newPacking prefers the features with no rule, and then those that the most
// positions ask about for their width.
func newPacking(lex *lexicon.Lexicon) packing {
	width := func(f *lexicon.Feature) int { return bits.Len32(uint32(f.All())) }
	worth := map[*lexicon.Feature]int{}
	for _, f := range lex.Features {
		asked := 0
		for i := range lex.Selectors {
			if f.Get(lex.Selectors[i].Features) != f.All() {
				asked++
			}
		}
		if worth[f] = asked * 64 / max(width(f), 1); f.Mask.Within(lex.Hard) && asked > 0 {
			worth[f] += 1 << 30
		}
	}
	worth[lex.Type] = 1<<31 - 1
	var p packing
	var used [2]int
	var high, low [2]uint64
	for _, f := range slices.SortedStableFunc(slices.Values(lex.Features), func(f, g *lexicon.Feature) int { return cmp.Compare(worth[g], worth[f]) }) {
		if w := slices.IndexFunc(used[:], func(n int) bool { return n+width(f) <= 64 }); w >= 0 && width(f) > 0 {
			p.words[w] = append(p.words[w], packed{f, used[w]})
			low[w] |= 1 << used[w]
			used[w] += width(f)
			high[w] |= 1 << (used[w] - 1)
		}
	}
	p.layout = layout{traits{^high[0], ^high[1]}, traits{low[0] - 1, low[1] - 1}, p.pack(lex.Soft), p.pack(lex.Any)}
	return p
}

func (p *packing) pack(f lexicon.Features) traits {
	if f.None() {
		return traits{}
	}
	var words [2]uint64
	for w, features := range p.words {
		for _, q := range features {
			words[w] |= uint64(q.Get(f)) << (q.shift & 63)
		}
	}
	return traits{words[0], words[1]}
}
