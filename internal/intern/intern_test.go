package intern

import "testing"

func TestEachValueKeepsItsNumber(t *testing.T) {
	var table Table[int]
	for _, hashes := range []int{1, 7, 10_000} { // the fewer, the more collide
		table.Reset()
		for range 2 {
			for v := range 1000 {
				if n := table.Number(&v, Mix(0, uint64(v%hashes))); int(n) != v || *table.Value(n) != v {
					t.Fatalf("with %d hashes, %d has the number %d", hashes, v, n)
				}
			}
		}
	}
}
