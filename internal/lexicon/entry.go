package lexicon

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/probegoal/pgtest/internal/spell"
)

var entryKeys = []string{
	"class", "frames", "category", "label", "name", "select", "spec", "epp", "wraps", "gives",
	"unvalued", "value", "default", "phase", "attracts", "expletive", "cased", "index", "hidden",
	"cost", "violates", "affix", "inflection", "not-before",
}

// A frame is one way to use an entry, before its alternatives are multiplied out.
type frame struct {
	head        Head
	types       Values
	features    partial
	spec, wraps *slot
	selects     []*slot
	inflection  *inflection
	arguments   []string
}

// An overlay is what an entry or class says about each of its frames.
type overlay struct {
	features partial
	setters  []func(*frame)
	uses     []string
}

func (o *overlay) apply(f *frame) {
	f.features = f.features.then(o.features)
	for _, set := range o.setters {
		set(f)
	}
	if len(o.uses) > 0 {
		f.head.Definitions = slices.Concat(f.head.Definitions, o.uses)
	}
}

// A resolved entry has frames, or, if nothing gives it a category, is an
// overlay for the entries that name it.
type resolved struct {
	frames  []frame
	overlay overlay
	forms   ownForms
}

// enter notes that d is being resolved, and reports a cycle if it already is.
func (c *compiler) enter(d *Definition, at *yaml.Node) bool {
	if i := slices.Index(c.resolving, d); i >= 0 {
		var names []string
		for _, e := range c.resolving[i:] {
			names = append(names, e.Name)
		}
		c.fail(at, "inheritance cycle: %s → %s", strings.Join(names, " → "), d.Name)
		return false
	}
	c.resolving = append(c.resolving, d)
	return true
}

func (c *compiler) leave() { c.resolving = c.resolving[:len(c.resolving)-1] }

// resolveNamed resolves a class or head once.
func (c *compiler) resolveNamed(d *Definition, at *yaml.Node) *resolved {
	if r, ok := c.resolved[d]; ok {
		return r
	}
	if !c.enter(d, at) {
		return &resolved{}
	}
	defer c.leave()
	defer c.within(d)()
	r := c.resolve(d.Node(), overlay{uses: []string{d.Key()}}, false)
	c.resolved[d] = r
	return r
}

// maxFrames stops classes that multiply each other without end.
const maxFrames = 1000

// resolve reads an entry: class names, a mapping, or a list of entries. Later
// things win: the frames of its classes, then outer, then its classes that have
// no category, then its own keys, then those of its own frames.
func (c *compiler) resolve(n *yaml.Node, outer overlay, word bool) *resolved {
	r := &resolved{}
	classes, own := n, (*yaml.Node)(nil)
	switch n.Kind {
	case yaml.SequenceNode:
		classes, own = nil, n
	case yaml.MappingNode:
		classes, own = valueOf(n, "class"), valueOf(n, "frames")
	}
	var mixed partial
	o := overlay{setters: slices.Clip(outer.setters), uses: slices.Clip(outer.uses)}
	if classes != nil && !isEmpty(classes) {
		for _, item := range items(classes) {
			if !c.checkClasses(item, item.Value) {
				continue
			}
			for call := range strings.FieldsSeq(c.text(item)) {
				parent, args := c.class(call, item)
				r.frames = append(r.frames, parent.frames...)
				for i := len(r.frames) - len(parent.frames); args != nil && i < len(r.frames); i++ {
					r.frames[i].arguments = args
				}
				if p := parent.overlay; parent.frames == nil {
					mixed = mixed.or(p.features)
					o.setters, o.uses = append(o.setters, p.setters...), append(o.uses, p.uses...)
				}
			}
		}
	}
	var features partial
	if n.Kind == yaml.MappingNode {
		if epp := valueOf(n, "epp"); epp != nil && valueOf(n, "spec") != nil {
			c.fail(epp, "a head has one specifier; give it spec or epp, or put each in a frame of its own")
		}
		for k, v := range c.mapping(n) {
			if k.Value == "class" || k.Value == "frames" || c.featureKey(&features, k, v) {
				continue
			}
			if set := c.entryKey(k, v); set != nil {
				o.setters = append(o.setters, set)
			} else if word && slices.Contains(c.formNames, k.Value) {
				r.forms.set(k.Value, c.someTexts(v))
			} else {
				c.unknownKey(k, slices.Concat(entryKeys, c.featureNames(), c.formNames)...)
			}
		}
	}
	o.features = outer.features.then(mixed).then(features)
	for i := range r.frames {
		o.apply(&r.frames[i])
	}
	if own != nil {
		for _, item := range items(own) {
			inner := c.resolve(item, o, word)
			for _, f := range inner.forms { // they belong to the whole word
				if old := r.forms.of(f.name); old != nil && !slices.Equal(old, f.spelt) {
					c.fail(item, "a word has one list of spellings for each form; write %s: %s once", f.name, asList(slices.Concat(old, f.spelt)))
				}
				r.forms.set(f.name, f.spelt)
			}
			if inner.frames == nil && len(c.errs) == 0 {
				c.fail(item, "this frame has no category, and names no class that has one")
			}
			if r.frames == nil {
				r.frames = inner.frames
			} else {
				r.frames = append(r.frames, inner.frames...)
			}
		}
	} else if r.frames == nil {
		only := make([]frame, 1)
		if o.apply(&only[0]); only[0].head.Category != nil {
			r.frames = only
		}
	}
	if len(r.frames) > maxFrames {
		c.fail(n, "an entry has at most %d frames", maxFrames)
		r.frames = r.frames[:1]
	}
	r.overlay = o
	return r
}

