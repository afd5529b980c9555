package dataset

import (
	"strings"

	"github.com/probegoal/pgtest/internal/lazy"
)

// noGloss holds the place of a word that has no gloss.
const noGloss = "_"

// joinGlosses makes a gloss line from the gloss of each word. A gloss of several
// words gets stops between them, as in the Leipzig Glossing Rules.
func joinGlosses(glosses []string) string {
	words := make([]string, len(glosses))
	glossed := false
	for i, g := range glosses {
		words[i] = strings.ReplaceAll(clean(g), " ", ".")
		if words[i] == "" {
			words[i] = noGloss
		} else {
			glossed = true
		}
	}
	if !glossed {
		return ""
	}
	return strings.Join(words, " ")
}

// joinMorphemes makes a word's gloss from those of its morphemes.
func joinMorphemes(glosses []string) string {
	var b strings.Builder
	for _, g := range glosses {
		if g == "" {
			continue
		}
		if word := b.String(); word != "" && !strings.ContainsAny(word[len(word)-1:]+g[:1], "-=.~") {
			b.WriteByte('-')
		}
		b.WriteString(g)
	}
	return b.String()
}

// Grammatical labels, as in leave.3SG, dog-PL, 1sg or NEG=go.
var glossTag = lazy.MustCompile(`[\p{Ll}\d][-.=:~][123]?[A-Z]{2,}|[A-Z]{2,}[-.=]\p{Ll}|\b[123]\.?(?i:sg|pl|du)\b|\pL\.(?:nom|acc|dat|gen|erg|abs|sg|pl|pst|prs)\b`)

func hasGlossTags(line string) bool {
	return strings.ContainsAny(strings.TrimRight(line, "."), "-.=:~123") && glossTag.MatchString(line)
}
