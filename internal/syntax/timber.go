package syntax

import "github.com/probegoal/pgtest/internal/slab"

// Timber is memory for trees.
type Timber struct {
	Nodes    slab.Slab[Tree]
	Links    slab.Slab[*Tree]
	Features slab.Slab[Feature]
}

// Reuse lets new trees overwrite those that were made of t.
func (t *Timber) Reuse() {
	t.Nodes.Reuse()
	t.Links.Reuse()
	t.Features.Reuse()
}
