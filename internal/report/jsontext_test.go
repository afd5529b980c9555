package report

import (
	"encoding/json"
	"strings"
	"testing"
)

func TestEveryCharacterIsEscapedAtEveryPlace(t *testing.T) {
	for c := range rune(0x100) {
		for before := range 18 {
			want := strings.Repeat("a", before) + string(c) + strings.Repeat("b", 17-before)
			text := jsonText(nil).item(want)
			var got string
			if err := json.Unmarshal(text, &got); err != nil || got != want || 0x7f <= c && c < 0xa0 && strings.ContainsRune(string(text), c) {
				t.Fatalf("%q is written as %s; error %v", want, text, err)
			}
		}
	}
}
