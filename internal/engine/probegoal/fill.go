package probegoal

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A way says how a position was filled and, if from the input, what became of the
// Move Box.
type way uint8

const (
	carried    way = iota // the phrase was given the box
	setAside              // it was not
	overBox               // it was read though the box should have been: (16), (30)
	strandsBox            // it was read, and the box was thrown away
	conjoins              // it was given the box that the first conjunct had
	breaches              // it is an island, and was given the top box
	repeats               // it has a gap parasitic on its host's

	byTrace
	byLowerTrace // from the second box: (31)
	byOperator
	byOmission // of a subject
	byOmittedExpletive
	complete // the tree has no position
)

// open fills the next position of item id in every way it can: (37b).
func (p *parser) open(id int32) {
	it := &p.items[id]
	pos := it.head.Select[it.dot]
	if forbidden(pos, p.comma(p.at)) || pos.Unmarked&p.mark != 0 {
		return
	}
	var w want
	switch {
	case pos.Operator != nil:
		p.unspoken(id, pos, byOperator)
	case pos.Role == lexicon.Foot:
		if p.wantFor(&w, it, pos, carried) && (it.head.Kind != lexicon.Projection || p.gate(&w.context).has(p.exact.barBit(it.head))) {
			p.call(id, pos.Category, &w, carried)
		}
	case pos.Role == lexicon.Conjunct:
		if p.wantFor(&w, it, pos, conjoins) {
			p.call(id, pos.Category, &w, conjoins)
		}
	default:
		missing := mayBeMissing(pos) && it.box == 0
		if it.box != 0 && takesTrace(pos) {
			p.unspoken(id, pos, byTrace)
			p.unspoken(id, pos, byLowerTrace)
		}
		if pos.From != lexicon.FromBox {
			p.takeInput(id, pos)
		}
		if missing {
			p.unspoken(id, pos, byOmittedExpletive)
			p.unspoken(id, pos, byOmission)
		}
	}
}

// forbidden reports whether a pause, or the lack of one, may not come before pos.
func forbidden(pos *lexicon.Position, pause bool) bool {
	return pos.CommaBefore && !pause || pos.NoComma && pause
}

func takesTrace(pos *lexicon.Position) bool {
	return pos.From == lexicon.FromBox || pos.From == lexicon.Either && pos.Role <= lexicon.EPP && pos.Category.Moves
}

// mayBeMissing reports whether to leave pos empty is to break epp.subject.
func mayBeMissing(pos *lexicon.Position) bool { return pos.Role == lexicon.EPP && !pos.Associate }

// isArgument reports whether pos is an A-position.
func isArgument(pos *lexicon.Position) bool {
	return pos.Category.Nominal && (pos.Role == lexicon.Selected || pos.Role == lexicon.EPP)
}

// admits reports whether pos can take a trace of a chain that is wh-type, or is not.
func admits(pos *lexicon.Position, wh bool) bool {
	return isArgument(pos) || wh && (!pos.Sealed || pos.From == lexicon.FromBox)
}

// yieldsToBox reports whether a Move Box that is not wh-type comes before the input in pos.
func yieldsToBox(pos *lexicon.Position) bool { return isArgument(pos) || pos.Role == lexicon.Wh }

// unspoken fills a position from the Move Box, or with a silent phrase.
func (p *parser) unspoken(id int32, pos *lexicon.Position, how way) {
	it := &p.items[id]
	switch top := p.top(it.box); {
	case how == byOperator:
		p.insert(id, pos)
	case how == byTrace:
		p.trace(id, pos, top.chain, top.below, 0)
	case how != byLowerTrace:
		if it.probe == 0 && p.mayBreak(it, eppSubject) {
			p.omit(id, pos, how == byOmittedExpletive)
		}
	case top.below == 0:
	default:
		// (31), which a chain that has been let out of an island is past caring about.
		if under := *p.top(top.below); under.escaped {
			p.trace(id, pos, under.chain, p.push(under.below, top.chain), 0)
		} else if p.mayBreak(it, moveTop) {
			p.trace(id, pos, under.chain, p.push(under.below, top.chain), moveTop)
		}
	}
}

