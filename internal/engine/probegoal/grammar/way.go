package grammar

import (
	"slices"

	"github.com/probegoal/pgtest/internal/engine/probegoal/rule"
	"github.com/probegoal/pgtest/internal/lexicon"
)

// A Way is one way to fill a position. This file is the only place that lists them:
// the theory carries them out, and Corners reads them to look ahead.
type Way struct {
	Source Source
	// For a phrase from the input: the Move Box that it starts with, and the one that
	// the tree goes on with.
	Given Given
	After After
	// Breaks is the rule that this way breaks, if any.
	Breaks rule.ID
	// SetsSubject says that the position's rule about the next subject is in force.
	SetsSubject bool
}

// A Source is where a filler comes from.
type Source uint8

// The sources.
const (
	Input            Source = iota
	TopBox                  // a trace of the phrase in the newest Move Box
	LowerBox                // a trace of the phrase beneath that
	Operator                // the silent phrase that the position names, such as PRO
	MissingExpletive        // nothing, where an expletive subject should be
	MissingSubject          // nothing, where any other should be
)

// Given is the Move Box that a phrase from the input starts with.
type Given uint8

// The choices of Given. The phrase must use up a box that holds just one chain.
const (
	WholeBox   Given = iota
	EmptyBox         // the tree sets its box aside
	SameAsGoal       // the box that the tree began with, for a conjunct
	EscapedTop       // just the top chain, which is let out of an island
	HostsGap         // just the wh-chain whose gap is in the host, for a parasitic gap
)

// After is the Move Box that a tree goes on with.
type After uint8

// The choices of After.
const (
	AsReturned After = iota // by the phrase
	Unchanged
	WithoutTop
	BothAlike // the phrase must return the box that the tree has
)

// Top is what is in the newest Move Box, as far as that decides the ways.
type Top uint8

// The choices of Top.
const (
	NoChain      Top = iota
	AChain           // not wh-type: it has filled a specifier of T
	WhChain          // wh-type
	EscapedChain     // wh-type, and let out of an island
	tops
)

// ways is the table of one position.
type ways struct {
	byTop [tops][]Way
	// strict sums up those that break no rule, and lenient all of them.
	strict, lenient summary
}

// Ways lists the ways to fill the step's position.
func (s *Step) Ways(top Top) []Way { return s.ways.byTop[top] }

// Admits reports whether the position can hold a trace of a chain that is wh-type,
// or of one that is not.
func Admits(pos *lexicon.Position, wh bool) bool {
	return isArgument(pos) || wh && (!pos.Sealed || pos.From == lexicon.FromBox)
}

func (g *Grammar) waysOf(pos *lexicon.Position) *ways {
	table := g.positions[pos]
	if table != nil {
		return table
	}
	table = new(ways)
	g.positions[pos] = table
	for top := range tops {
		table.byTop[top] = g.listWays(pos, top)
	}
	table.strict = table.summarise(pos, false)
	table.lenient = table.summarise(pos, true)
	return table
}

func (g *Grammar) listWays(pos *lexicon.Position, top Top) []Way {
	switch {
	case pos.Operator != nil && top == AChain:
		return []Way{{Source: Operator, Breaks: rule.MoveBoxNest}} // (30)
	case pos.Operator != nil:
		return []Way{{Source: Operator}}
	case pos.Role == lexicon.Foot:
		return []Way{{}}
	case pos.Role == lexicon.Conjunct:
		return []Way{{Given: SameAsGoal, After: BothAlike}}
	}
	return slices.Concat(traceWays(pos, top), g.inputWays(pos, top), missingWays(pos, top))
}

// traceWays fills a position from the Move Box. (31) Only the newest box may be used.
func traceWays(pos *lexicon.Position, top Top) []Way {
	moves := pos.From == lexicon.FromBox || pos.From == lexicon.Either && pos.Role <= lexicon.EPP && pos.Category.Moves
	lower := Way{Source: LowerBox, Breaks: rule.MoveBoxTop}
	switch {
	case !moves || top == NoChain:
		return nil
	case Admits(pos, top != AChain):
		return []Way{{Source: TopBox}, lower}
	}
	return []Way{lower}
}

// inputWays fills a position from the input.
//
// (16) The Move Box comes before the input, and (30) the input may open a new box
// only at a non-selected position. Both are relaxed over a wh-type box, and only
// there: as the paper prints it, (30) would let a raising verb's subject be stranded.
func (g *Grammar) inputWays(pos *lexicon.Position, top Top) []Way {
	if pos.From == lexicon.FromBox {
		return nil
	}
	plain := Way{}
	setsAside := pos.Sealed || pos.Aside && (top == AChain || pos.Role == lexicon.Wh)
	if setsAside && top != NoChain {
		plain = Way{Given: EmptyBox, After: Unchanged}
	}
	plain.SetsSubject = pos.SubjectFrom == lexicon.FromBox || pos.SubjectFrom == lexicon.FromInput && top >= WhChain && !setsAside
	like := func(given Given, after After, breaks rule.ID) Way {
		return Way{Given: given, After: after, Breaks: breaks, SetsSubject: plain.SetsSubject}
	}
	list := []Way{plain}
	if top == AChain && (isArgument(pos) || pos.Role == lexicon.Wh) {
		broken := rule.MoveBoxNest
		if pos.Role == lexicon.Selected {
			broken = rule.MoveBoxPrefer
		}
		list = []Way{like(EmptyBox, Unchanged, broken), like(EmptyBox, WithoutTop, rule.MoveBoxStranded)}
	}
	switch {
	case pos.Island != 0 && top == WhChain:
		list = append(list, like(EscapedTop, WithoutTop, g.Rules.Of(pos.Island)))
	case pos.Island != 0 && top == EscapedChain: // one violation pays for all islands
		list = append(list, like(EscapedTop, WithoutTop, 0))
	}
	if pos.Parasitic {
		list = append(list, like(HostsGap, Unchanged, 0))
	}
	return list
}

// missingWays leaves out a subject.
func missingWays(pos *lexicon.Position, top Top) []Way {
	if pos.Role != lexicon.EPP || pos.Associate || top != NoChain {
		return nil
	}
	return []Way{{Source: MissingExpletive, Breaks: rule.EPPSubject}, {Source: MissingSubject, Breaks: rule.EPPSubject}}
}
