package probegoal

// flush wraps what is fresh in a cell, and shows it to the watchers.
func (v *survey) flush(c *cell) {
	wrapped := c.shelf.wrappers != nil || v.joined&c.shelf.bit != 0
	for c.state |= busy; c.state&dirty != 0; {
		c.state &^= dirty
		for o := c.outlines; o != nil; o = o.next {
			fresh := o.fresh
			if fresh == 0 {
				continue
			}
			o.fresh = 0
			for w := c.watchers; w != nil; w = w.next {
				v.show(w, o, fresh)
			}
			if wrapped && o.notes&expletiveNote == 0 {
				v.wrap(o, fresh)
			}
		}
	}
	c.state &^= busy
}

// A watcher is a sketch that took the phrases of a cell while more could come.
type watcher struct {
	sketch sketch
	move   move
	next   *watcher
}

func (v *survey) watch(s *sketch, mv move, c *cell) {
	if own := s.cell; c != own && (c.at == own.at || len(v.delayed) > 0) {
		own.state |= open
	}
	if v.watchers.empty() && v.givesUp() {
		return
	}
	w := v.watchers.new()
	w.sketch, w.move, w.next, c.watchers = *s, mv, c.watchers, w
}

// show gives a watcher more of an outline.
func (v *survey) show(w *watcher, o *outline, fresh reach) {
	s := &w.sketch
	v.extendAll(v.receive(s, w.move, o, fresh, nil))
	if s.cell.state&(busy|dirty) == dirty {
		v.flush(s.cell)
	}
}
