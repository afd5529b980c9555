package probegoal

import (
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// input is the sentence being parsed.
type input struct {
	words    int
	mark     lexicon.Marks // that ends it
	tokens   []lexicon.Token
	readings []reading // of all tokens, from 1
	first    []int32   // each token's first reading, and then the end twice
	// exact guides a derivation that is spent, and lenient one that is not.
	exact, lenient view
	marked         [][]syntax.Gap // the gaps before each token; nil if there are none
	indices        []string       // the referents, from 1
	// The binding record is kept only if some word can consult it. That merges
	// more states and changes no tree.
	binding bool
	scopes  uint16
}

type reading struct {
	*lexicon.Reading
	meaning
	id, token int32
	misplaced bool
}

func (p *parser) load(s syntax.Sentence, tokens []lexicon.Token, o engine.Options) {
	p.options, p.without = o, [256]bool{}
	for _, id := range o.Without {
		p.without[p.ruleNamed(id)] = true
	}
	p.without[0] = false
	p.keep, p.noting = wantsParse(&o) || o.Blame, o.Trace
	p.words, p.tokens, p.mark, p.marked = len(s.Words), tokens, lexicon.FinalMark(s), nil
	p.readings, p.first, p.indices = zeroed(p.readings, 1), p.first[:0], zeroed(p.indices, 1)
	for i, t := range tokens {
		p.first = append(p.first, int32(len(p.readings)))
		for _, r := range t.Readings {
			p.readings = append(p.readings, reading{Reading: r, meaning: p.meaningOf(r), id: int32(len(p.readings)), token: int32(i), misplaced: r.Misplaced(tokens[i:])})
		}
	}
	p.first = append(p.first, int32(len(p.readings)), int32(len(p.readings)))
	p.binding, p.scopes = false, p.silentScopes
	for i := 1; i < len(p.readings); i++ {
		r := &p.readings[i]
		p.binding = p.binding || p.lex.Binding != nil && (r.bound || tokens[r.token].Index != "")
		p.scopes |= r.scopes
	}
	if len(s.Gaps) > 0 {
		p.marked = make([][]syntax.Gap, len(tokens)+1)
	}
	for _, g := range s.Gaps {
		at, _ := slices.BinarySearchFunc(tokens, g.Before+1, func(t lexicon.Token, word int) int { return t.Word - word })
		p.marked[at] = append(p.marked[at], g)
	}
	p.reset()
	// Dead ends and counts of work are those of the incremental parser.
	incremental := o.Trace || o.Stats || len(o.Without) > 0
	if p.survey.abandoned = incremental || len(tokens) > p.surveyed || len(p.readings) > maxReadings; !p.survey.abandoned {
		p.survey.load(&p.input)
	}
}

// comma reports whether there is a pause before the token.
func (in *input) comma(at int32) bool { return int(at) == len(in.tokens) || in.tokens[at].Comma }

// read takes a word from the input.
func (p *parser) read(n *item, id int32) bool {
	r := &p.readings[id]
	if !p.gapsFilled(n) || r.Wrong && !p.violate(n, morphIrregular) || r.misplaced && !p.violate(n, morphForm) {
		return false
	}
	n.reading, n.gaps = id, 0
	n.at += int32(r.Tokens)
	return true
}

func (p *parser) gapsFilled(n *item) bool {
	return p.marked == nil || int(n.gaps) == len(p.marked[n.at]) || p.violate(n, inputGap)
}

// leaveTrace lets a trace of c stand for the next gap marked here.
func (p *parser) leaveTrace(n *item, c *chain) {
	if p.marked == nil || int(n.gaps) == len(p.marked[n.at]) {
		return
	}
	g := p.marked[n.at][n.gaps]
	named := g.Of == "" || c.operator != nil || strings.EqualFold(g.Of, p.text(c.start, c.end)) ||
		slices.ContainsFunc(p.tokens[c.start:c.end], func(t lexicon.Token) bool { return strings.EqualFold(t.Text, g.Of) })
	if named && (g.Index == "" || c.index == 0 || p.indices[c.index] == g.Index) {
		n.gaps++
		n.applied.add(inputGap)
	}
}

// text spells the tokens from start to end as they were typed.
func (p *parser) text(start, end int32) string { return lexicon.Text(p.tokens[start:end]) }

// wordAt is the place of a token's word in the sentence.
func (p *parser) wordAt(at int32) int { return lexicon.WordAt(p.tokens, int(at), p.words) }
