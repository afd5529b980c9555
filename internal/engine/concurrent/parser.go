package concurrent

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// A parser is the process that reads the words. Its place in them, pos, only
// ever grows.
type parser struct {
	*input
	findings
	options  engine.Options
	maxSteps int
	network  *network
	entries  []*entry // of the tokens
	pos      int

	fillers []*filler      // the operators in whose scope it is
	open    []*predication // the predicates whose complements it is reading
	awaited *expectation   // the verb of a subject that it is reading
	islands int            // how many adjuncts and subjects it is in
	held    []*node        // licensed, but kept back while a gap is undecided

	work  work
	steps []engine.Step
	uses  []string
}

func (m *machine) newParser(s syntax.Sentence, tokens []lexicon.Token, o engine.Options) *parser {
	p := &parser{input: &input{grammar: m.grammar, words: len(s.Words), typed: map[string]int{}}, options: o, maxSteps: m.maxSteps}
	for i := 0; i < len(tokens); {
		t, span := tokens[i], p.span(tokens[i:])
		t.Readings = filter(t.Readings, func(r *lexicon.Reading) bool { return r.Tokens == span })
		for _, more := range tokens[i+1 : i+span] {
			t.Text, t.Index = t.Text+" "+more.Text, cmp.Or(more.Index, t.Index)
		}
		if right := filter(t.Readings, func(r *lexicon.Reading) bool { return !r.Wrong }); len(right) > 0 {
			t.Readings = right
		} else if len(t.Readings) > 0 {
			at := len(p.tokens)
			p.violates(projectIrregular, &node{at: at, from: at, to: at + 1}, "%q has a form of its own", t.Readings[0].Lemma)
		}
		p.typed[t.Index]++
		p.tokens, p.entries = append(p.tokens, t), append(p.entries, m.lookUp(t.Readings))
		i += span
	}
	p.spans = lexicon.Spans(s, p.tokens)
	for _, span := range p.spans {
		p.typed[span.Index]++
	}
	for _, g := range s.Gaps {
		at, _ := slices.BinarySearchFunc(p.tokens, g.Before+1, func(t lexicon.Token, word int) int { return t.Word - word })
		p.gaps = append(p.gaps, gap{g, at})
	}
	return p
}

// span is the length of the longest entry that starts the tokens. An auxiliary
// counts only before its verb and if finite not after another, a quantity only
// before its noun, and a preposition not where it ends in an infinitive's marker.
func (p *parser) span(tokens []lexicon.Token) int {
	longest := 1
	for _, r := range tokens[0].Readings {
		if r.Tokens <= longest {
			continue
		}
		e, after := p.lookUp([]*lexicon.Reading{r}), &entry{}
		if r.Tokens < len(tokens) {
			after = p.lookUp(tokens[r.Tokens].Readings)
		}
		switch {
		case e.forms != nil && e.forms[0].next != nil && p.formsFor(e.forms[0].next, after) == nil:
		case e.forms != nil && e.forms[0].finite && e.forms[0].next != nil && len(p.entries) > 0 && p.isAuxiliary(len(p.entries)-1):
		case e.prepositions != nil && p.isInfinitive(p.lookUp(tokens[r.Tokens-1].Readings), after):
		case e.quantities != nil && after.nouns != nil && !p.concord(nil, e.quantities, after.nouns).ok:
		default:
			longest = r.Tokens
		}
	}
	return longest
}

func (p *parser) isInfinitive(marker, next *entry) bool {
	forms := p.formsFor(p.infinitive(), marker)
	return forms != nil && p.formsFor(forms[0].next, next) != nil
}

// halt carries a failure up from where the parser could go no further.
type halt struct{ finding }

func (p *parser) stop(r rule, message string) {
	n := &node{at: p.pos, from: p.pos, to: min(p.pos+1, len(p.tokens))}
	panic(halt{finding{rule: r, violated: true, node: n, format: "%s", args: []any{message}}})
}

