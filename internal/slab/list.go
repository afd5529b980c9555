package slab

// A List grows in blocks, so that its values never move and are never copied.
type List[T any] struct {
	blocks []*[blockSize]T
	length int32
}

const blockSize = 256

// Len is the number of values in l.
func (l *List[T]) Len() int32 { return l.length }

// Cap is how many it has room for.
func (l *List[T]) Cap() int { return len(l.blocks) * blockSize }

// At returns the value at an index.
func (l *List[T]) At(i int32) *T { return &l.blocks[uint32(i)/blockSize][uint32(i)%blockSize] }

// Add makes l one longer, and returns its last value for the caller to overwrite.
func (l *List[T]) Add() *T {
	if int(l.length) == l.Cap() {
		l.blocks = append(l.blocks, new([blockSize]T))
	}
	l.length++
	return l.At(l.length - 1)
}

// Reuse empties l, and keeps its memory.
func (l *List[T]) Reuse() { l.length = 0 }
