package slab

import "testing"

func TestAListKeepsItsValuesInPlace(t *testing.T) {
	var l List[int32]
	for range 2 {
		l.Reuse()
		first := l.Add()
		for i := int32(1); i < 3*blockSize; i++ {
			*l.Add() = i
		}
		if l.At(0) != first || *l.At(blockSize) != blockSize || *l.At(l.Len() - 1) != 3*blockSize-1 || l.Cap() != 3*blockSize {
			t.Errorf("%d values in room for %d, and the last is %d", l.Len(), l.Cap(), *l.At(l.Len() - 1))
		}
	}
}
