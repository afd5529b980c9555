package probegoal

import (
	"fmt"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/lexicon"
)

// explain finds each rule that, waived once, would let the sentence parse.
func (p *parser) explain(r *engine.Result) {
	p.keep = true
	var endings []int32
	if p.search(true) {
		endings = p.endings()
	}
	if len(endings) == 0 {
		p.furthest(r)
		return
	}
	slices.SortFunc(endings, func(a, b int32) int { return p.rank(p.answers[a].waived) - p.rank(p.answers[b].waived) })
	f := p.forest(1)
	for len(endings) > 0 {
		n := 1
		for n < len(endings) && p.answers[endings[n]].waived == p.answers[endings[0]].waived {
			n++
		}
		first := r.Blame == nil
		b := p.replay(f.ofAnswers(endings[:n])[0].sequence(nil), first && p.options.Trace)
		if first {
			b.report(r)
		}
		b.blame.Tree = b.tree
		r.Blame, endings = append(r.Blame, b.blame), endings[n:]
	}
}

// boxRules are the failures worth reporting as the furthest. A clash of
// features at the last word is more often some unlikely reading of it.
var boxRules = []rule{agreeMatch, agreeCase, movePrefer, moveNest, probeInactive, eppAssociate}

// furthest reports where the search stopped, when no one rule is to blame.
func (p *parser) furthest(r *engine.Result) {
	p.noting = true
	p.search(false)
	reached := &p.items[1]
	for i := range p.items {
		if p.items[i].at > reached.at {
			reached = &p.items[i]
		}
	}
	blame := engine.Blame{Rule: p.entry(selectCategory).ID, Word: p.wordAt(reached.at), Message: "the sentence ends too soon"}
	blame.MoveBox, blame.ProbeBox = p.boxNames(&reached.context)
	if int(reached.at) < len(p.tokens) {
		blame.At = p.tokens[reached.at].Text
		blame.Message = fmt.Sprintf("no open position takes %q", blame.At)
	}
	var last *item
	for i := range p.dead {
		if d := &p.dead[i]; d.at == reached.at && slices.Contains(boxRules, d.broke) && (last == nil || p.rank(d.broke) < p.rank(last.broke)) {
			last = d
		}
	}
	if last != nil && int(reached.at) == len(p.tokens) {
		blame = p.describe(last)
	}
	blame.Furthest = true
	r.Blame = []engine.Blame{blame}
	if p.options.Trace {
		r.Steps = p.replay(p.forest(1).leadingTo(reached), true).steps
	}
}

// where gives the word at which an item's step began, and what it was about.
func (p *parser) where(it *item) (word int, at string) {
	start := p.began(it)
	switch {
	case it.prev == 0 && it.reading != 0 && it.head.Kind != lexicon.Affix:
		r := &p.readings[it.reading]
		return p.wordAt(r.token), p.text(r.token, r.token+int32(r.Tokens))
	case it.prev == 0:
		return p.wordAt(start), it.head.Name
	case it.act == fromInput:
		return p.wordAt(start), p.text(start, it.at)
	case it.act == refused:
		return p.wordAt(start), p.text(start, min(start+1, int32(len(p.tokens))))
	case it.chain != 0:
		return p.wordAt(start), p.chainName(&p.top(it.chain).chain)
	}
	return p.wordAt(start), p.chainName(&p.top(p.items[it.prev].box).chain)
}

func (p *parser) chainName(c *chain) string {
	if c.operator != nil {
		return c.operator.Name
	}
	return p.text(c.start, c.end)
}

func (p *parser) boxNames(c *context) (move []string, probe string) {
	for b := c.box; b != 0; b = p.top(b).below {
		move = append(move, p.chainName(&p.top(b).chain))
	}
	if pr := p.probes.all[c.probe]; c.probe != 0 {
		if probe = pr.head.Name; probe == "" {
			probe = pr.head.Label
		}
	}
	return move, probe
}

// chainRules are broken at a trace, but the fault is the moved phrase's.
var chainRules = []rule{agreeMatch, agreeCase, probeInactive, eppDefiniteness, moveExpletive, conditionA}