// lacks stops the parse for want of something.
func (p *parser) lacks(what string) {
	if p.pos >= len(p.tokens) {
		p.stop(projectCategory, "the sentence ends where "+what+" is needed")
	}
	p.stop(projectCategory, fmt.Sprintf("%s is needed, and %q cannot begin one", what, p.tokens[p.pos].Text))
}

func (p *parser) parse() (top *node, failure *finding) {
	defer func() {
		if caught := recover(); caught != nil {
			h, ok := caught.(halt)
			if !ok {
				panic(caught)
			}
			failure = &h.finding
		}
	}()
	top = p.sentence()
	p.license(nil, top, root, nil)
	return top, nil
}

var nothing = &entry{}

func (p *parser) word(i int) *entry {
	if i >= len(p.entries) {
		return nothing
	}
	return p.entries[i]
}

func (p *parser) newNode(k kind, from int) *node {
	p.work.nodes++
	return &node{
		kind: k, at: from, from: from, to: from, features: p.lex.Any,
		licensed: newPromise[struct{}](), antecedent: newPromise[*node](),
	}
}

// read takes the next word as u, and returns its token.
func (p *parser) read(u use) int {
	p.used(u)
	p.pos++
	return p.pos - 1
}

func (p *parser) used(u use) {
	if p.options.Uses && u.Head != nil {
		p.uses = slices.Concat(p.uses, u.Definitions, u.reading.Definitions)
	}
}

// project builds the node of the word at a token.
func (p *parser) project(k kind, at int, u use) *node {
	n := p.newNode(k, at)
	n.to, n.word, n.index = at+1, p.tokens[at].Text, p.tokens[at].Index
	if u.Head != nil {
		n.features = u.Features
	}
	p.note("project: %s is %s", n.word, types[k])
	return n
}

// leaf reads the next word and licenses it in parent.
func (p *parser) leaf(parent *node, k kind, r relation, u use) {
	p.license(parent, p.project(k, p.read(u), u), r, nil)
}

// detectGap builds an empty category that stands before the given token.
func (p *parser) detectGap(k, stands kind, at int) *node {
	n := p.newNode(k, at)
	n.stands = stands
	if k == trace || k == variable {
		p.work.movements++
	}
	p.note("detect_gap: %s before word %d", n.label(), p.wordAt(at))
	return n
}

// license puts n in a relation to parent, and gives it up to the modules.
func (p *parser) license(parent, n *node, r relation, s *slot) {
	n.parent, n.relation, n.slot = parent, r, s
	for _, span := range p.spans {
		if !syntax.IsIndex(n.index) && n.markedBy(span) {
			n.index = span.Index
		}
	}
	if parent != nil {
		parent.parts = append(parent.parts, n)
	}
	if p.options.Trace {
		name := p.name(n)
		if n.from == n.to && !n.empty() {
			name = n.label()
		}
		p.note("license: %s is %s", name, r)
	}
	p.held = append(p.held, n)
	p.shunt()
}

// shunt sends on what is licensed, unless a gap could still be added to it.
func (p *parser) shunt() {
	if len(p.fillers) > 0 {
		return
	}
	for _, n := range p.held {
		slices.SortStableFunc(n.parts, func(a, b *node) int {
			order := []relation{inflection, extArg, fronted}
			return cmp.Or(a.from-b.from, a.to-b.to, slices.Index(order, b.relation)-slices.Index(order, a.relation))
		})
	}
	for _, n := range p.held {
		p.network.send(n)
	}
	p.held = p.held[:0]
}

// note adds a row to the trace.
func (p *parser) note(format string, args ...any) {
	if p.options.Trace {
		p.steps = append(p.steps, p.step(fmt.Sprintf(format, args...)))
	}
}

func (p *parser) step(note string) engine.Step {
	s := engine.Step{Word: p.wordAt(p.pos) - 1, Note: note}
	for _, t := range p.tokens[p.pos:] {
		s.Input = append(s.Input, t.Text)
	}
	return s
}
