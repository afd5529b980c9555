// Package intern gives each distinct value a small number, so that a parser can
// copy and compare its states cheaply.
package intern

import "slices"

// A Table numbers values in the order in which it meets them. The zero value is
// number 0. Unlike a map, it takes the hash from its caller, who knows which few
// fields matter. Reset must be called before any other method.
type Table[T comparable] struct {
	values  []T
	buckets []bucket // open addressing; the length is a power of two
}

type bucket struct {
	hash   uint32
	number int32
}

const minBuckets = 64

// Reset empties the table, and keeps its memory.
func (t *Table[T]) Reset() {
	// Leave room for as many values again, without clearing all that one long run left.
	size := minBuckets
	for size < 2*len(t.values) && size < 16*minBuckets {
		size *= 2
	}
	t.buckets = slices.Grow(t.buckets[:0], size)[:size]
	clear(t.buckets)
	var zero T
	t.values = append(t.values[:0], zero)
}

// Value returns the value with the given number. It must not be changed.
func (t *Table[T]) Value(number int32) *T { return &t.values[number] }

// Number returns the number of *v, whose hash was made with Mix.
func (t *Table[T]) Number(v *T, hash uint64) int32 {
	if 2*len(t.values) >= len(t.buckets) {
		t.grow()
	}
	h := uint32(hash >> 32)
	mask := uint32(len(t.buckets) - 1)
	i := h & mask
	for ; t.buckets[i].number != 0; i = (i + 1) & mask {
		if b := t.buckets[i]; b.hash == h && t.values[b.number] == *v {
			return b.number
		}
	}
	if *v == t.values[0] {
		return 0
	}
	t.buckets[i] = bucket{h, int32(len(t.values))}
	t.values = append(t.values, *v)
	return t.buckets[i].number
}

func (t *Table[T]) grow() {
	old := t.buckets
	t.buckets = make([]bucket, 4*len(old))
	mask := uint32(len(t.buckets) - 1)
	for _, b := range old {
		if b.number == 0 {
			continue
		}
		i := b.hash & mask
		for t.buckets[i].number != 0 {
			i = (i + 1) & mask
		}
		t.buckets[i] = b
	}
}

// Mix folds v into a hash.
func Mix(hash, v uint64) uint64 {
	return (hash ^ hash>>29 ^ v*0xff51afd7ed558ccd) * 0x9e3779b97f4a7c15
}
