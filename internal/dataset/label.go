package dataset

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/probegoal/pgtest/internal/dataset/cue"
	"github.com/probegoal/pgtest/internal/lazy"
)

// A numberStyle is the way that an example's number is written.
type numberStyle uint8

const (
	bracketed numberStyle = iota + 1 // (12), which only examples have
	dotted                           // 12., which sections have too
	bare                             // 12, which may be a word of the sentence
)

const (
	primes     = `['′″"]*`
	subExample = `([a-zа-яα-ω]?` + primes + `)`
)

var (
	// (12), (12a), (3.1), (12′), [12], (A1), or Pandoc's (@name)
	numberInBrackets = lazy.MustCompile(`^[(\[（](?i:ex\.? ?)?([A-Z]?\p{Nd}+(?:[.:-]\p{Nd}+)*|@[\w-]*)[. -]?` + subExample + `\.?[)\]）]['′″]*[.:]?`)
	// Example 12:, S12: or ①
	numberWithName = lazy.MustCompile(`^(?:(?i:ex\.?|example|sentence|item|s|no\.|#) ?(\d+)` + subExample + `[.:)]\s|([①-⑳]))`)
	// 12., 12a), 12: or 12 and a tab
	numberWithStop = lazy.MustCompile(`^(\p{Nd}+(?:\.\p{Nd}+)*)\.?` + subExample + `(?:\.?[.)](?:\s|$)|[.)]([*?%#]|\p{Lu}\p{Ll}|\p{Lo})|[．、）]| *\t)|^(\d{1,3}):\s`)
	bareNumber     = lazy.MustCompile(`^(\d+(?:\.\d+)*)` + subExample + ` +`)
	// a., a), (a), b′. or (ii)
	exampleLetter = lazy.MustCompile(`^(?:[(（]((?:[a-zа-яα-ω]|[ivx]+|[IVX]{2,})` + primes + `)\.?[)）]|((?:[a-zа-яα-ω]|[ivx]+|[IVX]{2,})` + primes + `)[.)]['′″]*)(?:\s|$|([*?%#\p{Lu}\p{Lo}\p{So}]))`)
	// a, A. or (A), which may be a word or an initial
	doubtfulLetter = lazy.MustCompile(`^(?:([a-z]` + primes + `)|\(?([A-Z])[.):])\s+|^([a-z])[.)]`)
	romanAndLetter = lazy.MustCompile(`^([ivx]+)\s+(a\.\s)`)
	bulletSign     = lazy.MustCompile(`^[-•◦▪▫■●○‣⁃·\x{f0b7}]\s+`)
)

// cutLabels takes the numbers, letters and bullets off the lines.
func cutLabels(lines []textLine) {
	for i := range lines {
		l := &lines[i]
		if l.kind != wordsLine {
			continue
		}
		if r := firstRune(l.text); !cue.IsWordRune(r) {
			if sign := bulletSign.FindString(l.text); sign != "" {
				l.text = l.text[len(sign):]
				l.bullet = true
			}
		}
		l.cutNumber()
	}
	cutBareNumbers(lines)
	seen := false
	for i := range lines {
		l := &lines[i]
		if l.kind != wordsLine {
			continue
		}
		seen = seen || l.labelled()
		if m := romanAndLetter.FindStringSubmatch(l.text); m != nil && seen {
			l.letter += m[1]
			l.cut(m[0], m[2])
		}
		l.cutLetters(seen)
	}
	cutDoubtfulLetters(lines)
}

// cutLetters takes off a., or a. i. It leaves one with no text after it, unless alone is set.
func (l *textLine) cutLetters(alone bool) {
	for range 2 {
		m := exampleLetter.FindStringSubmatch(l.text)
		if m == nil || m[0] == l.text && !alone {
			break
		}
		l.letter += m[1] + m[2]
		l.cut(m[0], m[3])
	}
}

// cut removes a label, and puts back what was matched beyond it.
func (l *textLine) cut(match, beyond string) {
	l.text = strings.TrimSpace(l.text[len(match)-len(beyond):])
}

func (l *textLine) cutNumber() {
	if !strings.ContainsFunc(l.text[:min(len(l.text), 12)], func(r rune) bool { return r == '@' || unicode.IsNumber(r) }) {
		return
	}
	// In *(12) Him left, the mark stands before the number.
	text := strings.TrimLeft(l.text, markRunes)
	if m := numberInBrackets.FindStringSubmatch(text); m != nil {
		mark := l.text[:len(l.text)-len(text)]
		l.setNumber(m[1], m[2], bracketed)
		l.text = strings.TrimSpace(mark + " " + strings.TrimSpace(text[len(m[0]):]))
	} else if m := numberWithName.FindStringSubmatch(l.text); m != nil {
		l.setNumber(m[1], m[2], bracketed)
		if m[3] != "" {
			l.number = strconv.Itoa(int(firstRune(m[3])-'①') + 1)
		}
		l.cut(m[0], "")
	} else if m := numberWithStop.FindStringSubmatch(l.text); m != nil {
		l.setNumber(m[1]+m[4], m[2], dotted)
		l.cut(m[0], m[3])
	}
}

