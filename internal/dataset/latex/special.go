package latex

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/probegoal/pgtest/internal/dataset/cue"
)

// special prints the commands that no other action suits.
func (p *printer) special(t token, in *stream) {
	switch t.text {
	case `\`:
		skipBreakOptions(in)
		p.begin(plainLine)
	case "(", ")":
		p.math = t.text == "("
	case "begin":
		p.environment(typed(in.argument()), in)
	case "end":
		if lists[typed(in.argument())] {
			p.begin(plainLine)
		}
		p.breakAfterSentence()
	case "item":
		p.begin(asideLine)
	case "label":
		if label := typed(in.argument()); p.label == "" {
			p.label = label
		}
	case "judge", "ljudge":
		p.judge(p.capture(in.argument()), in)
	case "lb", "rb":
		p.namedBracket(t, in)
	case "color", "textcolor":
		p.colour(t, in)
	case "ding":
		number := typed(in.argument())
		if sign, ok := dingbats[number]; ok {
			p.write(sign)
		} else {
			p.write(`\ding{` + number + "}")
		}
	case "char", "symbol":
		p.characterCode(t, in)
	case "textipa":
		ipa := p.ipa
		p.ipa = true
		p.print(in.argument())
		p.ipa = ipa
	case "langinfo", "langinfoverb":
		language := p.captureNote(in.argument())
		details := cue.JoinNotes(p.captureNote(in.argument()), p.captureNote(in.argument()))
		p.notes = append(p.notes, strings.TrimSuffix(language+" ("+details+")", " ()"))
	case "only": // what is on some slides only may be an alternative to what is on others
		in.delimited("<", ">")
		if text := p.capture(in.argument()); text != "" {
			p.write(`\only{` + text + "}")
		}
	case "begingl":
		p.beginGloss(in)
	case "gla":
		p.expexGloss(in)
	default:
		p.spacing(t, in)
	}
}

// judge prints the argument of expex's \judge. Letters there are not a word, so they are raised.
func (p *printer) judge(mark string, in *stream) {
	if hasWord(mark) {
		mark = "^" + mark
	}
	p.write(mark)
	if in.peek().is("(") { // the mark is on the sentence, and not on the brackets
		p.write(" ")
	}
}

// environment reads what follows \begin{name}.
func (p *printer) environment(name string, in *stream) {
	if arguments, ok := frames[name]; ok {
		skipArguments(in, arguments)
		return
	}
	if lists[name] {
		in.optional()
		return
	}
	if isExampleList(name) {
		return
	}
	p.picture(`\begin{` + name + "}")
	for depth := 1; depth > 0; {
		switch t := in.next(); {
		case t.kind == end:
			return
		case t.isCommand("begin"):
			depth++
		case t.isCommand("end"):
			in.argument()
			depth--
		}
	}
}

// colour drops white text, which authors use as a phantom.
func (p *printer) colour(t token, in *stream) {
	skipArguments(in, "<[")
	switch white := strings.EqualFold(typed(in.argument()), "white"); {
	case t.text == "color" && white:
		in.back = nil
	case white:
		in.argument()
	case t.text == "textcolor":
		p.printStyled(in.argument())
	}
}

// characterCode reads \char"00F0, \char240 or \symbol{240}.
func (p *printer) characterCode(t token, in *stream) {
	code := ""
	if t.text == "symbol" {
		code = typed(in.argument())
	} else {
		digits := "0123456789"
		if in.accept(`"`) {
			code = `"`
			digits += "ABCDEF"
		}
		for len(code) < 8 && in.peek().kind == character && strings.Contains(digits, in.peek().text) {
			code += in.next().text
		}
		in.skipSpaces()
	}
	base := 10
	if strings.HasPrefix(code, `"`) {
		base = 16
	}
	if n, err := strconv.ParseInt(strings.TrimPrefix(code, `"`), base, 32); err == nil && unicode.IsGraphic(rune(n)) {
		p.write(string(rune(n)))
	} else {
		p.write(`\` + t.text + code)
	}
}
