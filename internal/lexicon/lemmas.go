package lexicon

import (
	"hash/maphash"
	"math/bits"
)

// lemmas finds the definitions of a word. It is filled at every start, in a
// fraction of the time and space that a map would take.
//
// Its methods return the number of a definition, or -1 if there is none. Rarely
// the definition is that of another word.
type lemmas struct {
	latest []int32 // by hash: the last definition, plus one
	links  []link  // by definition
}

type link struct {
	hash    uint32
	earlier int32 // the definition before it in the same chain, plus one
}

var lemmaSeed = maphash.MakeSeed()

// newLemmas has room for the definitions numbered below n.
func newLemmas(n int) lemmas {
	return lemmas{make([]int32, 1<<bits.Len(uint(n))), make([]link, n)}
}

// add notes that the ith definition is of word, and returns the one before it.
func (l *lemmas) add(i int, word string) int {
	hash, latest := l.chain(word)
	l.links[i], *latest = link{hash, *latest}, int32(i+1)
	return l.before(i)
}

// last returns the last definition of a word.
func (l *lemmas) last(word string) int {
	hash, latest := l.chain(word)
	return l.follow(link{hash, *latest})
}

// before returns the previous definition of the same word as the ith.
func (l *lemmas) before(i int) int { return l.follow(l.links[i]) }

func (l *lemmas) chain(word string) (hash uint32, latest *int32) {
	hash = uint32(maphash.String(lemmaSeed, word))
	return hash, &l.latest[hash&uint32(len(l.latest)-1)]
}

func (l *lemmas) follow(from link) int {
	i := int(from.earlier) - 1
	for i >= 0 && l.links[i].hash != from.hash {
		i = int(l.links[i].earlier) - 1
	}
	return i
}
