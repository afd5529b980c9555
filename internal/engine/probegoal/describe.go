package probegoal

import (
	"fmt"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/lexicon"
)

// where gives the word at which an item's step began, and what it was about.
func (b *builder) where(it *item) (word int, at string) {
	start := b.began(it)
	switch {
	case it.prev == 0 && it.reading != 0 && it.head.Kind != lexicon.Affix:
		r := &b.readings[it.reading]
		return b.wordAt(r.token), b.text(r.token, r.token+int32(r.Tokens))
	case it.prev == 0:
		return b.wordAt(start), it.head.Name
	case it.act == fromInput:
		return b.wordAt(start), b.text(start, it.at)
	case it.act == refused:
		return b.wordAt(start), b.text(start, min(start+1, int32(len(b.tokens))))
	case it.chain != 0:
		return b.wordAt(start), b.chainName(&b.top(it.chain).chain)
	}
	return b.wordAt(start), b.chainName(&b.top(b.items[it.prev].box).chain)
}

func (b *builder) chainName(c *chain) string {
	if c.operator != nil {
		return c.operator.Name
	}
	if built := b.chain(c.id()); built != nil {
		return b.text(built.start, built.end)
	}
	return ""
}

func (b *builder) boxNames(c *context) (move []string, probe string) {
	for box := c.box; box != 0; box = b.top(box).below {
		move = append(move, b.chainName(&b.top(box).chain))
	}
	if pr := b.probes.all[c.probe]; c.probe != 0 {
		if probe = pr.head.Name; probe == "" {
			probe = pr.head.Label
		}
	}
	return move, probe
}

// chainRules are broken at a trace, but the fault is the moved phrase's.
var chainRules = []rule{agreeMatch, agreeCase, probeInactive, eppDefiniteness, moveExpletive, conditionA}

// describe says how an item's step broke a rule.
func (b *builder) describe(it *item) engine.Blame {
	before := &b.goals[it.goal].context
	if it.prev != 0 {
		before = &b.items[it.prev].context
	}
	blame := engine.Blame{Rule: b.entry(it.broke).ID}
	blame.Word, blame.At = b.where(it)
	blame.MoveBox, blame.ProbeBox = b.boxNames(before)
	c := &b.top(it.chain).chain
	switch {
	case it.prev == 0 && it.head.Kind == lexicon.Affix && it.act == chose:
		blame.At = b.tokens[b.readings[it.reading].token].Text
	case it.broke == moveStranded && it.chain == it.held && it.held != 0 && it.head.Kind == lexicon.Projection && int(it.dot) == len(it.head.Select):
		b.pointAt(&blame, c)
	case it.broke == moveStranded && len(blame.MoveBox) > 0:
		c = &b.top(before.box).chain
		b.pointAt(&blame, c)
	case it.act == fromBox && it.chain != 0 && slices.Contains(chainRules, it.broke):
		b.pointAt(&blame, c)
	case it.broke == inputIndex:
		s := b.unplaced(it)
		blame.Word = b.wordAt(int32(s.From))
		blame.At = b.text(int32(s.From), int32(s.To))
	case it.broke == agreeValue:
		blame.ProbeBox = it.head.Name
	}
	blame.Message = b.message(it, &blame, c)
	return blame
}

func (b *builder) pointAt(blame *engine.Blame, c *chain) {
	blame.At = b.chainName(c)
	// An operator has no word, so the place stays the one where the rule failed.
	if built := b.chain(c.id()); built != nil && c.operator == nil {
		blame.Word = b.wordAt(built.start)
	}
}

func (b *builder) message(it *item, blame *engine.Blame, c *chain) string {
	lex, pr := b.lex, b.probes.all[it.probe]
	_, probeName := b.boxNames(&it.context)
	inBox := strings.Join(blame.MoveBox, " over ")
	switch {
	case it.broke == movePrefer:
		return fmt.Sprintf("%q is read while %s waits in the Move Box, which comes first", blame.At, inBox)
	case it.broke == moveNest:
		return fmt.Sprintf("%q would open a box over %s, which is not wh-type", blame.At, inBox)
	case it.broke == moveStranded:
		return fmt.Sprintf("%q never reaches a selected position", blame.At)
	case it.broke == morphForm && b.readings[it.reading].misplaced:
		return fmt.Sprintf("%q is not the form that is used before what follows it", blame.At)
	case it.broke == morphForm && it.head.Kind == lexicon.Affix:
		return fmt.Sprintf("%q lacks the affix %s", blame.At, it.head.Affix)
	case it.broke == morphForm:
		return fmt.Sprintf("%q has an affix where the bare stem is needed", blame.At)
	case it.broke == morphIrregular:
		r := &b.readings[it.reading]
		return fmt.Sprintf("%q is not the %s form of %q", blame.At, r.Form, r.Lemma)
	case it.clash != 0:
		return fmt.Sprintf("%q does not fit here in %s. %s", blame.At, lex.Features[it.clash-1].Name, b.entry(it.broke).Statement)
	case it.broke == agreeMatch && it.chain != 0 && it.probe != 0:
		if phi := b.formatPhi(pr.phi); phi != "" {
			probeName += " (" + phi + ")"
		}
		return fmt.Sprintf("the probe %s does not match %q (%s)", probeName, b.chainName(c), b.formatPhi(lex.Phi.Get(c.features)))
	case it.broke == agreeCase && it.chain != 0 && it.probe != 0 && pr.head.Value&lex.Case.Get(c.features) == 0 && pr.head.Value != 0:
		return fmt.Sprintf("the probe %s values %s, but %q is %s", probeName, lex.Case.Format(pr.head.Value), b.chainName(c), lex.Case.Format(lex.Case.Get(c.features)))
	case it.broke == inputGap && it.reading != 0:
		return fmt.Sprintf("no trace fits the gap marked before %q", blame.At)
	case it.broke == inputGap:
		return "no trace fits the gap marked at the end"
	case it.prev == 0 && it.head.Kind == lexicon.Stem && it.head.Violates != 0:
		return fmt.Sprintf("the lexicon does not let %q be used as %s", b.readings[it.reading].Lemma, frameOf(it.head))
	case it.broke == probeInactive:
		return fmt.Sprintf("%q gets no Case, since the probe %s has valued another chain", blame.At, probeName)
	case blame.At == "":
		return b.entry(it.broke).Statement
	}
	return fmt.Sprintf("%q breaks the rule. %s", blame.At, b.entry(it.broke).Statement)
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