func (l *textLine) setNumber(number, letter string, style numberStyle) {
	l.number = number
	l.letter = letter
	l.style = style
}

// cutBareNumbers tells the number of "8 Sue left" from the word in "8 men left".
// It is a number before a mark or a letter, or where the lines count upwards.
func cutBareNumbers(lines []textLine) {
	type candidate struct {
		line  *textLine
		match []string // nil if the line's number is cut already
		value int
	}
	var all []candidate
	total := 0
	for i := range lines {
		l := &lines[i]
		if l.kind != wordsLine {
			continue
		}
		total++
		if value, err := strconv.Atoi(l.number); err == nil {
			all = append(all, candidate{l, nil, value})
		} else if l.number == "" && startsWithDigit(l.text) {
			if m := bareNumber.FindStringSubmatch(l.text); m != nil {
				value, _ = strconv.Atoi(m[1])
				all = append(all, candidate{l, m, value})
			}
		}
	}
	sure := func(c candidate) bool {
		if c.match == nil {
			return true
		}
		rest := c.line.text[len(c.match[0]):]
		return isMarked(rest) && rest[0] != '%' || exampleLetter.MatchString(rest) && rest[0] == 'a'
	}
	anySure := false
	for _, c := range all {
		anySure = anySure || c.match != nil && sure(c)
	}
	follows := func(i int) bool {
		return i > 0 && i < len(all) && (all[i].value == all[i-1].value+1 || all[i].value == all[i-1].value && all[i].match != nil && all[i].match[2] != "")
	}
	for i, c := range all {
		if c.match == nil {
			continue
		}
		counts := follows(i) || follows(i+1)
		lower := startsLower(c.line.text[len(c.match[0]):])
		common := 4*len(all) >= total
		if sure(c) || common && (counts && anySure || !lower && (counts || anySure) || follows(i) && follows(i+1)) {
			c.line.setNumber(c.match[1], c.match[2], bare)
			c.line.cut(c.match[0], "")
		}
	}
}

// cutDoubtfulLetters tells the letter of "a Sue left" from the word in "a man left".
// It is a letter before a mark or a tab, or next to its neighbour in the alphabet.
func cutDoubtfulLetters(lines []textLine) {
	const reach = 6 // lines from one letter to the next, past a gloss and a translation
	letterOf := func(l *textLine) (letter, match string) {
		if l.kind != wordsLine || l.letter != "" || len(l.text) < 3 || cue.IsWordRune(firstRune(l.text[1:])) && l.text[0] != '(' {
			return l.letter, ""
		}
		if m := doubtfulLetter.FindStringSubmatch(l.text); m != nil {
			return m[1] + m[2] + m[3], m[0]
		}
		return "", ""
	}
	var last rune
	lastAt := 0
	numbered := false
	for i := range lines {
		l := &lines[i]
		if l.number != "" {
			numbered = true
			last = 0
		}
		letter, match := letterOf(l)
		first := firstRune(letter)
		if match != "" && (numbered || unicode.IsUpper(first)) {
			rest := l.text[len(match):]
			sure := isMarked(rest) || strings.Contains(match, "\t") || l.number != "" && strings.Contains(match, ":") ||
				first == last+1 && i-lastAt <= reach
			for j := i + 1; j < len(lines) && j <= i+reach && lines[j].number == "" && unicode.ToLower(first) == 'a'; j++ {
				next, _ := letterOf(&lines[j])
				sure = sure || firstRune(next) == first+1
			}
			if sure {
				l.letter = letter
				l.text = rest
			}
		}
		if l.letter != "" {
			last = firstRune(l.letter)
			lastAt = i
		}
	}
}

var laterLetter = lazy.MustCompile(`(?:[.?!] +|\t|  )(\(?[b-h][.)]\s)`)

// splitExamples gives a line of its own to each example of "a. Sue left. b. *Left Sue."
func splitExamples(lines []textLine) []textLine {
	var split []textLine
	for i, l := range lines {
		for l.kind == wordsLine && len(l.letter) == 1 {
			m := laterLetter.FindStringSubmatchIndex(l.text)
			if m == nil || firstLetter(l.text[m[2]:]) != firstRune(l.letter)+1 {
				break
			}
			if split == nil {
				split = append(split, lines[:i]...)
			}
			first := l
			first.text = strings.TrimSpace(l.text[:m[2]])
			split = append(split, first)
			l.setNumber("", string(firstRune(l.letter)+1), 0)
			l.text = strings.TrimSpace(l.text[m[3]:])
		}
		if split != nil {
			split = append(split, l)
		}
	}
	if split == nil {
		return lines
	}
	return split
}