// describe says how an item's step broke a rule.
func (p *parser) describe(it *item) engine.Blame {
	before := &p.goals[it.goal].context
	if it.prev != 0 {
		before = &p.items[it.prev].context
	}
	b := engine.Blame{Rule: p.entry(it.broke).ID}
	b.Word, b.At = p.where(it)
	b.MoveBox, b.ProbeBox = p.boxNames(before)
	c := &p.top(it.chain).chain
	switch {
	case it.prev == 0 && it.head.Kind == lexicon.Affix && it.act == chose:
		b.At = p.tokens[p.readings[it.reading].token].Text
	case it.broke == moveStranded && it.chain == it.held && it.held != 0 && it.head.Kind == lexicon.Projection && int(it.dot) == len(it.head.Select):
		p.pointAt(&b, c)
	case it.broke == moveStranded && len(b.MoveBox) > 0:
		c = &p.top(before.box).chain
		p.pointAt(&b, c)
	case it.act == fromBox && it.chain != 0 && slices.Contains(chainRules, it.broke):
		p.pointAt(&b, c)
	case it.broke == agreeValue:
		b.ProbeBox = it.head.Name
	}
	b.Message = p.message(it, &b, c)
	return b
}

func (p *parser) pointAt(b *engine.Blame, c *chain) {
	// An operator has no word, so the place stays the one where the rule failed.
	if b.At = p.chainName(c); c.operator == nil {
		b.Word = p.wordAt(c.start)
	}
}

func (p *parser) message(it *item, b *engine.Blame, c *chain) string {
	lex, pr := p.lex, p.probes.all[it.probe]
	_, probeName := p.boxNames(&it.context)
	inBox := strings.Join(b.MoveBox, " over ")
	switch {
	case it.broke == movePrefer:
		return fmt.Sprintf("%q is read while %s waits in the Move Box, which comes first", b.At, inBox)
	case it.broke == moveNest:
		return fmt.Sprintf("%q would open a box over %s, which is not wh-type", b.At, inBox)
	case it.broke == moveStranded:
		return fmt.Sprintf("%q never reaches a selected position", b.At)
	case it.broke == morphForm && it.head.Kind == lexicon.Affix:
		return fmt.Sprintf("%q lacks the affix %s", b.At, it.head.Affix)
	case it.broke == morphForm:
		return fmt.Sprintf("%q has an affix where the bare stem is needed", b.At)
	case it.broke == morphIrregular:
		r := &p.readings[it.reading]
		return fmt.Sprintf("%q is not the %s form of %q", b.At, r.Form, r.Lemma)
	case it.clash != 0:
		return fmt.Sprintf("%q does not fit here in %s. %s", b.At, lex.Features[it.clash-1].Name, p.entry(it.broke).Statement)
	case it.broke == agreeMatch && it.chain != 0 && it.probe != 0:
		if phi := p.formatPhi(pr.phi); phi != "" {
			probeName += " (" + phi + ")"
		}
		return fmt.Sprintf("the probe %s does not match %q (%s)", probeName, p.chainName(c), p.formatPhi(lex.Phi.Get(c.features)))
	case it.broke == agreeCase && it.chain != 0 && it.probe != 0 && pr.head.Value&lex.Case.Get(c.features) == 0 && pr.head.Value != 0:
		return fmt.Sprintf("the probe %s values %s, but %q is %s", probeName, lex.Case.Format(pr.head.Value), p.chainName(c), lex.Case.Format(lex.Case.Get(c.features)))
	case it.broke == inputGap && it.reading != 0:
		return fmt.Sprintf("no trace fits the gap marked before %q", b.At)
	case it.broke == inputGap:
		return "no trace fits the gap marked at the end"
	case it.prev == 0 && it.head.Kind == lexicon.Stem && it.head.Violates != 0:
		return fmt.Sprintf("the lexicon does not let %q be used as %s", p.readings[it.reading].Lemma, frameOf(it.head))
	case it.broke == probeInactive:
		return fmt.Sprintf("%q gets no Case, since the probe %s has valued another chain", b.At, probeName)
	case b.At == "":
		return p.entry(it.broke).Statement
	}
	return fmt.Sprintf("%q breaks the rule. %s", b.At, p.entry(it.broke).Statement)
}

// frameOf spells a head's category and complements as a lexicon does.
func frameOf(h *lexicon.Head) string {
	s := h.Category.Spell(h.Types)
	if len(h.Select) == 0 {
		return s + " with no complement"
	}
	var complements []string
	for _, pos := range h.Select {
		complements = append(complements, pos.Category.Spell(pos.Types))
	}
	return s + " selecting " + strings.Join(complements, " and ")
}
