package lexicon

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"gopkg.in/yaml.v3"
)

// An entry is the frames of one word that inflect alike.
type entry struct {
	lemma      string
	def        *Definition
	frames     []frame  // read them with framesOf
	classes    string   // if it is deferred
	outline    *outline // of those
	inflection *inflection
	forms      ownForms
	deferred   bool // its frames are resolved when first needed
	listed     bool // its forms are in Lexicon.spellings
	order      int  // it grows from one entry to the next
}

// A spelling is one form of one entry.
type spelling struct {
	entry *entry
	form  *form
	wrong bool // the regular form of a stem that has its own
}

// A pattern gives readings to words by their shape, such as numbers.
type pattern struct {
	match   *regexp.Regexp
	entries []*entry
	guess   bool
}

// A Reading is one analysis of a word: a stem, and perhaps an affix that the
// parser meets first.
type Reading struct {
	Tokens int  // how many it spans
	Wrong  bool // a regular ending on an irregular stem
	// Inflects says that other forms of the word have affixes.
	Inflects bool
	Guessed  bool
	Fallback bool
	// NotBefore matches the words that this form cannot precede.
	NotBefore *regexp.Regexp
	Lemma     string
	Form      string  // the name of the form in its inflection
	Affixes   []*Head // the heads that the affix can be
	Stems     []*Head // one for each frame
	// Definitions has the keys of the word's entry and inflection.
	Definitions []string
}

var bareForm = &form{}

func (c *compiler) indexWords() {
	c.lemmas = newLemmas(len(c.words))
	for i, d := range c.words {
		c.lemmas.add(i, strings.ToLower(d.Name))
	}
}

func (c *compiler) vocabulary() {
	c.indexing.Wait()
	c.entries, c.outlines = make(map[int][]*entry, len(c.words)/8), map[string]*classOutlines{}
	outer := c.def
	for i, d := range c.words {
		c.def = d
		c.word(i, d)
	}
	c.def = outer
	c.each("patterns", c.wordPattern)
	c.each("heads", c.heads)
	c.each("inflections", c.checkAffixes)
	c.checkSelectedWords()
	c.listSpellings()
}

// word checks the ith word, and makes its entries unless that can wait.
func (c *compiler) word(i int, d *Definition) {
	classes := d.Scalar()
	if classes == "" {
		classes = cmp.Or(valueOf(d.Node(), "class"), noKeys).Value
	}
	before := len(c.errs)
	if c.checkName(d); len(c.errs) > before || before == maxErrors || !c.checkClasses(nil, classes) {
		return
	}
	if hasSpace(d.Name) || !c.isRegular(d.Scalar()) {
		for _, e := range c.entriesAt(i) {
			if len(c.errs) == before {
				c.checkForms(d, e)
			}
		}
	}
	replaces := false
	// An extension's entry replaces its parent's in the same category.
	for j := c.lemmas.before(i); j >= 0; j = c.lemmas.before(j) {
		if c.words[j].Name != d.Name || c.words[j].Layer >= d.Layer {
			continue
		}
		replaces = true
		entries := c.entriesAt(i)
		for _, old := range c.entriesAt(j) {
			var kept []frame
			for _, f := range c.framesOf(old) {
				if entries != nil && !slices.ContainsFunc(entries, func(e *entry) bool { return c.has(e, f.head.Category) }) {
					kept = append(kept, f)
				}
			}
			old.frames, old.deferred = kept, false
		}
	}
	if d.Scalar() == "~" && !replaces && !c.inTable(d.Name) {
		c.fail(nil, nothingToRemove, d.Name)
	}
}

// entriesAt returns the entries of the ith word.
func (c *compiler) entriesAt(i int) []*entry {
	entries, ok := c.entries[i]
	if !ok {
		d := c.words[i]
		defer c.within(d)()
		if entries = c.deferredEntries(d); entries == nil {
			entries = c.entriesOf(d.Name, d.Node())
		}
		for j, e := range entries {
			e.order = i*maxFrames + j
		}
		c.entries[i] = entries
	}
	return entries
}

// allEntries returns those of every word, in order.
func (c *compiler) allEntries() []*entry {
	all := make([]*entry, 0, len(c.words)*9/8)
	for i := range c.words {
		all = append(all, c.entriesAt(i)...)
	}
	return all
}

func (c *compiler) has(e *entry, cat *Category) bool {
	if e.deferred {
		o := e.outline
		return slices.ContainsFunc(o.kinds, func(k frameKind) bool { return k.category == cat && o.inflectionOf(k) == e.inflection })
	}
	return slices.ContainsFunc(e.frames, func(f frame) bool { return f.head.Category == cat })
}

