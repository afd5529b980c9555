package latex

import (
	"slices"
	"strconv"
	"strings"

	"github.com/probegoal/pgtest/internal/lazy"
)

// A macro is a command that the document defines. An environment is two, named
// "begin name" and "end name".
type macro struct {
	parameters []parameter
	body       []token
	opaque     bool // it takes more of TeX than the expander has, and is left as it stands
	examples   bool // its body has some
}

type parameter struct {
	optional bool
	fallback []token
}

// A replaced macro was redefined inside a group.
type replaced struct {
	name  string
	old   *macro
	group int
}

var (
	// These keep their meaning, however a document restyles them.
	neverRedefined = set(`begin end item par \ label ref footnote cite citep citet chapter section subsection
		gll glll glt gla glb glc glft ljudge judge jambox langinfo xspace`)
	// A macro with one of these in it is a program.
	programming = set("csname expandafter futurelet catcode loop afterassignment the advance noexpand")
	// The arguments of \NewDocumentCommand that are understood.
	documentParameter = lazy.MustCompile(`^[ +]*(?:m|O\{([^{}\\]*)\})`)
)

// define carries out t if it makes a definition.
func (x *expander) define(t token) bool {
	switch t.text {
	case "newcommand", "renewcommand", "providecommand", "DeclareRobustCommand", "newrobustcmd", "renewrobustcmd":
		x.in.accept("*")
		name := commandName(x.in.argument())
		x.assign(t, name, &macro{parameters: x.latexParameters(), body: x.in.argument()})
	case "NewDocumentCommand", "RenewDocumentCommand", "ProvideDocumentCommand", "DeclareDocumentCommand":
		name := commandName(x.in.argument())
		m := x.documentParameters(t)
		m.body = x.in.argument()
		x.assign(t, name, m)
	case "newenvironment", "renewenvironment":
		x.in.accept("*")
		name := typed(x.in.argument())
		x.defineEnvironment(t, name, &macro{parameters: x.latexParameters()})
	case "NewDocumentEnvironment", "RenewDocumentEnvironment":
		name := typed(x.in.argument())
		x.defineEnvironment(t, name, x.documentParameters(t))
	case "def", "gdef", "edef", "xdef":
		x.def(t)
	case "let":
		x.let(t)
	default:
		return false
	}
	return true
}

func commandName(tokens []token) string {
	if i := slices.IndexFunc(tokens, func(t token) bool { return t.kind == command }); i >= 0 {
		return tokens[i].text
	}
	return ""
}

// latexParameters reads [count][default of the first].
func (x *expander) latexParameters() []parameter {
	count, _ := x.in.optional()
	n, _ := strconv.Atoi(typed(count))
	parameters := make([]parameter, min(max(n, 0), 9))
	if fallback, ok := x.in.optional(); ok && len(parameters) > 0 {
		parameters[0] = parameter{optional: true, fallback: fallback}
	}
	return parameters
}

// documentParameters reads a list such as {O{x} m m}.
func (x *expander) documentParameters(at token) *macro {
	m := &macro{}
	for list := typed(x.in.argument()); list != ""; {
		found := documentParameter.FindStringSubmatch(list)
		if found == nil || len(m.parameters) == 9 {
			return &macro{opaque: true}
		}
		p := parameter{optional: strings.HasSuffix(found[0], "}")}
		for _, r := range found[1] {
			p.fallback = append(p.fallback, at.with(character, string(r)))
		}
		m.parameters = append(m.parameters, p)
		list = list[len(found[0]):]
	}
	return m
}

func (x *expander) defineEnvironment(t token, name string, begin *macro) {
	begin.body = x.in.argument()
	finish := &macro{body: x.in.argument()}
	if isExampleList(name) {
		return
	}
	begin.opaque = begin.opaque || x.isProgram(begin.body) || x.isProgram(finish.body)
	finish.opaque = begin.opaque
	if commandName(begin.body) == "comment" && commandName(finish.body) == "endcomment" {
		x.unread[name] = false
	}
	x.assign(t, "begin "+name, begin)
	x.assign(t, "end "+name, finish)
}

// def reads \def\name#1#2{body}. Any other text before the body makes the macro opaque.
func (x *expander) def(t token) {
	name := commandName(x.in.argument())
	var head []token
	for next := x.in.peek(); next.kind != openBrace && next.kind != end && len(head) < maxShared; next = x.in.peek() {
		head = append(head, x.in.next())
	}
	m := &macro{body: x.in.argument()}
	if name != "csname" && strings.HasPrefix("#1#2#3#4#5#6#7#8#9", typed(head)) && len(head) == len(typed(head)) {
		m.parameters = make([]parameter, len(head)/2)
	} else {
		m.opaque = true
	}
	if t.text == "edef" || t.text == "xdef" {
		m.opaque = m.opaque || slices.ContainsFunc(m.body, func(t token) bool { return t.kind == command && x.macros[t.text] != nil })
	}
	x.assign(t, name, m)
}

