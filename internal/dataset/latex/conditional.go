package latex

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/probegoal/pgtest/internal/lazy"
)

// A truth is the value of a test. Both branches of an unknown one are read, and
// their tokens are marked unsure.
type truth uint8

const (
	unknown truth = iota
	yes
	no
)

func truthOf(b bool) truth {
	if b {
		return yes
	}
	return no
}

func (v truth) not() truth { return [...]truth{unknown: unknown, yes: no, no: yes}[v] }

var (
	// TeX's own conditionals, apart from those with a fixed value.
	texConditionals = set(`if ifx ifcat ifnum ifdim ifodd ifcase ifdefined ifcsname ifvmode ifhmode
		ifinner ifvoid ifhbox ifvbox ifeof`)
	// The conditionals of ifthen and etoolbox, with the number of arguments before their two branches.
	bracedConditionals = map[string]int{
		"ifthenelse": 1, "iftoggle": 1, "nottoggle": 1, "ifbool": 1, "notbool": 1, "ifboolexpr": 1,
		"ifstrempty": 1, "ifblank": 1, "ifdef": 1, "ifundef": 1, "ifcsdef": 1, "ifdefempty": 1,
		"ifstrequal": 2, "ifdefstring": 2, "IfFileExists": 1,
	}
	comparison = lazy.MustCompile(`^(\d+) ?([<=>]) ?(\d+)$`)
	ifthenTest = lazy.MustCompile(`^(?:\\boolean\{(\w+)\}|\\equal\{([^{}\\]*)\}\{([^{}\\]*)\}|\\isempty\{([^{}]*)\})$`)
)

// isConditional says whether t, which was just read, needs a \fi.
func (x *expander) isConditional(t token) bool {
	if t.kind != command || !strings.HasPrefix(t.text, "if") {
		return false
	}
	if _, declared := x.flags[t.text]; declared || texConditionals[t.text] || x.flag(t.text) != unknown {
		return true
	}
	return t.text != "iff" && bracedConditionals[t.text] == 0 && x.macros[t.text] == nil && !x.in.atGroup()
}

func (x *expander) flag(name string) truth {
	switch name {
	case "iftrue":
		return yes
	case "iffalse", "ifmmode": // a macro asks \ifmmode in order to print the same in either mode
		return no
	}
	return x.flags[name]
}

// conditional carries out t if it is a part of a conditional.
func (x *expander) conditional(t token) bool {
	switch {
	case t.text == "else" || t.text == "or":
		if n := len(x.branches); n > 0 && x.branches[n-1] == yes {
			x.skipBranch(t, false)
			x.endConditional()
		}
	case t.text == "fi":
		x.endConditional()
	case t.text == "unless":
		test := x.in.next()
		x.beginConditional(t, x.test(test).not())
	case bracedConditionals[t.text] > 0:
		x.bracedConditional(t)
	case x.isConditional(t):
		x.beginConditional(t, x.test(t))
	case strings.HasPrefix(t.text, "if") && t.text != "iff": // another package's, such as \iflanguage{name}{then}{else}
		var branches []token
		for x.in.atGroup() {
			branches = append(branches, x.in.argument()...)
		}
		x.insertUnsure(t, branches)
	default:
		return false
	}
	return true
}

func (x *expander) beginConditional(t token, value truth) {
	if value == no && !x.skipBranch(t, true) {
		return
	}
	if value == unknown {
		x.doubts++
	}
	x.branches = append(x.branches, value)
	if len(x.branches) > maxNesting {
		x.fail(t, `conditionals are nested over the limit of %d levels; is a \fi missing?`, maxNesting)
	}
}

func (x *expander) endConditional() {
	if n := len(x.branches); n > 0 {
		if x.branches[n-1] == unknown {
			x.doubts--
		}
		x.branches = x.branches[:n-1]
	}
}

// skipBranch drops tokens up to the matching \fi, or to an \else if that may stop it.
func (x *expander) skipBranch(from token, toElse bool) (atElse bool) {
	for depth := 0; ; {
		switch t := x.in.next(); {
		case t.kind == end:
			if !x.current().definitions {
				x.fail(from, `\%s has no \fi`, from.text)
			}
			return false
		case t.isCommand("newif"):
			x.in.next()
		case t.isCommand("else") && depth == 0 && toElse:
			return true
		case t.isCommand("fi") && depth == 0:
			return false
		case t.isCommand("fi"):
			depth--
		case x.isConditional(t):
			depth++
		}
	}
}

