package principles

import (
	"slices"
	"sync"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A word is a lexical entry in GB's terms, for one frame of one form.
type word struct {
	cat category
	// Selector is what its phrase offers to the frames of other heads.
	lexicon.Selector
	name    string
	head    *lexicon.Head    // nil in a silent head that the lexicon does not list
	reading *lexicon.Reading // nil in a silent head
	slots   []*slot          // its subcategorisation

	external    bool             // it θ-marks a subject
	subject     lexicon.Features // what it asks of that subject
	auxiliary   bool             // its subject is that of its complement
	impersonal  bool             // it has no argument at all
	assignsCase bool
	passive     bool
	tough       bool
	tense       *word // the I that a finite verb's ending is
	raises      bool  // an auxiliary, which moves to I and C

	nominal   nominalType
	expletive lexicon.Expletive

	finite             bool // of I
	question, relative bool // of C
	presents           bool // of a small clause, whose subject can be an associate

	wrongForm, wrongGrid bool // only a lenient search has these
}

func (w *word) span() int {
	if w.reading == nil {
		return 0
	}
	return w.reading.Tokens
}

// A grammar is a lexicon as GB reads it.
type grammar struct {
	*theory
	silent   []*word // I, C, determiners and understood nouns
	adjuncts []*adjunction
	// The feature values of theory.yaml.
	raises, whQuestion, whRelative, plain lexicon.Features
	entries                               sync.Map // entryKey to []*word
}

// An adjunction lets a modifier adjoin to a host.
type adjunction struct {
	*lexicon.Head
	to       *lexicon.Position
	modifier *slot
	left     bool
}

// marginal is the cost at which a lexicon's heads are left out, and above which
// its adjuncts are.
const marginal = 2

func newGrammar(lex *lexicon.Lexicon) *grammar {
	t := newTheory(lex)
	g := &grammar{
		theory: t, raises: t.marked("raises"),
		whQuestion: t.marked("question"), whRelative: t.marked("relative"), plain: t.marked("plain"),
	}
	for _, pair := range t.pairs(names().Complementizers) {
		c := g.newWord(pair[0], string(complementizer))
		c.slots = []*slot{newSlot(&lexicon.Position{Selector: pair[1]})}
		g.silent = append(g.silent, c)
	}
	for _, h := range lex.Trees {
		switch s := selectorOf(h); {
		case h.Violates != 0:
		case h.Kind == lexicon.Adjunct:
			g.addAdjunct(h)
		case h.Kind != lexicon.Silent || h.Wraps != nil:
		case t.is("noun", s), h.Cost < marginal && (t.is("silent-infl", s) || t.is("nominal", s) && len(h.Select) > 0):
			g.silent = append(g.silent, g.wordsOf(h, h.Name, nil)...)
		}
	}
	return g
}

func (g *grammar) addAdjunct(h *lexicon.Head) {
	a := &adjunction{Head: h, to: h.Wraps, modifier: newSlot(h.Select[0]), left: h.Wraps == nil}
	if a.left {
		a.to = h.Select[1]
	}
	m := a.modifier
	for _, allowed := range g.class(names().Adjuncts[h.Category.Name]) {
		if h.Cost <= marginal && !m.CommaBefore && !m.CommaAfter && g.overlap(allowed, m.Selector) {
			m.Features = m.Features.And(allowed.Features)
			g.adjuncts = append(g.adjuncts, a)
		}
	}
}

func (g *grammar) newWord(s lexicon.Selector, name string) *word {
	return &word{
		cat: g.categoryOf(s.Category), Selector: s, name: name, subject: g.lex.Any,
		finite: g.is("finite", s), question: g.is("question", s), relative: g.is("relative", s),
	}
}

type entryKey struct {
	reading *lexicon.Reading
	lenient bool
}

// entriesOf returns the words that a reading can be. If lenient it adds those
// with a form or a θ-grid that the reading does not have.
func (g *grammar) entriesOf(r *lexicon.Reading, lenient bool) []*word {
	key := entryKey{r, lenient}
	if found, ok := g.entries.Load(key); ok {
		return found.([]*word)
	}
	var words []*word
	for _, h := range r.Stems {
		isVerb := g.categoryOf(h.Category) == verb
		switch {
		case h.Cost >= marginal || h.Violates != 0 && (!lenient || !isVerb):
		case isVerb:
			words = append(words, g.verbForms(h, r, lenient)...)
		case len(r.Affixes) == 0:
			words = append(words, g.wordsOf(h, r.Lemma, r)...)
		}
	}
	words = distinct(words)
	g.entries.Store(key, words)
	return words
}

// wordsOf returns a word for each way in which GB can read h's frame.
func (g *grammar) wordsOf(h *lexicon.Head, name string, r *lexicon.Reading) []*word {
	s := selectorOf(h)
	if g.categoryOf(h.Category) == "" || h.Wraps != nil && !g.is("nominal", s) {
		return nil
	}
	var words []*word
	for _, slots := range g.frames(h) {
		w := g.newWord(s, name)
		w.head, w.reading, w.slots, w.expletive = h, r, slots, h.Expletive
		w.external, w.assignsCase = g.is("external-role", s), g.is("assigns-case", s) || h.Value != 0
		w.raises = w.cat == infl && allows(h.Features, g.raises)
		w.nominal, w.subject = g.nominalType(h), g.subjectOf(h)
		w.tough = slices.ContainsFunc(slots, func(s *slot) bool { return g.is("tough", s.Selector) })
		only := category("")
		if len(slots) == 1 && slots[0].clause == nil {
			only = g.categoryOf(slots[0].Category)
		}
		if only == w.cat && (only == verb || only == adjective) || w.cat == verb && only == adjective {
			w.auxiliary, w.external = true, false
		}
		w.impersonal = len(slots) == 0 && !w.external
		if (w.cat != infl || only == verb) && (w.cat != complementizer || only == infl) {
			words = append(words, w)
		}
	}
	return words
}

func (g *grammar) nominalType(h *lexicon.Head) nominalType {
	switch b := g.lex.Binding; {
	case b == nil:
		return untyped
	case h.Features.Within(b.Anaphor):
		return anaphor
	case h.Features.Within(b.Pronoun):
		return pronoun
	case h.Features.Within(b.Name):
		return rExpression
	}
	return untyped
}

func (g *grammar) subjectOf(h *lexicon.Head) lexicon.Features {
	wanted := g.lex.Any
	for own, other := range names().Selects {
		if from, to := g.lex.Feature(own), g.lex.Feature(other); from != nil && to != nil {
			wanted = to.Set(wanted, from.Get(h.Features))
		}
	}
	return wanted
}

// verbForms returns the words that one frame of a verb is, under each of the
// reading's affixes.
func (g *grammar) verbForms(h *lexicon.Head, r *lexicon.Reading, lenient bool) []*word {
	var words []*word
	add := func(affixes []*lexicon.Head, wrong bool) {
		for _, w := range g.wordsOf(h, r.Lemma, r) {
			w.wrongForm, w.wrongGrid = wrong, h.Violates != 0
			for _, affix := range affixes {
				if form := *w; g.inflect(&form, affix) {
					words = append(words, &form)
				}
			}
		}
	}
	bare := []*lexicon.Head{nil}
	if len(r.Affixes) == 0 {
		add(bare, false)
	}
	add(r.Affixes, false)
	if lenient && h.Violates == 0 {
		add(slices.Concat(bare, g.lex.Affixes), true)
	}
	return words
}

// inflect gives w the affix, which is nil in the base form, and reports whether
// the two go together.
func (g *grammar) inflect(w *word, affix *lexicon.Head) bool {
	// An associate before a participle is in a small clause instead.
	if affix != nil && (len(affix.Select) != 1 || affix.Spec != nil && affix.Spec.OnlyWithOne) {
		return false
	}
	if affix != nil && g.overlap(affix.Select[0].Selector, w.Selector) && g.is("passive", affix.Select[0].Selector) {
		// The passive takes away the external role and the Case (Burzio 1986).
		w.Selector, w.passive = selectorOf(affix), true
		w.external, w.assignsCase, w.impersonal = false, false, false
		return true
	}
	if affix != nil && g.categoryOf(affix.Category) == adjective {
		fits := g.overlap(affix.Select[0].Selector, w.Selector) && !w.wrongForm
		w.cat, w.Selector = adjective, selectorOf(affix)
		return fits
	}
	if main := g.classes["verb-phrase"]; len(main) > 0 && g.is("active", w.Selector) {
		w.Selector = main[0]
	} else if len(main) == 0 || w.Category != main[0].Category {
		return false
	}
	if affix == nil {
		return true
	}
	fits := g.overlap(affix.Select[0].Selector, w.Selector)
	if s := selectorOf(affix); g.is("tense", s) {
		fits = fits && !allows(affix.Features, g.marked("unlicensed"))
		w.tense = g.newWord(s, affix.Name)
		w.tense.head, w.raises = affix, allows(affix.Features, g.raises)
	} else {
		w.Selector = s
		return fits && g.categoryOf(affix.Category) == verb
	}
	return fits
}

// distinct merges the frames that differ only in what GB does not read.
func distinct(words []*word) []*word {
	var kept []*word
	for _, w := range words {
		i := slices.IndexFunc(kept, w.like)
		if i < 0 {
			kept = append(kept, w)
		} else if !w.wrongGrid {
			kept[i].merge(w)
		}
	}
	return kept
}

func (w *word) like(v *word) bool {
	return w.Selector == v.Selector && w.external == v.external && w.assignsCase == v.assignsCase &&
		w.expletive == v.expletive && w.wrongForm == v.wrongForm && w.head.Wraps == v.head.Wraps &&
		(w.tense == nil) == (v.tense == nil) && (w.tense == nil || w.tense.head == v.tense.head) &&
		slices.EqualFunc(w.slots, v.slots, (*slot).like)
}

// merge makes w allow whatever v does.
func (w *word) merge(v *word) {
	if w.wrongGrid {
		*w = *v
		return
	}
	w.subject, w.slots = w.subject.Or(v.subject), slices.Clone(w.slots)
	for i, s := range v.slots {
		both := *w.slots[i]
		both.Features, both.presents, both.overt = both.Features.Or(s.Features), both.presents || s.presents, both.overt && s.overt
		w.slots[i] = &both
	}
}
