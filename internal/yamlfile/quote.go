package yamlfile

import (
	"strconv"
	"strings"

	"github.com/probegoal/pgtest/internal/lazy"
)

var (
	anchorPrefix = lazy.MustCompile(`^(&[\w-]+|!!str)([ \t]+|$)`)
	blockHeader  = lazy.MustCompile(`^[|>][-+1-9]{0,2}([ \t]+#.*|[ \t]*)$`)
	flowMapping  = lazy.MustCompile(`^\{\s*($|#|\}\s*$|["']?[\w<]+["']?\s*:)`)
	keyLike      = lazy.MustCompile(`^[a-z]+:( |$)`)
	bracketLine  = lazy.MustCompile(`^ *[\[\]]`)
	tightKey     = lazy.MustCompile(`^(?i:sentence|id):\S`)
	flowText     = lazy.MustCompile(`(?:^|[{,])\s*(?i:sentence|tree):[ \t]+([*?%#][^,{}\[\]]*?|\[[^,{}"]*\])\s*(?:[,}]|$)`)
	flowItem     = lazy.MustCompile(`(?:^|[\[,])[ \t]*([*?%][^,{}\[\]"#]*?)\s*(?:[,\]]|$)`)
)

// value quotes, if need be, the text that starts at lines[i][at].
func (q *quoter) value(i, at int, k kind) (next int, err error) {
	end := q.end(i)
	for k == tree && end < len(q.lines) && bracketLine.MatchString(q.lines[end]) {
		end = q.end(end)
	}
	if v := q.lines[i][at:]; v != "" && (v[0] == '&' || v[0] == '!') {
		at += len(anchorPrefix.FindString(v))
	}
	v := strings.TrimRight(q.lines[i][at:], " \t")
	comment := v == "" || v[0] == '#' && (len(v) == 1 || v[1] == ' ' || v[1] == '\t')
	if k == bareItem && strings.HasPrefix(v, "#") && end > i+1 && keyLike.MatchString(strings.TrimSpace(q.lines[i+1])) {
		comment = true // above the first key of a case
	}
	switch {
	case comment && end == i+1 && k == sentence && v != "":
	case comment && end == i+1:
		if k == bareItem && v != "" {
			q.lines[i] = "" // or YAML would leave an empty case behind
		}
		return end, nil
	case comment:
		for i++; ignorable(q.lines[i]); {
			i++
		}
		at = indentOf(q.lines[i])
		if _, _, ok := cutKey(q.lines[i][at:]); ok || strings.HasPrefix(q.lines[i][at:], "- ") {
			return i, nil
		}
		return q.value(i, at, k)
	case (v[0] == '|' || v[0] == '>') && blockHeader.MatchString(v):
		return end, q.checkBlock(i+1, end, k)
	case v[0] == '*' && q.anchors[strings.TrimSpace(strings.SplitN(v[1:], " #", 2)[0])]:
		return end, nil
	case k == bareItem && v[0] == '{' && flowMapping.MatchString(v):
		return q.flow(i, at)
	case k == bareItem && tightKey.MatchString(v):
		return 0, q.errorf(i, "put a space after the colon")
	case k == bareItem && anchoredKey(q.lines[i][:at], v):
		return i + 1, nil
	case v[0] == '"' || v[0] == '\'':
		if quoted, err := q.inQuotes(i, at, end, k); quoted || err != nil {
			return end, err
		}
	}
	return end, q.plain(i, at, end, k)
}

// anchoredKey recognises "- &name key: value".
func anchoredKey(before, v string) bool {
	_, _, ok := cutKey(v)
	return ok && strings.Contains(before, "&")
}

// inQuotes says whether a value that starts with a quotation mark is quoted in
// YAML's way. If not, the mark is part of the text: "Go," she said.
func (q *quoter) inQuotes(i, at, end int, k kind) (bool, error) {
	v := strings.Join(q.lines[i:end], "\n")[at:]
	closed := closingQuote(v)
	if closed > 0 {
		after, rest, _ := strings.Cut(v[closed+1:], "\n")
		if after = strings.TrimSpace(after); after == "" || after[0] == '#' {
			return true, q.checkAfterQuote(end, rest, k)
		}
	}
	first, _, _ := strings.Cut(v, "\n")
	first = strings.TrimSpace(first)
	switch enclosed := len(first) > 1 && first[len(first)-1] == first[0]; {
	case closed < 0 && (v[0] == '"' || len(first) == 1 || strings.ContainsAny(v[1:2], "*?%#[")):
		return false, q.errorf(i, "the quotation mark is not closed; add %s at the end", v[:1])
	case !k.isProse() && (enclosed || strings.ContainsAny(v[1:2], "*?%#[")):
		if enclosed {
			first = first[1 : len(first)-1]
		}
		return false, q.errorf(i, "cannot tell which quotation marks belong to the text; write it like %s", strconv.Quote(first))
	}
	return false, nil
}

