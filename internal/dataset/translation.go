package dataset

import (
	"strings"

	"github.com/probegoal/pgtest/internal/dataset/cue"
	"github.com/probegoal/pgtest/internal/lazy"
)

// A translation stands in quotation marks, and a remark in brackets may follow.
var quotedTranslation = lazy.MustCompile("^(?:['`‚‹](.+)['‘›´]|(?:\"|``|«)(.+)(?:\"|''|»)|「(.+)」)[.,]?(?: ?([(\\[].*[)\\]])\\.?)?$")

// unquoteTranslation takes the quotation marks off a translation, if it has any.
func unquoteTranslation(s string) (translation, remark string, quoted bool) {
	if s == "" || !strings.ContainsRune("'`‚‹\"«「", firstRune(s)) {
		return s, "", false
	}
	m := quotedTranslation.FindStringSubmatch(s)
	if m == nil {
		return s, "", false
	}
	return strings.TrimSpace(m[1] + m[2] + m[3]), m[4], true
}

// translate gives an item its translation.
func (it *Item) translate(s string) {
	translation, remark, _ := unquoteTranslation(clean(s))
	it.Translation = translation
	it.Note = cue.JoinNotes(it.Note, remark)
}

var translationLabel = lazy.MustCompile(`^(?i)\(?(intended(?: meaning| reading)?|int\.|lit\.|literally|translation|meaning)(?::| ?) ?(.*)`)

// readTranslation reads a line such as 'It rains.' or Intended: it rains.
func readTranslation(text string) (translation, remark string, ok bool) {
	if translation, remark, ok = unquoteTranslation(text); ok || !strings.ContainsRune("(IiLlTtMm", firstRune(text)) || !strings.ContainsAny(text, ":'\"") {
		return translation, remark, ok
	}
	m := translationLabel.FindStringSubmatch(text)
	if m == nil {
		return "", "", false
	}
	if text[0] == '(' {
		m[2] = strings.TrimSuffix(m[2], ")")
	}
	translation, remark, ok = unquoteTranslation(m[2])
	if kind := strings.ToLower(m[1]); kind != "translation" && kind != "meaning" {
		remark = cue.JoinNotes(kind, remark)
	}
	return translation, remark, ok || strings.Contains(text, m[1]+":")
}

func isTranslation(text string) bool {
	if !strings.ContainsRune("'`‚‹\"«「(IiLlTtMm", firstRune(text)) {
		return false
	}
	_, _, ok := readTranslation(clean(text))
	return ok
}

// translationAt returns the translation that starts at part i, and how many parts it takes.
func (r *exampleReader) translationAt(i int) (text string, size int) {
	const longest = 4
	for size = 1; size <= longest && i+size <= len(r.parts); size++ {
		text = clean(text + " " + r.parts[i+size-1].textLine.text)
		if _, rest := cutMark(text); isTranslation(rest) {
			return text, size
		}
		if !r.known || !strings.ContainsRune("'`\"", firstRune(text)) || endsInStop(text) {
			break
		}
	}
	return "", 0
}

func (r *exampleReader) setTranslation(text string) {
	translation, remark, _ := readTranslation(text)
	r.Translation = translation
	r.Note = cue.JoinNotes(r.Note, remark)
}

// readRest reads what follows the sentence and its gloss.
func (r *exampleReader) readRest() {
	starred := false
	for r.lines < len(r.parts) {
		p := r.parts[r.lines]
		indented := p.indent > r.parts[0].indent
		belongs := r.known || indented || r.Gloss != "" && r.Translation == ""
		text, size := r.translationAt(r.lines)
		switch {
		case size > 0 && (belongs || r.alone && r.lines+size == len(r.parts) && r.lines == 1 && text[0] != '"' && !isTranslation(r.Sentence)):
			starred = starred || isMarked(text)
			if r.Translation == "" && !isMarked(text) {
				r.setTranslation(text)
			} else {
				r.Note = cue.JoinNotes(r.Note, text)
			}
			r.lines += size
			continue
		case belongs && isRemark(p.text):
			r.asides = append(r.asides, p.text)
		case r.Gloss != "" && r.Translation == "" && !isParagraph(p.text) &&
			(indented || !p.paragraph && r.lines+1 == len(r.parts) && (r.known || r.alone)):
			r.Translation = p.text
			r.Note = cue.JoinNotes(r.Note, p.aside)
		default:
			return
		}
		r.lines++
	}
	if starred && r.Translation == "" && !isMarked(r.Sentence) {
		r.doubt = "has a mark on its only reading, so its own judgment is not known"
	}
}
