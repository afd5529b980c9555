package latex

import (
	"strings"
)

// An expander gives the tokens that TeX would typeset. It carries out
// definitions, macros, conditionals and \input, and passes on all else.
type expander struct {
	*reader
	files  []*source // the last is being read
	in     *stream   // of that file
	unread map[string]bool

	macros map[string]*macro
	groups int        // open now
	saved  []replaced // definitions that come back when their groups end

	flags    map[string]truth // of \newif, toggles and booleans
	branches []truth          // the values of the conditionals that are open
	doubts   int              // how many of them have an unknown value

	packages map[string]bool // those that were asked for
	german   bool            // babel reads "a as ä

	expansion, allExpansions int // tokens made by this use of a macro, and by all
	opened, bytes            int // files read, and their size
}

func newExpander(r *reader, name, text string) *expander {
	x := &expander{
		reader:   r,
		unread:   unreadEnvironments(),
		macros:   map[string]*macro{},
		flags:    map[string]truth{},
		packages: map[string]bool{},
	}
	x.bytes = len(text)
	x.push(name, text)
	x.push(name, prelude).definitions = true
	return x
}

// prelude has the commands of LaTeX and langsci that are best said as macros.
const prelude = `\newcommand\AtBeginDocument[1]{#1}\newcommand\eabox[2][]{\ea #2\z}\newcommand\exbox[2][]{\ex #2}`

func (x *expander) next() token {
	for x.err == nil {
		if len(x.in.back) == 0 {
			x.expansion = 0
		}
		file := x.current()
		t := x.in.next()
		t.unsure = t.unsure || x.doubts > 0
		if t.kind == end {
			if len(x.files) == 1 {
				return t
			}
			x.pop()
			t.kind = endOfInput
		} else if x.carryOut(&t) {
			continue
		}
		if !file.definitions {
			return t
		}
	}
	return token{}
}

// carryOut says whether t was the expander's own business.
func (x *expander) carryOut(t *token) bool {
	switch {
	case t.kind == openBrace:
		x.groups++
	case t.kind == closeBrace:
		x.endGroup()
	case t.is(`"`) && x.german:
		return x.germanShorthand(t)
	}
	if t.kind != command {
		return false
	}
	if m := x.macros[t.text]; m != nil && !t.builtIn {
		return x.call(t, m)
	}
	switch t.text {
	case "begin", "end":
		return x.environment(*t)
	case "begingroup", "bgroup":
		x.groups++
	case "endgroup", "egroup":
		x.endGroup()
	case "includecomment":
		name := typed(x.in.argument())
		delete(x.unread, name)
		x.macros["begin "+name] = &macro{}
		x.macros["end "+name] = &macro{}
		return true
	case "excludecomment":
		x.unread[typed(x.in.argument())] = false
		return true
	}
	return x.define(*t) || x.conditional(*t) || x.setFlag(*t) || x.input(*t)
}

// environment expands the \begin or \end of one of the document's own environments.
func (x *expander) environment(t token) bool {
	if !x.in.atGroup() {
		return false
	}
	argument := x.in.argument()
	name := typed(argument)
	m := x.macros[t.text+" "+name]
	switch {
	case name == "document" && t.text == "end":
		x.endDocument(t)
		return true
	case name == "document" && len(x.files) == 1:
		x.branches = nil
		x.doubts = 0
	case t.text == "begin":
		x.groups++
	default:
		x.endGroup()
	}
	if m != nil && !t.builtIn && x.call(&t, m) {
		return true
	}
	x.in.unread(enclose(t, "{", argument, "}")...)
	return false
}

// germanShorthand reads what follows a ". It may turn t into the command for it.
func (x *expander) germanShorthand(t *token) bool {
	next := x.in.next()
	switch {
	case next.kind == character && strings.Contains("aeiouAEIOU", next.text):
		t.kind = command
		x.in.unread(next)
	case next.is("s"), next.is("z"):
		t.text = "ß"
	case next.is("="), next.is("~"):
		t.text = "-"
	case next.is("-"), next.is("|"), next.is(`"`):
		return true
	case next.is("`"), next.is("'"), next.is("<"), next.is(">"):
	default:
		x.in.unread(next)
	}
	return false
}
