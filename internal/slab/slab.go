// Package slab hands out values from blocks, which costs less than one at a time.
package slab

// A Slab of T is ready to use as it is.
type Slab[T any] struct{ block []T }

// Sized returns a slab whose first block has n values.
func Sized[T any](n int) Slab[T] { return Slab[T]{make([]T, 0, n)} }

// New returns one value.
func (s *Slab[T]) New() *T { return &s.Take(1)[0] }

// Take returns n values, with no room to append to them.
func (s *Slab[T]) Take(n int) []T {
	used := len(s.block)
	if used+n > cap(s.block) {
		s.block, used = make([]T, 0, max(n, 2*cap(s.block), 8)), 0
	}
	s.block = s.block[:used+n]
	return s.block[used : used+n : used+n]
}

// Reuse takes back what has been handed out, without clearing it.
func (s *Slab[T]) Reuse() { s.block = s.block[:0] }
