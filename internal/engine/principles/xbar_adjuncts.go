package principles

import "slices"

// A modifier is a phrase with an adjunction that it fits.
type modifier struct {
	*phrase
	*adjunction
}

// modifiers returns what can adjoin at a token to one side of a GB category.
// Only a verb takes the trace of an adjunct.
func (c *chart) modifiers(host category, left bool, at int) []modifier {
	var found []modifier
	for _, a := range c.adjuncts {
		if a.left != left || c.categoryOf(a.Category) != host {
			continue
		}
		var phrases []*phrase
		if a.modifier.Category == a.Category { // a compound
			phrases = c.headed(a.Category, at)
		} else {
			phrases = c.fillers(a.modifier, at)
		}
		for _, p := range phrases {
			if p.empty() && host == verb && !left || !p.empty() && c.modifies(a, p) {
				found = append(found, modifier{p, a})
			}
		}
	}
	return found
}

// modifies reports whether p can be the modifier of a. A noun phrase must be of
// just the kind that is asked for, such as a time, and not a pronoun.
func (g *grammar) modifies(a *adjunction, p *phrase) bool {
	if p.cat == noun && (p.word.nominal == pronoun || !g.agree(a.modifier.Features, p.features, g.selected)) {
		return false
	}
	return g.takes(&a.modifier.Position, p.word, p.features)
}

// adjoin returns p with each modifier that it can host.
func (c *chart) adjoin(p *phrase, modifiers []modifier) []*phrase {
	var found []*phrase
	used := map[*phrase]bool{} // a phrase may fit several adjunctions
	for _, m := range modifiers {
		if !c.hosts(m.adjunction, p) || used[m.phrase] {
			continue
		}
		used[m.phrase] = true
		q := part{m.phrase, adjunct, m.modifier}
		if m.cat == complementizer && !m.word.relative { // the clause that a noun takes
			q.relation = complement
		}
		if r := c.attach(p, q, m.left); r != nil {
			r.features = r.features.With(m.Gives, m.GivesMask)
			found = append(found, r)
		}
	}
	return found
}

// hosts reports whether p can be the host of a. To a right adjunct, any active
// verb counts as a main verb.
func (g *grammar) hosts(a *adjunction, p *phrase) bool {
	f := p.features
	if p.cat == verb && !a.left && !p.word.passive {
		f = g.classes["verb-phrase"][0].Features
	}
	return g.agree(a.to.Features, f, g.lex.Hard)
}

// postmodified adds to phrases each of them with any run of right adjuncts.
func (c *chart) postmodified(phrases []*phrase) []*phrase {
	for i := 0; i < len(phrases) && !c.full(); i++ {
		p := phrases[i]
		modifiers := c.modifiers(p.cat, false, p.end)
		if slices.ContainsFunc(p.parts[p.before:], func(q part) bool { return q.relation == adjunct }) {
			modifiers = slices.DeleteFunc(modifiers, func(m modifier) bool { return m.empty() }) // a trace comes first
		}
		phrases = append(phrases, c.adjoin(p, modifiers)...)
	}
	return phrases
}

// leftAdjoined returns what inner finds at a token, or after any run of the left
// adjuncts that allowed lets by.
func (c *chart) leftAdjoined(host category, at int, allowed func(modifier, *phrase) bool, inner func(at int) []*phrase) []*phrase {
	memo := map[int][]*phrase{}
	var from func(at int) []*phrase
	from = func(at int) []*phrase {
		found, ok := memo[at]
		if ok || c.full() {
			return found
		}
		found = slices.Clip(inner(at))
		modifiers := c.modifiers(host, true, at)
		var ends []int
		for _, m := range modifiers {
			if m.end == at || slices.Contains(ends, m.end) {
				continue
			}
			ends = append(ends, m.end)
			for _, p := range from(m.end) {
				fit := slices.DeleteFunc(slices.Clone(modifiers), func(m modifier) bool { return m.end != p.start || !allowed(m, p) })
				found = append(found, c.adjoin(p, fit)...)
			}
		}
		memo[at] = found
		return found
	}
	return from(at)
}
