package bitset

import (
	"slices"
	"testing"
)

func setOf(members ...int) Set {
	s := make(Set, Words(200))
	for _, i := range members {
		s.Add(i)
	}
	return s
}

func TestBetweenKeepsToItsRange(t *testing.T) {
	members := []int{0, 5, 63, 64, 127, 128, 199}
	s := setOf(members...)
	for first := range 200 {
		for end := first; end <= 200; end++ {
			want := slices.DeleteFunc(slices.Clone(members), func(i int) bool { return i < first || i >= end })
			if got := slices.Collect(s.Between(first, end)); !slices.Equal(got, want) {
				t.Fatalf("from %d to %d: %v, want %v", first, end, got, want)
			}
			if all := slices.Collect(Set(nil).Between(first, end)); len(all) != end-first {
				t.Fatalf("from %d to %d a nil set has %v", first, end, all)
			}
		}
	}
}

func TestUnionAndIntersection(t *testing.T) {
	s := setOf(1, 70)
	s.AddAll(setOf(70, 150))
	s.Keep(setOf(1, 2, 150))
	if !slices.Equal(s, setOf(1, 150)) || !s.Has(150) || s.Has(70) {
		t.Errorf("got %v", slices.Collect(s.Between(0, 200)))
	}
}