func (q *quoter) checkAfterQuote(end int, rest string, k kind) error {
	lines := strings.Split(rest, "\n")
	for j, line := range lines {
		if k == bareItem && keyLike.MatchString(strings.TrimSpace(line)) {
			return q.errorf(end-len(lines)+j, needsSentenceKey)
		}
	}
	return nil
}

const needsSentenceKey = `a case with more keys must start with "- sentence: "; add that before the sentence above`

// closingQuote returns the place of the mark that closes v[0], or -1.
func closingQuote(v string) int {
	for i := 1; i < len(v); i++ {
		switch {
		case v[0] == '"' && v[i] == '\\', v[0] == '\'' && strings.HasPrefix(v[i:], "''"):
			i++
		case v[i] == v[0]:
			return i
		}
	}
	return -1
}

// plain handles text without quotes, which may run on over several lines.
func (q *quoter) plain(i, at, end int, k kind) error {
	var parts []string
	misread, depth := false, 0
	for j := i; j < end; j++ {
		part := q.lines[i][at:]
		if j > i {
			if part = strings.TrimSpace(q.lines[j]); ignorable(part) {
				misread = misread || part != ""
				continue
			}
			if err := q.checkRunOn(i, j, parts, part, k); err != nil {
				return err
			}
		}
		part, sure := cutComment(part, &depth, k)
		if !sure {
			return q.errorf(j, `cannot tell whether "#" starts a comment; put a space after it if so, or else write %s`, strconv.Quote(part))
		}
		if err := q.checkText(j, part, k); err != nil {
			return err
		}
		parts = append(parts, part)
	}
	text, curly := cutCurlyQuotes(strings.Join(parts, " "))
	if curly || misread || needsQuotes(text) {
		q.lines[i] = q.lines[i][:at] + q.quote(i, text)
		clear(q.lines[i+1 : end])
	}
	return nil
}

// cutComment removes a comment from the end of a line of text. A "#" is text
// inside brackets, where depth counts them, in prose if it touches a word, and in a
// label if it touches a number.
func cutComment(s string, depth *int, k kind) (text string, sure bool) {
	s = strings.TrimRight(s, " \t")
	blank := func(i int) bool { return i >= len(s) || i >= 0 && (s[i] == ' ' || s[i] == '\t') }
	for i := range len(s) {
		switch c := s[i]; {
		case c == '(' || c == '[' || c == '{':
			*depth++
		case c == ')' || c == ']' || c == '}':
			*depth--
		case c != '#' || !blank(i-1):
		case blank(i + 1), blank(i-2) && *depth <= 0, k == tree && *depth <= 0, k == label && isLetter(s[i+1]):
			return strings.TrimRight(s[:i], " \t"), true
		case *depth <= 0 && !k.isProse():
			return s, false
		}
	}
	return s, true
}

// needsQuotes says whether YAML would take text for anything but itself.
func needsQuotes(text string) bool {
	if strings.ContainsAny(text[:1], "*&!%@`#|>[]{},\"'") {
		return true
	}
	if strings.ContainsAny(text[:1], "?-") && (len(text) == 1 || text[1] == ' ' || text[1] == '\t') {
		return true
	}
	return strings.HasSuffix(text, ":") || strings.Contains(text, ": ") || strings.Contains(text, ":\t") ||
		strings.Contains(text, " #") || strings.Contains(text, "\t#")
}

func (q *quoter) quote(i int, text string) string {
	quoted := strconv.Quote(text)
	q.quoted = append(q.quoted, quotedValue{i + 1, quoted})
	return quoted
}

// flow quotes trees and marked sentences in {sentence: *John swam, id: a} and in
// cases: [*John swam, John left].
func (q *quoter) flow(i, at int) (next int, err error) {
	end, pattern := q.end(i), flowText
	if q.lines[i][at] == '[' && !strings.Contains(strings.Join(q.lines[i:end], ""), "{") {
		pattern = flowItem
	}
	for ; i < end; i, at = i+1, 0 {
		var b strings.Builder
		line, done := q.lines[i], 0
		for from := at; !ignorable(line); {
			m := pattern.FindStringSubmatchIndex(line[from:])
			if m == nil {
				break
			}
			start, stop := from+m[2], from+m[3]
			if text := line[start:stop]; !q.anchors[text[1:]] && strings.Count(line[done:start], `"`)%2 == 0 {
				b.WriteString(line[done:start] + q.quote(i, text))
				done = stop
			}
			from = stop
		}
		q.lines[i] = b.String() + line[done:]
	}
	return end, nil
}
