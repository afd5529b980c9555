package lexicon

import (
	"cmp"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/probegoal/pgtest/internal/spell"
)

func (c *compiler) category(d *Definition) {
	cat := &Category{ID: len(c.Categories), Name: d.Name, Label: d.Name}
	for k, v := range c.mapping(d.Node()) {
		switch k.Value {
		case "label":
			cat.Label = c.text(v)
		case "types":
			if cat.Types = c.texts(v); len(cat.Types) > maxValues {
				c.fail(v, "a category has at most %d types", maxValues)
				cat.Types = nil
			}
		case "nominal":
			cat.Nominal = c.flag(v)
		default:
			c.unknownKey(k, "label", "types", "nominal")
		}
	}
	c.Categories = append(c.Categories, cat)
}

// layOut builds the Schema: the φ-features as one, the type, and the rest.
func (c *compiler) layOut() {
	var phi []string
	c.setting("phi", func(n *yaml.Node) {
		phi = c.texts(n)
		for _, name := range phi {
			if c.named("features", name) == nil {
				c.fail(n, "the φ-feature %q is not under features", name)
			}
		}
	})
	cells := 1
	c.each("features", func(d *Definition) {
		if slices.Contains(phi, d.Name) {
			f := &PhiFeature{Name: d.Name, Values: c.texts(d.Node())}
			if n := cells * len(f.Values); n > maxValues || n == 0 || len(c.PhiFeatures) == maxPhi {
				c.fail(nil, "there are at most %d φ-features, with from 1 to %d combinations of values", maxPhi, maxValues)
				return
			}
			cells *= len(f.Values)
			c.PhiFeatures = append(c.PhiFeatures, f)
		}
	})
	stride := 1
	for _, f := range c.PhiFeatures {
		f.cells = make([]Values, len(f.Values))
		for cell := range cells {
			f.cells[cell/stride%len(f.Values)] |= 1 << cell
		}
		stride *= len(f.Values)
	}
	types := 1
	for _, cat := range c.Categories {
		types = max(types, len(cat.Types))
	}
	c.Phi, c.Type = c.add("phi", cells), c.add("type", types)
	c.Phi.Rule = c.ruleNamed("agree.match", 0)
	c.each("features", func(d *Definition) {
		if !slices.Contains(phi, d.Name) {
			c.feature(d)
		}
	})
	if c.Case = c.Feature("case"); c.Case == nil {
		if c.Case = c.add("case", 1); c.Case == nil {
			c.fail(nil, "the lexicon has too many feature values")
			return
		}
		c.Case.Values = []string{"case"}
	}
	for _, f := range c.Features {
		if f.Rule == 0 {
			c.Hard = c.Hard.Or(f.Mask)
		}
	}
	c.Soft = c.Any.Minus(c.Hard)
}

func (c *compiler) feature(d *Definition) {
	values := d.Node()
	if d.Node().Kind == yaml.MappingNode {
		values = valueOf(d.Node(), "values")
	}
	if values == nil || len(items(values)) == 0 {
		c.fail(nil, "the feature %q needs a list of values", d.Name)
		return
	}
	if c.Feature(d.Name) != nil || slices.Contains(entryKeys, d.Name) || slices.Contains(positionKeys, d.Name) {
		c.fail(nil, "%q is a key of the lexicon format, so a feature needs another name", d.Name)
		return
	}
	f := c.add(d.Name, len(items(values)))
	if f == nil {
		c.fail(nil, "no room for the feature %q: a feature has at most %d values, and a lexicon about 220 in all", d.Name, maxValues)
		return
	}
	f.Values = c.texts(values)
	if values == d.Node() {
		return
	}
	for k, v := range c.mapping(d.Node()) {
		switch k.Value {
		case "values":
		case "default":
			c.defaults = f.Set(c.defaults, c.values(f.Name, f.Values, v))
		case "rule":
			f.Rule = c.rule(v)
		case "show":
			f.Show = c.flag(v)
		case "inherent":
			if f.Name != "case" {
				c.fail(k, "only the feature case has inherent values")
			}
			c.Inherent = c.values(f.Name, f.Values, v)
		default:
			c.unknownKey(k, "values", "default", "rule", "show", "inherent")
		}
	}
}

