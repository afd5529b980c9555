package dataset

import (
	"strconv"
	"strings"

	"github.com/probegoal/pgtest/internal/lazy"
)

// A line of results starts with the time, the participant, the controller, and
// the numbers of the item and the element.
var ibexLine = lazy.MustCompile(`^\d+,[0-9a-f]+,[A-Z]\w+,\d+,\d+,[^,]*,[^,]*,`)

// The fields of a line, from 0.
const (
	ibexTime, ibexParticipant, ibexController, ibexItem, ibexElement, ibexType = 0, 1, 2, 3, 4, 5
	ibexSentence, ibexAnswer                                                   = 7, 8
	ibexSentenceFields, ibexAnswerFields                                       = 8, 11
)

func isIbex(f *file, text string) bool {
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); line != "" && line[0] != '#' {
			return len(f.Columns) == 0 && ibexLine.MatchString(line)
		}
	}
	return false
}

// readIbex reads the results of Ibex's AcceptabilityJudgment, which writes a
// line with the sentence and then one with the answer. The two are one row.
func readIbex(f *file, text string) error {
	rows := []row{{cells: []string{"sentence", "response", "participant", "type"}, isHeader: true}}
	var asked []string // the fields of the line above, if it holds a sentence
	for i, line := range strings.Split(text, "\n") {
		if line = strings.TrimSpace(line); line == "" || line[0] == '#' {
			continue
		}
		r := row{line: i + 1}
		fields := strings.SplitN(line, ",", ibexAnswerFields+1)
		switch {
		case !ibexLine.MatchString(line):
			r.broken = "not a line of Ibex's results"
		case fields[ibexController] != "AcceptabilityJudgment":
			r.broken = "a result of Ibex's " + quote(fields[ibexController]) + "; only AcceptabilityJudgment is read"
		case len(fields) == ibexSentenceFields:
			r.cells = []string{ibexText(fields[ibexSentence]), "", fields[ibexTime] + " " + fields[ibexParticipant], ibexText(fields[ibexType])}
			r.broken = "Ibex has no answer for this sentence"
			rows = append(rows, r)
			asked = fields
			continue
		case len(fields) == ibexAnswerFields && asked != nil && sameTrial(asked, fields):
			question := &rows[len(rows)-1]
			question.cells[1] = ibexText(fields[ibexAnswer])
			question.broken = ""
			asked = nil
			continue
		default:
			r.broken = "neither a sentence of Ibex's nor the answer to one"
		}
		rows = append(rows, r)
		asked = nil
	}
	l := &layout{columns: map[Role]int{Sentence: 0, Judged: 1, Phenomenon: 3}, header: rows[0].cells, first: 1}
	return l.read(f, rows)
}

func sameTrial(a, b []string) bool {
	return a[ibexParticipant] == b[ibexParticipant] && a[ibexItem] == b[ibexItem] && a[ibexElement] == b[ibexElement]
}

var ibexEscape = lazy.MustCompile(`%(2C|0A|0D|25|22)`)

// ibexText undoes Ibex's escapes.
func ibexText(field string) string {
	return clean(ibexEscape.ReplaceAllStringFunc(field, func(escape string) string {
		code, _ := strconv.ParseUint(escape[1:], 16, 8) // two hex digits always fit
		return string(rune(code))
	}))
}
