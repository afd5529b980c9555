// Package bitset has sets of small numbers, in memory that the caller owns.
package bitset

import (
	"iter"
	"math/bits"
)

// A Set has one bit for each number that it can hold.
type Set []uint64

// Words is the length of a Set that can hold the numbers below n.
func Words(n int) int { return (n + 63) / 64 }

// Has reports whether i is in s.
func (s Set) Has(i int) bool { return s[i>>6]>>(i&63)&1 != 0 }

// Add puts i in s.
func (s Set) Add(i int) { s[i>>6] |= 1 << (i & 63) }

// AddAll puts the members of t, which is no longer than s, in s.
func (s Set) AddAll(t Set) {
	s = s[:len(t)]
	for i, word := range t {
		s[i] |= word
	}
}

// Between yields the members of s from first up to end. A nil Set has them all.
func (s Set) Between(first, end int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for base := first &^ 63; base < end; base += 64 {
			word := ^uint64(0)
			if s != nil {
				word = s[base>>6]
			}
			if base < first {
				word &= ^uint64(0) << (first & 63)
			}
			if end-base < 64 {
				word &= 1<<(end&63) - 1
			}
			for ; word != 0; word &= word - 1 {
				if !yield(base + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}

// Keep leaves in s only the members of t, which is no shorter than s.
func (s Set) Keep(t Set) {
	for i, word := range t[:len(s)] {
		s[i] &= word
	}
}
