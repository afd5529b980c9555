package dataset

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// An example is what the source of a LaTeX example comes to.
type example struct {
	sentence, label, note, source string
	problem                       string // why it is not a sentence
	depth                         int
}

var (
	expexTag    = regexp.MustCompile(`^\s*<([^<>]*)>`)
	latexLabel  = regexp.MustCompile(`\\label\s*\{([^{}]*)\}`)
	glossStart  = regexp.MustCompile(`\\(gll+|gla)\b(\[[^\]]*\])?`)
	glossEnd    = regexp.MustCompile(`\\\\|//`)
	translation = regexp.MustCompile(`\\(glt|glft|trans)\b`)
	lineEnd     = regexp.MustCompile(`\\\\|\\hfill\b`)
	expexJudge  = regexp.MustCompile(`\\l?judge\s*(\{[^{}]*\}|\\?[*?%#]+)`)
)

func parseExample(item latexItem) *example {
	if len(item.body) > maxExample {
		return &example{problem: fmt.Sprintf("the example is over the limit of %d KiB; is its end missing?", maxExample>>10)}
	}
	ex := &example{}
	body := item.body
	if m := latexLabel.FindStringSubmatch(body); m != nil {
		ex.label, body = m[1], latexLabel.ReplaceAllString(body, "")
	}
	mark := ""
	for range 2 { // expex takes [options] and <tag> in either order
		body = strings.TrimLeft(body, "~ \t\n")
		if m := expexTag.FindStringSubmatch(body); m != nil {
			ex.label, body = m[1], body[len(m[0]):]
		}
		if option, rest, ok := cutGroup(body, '[', ']'); ok {
			if text := strings.Trim(new(example).plain(option), "✓"); text == "" || isMark(strings.Trim(text, "()")) {
				mark, body = mark+text, rest
			} else if strings.Contains(option, "=") {
				body = rest
			}
		}
	}
	if group, rest, ok := cutGroup(strings.TrimSpace(body), '{', '}'); ok && glossStart.MatchString(group) {
		body = group + rest
	}
	if at := glossStart.FindStringIndex(body); at != nil || item.glossed {
		if at != nil {
			before := body[:at[0]]
			if m := expexJudge.FindStringSubmatch(before); m != nil {
				before = m[1]
			}
			if text := new(example).plain(before); isMark(text) {
				mark += text
			}
			body = body[at[1]:]
		}
		parts := glossEnd.Split(body, 2)
		if body = parts[0]; len(parts) > 1 {
			rest := translation.ReplaceAllString(glossEnd.ReplaceAllString(parts[1], " "), "; ")
			ex.note = "gloss: " + strings.ReplaceAll(new(example).plain(rest), " ;", ";")
		}
	} else if at := lineEnd.FindStringIndex(body); at != nil && new(example).plain(body[:at[0]]) != "" {
		var aside example
		after := aside.plain(body[at[1]:])
		// A line break in mid-sentence is only layout.
		if strings.HasSuffix(body[:at[1]], "hfill") || strings.IndexAny(after, "'(=[\"") == 0 {
			body, ex.note, ex.source = body[:at[0]], joinNotes(after, aside.note), aside.source
		}
	}
	ex.sentence = mark + ex.plain(body)
	return ex
}

// cutGroup takes a balanced group from the front of s.
func cutGroup(s string, left, right byte) (inner, rest string, ok bool) {
	const longest = 4 << 10
	if s == "" || s[0] != left {
		return "", s, false
	}
	depth := 0
	for i := 0; i < min(len(s), longest); i++ {
		switch s[i] {
		case '\\':
			i++
		case left:
			depth++
		case right:
			if depth--; depth == 0 {
				return s[1:i], s[i+1:], true
			}
		}
	}
	return "", s, false
}