// class resolves "name" or "name(arguments)".
func (c *compiler) class(call string, at *yaml.Node) (*resolved, []string) {
	name, args := splitCall(call)
	d := c.named("classes", name)
	if d == nil {
		c.fail(at, "undefined class %q%s", name, choices(name, c.names("classes")))
		return &resolved{}, nil
	}
	r := c.resolveNamed(d, at)
	if args != nil && !slices.ContainsFunc(r.frames, func(f frame) bool { return f.arity() > 0 }) {
		c.fail(at, "the class %s takes no argument", name)
	}
	return r, args
}

// arity is the number of words that the frame's class takes as an argument.
func (f *frame) arity() int {
	n := 0
	for _, s := range f.selects {
		for _, p := range s.choices {
			n = max(n, p.argument)
		}
	}
	return n
}

// entryKey returns what k: v does to a frame, or nil if k is no such key.
func (c *compiler) entryKey(k, v *yaml.Node) func(*frame) {
	switch k.Value {
	case "category":
		cat, types := c.typed(c.text(v), v)
		return func(f *frame) { f.head.Category, f.types = cat, types }
	case "select":
		var slots []*slot
		for _, item := range items(v) {
			slots = append(slots, c.slot(item, Selected))
		}
		return func(f *frame) { f.selects = slots }
	case "spec":
		return set(func(f *frame) **slot { return &f.spec }, c.slot(v, Selected))
	case "epp":
		return set(func(f *frame) **slot { return &f.spec }, c.slot(v, EPP))
	case "wraps":
		return set(func(f *frame) **slot { return &f.wraps }, c.slot(v, Modifier))
	case "attracts":
		if s := c.slot(v, Plain); len(s.choices) == 1 {
			return set(func(f *frame) **Position { return &f.head.Attracts }, s.choices[0])
		}
		c.fail(v, "a head attracts one category")
		return func(*frame) {}
	case "gives":
		p := c.partial(v)
		if p.phi != nil {
			p.values = p.over(c.Phi.Mask)
			p.mask = p.mask.Or(c.Phi.Mask)
		}
		return func(f *frame) { f.head.Gives, f.head.GivesMask = p.values, p.mask }
	case "unvalued":
		return c.unvalued(v)
	case "value":
		return set(func(f *frame) *Values { return &f.head.Value }, c.caseValue(v))
	case "default":
		return set(func(f *frame) *Features { return &f.head.Default }, c.phiValues(v))
	case "expletive":
		return set(func(f *frame) *Expletive { return &f.head.Expletive }, Expletive(c.choice(v, "incomplete", "complete")))
	case "phase":
		return set(func(f *frame) *bool { return &f.head.Phase }, c.flag(v))
	case "cased":
		return set(func(f *frame) *bool { return &f.head.Cased }, c.flag(v))
	case "hidden":
		return set(func(f *frame) *bool { return &f.head.Hidden }, c.flag(v))
	case "label":
		return set(func(f *frame) *string { return &f.head.Label }, c.text(v))
	case "name":
		return set(func(f *frame) *string { return &f.head.Name }, c.text(v))
	case "index":
		return set(func(f *frame) *string { return &f.head.Index }, c.text(v))
	case "affix":
		return set(func(f *frame) *string { return &f.head.Affix }, c.text(v))
	case "violates":
		return set(func(f *frame) *RuleRef { return &f.head.Violates }, c.rule(v))
	case "not-before":
		return set(func(f *frame) **regexp.Regexp { return &f.head.NotBefore }, c.regexp(v, c.text(v)))
	case "cost":
		n, err := strconv.Atoi(v.Value)
		if err != nil || n < 0 || n > 99 {
			c.fail(v, "cost is a whole number from 0 to 99")
		}
		return set(func(f *frame) *int { return &f.head.Cost }, n)
	case "inflection":
		in := c.inflections[c.text(v)]
		if in == nil {
			c.fail(v, "undefined inflection %q%s", v.Value, spell.Hint(v.Value, c.names("inflections")))
		}
		return set(func(f *frame) **inflection { return &f.inflection }, in)
	}
	return nil
}

func set[T any](field func(*frame) *T, value T) func(*frame) {
	return func(f *frame) { *field(f) = value }
}

// unvalued reads a head's uninterpretable features.
func (c *compiler) unvalued(n *yaml.Node) func(*frame) {
	var phi []*PhiFeature
	names := c.texts(n)
	for _, name := range names {
		if name != c.Case.Name && c.phiFeature(name) == nil {
			c.fail(n, "only φ-features and case can be unvalued, not %q", name)
		}
	}
	for _, f := range c.PhiFeatures {
		if slices.Contains(names, f.Name) {
			phi = append(phi, f)
		}
	}
	sharesCase := slices.Contains(names, c.Case.Name)
	probe := len(phi) == len(c.PhiFeatures) && !sharesCase
	return func(f *frame) { f.head.Unvalued, f.head.Probe, f.head.SharesCase = phi, probe, sharesCase }
}
