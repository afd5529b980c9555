package grammar

import "github.com/probegoal/pgtest/internal/lexicon"

// A Supply says what traces the Move Box could supply, and so what may be left
// unspoken. Each allows all that the one before it does.
type Supply uint8

// The supplies.
const (
	Nothing  Supply = iota // the box is empty
	AnyChain               // it is not
	SomeWh                 // it has a wh-type chain, on top or lower down
	Supplies
	never = Supplies // no supply is enough
)

// A summary is what Corners needs to know of the ways to fill a position.
type summary struct {
	// unspoken is the least supply with which some way takes no phrase from the input.
	unspoken Supply
	// given is, for each supply, the greatest that some way hands to a phrase from the input.
	given [Supplies]Supply
}

// leastSupply is what it takes for each of the Tops to be possible.
var leastSupply = [tops]Supply{Nothing, AnyChain, SomeWh, never}

func (table *ways) summarise(pos *lexicon.Position, lenient bool) summary {
	sum := summary{never, [Supplies]Supply{never, never, never}}
	for top, least := range leastSupply {
		for _, w := range table.byTop[top] {
			switch {
			case w.Breaks != 0 && !lenient:
			case w.Source == LowerBox && !Admits(pos, false):
				sum.unspoken = min(sum.unspoken, SomeWh)
			case w.Source != Input:
				sum.unspoken = min(sum.unspoken, least)
			default:
				for s := least; s < Supplies; s++ {
					if given := givenBy(w, Top(top), s); sum.given[s] == never || given > sum.given[s] {
						sum.given[s] = given
					}
				}
			}
		}
	}
	return sum
}

func givenBy(w Way, top Top, supply Supply) Supply {
	switch {
	case w.Given == EmptyBox || w.Given == WholeBox && top == NoChain:
		return Nothing
	case w.Given == WholeBox:
		return supply
	}
	return SomeWh
}

func (s *Step) summary(kind CornersKind) *summary {
	if kind&Lenient != 0 {
		return &s.ways.lenient
	}
	return &s.ways.strict
}

// NeedsPhrase reports whether every way to take a step reads a phrase from the input.
func (s *Step) NeedsPhrase(kind CornersKind) bool { return s.summary(kind).unspoken == never }

// allows is false of a tree that c's kind rules out wherever it is.
func (c *Corners) allows(t *Tree) bool {
	if t.Breaks != 0 && c.Kind&Lenient == 0 {
		return false
	}
	commas := c.Kind&(Anchors|Paused) != Anchors
	pause := t.NeedsPause // is needed by now, and the end of the sentence will not do if a word follows
	for i := range t.Steps {
		step := &t.Steps[i]
		if step.Position == nil {
			break
		}
		pause = pause || step.CommaBefore
		if pause && !commas && !c.Corners(c.Kind|Paused).maySkip(step, SomeWh) {
			return false
		}
		if step.OnlyWithOne && step.Argument && c.Kind&Expletive == 0 {
			return false
		}
		pause = pause || step.CommaAfter && step.NeedsPhrase(Lenient)
	}
	return true
}

// mayOpen is false of a wrapper that needs a comma where c's kind has none.
func (c *Corners) mayOpen(t *Tree) bool { return !t.NeedsPause || c.Kind&Paused != 0 }

// lacksPause is true of a step that needs a comma before the word, where c's kind has none.
func (c *Corners) lacksPause(step *Step) bool {
	return step.CommaBefore && c.Kind&(Anchors|Paused) == 0
}

// after is the greatest supply that there can be once a position is filled.
func after(step *Step, supply Supply) Supply {
	switch step.Role {
	case lexicon.Wh:
		return SomeWh
	case lexicon.EPP:
		return max(supply, AnyChain)
	}
	return supply
}

// maySkip reports whether a step can be taken without reading a word.
func (c *Corners) maySkip(step *Step, supply Supply) bool {
	if step.Position == nil || c.lacksPause(step) {
		return false
	}
	sum := step.summary(c.Kind)
	given := sum.given[supply]
	if given != never && c.Kind&Anchors != 0 { // a phrase that can ever be silent has no anchor
		given = SomeWh
	}
	return sum.unspoken <= supply || given != never && c.Silent[given].Has(c.SlotBit(step))
}

// supplyAt is the supply at a tree's nth step, if the steps before it read no word.
func (c *Corners) supplyAt(t *Tree, n int, supply Supply) Supply {
	for i := range n {
		if !c.maySkip(&t.Steps[i], supply) {
			return never
		}
		supply = after(&t.Steps[i], supply)
	}
	return supply
}

// least is the least supply that is enough.
func least(enough func(Supply) bool) (s Supply) {
	for s < Supplies && !enough(s) {
		s++
	}
	return s
}

// needToSkip is what a tree needs for its first n steps to read no word.
func (c *Corners) needToSkip(t *Tree, n int) Supply {
	return least(func(s Supply) bool { return c.supplyAt(t, n, s) != never })
}

// needsToGive is what a tree needs to come to its nth step without reading a word, and
// there to look for a phrase with each supply.
func (c *Corners) needsToGive(t *Tree, n int) [Supplies]Supply {
	needs := [Supplies]Supply{never, never, never}
	step := &t.Steps[n]
	for s := range Supplies {
		there := c.supplyAt(t, n, s)
		if there == never || c.lacksPause(step) {
			continue
		}
		given := step.summary(c.Kind).given[there]
		for wanted := Nothing; wanted <= given && given != never; wanted++ {
			needs[wanted] = min(needs[wanted], s)
		}
	}
	return needs
}

// hostNeed is what a tree needs for its host to be silent, if it has one.
func (c *Corners) hostNeed(t *Tree) Supply {
	return least(func(s Supply) bool { return t.Host == nil || c.Silent[s].Has(c.SlotBit(t.Host)) })
}

// overSilent narrows the features f of a tree to those that it can have if the filler
// of one of its positions is silent. A nil step narrows nothing.
func (c *Corners) overSilent(f lexicon.Features, step *Step) lexicon.Features {
	if step == nil || step.Operator != nil {
		return f
	}
	return f.And(c.Lexicon.Any.With(c.silentFeatures[step.Slot], step.Share))
}

// findSilent fills in c.Silent and c.silentFeatures. One silent phrase can make another
// silent, so it goes round until it finds no more.
func (c *Corners) findSilent() {
	known := make([]phrase, len(c.Wordless))
	for found := true; found; {
		found = false
		for i, t := range c.Wordless {
			if t.Attracts != nil || !c.allows(t) || !c.mayOpen(t) {
				continue
			}
			need := c.needToSkip(t, len(t.Steps))
			c.Silent.add(t.Number, need)
			if need = max(need, c.hostNeed(t)); need == never {
				continue
			}
			p := c.phraseOf(t, c.overSilent(t.Head.Features, t.extended()), need)
			if p == known[i] {
				continue
			}
			known[i] = p
			found = true
			for id := range c.fittedBy(p) {
				c.Silent.add(len(c.Wordless)+id, need)
				c.silentFeatures[id] = c.silentFeatures[id].Or(p.features.And(c.slots[id].Features)).Or(c.Lexicon.Soft)
			}
		}
	}
}
