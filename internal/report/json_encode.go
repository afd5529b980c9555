package report

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
)

// AppendJSON appends v on one line, with no control character that could drive
// a terminal. It panics if v is not something that JSON can hold.
func AppendJSON(b []byte, v any) []byte {
	all := bytes.NewBuffer(b)
	encode(all, v)
	text := all.Bytes()[len(b):]
	if !slices.ContainsFunc(respelt, func(start []byte) bool { return bytes.Contains(text, start) }) {
		return all.Bytes()
	}
	return append(b, respelling.Replace(string(text))...)
}

// encode is json.Marshal, less the escapes that only HTML needs.
func encode(b *bytes.Buffer, v any) {
	encoder := json.NewEncoder(b)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(v); err != nil {
		panic(err)
	}
	b.Truncate(b.Len() - len("\n"))
}

// respelling gives every control character but the line break as a number.
// Package json has other names for some, and leaves those from DEL up as they are.
var respelling = func() *strings.Replacer {
	pairs := []string{`\\`, `\\`, `\b`, `\u0008`, `\t`, `\u0009`, `\f`, `\u000c`, `\r`, `\u000d`, `\ufffd`, "\ufffd"}
	for r := '\x7f'; r < '\u00a0'; r++ {
		pairs = append(pairs, string(r), fmt.Sprintf(`\u%04x`, r))
	}
	return strings.NewReplacer(pairs...)
}()

// respelt has the start of all that respelling changes. Looking for these first
// saves a twentieth of the time of parse.
var respelt = bytes.Fields([]byte(`\b \t \f \r \ufffd` + " \x7f \xc2"))

// listSeparator goes before the ith item of a list that has one on each line.
func listSeparator(i int) string {
	if i == 0 {
		return "\n"
	}
	return ",\n"
}
