package licensing

import "slices"

// advance makes every move from a that ends by reading one more word. After the
// last word it makes those that end with every give and need satisfied.
func (a *analysis) advance(then next) {
	if a.tried[steps] > a.budget {
		a.overflowed = true
		return
	}
	if a.at < len(a.tokens) {
		a.read(then)
	} else if a.last() == 0 && a.top().open() == nil {
		if b := a.fork(); b.gapsFilled() && b.spansPlaced() {
			b.at++
			then(b)
		}
	}
	a.posit(func(b *analysis) {
		b.offer(func(b *analysis) { b.advance(then) })
	})
}

// read projects the next token in each of its readings, and attaches it.
func (a *analysis) read(then next) {
	from := source{start: a.at, token: a.at, name: a.tokens[a.at].Text}
	for _, r := range a.tokens[a.at].Readings {
		if r.Wrong && !a.mayBreak(projectForm) {
			continue
		}
		for _, w := range a.wordsOf(r) {
			if w.misformed && !a.mayBreak(giveSelect) {
				break
			}
			done := func(b *analysis) {
				if r.Wrong && !b.violate(projectForm, from, "%s has a regular ending on an irregular stem") ||
					w.misformed && !b.violate(giveSelect, from, "%s is not the form of the verb that is selected here") || !b.gapsFilled() {
					return
				}
				b.at, b.gaps = b.at+r.Tokens, 0
				b.offer(then)
			}
			a.attachWord(w, from, false, done)
			a.attract(w, from, done)
			if w.affix == nil {
				a.attachBareNoun(w.stem, from, done)
			}
		}
	}
}

// attachWord attaches a word's affix, and then its stem.
func (a *analysis) attachWord(w word, from source, lowered bool, then next) {
	stem := arrival{entry: w.stem, source: from, lowered: lowered, stem: w.affix != nil}
	if w.affix == nil {
		a.attach(stem, then)
		return
	}
	affix := arrival{entry: w.affix, source: from, lowered: lowered}
	affix.name = w.affix.text
	a.attach(affix, func(b *analysis) { b.attach(stem, then) })
}

// attachBareNoun posits an empty determiner to select e, and e's modifiers.
func (a *analysis) attachBareNoun(e *entry, from source, then next) {
	noun := arrival{entry: e, source: from, stem: true}
	for _, d := range a.determiners {
		if !a.fits(d.right[0], e, e.features) {
			continue
		}
		for at := a.last(); ; at-- {
			b := a.fork()
			passed := slices.Clone(b.frontier[at+1:])
			b.frontier = b.frontier[:at+1]
			empty := source{start: from.start, token: -1, name: d.text}
			if len(passed) > 0 {
				empty.start = passed[0].start
			}
			b.attach(arrival{entry: d, source: empty}, func(b *analysis) {
				b.frontier = append(b.frontier, passed...)
				b.attach(noun, then)
			})
			if _, ok := a.modifies(&a.frontier[at], &noun, false, true); !ok {
				break
			}
		}
	}
}
