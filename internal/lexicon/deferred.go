package lexicon

import (
	"slices"
	"strings"

	"gopkg.in/yaml.v3"
)

// Most words only name classes and irregular forms, and a run meets few of them.
// Such a word is checked from an outline of its classes, and gets its frames when
// it is first needed; if it has no irregular form, it gets even its entries only
// then. Any other word, and any with a mistake, is resolved at once.

// An outline is what spelling and checking need to know of some classes.
type outline struct {
	kinds  []frameKind // without repeats, in the order of the frames
	frames int
	// plain says that resolving the classes in a word can neither fail nor add
	// to the grammar.
	plain bool
	// regular says that undoing an ending finds every form. Only callOutline sets it.
	regular bool
	// inflections has one for each entry of a word in these classes.
	inflections []*inflection
}

type frameKind struct {
	category   *Category
	inflection *inflection
}

// add reports whether any of the kinds is new.
func (o *outline) add(kinds ...frameKind) (grew bool) {
	for _, k := range kinds {
		if !slices.Contains(o.kinds, k) {
			o.kinds, grew = append(o.kinds, k), true
		}
	}
	return grew
}

// inflectionOf is that of a frame, or else of the others of its category, as in entriesOf.
func (o *outline) inflectionOf(k frameKind) *inflection {
	if k.inflection != nil {
		return k.inflection
	}
	if i := slices.IndexFunc(o.kinds, func(l frameKind) bool { return l.inflection != nil && l.category == k.category }); i >= 0 {
		return o.kinds[i].inflection
	}
	return uninflected
}

// outline describes a list of classes, such as "transitive pp(on) agent".
func (c *compiler) outline(classes string) *outline {
	o := &outline{plain: true}
	for call := range strings.FieldsSeq(classes) {
		part := c.callOutline(call)
		if o.kinds == nil {
			o.kinds, o.inflections = slices.Clip(part.kinds), part.inflections
		} else if o.add(part.kinds...) {
			o.inflections = nil
		}
		o.frames, o.plain = o.frames+part.frames, o.plain && part.plain
	}
	if o.inflections == nil {
		o.listInflections()
	}
	return o
}

func (o *outline) listInflections() {
	for _, k := range o.kinds {
		if in := o.inflectionOf(k); !slices.Contains(o.inflections, in) {
			o.inflections = append(o.inflections, in)
		}
	}
}

// classOutlines has the outlines of one class: with no arguments, with arguments
// of one word each, of two words each, and with any others.
type classOutlines [4]*outline

// callOutline describes one class, such as "pp(on)".
func (c *compiler) callOutline(call string) *outline {
	name, shape := call, 0
	if i := strings.IndexByte(call, '('); i >= 0 && call[len(call)-1] == ')' {
		name, shape = call[:i], argumentShape(call[i+1:])
	}
	all := c.outlines[name]
	if all == nil {
		all = new(classOutlines)
		c.outlines[name] = all
	}
	if all[shape] == nil {
		all[shape] = c.outlineClass(call)
	}
	return all[shape]
}

// argumentShape is the place in classOutlines for arguments such as "on|upon".
func argumentShape(args string) int {
	if !strings.Contains(args, "+") {
		return 1
	}
	for arg := range strings.SplitSeq(args, "|") {
		if strings.Count(arg, "+") != 1 {
			return 3
		}
	}
	return 2
}

// isRegular reports whether a word of these classes is sound, and needs no entry
// until it is met. It makes no outline of the whole list.
func (c *compiler) isRegular(classes string) bool {
	if classes == c.lastRegular {
		return classes != ""
	}
	frames := 0
	for rest := classes; rest != ""; {
		var call string
		call, rest, _ = strings.Cut(rest, " ")
		o := c.callOutline(call)
		if frames += o.frames; !o.plain || !o.regular {
			return false
		}
	}
	if frames == 0 || frames > maxFrames {
		return false
	}
	c.lastRegular = classes
	return true
}

func (c *compiler) outlineClass(call string) *outline {
	name, args := splitCall(call)
	r := c.resolved[c.named("classes", name)]
	if r == nil || r.frames == nil && r.overlay.setters != nil {
		return &outline{}
	}
	o, unused := &outline{plain: true}, args != nil
	for i := range r.frames {
		f := &r.frames[i]
		given := args
		if given == nil {
			given = f.arguments
		}
		unused = unused && f.arity() == 0
		o.plain = o.plain && f.wraps == nil && f.takes(given)
		o.add(frameKind{f.head.Category, f.inflection})
	}
	o.frames, o.plain = len(r.frames), o.plain && !unused
	o.listInflections()
	o.regular = !slices.ContainsFunc(o.inflections, func(in *inflection) bool { return in.irregular })
	return o
}

// takes says whether args are the words that the frame's class needs, if any.
func (f *frame) takes(args []string) bool {
	n := f.arity()
	return n == 0 || args != nil && !slices.ContainsFunc(args, func(a string) bool { return strings.Count(a, "+") != n-1 })
}

var noKeys = &yaml.Node{}

// deferredEntries is like entriesOf but leaves out the frames. It returns nil if
// the word has to be resolved at once.
func (c *compiler) deferredEntries(d *Definition) []*entry {
	classes, keys := d.Scalar(), noKeys
	if classes == "" {
		keys = d.Node()
		if n := valueOf(keys, "class"); n != nil {
			classes = n.Value
		}
	}
	if classes == "~" {
		return nil
	}
	o := c.outline(classes)
	if !o.plain || o.frames == 0 || o.frames > maxFrames {
		return nil
	}
	var forms ownForms
	for k, v := range pairs(keys) {
		if valueOf(keys, k.Value) != v {
			return nil
		} else if k.Value == "class" {
			continue
		}
		if !c.onlyNamesForm(k.Value) || !slices.ContainsFunc(o.inflections, func(in *inflection) bool { return in.has(k.Value) }) {
			return nil
		}
		forms.set(k.Value, c.someTexts(v))
	}
	entries := make([]*entry, len(o.inflections))
	for i, in := range o.inflections {
		entries[i] = &entry{lemma: d.Name, def: d, inflection: in, forms: forms, deferred: true, classes: classes, outline: o}
	}
	return entries
}

// onlyNamesForm says whether an entry's key can be nothing but a form.
func (c *compiler) onlyNamesForm(key string) bool {
	return !slices.Contains(entryKeys, key) && key != c.Phi.Name && c.phiFeature(key) == nil && c.Feature(key) == nil
}

func (in *inflection) has(name string) bool {
	return slices.ContainsFunc(in.forms, func(f *form) bool { return f.name == name })
}

// framesOf returns e's frames, resolving them if they were deferred.
func (c *compiler) framesOf(e *entry) []frame {
	if e.deferred && e.frames == nil {
		defer c.within(e.def)()
		for _, full := range c.entriesOf(e.lemma, e.def.Node()) {
			if full.inflection == e.inflection {
				e.frames = full.frames
			}
		}
	}
	return e.frames
}
