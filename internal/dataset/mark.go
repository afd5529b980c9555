package dataset

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/probegoal/pgtest/internal/dataset/cue"
	"github.com/probegoal/pgtest/internal/lazy"
	"github.com/probegoal/pgtest/internal/suite"
)

// markRunes are the characters of a mark that a suite accepts.
const markRunes = "*?%#"

// Authors write these too. textfile.Normalize knows the commonest stars.
const (
	otherStars = "⋆✲✳✶✻✼✽❋⁕٭∗＊⁎﹡✱"
	crosses    = "✗✘✕✖×❌☒"
	ticks      = "✓✔√✅☑"
)

var (
	// Without brackets or raised letters, ok is a mark only before a capital.
	okSign = lazy.MustCompile(`^(?:(?i:\(ok\)|\[ok\]|\^ok\^?)|ᵒᵏ|ᴼᴷ)|^(ok|OK)(?:\p{Lu}\p{Ll}|:? \p{Lu}\p{Ll}+ |:? A |/[*?%#])`)
	// In *(That) he left is odd, the star judges leaving the word out.
	optionalStart = lazy.MustCompile(`^\(\pL[^()]*\) *\pL`)
	// These brackets hold no optional words: (*), (* in Scots), or any after the final stop.
	markedRemark = lazy.MustCompile(`\([*?%#]+[ )]|[.?!] +[*?%#]*\(`)
	// {is/?are}, (%that), #(that), ?him or (?)
	innerDoubt = lazy.MustCompile(`(?:[({]|\pL ?/) ?[?%#]+ ?[\pL)]|(?:^| )[?%#]+\(|[ _]\?+\pL`)
)

// isMark says whether a suite accepts s as a mark, as it stands.
func isMark(s string) bool { return s != "" && strings.Trim(s, markRunes) == "" }

// readMark reads a judgment that stands by itself, such as ?/* or ✗. The mark is
// one that a suite accepts, and is empty for a good sentence. ok is false if
// the judgment is not understood.
func readMark(s string) (mark string, ok bool) {
	if s = clean(s); strings.EqualFold(s, "ok") {
		return "", true
	}
	mark, rest := cutMark(s)
	return mark, rest == ""
}

// cutMark splits a judgment from the front of a sentence:
//
//	judgment = signs ("/" signs)*
//	signs    = (sign | " ")*
//
// The mark is one that a suite accepts. It is empty for ✓ and ok. What is not
// understood stays in rest, where checkSentence finds it.
func cutMark(s string) (mark, rest string) {
	mark, rest = cutSigns(s)
	for len(rest) < len(s) && strings.HasPrefix(rest, "/") {
		second := strings.TrimLeft(rest[1:], " ")
		if strings.EqualFold(second, "ok") {
			second = "✓"
		}
		other, after := cutSigns(second)
		if len(after) == len(second) {
			break
		}
		switch {
		case (mark == "" || other == "") && strings.Contains(mark+other, "*"):
			return "", s // ✓/* is both good and bad
		case strings.Contains(other, mark):
			mark = other
		case !strings.Contains(mark, other):
			mark += other
		}
		rest = after
	}
	return mark, strings.TrimSpace(rest)
}

func cutSigns(s string) (mark, rest string) {
	var b strings.Builder
	for {
		sign, size := firstSign(s)
		if size == 0 {
			return b.String(), s
		}
		b.WriteString(sign)
		s = strings.TrimLeft(s[size:], " \ufe0e\ufe0f") // the last two choose an emoji's style
	}
}

// firstSign returns the mark for the sign that s starts with, and the sign's
// size, which is 0 if there is none.
func firstSign(s string) (mark string, size int) {
	r, size := utf8.DecodeRuneInString(s)
	switch {
	case s == "", r == '#' && startsWithDigit(s[1:]):
		return "", 0
	case strings.ContainsRune(markRunes, r):
		return s[:1], 1
	case strings.ContainsRune(otherStars+crosses, r):
		return "*", size
	case strings.ContainsRune(ticks, r):
		return "", size
	case r == '⁇':
		return "??", size
	case r == '(' || r == '[':
		after := strings.TrimLeft(s[1:], markRunes+"/"+ticks+crosses+otherStars)
		inner, rest := cutMark(s[1 : len(s)-len(after)])
		closed := r == '(' && strings.HasPrefix(after, ")") || r == '[' && strings.HasPrefix(after, "]")
		if closed && rest == "" && len(after) < len(s)-1 {
			if r == '(' && inner != "" {
				inner = "?" // (?) and (*) both express doubt
			}
			return inner, len(s) - len(after) + 1
		}
	}
	if !strings.ContainsRune("oO([^ᵒᴼ", r) {
		return "", 0
	}
	switch m := okSign.FindStringSubmatch(s); {
	case m == nil:
		return "", 0
	case m[1] == "":
		return "", len(m[0])
	}
	return "", len(s) - len(strings.TrimPrefix(s[len("ok"):], ":"))
}

