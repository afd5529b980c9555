package latex

// The lists of expex:
//
//	example = \ex body \xe | \pex body (\a body)* \xe
//	body    = "~"? ("[" options "]" | "<" tag ">")* text

// expex carries out t if it is one of that package's commands.
func (p *parser) expex(t token) bool {
	switch {
	case t.text == "ex", t.text == "pex":
		p.enter(t, expex)
		p.beginItem(t)
	case p.style != expex:
		return false
	case t.text == "a":
		p.endItem()
		p.depth = 1
		p.beginItem(t)
	case t.text == "xe":
		p.leave()
	default:
		return false
	}
	return true
}
