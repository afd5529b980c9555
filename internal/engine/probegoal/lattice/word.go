package lattice

import (
	"slices"

	"github.com/probegoal/pgtest/internal/engine/probegoal/grammar"
	"github.com/probegoal/pgtest/internal/lexicon"
)

func (l *Lattice) addToken(token int32) {
	t := &l.Tokens[token]
	l.before = append(l.before, l.addNode(Node{Token: token, Pause: t.Comma}))
	for i, r := range t.Readings {
		l.Readings = append(l.Readings, Reading{Reading: r, Word: l.grammar.Word(r), Token: token, Misplaced: r.Misplaced(l.Tokens[token:])})
		w := word{Lattice: l, reading: int32(len(l.Readings) - 1), start: l.before[token]}
		w.addRegular()
		if r.Inflects && !slices.ContainsFunc(t.Readings[:i], func(o *lexicon.Reading) bool { return sameEntry(r, o) }) {
			w.addMisinflected(t.Readings)
		}
	}
}

func sameEntry(a, b *lexicon.Reading) bool {
	return b.Inflects && a.Lemma == b.Lemma && slices.Equal(a.Stems, b.Stems)
}

// A word is a reading whose paths are being added.
type word struct {
	*Lattice
	reading int32
	start   int32
	// The nodes between an affix and the stem, once there are such.
	beforeStem, afterStem int32
}

func (w *word) addRegular() {
	r := &w.Readings[w.reading]
	if r.Stem != nil {
		r.First = w.addPath(r.Affix, false)
	}
	if r.Wrappers != nil {
		w.add(r.Wrappers, Wrapper, w.start, endOfWord, false)
	}
}

// addMisinflected adds a path for each affix that no reading of the token gives to
// this stem, and one for the bare stem if no reading is that.
func (w *word) addMisinflected(readings []*lexicon.Reading) {
	r := &w.Readings[w.reading]
	lacks := func(affix string) bool {
		return r.Stem != nil && !slices.ContainsFunc(readings, func(o *lexicon.Reading) bool {
			return o.Inflects && o.Lemma == r.Lemma && (o.Affixes == nil && affix == "" || o.Affixes != nil && o.Affixes[0].Affix == affix)
		})
	}
	for _, affix := range w.grammar.Affixes {
		if lacks(affix.Trees[0].Head.Affix) {
			w.addPath(affix, true)
		}
	}
	if lacks("") {
		w.addPath(nil, true)
	}
}

// addPath adds the stem with an affix, or with none, and returns the first morpheme.
func (w *word) addPath(affix *grammar.Heads, misinflected bool) int32 {
	r := &w.Readings[w.reading]
	inner := Node{Token: r.Token, InWord: true}
	switch {
	case affix == nil:
		return w.add(r.Stem, Stem, w.start, endOfWord, misinflected)
	case affix.Final:
		var first int32
		if w.afterStem == 0 {
			w.Suffixes = true
			w.afterStem = w.addNode(inner)
			first = w.add(r.Stem, Stem, w.start, w.afterStem, false)
		}
		w.add(affix, Suffix, w.afterStem, endOfWord, misinflected)
		return first
	case w.beforeStem == 0:
		inner.AwaitsStem = true
		inner.Pause = w.Nodes[w.start].Pause
		w.beforeStem = w.addNode(inner)
		w.add(r.Stem, Stem, w.beforeStem, endOfWord, false)
	}
	return w.add(affix, Prefix, w.start, w.beforeStem, misinflected)
}

func (w *word) add(heads *grammar.Heads, role Role, from, to int32, misinflected bool) int32 {
	return w.addMorpheme(Morpheme{Heads: heads, From: from, To: to, Reading: w.reading, Role: role, Misinflected: misinflected})
}
