package probegoal

// An index finds values by their hash. It stores only their places in some
// slice, from 1, and is emptied by a clear.
type index struct {
	buckets []bucket
	used    int
}

type bucket struct {
	hash uint32
	id   int32
}

const minBuckets = 64

func (x *index) reset() {
	// Room for a search like the last, without clearing all that a long one left.
	size := minBuckets
	for size < 2*x.used && size < 16*minBuckets {
		size *= 2
	}
	x.buckets, x.used = zeroed(x.buckets, size), 0
}

// find returns the bucket's id for this hash that is the one wanted. If that is 0,
// the caller must file a new id there before it finds another.
func (x *index) find(hash uint64, wanted func(id int32) bool) *int32 {
	if 2*x.used >= len(x.buckets) {
		x.grow()
	}
	h, mask := uint32(hash>>32), uint32(len(x.buckets)-1)
	i := h & mask
	for ; x.buckets[i].id != 0; i = (i + 1) & mask {
		if s := &x.buckets[i]; s.hash == h && wanted(s.id) {
			return &s.id
		}
	}
	x.buckets[i].hash = h
	x.used++
	return &x.buckets[i].id
}

func (x *index) grow() {
	old := x.buckets
	x.buckets = make([]bucket, 4*len(old))
	mask := uint32(len(x.buckets) - 1)
	for _, s := range old {
		if s.id == 0 {
			continue
		}
		i := s.hash & mask
		for x.buckets[i].id != 0 {
			i = (i + 1) & mask
		}
		x.buckets[i] = s
	}
}

// mix folds v into a hash, whose high bits are the well-mixed ones.
func mix(hash, v uint64) uint64 { return (hash ^ hash>>29 ^ v*0xff51afd7ed558ccd) * 0x9e3779b97f4a7c15 }

// A table gives each distinct value a small number. The zero value is 0.
type table[T comparable] struct {
	all   []T
	index index
}

func (t *table[T]) reset() {
	t.all = zeroed(t.all, 1)
	t.index.reset()
}

func (t *table[T]) intern(v T, hash uint64) int32 {
	if v == t.all[0] {
		return 0
	}
	id := t.index.find(hash, func(id int32) bool { return t.all[id] == v })
	if *id == 0 {
		*id, t.all = int32(len(t.all)), append(t.all, v)
	}
	return *id
}
