package probegoal

import (
	"math/bits"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A stack is the Move Box as the survey sees it, with the top in the low bits.
type stack uint64

// A tag is a chain without its features: its flags, level and category.
type tag uint16

const (
	whTag tag = 1 << iota
	escapedTag
	expletiveTag

	levelShift, categoryShift     = 3, 8
	levelMask                 tag = 1<<categoryShift - 1<<levelShift

	tagBits  = 16
	maxDepth = 64 / tagBits
)

func categoryTag(cat *lexicon.Category) tag { return tag(cat.ID) << categoryShift }

// next is the tag of a new chain over b.
func (b stack) next(category tag) tag {
	return category | (b.top()+1<<levelShift)&levelMask
}

func (b stack) top() tag { return tag(b) }

func (b stack) below() stack { return b >> tagBits }

func (b stack) push(t tag) stack { return b<<tagBits | stack(t) }

func (b stack) depth() int { return (bits.Len64(uint64(b)) + tagBits - 1) / tagBits }

// full is 1 if b has a chain, and otherwise 0.
func (b stack) full() int { return int((b | -b) >> 63) }

func (b stack) wh() bool { return b.top()&whTag != 0 }

// comesFirst reports whether the top is a chain that the input may not be read over.
func (b stack) comesFirst() bool { return b != 0 && !b.wh() }

func (b stack) anyEscaped() bool { return b&(0x0001_0001_0001_0001*stack(escapedTag)) != 0 }

// without returns b without its chain of the given level, if it has one.
func (b stack) without(level tag) (rest stack, ok bool) {
	switch {
	case b == 0:
		return 0, false
	case b.top()&levelMask == level:
		return b.below(), true
	}
	rest, ok = b.below().without(level)
	return rest.push(b.top()), ok
}

// A stock is still less of the Move Box: enough to say what may be left unspoken.
type stock uint8

const (
	noChain stock = iota
	oneChain
	oneWhChain
	manyChains
	stocks
)

func (b stack) stock() stock {
	k := stock(b.full()) + stock(b.top()&whTag)
	if b.below() != 0 {
		k = manyChains
	}
	return k
}