// trace fills a position with c, which leaves rest in the Move Box.
func (p *parser) trace(id int32, pos *lexicon.Position, c chain, rest moveBox, breaks rule) {
	if !admits(pos, c.wh) || !p.lex.Fits(pos.Selector, c.category, c.features) {
		return
	}
	p.tried.moves++
	n := p.next(id, fromBox)
	n.box = rest
	if breaks != 0 && !p.violateBox(&n, breaks) || c.wh && pos.WhGap != 0 && !p.violate(&n, p.rule(pos.WhGap)) {
		return
	}
	if !c.wh {
		n.applied.add(movePrefer)
	}
	if rest != 0 {
		n.applied.add(moveTop)
	}
	p.leaveTrace(&n, &c)
	p.place(&n, pos, c)
}

// noSubject stands for a subject that is missing.
var noSubject = &lexicon.Head{Kind: lexicon.Operator, Name: "∅"}

// silentChain is the chain of a silent phrase in the position that n fills.
func (p *parser) silentChain(n *item, pos *lexicon.Position, h *lexicon.Head) chain {
	return chain{phrase: phrase{features: h.Features, cased: h.Cased}, category: pos.Category, operator: h, level: p.top(n.box).level + 1}
}

// insert fills a position with its operator.
func (p *parser) insert(id int32, pos *lexicon.Position) {
	n := p.next(id, fromNothing)
	if n.box == 0 || p.top(n.box).wh || p.violateBox(&n, moveNest) {
		p.place(&n, pos, p.silentChain(&n, pos, pos.Operator))
	}
}

// omit leaves out a subject.
func (p *parser) omit(id int32, pos *lexicon.Position, expletive bool) {
	n := p.next(id, fromNothing)
	if !p.violateBox(&n, eppSubject) {
		return
	}
	c := p.silentChain(&n, pos, noSubject)
	if c.features = pos.Features; expletive {
		c.expletive = lexicon.Complete
	} else {
		p.leaveTrace(&n, &c)
	}
	p.place(&n, pos, c)
}

// takeInput looks for a phrase in the input to fill a position.
func (p *parser) takeInput(id int32, pos *lexicon.Position) {
	var w want
	it := &p.items[id]
	if !p.wantFor(&w, it, pos, carried) || p.wary && p.barsAssociate(it, pos) {
		return
	}
	try := func(how way) {
		if p.wantFor(&w, &p.items[id], pos, how) && (how != breaches || p.gate(&w.context).has(pos.ID)) {
			p.call(id, pos.Category, &w, how)
		}
	}
	switch {
	case !p.gate(&w.context).has(pos.ID):
	case it.box != 0 && !p.top(it.box).wh && yieldsToBox(pos):
		if p.noting && !p.mayBreak(it, boxRule(pos)) {
			n := p.next(id, refused)
			p.giveUp(&n, boxRule(pos))
		}
		try(overBox)
		try(strandsBox)
	case w.box == it.box:
		p.call(id, pos.Category, &w, carried)
	default:
		p.call(id, pos.Category, &w, setAside)
	}
	if pos.Island != 0 {
		try(breaches)
	}
	if pos.Parasitic {
		try(repeats)
	}
}

// wantFor says what is wanted of a phrase that is read into pos in the given way,
// and reports whether it may be.
func (p *parser) wantFor(w *want, it *item, pos *lexicon.Position, how way) bool {
	switch g := &p.goals[it.goal]; {
	case pos.Role == lexicon.Foot:
		if w.types, w.shape, w.context = g.types&pos.Types, g.shape, it.context; it.head.Kind == lexicon.Projection {
			w.shape = int32(it.head.Shape)
		}
		return true
	case pos.Role == lexicon.Conjunct: // conjuncts start from the same boxes
		*w = g.want
		w.gaps, w.record, w.spent = it.gaps, it.record, it.spent
		return w.pending == 0 || w.pending.stage() == movedWord
	case pos.Aside && it.pending.stage() == stemNext || pos.OnlyWithOne && it.flags&awaiting == 0:
		return false
	}
	w.types, w.shape, w.context = pos.Types, 0, it.context
	p.narrow(&w.context, pos)
	spend := func(r rule) bool {
		w.spent = w.spent || !p.without[r]
		return p.mayBreak(it, r)
	}
	switch how {
	case overBox:
		return spend(boxRule(pos))
	case strandsBox:
		return spend(moveStranded)
	case breaches:
		top := p.top(it.box).chain
		if !top.wh || !top.escaped && !spend(p.rule(pos.Island)) {
			return false
		}
		top.escaped = true
		w.box = p.push(0, top)
	case repeats:
		w.box = p.parasite(it)
		return w.box != 0
	default:
	}
	return true
}