// test reads the operands of the conditional t, and gives its value.
func (x *expander) test(t token) truth {
	switch t.text {
	case "ifdefined":
		if x.macros[x.in.next().text] != nil {
			return yes
		}
		return unknown // a package may define it
	case "ifx":
		a := x.macros[x.in.next().text]
		b := x.macros[x.in.next().text]
		if a == nil || b == nil || a.opaque || b.opaque {
			return unknown
		}
		return truthOf(typed(a.body) == typed(b.body))
	case "if":
		if !x.in.accept("0") { // \if0 is a way to comment text out
			return unknown
		}
		return truthOf(x.in.accept("0"))
	case "ifnum":
		return x.compareNumbers()
	}
	return x.flag(t.text)
}

// compareNumbers reads a test such as 1=0, where a number may be a macro.
func (x *expander) compareNumbers() truth {
	const longest = 30
	test := ""
	for len(test) < longest {
		t := x.in.next()
		part := t.text
		if m := x.macros[t.text]; t.kind == command && m != nil && len(m.body) < longest {
			part = typed(m.body)
		}
		if part == "" || strings.Trim(part, "0123456789<=> ") != "" || t.kind == space && comparison.MatchString(test) {
			x.in.unread(t)
			break
		}
		test += part
	}
	m := comparison.FindStringSubmatch(test)
	if m == nil {
		return unknown
	}
	a, _ := strconv.Atoi(m[1])
	b, _ := strconv.Atoi(m[3])
	return truthOf(cmp.Compare(a, b) == strings.Index("<=>", m[2])-1)
}

// bracedConditional reads \iftoggle{test}{then}{else} and its like.
func (x *expander) bracedConditional(t token) {
	var operands []string
	for range bracedConditionals[t.text] {
		operands = append(operands, typed(x.in.argument()))
	}
	then := x.in.argument()
	otherwise := x.in.argument()
	switch x.bracedTest(t.text, operands) {
	case yes:
		x.insert(t, then, 0)
	case no:
		x.insert(t, otherwise, 0)
	default:
		x.insertUnsure(t, append(then, otherwise...))
	}
}

func (x *expander) insertUnsure(t token, branches []token) {
	for i := range branches {
		branches[i].unsure = true
	}
	x.insert(t, branches, 0)
}

func (x *expander) bracedTest(name string, operands []string) truth {
	first := operands[0]
	switch name {
	case "iftoggle":
		return x.flags["toggle "+first]
	case "nottoggle":
		return x.flags["toggle "+first].not()
	case "ifbool":
		return x.flag("if" + first)
	case "notbool":
		return x.flag("if" + first).not()
	case "ifstrempty", "ifblank":
		return truthOf(first == "")
	case "ifstrequal":
		return truthOf(first == operands[1])
	case "ifthenelse":
		switch m := ifthenTest.FindStringSubmatch(first); {
		case m == nil:
		case m[1] != "":
			return x.flag("if" + m[1])
		default:
			return truthOf(m[2] == m[3] && m[4] == "")
		}
	}
	return unknown
}

// setFlag carries out t if it declares or sets a flag.
func (x *expander) setFlag(t token) bool {
	switch t.text {
	case "newif":
		x.flags[commandName(x.in.argument())] = no
	case "newtoggle", "togglefalse", "toggletrue":
		x.set(t, "toggle "+typed(x.in.argument()), truthOf(t.text == "toggletrue"))
	case "newbool", "newboolean", "boolfalse", "booltrue":
		x.set(t, "if"+typed(x.in.argument()), truthOf(t.text == "booltrue"))
	case "settoggle":
		name := typed(x.in.argument())
		x.set(t, "toggle "+name, truthOf(typed(x.in.argument()) == "true"))
	case "setbool", "setboolean":
		name := typed(x.in.argument())
		x.set(t, "if"+name, truthOf(strings.EqualFold(typed(x.in.argument()), "true")))
	default:
		name, value := strings.CutSuffix(t.text, "true")
		if !value {
			name = strings.TrimSuffix(name, "false")
		}
		if name == t.text {
			return false
		}
		x.set(t, "if"+name, truthOf(value))
	}
	return true
}

func (x *expander) set(t token, flag string, value truth) {
	if t.unsure && x.flags[flag] != value {
		value = unknown
	}
	x.flags[flag] = value
}
