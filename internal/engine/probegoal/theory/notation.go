package theory

import (
	"cmp"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/engine/probegoal/lattice"
	"github.com/probegoal/pgtest/internal/engine/probegoal/rule"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// notation is what a linguist has typed besides the words, which a parse must bear out.
type notation struct {
	typedGaps [][]syntax.Gap // before each token and the end; nil if there are none
	brackets  []lexicon.Span // those that bear an index
	indices   []string       // by referent, from 1
	indexed   bool           // phrases keep their referents
}

// maxReferents is the number of bits in a record's sets.
const maxReferents = 32

func (m *Machine) loadNotation() {
	s := m.Input.Sentence
	tokens := m.Input.Tokens
	m.notation = notation{brackets: lexicon.Spans(s, tokens), indices: append(m.indices[:0], "")}
	if len(s.Gaps) > 0 {
		m.typedGaps = make([][]syntax.Gap, len(tokens)+1)
	}
	for _, g := range s.Gaps {
		at, _ := slices.BinarySearchFunc(tokens, g.Before+1, func(t lexicon.Token, word int) int { return t.Word - word })
		m.typedGaps[at] = append(m.typedGaps[at], g)
		m.indexed = m.indexed || g.Index != ""
	}
}

// referent gives an index its number.
func (m *Machine) referent(index string) uint8 {
	i := slices.Index(m.indices, index)
	if i < 0 {
		if i = len(m.indices); i == maxReferents {
			return 0
		}
		m.indices = append(m.indices, index)
	}
	return uint8(i)
}

// noteHead gives n's phrase the index that its head was typed with, or always has.
func (m *Machine) noteHead(n *Item, r *lattice.Reading) {
	if m.indexed {
		index := n.Tree.Head.Index
		for _, t := range m.Input.Tokens[r.Token : int(r.Token)+r.Tokens] {
			index = cmp.Or(t.Index, index)
		}
		n.referent = m.referent(index)
	}
	if m.brackets != nil {
		n.HeadToken = int16(r.Token + 1)
	}
}

// noteTokens lets a chain remember its words, if a gap may name them.
func (m *Machine) noteTokens(c *Chain, from, to int32) {
	if m.typedGaps != nil {
		c.start = m.Input.Nodes[from].Token
		c.end = m.Input.Nodes[to].Token
	}
}

// openGap returns the next gap that is typed where n stands and has no trace, or nil.
func (m *Machine) openGap(n *Item) *syntax.Gap {
	if m.typedGaps == nil {
		return nil
	}
	node := &m.Input.Nodes[n.At]
	if here := m.typedGaps[node.Token]; int(n.gaps) < len(here) && (!node.InWord || node.AwaitsStem) {
		return &here[n.gaps]
	}
	return nil
}

// fillGap lets a trace of c stand for the next gap that is typed here, if it fits.
func (m *Machine) fillGap(n *Item, c *Chain) {
	g := m.openGap(n)
	if g == nil {
		return
	}
	named := g.Of == "" || c.Operator != nil || strings.EqualFold(g.Of, m.Input.Text(c.start, c.end)) ||
		slices.ContainsFunc(m.Input.Tokens[c.start:c.end], func(t lexicon.Token) bool { return strings.EqualFold(t.Text, g.Of) })
	if !named || g.Index != "" && !m.mayHaveIndex(c, g.Index) {
		return
	}
	n.gaps++
	n.Applied.Add(rule.InputGap)
	// An index that only the gap gives to its chain is still subject to binding.
	if spoken, _ := m.Input.Sentence.Bearers(g.Index); g.Index != "" && c.referent == 0 && spoken > 0 {
		c.referent = m.referent(g.Index)
	}
}

// mayHaveIndex reports whether a trace of c may be typed with an index. An A-chain that
// has none cannot take that of an earlier phrase, which is then the gap's antecedent.
// The word just before it does not count, since it may be an inverted auxiliary.
func (m *Machine) mayHaveIndex(c *Chain, index string) bool {
	if c.referent != 0 {
		return m.indices[c.referent] == index
	}
	onWord := slices.ContainsFunc(m.Input.Tokens[:max(c.start-1, 0)], func(t lexicon.Token) bool { return t.Index == index })
	onPhrase := slices.ContainsFunc(m.brackets, func(s lexicon.Span) bool { return s.Index == index && s.To <= int(c.start) })
	return c.wh || c.Operator != nil || !onWord && !onPhrase
}

// gapsFilled checks, before n moves on, that each gap typed here has its trace.
func (m *Machine) gapsFilled(n *Item) bool { return m.openGap(n) == nil || m.violate(n, rule.InputGap) }

// placeBrackets gives the phrase that n finishes the index of any brackets that mark it.
// A phrase that was typed with another index cannot take it.
func (m *Machine) placeBrackets(n *Item, g *Goal, out *Result) {
	for i, s := range m.brackets {
		own := m.indices[out.referent]
		free := out.placed>>i&1 == 0 && (own == s.Index || !syntax.IsIndex(own))
		if free && s.Marks(int(m.Input.Nodes[g.At].Token), int(m.Input.Nodes[n.At].Token), int(n.HeadToken)-1, g.Category.Nominal) {
			out.referent = m.referent(s.Index)
			out.placed |= 1 << i
		}
	}
}

// BracketIndex returns the index that the phrase which n finishes takes from brackets, or "".
func (m *Machine) BracketIndex(n *Item, g *Goal) string {
	if m.brackets == nil || g.Category == nil {
		return ""
	}
	out := Result{Phrase: n.Phrase, placed: n.placed}
	if m.placeBrackets(n, g, &out); out.placed == n.placed {
		return ""
	}
	return m.indices[out.referent]
}

// Unplaced returns the first brackets that need a phrase and have none within n, or nil.
func (m *Machine) Unplaced(n *Item) *lexicon.Span {
	for i := range m.brackets {
		if m.brackets[i].Required && n.placed>>i&1 == 0 {
			return &m.brackets[i]
		}
	}
	return nil
}

// notationMet checks the last gaps and all the brackets, at the end of the sentence.
func (m *Machine) notationMet(n *Item) bool {
	return m.gapsFilled(n) && (m.Unplaced(n) == nil || m.violate(n, rule.InputIndex))
}
