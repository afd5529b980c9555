package latex

import (
	"slices"
	"strconv"
	"strings"

	"github.com/probegoal/pgtest/internal/dataset/cue"
	"github.com/probegoal/pgtest/internal/lazy"
)

// gap is how a suite writes the rule that an author draws for a missing phrase.
const gap = "__"

// Widths, in points.
const (
	wordSpace = 2  // anything narrower only adjusts the spacing of letters
	wideSpace = 10 // a quad
)

var (
	length = lazy.MustCompile(`^ *([-+]?) *([0-9]*[.,]?[0-9]*) *(pt|bp|mm|cm|in|em|ex|mu|\\[A-Za-z]+)`)
	points = map[string]float64{"pt": 1, "bp": 1, "mm": 2.85, "cm": 28.5, "in": 72, "em": 10, "ex": 4.3, "mu": 0.55}
)

// width gives a length in points. One that it cannot work out counts as wide.
func width(text string) float64 {
	m := length.FindStringSubmatch(text)
	if m == nil {
		return wideSpace
	}
	n, err := strconv.ParseFloat(strings.Replace(m[2], ",", ".", 1), 64)
	if err != nil {
		n = 1
	}
	if m[1] == "-" {
		n = -n
	}
	if unit, ok := points[m[3]]; ok {
		return n * unit
	}
	return n * wideSpace
}

// spacing prints the commands that make spaces and rules.
func (p *printer) spacing(t token, in *stream) {
	switch t.text {
	case "xspace":
		p.xspace(in)
	case "quad", "qquad":
		p.space(wideSpace, in)
	case "hspace":
		in.accept("*")
		if text := typed(in.argument()); text == `\fill` || strings.HasPrefix(text, `\stretch`) {
			p.fill()
		} else {
			p.space(width(text), in)
		}
	case "hskip", "kern":
		p.space(width(bareLength(in)), in)
	case "vskip":
		bareLength(in)
	case "phantom", "hphantom":
		in.argument()
	case "rule":
		in.optional()
		wide := width(typed(in.argument())) > 0
		if in.argument(); wide {
			p.gap(in)
		}
	case "longrule":
		p.gap(in)
	case "gap":
		p.gap(in)
		p.xspace(in)
	}
}

// bareLength reads a length that has no braces, as in \hskip 1em.
func bareLength(in *stream) string {
	const longest = 20
	var tokens []token
	for len(tokens) < longest && in.peek().kind != end {
		if tokens = append(tokens, in.next()); length.MatchString(typed(tokens)) {
			in.skipSpaces()
			return typed(tokens)
		}
	}
	in.unread(tokens...)
	return ""
}

// xspace prints a space, unless punctuation follows.
func (p *printer) xspace(in *stream) {
	if next := in.peek(); next.kind != character || !strings.Contains(",.'/?;:!~-)]", next.text) {
		p.write(" ")
	}
}

// onlyRemarkFollows says whether all that is left is a few words in round brackets.
func onlyRemarkFollows(in *stream) bool {
	const longest = 100
	if len(in.back) > longest {
		return false
	}
	rest := slices.Clone(in.back)
	slices.Reverse(rest)
	text := strings.TrimSpace(typed(rest))
	return strings.HasPrefix(text, "(") && strings.IndexByte(text, ')') == len(text)-1
}

// space prints a space of some width. A wide one after a sentence begins something else.
func (p *printer) space(width float64, in *stream) {
	if width >= wideSpace && p.depth == 1 && onlyRemarkFollows(in) {
		p.fill()
	} else if width >= wideSpace {
		p.breakAfterSentence()
	}
	if width >= wordSpace {
		p.write(" ")
	}
}

func (p *printer) breakAfterSentence() {
	if cue.EndsInStop(string(p.lastRune())) && p.line().textLetters > 0 {
		p.begin(plainLine)
	}
}

func (p *printer) fill() {
	if slices.ContainsFunc(p.lines, func(l *line) bool { return hasWord(string(l.text)) }) {
		p.begin(asideLine)
	}
}

// gap prints a gap, and keeps it apart from the next word.
func (p *printer) gap(in *stream) {
	p.write(gap)
	if next := in.peek(); next.kind == character && hasWord(next.text) {
		p.write(" ")
	}
}

// underline prints underlined words, or a gap if there is only space.
func (p *printer) underline(tokens []token, in *stream) {
	l := p.line()
	before := len(l.text)
	p.printStyled(tokens)
	if l == p.line() && len(strings.TrimSpace(string(l.text[before:]))) == 0 && len(tokens) > 0 &&
		!slices.ContainsFunc(tokens, func(t token) bool { return commands[t.text].action == struck }) {
		l.text = l.text[:before]
		p.gap(in)
	} else if l != p.line() && len(p.line().text) == 0 && len(l.text) == before {
		p.lines = p.lines[:len(p.lines)-1]
		p.gap(in)
	}
}

// skipBreakOptions passes over the star and the length in \\*[2ex]. A star before a
// word, or after a space, is a judgment, as are brackets that hold no length.
func skipBreakOptions(in *stream) {
	if star := in.peek(); in.accept("*") {
		if next := in.peek(); next.kind != space && !next.is("[") && next.kind != end {
			in.unread(star)
		}
	}
	if option, ok := in.optional(); ok && length.FindString(typed(option)) != typed(option) {
		in.unread(enclose(option[0], "[", option, "]")...)
	}
}
