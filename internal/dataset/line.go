package dataset

import (
	"strings"
	"unicode"

	"github.com/probegoal/pgtest/internal/lazy"
	"github.com/probegoal/pgtest/internal/textfile"
)

type lineKind uint8

const (
	wordsLine   lineKind = iota // an example, a part of one, or prose
	blankLine                   // or a gap between paragraphs
	headingLine                 // it may judge the examples under it
	remarkLine                  // a comment in plain text, which may do so too
	unreadLine                  // it is listed as skipped
	tableLine                   // it stands for a whole table with a header
)

// A textLine is a line of plain text, of Markdown or of a Word document.
type textLine struct {
	at     int    // its number in the file
	text   string // with its tabs; cutLabels takes the label off
	indent int
	kind   lineKind
	level  int    // of a heading, from 1; 0 if the file does not say
	reason string // why an unreadLine is
	table  []row

	paragraph bool // it starts a paragraph, so it is not there for want of room above
	bullet    bool
	verbatim  bool // it is in a block of code

	number string // 12 in (12) or (12a)
	letter string // a in (12a) or a.
	style  numberStyle
}

func newLine(at int, raw string) textLine {
	raw = strings.TrimRightFunc(textfile.Normalize(raw), unicode.IsSpace)
	l := textLine{at: at, text: strings.TrimLeftFunc(raw, unicode.IsSpace)}
	margin := raw[:len(raw)-len(l.text)]
	l.indent = len(margin) + 3*strings.Count(margin, "\t")
	if l.text == "" {
		l.kind = blankLine
	}
	return l
}

// leaveOut has the line listed as skipped. The reason follows the line's text.
func (l *textLine) leaveOut(reason string) {
	l.kind = unreadLine
	l.reason = reason
}

func (l *textLine) labelled() bool { return l.number != "" || l.letter != "" }

// isMarked says whether text starts with a judgment, ✓ included.
func isMarked(text string) bool {
	_, size := firstSign(text)
	return size > 0
}

var sentenceBreak = lazy.MustCompile(`\pL{3}[)"']?[.?!]["']? +\p{Lu}|。.`)

// isParagraph recognises a long line with several sentences.
func isParagraph(text string) bool { return len(text) > 120 && sentenceBreak.MatchString(text) }

// The lines that are no sentence in any file, each with the characters that it needs one of.
var notSentences = []struct {
	needs   string
	pattern *lazy.Regexp
	reason  string
}{
	{"!:$", lazy.MustCompile(`^(?:![a-z][-a-z_]*(?: ?=.*| \d+| on| off)?$|!!|:\pL|\$ [a-z])`), isDirective},
	{"=", lazy.MustCompile(`^[\w.-]+(?: = \S+|=(?:[\d.]+|true|false|yes|no|on|off|".*"));?$`), isDirective},
	{"xX", lazy.MustCompile(`^(?:[xX] \p{Lu}\p{Ll}|\[[ xX]\] )`), "starts with a sign that may be a judgment; write * or nothing"},
	{"-", lazy.MustCompile(`^-- `), "is a comment"},
	{":", lazy.MustCompile(`^(?i:language|author|date|title|source|version|licen[cs]e|copyright)(?: \w+)?: (?:.{0,40}|.*[^.?!])$`), isRemarkLine},
	{":", lazy.MustCompile(`^(?i:notes?|comments?|context|scenario|gloss|translation|todo|nb|intended|lit\.?|phenomen(?:on|a)|judge?ment|result|expected)(?: \w+)?: `), isRemarkLine},
	{"<", lazy.MustCompile(`</[A-Za-z][\w:]*>|<[A-Za-z][^<>]*/>|<\w+ \w+="`), isMarkup},
	{`\`, lazy.MustCompile(`\\[A-Za-z]+\{|^\\[A-Za-z]`), isMarkup},
	{"{:", lazy.MustCompile(`^\{ ?"|^"\w+": ?["\d\[{tf]|[{};] ?[{}]$|\) ?\{$`), isMarkup},
	{"/", lazy.MustCompile(`^(?:[a-z]+://|\.{0,2}/\w+/)\S*$`), "is an address"},
	{"([", lazy.MustCompile(`^(?:\( ?)+[A-Z][-A-Z0-9$=]* ?\([A-Z]|^\([A-Z][-A-Z0-9$]* [^ ()]+\)+$|^\[\.[A-Z]`), "is a tree"},
	{">=→⇒⟦λ∀∃", lazy.MustCompile(` (?:--?>|=>|::?=|→|⇒) |⟦|(?:^|[ (\[.])λ[a-zA-Z]\w?[ .\[_]|[∀∃]`), isFormula},
	{"(", lazy.MustCompile(`[A-Za-z]\([\[\w'][^() ]*,[^()]*\)`), isFormula},
	{"~", lazy.MustCompile(`~~\pL.*~~`), isMarkup},
	{"|", lazy.MustCompile(`\|.*\|`), hasFields},
	{",;", lazy.MustCompile(`[,;]"?[A-Za-z].*[,;]"?[A-Za-z0-9]|^\d+[,;]"?[A-Za-z*]|\pL[.?!]?"?[,;][01]$`), hasFields},
}

const (
	isDirective  = "is a directive"
	isRemarkLine = "is a remark, not an example"
	isFormula    = "is a rule or a formula"
	hasNoWords   = "has no words"
	isMarkup     = "is markup"
	hasFields    = "is a row of a table; to read the file as one, add --from csv"
)

// whyNoSentence returns "" if text may be a sentence.
func whyNoSentence(text string) string {
	for _, x := range notSentences {
		if strings.ContainsAny(text, x.needs) && x.pattern.MatchString(text) {
			return x.reason
		}
	}
	if !strings.ContainsFunc(text, unicode.IsLetter) {
		return hasNoWords
	}
	return ""
}
