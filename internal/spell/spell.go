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
// closest first. Of two that are as close, the one that starts more like word
// comes first.
func Nearest(word string, known []string, n int) []string {
	type match struct {
		word             string
		distance, prefix int
	}
	word = strings.ToLower(word)
	size := utf8.RuneCountInString(word)
	limit := 2
	if size > 8 {
		limit = 3
	}
	var has [256]bool
	for i := range len(word) {
		has[word[i]] = true
	}
	var found []match
	for _, k := range known {
		if lacking(&has, k) > limit {
			continue
		}
		if d := utf8.RuneCountInString(k) - size; d > limit || d < -limit {
			continue
		}
		lower := strings.ToLower(k)
		d := 2 * levenshtein.ComputeDistance(word, lower)
		if d == 4 && swapped(word, lower) {
			d = 1 // swapped letters are the likeliest slip
		}
		if d <= 2*limit && d < 2*size {
			found = append(found, match{k, d, commonPrefix(word, lower)})
		}
	}
	slices.SortFunc(found, func(a, b match) int {
		return cmp.Or(a.distance-b.distance, b.prefix-a.prefix, strings.Compare(a.word, b.word))
	})
	found = slices.Compact(found)
	var words []string
	for _, m := range found[:min(n, len(found))] {
		words = append(words, m.word)
	}
	return words
}

// lacking counts the letters from a to z in word that are not in has. Each takes
// an edit, so they rule out most words before the distance is worked out.
func lacking(has *[256]bool, word string) (n int) {
	for i := range len(word) {
		if c := word[i]; 'a' <= c && c <= 'z' && !has[c] {
			n++
		}
	}
	return n
}

// commonPrefix counts the bytes that a and b both start with.
func commonPrefix(a, b string) int {
	n := 0
	for n < len(a) && n < len(b) && a[n] == b[n] {
		n++
	}
	return n
}

// swapped reports whether b is a with two neighbouring letters exchanged.
func swapped(a, b string) bool {
	x, y := []rune(a), []rune(b)
	for i := 0; len(x) == len(y) && i+1 < len(x); i++ {
		if x[i] != y[i] {
			x[i], x[i+1] = x[i+1], x[i]
			return slices.Equal(x, y)
		}
	}
	return false
}

// Hint returns ` (did you mean "x"?)` for the nearest known word, or "".
func Hint(word string, known []string) string {
	if near := Nearest(word, known, 1); len(near) > 0 {
		return ` (did you mean "` + near[0] + `"?)`
	}
	return ""
}
