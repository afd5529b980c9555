// Package spell finds what a mistyped name or word was meant to be.
package spell

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

// Nearest returns up to n of the known words that are close to word, the
// closest first.
func Nearest(word string, known []string, n int) []string {
	type match struct {
		word     string
		distance int
	}
	word = strings.ToLower(word)
	size := utf8.RuneCountInString(word)
	limit := 2
	if size > 8 {
		limit = 3
	}
	var found []match
	for _, k := range known {
		if d := utf8.RuneCountInString(k) - size; d > limit || d < -limit {
			continue
		}
		lower := strings.ToLower(k)
		d := 2 * levenshtein.ComputeDistance(word, lower)
		if d == 4 && sameLetters(word, lower) {
			d = 1 // swapped letters are the likeliest slip
		}
		if d <= 2*limit && d < 2*size {
			found = append(found, match{k, d})
		}
	}
	slices.SortFunc(found, func(a, b match) int {
		return cmp.Or(a.distance-b.distance, strings.Compare(a.word, b.word))
	})
	found = slices.Compact(found)
	var words []string
	for _, m := range found[:min(n, len(found))] {
		words = append(words, m.word)
	}
	return words
}

func sameLetters(a, b string) bool {
	x, y := []rune(a), []rune(b)
	slices.Sort(x)
	slices.Sort(y)
	return slices.Equal(x, y)
}

// Hint returns ` (did you mean "x"?)` for the nearest known word, or "".
func Hint(word string, known []string) string {
	if near := Nearest(word, known, 1); len(near) > 0 {
		return ` (did you mean "` + near[0] + `"?)`
	}
	return ""
}
