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
	gists    []*gist   // of each token, and then of the end
	names    names     // of the readings
	// exact guides a derivation that is spent, and lenient one that is not.
	exact, lenient view
	marked         [][]syntax.Gap // the gaps before each token; nil if there are none
	spans          []lexicon.Span // the brackets that bear an index
	sentence       syntax.Sentence
	indices        []string // the referents, from 1
	// The binding record is kept only if some word can consult it. That merges
	// more states and changes no tree.
	binding bool
	indexed bool // phrases keep their indices, for binding or for gaps
	scopes  uint16
}

type reading struct {
	*lexicon.Reading
	*word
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
	p.gists, p.names, p.binding, p.scopes = p.gists[:0], 0, false, p.silentScopes
	for i := range tokens {
		p.addReadings(int32(i))
	}
	p.first, p.gists = append(p.first, int32(len(p.readings)), int32(len(p.readings))), append(p.gists, &p.known.blank)
	p.sentence = s
	p.spans = lexicon.Spans(s, tokens)
	p.binding = p.binding || p.spans != nil && p.lex.Binding != nil
	p.indexed = p.binding
	if len(s.Gaps) > 0 {
		p.marked = make([][]syntax.Gap, len(tokens)+1)
	}
	for _, g := range s.Gaps {
		at, _ := slices.BinarySearchFunc(tokens, g.Before+1, func(t lexicon.Token, word int) int { return t.Word - word })
		p.marked[at] = append(p.marked[at], g)
		p.indexed = p.indexed || g.Index != ""
	}
	p.startAfresh(!o.Stats) // the counts of work are those of the incremental parser
}

// startAfresh empties the chart, and prepares a survey if one is wanted and can serve.
// It knows nothing of dead ends, or of rules that are waived throughout.
func (p *parser) startAfresh(wanted bool) {
	p.reset()
	o := &p.options
	if p.survey.abandoned = !wanted || o.Trace || len(o.Without) > 0 || len(p.tokens) > p.surveyed || len(p.readings) > maxReadings; !p.survey.abandoned {
		p.survey.load(&p.input)
		p.survey.closed = p.closedScopes(p.surveyBegins)
	}
}

func (p *parser) addReadings(at int32) {
	p.first = append(p.first, int32(len(p.readings)))
	t, g := &p.tokens[at], (*gist)(nil)
	for _, r := range t.Readings {
		m := p.meaningOf(r)
		g, p.names = p.known.blend(g, m), p.names|m.name
		p.readings = append(p.readings, reading{r, m.word, int32(len(p.readings)), at, r.NotBefore != nil && r.Misplaced(p.tokens[at:])})
	}
	if g == nil {
		g = &p.known.blank
	} else if p.lex.Binding != nil && (g.bound || t.Index != "") {
		p.binding = true
	}
	p.gists, p.scopes = append(p.gists, g), p.scopes|g.scopes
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
		// An index that only the gap gives to its chain is still subject to binding.
		if spoken, _ := p.sentence.Bearers(g.Index); g.Index != "" && c.index == 0 && spoken > 0 {
			c.index = p.number(g.Index)
		}
	}
}

// text spells the tokens from start to end as they were typed.
func (p *parser) text(start, end int32) string { return lexicon.Text(p.tokens[start:end]) }

// wordAt is the place of a token's word in the sentence.
func (p *parser) wordAt(at int32) int { return lexicon.WordAt(p.tokens, int(at), p.words) }
