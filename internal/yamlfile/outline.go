package yamlfile

import (
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/lazy"
	"github.com/probegoal/pgtest/internal/textfile"
)

// isSuite says whether text has the key "cases" at its top level, in any letter case.
func isSuite(text string) bool {
	if !strings.Contains(text, "ases") && !strings.Contains(text, "ASES") {
		return false
	}
	top := -1
	for line := range strings.Lines(text) {
		indent := indentOf(line)
		if top >= 0 && indent > top || ignorable(line) || strings.HasPrefix(line, "---") {
			continue
		}
		top = indent
		if key, _, ok := cutKey(strings.TrimRight(line[indent:], "\n")); ok && key == "cases" {
			return true
		}
	}
	return false
}

func indentOf(line string) int { return len(line) - len(strings.TrimLeft(line, " ")) }

// ignorable says whether a line is blank or a comment.
func ignorable(line string) bool {
	line = strings.TrimLeft(line, " \t\n")
	return line == "" || line[0] == '#'
}

// cutKey splits "key: value", where the key is one word, and lowers its case.
func cutKey(s string) (key, value string, ok bool) {
	key, value, ok = strings.Cut(s, ":")
	if key = strings.TrimRight(key, " "); len(key) > 2 && (key[0] == '"' || key[0] == '\'') && key[0] == key[len(key)-1] {
		key = key[1 : len(key)-1]
	}
	if !ok || key == "" || strings.ContainsAny(key, " \t\"{[") || strings.ContainsAny(key[:1], "*?%#'") ||
		value != "" && value[0] != ' ' && value[0] != '\t' {
		return "", "", false
	}
	return strings.ToLower(key), strings.TrimLeft(value, " \t"), true
}

// A quoter puts quotes round the text in a suite that YAML would misread. It
// follows the indentation just far enough to know which values are text, and
// moves nothing to another line.
type quoter struct {
	file    string
	text    string
	suite   bool // other files are left as they are
	lines   []string
	path    []string // the keys above the current line, with "-" for an item
	indents []int    // of each element of path
	anchors map[string]bool
	quoted  []quotedValue
}

type quotedValue struct {
	line int
	text string
}

func (q *quoter) errorf(i int, format string, args ...any) error {
	return textfile.Errorf(q.file, i+1, format, args...)
}

var anchorName = lazy.MustCompile(`&[\w-]+`)

func (q *quoter) run() error {
	q.lines, q.anchors = strings.Split(q.text, "\n"), map[string]bool{}
	for i := 0; i < len(q.lines); {
		next, err := q.line(i)
		if err != nil {
			return err
		}
		for ; i < next; i++ {
			if strings.Contains(q.lines[i], "&") && !ignorable(q.lines[i]) {
				for _, name := range anchorName.FindAllString(q.lines[i], -1) {
					q.anchors[name[1:]] = true
				}
			}
		}
	}
	q.text = strings.Join(q.lines, "\n")
	return nil
}

// enter makes key the last element of the path. A list may be indented no
// further than its own key.
func (q *quoter) enter(key string, indent int) {
	n := len(q.path)
	for n > 0 && (q.indents[n-1] > indent || q.indents[n-1] == indent && (key != "-" || q.path[n-1] == "-")) {
		n--
	}
	q.path, q.indents = append(q.path[:n], key), append(q.indents[:n], indent)
}

// line handles line i, and returns the next line that is not part of its value.
func (q *quoter) line(i int) (next int, err error) {
	line := q.lines[i]
	if ignorable(line) {
		return i + 1, nil
	}
	at := indentOf(line)
	if line[at] == '\t' && len(q.path) > 0 {
		return 0, q.errorf(i, tabMessage)
	}
	item := false
	if rest := line[at:]; rest == "-" || strings.HasPrefix(rest, "- ") || strings.HasPrefix(rest, "-\t") {
		q.enter("-", at)
		item, at = true, len(line)-len(strings.TrimLeft(rest[1:], " \t"))
		q.lines[i] = strings.ReplaceAll(line[:at], "\t", " ") + line[at:]
	}
	if key, value, ok := cutKey(line[at:]); ok {
		q.enter(key, at)
		if kind := kindAt(q.path); kind != notText {
			return q.value(i, len(line)-len(value), kind)
		}
		if key == "cases" && strings.HasPrefix(value, "[") {
			return q.flow(i, len(line)-len(value))
		}
		if value != "" && strings.ContainsAny(value[:1], `|>"'[{`) {
			return q.end(i), nil
		}
	} else if item && slices.Equal(q.path, []string{"cases", "-"}) {
		return q.value(i, at, bareItem)
	}
	return i + 1, nil
}

// end returns the first line after i that is outside the end of the path.
func (q *quoter) end(i int) int {
	indent, end := q.indents[len(q.indents)-1], i+1
	for j := end; j < len(q.lines); j++ {
		if ignorable(q.lines[j]) {
			continue
		} else if indentOf(q.lines[j]) <= indent {
			break
		}
		end = j + 1
	}
	return end
}

// A kind is a kind of text.
type kind int

const (
	notText  kind = iota
	prose         // a note or a name
	label         // a name that cases are selected or paired by
	block         // any of these, under "|" or ">"
	tree          // bracket notation
	sentence      // the value of "sentence"
	bareItem      // an item of "cases": a sentence, or else a whole case
)

func (k kind) isProse() bool { return k == prose || k == label }

func (k kind) isSentence() bool { return k == sentence || k == bareItem }

// kindAt goes by the whole path, since under "features" the keys are words,
// and "tree" and "note" are words too.
func kindAt(path []string) kind {
	inCase := len(path) >= 3 && path[0] == "cases" && path[1] == "-" && (len(path) == 3 || len(path) == 5 && path[2] == "engines")
	if !inCase && len(path) != 1 {
		return notText
	}
	switch path[len(path)-1] {
	case "sentence", "mark":
		return sentence
	case "tree":
		return tree
	case "name", "note", "source", "todo", "id", "gloss", "translation":
		return prose
	case "phenomenon", "pair":
		return label
	}
	return notText
}
