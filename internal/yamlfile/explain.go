package yamlfile

import (
	"sort"
	"strconv"
	"strings"

	"github.com/probegoal/pgtest/internal/lazy"
	"github.com/probegoal/pgtest/internal/textfile"
)

var yamlError = lazy.MustCompile(`(?s)^(?:yaml: )?(?:line (\d+): )?(.*)`)

// advice rewords the errors of yaml.v3. The first entry that fits is used.
var advice = []struct{ symptom, message string }{
	{"unknown anchor", "YAML takes a word after * for an alias; put the text in double quotes"},
	{"alphabetic or numeric", "YAML takes * and & for an alias and an anchor; put the text in double quotes"},
	{"cannot start any token", "text that starts with %, @ or ` must be in double quotes"},
	{"mapping values are not allowed", `unexpected ":"; line the key up with the others, or put text that holds ": " in double quotes`},
	{"sequence entries are not allowed", `unexpected "-"; start a list on a new line, or put the text in double quotes`},
	{"expected ',' or ']'", `a "[" is not closed; add the "]", or put the text in double quotes`},
	{"expected ',' or '}'", `a "{" is not closed; add the "}", or put the text in double quotes`},
	{"expected node content", `a value is missing; close any "[" or "{", or put the text in double quotes`},
	{"unexpected end of stream", "a quotation mark is not closed; close it, or put text that starts with ' in double quotes"},
	{"could not find expected ':'", `expected "key: value", with a space after the colon`},
	{"expected key", "expected a key; line it up with the others, and quote the whole of a value or none of it"},
	{"expected '-' indicator", `expected "- " and an item; line it up with the others, and quote the whole of a value or none of it`},
	{"unknown escape", `inside double quotes, write a backslash as \\`},
	{"control characters", "there is an invisible control character here; type the line again"},
}

// explain gives an error of yaml.v3 its true line and a remedy.
func explain(file, text string, err error) error {
	m := yamlError.FindStringSubmatch(err.Error())
	line, _ := strconv.Atoi(m[1])
	problem := m[2]
	if strings.Contains(problem, "exceeded max depth") {
		return tooDeep(file, max(line, 1))
	}
	lines := strings.SplitAfter(text, "\n")
	line = locate(lines, line, err)
	if 0 < line && line <= len(lines) {
		source := lines[line-1]
		if strings.Contains(source[:len(source)-len(strings.TrimLeft(source, " \t"))], "\t") {
			return textfile.Errorf(file, line, tabMessage)
		}
	}
	for _, a := range advice {
		if strings.Contains(problem, a.symptom) {
			return textfile.Errorf(file, line, "%s", a.message)
		}
	}
	return textfile.Errorf(file, line, "not valid YAML: %s", problem)
}

const tabMessage = "this line is indented with a tab; use spaces"

// locate finds the first line at which the text fails with err. yaml.v3 gives
// no line for some errors, and for others the start of the enclosing block.
func locate(lines []string, reported int, err error) int {
	const affordable = 100_000 // lines, each of which is parsed many times
	if len(lines) > affordable {
		return reported
	}
	from := min(max(reported-1, 0), len(lines))
	found := from + sort.Search(len(lines)-from, func(i int) bool {
		_, _, e := decode(strings.Join(lines[:from+i+1], ""))
		return e != nil && e.Error() == err.Error()
	})
	return min(found+1, len(lines))
}
