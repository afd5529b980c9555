package theory

import (
	"math/bits"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A scope is a polarity condition. It is opened by a licensor, and holds in all that the
// licensor c-commands. Its items must stand where it holds, or must not.
//
// The coarse machine does not keep scopes in its states, which they would multiply. It takes
// a scope to hold everywhere once any of its steps might have opened it.

// scopes are those of a lexicon, a bit for each.
type scopes struct {
	inPlay uint16 // the sentence has an item of them
	// For the coarse machine: those that it has opened, and those that it has found closed.
	opened, missed uint16
}

func (m *Machine) loadScopes() {
	m.scopes = scopes{inPlay: m.Grammar.Scopes}
	if m.coarse {
		m.opened = m.Grammar.LicensedIndirectly
	}
	for _, morpheme := range m.Input.Morphemes[1:] {
		if !morpheme.Misinflected {
			m.inPlay |= morpheme.Heads.Scopes
		}
	}
}

// OpenAllScopes makes the coarse machine stand aside from polarity for this sentence.
func (m *Machine) OpenAllScopes() { m.opened = m.inPlay }

// TookBack reports whether the coarse machine has turned down a step since the last call,
// for a reason that has proved wrong. Its steps must then be taken again.
func (m *Machine) TookBack() bool {
	wrong := m.missed&m.opened != 0
	m.missed &^= m.opened
	return wrong
}

// holding is the scopes that hold in a context.
func (m *Machine) holding(c *Context) uint16 { return m.opened | m.records.Value(c.record).scopes }

// changeScopes closes some scopes in a context, and then opens some.
func (m *Machine) changeScopes(c *Context, closed, opened uint16) {
	switch opened &= m.inPlay; {
	case m.coarse:
		m.opened |= opened
	case closed&m.inPlay != 0 || opened != 0:
		r := *m.records.Value(c.record)
		r.scopes = r.scopes&^closed | opened
		c.record = m.recordID(&r)
	}
}

// markedScopes are those that the sentence's final mark opens.
func (m *Machine) markedScopes() (marked uint16) {
	for i := range m.lex.Scopes {
		if m.lex.Scopes[i].Marks&m.Input.Mark != 0 {
			marked |= 1 << i
		}
	}
	return marked
}

// license opens the scopes of which something with the features f is a licensor. For the
// coarse machine it is enough that f allows a licensor's values and rules out some other,
// since any licensor must have got its values from something like that.
func (m *Machine) license(n *Item, f *lexicon.Features) {
	for closed := m.inPlay & m.Grammar.Licensable &^ m.holding(&n.Context); closed != 0; closed &= closed - 1 {
		i := bits.TrailingZeros16(closed)
		licensor := &m.lex.Scopes[i].Licensor
		if m.lex.Unifiable(f, licensor) && (f.Within(*licensor) || m.coarse && !m.lex.Any.Within(f.Or(*licensor))) {
			m.changeScopes(&n.Context, 0, 1<<i)
		}
	}
}

// inScope checks a head that is a polarity item, and notes one that is a licensor.
func (m *Machine) inScope(n *Item) bool {
	for item := m.inPlay & n.Tree.Scopes; item != 0; item &= item - 1 {
		i := bits.TrailingZeros16(item)
		scope := &m.lex.Scopes[i]
		holds := m.holding(&n.Context)>>i&1 != 0
		if top, _ := m.Top(n.Box); scope.OverGap {
			holds = top.wh && top.Category.Nominal
		} else if m.coarse && scope.Excludes {
			holds = false
		} else if !holds {
			m.missed |= 1 << i
		}
		id := m.Grammar.Rules.Of(scope.Rule)
		n.Applied.Add(id)
		if holds == scope.Excludes && !m.violate(n, id) {
			return false
		}
	}
	m.license(n, &n.Tree.Head.Features)
	return true
}
