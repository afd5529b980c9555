package dataset

import (
	"cmp"
	"strings"

	"github.com/probegoal/pgtest/internal/lazy"
)

// A section is the stretch of a handout under a heading.
type section struct {
	verdict    verdict
	at         int // the line of the heading that gave the verdict
	level      int
	phenomenon string
	firm       bool // its verdict holds even beside starred sentences
	lasting    bool // it is in doubt because a section of bad sentences may not have ended
}

// An outline keeps track of the headings over an example.
type outline struct {
	open     []section // those with levels, outermost first
	loose    section   // the latest with no level, such as "Ungrammatical:"
	numbered section   // one after an example's number, for that example alone
	filled   bool      // an example has come since loose
	starred  bool      // and it had a mark
	divided  bool      // a subheading came straight after loose
}

// judge adds the entries to f, with the judgments that marks and headings give them.
func (h *handout) judge(f *file) error {
	var o outline
	marksAhead := h.marksAhead()
	for i, e := range h.entries {
		l := e.line
		if l.number != "" {
			o.numbered = section{}
		}
		switch {
		case e.example != nil:
			o.add(f, l, e.example, marksAhead[i])
		case l.kind == tableLine:
			if err := readTable(f, l.table); err != nil {
				return err
			}
		case l.kind == headingLine:
			o.enter(l)
			f.skipHeading(l.at, "%s is a heading", quote(clean(l.text)))
		case l.kind == remarkLine:
			o.enter(l)
			if _, rest := cutMark(l.text); strings.Contains("# % ", l.text[:min(2, len(l.text))]) && startsUpper(rest) && endsInStop(rest) {
				f.skipHeading(l.at, "%s is a comment; if %s is its mark, remove the space", quote(clean(l.text)), l.text[:1])
			}
		case l.kind == unreadLine && l.labelled():
			f.skip(l.at, "%s %s", quote(clean(l.text)), l.reason)
		case l.kind == unreadLine:
			if l.reason == isProse && l.indent == 0 && o.filled {
				o.interrupt()
			}
			f.skipHeading(l.at, "%s %s", quote(clean(l.text)), l.reason)
		}
	}
	return nil
}

// marksAhead says of each example whether it, or another between the same two
// headings, has a mark.
func (h *handout) marksAhead() []bool {
	marks := make([]bool, len(h.entries))
	start := 0
	found := false
	for i := 0; i <= len(h.entries); i++ {
		if i < len(h.entries) && h.entries[i].line.kind != headingLine && h.entries[i].line.kind != remarkLine {
			e := h.entries[i].example
			found = found || e != nil && e.Mark != ""
			continue
		}
		for ; start < i; start++ {
			marks[start] = found
		}
		found = false
	}
	return marks
}

var sectionNumber = lazy.MustCompile(`^\d+(?:\.\d+)*\.? `)

func (o *outline) enter(l *textLine) {
	title := strings.TrimRight(clean(l.text), ":：")
	if l.kind == remarkLine || len(title) > 1 && title[0] == '#' {
		title = strings.TrimLeft(title, "#%/; ")
	}
	s := section{verdict: verdictOf(title), at: l.at, level: l.level, firm: l.kind == headingLine && condemnsAll(title)}
	if l.kind == remarkLine && strings.HasPrefix(title, "* ") && !strings.HasSuffix(title, "*") && s.verdict == allBad {
		s.verdict = someBad // it may only explain the star
	}
	if (l.level > 0 || l.labelled()) && plainVerdict(title) == silent {
		s.phenomenon = shorten(sectionNumber.ReplaceAllString(title, ""))
	}
	switch {
	case l.labelled():
		o.numbered = s
	case s.level > 0:
		for len(o.open) > 0 && o.open[len(o.open)-1].level >= s.level {
			o.open = o.open[:len(o.open)-1]
		}
		*o = outline{open: append(o.open, s)}
	case s.verdict != silent && (s.verdict != someBad || o.loose.verdict != allBad || o.filled):
		*o = outline{open: o.open, loose: s}
	case !o.filled && o.loose.verdict != someBad:
		o.divided = o.divided || l.kind == headingLine
	case !o.divided:
		o.interrupt()
	}
}

// interrupt meets prose, or a heading that does not judge. It may or may not end
// a section of bad sentences. Where those had marks, later ones will too.
func (o *outline) interrupt() {
	if (o.loose.verdict == allBad || o.loose.verdict == allMarginal || o.loose.lasting) && !o.starred {
		o.loose.verdict = someBad
		o.loose.lasting = true
	} else if o.filled {
		o.loose = section{}
	}
}

// add judges an example by its own mark, or else by the nearest heading that judges.
func (o *outline) add(f *file, l *textLine, e *excerpt, marksNearby bool) {
	o.filled = true
	o.starred = o.starred || e.Mark != ""
	var over section
	for _, s := range append(o.open[:len(o.open):len(o.open)], o.loose, o.numbered) {
		if s.verdict != silent {
			over = s
		}
		e.Phenomenon = cmp.Or(s.phenomenon, e.Phenomenon)
	}
	switch {
	case e.doubt != "":
		f.skip(l.at, "%s %s", quote(clean(l.text)), e.doubt)
		return
	case e.judged:
	case over.verdict == allBad && !over.firm && marksNearby:
		f.skip(l.at, "%s has no mark where others have, but line %d may judge it; give it * or ✓", quote(e.Sentence), over.at)
		return
	case over.verdict == allBad, over.verdict == allMarginal:
		e.Judgment = over.verdict.judgment()
	case e.hint != "" && (over.verdict != allGood || termForBad.MatchString(wordsOnly(e.hint))):
		f.skip(l.at, "%s has the note %s, which may be its judgment; give it a mark, or read the file as a table with --from csv", quote(e.Sentence), quote(e.hint))
		return
	case over.verdict == someBad && !marksNearby:
		f.skip(l.at, "%s has no mark, and line %d may judge it; mark it, or put Grammatical: or Ungrammatical: above it", quote(e.Sentence), over.at)
		return
	}
	f.addMarked(l.at, e.Item)
}
