package explain

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/engine/probegoal/chart"
	"github.com/probegoal/pgtest/internal/engine/probegoal/rule"
	"github.com/probegoal/pgtest/internal/engine/probegoal/theory"
	"github.com/probegoal/pgtest/internal/lexicon"
)

// where gives the word at which an item's step began, and what the step was about.
func (r *Replay) where(it *chart.Item) (word int, at string) {
	in := r.chart.Input
	start := r.chart.Began(it)
	switch {
	case it.Morpheme != 0 && it.Tree.Head.Kind != lexicon.Affix:
		return in.WordAt(in.ReadingOf(it.Morpheme).Token), r.wordText(it.Morpheme)
	case filled(it) == nil:
		at = it.Tree.Head.Name
	case it.Act == theory.FromInput:
		at = in.Text(start, r.token(it))
	case it.Act == theory.Refused:
		at = in.Text(start, min(start+1, int32(len(in.Tokens))))
	case it.Chain != 0:
		at = r.chainName(r.chart.Chain(it.Chain))
	default:
		top, _ := r.chart.Top(r.chart.Before(it).Box)
		at = r.chainName(top)
	}
	return in.WordAt(start), at
}

func (r *Replay) chainName(c *theory.Chain) string {
	if c.Operator != nil {
		return c.Operator.Name
	}
	if built := r.built(c); built != nil {
		return r.chart.Input.Text(built.start, built.end)
	}
	return ""
}

// boxNames says what is in the Move Box, from the top down, and in the Probe Box.
func (r *Replay) boxNames(c *theory.Context) (move []string, probe string) {
	for box := c.Box; box != 0; {
		top, below := r.chart.Top(box)
		move = append(move, r.chainName(top))
		box = below
	}
	return move, r.probeName(c)
}

func (r *Replay) probeName(c *theory.Context) string {
	if c.Probe == 0 {
		return ""
	}
	h := r.chart.Probe(c.Probe).Head
	return cmp.Or(h.Name, h.Label)
}

// chainRules are broken at a trace, but the fault is the moved phrase's.
var chainRules = []rule.ID{rule.AgreeMatch, rule.AgreeCase, rule.ProbeBoxInactive, rule.EPPDefiniteness, rule.MoveBoxExpletive, rule.BindingConditionA}

// describe says how an item's step broke a rule.
func (r *Replay) describe(it *chart.Item) engine.Blame {
	in := r.chart.Input
	broke := it.Broke.First()
	h := it.Tree.Head
	before := &r.chart.Goal(it).Context
	if prev := r.chart.Before(it); prev != nil {
		before = &prev.Context
	}
	blame := engine.Blame{Rule: r.ruleName(broke)}
	blame.Word, blame.At = r.where(it)
	blame.MoveBox, blame.ProbeBox = r.boxNames(before)
	c := r.chart.Chain(it.Chain)
	switch {
	case h.Kind == lexicon.Affix && it.Act == theory.Chose && it.Morpheme != 0:
		blame.At = in.Tokens[in.ReadingOf(it.Morpheme).Token].Text
	case broke == rule.MoveBoxStranded && it.Chain == it.Held && it.Held != 0 && h.Kind == lexicon.Projection && it.Done():
		r.pointAt(&blame, c)
	case broke == rule.MoveBoxStranded && before.Box != 0:
		c, _ = r.chart.Top(before.Box)
		r.pointAt(&blame, c)
	case it.Act == theory.FromBox && it.Chain != 0 && slices.Contains(chainRules, broke):
		r.pointAt(&blame, c)
	case broke == rule.InputIndex:
		s := r.chart.Unplaced(&it.Item)
		blame.Word = in.WordAt(int32(s.From))
		blame.At = in.Text(int32(s.From), int32(s.To))
	case broke == rule.AgreeValue:
		blame.ProbeBox = h.Name
	}
	blame.Message = r.message(it, &blame, c)
	return blame
}

func (r *Replay) pointAt(blame *engine.Blame, c *theory.Chain) {
	blame.At = r.chainName(c)
	// An operator has no word, so the place stays the one where the rule failed.
	if built := r.built(c); built != nil && c.Operator == nil {
		blame.Word = r.chart.Input.WordAt(built.start)
	}
}

func (r *Replay) message(it *chart.Item, blame *engine.Blame, c *theory.Chain) string {
	broke := it.Broke.First()
	statement := r.chart.Grammar.Rules.Entry(broke).Statement
	h := it.Tree.Head
	word := r.chart.Input.ReadingOf(it.Morpheme)
	probe := r.chart.Probe(it.Probe)
	probeName := r.probeName(&it.Context)
	agreeing := it.Chain != 0 && it.Probe != 0
	switch cases := r.lex.Case; {
	case broke == rule.MoveBoxPrefer:
		return fmt.Sprintf("%q is read while %s waits in the Move Box, which comes first", blame.At, strings.Join(blame.MoveBox, " over "))
	case broke == rule.MoveBoxNest:
		return fmt.Sprintf("%q would open a box over %s, which is not wh-type", blame.At, strings.Join(blame.MoveBox, " over "))
	case broke == rule.MoveBoxStranded:
		return fmt.Sprintf("%q never reaches a selected position", blame.At)
	case broke == rule.MorphologyForm && word.Misplaced:
		return fmt.Sprintf("%q is not the form that is used before what follows it", blame.At)
	case broke == rule.MorphologyForm && h.Kind == lexicon.Affix:
		return fmt.Sprintf("%q lacks the affix %s", blame.At, h.Affix)
	case broke == rule.MorphologyForm:
		return fmt.Sprintf("%q has an affix where the bare stem is needed", blame.At)
	case broke == rule.MorphologyIrregular && it.Morpheme != 0:
		return fmt.Sprintf("%q is not the %s form of %q", blame.At, word.Form, word.Lemma)
	case it.Clash != 0:
		return fmt.Sprintf("%q does not fit here in %s. %s", blame.At, r.lex.Features[it.Clash-1].Name, statement)
	case broke == rule.AgreeMatch && agreeing:
		if phi := r.formatPhi(probe.Phi); phi != "" {
			probeName += " (" + phi + ")"
		}
		return fmt.Sprintf("the probe %s does not match %q (%s)", probeName, r.chainName(c), r.formatPhi(c.Features))
	case broke == rule.AgreeCase && agreeing && probe.Head.Value != 0 && probe.Head.Value&cases.Get(c.Features) == 0:
		return fmt.Sprintf("the probe %s values %s, but %q is %s", probeName, cases.Format(probe.Head.Value), r.chainName(c), cases.Format(cases.Get(c.Features)))
	case broke == rule.InputGap && it.Morpheme != 0:
		return fmt.Sprintf("no trace fits the gap marked before %q", blame.At)
	case broke == rule.InputGap:
		return "no trace fits the gap marked at the end"
	case it.Morpheme != 0 && h.Kind == lexicon.Stem && h.Violates != 0:
		return fmt.Sprintf("the lexicon does not let %q be used as %s", word.Lemma, frameOf(h))
	case broke == rule.ProbeBoxInactive:
		return fmt.Sprintf("%q gets no Case, since the probe %s has valued another chain", blame.At, probeName)
	case blame.At == "":
		return statement
	}
	return fmt.Sprintf("%q breaks the rule. %s", blame.At, statement)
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
