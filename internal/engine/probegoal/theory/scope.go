package theory

import (
	"math/bits"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A scope is a polarity condition. It is opened by a licensor, and holds in all that the
// licensor c-commands. Its items must stand where it holds, or must not.
//
// The coarse machine follows only the scopes that must hold. It opens one for any phrase
// that might be a licensor.

// loadScopes switches on the scopes that have an item in the sentence.
func (m *Machine) loadScopes() {
	m.scopes = m.Grammar.Scopes
	for _, morpheme := range m.Input.Morphemes[1:] {
		if !morpheme.Misinflected {
			m.scopes |= morpheme.Heads.Scopes
		}
	}
	m.licensable = 0
	m.licensing = lexicon.Features{}
	for i := range m.lex.Scopes {
		switch scope := &m.lex.Scopes[i]; {
		case m.coarse && (scope.Excludes || scope.OverGap):
			m.scopes &^= 1 << i
		case m.scopes>>i&1 != 0 && !scope.Licensor.None():
			m.licensable |= 1 << i
			m.licensing = m.licensing.Or(m.Grammar.Licensing[i])
		}
	}
}

// firstRecord has the scopes that the sentence's final mark opens.
func (m *Machine) firstRecord() int32 {
	var r record
	for i := range m.lex.Scopes {
		if m.lex.Scopes[i].Marks&m.Input.Mark != 0 {
			r.scopes |= 1 << i & m.scopes
		}
	}
	return m.recordID(&r)
}

// license opens the scopes of which something with the features f is a licensor, or, if
// those are not known exactly, may be one.
func (m *Machine) license(n *Item, f *lexicon.Features, inexact bool) {
	for closed := m.licensable &^ m.records.Value(n.record).scopes; closed != 0; closed &= closed - 1 {
		i := bits.TrailingZeros16(closed)
		if licensor := &m.lex.Scopes[i].Licensor; f.Within(*licensor) || inexact && m.lex.Unifiable(f, licensor) {
			r := *m.records.Value(n.record)
			r.scopes |= 1 << i
			n.record = m.recordID(&r)
		}
	}
}

// inScope checks a head that is a polarity item, and notes one that is a licensor.
func (m *Machine) inScope(n *Item) bool {
	if m.scopes == 0 {
		return true
	}
	for item := m.scopes & n.Tree.Scopes; item != 0; item &= item - 1 {
		i := bits.TrailingZeros16(item)
		scope := &m.lex.Scopes[i]
		id := m.Grammar.Rules.Of(scope.Rule)
		n.Applied.Add(id)
		holds := m.records.Value(n.record).scopes>>i&1 != 0
		if top, _ := m.Top(n.Box); scope.OverGap {
			holds = top.wh && top.Category.Nominal
		}
		if holds == scope.Excludes && !m.violate(n, id) {
			return false
		}
	}
	m.license(n, &n.Tree.Head.Features, false)
	return true
}
