package lexicon

import (
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/probegoal/pgtest/internal/lazy"
)

// This file refuses what is good YAML, but cannot mean what its writer meant.

const nothingToRemove = `"~" removes a definition, and no lexicon that this one extends has %q; correct the name, or delete the line`

// separators are what people type between the items of a list.
var separators = lazy.MustCompile(`\s*[,;|/]\s*|\s+or\s+`)

// hasComma reports whether s has a comma or a semicolon. It is asked of every word at
// every start, and is several times faster than strings.ContainsAny.
func hasComma(s string) bool { return strings.IndexByte(s, ',') >= 0 || strings.IndexByte(s, ';') >= 0 }

// asList writes items as YAML does.
func asList(items []string) string {
	items = slices.DeleteFunc(items, func(item string) bool { return item == "" })
	return "[" + strings.Join(items, ", ") + "]"
}

// checkOneItem reports a list that was typed without its brackets.
func (c *compiler) checkOneItem(n *yaml.Node) {
	if hasComma(n.Value) && hasComma(strings.Trim(n.Value, ",;")) {
		c.fail(n, "%q is read as one value; write a list as %s", n.Value, asList(separators.Split(n.Value, -1)))
	}
}

// findNode returns the first node in the tree under n that fits, or nil.
func findNode(n *yaml.Node, fits func(*yaml.Node) bool) *yaml.Node {
	if fits(n) {
		return n
	}
	for _, child := range n.Content {
		if found := findNode(child, fits); found != nil {
			return found
		}
	}
	return nil
}

// strayItem has the fix for a key that is the rest of a list, as b is in {past: a, b}.
func (c *compiler) strayItem(k *yaml.Node) string {
	parent := findNode(c.def.Node(), func(n *yaml.Node) bool { return slices.Contains(n.Content, k) })
	if parent == nil || parent.Style&yaml.FlowStyle == 0 {
		return ""
	}
	i := slices.Index(parent.Content, k)
	if i < 2 || !isEmpty(parent.Content[i+1]) || parent.Content[i-1].Value == "" {
		return ""
	}
	return "; if it goes with the value before it, write " + parent.Content[i-2].Value + ": " + asList([]string{parent.Content[i-1].Value, k.Value})
}

// digitComma is the comma of 1,000, which is part of a word.
var digitComma = lazy.MustCompile(`\d,\d`)

// checkName reports several names before one colon, and a key that has slipped out
// of the definition above it.
func (c *compiler) checkName(d *Definition) {
	switch name := d.Name; {
	case strings.TrimSpace(name) == "":
		c.fail(nil, "a definition has one name, which cannot be empty or a list; give each name a line of its own")
	case hasComma(name) && hasComma(digitComma.ReplaceAllString(strings.Trim(name, ",;"), "")):
		c.fail(nil, "%q is read as one name; give each a line of its own", name)
	case d.Section == "words":
	case (d.Section == "classes" || d.Section == "heads") && slices.Contains([]string{"class", "frames", "select", "wraps", "gives", "attracts"}, name),
		d.Section == "features" && (name == "show" || name == "inherent") && d.Scalar() != "":
		c.fail(nil, "%q is a key of the definition above; indent it further", name)
	}
}

// checkClasses reports a list of classes, or of a class's arguments, typed with commas.
func (c *compiler) checkClasses(at *yaml.Node, classes string) bool {
	if !hasComma(classes) {
		return true
	}
	c.fail(at, `%q has a comma or a semicolon; put spaces between classes, and "|" between a class's arguments`, classes)
	return false
}

// checkForms reports an irregular form of d that is really several, or no spelling.
func (c *compiler) checkForms(d *Definition, e *entry) {
	check := func(name, text string) {
		if isSmall(text) && text != "true" && text != "false" {
			return
		}
		foreign := func(r rune) bool { return strings.ContainsRune("/|()+", r) && !strings.ContainsRune(d.Name, r) }
		at := func() *yaml.Node { return findNode(d.Node(), func(n *yaml.Node) bool { return n.Value == text }) }
		switch {
		case (text == "true" || text == "false") && text != d.Name, strings.IndexAny(text, "+-") == 0 && text != "-" && text[0] != d.Name[0]:
			c.fail(at(), "%s takes the whole spelling of that form of %q, not %q", name, d.Name, text)
		case strings.ContainsFunc(text, foreign), c.listsForms(d.Name, text):
			c.fail(at(), "%q is read as one form of %q; write several as %s: [one, another]", text, d.Name, name)
		}
	}
	for _, f := range e.forms {
		for _, text := range f.spelt {
			check(f.name, text)
		}
	}
	if !e.inflection.irregular {
		return
	}
	for _, f := range e.inflection.forms {
		for _, text := range f.spelt {
			check("form", text)
		}
	}
}

// listsForms tells "dreamt dreamed" from one form of several words, such as "more
// modern" or "pairs of scissors".
func (c *compiler) listsForms(lemma, text string) bool {
	if strings.Count(text, " ") <= strings.Count(lemma, " ") {
		return false
	}
	words := strings.Fields(text)
	if len(words) > 2 && slices.ContainsFunc(words[1:len(words)-1], func(w string) bool { return w == "or" || slices.Contains(c.formNames, w) }) {
		return true
	}
	start := string([]rune(lemma)[:1])
	if slices.Contains(words, lemma) {
		start = lemma
	}
	return !slices.ContainsFunc(words, func(w string) bool { return !strings.HasPrefix(w, start) })
}

// A selectedWord is a word that a position asks for by name.
type selectedWord struct {
	def *Definition
	at  *yaml.Node
}

func (c *compiler) hasWord(word string) bool { return c.lemmas.last(strings.ToLower(word)) >= 0 }

// checkSelectedWords reports a choice of words that is read as one word.
func (c *compiler) checkSelectedWords() {
	for _, w := range c.selectedWords {
		restore := c.within(w.def)
		switch word := w.at.Value; {
		case c.hasWord(word):
		case strings.HasPrefix(word, "$"):
			c.fail(w.at, "a class's argument is $1 or $2, and stands alone after word")
		case separators.MatchString(word):
			c.fail(w.at, "%q is read as one word; write a choice as %s", word, asList(separators.Split(word, -1)))
		}
		restore()
	}
}

// checkChange reports a left side of an ending's change that no stem can match.
func (c *compiler) checkChange(at *yaml.Node, pattern string) {
	undefined := strings.IndexFunc(pattern, func(r rune) bool { return 'A' <= r && r <= 'Z' && c.letters[r] == "" })
	switch {
	case slices.Contains([]string{"default", "otherwise", "elsewhere", "Else", "*"}, pattern):
		c.fail(at, "write else for the change that always applies, not %q", pattern)
	case strings.ContainsAny(pattern, ",;/$*[]()") || strings.TrimSpace(pattern) != pattern || strings.Contains(pattern, " or "):
		c.fail(at, `no stem ends in %q; write the last letters of stems with "|" between them, as in s|x|ch`, pattern)
	case undefined >= 0:
		c.fail(at, "%c is no class of letters; define it under letters, or write it small", pattern[undefined])
	}
}

// spacedChoice finds "a, b" or "a | b" in a regular expression, outside [...].
var spacedChoice = lazy.MustCompile(`^(?:[^[]|\[[^]]*\])*(?:, | \| )`)