func boxRule(pos *lexicon.Position) rule {
	if pos.Role == lexicon.Selected {
		return movePrefer
	}
	return moveNest
}

// parasite returns a box with the wh-phrase whose gap is in the phrase that it
// has wrapped, or 0.
func (p *parser) parasite(it *item) moveBox {
	b := p.goals[it.goal].box
	for b != 0 && !p.top(b).wh {
		b = p.top(b).below
	}
	if b == 0 || it.box != p.top(b).below {
		return 0
	}
	return p.push(0, p.top(b).chain)
}

// narrow makes a tree's context that of the phrase that fills pos.
func (p *parser) narrow(c *context, pos *lexicon.Position) {
	c.inSpec, c.subjectRule, c.subjectFrom = 0, 0, 0
	if pos.Aside {
		c.probe, c.flags, c.pending = 0, 0, 0
		if !p.top(c.box).wh || pos.Role == lexicon.Wh {
			c.box = 0
		}
		if pos.Category.Nominal || pos.Role == lexicon.Modifier && pos.Island == 0 {
			c.antecedent = 0
		}
	}
	if pos.Sealed {
		c.box = 0
	}
	if pos.SubjectFrom != 0 && (p.top(c.box).wh || pos.SubjectFrom == lexicon.FromBox) {
		c.subjectFrom, c.subjectRule = pos.SubjectFrom, p.rule(pos.SubjectRule)
	}
	if p.binding || p.scopes != 0 {
		c.record = p.recordWithin(c.record, pos)
	}
}

// receive fills the open position of item id with a phrase from the input.
func (p *parser) receive(id int32, how way, answer int32) {
	it, a := &p.items[id], &p.answers[answer]
	pos := it.head.Select[it.dot]
	if a.waived != 0 && it.waived != 0 || how >= breaches && a.box != 0 || pos.CommaAfter && !p.comma(p.at) ||
		!p.lex.Fits(pos.Selector, pos.Category, a.features) || !p.hasWord(pos, a.word) {
		return
	}
	n := p.next(id, fromInput)
	n.child, n.at, n.gaps = answer, a.end, a.gaps
	n.placed |= a.placed
	n.waived, n.spent = n.waived|a.waived, n.spent || a.waived != 0
	if !p.resume(&n, pos, how, a) {
		return
	}
	c := chain{phrase: a.phrase, category: pos.Category, level: p.top(it.box).level + 1}
	if p.marked != nil {
		c.start, c.end = it.at, a.end
	}
	if pos.Role == lexicon.Plain && a.end > it.at && p.lex.Phi.Mask.Within(pos.Share) {
		n.index = 0 // an index on a determiner is a possessor's, not the phrase's
	}
	p.place(&n, pos, c)
}

// canGoOn is false if the next word cannot begin the position after the one that
// a would fill. That is the commonest way to fail, so it is checked first.
func (p *parser) canGoOn(it *item, a *answer) bool {
	h := it.head
	if int(it.dot)+1 == len(h.Select) || it.pending != 0 || p.noting {
		return true
	}
	filled, after := h.Select[it.dot], h.Select[it.dot+1]
	n := max(p.supply(it.box), p.supply(a.box))
	bit := after.ID
	switch {
	case h.Kind == lexicon.Projection:
		if bit, n = p.exact.barBit(h), max(n, needsBox); filled.Role == lexicon.Wh {
			n = needsWh
		}
	case filled.Role == lexicon.Wh || filled.Role == lexicon.EPP:
		return true
	case after.Role >= lexicon.Foot || mayBeMissing(after) || after.Operator != nil || n != needsNothing && takesTrace(after):
		return true
	}
	return p.view(it.spent || a.waived != 0).at(p.at, n).has(bit)
}

func (in *input) hasWord(pos *lexicon.Position, word int32) bool {
	return pos.Words == nil || word != 0 && slices.Contains(pos.Words, in.readings[word].Lemma)
}

