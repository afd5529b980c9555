package probegoal

type bitset []uint64

func (b bitset) has(i int) bool { return b[i>>6]>>(i&63)&1 != 0 }

func (b bitset) set(i int) { b[i>>6] |= 1 << (i & 63) }

func (b bitset) or(c bitset) {
	for i, w := range c {
		b[i] |= w
	}
}

// A piece is one word of a bitset.
type piece struct {
	word int
	bits uint64
}

// beyond returns the pieces of b that add to c. They are never nil.
func (b bitset) beyond(c bitset) []piece {
	more := make([]piece, 0, 256)
	for i, w := range b {
		if w&^c[i] != 0 {
			more = append(more, piece{i, w})
		}
	}
	return append([]piece{}, more...)
}

func (b bitset) add(more []piece) {
	for _, p := range more {
		b[p.word] |= p.bits
	}
}
