package spell

import (
	"strings"
	"testing"
)

func TestNearest(t *testing.T) {
	known := strings.Fields("abided varied arrived tea the John Joan bat cart café")
	for word, want := range map[string]string{
		"arived": "arrived", // and not its anagram
		"teh":    "the",
		"Jonh":   "John",
		"caéf":   "café",
		"cat":    "cart", // "bat" is as close, but starts otherwise
		"zzzzzz": "",
	} {
		if got := strings.Join(Nearest(word, known, 1), " "); got != want {
			t.Errorf("Nearest(%q) = %q, want %q", word, got, want)
		}
	}
}
