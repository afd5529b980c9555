package probegoal

type bitset []uint64

func (b bitset) has(i int) bool { return b[i>>6]>>(i&63)&1 != 0 }

func (b bitset) set(i int) { b[i>>6] |= 1 << (i & 63) }

func (b bitset) or(c bitset) {
	b = b[:len(c)]
	for i, w := range c {
		b[i] |= w
	}
}
