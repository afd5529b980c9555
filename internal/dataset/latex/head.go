package latex

import (
	"slices"
	"strings"
)

// A head is what stands between an item's command and its text.
type head struct {
	tag    string
	number string // the author's own, in place of the automatic one
	mark   string
	judged bool // there is a place for the judgment, though it may be empty
}

// readHead reads the head from the front of an item's body.
func readHead(it *item, in *stream, p *printer) head {
	h := head{number: p.capture(it.number)}
	for first := true; ; first = false {
		attached := first && in.peek().kind != space && (!it.start.spaced || it.style == linguex)
		in.skipSpaces()
		switch t := in.peek(); {
		case t.is("~"):
			in.next()
		case t.isCommand("label"):
			p.special(in.next(), in)
		case t.is("<") && h.readTag(it, in):
		case t.is("[") && !h.judged && h.readBrackets(it, in, p, attached):
		default:
			return h
		}
	}
}

// readTag reads expex's <tag>, or the <2-> of a slide.
func (h *head) readTag(it *item, in *stream) bool {
	tokens, ok := in.delimited("<", ">")
	switch {
	case !ok:
		return false
	case it.style == expex:
		h.tag = typed(tokens)
	case strings.Trim(typed(tokens), "0123456789+-.,() ") != "":
		in.unread(enclose(it.start, "<", tokens, ">")...)
		return false
	}
	return true
}

// readBrackets reads a judgment, a number or options. It leaves brackets that are
// a part of the sentence, as in "[The man] left".
func (h *head) readBrackets(it *item, in *stream, p *printer, attached bool) bool {
	tokens, ok := in.delimited("[", "]")
	if !ok {
		if attached {
			p.problem = `the [ has no ]; a % sign is written \%`
		}
		return false
	}
	source := typed(tokens)
	if it.style == expex && (strings.Contains(source, "=") || it.start.text == "pex") {
		return true
	}
	text := newPrinter().capture(tokens)
	oneWord := !strings.Contains(text, " ") && !slices.ContainsFunc(tokens, func(t token) bool { return t.kind == space })
	switch {
	case it.style != gb4e && attached && oneWord && hasWord(text) && !strings.Contains(text, `\`) && !isOK(text):
		h.number = text
	case !hasWord(withoutCommands(text)) && text != "...", isOK(text),
		it.style != linguex && in.atGroup(), attached && oneWord:
		h.mark = text
		h.judged = true
	default:
		in.unread(enclose(it.start, "[", tokens, "]")...)
		return false
	}
	return true
}

func isOK(text string) bool { return strings.EqualFold(strings.Trim(text, "^()"), "ok") }
