package latex

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/probegoal/pgtest/internal/dataset/cue"
)

type lineKind uint8

const (
	plainLine       lineKind = iota
	glossedLine              // the words of a gloss
	translationLine          // after \glt
	asideLine                // after \hfill, or an \item of a list
	pictureLine              // a tree or a table, whose text is its command
)

// A line is a part of an example that the layout sets apart.
type line struct {
	kind   lineKind
	text   []byte
	gloss  string
	runsOn bool // no line break comes before it
	cites  bool

	styled    int // the length of the text before the first word in the ordinary font
	seenPlain bool
	// How many characters of words are in formulas, and how many are not.
	mathLetters, textLetters int
}

func (l *line) String() string { return squeeze(ligatures.Replace(string(l.text))) }

func squeeze(s string) string { return strings.Join(strings.Fields(s), " ") }

// A printer turns the tokens of one example into lines of text.
type printer struct {
	lines    []*line
	comments []string // those that may bear on the judgment
	notes    []string // the others
	sources  []string
	brackets []string // the names that were taken off them
	emphases []string // the commands that are not defined, and were taken for emphasis
	label    string
	problem  string

	inGloss bool // after expex's \begingl, where // ends a line
	indexed bool // a name follows each [

	depth             int
	math, styled, ipa bool
	smallCaps         bool
	glossing          bool // this is a lower line of a gloss, where small capitals are labels such as NOM
	glue              bool // spaces are dropped until the next character
}

func newPrinter() *printer { return &printer{lines: []*line{{}}} }

// printTitle gives the text of a section's title, without the commands that are not known.
func printTitle(tokens []token) string {
	return withoutCommands(newPrinter().capture(tokens))
}

func (p *printer) line() *line { return p.lines[len(p.lines)-1] }

// begin starts another line.
func (p *printer) begin(kind lineKind) { p.lines = append(p.lines, &line{kind: kind}) }

func (p *printer) write(text string) {
	l := p.line()
	if text == "" || text == " " && (p.glue || len(l.text) == 0 || p.afterSpace()) {
		return
	}
	p.glue = false
	if strings.ContainsFunc(text, unicode.IsLetter) {
		l.seenPlain = l.seenPlain || !p.styled
		if p.math {
			l.mathLetters += len(text)
		} else {
			l.textLetters += len(text)
		}
	}
	if l.text = append(l.text, text...); !l.seenPlain {
		l.styled = len(l.text)
	}
}

// lastRune is the last character on the line, apart from a space.
func (p *printer) lastRune() rune {
	text := p.line().text
	if n := len(text); n > 0 && text[n-1] == ' ' {
		text = text[:n-1]
	}
	if len(text) == 0 {
		return 0
	}
	r, _ := utf8.DecodeLastRune(text)
	return r
}

// print prints tokens as a group, so that a change of font ends with them.
func (p *printer) print(tokens []token) {
	if p.depth == maxNesting {
		p.problem = fmt.Sprintf("groups are nested over the limit of %d levels", maxNesting)
		return
	}
	p.depth++
	styled := p.styled
	smallCaps := p.smallCaps
	in := streamOf(tokens)
	for t := in.next(); t.kind != end && p.problem == ""; t = in.next() {
		switch t.kind {
		case character:
			p.character(t, in)
		case space:
			p.write(" ")
		case openBrace:
			in.unread(t)
			p.print(in.argument())
		case command:
			p.command(t, in)
		}
	}
	p.styled = styled
	p.smallCaps = smallCaps
	p.depth--
}

func (p *printer) printStyled(tokens []token) {
	styled := p.styled
	p.styled = true
	p.print(tokens)
	p.styled = styled
}

// capture returns the text of tokens as one line, and does not print it.
func (p *printer) capture(tokens []token) string {
	outer := p.lines
	p.lines = []*line{{}}
	p.print(tokens)
	var parts []string
	for _, l := range p.lines {
		if l.kind == asideLine {
			p.comments = append(p.comments, l.String())
		} else {
			parts = append(parts, l.String())
		}
	}
	p.lines = outer
	return squeeze(strings.Join(parts, " "))
}

// captureNote is capture for a text of its own, whose labels and asides are not the example's.
func (p *printer) captureNote(tokens []token) string {
	own := newPrinter()
	own.depth = p.depth
	text := own.capture(tokens)
	if own.problem != "" {
		p.problem = own.problem
	}
	p.sources = append(p.sources, own.sources...)
	return cue.JoinNotes(slices.Concat([]string{text}, own.comments, own.notes)...)
}

func (p *printer) character(t token, in *stream) {
	switch {
	case t.is("$"):
		in.accept("$")
		p.math = !p.math
	case t.is("~"), t.is("&"):
		p.write(" ")
	case t.is("_") && (in.peek().is("_") || p.lastRune() == '_' || in.peek().kind == space && !p.math):
		p.write("_")
	case t.is("_"):
		p.subscript(p.script(in))
	case t.is("^"):
		p.superscript(p.script(in), in)
	case t.is("["), t.is("]"):
		p.write(t.text)
		p.bracketName(t, in)
	case t.is("#") && in.peek().kind == character && strings.Contains("123456789", in.peek().text):
		p.problem = "it is a part of a definition that is not understood"
	case t.is("/") && p.inGloss && in.accept("/"):
		p.begin(plainLine)
	case (t.is("?") || t.is("!")) && p.invertedMark(t, in):
	case p.ipa && tipa[t.text] != "":
		p.write(tipa[t.text])
	case p.smallCaps && p.glossing:
		p.write(strings.ToUpper(t.text))
	default:
		p.write(t.text)
	}
}

// invertedMark prints ?` as ¿ and !` as ¡, unless the ` opens a quotation.
func (p *printer) invertedMark(t token, in *stream) bool {
	if !in.peek().is("`") {
		return false
	}
	const longest = 300
	ahead, found := in.until(longest, func(next token) bool { return next.is(t.text) })
	if found {
		in.unread(t)
	}
	in.unread(ahead...)
	if !found || ahead[len(ahead)-1].is("'") || strings.HasPrefix(typed(ahead), "``") {
		return false
	}
	in.next()
	p.write(map[string]string{"?": "¿", "!": "¡"}[t.text])
	return true
}
