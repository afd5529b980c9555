// Package cue tells a sentence from the headings, labels, remarks and schemas that
// authors set among their examples. It goes by the printed text alone, so the
// readers of LaTeX and of handouts share it.
package cue

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/probegoal/pgtest/internal/lazy"
)

var (
	// NP, V, X' or α
	symbol      = lazy.MustCompile(`^(?:[A-Z]|[A-Za-z][a-z]{0,4}P|Det|Aux|Adj|Adv|Comp|Infl|Spec|Neg|[tvαβγ])\d?$`)
	indexInText = lazy.MustCompile(`_\S+`)
	markAtEnd   = lazy.MustCompile(`[.!] *[?#%]+$|\? +[?#%]+$`)
	// Without a stop before them, brackets are a remark if they hold a year, a colon,
	// a quotation, a reference or nothing.
	plainlyRemark = lazy.MustCompile(`^\([ ,;:\d]*\)$|^.(?:(?:see|from|after) )?\p{Lu}.*[ (](?:1[5-9]|20)\d\d|: |\\ref|^.(?:[=≠'"]|(?i:cf\.|lit\.|intended))`)
	// The year in [Sue left in 1990] cites nothing.
	datedClause = lazy.MustCompile(`^[^:]*\pL (?:in|since|by|until|before|after|during|for|of|from) \d{4}`)
	remarkStart = lazy.MustCompile(`^(?:[*?#%✓✗]* ?['"(\[=≠≈→⇒⇝↛«‘“„]|(?i:(?:intended|lit|literally|meaning|reading|cf|i\.e|int)\b[^:.]{0,20}[:.]))`)
)

// IsWordRune says whether r is a letter or a digit.
func IsWordRune(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// JoinNotes makes one note of those that are not empty.
func JoinNotes(notes ...string) string {
	return strings.Join(slices.DeleteFunc(notes, func(s string) bool { return s == "" }), "; ")
}

// StartsLower says whether the very first character is a small letter.
func StartsLower(text string) bool {
	r, _ := utf8.DecodeRuneInString(text)
	return unicode.IsLower(r)
}

// Stops end a sentence, in the scripts that have any.
const Stops = ".?!。？．！｡؟۔।॥։።፧။។᙮‽"

// EndsInStop says whether a text ends as a sentence does, inside any quotes or square brackets.
func EndsInStop(text string) bool {
	r, _ := utf8.DecodeLastRuneInString(strings.TrimRight(text, `'"’”“»] `))
	return strings.ContainsRune(Stops+"…", r)
}

// IsSchema says whether a text has only the names of categories, as [CP NP V t] has.
func IsSchema(text string) bool {
	words := strings.FieldsFunc(indexInText.ReplaceAllString(text, ""), func(r rune) bool { return !IsWordRune(r) })
	return len(words) > 0 && !slices.ContainsFunc(words, func(w string) bool { return !symbol.MatchString(w) })
}

// CutBrackets splits a balanced (...) or [...] from the end of a text, if a space comes before it.
func CutBrackets(text string) (rest, brackets string) {
	depth := 0
	for i := len(text) - 1; i > 0; i-- {
		switch text[i] {
		case ')', ']':
			depth++
		case '(', '[':
			if depth--; depth == 0 && (text[i-1] == ' ' || EndsInStop(text[i-1:i])) {
				return strings.TrimSpace(text[:i]), text[i:]
			}
		}
		if depth <= 0 {
			break
		}
	}
	return text, ""
}

// DropBrackets returns the first result of CutBrackets.
func DropBrackets(text string) string {
	rest, _ := CutBrackets(text)
	return rest
}

// StartsRemark says whether a line begins as a translation, a paraphrase or a comment does.
func StartsRemark(text string) bool { return remarkStart.MatchString(text) }

// IsPlainlyRemark says whether brackets hold a remark even with no stop before them.
func IsPlainlyRemark(brackets string) bool {
	return plainlyRemark.MatchString(brackets) && !datedClause.MatchString(brackets)
}

// EndsInMark says whether a judgment follows the final stop.
func EndsInMark(text string) bool { return markAtEnd.MatchString(text) }

// IsLabel says whether what stands before a colon labels the rest, as WCO, Passive and German do.
func IsLabel(label, rest string) bool {
	return !IsClause(label) && (IsTerm(label) || IsAcronym(label) || IsName(label) && !StartsLower(rest) && !StartsRemark(rest))
}

// IsName says whether a text is one capitalised word, apart from any brackets after it.
func IsName(text string) bool {
	return !strings.Contains(DropBrackets(text), " ") && !StartsLower(text) && !HasFunctionWord(text)
}
