package latex

// The lists of linguex:
//
//	example = \ex. body (\par | \z.)
//	list    = \a. body (\b. body)* \z.?
//	body    = ("[" number "]")? (text | list)*
//
// \c. to \f. are the same as \b. A g in the name adds a gloss, and an i names the brackets.

// A linguexItem is what one of those commands does.
type linguexItem struct {
	example, list    bool // it begins one
	glossed, indexed bool
}

var linguexItems = map[string]linguexItem{
	"ex":   {example: true},
	"exg":  {example: true, glossed: true},
	"exi":  {example: true, indexed: true},
	"exig": {example: true, glossed: true, indexed: true},
	"exgi": {example: true, glossed: true, indexed: true},
	"a":    {list: true},
	"ag":   {list: true, glossed: true},
	"ai":   {list: true, indexed: true},
	"aig":  {list: true, glossed: true, indexed: true},
	"agi":  {list: true, glossed: true, indexed: true},
	"b":    {}, "c": {}, "d": {}, "e": {}, "f": {},
	"bg": {glossed: true}, "cg": {glossed: true}, "dg": {glossed: true}, "eg": {glossed: true}, "fg": {glossed: true},
}

// linguex carries out t if it is one of that package's commands.
func (p *parser) linguex(t token) bool {
	if p.style == linguex && p.endsLinguex(t) {
		return true
	}
	c, ok := linguexItems[t.text]
	if !ok || !c.example && p.style != linguex && p.style != prose || t.spaced && p.style != linguex || !p.in.accept(".") {
		return false
	}
	switch {
	case c.example, c.list && p.style == prose:
		p.enter(t, linguex)
		p.indexed = false
	case c.list:
		p.deeper(t)
	case p.style == prose:
		if t.text != "eg" { // which is more likely "e.g."
			p.stray(t, `\`+t.text+`. is not inside an example; a blank line ends one`)
		}
		return true
	}
	p.indexed = p.indexed || c.indexed
	it := p.beginItem(t)
	it.glossed = c.glossed
	it.indexed = p.indexed
	return true
}

func (p *parser) endsLinguex(t token) bool {
	switch {
	case t.text == "par" && p.braces <= p.outside.braces, t.text == "item" && !p.inOtherList():
		p.leave()
	case t.text == "z":
		p.in.accept(".")
		p.closeList()
	default:
		return false
	}
	return true
}
