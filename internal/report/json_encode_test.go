package report

import (
	"encoding/json"
	"strings"
	"testing"
	"unicode"
)

func TestJSONHasNoControlCharacter(t *testing.T) {
	for c := range rune(0x100) {
		for _, before := range []string{"", `\`, `\\`} {
			want := before + string(c) + "ufffd"
			text := AppendJSON(nil, want)
			var got string
			if err := json.Unmarshal(text, &got); err != nil || got != want || strings.ContainsFunc(string(text), unicode.IsControl) {
				t.Fatalf("%q is written as %s; error %v", want, text, err)
			}
		}
	}
}

func TestJSONSpelling(t *testing.T) {
	const want = `"\u0008\u0009\n\u000c\u000d\u001b\u007f\u009b\u2028\\t\\ufffd<&>é` + "\ufffd" + `"`
	if got := string(AppendJSON(nil, "\b\t\n\f\r\x1b\x7f\u009b\u2028\\t\\ufffd<&>é\xff")); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