// entriesOf resolves a word and groups its frames by inflection.
func (c *compiler) entriesOf(lemma string, n *yaml.Node) []*entry {
	if n.Kind == yaml.ScalarNode && n.Value == "~" {
		return nil
	}
	r := c.byClasses[n.Value]
	isNew := r == nil
	if isNew {
		r = c.resolve(n, overlay{}, true)
		c.checkWord(lemma, r)
		if n.Kind == yaml.ScalarNode && n.Value != "" && len(c.errs) == 0 {
			c.byClasses[n.Value] = r
		}
	}
	var entries []*entry
	for i, f := range r.frames {
		in := f.inflection
		if in == nil { // it inflects like the word's other frames of that category
			in = uninflected
			if j := slices.IndexFunc(r.frames, func(g frame) bool { return g.inflection != nil && g.head.Category == f.head.Category }); j >= 0 {
				in = r.frames[j].inflection
			}
		}
		j := slices.IndexFunc(entries, func(e *entry) bool { return e.inflection == in })
		switch {
		case j < 0:
			entries = append(entries, &entry{lemma: lemma, def: c.def, frames: r.frames[i : i+1 : i+1], inflection: in, forms: r.forms})
		case len(entries) == 1:
			entries[0].frames = r.frames[: i+1 : i+1] // the usual case needs no copy
		default:
			entries[j].frames = append(entries[j].frames, f)
		}
	}
	for _, f := range r.forms {
		if !slices.ContainsFunc(entries, func(e *entry) bool { return e.inflection.has(f.name) }) && len(c.errs) == 0 {
			c.fail(n, "the classes of %q have no form named %s", lemma, f.name)
		}
	}
	if isNew && c.spellings == nil {
		c.sampleWrappers(entries)
	}
	return entries
}

func (c *compiler) checkWord(lemma string, r *resolved) {
	if r.frames == nil && len(c.errs) == 0 {
		c.fail(nil, "%q has no category: name a class that has one, as in \"%s: CLASS\"", lemma, lemma)
	}
	if c.spellings != nil {
		return // a deferred word or one from the fallback table, whose classes are checked
	}
	c.checkWraps(r.frames)
	for i := range r.frames {
		f := &r.frames[i]
		if !f.takes(f.arguments) {
			c.fail(nil, "a class of %q needs its argument: %s", lemma, []string{"CLASS(word|word)", "CLASS(word+word|word+word)"}[f.arity()-1])
		}
		c.project(*f)
	}
}

func (c *compiler) wordPattern(d *Definition) {
	p := &pattern{}
	for k, v := range c.mapping(d.Node()) {
		switch k.Value {
		case "match":
			p.match = c.regexp(v, "^(?:"+c.text(v)+")$")
		case "class":
			p.entries = c.entriesOf("", v)
		case "guess":
			p.guess = c.flag(v)
		default:
			c.unknownKey(k, "match", "class", "guess")
		}
	}
	if len(c.errs) == 0 && (p.match == nil || p.entries == nil) {
		c.fail(nil, "a pattern needs match and class")
	}
	c.patterns = append(c.patterns, p)
}

func (c *compiler) regexp(at *yaml.Node, pattern string) *regexp.Regexp {
	re, err := regexp.Compile(pattern)
	if err != nil {
		c.fail(at, "%v", err)
	} else if spacedChoice.MatchString(pattern) {
		c.fail(at, `%q is read as one regular expression, and no word has a space; write a choice as a|b`, at.Value)
	}
	return re
}

// spell calls add with each form of e, in lower case.
func (c *compiler) spell(e *entry, add func(string, spelling)) {
	if !e.deferred && len(e.frames) == 0 {
		return
	}
	stem := strings.ToLower(e.lemma)
	if e.inflection == uninflected {
		add(stem, spelling{e, bareForm, false})
	}
	for _, f := range e.inflection.forms {
		regular := c.regular(stem, f)
		own := e.forms.of(f.name)
		if own == nil {
			own = f.spelt
		}
		for _, text := range own {
			add(strings.ToLower(text), spelling{e, f, false})
		}
		if own == nil || f.ending != nil && !slices.Contains(own, regular) {
			add(regular, spelling{e, f, own != nil})
		}
	}
}

// reading derives the elementary trees of one form of a word.
func (c *compiler) reading(s spelling) *Reading {
	e := s.entry
	r := &Reading{
		Lemma: e.lemma, Form: s.form.name, Affixes: c.affixHeads(s.form), Wrong: s.wrong,
		Tokens:   strings.Count(e.lemma, " ") + 1,
		Inflects: e.inflection.hasAffixes(),
	}
	if e.def.Section != "" {
		r.Definitions = append(make([]string, 0, 2), e.def.Key())
	}
	if e.inflection != uninflected {
		r.Definitions = append(r.Definitions, e.inflection.key)
	}
	r.Definitions = slices.Clip(r.Definitions)
	r.Stems, r.NotBefore = c.stemsOf(e, s.form), s.form.notBefore
	if i := slices.IndexFunc(r.Stems, func(h *Head) bool { return h.NotBefore != nil }); i >= 0 && r.NotBefore == nil {
		r.NotBefore = r.Stems[i].NotBefore
	}
	return r
}

func capitalised(s string) bool {
	r, _ := utf8.DecodeRuneInString(s)
	return unicode.IsUpper(r)
}
