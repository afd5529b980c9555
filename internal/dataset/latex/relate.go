package latex

import (
	"cmp"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/dataset/cue"
)

// relate settles what each entry is in the light of those around it, and returns the examples.
func relate(entries []*entry) []Example {
	for _, e := range entries {
		if e.parent != nil {
			e.parent.children = append(e.parent.children, e)
		}
	}
	examples := make([]Example, 0, len(entries))
	for i, e := range entries { // a parent comes before its children
		if len(e.children) > 0 {
			e.relateChildren()
			if e.text == "" && e.Heading {
				continue
			}
		} else if e.Problem == "" && e.isPhrase() && !besideJudged(entries, i) {
			e.Problem = quote(e.Sentence) + " has no capital, stop or judgment, so it may not be a sentence"
		}
		examples = append(examples, e.Example)
	}
	return examples
}

// relateChildren settles whether e is a sentence with its readings, the start of
// several sentences, or a heading.
func (e *entry) relateChildren() {
	finished := e.glossed || e.Problem == "" && cue.EndsInStop(e.Sentence) && !strings.HasSuffix(e.Sentence, "...")
	sentence := e.glossed || finished && (e.judged || e.hasReadings())
	doubt := e.headingDoubt()
	note := cue.JoinNotes(e.inherited, dropEmptyBrackets(strings.TrimSuffix(e.text, ":")), e.comments)
	for _, child := range e.children {
		if !e.keepsLabel {
			child.ParentLabel = e.Label
		}
		switch {
		case child.Problem != "":
		case sentence && !child.glossed:
			child.Problem = quote(child.text) + " is a reading of the sentence above it, or a comment on it"
		case sentence:
		case e.isStartOf(child):
			child.Problem = quote(child.text) + " may only continue " + quote(e.text)
		case !child.marked:
			child.Problem = doubt
		}
		if !sentence {
			child.doubt = doubt
			child.inherit(note, e.Source)
		}
	}
	if !sentence {
		e.Heading = true
		e.Problem = quote(e.text) + " is the heading of the examples under it"
	}
}

// hasReadings says whether the children of e can only be its readings.
func (e *entry) hasReadings() bool {
	return !cue.MentionsTerm(e.Sentence) && (!slices.ContainsFunc(e.children, (*entry).standsAlone) || e.hasScopeReadings())
}

// standsAlone says whether e could be a sentence, and not only a reading of another.
func (e *entry) standsAlone() bool {
	text := strings.TrimLeft(e.text, "*?#%✓ ")
	if e.glossed || len(e.children) > 0 || e.Translation != "" {
		return true
	}
	label, _, _ := strings.Cut(text, ":")
	reading := cue.StartsLower(text) || cue.StartsRemark(text) && text[0] != '[' || formula.MatchString(text) || cue.NamesMeaning(label)
	return !reading
}

// hasScopeReadings says whether e has a quantifier, and each child says the same in other words.
func (e *entry) hasScopeReadings() bool {
	const stem = 4 // letters
	stems := map[string]bool{}
	quantified := false
	for _, word := range cue.WordsOf(e.Sentence) {
		quantified = quantified || cue.IsQuantifier(word)
		if len(word) >= stem && !cue.HasFunctionWord(word) {
			stems[word[:stem]] = true
		}
	}
	return quantified && !slices.ContainsFunc(e.children, func(child *entry) bool {
		shared := 0
		for _, word := range cue.WordsOf(child.text) {
			if len(word) >= stem && stems[word[:stem]] {
				shared++
			}
		}
		return child.Problem == "" && (child.glossed || 2*shared < len(stems))
	})
}

// isStartOf says whether the heading e may be the first words of its child, as in "Sue said ...".
func (e *entry) isStartOf(child *entry) bool {
	if e.text == "" || e.title || child.glossed {
		return false
	}
	text := strings.TrimLeft(child.Sentence, "*?#%✓[ ")
	return strings.HasPrefix(text, "...") || !cue.EndsInStop(e.text) && (cue.StartsLower(text) || cue.EndsInFunctionWord(e.text)) ||
		strings.HasSuffix(e.text, "...")
}

// headingDoubt says why the heading e leaves the judgment of the unmarked examples under it open, if it does.
func (e *entry) headingDoubt() string {
	if e.marked || e.mayJudge {
		return "the heading " + quote(squeeze(e.Mark+" "+e.text+" "+e.comments)) + " may judge the examples under it; give each its own mark"
	}
	return e.doubt
}

// inherit gives e the text and the source of its heading.
func (e *entry) inherit(note, source string) {
	if len(note) <= maxShared {
		e.inherited = note
		e.Note = cue.JoinNotes(note, e.Note)
	}
	if len(source) <= maxShared {
		e.Source = cmp.Or(e.Source, source)
	}
}

// isPhrase says whether nothing shows that e is a sentence, as in "the red book".
func (e *entry) isPhrase() bool {
	return !e.glossed && !e.judged && e.Translation == "" && cue.StartsLower(e.Sentence) && !cue.EndsInStop(e.Sentence)
}

// besideJudged says whether an example near entries[i], in the same list, has a judgment.
func besideJudged(entries []*entry, i int) bool {
	const near = 10
	return slices.ContainsFunc(entries[max(i-near, 0):min(i+near+1, len(entries))], func(e *entry) bool {
		return e.judged && e.parent == entries[i].parent
	})
}
