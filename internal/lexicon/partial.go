package lexicon

import (
	"cmp"
	"slices"
)

// A partial gives values to some features and is silent on the rest.
type partial struct {
	values, mask Features
	phi          *phiChoices // nil if it is silent on them all
}

// phiChoices has the combinations that are ruled out by each φ-feature, and last those
// ruled out by a list of alternatives. It has nil where nothing is said, and is never
// changed once made.
type phiChoices []*Features

// over returns f with p's values.
func (p partial) over(f Features) Features {
	if p.phi != nil {
		for _, out := range *p.phi {
			if out != nil {
				f = f.Minus(*out)
			}
		}
	}
	return f.With(p.values, p.mask)
}

// then returns p with q's values wherever q has any.
func (p partial) then(q partial) partial {
	later := func(_, out *Features) *Features { return out }
	return partial{p.values.With(q.values, q.mask), p.mask.Or(q.mask), p.phi.join(q.phi, later)}
}

// or allows the values of both p and q.
func (p partial) or(q partial) partial {
	byBoth := func(a, b *Features) *Features { return new(a.And(*b)) }
	return partial{p.values.Or(q.values), p.mask.Or(q.mask), p.phi.join(q.phi, byBoth)}
}

// join has what either p or q says, and what settle says where they both do.
func (p *phiChoices) join(q *phiChoices, settle func(a, b *Features) *Features) *phiChoices {
	if p == nil || q == nil {
		return cmp.Or(p, q)
	}
	joined := slices.Clone(*p)
	for i, out := range *q {
		if joined[i] != nil && out != nil {
			out = settle(joined[i], out)
		}
		joined[i] = cmp.Or(out, joined[i])
	}
	return &joined
}
