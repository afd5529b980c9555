package latex

import (
	"cmp"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/dataset/cue"
)

// sort finds the sentence among the lines, and gives each other line its place.
// It returns the reason if there is no one sentence.
func (d *draft) sort(lines []*line) (problem string) {
	lines = slices.DeleteFunc(lines, func(l *line) bool { return l.String() == "" })
	var texts []string
	for _, l := range lines {
		texts = append(texts, l.String())
	}
	d.text = strings.Join(texts, " ")
	if len(lines) == 0 {
		return "no sentence"
	}
	d.title = isTitle(lines[0])
	if first := slices.IndexFunc(lines, func(l *line) bool { return l.kind == glossedLine }); first >= 0 {
		d.glossed = true
		return d.sortGlossed(lines[:first], lines[first:])
	}
	return d.sortPlain(lines)
}

// sortGlossed takes the sentence from the gloss. What comes before it is a heading,
// a context, or the same sentence in its usual spelling.
func (d *draft) sortGlossed(before, lines []*line) (problem string) {
	d.Sentence = lines[0].String()
	d.Gloss = lines[0].gloss
	runsOn := lines[0].runsOn
	for lines = lines[1:]; len(lines) > 0; lines = lines[1:] {
		if lines[0].kind == asideLine {
			d.remarks = append(d.remarks, lines[0].String())
			continue
		}
		if lines[0].kind != glossedLine {
			break
		}
		next := lines[0].String()
		if cue.EndsInStop(d.Sentence) || !cue.StartsLower(strings.TrimLeft(next, "[(")) && !cue.EndsInStop(next) || letters(next) == letters(d.Sentence) {
			return severalSentences
		}
		d.Sentence += " " + next
		d.Gloss += " " + lines[0].gloss
	}
	for i, l := range before {
		text := l.String()
		mark, rest := d.splitMark(text)
		switch {
		case i == len(before)-1 && !hasWord(text) && strings.Trim(text, "()[];:,. ") != "":
			d.Mark += text
		case i == len(before)-1 && runsOn && (unknownCommand(text) != "" || strings.HasPrefix(text, "^")) && !d.judged && l.kind == plainLine:
			problem = cmp.Or(undefined(text), "the mark "+quote(text)+" is not understood")
		case letters(rest) == letters(d.Sentence):
			if own, _ := d.splitMark(d.Sentence); own == "" {
				d.Mark += mark
			}
			d.notes = append(d.notes, rest)
		default:
			d.labels = append(d.labels, strings.TrimSuffix(text, ":"))
		}
	}
	d.cutRemarks()
	for items := len(strings.Fields(d.Gloss)) - len(strings.Fields(d.Sentence)); items > 0; items-- {
		d.Gloss = strings.TrimSuffix(d.Gloss, " "+noGloss) // it stood under a remark
	}
	return cmp.Or(problem, d.sortRest(lines))
}

const severalSentences = "it holds more than one sentence; give each an example of its own"

// sortPlain takes the sentence from lines that have no gloss.
func (d *draft) sortPlain(lines []*line) (problem string) {
	for len(lines) > 1 {
		next := 1
		for next < len(lines)-1 && lines[next].kind == asideLine {
			next++
		}
		if lines[0].kind != plainLine || lines[next].kind != plainLine || !d.isHeadingOf(lines[0], lines[next]) {
			break
		}
		for _, l := range lines[:next] {
			d.labels = append(d.labels, strings.TrimSuffix(l.String(), ":"))
		}
		lines = lines[next:]
	}
	first := lines[0]
	if first.kind != plainLine {
		return quote(first.String()) + " is not a sentence"
	}
	d.Sentence = first.String()
	for lines = lines[1:]; len(lines) > 0 && problem == ""; lines = lines[1:] {
		next := lines[0].String()
		if isFinished(d.Sentence) || cue.StartsRemark(next) || lines[0].kind == translationLine || lines[0].kind == asideLine && !cue.EndsInStop(next) {
			break
		}
		switch {
		case lines[0].kind == pictureLine:
			problem = next + " is not a sentence"
		case !continues(d.Sentence, next), mayGloss(first, lines):
			problem = "it is not clear whether " + quote(d.Sentence) + " is a heading, a sentence or the start of one"
		case strings.ContainsAny(next[:1], ".,;:?!") && !hasWord(next):
			d.Sentence += next
		default:
			d.Sentence += " " + next
		}
	}
	if first.mathLetters > first.textLetters {
		problem = quote(d.Sentence) + " is a formula, not a sentence"
	}
	problem = cmp.Or(problem, d.cutLabel(first))
	d.cutTag()
	d.cutRemarks()
	d.cutTranslation(first)
	return cmp.Or(problem, d.cutTag(), d.sortRest(lines))
}

// sortRest places the lines after the sentence.
func (d *draft) sortRest(lines []*line) (problem string) {
	for _, l := range lines {
		text := l.String()
		_, unmarked := d.splitMark(text)
		last := len(d.translation) - 1
		switch {
		case l.kind == glossedLine:
			return severalSentences
		case l.kind == pictureLine:
			if !d.glossed && !isFinished(d.Sentence) {
				return text + " is not a sentence"
			}
		case l.kind == asideLine:
			d.remarks = append(d.remarks, text)
		case last >= 0 && l.kind == plainLine && isOpenQuote(d.translation[last]):
			d.translation[last] += " " + text
		case l.kind == translationLine, isQuoted(unmarked), d.glossed && last < 0 && !cue.StartsRemark(text) && hasWord(withoutCommands(text)):
			d.translation = append(d.translation, text)
		case last >= 0, cue.StartsRemark(text) && text[0] != '(' && text[0] != '[':
			d.notes = append(d.notes, text)
		case !cue.StartsRemark(text) && cue.EndsInStop(text):
			return severalSentences
		default:
			d.remarks = append(d.remarks, text)
		}
	}
	return ""
}

// finishTranslation gives the first translation without its quotation marks. The
// others, and what follows the closing mark, become notes.
func (d *draft) finishTranslation() string {
	if len(d.translation) == 0 {
		return ""
	}
	text, rest := unquote(d.translation[0])
	d.notes = slices.Concat([]string{dropEmptyBrackets(rest)}, d.translation[1:], d.notes)
	return text
}
