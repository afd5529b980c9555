package latex

import "strings"

// The lists of gb4e and langsci-gb4e:
//
//	list = \begin{exe} item* \end{exe} | \begin{xlist} item* \end{xlist}
//	     | \ea body item* \z | \eal item* \zl
//	item = (\ex | \sn | \item | \exi{number} | \exr{label} | \exp{label}) body
//	body = ("[" judgment "]")? (text | list)*

// How many lists each command opens or closes.
var (
	gb4eOpeners = map[string]int{"ea": 1, "eas": 1, "eafirst": 1, "eanoraggedright": 1, "eal": 2, "ealnoraggedright": 2}
	gb4eClosers = map[string]int{"z": 1, "zs": 1, "zlast": 1, "zl": 2, "zllast": 2}
)

func isExampleList(environment string) bool {
	return environment == "exe" || environment == "qlist" || strings.HasPrefix(environment, "xlist")
}

// gb4e carries out t if it is one of that package's commands.
func (p *parser) gb4e(t token) bool {
	switch name := t.text; {
	case gb4eOpeners[name] > 0:
		p.openList(t)
		it := p.beginItem(t)
		if gb4eOpeners[name] == 2 {
			it.entry.keepsLabel = true
			p.depth++
		}
	case isExampleList(name): // what \begin calls
		p.gb4eList(t.with(command, "begin"), name)
	case strings.HasPrefix(name, "end") && isExampleList(name[len("end"):]):
		p.gb4eList(t.with(command, "end"), name[len("end"):])
	case p.style != gb4e:
		return false
	case gb4eClosers[name] > 0:
		for range gb4eClosers[name] {
			p.closeList()
		}
	case name == "ex", name == "sn", name == "item" && !p.inOtherList():
		it := p.beginItem(t)
		if name == "item" {
			it.number, _ = p.in.optional()
		}
	case name == "exi":
		p.beginItem(t).number = p.in.argument()
	case name == "exr", name == "exp" && p.in.atGroup():
		p.beginItem(t)
		p.in.argument()
	default:
		return false
	}
	return true
}

// gb4eList reads the \begin or \end of a list.
func (p *parser) gb4eList(t token, name string) {
	switch {
	case t.text == "begin":
		p.openList(t)
		p.in.optional()
	case p.style != gb4e:
	case name == "exe":
		p.leave()
	default:
		p.closeList()
	}
}

func (p *parser) openList(t token) {
	if p.style == gb4e {
		p.deeper(t)
	} else {
		p.enter(t, gb4e)
	}
}

func (p *parser) closeList() {
	if p.endItem(); p.depth == 0 {
		p.leave()
	} else {
		p.depth--
	}
}
