package lexicon

import (
	"slices"
	"strings"

	"gopkg.in/yaml.v3"
)

// Words of one class have the very same trees, which are made when the first of
// them is met.

// An expansion is a frame in a form. The form is nil if it adds no feature to the stem.
type expansion struct {
	frame *frame
	form  *form
}

// A stemsKey has the classes of a deferred entry, or else the entry.
type stemsKey struct {
	classes    string
	inflection *inflection
	entry      *entry
	form       *form
}

// stemsOf returns the trees of e's stem in one of its forms.
func (c *compiler) stemsOf(e *entry, in *form) []*Head {
	var features partial
	if in.affix == "" {
		features = in.features
	}
	if features == (partial{}) {
		in = nil
	}
	key := stemsKey{entry: e, form: in}
	if e.deferred {
		key = stemsKey{classes: e.classes, inflection: e.inflection, form: in}
	}
	if stems, ok := c.sharedStems[key]; ok {
		return stems
	}
	frames := c.sharedFrames(e)
	stems := make([]*Head, 0, 64) // on the stack, until it is copied below
	for n, f := range frames {
		if slices.ContainsFunc(frames[:n], f.repeats) {
			continue
		}
		heads, ok := c.expansions[expansion{f, in}]
		if !ok {
			heads = c.expand(*f, features)
			c.expansions[expansion{f, in}] = heads
		}
		for _, h := range heads {
			if i := slices.IndexFunc(stems, h.same); i < 0 {
				stems = append(stems, h)
			} else if h.Violates == 0 && stems[i].Violates != 0 {
				stems[i] = h
			}
		}
	}
	kept := append([]*Head(nil), stems...)
	c.sharedStems[key] = kept
	return kept
}

// sharedFrames is like framesOf, but resolves a deferred entry one class at a time.
func (c *compiler) sharedFrames(e *entry) (frames []*frame) {
	if !e.deferred {
		for i := range e.frames {
			frames = append(frames, &e.frames[i])
		}
		return frames
	}
	defer c.within(e.def)()
	calls := make([]string, 0, 16)
	overlays := ""
	for call := range strings.FieldsSeq(e.classes) {
		if c.callOutline(call).frames == 0 {
			overlays += " " + call
		} else {
			calls = append(calls, call)
		}
	}
	frames = make([]*frame, 0, e.outline.frames)
	for _, call := range calls {
		r := c.byClasses[call+overlays]
		if r == nil && overlays == "" {
			r = c.resolved[c.named("classes", call)] // unless it has arguments
		}
		if r == nil {
			r = c.resolve(&yaml.Node{Kind: yaml.ScalarNode, Value: call + overlays}, overlay{}, true)
			c.byClasses[call+overlays] = r
		}
		for i := range r.frames {
			if f := &r.frames[i]; e.outline.inflectionOf(frameKind{f.head.Category, f.inflection}) == e.inflection {
				frames = append(frames, f)
			}
		}
	}
	return frames
}

// repeats reports whether f can add no tree to those of g, as when two classes
// inherit it from a third.
func (f *frame) repeats(g *frame) bool {
	return f.head.Violates == g.head.Violates && f.types == g.types && f.features == g.features && f.spec == g.spec && f.wraps == g.wraps &&
		slices.Equal(f.selects, g.selects) && f.arity() == 0 && f.head.same(&g.head)
}

// same reports whether two classes of a word gave it the same tree.
func (h *Head) same(g *Head) bool {
	return h.Category == g.Category && h.Features == g.Features && h.Spec == g.Spec && h.Wraps == g.Wraps &&
		slices.Equal(h.Select, g.Select) && h.Expletive == g.Expletive &&
		h.Probe == g.Probe && h.Value == g.Value && h.Gives == g.Gives && h.Attracts == g.Attracts
}