// values reads one value or a list of them. "any" is all of them.
func (c *compiler) values(feature string, known []string, n *yaml.Node) Values {
	var set Values
	for _, item := range items(n) {
		if i := slices.Index(known, item.Value); i >= 0 {
			set |= 1 << i
		} else if item.Value == "any" {
			set = Values(uint64(1)<<len(known) - 1)
		} else if separators.MatchString(item.Value) {
			c.fail(item, "%s has no value %q; write a choice as %s", feature, item.Value, asList(separators.Split(item.Value, -1)))
		} else {
			c.fail(item, "%s has no value %q; it has %s", feature, item.Value, strings.Join(known, ", "))
		}
	}
	if len(items(n)) == 0 {
		c.fail(n, "%s needs a value", feature)
	}
	return set
}

// featureKey adds k: v to p if k names a feature, and reports whether it does.
func (c *compiler) featureKey(p *partial, k, v *yaml.Node) bool {
	var allowed Values
	slot := maxPhi
	if f := c.phiFeature(k.Value); f != nil {
		slot = slices.Index(c.PhiFeatures, f)
		set := c.values(f.Name, f.Values, v)
		for i, cells := range f.cells {
			if set>>i&1 != 0 {
				allowed |= cells
			}
		}
	} else if k.Value == c.Phi.Name { // a list of alternatives
		for _, item := range items(v) {
			allowed |= c.phiValues(item)
		}
		if len(items(v)) == 0 {
			c.fail(v, "phi needs at least one combination of features")
		}
	} else if f := c.Feature(k.Value); f != nil && f != c.Type {
		p.values, p.mask = f.Set(p.values, c.values(f.Name, f.Values, v)), p.mask.Or(f.Mask)
		return true
	} else {
		return false
	}
	p.phi[slot] = allowed | ^c.Phi.all // the bits above it are other features'
	return true
}

func (c *compiler) featureNames() []string {
	var names []string
	for _, f := range c.PhiFeatures {
		names = append(names, f.Name)
	}
	for _, f := range c.Features {
		names = append(names, f.Name)
	}
	return names
}

// partial reads a mapping of features alone.
func (c *compiler) partial(n *yaml.Node) partial {
	var p partial
	if isEmpty(n) {
		c.fail(n, "no features are given; write them as {feature: value}, or indent them under their key")
	}
	for k, v := range c.mapping(n) {
		if !c.featureKey(&p, k, v) {
			c.fail(k, "unknown feature %q%s", k.Value, cmp.Or(c.strayItem(k), spell.Hint(k.Value, c.featureNames())))
		}
	}
	return p
}

func (c *compiler) pattern(n *yaml.Node) Features { return c.partial(n).over(c.Any) }

// phiValues reads a mapping of φ-features alone.
func (c *compiler) phiValues(n *yaml.Node) Values {
	p := c.partial(n)
	if p.mask != (Features{}) {
		c.fail(n, "only φ-features go here; move the others out of these braces")
	}
	return c.Phi.Get(p.over(c.Any))
}

// caseValue reads {case: nom}.
func (c *compiler) caseValue(n *yaml.Node) Values {
	p := c.partial(n)
	if p.mask != c.Case.Mask || p.phi != (partial{}).phi {
		c.fail(n, "only Case is valued, as in value: {case: nom}")
	}
	return c.Case.Get(p.values)
}

// splitCall splits "name(a|b)" into its name and arguments.
func splitCall(s string) (name string, args []string) {
	name, rest, ok := strings.Cut(s, "(")
	if !ok || !strings.HasSuffix(rest, ")") {
		return s, nil
	}
	return name, strings.Split(strings.TrimSuffix(rest, ")"), "|")
}

// typed reads a category with optional types, as in V(v*|prt).
func (c *compiler) typed(s string, at *yaml.Node) (*Category, Values) {
	name, types := splitCall(s)
	cat := c.Category(name)
	if cat == nil {
		c.fail(at, "undefined category or position %q%s", name, spell.Hint(name, append(c.names("categories"), c.names("positions")...)))
		return &Category{Name: name}, c.Type.all
	}
	if types == nil {
		return cat, c.Type.all
	}
	var set Values
	for _, t := range types {
		if i := slices.Index(cat.Types, t); i >= 0 {
			set |= 1 << i
		} else {
			c.fail(at, "the category %s has no type %q%s", name, t, spell.Hint(t, cat.Types))
		}
	}
	return cat, set
}
