package latex

import (
	"bytes"
	"strings"
	"unicode"

	"github.com/probegoal/pgtest/internal/dataset/cue"
	"github.com/probegoal/pgtest/internal/lazy"
)

// Subscripts, superscripts and the names of brackets.

var (
	// i, 2, ij, i/j or *i/j
	index = lazy.MustCompile(`^[*?#%]*(?:[a-z]|[i-n]{2,3}|\d+)(?: ?[/,+] ?[*?#%]*(?:[a-z]|\d+))*$`)
	// The name of a phrase, such as CP, vP, NegP or T'.
	phraseName = lazy.MustCompile(`^(?:[ACDFIKNPQTVanpv]P|[A-Z][a-z]{1,5}P|S|[ACDINPSTVv]['′])$`)
)

// script reads the argument of _ or ^, as in _i, _{ij} or _\textrm{CP}.
func (p *printer) script(in *stream) string {
	grouped := in.atGroup()
	tokens := in.argument()
	if !grouped && len(tokens) == 1 && tokens[0].kind == command && symbols[tokens[0].text] == "" && in.peek().kind == openBrace {
		tokens = append(tokens, enclose(tokens[0], "{", in.argument(), "}")...)
	}
	return p.capture(tokens)
}

// subscript prints _i. On a bracket, anything but an index is the bracket's name.
func (p *printer) subscript(text string) {
	switch last := p.lastRune(); {
	case text == "":
	case last == '[':
		p.brackets = append(p.brackets, text)
		p.trimSpace()
		p.glue = true
	case last == ']' && !index.MatchString(text), (!unicode.IsLetter(last) || p.afterSpace()) && phraseName.MatchString(text):
		p.brackets = append(p.brackets, text)
	case strings.ContainsAny(text, "*?#%"):
		p.write("_{" + text + "}") // a suite's notation for indices with judgments
	default:
		p.writeScript("_" + text)
	}
}

// writeScript prints text that counts neither as a formula nor as a change of font.
func (p *printer) writeScript(text string) {
	l := p.line()
	l.text = append(l.text, text...)
}

// superscript prints raised text as ordinary text, as in 1st and kh. It keeps the ^
// on an index, and on letters before a sentence, which are a judgment.
func (p *printer) superscript(text string, in *stream) {
	l := p.line()
	next := in.peek()
	if next.is("$") {
		in.next()
		after := in.peek()
		in.unread(next)
		next = after
	}
	inWord := next.kind == character && cue.StartsLower(next.text) && cue.StartsLower(text) && text != "ok"
	switch {
	case !hasWord(text) || inWord:
		p.writeScript(text)
	case l.textLetters+l.mathLetters == 0, p.math && index.MatchString(text) && text != "h" && text != "w":
		p.writeScript("^" + text)
	default:
		p.writeScript(text)
	}
}

func (p *printer) afterSpace() bool { return bytes.HasSuffix(p.line().text, []byte(" ")) }

func (p *printer) trimSpace() {
	if l := p.line(); p.afterSpace() {
		l.text = l.text[:len(l.text)-1]
	}
}

// bracketName takes the name from [CP that ...] or [that ...]CP, after the bracket was printed.
func (p *printer) bracketName(bracket token, in *stream) {
	const longest = 12
	var name []token
	for t := in.peek(); t.kind == character && !strings.Contains("[]$_^", t.text) && len(name) < longest; t = in.peek() {
		name = append(name, in.next())
	}
	if len(name) > 0 && in.peek().is("$") { // as in C$'$
		if math, ok := in.delimited("$", "$"); ok && typed(math) == "'" {
			name = append(name, math...)
		} else if ok {
			in.unread(enclose(bracket, "$", math, "$")...)
		}
	}
	next := in.peek()
	ended := next.kind == space || next.kind == end && (p.indexed || bracket.is("]")) || next.is("[") || next.is("]") && bracket.is("]")
	if text := typed(name); ended && hasWord(text) && (p.indexed && bracket.is("[") || phraseName.MatchString(text)) {
		p.brackets = append(p.brackets, text)
		p.glue = bracket.is("[")
	} else {
		in.unread(name...)
	}
}

// namedBracket prints gb4e's \lb{CP} and \rb{CP}.
func (p *printer) namedBracket(t token, in *stream) {
	if name := p.capture(in.argument()); name != "" {
		p.brackets = append(p.brackets, name)
	}
	if in.peek().is("[") { // an index
		in.optional()
	}
	if t.text == "lb" {
		p.write("[")
		p.glue = true
	} else {
		p.trimSpace()
		p.write("]")
	}
}
