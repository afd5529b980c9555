package probegoal

import "github.com/probegoal/pgtest/internal/lexicon"

// lookAround prepares what will prune an incremental search.
func (p *parser) lookAround() {
	p.wary = p.blaming || p.long()
	if p.blaming {
		p.lookAhead(&p.lenient, p.loose())
		p.lenient.lookFarAhead(len(p.tokens))
	}
	if len(p.options.Without) > 0 {
		p.lookAhead(&p.exact, p.loose())
	} else {
		p.lookAhead(&p.exact, p.strict())
	}
	if p.wary {
		p.exact.lookFarAhead(len(p.tokens))
	}
	p.exact.anchored, p.lenient.anchored = nil, nil
	if p.long() && len(p.options.Without) == 0 {
		if p.exact.anchored = p.survey.anchoredBy(&p.input, 0); p.blaming {
			p.lenient.anchored = p.survey.anchoredBy(&p.input, lenient)
		}
	}
}

// maxShort is the most tokens for which one word of lookahead is enough.
const maxShort = 20

// long reports whether the sentence has more, and no dead end is wanted.
func (p *parser) long() bool { return len(p.tokens) > maxShort && !p.noting }

// A view is what a lookahead says of the sentence's words.
type view struct {
	*lookahead
	outlooks []*outlook // by reading
	later    bitset     // for each token, what it or any later one can begin; in a wary search only
	starts   bitset     // for each token, what it can begin and what can be silent
	anchored bitset     // the entries that some word anchors; in a long sentence only
}

func (v *view) anchors(t indexed) bool { return v.anchored == nil || v.anchored.has(t.entry) }

// lookAhead finds what each token can begin.
func (p *parser) lookAhead(v *view, l *lookahead) {
	v.lookahead, v.outlooks = l, zeroed(v.outlooks, 1)
	for _, r := range p.readings[1:] {
		v.outlooks = append(v.outlooks, l.of(r.Reading))
	}
	// In a long sentence, a word that only seems to begin an adjunct would close
	// every clause above it. So a stem counts only if the next word lets it go on,
	// and, where no rule may be broken, if some word can open the scopes that it needs.
	picky := p.long()
	p.markStarts(v, picky, 0)
	if picky && !l.loose {
		if closed := p.closedScopes(p.view(!p.blaming).begins); closed != 0 { // an earlier break may have opened one
			p.markStarts(v, picky, closed)
		}
	}
}

func (p *parser) markStarts(v *view, picky bool, closed uint16) {
	v.starts = v.starts[:0]
	for range len(p.tokens) + 1 {
		for _, empty := range v.empty {
			v.starts = append(v.starts, empty...)
		}
	}
	for i := len(p.readings) - 1; i > 0; i-- {
		r := &p.readings[i]
		starts := v.at(r.token, needsNothing)
		if !picky || r.Affixes != nil || r.Inflects {
			starts.or(v.outlooks[i].word)
			continue
		}
		l := v.lookahead
		if !l.loose && !p.comma(r.token) {
			l = p.unpaused()
		}
		for _, h := range r.Stems {
			if goesOn(h, r, v.begins) && p.itemOf(h)&closed == 0 {
				starts.or(l.ofStem(h))
			}
		}
	}
}

// goesOn is false if the word after r cannot begin the complement of its stem h, as begins says.
func goesOn(h *lexicon.Head, r *reading, begins func(h *lexicon.Head, at int32) bool) bool {
	if len(h.Select) == 0 || r.first.attracted != nil {
		return true
	}
	pos := h.Select[0]
	return pos.Role >= lexicon.Foot || mayLackPhrase(pos) || begins(h, r.token+int32(r.Tokens))
}

// begins reports whether a token can begin the complement of h.
func (v *view) begins(h *lexicon.Head, at int32) bool { return v.at(at, needsWh).has(h.Select[0].ID) }

// lookFarAhead finds what can begin anywhere from each token on.
func (v *view) lookFarAhead(tokens int) {
	v.later = zeroed(v.later, (tokens+2)*v.size)
	for t := tokens; t >= 0; t-- {
		run := v.later[t*v.size:]
		run.or(v.later[(t+1)*v.size : (t+2)*v.size])
		run.or(v.at(int32(t), needsWh)[:v.size])
	}
}

// canFinish is false, in a wary search, if no later word can begin one of the
// positions that n has just opened.
func (p *parser) canFinish(n *item) bool {
	if !p.wary || n.pending.stage() >= movedWord {
		return true
	}
	v := p.view(n.spent)
	later := v.later[int(n.at)*v.size:]
	if n.head.Kind == lexicon.Projection {
		return n.pending != 0 || later.has(v.barBit(n.head))
	}
	for i, pos := range n.head.Select {
		traced := n.box != 0 && takesTrace(pos) || takesOwnChain(n.head, i)
		if pos.Role < lexicon.Foot && pos.Operator == nil && n.pending == 0 && !later.has(pos.ID) && !traced && !mayBeMissing(pos) {
			return false
		}
	}
	return true
}

// A gate tells which selectors and trees can begin at one token in one context.
type gate struct{ input, pending bitset }

func (g gate) has(bit int) bool { return g.input.has(bit) || g.pending.has(bit) }

func (p *parser) view(spent bool) *view {
	if spent {
		return &p.exact
	}
	return &p.lenient
}

func (v *view) at(token int32, n need) bitset {
	return v.starts[(int(token)*int(needsInput)+int(n))*v.size:]
}

// supply is the greatest need that the Move Box can meet.
func (p *parser) supply(b moveBox) need {
	switch {
	case b == 0:
		return needsNothing
	case p.top(b).anyWh:
		return needsWh
	}
	return needsBox
}

func (p *parser) gate(c *context) gate {
	v, n := p.view(c.spent), p.supply(c.box)
	input, run := v.at(p.at, n), int(n)*v.size
	if c.pending == 0 {
		return gate{input, input}
	}
	switch o := v.outlooks[c.pending.reading()]; c.pending.stage() {
	case stemNext:
		return gate{v.empty[n], o.stem[run:]}
	case movedStem:
		return gate{input, o.stem[run:]}
	default:
		return gate{input, o.word[run:]}
	}
}