func startsWithDigit(s string) bool { return s != "" && '0' <= s[0] && s[0] <= '9' }

func judgmentOfMark(mark string) suite.Judgment {
	switch {
	case mark == "":
		return suite.Good
	case strings.Contains(mark, "*"):
		return suite.Bad
	}
	return suite.Marginal
}

// marked returns the item for a sentence that carries its own judgment. Hand it
// to addMarked, which sees to the marks that are left in it.
func marked(sentence string) Item {
	mark, rest := cutMark(clean(sentence))
	return Item{Sentence: rest, Mark: mark, Judgment: judgmentOfMark(mark)}
}

// unknownMark returns the sign at the front of a sentence that may be a judgment
// and is not understood, or "". The sentence's own mark has been cut.
func unknownMark(sentence string) string {
	rest := strings.TrimLeftFunc(sentence, func(r rune) bool {
		return unicode.In(r, unicode.Sm, unicode.So, unicode.Co) || strings.ContainsRune("†‡§¶※‽‼⁈⁉؟@&^/\\\ufe0f", r)
	})
	if rest == sentence {
		// ! and raised letters also begin words, as in !gâi and ⁿdaa.
		rest = strings.TrimLeftFunc(sentence, func(r rune) bool { return r == '!' || isRaisedLetter(r) })
		if next, _ := utf8.DecodeRuneInString(rest); unicode.IsLower(next) {
			return ""
		}
	}
	sign := sentence[:len(sentence)-len(rest)]
	if startsWithDigit(rest) && strings.Trim(sign, "+±~<>≈§№") == "" {
		return ""
	}
	return sign
}

func isRaisedLetter(r rune) bool {
	return 'ʰ' <= r && r <= 'ʸ' || 'ᴬ' <= r && r <= 'ᵡ' || r == 'ˠ' || r == 'ⁿ'
}

// hasInnerMark says whether a part of a sentence has a judgment of its own, as
// in are/*is. The sentence's own mark has been cut.
func hasInnerMark(sentence string) bool {
	return strings.ContainsAny(sentence, "*✗✘✓✔"+otherStars) ||
		strings.ContainsAny(sentence, "?%#") && innerDoubt.MatchString(sentence)
}

// checkSentence says why the judgment of a sentence is in doubt, if it is. The
// sentence's own mark has been cut.
func checkSentence(sentence string) error {
	if !strings.ContainsFunc(sentence, cue.IsWordRune) {
		return nil // tidy has a better message
	}
	if sign := unknownMark(sentence); sign != "" {
		return fmt.Errorf("the mark %s in %s is not understood; write *, ?, %% or #", quote(sign), quote(sentence))
	}
	if hasInnerMark(sentence) {
		return fmt.Errorf("a mark stands inside %s; write each sentence out, or write {is/*are}, *(that) or (*that)", quote(sentence))
	}
	return nil
}

// addMarked is add for an item whose judgment comes from its marks. A sentence
// with {is/*are}, *(that) or (*that) gives a record for each variant. One with any
// other mark inside it, or with a mark that is not understood, is skipped.
func (f *file) addMarked(line int, it Item) {
	it.Sentence = clean(it.Sentence)
	if variants := variantsOf(it); variants != nil {
		for _, v := range variants {
			f.add(line, v)
		}
	} else if err := checkSentence(it.Sentence); err != nil {
		f.skip(line, "%v", err)
	} else {
		f.add(line, it)
	}
}

// variantsOf returns nil unless the item has marks inside it, all in a suite's notation.
func variantsOf(it Item) []Item {
	if !hasInnerMark(it.Sentence) && (it.Mark == "" || !optionalStart.MatchString(it.Sentence)) {
		return nil
	}
	if markedRemark.MatchString(it.Sentence) {
		return nil
	}
	sentences, err := suite.Expand(it.Mark + it.Sentence)
	if err != nil || len(sentences) < 2 {
		return nil
	}
	var variants []Item
	for _, s := range sentences {
		own := marked(s)
		if checkSentence(own.Sentence) != nil {
			return nil
		}
		v := it
		v.Sentence = own.Sentence
		v.Mark = own.Mark
		if own.Mark != "" || it.Mark != "" {
			v.Judgment = own.Judgment
		}
		if v.Gloss != "" { // it glosses the words of every variant at once
			v.Note = cue.JoinNotes(v.Note, "gloss: "+v.Gloss)
			v.Gloss = ""
		}
		variants = append(variants, v)
	}
	return variants
}
