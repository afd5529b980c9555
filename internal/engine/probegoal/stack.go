package probegoal

import (
	"math/bits"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A stack is the Move Box as the survey sees it. Its low byte is its situation, and
// its tags are above that, top first. 0 is empty.
type stack uint64

// A tag is a chain without its features: its flags, its level, and its category modulo 64.
type tag uint16

const (
	whTag tag = 1 << iota
	escapedTag
	expletiveTag

	levelShift, categoryShift     = 3, 8
	levelMask                 tag = 1<<categoryShift - 1<<levelShift

	tagShift, tagBits = 8, 14
	maxDepth          = (64 - tagShift) / tagBits
	eachTag           = (1<<(maxDepth*tagBits) - 1) / (1<<tagBits - 1)
)

func categoryTag(cat *lexicon.Category) tag { return tag(cat.ID%64) << categoryShift }

func stackOf(tags uint64) stack {
	s := byTopFlags[tags%4]
	if tags>>tagBits != 0 {
		s |= situation(manyChains)
	}
	if tags&(eachTag*uint64(escapedTag)) != 0 {
		s |= loosened
	}
	if tags == 0 {
		s = 0
	}
	return stack(tags<<tagShift) | stack(s)
}

// byTopFlags is the situation of one chain.
var byTopFlags = [4]situation{
	0:                  overChain | situation(oneChain),
	escapedTag:         overChain | situation(oneChain),
	whTag:              overWh | situation(oneWhChain),
	whTag | escapedTag: overEscaped | situation(oneWhChain),
}

// alone is a stack of just t.
func (t tag) alone() stack { return stackOf(uint64(t)) }

// next is the tag of a new chain over b.
func (b stack) next(category tag) tag {
	return category | (b.top()+1<<levelShift)&levelMask
}

func (b stack) top() tag { return tag(b>>tagShift) & (1<<tagBits - 1) }

func (b stack) below() stack { return stackOf(uint64(b) >> (tagShift + tagBits)) }

func (b stack) push(t tag) stack { return stackOf(uint64(b)>>tagShift<<tagBits | uint64(t)) }

func (b stack) depth() int { return (bits.Len64(uint64(b>>tagShift)) + tagBits - 1) / tagBits }

// comesFirst reports whether the top is a chain that the input may not be read over.
func (b stack) comesFirst() bool { return situation(b)&overEscaped == overChain }

// without returns b without its chain of the given level, if it has one.
func (b stack) without(level tag) (rest stack, ok bool) {
	switch {
	case b == 0:
		return 0, false
	case b.top()&levelMask == level:
		return b.below(), true
	}
	if rest, ok = b.below().without(level); ok {
		rest = rest.push(b.top())
	}
	return rest, ok
}