var (
	latexSymbols = map[string]string{
		"ldots": "...", "dots": "...", "ast": "*", "textasteriskcentered": "*", "checkmark": "✓",
		"textunderscore": "_", "textquotesingle": "'", "textquoteright": "'", "textquoteleft": "'",
		"ss": "ß", "o": "ø", "O": "Ø", "ae": "æ", "AE": "Æ", "oe": "œ", "aa": "å", "AA": "Å", "l": "ł", "L": "Ł", "i": "i",
		"emptyset": "∅", "varnothing": "∅", "phi": "φ", "theta": "θ", "langle": "<", "rangle": ">",
		"quad": " ", "qquad": " ", "newline": " ", "hfill": " ", "par": " ", "gap": "__",
		`\`: " ", ",": " ", ";": " ", " ": " ", "\n": " ", "-": "", "/": "", "@": "", "!": "", "(": "", ")": "",
	}
	latexAccents = map[string]string{
		"`": "\u0300", "'": "\u0301", "^": "\u0302", "~": "\u0303", "=": "\u0304", "u": "\u0306", ".": "\u0307",
		`"`: "\u0308", "r": "\u030a", "H": "\u030b", "v": "\u030c", "d": "\u0323", "c": "\u0327", "k": "\u0328",
	}
	// Commands whose argument is no part of the sentence.
	latexAsides = strings.Fields("footnote jambox trailingcitation rightcomment")
	latexCites  = strings.Fields("cite citep citet citealt citealp parencite textcite autocite")
	latexSilent = strings.Fields("hspace vspace phantom hphantom index is il ref begin end color textcolor sout st")
	latexTrees  = regexp.MustCompile(`\\(Tree|includegraphics|begin\{(forest|tikzpicture|tabular|avm|dependency)\})`)
	latexPairs  = strings.NewReplacer("``", `"`, "''", `"`, "`", "'", "---", "—", "--", "–")
	latexName   = regexp.MustCompile(`^([A-Za-z]+|(?s:.))`)
)

// plain turns LaTeX into the text that it prints. A subscript becomes _i.
func (ex *example) plain(source string) string {
	if m := latexTrees.FindString(source); m != "" {
		ex.problem = m + " is not a sentence"
	}
	return clean(latexPairs.Replace(ex.expand(source)))
}

func (ex *example) expand(s string) string {
	const deepest = 20
	if ex.depth++; ex.depth > deepest {
		ex.problem = "commands are nested too deeply"
		return ""
	}
	defer func() { ex.depth-- }()
	var b strings.Builder
	for s != "" {
		c := s[0]
		s = s[1:]
		switch c {
		case '{', '}', '$', '^':
		case '~':
			b.WriteByte(' ')
		case '\\':
			var text string
			text, s = ex.command(s)
			b.WriteString(text)
		default:
			b.WriteByte(c)
		}
	}
	return b.String()
}

// command reads what follows a backslash. One that it does not know, such as
// \emph, prints its argument.
func (ex *example) command(s string) (text, rest string) {
	name := latexName.FindString(s)
	rest = s[len(name):]
	word := name != "" && isWordRune(rune(name[0]))
	if word {
		rest = strings.TrimLeft(rest, " ")
	}
	argument := func() string {
		rest = strings.TrimPrefix(rest, "*")
		for ok := true; ok; {
			_, rest, ok = cutGroup(rest, '[', ']')
		}
		var inner string
		inner, rest, _ = cutGroup(rest, '{', '}')
		return inner
	}
	if accent, ok := latexAccents[name]; ok {
		letter := ""
		if strings.HasPrefix(rest, "{") {
			letter = ex.expand(argument())
		} else if after, ok := strings.CutPrefix(rest, `\i`); ok {
			letter, rest = "i", strings.TrimLeft(after, " ")
		} else if rest != "" && rest[0] < 0x80 {
			letter, rest = rest[:1], rest[1:]
		}
		return letter + accent, rest
	}
	switch symbol, ok := latexSymbols[name]; {
	case ok && name == "gap":
		text = symbol + " "
	case ok:
		text = symbol
	case slices.Contains(latexAsides, name):
		ex.note = joinNotes(ex.note, clean(ex.expand(argument())))
	case slices.Contains(latexCites, name):
		ex.source = joinNotes(ex.source, argument())
	case slices.Contains(latexSilent, name):
		argument()
	case name == "rule", name == "underline" && strings.HasPrefix(rest, `{\hspace`):
		argument()
		if name == "rule" {
			argument()
		}
		text = "__"
	case name == "textsubscript", name == "sub", name == "ind":
		text = "_"
	case !word:
		text = name
	}
	return text, rest
}
