package suite

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"gopkg.in/yaml.v3"

	"github.com/probegoal/pgtest/internal/lazy"
	"github.com/probegoal/pgtest/internal/syntax"
)

// This file refuses what would otherwise pass without being checked.

const (
	// stars are those that a lexicon would pass over as punctuation.
	stars   = "*⁑⁂⁕※٭"
	noMarks = `, or add "literal: true" if it is no notation`
)

var (
	// starredChoice is a star as in {is/*are}, (*that), *(that) or "saw *she".
	starredChoice = lazy.MustCompile(`[({/]\*\pL|\*\(|^\W+\*\pL`)
	// nearIndex is the end of John_I, John_, John_ij, him_i/j, John_i_j, John^i or John₁.
	nearIndex = lazy.MustCompile(`(?:[\pL\]]_(?:[IJK]|[i-n][i-n])?|_(?:[a-z]|\d+)[_,/+&|]\w{1,2}|\^\w|[\p{Ll}\]][₀-₉ᵢⱼₖₗₘₙ]+|^_(?:[a-z]|\d+))(?:'s)?[\].,;:?!"]*$`)
	caseInTag = lazy.MustCompile(` - \S+ \S| - \W`)
	denial    = lazy.MustCompile(`(?i)^(?:false|no|n|f|off|0|null|nil|none|~|-|\[ *\]|\{ *\}|n/a|done|fixed)\.?(?: +#.*)?$`)
)

// checkLiteral refuses a judgment that is typed in a literal sentence and nowhere else.
func (d *decoder) checkLiteral(e *entry) {
	if e.Mark != "" || e.grammatical != nil {
		return
	}
	if mark, rest := cutMark(e.Text); mark != "" {
		d.fail(e.Line, `this sentence is literal, so %[1]q is not read as a judgment; write {sentence: %[2]q, mark: %[1]q}, or add "grammatical: true" if it is part of the text`, mark, rest)
	} else if !e.saysLiteral && strings.Contains(e.Text, "*") && starredChoice.MatchString(e.Text) {
		d.fail(e.Line, `the suite is literal, so this star is not read as a judgment; give the case "literal: false", or "grammatical: true" if the star is part of the text`)
	}
}

// notationProblem says what in one variant of e would not be read as it was meant, or else is "".
func notationProblem(e *entry, text string) string {
	if e.grammatical == nil && strings.ContainsAny(text, stars) {
		return "this star is not read as a judgment; put it first in the sentence, or in a variant such as {is/*are}" + noMarks
	}
	if !mayHaveNotation(text) && !strings.ContainsFunc(text, func(r rune) bool { return r == '^' || r > unicode.MaxLatin1 }) {
		if text == "" {
			return noWords
		}
		return ""
	}
	for field := range strings.FieldsSeq(text) {
		if nearIndex.MatchString(field) {
			return fmt.Sprintf("the index of %q cannot be read; write a small letter or a number, as in him_i or him_{*i/j}", field) + noMarks
		}
	}
	r := newWordReader(text)
	switch {
	case r.problem != "":
		return r.problem
	case len(r.Words) == 0:
		return noWords
	case len(r.Brackets) > syntax.MaxIndices || countIndices(r.Sentence) > syntax.MaxIndices:
		return fmt.Sprintf("a sentence has at most %d indices; leave out those that are used once", syntax.MaxIndices)
	}
	return ""
}

const noWords = "the sentence has no words"

func countIndices(s syntax.Sentence) int {
	seen := map[string]bool{"": true}
	for _, w := range s.Words {
		seen[w.Index] = true
	}
	for _, b := range s.Brackets {
		seen[b.Index] = true
	}
	return len(seen) - 1
}

// checkPattern refuses a pattern that is just one of the sentence's words.
func (d *decoder) checkPattern(e *Expect, variants []variant) {
	if e == nil || e.Tree == nil || e.Tree.Word() == "" {
		return
	}
	lacks := func(v variant) bool {
		return !slices.ContainsFunc(strings.Fields(v.text), func(w string) bool {
			return strings.EqualFold(strings.TrimFunc(readWord(w).Text, unicode.IsPunct), e.Tree.Word())
		})
	}
	if !slices.ContainsFunc(variants, lacks) {
		d.fail(e.Line, "every parse has the word %[1]q, so this tree checks nothing; put it in a phrase, as in [N ... %[1]s]", e.Tree.Word())
	}
}

// checkTags refuses a case that has run into a tag, or is indented so far as to be the last of them.
func (d *decoder) checkTags(n *yaml.Node) {
	if n.Style&yaml.FlowStyle != 0 {
		return
	}
	for _, tag := range append([]*yaml.Node{n}, n.Content...) {
		if tag.Style == 0 && strings.Contains(tag.Value, " - ") && caseInTag.MatchString(tag.Value) {
			d.fail(tag.Line, "a case seems to be inside the tag %q; line it up with the other cases, or put the tag in double quotes", tag.Value)
		}
	}
	if len(n.Content) < 2 {
		return
	}
	isSentence := func(tag *yaml.Node) bool {
		mark, text := cutMark(tag.Value)
		return strings.Contains(text, " ") && (mark != "" || strings.IndexFunc(text, unicode.IsUpper) == 0 || strings.Contains(text, "*"))
	}
	if last := n.Content[len(n.Content)-1]; isSentence(last) && !isSentence(n.Content[0]) {
		d.fail(last.Line, "%q is read as a tag; if it is a case, line it up with the other cases, or else write the tags on one line, in square brackets", last.Value)
	}
}