// let reads \let\name=\other.
func (x *expander) let(t token) {
	name := commandName(x.in.argument())
	x.in.skipSpaces()
	x.in.accept("=")
	x.in.skipSpaces()
	other := x.in.next()
	other.builtIn = true
	switch m := x.macros[other.text]; {
	case other.kind == end, name == "csname":
	case strings.HasPrefix(name, "if") && x.isConditional(other):
		x.set(t, name, x.flag(other.text))
	case other.isCommand("undefined"), other.isCommand("relax") && isBuiltIn(name):
		delete(x.macros, name) // to make way for a package
	case other.kind == command && m != nil:
		x.assign(t, name, m)
	default:
		x.assign(t, name, &macro{body: []token{other}})
	}
}

// assign gives a name its meaning. t is the command that defines it.
func (x *expander) assign(t token, name string, m *macro) {
	old := x.macros[name]
	m.opaque = m.opaque || x.isProgram(m.body)
	switch provides := strings.HasPrefix(strings.ToLower(t.text), "provide"); {
	case name == "", neverRedefined[name], provides && old != nil:
		return
	case name == "gap" && old == nil && newPrinter().capture(m.body) == gap:
		return // the built-in one prints the same, and keeps the space after it
	case m.opaque && old != nil && !t.unsure && strings.HasPrefix(strings.ToLower(t.text), "new"):
		return // LaTeX too keeps the first of two new commands
	case isBuiltIn(name) && (provides || m.opaque || x.current().definitions):
		return
	case t.unsure && old != nil && typed(old.body) != typed(m.body):
		m = &macro{opaque: true, body: m.body}
	}
	m.examples = slices.ContainsFunc(m.body, startsExample)
	global := t.text == "gdef" || t.text == "xdef"
	if x.groups > 0 && !global && (old != nil || isBuiltIn(name)) {
		x.saved = append(x.saved, replaced{name, old, x.groups})
	}
	x.macros[name] = m
}

func (x *expander) endGroup() {
	for n := len(x.saved); n > 0 && x.saved[n-1].group >= x.groups; n-- {
		x.macros[x.saved[n-1].name] = x.saved[n-1].old
		x.saved = x.saved[:n-1]
	}
	x.groups = max(x.groups-1, 0)
}

func (x *expander) isProgram(body []token) bool {
	for i, t := range body {
		if t.kind != command {
			continue
		}
		internal := len(t.text) > 1 && strings.Contains(t.text, "@") ||
			t.text == "@" && i+1 < len(body) && body[i+1].kind == character && isLetter(body[i+1].text[0])
		if internal || programming[t.text] || texConditionals[t.text] {
			return true
		}
	}
	return false
}

// call puts the macro's expansion in front of the input, unless it is opaque.
func (x *expander) call(t *token, m *macro) bool {
	if m.opaque {
		if m.examples {
			x.note(*t, "macro "+t.text, `the examples that \%s makes are not read: its definition is too complex`, t.text)
		}
		return false
	}
	if t.depth >= maxMacroDepth {
		x.fail(*t, `\%s is over the limit of %d macros inside one another; does it call itself?`, t.text, maxMacroDepth)
		return true
	}
	arguments := make([][]token, len(m.parameters))
	for i, p := range m.parameters {
		if !p.optional {
			arguments[i] = x.in.argument()
		} else if given, ok := x.in.optional(); ok {
			arguments[i] = given
		} else {
			arguments[i] = madeBy(*t, p.fallback)
		}
	}
	body := madeBy(*t, m.body)
	made := make([]token, 0, len(body))
	for i := 0; i < len(body) && len(made) <= maxExpansion; i++ {
		n := 0
		if body[i].is("#") && i+1 < len(body) && body[i+1].kind == character {
			n, _ = strconv.Atoi(body[i+1].text)
			if body[i+1].is("#") {
				i++
			}
		}
		if 0 < n && n <= len(arguments) {
			made = append(made, arguments[n-1]...)
			i++
		} else {
			made = append(made, body[i])
		}
	}
	x.insert(*t, made, len(body))
	return true
}

// madeBy copies a macro's tokens to the place where t calls it.
func madeBy(t token, tokens []token) []token {
	tokens = slices.Clone(tokens)
	for i := range tokens {
		tokens[i].file = t.file
		tokens[i].line = t.line
		tokens[i].depth = t.depth + 1
		tokens[i].unsure = t.unsure
	}
	return tokens
}

// insert puts what t made in front of the input. It counts as at least least tokens.
func (x *expander) insert(t token, made []token, least int) {
	x.expansion += max(len(made), least)
	x.allExpansions += max(len(made), least)
	switch {
	case x.expansion > maxExpansion:
		x.fail(t, `\%s expands to more than the limit of %d characters`, t.text, maxExpansion)
	case x.allExpansions > maxExpansion+maxGrowth*x.bytes:
		x.fail(t, "the macros expand to more than the limit of %d times the size of the document", maxGrowth)
	default:
		x.in.unread(made...)
	}
}
