package probegoal

import (
	"math/bits"
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A record sums up the phrases that c-command a position.
type record struct {
	// local has the φ-features of the antecedents in the binding domain, and
	// outer those of the domain above, for an anaphor inside a subject.
	local, outer lexicon.Values
	// Referents, a bit for each: those in the domain, those of them that a
	// pronoun must avoid, and all.
	near, rivals, all uint32
	scopes            uint16 // the lexicon's Scopes that hold
}

func (p *parser) recordOf(r record) int32 {
	return p.records.intern(r, mix(uint64(r.local)<<32|uint64(r.outer), uint64(r.near^r.rivals<<8^r.all<<16)<<16|uint64(r.scopes)))
}

// referent numbers the index that a word was typed with, or always has.
func (p *parser) referent(r int32, h *lexicon.Head) uint8 {
	last := int(p.readings[r].token) + p.readings[r].Tokens - 1
	name := p.tokens[last].Index
	if name == "" {
		name = h.Index
	}
	return p.number(name)
}

// number gives an index its place among the referents.
func (p *parser) number(name string) uint8 {
	i := slices.Index(p.indices, name)
	if i < 0 {
		if i = len(p.indices); i == 32 {
			return 0
		}
		p.indices = append(p.indices, name)
	}
	return uint8(i)
}

// recordWithin is the record for the phrase that fills pos.
func (p *parser) recordWithin(id int32, pos *lexicon.Position) int32 {
	r := p.records.all[id]
	before := r
	r.scopes = r.scopes&^pos.Blocks | pos.Licenses&p.scopes
	switch {
	case !p.binding:
	case pos.Free || pos.Role == lexicon.Wh:
		r = record{local: p.lex.Phi.All(), near: ^uint32(0), all: r.all, scopes: r.scopes}
	case pos.Category.Nominal:
		if pos.Role == lexicon.EPP && r.outer != 0 {
			r.local, r.near = r.local|r.outer, r.all
		}
		r.outer, r.rivals = 0, 0
	case pos.Domain:
		r = record{outer: r.local, all: r.all, scopes: r.scopes}
	case pos.Role == lexicon.Modifier:
		r.rivals = 0
	}
	if r == before {
		return id
	}
	return p.recordOf(r)
}

// bound applies Conditions A, B and C to a nominal.
func (p *parser) bound(n *item, pos *lexicon.Position, f *phrase) bool {
	if pos.Free || f.expletive != 0 {
		return true
	}
	r, kinds := p.records.all[n.record], p.lex.Binding
	referent := uint32(1) << f.index &^ 1
	var condition rule
	var met bool
	switch {
	case f.features.Within(kinds.Anaphor):
		condition, met = conditionA, r.local&p.lex.Phi.Get(f.features) != 0 && r.near&referent == referent
	case referent == 0:
		return true
	case f.features.Within(kinds.Pronoun):
		condition, met = conditionB, r.rivals&referent == 0
	case f.features.Within(kinds.Name):
		condition, met = conditionC, r.all&referent == 0
	default:
		return true
	}
	n.applied.add(condition)
	return met || p.violate(n, condition)
}

// commands records what a filler means for the positions after it.
func (p *parser) commands(n *item, pos *lexicon.Position, f *phrase) bool {
	if pos.Antecedes {
		features := f.features.Or(p.uninherited)
		n.antecedent = p.antecedents.intern(phrase{features: features, index: f.index}, mix(features.Hash(), uint64(f.index)))
	}
	p.license(n, f.features)
	if !p.binding || !pos.Binds && !isArgument(pos) || f.expletive != 0 {
		return true
	}
	if pos.Binds && pos.Category.Nominal && !f.features.Within(p.lex.Binding.Pronoun) && !p.bound(n, pos, f) {
		return false
	}
	r := p.records.all[n.record]
	if pos.Domain {
		r = record{all: r.all, scopes: r.scopes}
	}
	referent := uint32(1) << f.index &^ 1
	r.local |= p.lex.Phi.Get(f.features)
	r.near, r.rivals = r.near|referent, r.rivals|referent
	if isArgument(pos) {
		r.all |= referent
	}
	n.record = p.recordOf(r)
	return true
}

// license opens the scopes of which f is a licensor.
func (p *parser) license(n *item, f lexicon.Features) {
	for open := p.scopes &^ p.records.all[n.record].scopes; open != 0; open &= open - 1 {
		if i := bits.TrailingZeros16(open); f.Within(p.lex.Scopes[i].Licensor) {
			r := p.records.all[n.record]
			r.scopes |= 1 << i
			n.record = p.recordOf(r)
		}
	}
}

// inScope checks a head that is a polarity item, and notes one that is a licensor.
func (p *parser) inScope(n *item) bool {
	for scopes := p.scopes; scopes != 0; scopes &= scopes - 1 {
		i := bits.TrailingZeros16(scopes)
		s := &p.lex.Scopes[i]
		if !n.head.Features.Within(s.Item) {
			continue
		}
		n.applied.add(p.rule(s.Rule))
		holds := p.records.all[n.record].scopes>>i&1 != 0
		if top := p.top(n.box); s.OverGap {
			holds = top.wh && top.category.Nominal
		}
		if holds == s.Excludes && !p.violate(n, p.rule(s.Rule)) {
			return false
		}
	}
	p.license(n, n.head.Features)
	return true
}
