package probegoal

import "github.com/probegoal/pgtest/internal/lexicon"

// Most good sentences have a parse with no wordless tree that has a cost, and such trees
// are over half of a survey's work. So where one parse is enough they are put off, and
// begun only if no parse is found without them. A cell that has some put off stays open,
// as does each that takes from it, and the watchers pass on what it gains later.

// A delay is some trees of a page that are yet to be begun in a cell.
type delay struct {
	cell *cell
	seam seam // if they are wrappers
	page *page
	some uint64
}

// isCostly reports whether to put off a wordless tree. A projection has no cost of its own.
// It is put off if its specifier is spoken, and it has wordless heads that all have one. A
// wrong guess only loses time.
func (m *machine) isCostly(h *lexicon.Head) bool {
	costly := h.Cost > 0
	if h.Kind != lexicon.Projection || h.Select[0].Operator != nil {
		return costly
	}
	for _, t := range m.starters[h.Category.ID].bar {
		if t.head.Kind == lexicon.Silent && t.head.Shape == h.Shape {
			if costly = t.head.Cost > 0; !costly {
				break
			}
		}
	}
	return costly
}

// delays reports whether any of some trees are to be put off.
func (v *survey) delays(p *page, some uint64) bool { return some&p.costly != 0 && v.delaying }

// putOff keeps the costly trees of d for later, and returns the others.
func (v *survey) putOff(d delay) uint64 {
	others := d.some &^ d.page.costly
	d.some &^= others
	d.cell.state |= open
	v.delayed = append(v.delayed, d)
	return others
}

// resume begins the trees that were put off. The latest go first, as they are in the
// innermost cells.
func (v *survey) resume() {
	v.delaying = false
	for i := len(v.delayed) - 1; i >= 0; i-- {
		d := &v.delayed[i]
		c := d.cell
		if c.state |= busy; d.seam.host != nil {
			v.wrapSilently(d.seam, d.page, d.some)
		} else {
			var s choice
			s.cell, s.box, s.notes = c, c.box, c.notes()
			s.from(int32(c.at), unbroken, false)
			v.startSilently(&s, d.page, d.some)
		}
		v.flush(c)
	}
}
