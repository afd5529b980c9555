package chart

import (
	"github.com/probegoal/pgtest/internal/engine/probegoal/grammar"
	"github.com/probegoal/pgtest/internal/engine/probegoal/theory"
	"github.com/probegoal/pgtest/internal/intern"
)

// Items at one node are merged if they have the same stateKey.
type stateKey struct {
	tree           *grammar.Tree
	dot, goal, use int32
	state          theory.State
}

// Finished trees at one node make one answer if they have the same resultKey.
type resultKey struct {
	goal   int32
	result theory.Result
}

// firsts remembers the first item or answer that had each key.
type firsts[Key comparable] struct {
	keys intern.Table[Key]
	ids  []int32
}

func (f *firsts[Key]) reset() {
	if len(f.ids) != 1 {
		f.keys.Reset()
		f.ids = zeroed(f.ids, 1)
	}
}

// first returns the first id that was given with a key, which is id if the key is new.
func (f *firsts[Key]) first(key *Key, hash uint64, id int32) int32 {
	n := f.keys.Number(key, hash)
	if int(n) == len(f.ids) {
		f.ids = append(f.ids, id)
	}
	return f.ids[n]
}
