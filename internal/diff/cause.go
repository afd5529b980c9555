package diff

import (
	"slices"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/edit"
	"github.com/probegoal/pgtest/internal/lexicon"
)

// maxCauses is how many independent causes are looked for behind one change.
const maxCauses = 3

// A search finds causes by experiment. It starts from all the edits and undoes
// them, many at a time, for as long as the change still shows. Changes share
// each experiment until it tells them apart, so the work grows with the number
// of causes, and only as the logarithm of the number of harmless edits.
type search struct {
	script *edit.Script
	engine string
	found  func(n int)
}

func attribute(p *Pair, changes []*Change, progress func(done, total int)) {
	if len(changes) == 0 {
		return
	}
	done := 0
	s := &search{
		script: edit.Between(trimmed(p, changes)),
		engine: p.New.Engine.Name(),
		found: func(n int) {
			if done += n; progress != nil && n > 0 {
				progress(done, len(changes))
			}
		},
	}
	s.narrow(changes, trial{among: s.script.Edits, untried: halves(s.script.Edits)})
}

// trimmed returns the two lexicons with only the words of the changed cases, if
// that alters nothing. Each experiment then compiles in a fraction of the time.
func trimmed(p *Pair, changes []*Change) (from, to *lexicon.Source) {
	keys := map[string]bool{}
	for _, c := range changes {
		s := c.Sentence()
		for _, key := range slices.Concat(edit.Vocabulary(p.Old.Lexicon, s), edit.Vocabulary(p.New.Lexicon, s)) {
			keys[key] = true
		}
	}
	from, to = edit.Trim(p.Old.Lexicon.Source, keys), edit.Trim(p.New.Lexicon.Source, keys)
	old, oldErr := build(from, p.Old.Engine.Name())
	now, newErr := build(to, p.New.Engine.Name())
	if oldErr == nil && newErr == nil {
		if _, altered := split(changes, func(c *Change) bool { return c.recurs(old.Engine, c.Old) && c.recurs(now.Engine, c.New) }); altered == nil {
			return from, to
		}
	}
	return p.Old.Lexicon.Source, p.New.Lexicon.Source
}

// A trial is a point in the search. The changes show with the edits in needed
// and untried together.
type trial struct {
	among   []*edit.Edit // what the search began with
	needed  []*edit.Edit
	untried [][]*edit.Edit // each batch is undone at once
	// again says that an edit was undone after another was found to be needed,
	// which may only have been to keep the lexicon whole.
	again bool
}

func halves(edits []*edit.Edit) [][]*edit.Edit {
	return slices.Collect(slices.Chunk(edits, max((len(edits)+1)/2, 1)))
}

func (s *search) narrow(changes []*Change, t trial) {
	switch {
	case len(changes) == 0:
		return
	case len(t.untried) == 0 && t.again && len(t.needed) > 1:
		s.narrow(changes, trial{among: t.among, untried: slices.Collect(slices.Chunk(t.needed, 1))})
		return
	case len(t.untried) == 0:
		s.settle(changes, t)
		return
	}
	batch, rest := t.untried[0], t.untried[1:]
	still, gone := s.shows(changes, slices.Concat(t.needed, slices.Concat(rest...)))
	s.narrow(still, trial{t.among, t.needed, rest, t.again || len(t.needed) > 0})
	switch {
	case len(batch) > 1:
		t.untried = append(halves(batch), rest...)
	case len(rest) > 0: // most often nothing else is needed
		t.needed, t.untried = slices.Concat(t.needed, batch), [][]*edit.Edit{slices.Concat(rest...)}
	default:
		t.needed, t.untried = slices.Concat(t.needed, batch), nil
	}
	s.narrow(gone, t)
}

// settle applies each needed edit alone before it blames them all. Some edits
// can only be undone together, such as those that rename a feature's value.
func (s *search) settle(changes []*Change, t trial) {
	for i := 0; len(t.needed) > 1 && i < len(t.needed) && len(changes) > 0; i++ {
		var alone []*Change
		alone, changes = s.shows(changes, t.needed[i:i+1])
		s.record(alone, t.needed[i:i+1], t.among)
	}
	s.record(changes, t.needed, t.among)
}

// record notes a cause, and looks for another where undoing it is not enough.
func (s *search) record(changes []*Change, cause Cause, among []*edit.Edit) {
	if len(changes) == 0 {
		return
	}
	for _, c := range changes {
		c.causes = append(c.causes, cause)
	}
	others := slices.DeleteFunc(slices.Clone(among), func(e *edit.Edit) bool { return slices.Contains(cause, e) })
	var still []*Change
	if len(changes[0].causes) < maxCauses {
		still, _ = s.shows(changes, others)
	}
	s.found(len(changes) - len(still))
	s.narrow(still, trial{among: others, untried: halves(others)})
}

// shows sorts changes by whether they come about with just these edits.
func (s *search) shows(changes []*Change, edits []*edit.Edit) (yes, no []*Change) {
	if len(edits) == 0 {
		return nil, changes
	}
	g, err := build(s.script.Apply(edits), s.engine)
	if err != nil { // one edit needs another
		return nil, changes
	}
	return split(changes, func(c *Change) bool { return c.recurs(g.Engine, c.New) })
}

// split sorts changes by a test, which it runs on every core.
func split(changes []*Change, test func(*Change) bool) (yes, no []*Change) {
	passed := make([]bool, len(changes))
	check.Each(len(changes), nil, func(i int) { passed[i] = test(changes[i]) })
	for i, c := range changes {
		if passed[i] {
			yes = append(yes, c)
		} else {
			no = append(no, c)
		}
	}
	return yes, no
}
