package lexicon

import (
	"slices"
	"strings"

	"gopkg.in/yaml.v3"
)

// Words of one class have the very same trees, which are made when the first of
// them is met.

// A variant is a class's frame, with what a word's other classes and arguments add to it.
type variant struct {
	*frame
	overlay *overlay // it has features alone
	call    string   // of its class, if the frame takes the arguments
}

// An expansion is a variant in a form. The form is nil if it adds no feature to the stem.
type expansion struct {
	variant
	form *form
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
	variants := c.variantsOf(make([]variant, 0, 64), e)
	stems := make([]*Head, 0, 64) // on the stack, until it is copied below
	for n, v := range variants {
		if slices.ContainsFunc(variants[:n], v.repeats) {
			continue
		}
		heads, ok := c.expansions[expansion{v, in}]
		if !ok {
			heads = c.expand(v.resolve(), features)
			c.expansions[expansion{v, in}] = heads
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

// variantsOf appends e's frames. Unlike framesOf, it resolves no deferred entry.
func (c *compiler) variantsOf(variants []variant, e *entry) []variant {
	if !e.deferred {
		for i := range e.frames {
			variants = append(variants, variant{frame: &e.frames[i]})
		}
		return variants
	}
	overlays := ""
	for call := range strings.FieldsSeq(e.classes) {
		name, _, hasArguments := strings.Cut(call, "(")
		frames := c.resolved[c.named("classes", name)].frames
		if frames == nil {
			overlays += " " + call
		}
		for i := range frames {
			v := variant{frame: &frames[i]}
			if hasArguments && v.arity() > 0 {
				v.call = call
			}
			if e.outline.inflectionOf(frameKind{v.head.Category, v.inflection}) == e.inflection {
				variants = append(variants, v)
			}
		}
	}
	if overlays == "" {
		return variants
	}
	r := c.byClasses[overlays]
	if r == nil {
		r = c.resolve(&yaml.Node{Kind: yaml.ScalarNode, Value: overlays}, overlay{}, true)
		c.byClasses[overlays] = r
	}
	for i := range variants {
		variants[i].overlay = &r.overlay
	}
	return variants
}

func (v variant) resolve() frame {
	f := *v.frame
	if v.call != "" {
		_, f.arguments = splitCall(v.call)
	}
	if v.overlay != nil {
		f.features, f.head.Definitions = f.features.then(v.overlay.features), slices.Concat(f.head.Definitions, v.overlay.uses)
	}
	return f
}

// repeats reports whether v can add no tree to those of w, as when two classes
// inherit it from a third.
func (v variant) repeats(w variant) bool {
	return v.types == w.types && slices.Equal(v.selects, w.selects) && v.head.Violates == w.head.Violates && v.features == w.features &&
		v.spec == w.spec && v.wraps == w.wraps && v.arity() == 0 && v.head.same(&w.head)
}

// same reports whether two classes of a word gave it the same tree.
func (h *Head) same(g *Head) bool {
	return h.Category == g.Category && h.Features == g.Features && h.Spec == g.Spec && h.Wraps == g.Wraps &&
		slices.Equal(h.Select, g.Select) && h.Expletive == g.Expletive &&
		h.Probe == g.Probe && h.Value == g.Value && h.Gives == g.Gives && h.Attracts == g.Attracts
}