// resume takes up the boxes as a phrase from the input has left them.
func (p *parser) resume(n *item, pos *lexicon.Position, how way, a *answer) bool {
	if pos.Role == lexicon.Conjunct {
		n.flags = n.flags&a.flags&inactive | (n.flags|a.flags)&^inactive
		if a.box == n.box {
			return true
		}
		if p.top(a.box).depth < p.top(n.box).depth {
			n.box = a.box
		}
		return p.violate(n, islandCoordinate)
	}
	if !pos.Aside {
		n.flags, n.pending = a.flags, 0
	}
	switch how {
	case carried:
		n.box = a.box
	case overBox:
		return p.violateBox(n, boxRule(pos))
	case strandsBox:
		n.box = p.top(n.box).below
		return p.violateBox(n, moveStranded)
	case breaches:
		top := p.top(n.box)
		n.box = top.below
		return top.escaped || p.violate(n, p.rule(pos.Island))
	default:
	}
	return true
}

// place puts c in a position, whatever it came from.
func (p *parser) place(n *item, pos *lexicon.Position, c chain) {
	if !p.hasWord(pos, c.word) || c.expletive != 0 && !isArgument(pos) || !p.fit(n, pos, &c.phrase) {
		return
	}
	c.features = c.features.With(p.lex.Defaults(), pos.Checks)
	if isArgument(pos) {
		p.argument(n, pos, c)
		return
	}
	switch {
	case pos.Role == lexicon.Wh:
		c.wh = true
		p.fillBox(n, c)
	case n.act == fromBox:
		p.emptied(n)
		p.note(n, c)
	case pos.Role == lexicon.Modifier && n.subjectFrom == lexicon.FromInput:
		n.subjectFrom, n.subjectRule = 0, 0 // an adverb now stands between c and the subject
	}
	if pos.Role == lexicon.Foot || p.commands(n, pos, &c.phrase) {
		p.add(n)
	}
}

// fit unifies a filler with its position, and shares its features with the phrase.
func (p *parser) fit(n *item, pos *lexicon.Position, f *phrase) bool {
	lex := p.lex
	wanted := pos.Features
	if n.antecedent != 0 && !pos.Inherits.None() {
		from := &p.antecedents.all[n.antecedent]
		wanted = wanted.And(lex.Any.With(from.features, pos.Inherits))
		if f.index == 0 {
			f.index = from.index
		}
		n.antecedent = 0
	}
	var ok bool
	if f.features, ok = p.unify(n, pos, f.features, wanted); !ok {
		return false
	}
	if pos.Share.None() && pos.Links == nil {
		return true
	}
	shared := lex.Any.With(f.features, pos.Share)
	for _, l := range pos.Links {
		shared = l.Phrase.Set(shared, l.Filler.Get(f.features))
	}
	if pos.Role == lexicon.Foot || pos.Role <= lexicon.Plain && f.token != 0 && lex.Phi.Mask.Within(pos.Share) {
		n.token = f.token
	}
	if pos.Role == lexicon.Foot {
		n.word, n.index, n.cased = f.word, f.index, f.cased
	} else if n.index == 0 && lex.Phi.Mask.Within(pos.Share) {
		n.index = f.index
	}
	n.features, ok = p.unify(n, pos, shared, n.features)
	return ok
}

// unify returns the values that have and want share. Where they share none, the
// feature's rule is broken, and have's values stand.
func (p *parser) unify(n *item, pos *lexicon.Position, have, want lexicon.Features) (lexicon.Features, bool) {
	both := have.And(want)
	if p.lex.Consistent(both) {
		return both, true
	}
	if n.spent && n.broke == 0 && len(p.options.Without) == 0 && !p.noting || !p.lex.Consistent(both.Or(p.lex.Soft)) {
		return both, false
	}
	for i, f := range p.lex.Features {
		if f.Get(both) != 0 {
			continue
		}
		broken := f.Rule
		if pos.Rule != 0 {
			broken = pos.Rule
		}
		if n.clash == 0 {
			n.clash = uint8(i + 1)
		}
		if !p.violate(n, p.rule(broken)) {
			return both, false
		}
		both = both.With(have, f.Mask)
	}
	return both, true
}
