package lexicon

import (
	"hash/maphash"
	"iter"
	"math/bits"
	"strings"
)

// lemmas finds the definitions of a word, whatever its letter case. It is filled
// at every start, in a fraction of the time and space that a map would take.
type lemmas struct {
	last  []int32 // by hash: the last definition, plus one
	links []link  // by definition
}

type link struct {
	hash    uint32
	earlier int32 // the definition before it in the same chain, plus one
}

var lemmaSeed = maphash.MakeSeed()

func hashLemma(lower string) uint32 { return uint32(maphash.String(lemmaSeed, lower)) }

// newLemmas has room for the definitions numbered below n.
func newLemmas(n int) lemmas {
	return lemmas{make([]int32, 1<<bits.Len(uint(2*n))), make([]link, n)}
}

// add notes that the definition numbered i is of word, and yields the earlier ones as of does.
func (l lemmas) add(i int, word string) iter.Seq[int] {
	first := l.link(i, word)
	return func(yield func(int) bool) { l.follow(first, yield) }
}

func (l lemmas) link(i int, word string) link {
	hash := hashLemma(strings.ToLower(word))
	last := &l.last[int(hash)&(len(l.last)-1)]
	l.links[i], *last = link{hash, *last}, int32(i+1)
	return l.links[i]
}

// of yields the definitions of a word in lower case, the later ones first. Rarely
// it yields that of another word too.
func (l lemmas) of(lower string) iter.Seq[int] {
	return func(yield func(int) bool) {
		hash := hashLemma(lower)
		l.follow(link{hash, l.last[int(hash)&(len(l.last)-1)]}, yield)
	}
}

func (l lemmas) follow(from link, yield func(int) bool) {
	for i := int(from.earlier) - 1; i >= 0; i = int(l.links[i].earlier) - 1 {
		if l.links[i].hash == from.hash && !yield(i) {
			return
		}
	}
}
