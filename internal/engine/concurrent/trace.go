package concurrent

import (
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// traceTheory binds each NP-trace to a subject, each variable to an operator,
// and each relative operator to the noun phrase that its clause is about.
func traceTheory(m *module) {
	var operators, gaps []*node
	binding := map[*node]bool{}
	for n := range m.each {
		switch {
		case n.kind == trace:
			c := m.clauseOf(n)
			if n.relation == extArg {
				c = m.clauseOf(c)
			}
			n.antecedent.bind(c.logicalSubject())
			m.applies(traceNP, n, "%s binds the trace", m.name(c.logicalSubject()))
		case n.kind == variable:
			op := m.operatorFor(n, binding)
			n.antecedent.bind(op)
			if binding[op] = true; op == nil {
				m.violates(traceOperator, n, "no operator binds this variable")
				continue
			}
			m.applies(traceVariable, n, "%s binds the variable", m.name(op))
			m.ecp(n, op)
		case n.relation == fronted:
			operators = append(operators, n)
			var host *node
			if c := m.up(n); c.relative && n.parts == nil && n.nominal() {
				host = m.up(c)
				m.applies(traceRelative, n, "the clause is about %q", host.word)
			}
			n.antecedent.bind(host)
			continue
		}
		if n.kind == trace || n.kind == variable {
			gaps = append(gaps, n)
		}
	}
	for _, op := range operators {
		if !binding[op] {
			m.violates(traceOperator, op, "%s binds no variable", m.name(op))
		}
	}
	m.markedGaps(gaps)
	m.markedPhrases()
}

// operatorFor finds the nearest operator of v's type that binds nothing yet.
func (m *module) operatorFor(v *node, binding map[*node]bool) *node {
	for c := m.clauseOf(v); c != nil; c = m.clauseOf(c) {
		if op := c.part(fronted); op != nil && op.stands == v.stands && !binding[op] {
			return op
		}
	}
	return nil
}

// ecp is the Empty Category Principle: an overt complementizer keeps an
// operator further up from governing the subject of a finite clause.
func (m *module) ecp(v, op *node) {
	if c := m.up(v); v.relation == extArg && c.word != "" && op.parent != c {
		m.violates(traceECP, v, "after %q the subject's variable is not properly governed", c.word)
	}
}

// markedGaps pairs each gap that was typed with a trace or a variable.
func (m *module) markedGaps(found []*node) {
	for _, g := range m.gaps {
		i := slices.IndexFunc(found, func(n *node) bool { return n.at == g.token && m.answers(n, g.Gap) })
		if i < 0 {
			m.violates(traceMarked, &node{kind: trace, at: g.token, from: g.token, to: g.token}, "the parse has no such gap here")
			continue
		}
		m.applies(traceMarked, found[i], "it is the gap that was typed")
		found = slices.Delete(found, i, i+1)
	}
}

// markedPhrases checks that each index on brackets is that of a phrase.
func (m *module) markedPhrases() {
	unplaced := filter(m.spans, func(s lexicon.Span) bool { return s.Required })
	for n := range m.each {
		unplaced = filter(unplaced, func(s lexicon.Span) bool { return n.index != s.Index || !n.markedBy(s) })
	}
	for _, s := range unplaced {
		m.violates(inputIndex, &node{kind: np, at: s.From, from: s.From, to: s.To}, "these words are no phrase that can take their index")
	}
}

func (m *module) answers(n *node, g syntax.Gap) bool {
	if index := m.indexOf(n); g.Index != "" && index != "" && index != g.Index {
		return false
	}
	for ; g.Of != "" && n != nil; n = await(m, n.antecedent) {
		if strings.EqualFold(g.Of, n.word) || strings.EqualFold(g.Of, m.text(n.from, n.to)) {
			return true
		}
		if !n.empty() && n.relation != fronted {
			break
		}
	}
	return g.Of == ""
}
