package probegoal

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A way says what became of the Move Box when a position was filled from the input.
type way uint8

const (
	carried    way = iota // the phrase was given the box
	setAside              // it was not
	overBox               // it was read though the box should have been: (16), (30)
	strandsBox            // it was read, and the box was thrown away
	conjoins              // it was given the box that the first conjunct had
	breaches              // it is an island, and was given the top box
	repeats               // it has a gap parasitic on its host's
)

// open fills the next position of item id in every way it can: (37b).
func (p *parser) open(id int32) {
	it := &p.items[id]
	pos := it.head.Select[it.dot]
	if forbidden(pos) == p.pausing(p.at) || pos.Unmarked&p.mark != 0 {
		return
	}
	switch {
	case pos.Operator != nil:
		p.insert(id, pos, pos.Operator, 0)
	case pos.Role == lexicon.Foot:
		w := want{p.goals[it.goal].types & pos.Types, p.goals[it.goal].shape, it.context}
		if it.head.Kind == lexicon.Projection {
			if w.shape = int32(it.head.Shape); !p.guided && !p.gate(&w.context).has(p.exact.barBit(it.head)) {
				return
			}
		}
		f := p.foresee(it, pos, w.types)
		p.call(id, pos.Category, &w, carried, &f)
	case pos.Role == lexicon.Conjunct:
		// Conjuncts start from the same boxes.
		w := p.goals[it.goal].want
		w.gaps, w.record, w.spent = it.gaps, it.record, it.spent
		if stage := w.pending.stage(); stage == 0 || stage == movedWord {
			f := p.foresee(it, pos, anyType)
			p.call(id, pos.Category, &w, conjoins, &f)
		}
	default:
		missing := mayBeMissing(pos) && it.box == 0 && it.probe == 0 && p.mayBreak(it, eppSubject)
		if it.box != 0 && takesTrace(pos) {
			p.takeBox(id, pos)
		}
		if pos.From != lexicon.FromBox {
			p.takeInput(id, pos)
		}
		if missing {
			p.insert(id, pos, noSubject, eppSubject)
		}
	}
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

// takeBox fills a position from the Move Box.
func (p *parser) takeBox(id int32, pos *lexicon.Position) {
	top := *p.top(p.items[id].box)
	p.trace(id, pos, top.chain, top.below, 0)
	if top.below == 0 {
		return
	}
	// (31), which a chain that has been let out of an island is past caring about.
	if under := *p.top(top.below); under.escaped {
		p.trace(id, pos, under.chain, p.push(under.below, top.chain), 0)
	} else if p.mayBreak(&p.items[id], moveTop) {
		p.trace(id, pos, under.chain, p.push(under.below, top.chain), moveTop)
	}
}

// trace fills a position with c, which leaves rest in the Move Box.
func (p *parser) trace(id int32, pos *lexicon.Position, c chain, rest moveBox, breaks rule) {
	if !c.wh && !isArgument(pos) || pos.Sealed && !isArgument(pos) && pos.From != lexicon.FromBox || !p.lex.Fits(pos.Selector, c.category, c.features) {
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

// insert fills a position with a silent phrase.
func (p *parser) insert(id int32, pos *lexicon.Position, h *lexicon.Head, breaks rule) {
	n := p.next(id, fromNothing)
	c := chain{phrase: phrase{features: h.Features, cased: h.Cased}, category: pos.Category, operator: h, level: p.top(n.box).level + 1}
	if breaks != 0 {
		if c.features = pos.Features; !p.violateBox(&n, breaks) {
			return
		}
		m, expletive := n, c
		expletive.expletive = lexicon.Complete
		p.place(&m, pos, expletive)
	} else if n.box != 0 && !p.top(n.box).wh && !p.violateBox(&n, moveNest) {
		return
	}
	p.leaveTrace(&n, &c)
	p.place(&n, pos, c)
}

// takeInput looks for a phrase in the input to fill a position.
func (p *parser) takeInput(id int32, pos *lexicon.Position) {
	it := &p.items[id]
	if pos.Aside && it.pending.stage() == stemNext || pos.OnlyWithOne && it.flags&awaiting == 0 {
		return
	}
	f := p.foresee(it, pos, anyType)
	if p.guided && f.ends.unspent == 0 {
		return
	}
	w := want{types: pos.Types, context: p.within(it, pos)}
	top := *p.top(it.box)
	how := carried
	if w.box != it.box {
		how = setAside
	}
	if p.canBegin(pos, &w.context) {
		if it.box == 0 || top.wh || !isArgument(pos) && pos.Role != lexicon.Wh {
			p.call(id, pos.Category, &w, how, &f)
		} else {
			p.overBox(id, pos, w, &f)
		}
	}
	it = &p.items[id]
	if pos.Island != 0 && top.wh && (top.escaped || p.mayBreak(it, p.rule(pos.Island))) {
		w.spent = w.spent || !top.escaped && !p.without[p.rule(pos.Island)]
		top.escaped = true
		if w.box = p.push(0, top.chain); p.canBegin(pos, &w.context) {
			p.call(id, pos.Category, &w, breaches, &f)
		}
	}
	if pos.Parasitic {
		if host := p.parasite(id); host != 0 {
			w.box = host
			p.call(id, pos.Category, &w, repeats, &f)
		}
	}
}

// overBox reads the input although the Move Box comes first, if that is waived.
func (p *parser) overBox(id int32, pos *lexicon.Position, w want, f *forecast) {
	spent := w.spent
	broken := boxRule(pos)
	if p.mayBreak(&p.items[id], broken) {
		w.spent = spent || !p.without[broken]
		p.call(id, pos.Category, &w, overBox, f)
	} else if p.noting {
		n := p.next(id, refused)
		p.giveUp(&n, broken)
	}
	if p.mayBreak(&p.items[id], moveStranded) {
		w.spent = spent || !p.without[moveStranded]
		p.call(id, pos.Category, &w, strandsBox, f)
	}
}

func boxRule(pos *lexicon.Position) rule {
	if pos.Role == lexicon.Selected {
		return movePrefer
	}
	return moveNest
}

// parasite returns a box with the wh-phrase whose gap is in the phrase that item
// id has wrapped, or 0.
func (p *parser) parasite(id int32) moveBox {
	it := &p.items[id]
	b := p.goals[it.goal].box
	for b != 0 && !p.top(b).wh {
		b = p.top(b).below
	}
	if b == 0 || it.box != p.top(b).below {
		return 0
	}
	return p.push(0, p.top(b).chain)
}

// within is the context of the phrase that fills pos.
func (p *parser) within(it *item, pos *lexicon.Position) context {
	c := it.context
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
	return c
}

// receive fills the open position of item id with a phrase from the input.
func (p *parser) receive(id int32, how way, answer int32) {
	p.tried.steps++
	it, a := &p.items[id], &p.answers[answer]
	pos := it.head.Select[it.dot]
	if a.waived != 0 && it.waived != 0 || how >= breaches && a.box != 0 || pos.CommaAfter && !p.comma(p.at) ||
		!p.canGoOn(it, a) || !p.lex.Fits(pos.Selector, pos.Category, a.features) || !p.hasWord(pos, a.word) {
		return
	}
	n := p.next(id, fromInput)
	n.child, n.at, n.gaps = answer, a.end, a.gaps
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
	if int(it.dot)+1 == len(h.Select) || it.pending != 0 || p.noting || p.guided {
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

func (p *parser) hasWord(pos *lexicon.Position, word int32) bool {
	return pos.Words == nil || word != 0 && slices.Contains(pos.Words, p.readings[word].Lemma)
}

// resume takes up the boxes as a phrase from the input has left them.
func (p *parser) resume(n *item, pos *lexicon.Position, how way, a *answer) bool {
	if pos.Role == lexicon.Conjunct {
		n.flags = n.flags&a.flags&inactive | (n.flags|a.flags)&^inactive
		if a.box == n.box {
			return true
		}
		// A box is interned after those below it, so this keeps the emptier.
		n.box = min(n.box, a.box)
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
	case setAside, conjoins, repeats:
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
