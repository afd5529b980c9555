package latex

import (
	"strings"
	"unicode/utf8"

	"github.com/probegoal/pgtest/internal/lazy"
)

// command prints a command, and reads its arguments from in.
func (p *printer) command(t token, in *stream) {
	if text, ok := symbols[t.text]; ok {
		p.write(text)
		return
	}
	if accent, ok := accents[t.text]; ok {
		p.accent(t, accent, in)
		return
	}
	if n := glossLines(t.text); n > 0 {
		p.gb4eGloss(n, in)
		return
	}
	m, ok := commands[t.text]
	if !ok || p.ipa && strings.Contains(";:!", t.text) {
		p.unknownCommand(t, in)
		return
	}
	skipArguments(in, m.arguments)
	switch m.action {
	case blank:
		p.write(" ")
	case shown:
		p.print(in.argument())
	case box:
		p.print(in.argument())
		p.breakAfterSentence()
	case styled:
		outer := p.smallCaps
		p.smallCaps = outer || t.text == "textsc"
		p.printStyled(in.argument())
		p.smallCaps = outer
	case underline:
		p.underline(in.argument(), in)
	case font:
		p.styled = true
		p.smallCaps = p.smallCaps || t.text == "sc" || t.text == "scshape"
	case quoted:
		quote := `"`
		if in.accept("*") {
			quote = "'"
		}
		p.write(quote)
		p.print(in.argument())
		p.write(quote)
	case subscript:
		p.subscript(p.capture(in.argument()))
	case superscript:
		p.superscript(p.capture(in.argument()), in)
	case lineBreak:
		p.begin(plainLine)
	case fill:
		p.fill()
	case comment:
		p.comments = append(p.comments, p.captureNote(in.argument()))
	case footnote:
		p.notes = append(p.notes, p.captureNote(in.argument()))
	case struck:
		p.strike(in.argument())
	case citation:
		p.cite(t, in)
	case reference:
		p.write(`\ref{` + typed(in.argument()) + "}")
	case translation:
		p.begin(translationLine)
	case picture:
		p.picture(`\` + t.text)
		in.back = nil
	case special:
		p.special(t, in)
	}
}

// skipArguments passes over the arguments that a meaning lists.
func skipArguments(in *stream, arguments string) {
	for _, a := range arguments {
		switch a {
		case '*':
			in.accept("*")
		case '[':
			if in.peek().is("[") || strings.Contains(arguments, "{") {
				in.optional()
			}
		case '<':
			in.delimited("<", ">")
		case '{':
			in.argument()
		}
	}
}

// unknownCommand prints a command as it was typed, with the groups that follow it.
func (p *printer) unknownCommand(t token, in *stream) {
	if p.emphasis(t, in) {
		return
	}
	p.write(`\` + t.text)
	if t.spaced && in.peek().kind != openBrace || in.peek().kind == character && isLetter(in.peek().text[0]) {
		p.write(" ")
	}
	for in.peek().kind == openBrace {
		p.write("{")
		p.print(in.argument())
		p.write("}")
	}
}

// emphasisName matches the names that authors give to their own kinds of emphasis.
var emphasisName = lazy.MustCompile(`^(?i:(?:my|text)?(?:foc|focus|emph|emphasis|bold|ital|italic|highlight|hilite|hlight))$`)

// emphasis prints the words in \foc{words}, if that is what t starts. Any other
// command that is not known may add a word, hide one or be a judgment.
func (p *printer) emphasis(t token, in *stream) bool {
	if !emphasisName.MatchString(t.text) || in.peek().kind != openBrace {
		return false
	}
	words := in.argument()
	if len(words) == 0 || in.peek().kind == openBrace {
		in.unread(enclose(t, "{", words, "}")...)
		return false
	}
	p.emphases = append(p.emphases, t.text)
	p.printStyled(words)
	return true
}

func (p *printer) accent(t token, accent string, in *stream) {
	argument := in.argument()
	if len(argument) == 1 && argument[0].kind == command && accents[argument[0].text] != "" { // as in \'\=a
		argument = append(argument, enclose(t, "{", in.argument(), "}")...)
	}
	letters := dotted.Replace(p.capture(argument))
	_, size := utf8.DecodeRuneInString(letters)
	switch {
	case letters == "" && !isLetter(t.text[0]):
		p.write(t.text)
	case t.text == "t": // a tie stands between its letters
		p.write(letters[:size] + accent + letters[size:])
	default:
		p.write(letters + accent)
	}
}

func (p *printer) picture(name string) {
	p.begin(pictureLine)
	p.write(name)
	p.begin(plainLine)
}

// strike leaves words out of the sentence, and says so in a note.
func (p *printer) strike(tokens []token) {
	if text := p.captureNote(tokens); text != "" {
		p.notes = append(p.notes, "struck out: "+text)
	}
}

func (p *printer) cite(t token, in *stream) {
	keys := typed(in.argument())
	p.sources = append(p.sources, keys)
	p.line().cites = true
	gap := in.skipSpaces()
	next := in.peek()
	in.unread(gap)
	if namesAuthor[t.text] && next.kind == character && (isLetter(next.text[0]) || next.is("'")) {
		p.write(`\` + t.text + "{" + keys + "}") // the author's name is a word of the sentence
	}
}

var namesAuthor = set("citet textcite citeauthor citealt Citet Textcite")
