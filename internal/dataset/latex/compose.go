package latex

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/dataset/cue"
)

// An entry is an Example, with what relate needs to know about it.
type entry struct {
	Example
	parent     *entry
	children   []*entry
	keepsLabel bool // from its children, as \eal does

	text     string // all of its own lines, for when it proves to be a heading
	comments string // its notes, without that text
	title    bool   // that text has the form of a heading
	mayJudge bool   // it, or a comment on it, speaks of a judgment
	glossed  bool
	marked   bool // it has a judgment mark
	judged   bool // it has a mark, or an empty place for one

	inherited string // the note that its headings give it
	doubt     string // why its headings leave a missing mark in doubt
}

// A draft is an example while its lines are being sorted.
type draft struct {
	*entry
	cutMark     MarkCutter
	labels      []string // what stands before the sentence
	remarks     []string // what stands after it
	translation []string
	notes       []string // remarks that judge nothing
}

// compose fills in the item's entry.
func (r *reader) compose(it *item) {
	e := it.entry
	switch {
	case len(it.body) > maxExample:
		e.Problem = fmt.Sprintf("the example is over the limit of %d KiB; is its end missing?", maxExample>>10)
		return
	case it.start.unsure || slices.ContainsFunc(it.body, func(t token) bool { return t.unsure && t.kind != space && t.text != "par" }):
		e.Problem = "it depends on a conditional whose value is not known"
	}
	p := newPrinter()
	p.indexed = it.indexed
	in := streamOf(it.body)
	h := readHead(it, in, p)
	if it.glossed {
		in.unread(it.start.with(command, "gll"))
	} else if h.judged && in.atGroup() {
		p.print(in.argument())
		p.begin(plainLine)
	}
	slices.Reverse(in.back)
	p.print(in.back)

	d := &draft{entry: e, cutMark: r.cutMark}
	d.Mark = h.mark
	d.judged = h.judged
	if mark, rest := d.splitMark(h.number); mark != "" && rest == "" {
		d.Mark = mark + d.Mark
	} else if h.number != "" {
		d.labels = append(d.labels, strings.TrimSuffix(h.number, ":"))
	}
	problem := d.sort(p.lines)
	d.remarks = append(d.remarks, p.comments...)
	if len(p.brackets) > 0 {
		p.notes = append(p.notes, "brackets: "+strings.Join(p.brackets, ", "))
	}
	d.comments = cue.JoinNotes(slices.Concat(p.comments, p.notes)...)
	d.mayJudge = judges(d.text) || slices.ContainsFunc(p.comments, judges)
	d.Label = cmp.Or(h.tag, p.label)
	if len(d.Label) > maxShared {
		d.Label = ""
	}
	d.Source = cue.JoinNotes(p.sources...)
	d.Problem = cmp.Or(d.Problem, p.problem, it.problem, problem, d.check())
	d.Translation = d.finishTranslation()
	for i, label := range d.labels {
		d.labels[i] = dropEmptyBrackets(label)
	}
	d.Note = cue.JoinNotes(slices.Concat(d.labels, d.remarks, d.notes, p.notes)...)
	for _, name := range p.emphases {
		r.note(it.start, name, `\%s is not defined, and was taken for emphasis; if it does more, define it with \newcommand`, name)
	}
	for _, name := range commandInText.FindAllString(d.Gloss+" "+d.Translation+" "+d.Note, -1) {
		if d.Problem == "" && !isBuiltIn(name[1:]) {
			r.note(it.start, name, "%s is not defined, so it stays as typed in glosses, translations and notes", name)
		}
	}
}

// splitMark splits the judgment, as it was typed, from the front of a text.
func (d *draft) splitMark(text string) (mark, rest string) {
	_, rest = d.cutMark(text)
	if !strings.HasSuffix(text, rest) {
		return "", text
	}
	return text[:len(text)-len(rest)], rest
}
