package yamlfile

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/probegoal/pgtest/internal/lazy"
	"github.com/probegoal/pgtest/internal/textfile"
)

// YAML lets text run on over the lines below it. So a key or a case that is indented
// too far, has lost its dash, or was joined to the line above becomes part of that
// text, and is never checked. This file finds them in text that has no quotes.

const (
	// checkedKeys are those whose loss could let a case pass.
	checkedKeys = `because|(?:\w+-)?tree|features|relations|parses|grammatical|mark|literal|engines?|lexicons?|mode|golden|tags|cases`
	otherKeys   = `sentence|id|note|source|phenomenon|pair|gloss|translation|rating|todo`
)

var (
	// keyInText is a key with a value of its own kind, which prose seldom has.
	keyInText = lazy.MustCompile(`(?i)\b(?:` + strings.Join([]string{
		`(because|(?:\w+-)?tree|relations|tags|lexicon|engine) ?: *(?:[\["'>|]|\w+\(|[^\s,]+(?:, [^\s,]+)*$)`,
		`(features|engines|lexicons) ?: *\{`,
		`(parses) ?: *\d+$`,
		`(grammatical|literal) ?: *(?:true|false|yes|no)$`,
		`(mark) ?: *["']?[*?%#]+["']?$`,
		`(mode|golden) ?: *(?:strict|baseline|verdict|full|steps)$`,
	}, "|") + `)`)
	keyAtEnd = lazy.MustCompile(`(?i)\b(` + checkedKeys + `):$`)
	keyFirst = lazy.MustCompile(`(?i)^(` + checkedKeys + `|` + otherKeys + `) ?:(\s|$)`)
	// featureLine is what stands under "features" or "engines".
	featureLine = lazy.MustCompile(`^\S+: \{.*\}$`)
	// caseInText is a dash before a key, a mark or a choice, or one that has kept its indent.
	caseInText = lazy.MustCompile(`(?i)- +(?:\{ *)?(?:` + checkedKeys + `|` + otherKeys + `):`)
	markInText = lazy.MustCompile(`\S\s*- +["'“‘]?[*?%]|\s- +["“].*["”]$|\s- .*[{(/]\*|\s- .*\*\(|\S\s\s+- `)
	nextCase   = lazy.MustCompile(`\s- +["'“‘{\[]?\p{Lu}`)
)

const (
	tooFar   = "this line is indented too far; line it up with its neighbours, or put double quotes round text that runs on from line %d"
	lostDash = `this line is read as the rest of the sentence on line %d; if it is a case, start it with "- " under the other dashes, or else put the whole sentence on one line`
	keyLost  = `"%s:" is inside this text, where it checks nothing; give it a line of its own, level with the other keys, or put the text in double quotes`
	caseLost = `a case seems to be inside this text; give it a line of its own, level with the other cases, or put the text in double quotes`
)

// checkText looks for a key or a case within line i of some text.
func (q *quoter) checkText(i int, text string, k kind) error {
	if !strings.Contains(text, ":") && !strings.Contains(text, "- ") {
		return nil
	}
	if caseInText.MatchString(text) || markInText.MatchString(text) || k.isSentence() && hasMark(text) && nextCase.MatchString(text) {
		return q.errorf(i, caseLost)
	}
	m := keyInText.FindStringSubmatch(text)
	if m == nil && k != block {
		m = keyAtEnd.FindStringSubmatch(text)
	}
	if m != nil {
		return q.errorf(i, keyLost, strings.Join(m[1:], ""))
	}
	return nil
}

func hasMark(sentence string) bool {
	return strings.IndexAny(strings.TrimLeft(textfile.Normalize(sentence), `"'`), "*?%#") == 0
}

// checkRunOn looks at a line i that continues the text that began on line first.
func (q *quoter) checkRunOn(first, i int, before []string, line string, k kind) error {
	isKey := keyLike.MatchString(line) || keyFirst.MatchString(line) || featureLine.MatchString(line)
	switch {
	case isKey && k == bareItem:
		return q.errorf(i, needsSentenceKey)
	case isKey, line == "-", strings.HasPrefix(line, "- "):
		return q.errorf(i, tooFar, first+1)
	case !k.isProse() && before[0][0] == '#':
		return q.errorf(first, `cannot tell whether "#" is a judgment or a comment; put the sentence in double quotes, or remove the comment`)
	case k.isSentence() && startsSentence(before, line):
		return q.errorf(i, lostDash, first+1)
	}
	return nil
}

// startsSentence reports whether line may be a sentence of its own. Two sentences in a
// row are rejected, which is what a starred case expects, so after a mark there must be
// no doubt: the sentence has a capital, and the line has none.
func startsSentence(before []string, line string) bool {
	first, _ := utf8.DecodeRuneInString(textfile.Normalize(line))
	last := before[len(before)-1]
	if strings.ContainsRune("*?%-–—•", first) && !strings.HasPrefix(line[1:], "(") {
		return true
	}
	capital := func(s string) bool {
		r, _ := utf8.DecodeRuneInString(strings.TrimLeftFunc(s, func(r rune) bool { return !unicode.IsLetter(r) }))
		return unicode.IsUpper(r)
	}
	if hasMark(before[0]) {
		return !capital(before[0]) || capital(line)
	}
	return capital(line) && strings.ContainsAny(last[len(last)-1:], "?!")
}

// checkBlock looks at the text under "|" or ">", from line i to end. It may be a list
// with dashes, so a dash is taken for a case only at the end, where no colon leads up to it.
func (q *quoter) checkBlock(i, end int, k kind) error {
	prose := end - 1 // the last line that is not part of a list
	for prose >= i && (ignorable(q.lines[prose]) || strings.HasPrefix(strings.TrimSpace(q.lines[prose]), "- ")) {
		prose--
	}
	previous, listed := ":", false
	for j := i; j < end; j++ {
		line := strings.TrimSpace(q.lines[j])
		if line == "" {
			continue
		}
		item := strings.HasPrefix(line, "- ")
		listed = listed || item && (strings.HasSuffix(previous, ":") || j < prose)
		switch {
		case item && !k.isProse(), item && !listed, featureLine.MatchString(line), keyFirst.MatchString(line) && keyAtEnd.MatchString(line):
			return q.errorf(j, tooFar, i)
		case k.isSentence() && previous != ":" && strings.ContainsAny(line[:1], "*?%"):
			return q.errorf(j, lostDash, i+1)
		}
		line, _, _ = strings.Cut(line, " # ")
		if err := q.checkText(j, strings.TrimSpace(line), block); err != nil {
			return err
		}
		previous = line
	}
	return nil
}
