package lexicon

import (
	"regexp"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/probegoal/pgtest/internal/spell"
)

// An inflection lists the forms of a class of words.
type inflection struct {
	key       string // of its definition
	forms     []*form
	irregular bool // it has a form that undoing an ending could not find
}

func (in *inflection) hasAffixes() bool {
	return slices.ContainsFunc(in.forms, func(f *form) bool { return f.affix != "" })
}

// A form is one cell of an inflection.
type form struct {
	name      string
	ending    *ending
	spelt     []string // its own spellings, if they are not made from the stem
	affix     string
	notBefore *regexp.Regexp
	features  partial // of the affix if there is one, or else of the stem
	affixes   []*Head // made when first needed
}

// ownForms are the irregular forms of a word.
type ownForms []ownForm

type ownForm struct {
	name  string
	spelt []string
}

func (o ownForms) of(name string) []string {
	for _, f := range o {
		if f.name == name {
			return f.spelt
		}
	}
	return nil
}

func (o *ownForms) set(name string, spelt []string) {
	if i := slices.IndexFunc(*o, func(f ownForm) bool { return f.name == name }); i >= 0 {
		(*o)[i].spelt = spelt
	} else {
		*o = append(*o, ownForm{name, spelt})
	}
}

// uninflected is the inflection of a word that names none.
var uninflected = &inflection{}

// An ending spells a regular form. The first change that matches applies.
type ending struct{ changes []change }

// A change is written "Cy: -y+ies": after a consonant and y, drop the y and add
// ies. "=" doubles the last letter, and "^" is the start of the word.
type change struct {
	pattern, drop, add string
	double             bool
}

func (c *compiler) morphology() {
	c.setting("letters", func(n *yaml.Node) {
		for k, v := range c.mapping(n) {
			if len(k.Value) != 1 || k.Value[0] < 'A' || k.Value[0] > 'Z' {
				c.fail(k, "a class of letters is named by one capital, like C or V")
				continue
			}
			c.letters[k.Value[0]] = c.text(v)
		}
	})
	c.setting("clitics", func(n *yaml.Node) { c.clitics = c.pieces(n) })
	c.setting("joins", func(n *yaml.Node) { c.joins = c.pieces(n) })
	c.plainAffixes = slices.ContainsFunc(slices.Concat(c.clitics, c.joins), isPlain)
	c.each("endings", c.ending)
	c.each("inflections", c.inflection)
}

// pieces reads a list of parts of words.
func (c *compiler) pieces(n *yaml.Node) []string {
	all := c.texts(n)
	if i := slices.IndexFunc(all, hasSpace); i >= 0 && len(c.errs) == 0 {
		c.fail(n, "%q is read as one piece of a word; write a list as %s", all[i], asList(strings.Fields(all[i])))
	}
	return all
}

func (c *compiler) ending(d *Definition) {
	e := &ending{}
	for k, v := range c.mapping(d.Node()) {
		drop, add, ok := strings.Cut(c.text(v), "+")
		if !ok || drop != "" && drop != "=" && drop[0] != '-' || strings.ContainsAny(add, "+,;") {
			c.fail(v, "write a change as +ed, -y+ied or =+ed, not %q", v.Value)
		}
		if slices.ContainsFunc(e.changes, func(ch change) bool { return ch.pattern == "" }) && len(c.errs) == 0 {
			c.fail(k, "the change for %q never applies, since one before it always does; put else last", k.Value)
		}
		for pattern := range strings.SplitSeq(k.Value, "|") {
			c.checkChange(k, pattern)
			if pattern == "else" {
				pattern = ""
			}
			e.changes = append(e.changes, change{pattern, strings.TrimLeft(drop, "-="), add, drop == "="})
		}
	}
	for _, ch := range e.changes {
		if ch.pattern = ""; !slices.Contains(c.changes, ch) {
			c.changes = append(c.changes, ch)
		}
	}
	c.endings[d.Name] = e
}

func (c *compiler) inflection(d *Definition) {
	in := &inflection{key: d.Key()}
	for name, n := range c.mapping(d.Node()) {
		f := &form{name: name.Value}
		for k, v := range c.mapping(n) {
			switch {
			case k.Value == "ending":
				if f.ending = c.endings[c.text(v)]; f.ending == nil {
					c.fail(v, "undefined ending %q%s", v.Value, spell.Hint(v.Value, c.names("endings")))
				}
			case k.Value == "form":
				f.spelt = c.someTexts(v)
			case k.Value == "affix":
				f.affix = c.text(v)
			case k.Value == "not-before":
				f.notBefore = c.regexp(v, c.text(v))
			case !c.featureKey(&f.features, k, v):
				c.unknownKey(k, append(c.featureNames(), "ending", "form", "affix", "not-before")...)
			}
		}
		if !slices.Contains(c.formNames, f.name) {
			c.formNames = append(c.formNames, f.name)
		}
		in.forms = append(in.forms, f)
		in.irregular = in.irregular || f.spelt != nil ||
			f.ending != nil && slices.ContainsFunc(f.ending.changes, func(ch change) bool { return strings.Contains(ch.add, " ") })
	}
	c.inflections[d.Name] = in
}

// checkAffixes reports forms whose affix no head spells.
func (c *compiler) checkAffixes(d *Definition) {
	var known []string
	for _, h := range c.Affixes {
		known = append(known, h.Affix)
	}
	for _, f := range c.inflections[d.Name].forms {
		if f.affix != "" && !slices.Contains(known, f.affix) {
			c.fail(valueOf(d.Node(), f.name), "no head has affix: %s%s", f.affix, spell.Hint(f.affix, known))
		}
	}
}

// regular spells the form of stem by rule.
func (c *compiler) regular(stem string, f *form) string {
	if f.ending == nil {
		return stem
	}
	for _, ch := range f.ending.changes {
		if c.endsWith(stem, ch.pattern) {
			if ch.double {
				return stem + stem[len(stem)-1:] + ch.add
			}
			return strings.TrimSuffix(stem, ch.drop) + ch.add
		}
	}
	return stem
}

func (c *compiler) endsWith(stem, pattern string) bool {
	i := len(stem)
	for j := len(pattern) - 1; j >= 0; j-- {
		p := pattern[j]
		if p == '^' {
			return i == 0
		}
		if i--; i < 0 {
			return false
		}
		if p != stem[i] && (p < 'A' || p > 'Z' || strings.IndexByte(c.letters[p], stem[i]) < 0) {
			return false
		}
	}
	return true
}

// affixHeads returns the heads that spell f's affix, with f's features.
func (c *compiler) affixHeads(f *form) []*Head {
	if f.affixes == nil && f.affix != "" {
		for _, a := range c.affixFrames {
			if a.head.Affix == f.affix {
				f.affixes = append(f.affixes, c.expand(a, f.features)...)
			}
		}
	}
	return f.affixes
}
