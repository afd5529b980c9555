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
			if cat.Types = c.texts(v); len(cat.Types) > smallFeature {
				c.fail(v, "a category has at most %d types", smallFeature)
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

// These limits keep a set of features to some kilobytes.
const (
	maxCombinations = 1 << 16 // of the values of the φ-features
	maxValues       = 5000    // of all the features together
)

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
	types := 1
	for _, cat := range c.Categories {
		types = max(types, len(cat.Types))
	}
	c.Phi = c.declare("phi", 1)
	c.Phi.Rule = c.ruleNamed("agree.match", 0)
	c.Type = c.declare("type", types)
	total := 0
	declared := map[*Definition]*Feature{}
	c.each("features", func(d *Definition) {
		if total > maxValues {
			return
		}
		if slices.Contains(phi, d.Name) {
			total += c.declarePhi(d)
		} else if f := c.declareFeature(d); f != nil {
			declared[d] = f
			total += f.size
		}
		if total > maxValues {
			c.fail(nil, "with %q the features have %d values in all, and the limit is %d", d.Name, total, maxValues)
		}
	})
	if total > maxValues {
		return
	}
	if c.Case = c.Feature("case"); c.Case == nil {
		c.Case = c.declare("case", 1)
		c.Case.Values = []string{"case"}
	}
	c.place()
	stride := 1
	for _, f := range c.PhiFeatures {
		f.findCells(c.Phi, stride)
		stride *= len(f.Values)
	}
	c.each("features", func(d *Definition) {
		if f := declared[d]; f != nil && d.Node().Kind == yaml.MappingNode {
			c.featureKeys(f, d)
		}
	})
	for _, f := range c.Features {
		if f.Rule == 0 {
			c.Hard = c.Hard.Or(f.Mask)
		}
	}
	c.Soft = c.Any.Minus(c.Hard)
}

// declarePhi adds a φ-feature, and returns how many values it has.
func (c *compiler) declarePhi(d *Definition) int {
	f := &PhiFeature{Name: d.Name, Values: c.texts(d.Node())}
	switch n := c.Phi.size * len(f.Values); {
	case n == 0:
		c.fail(nil, "the feature %q needs a list of values", d.Name)
	case n > maxCombinations:
		c.fail(nil, "with %q the φ-features have %d combinations of values, and the limit is %d", d.Name, n, maxCombinations)
	default:
		c.Phi.size = n
		c.PhiFeatures = append(c.PhiFeatures, f)
	}
	return len(f.Values)
}

// findCells gives each value its combinations, which come in runs of stride.
func (p *PhiFeature) findCells(phi *Feature, stride int) {
	cells := make([][]int, len(p.Values))
	for cell := range phi.size {
		i := cell / stride % len(p.Values)
		cells[i] = append(cells[i], cell)
	}
	for _, list := range cells {
		p.cells = append(p.cells, phi.only(list))
	}
}

// declareFeature adds any other feature, or returns nil if it has a mistake.
func (c *compiler) declareFeature(d *Definition) *Feature {
	values := d.Node()
	if d.Node().Kind == yaml.MappingNode {
		values = valueOf(d.Node(), "values")
	}
	switch {
	case values == nil || len(items(values)) == 0:
		c.fail(nil, "the feature %q needs a list of values", d.Name)
	case c.Feature(d.Name) != nil || slices.Contains(entryKeys, d.Name) || slices.Contains(positionKeys, d.Name):
		c.fail(nil, "%q is a key of the lexicon format, so a feature needs another name", d.Name)
	case d.Name == "case" && len(items(values)) > smallFeature:
		c.fail(nil, "the feature case has %d values, and its limit is %d", len(items(values)), smallFeature)
	default:
		f := c.declare(d.Name, len(items(values)))
		f.Values = c.texts(values)
		return f
	}
	return nil
}

// featureKeys reads the mapping that defines f.
func (c *compiler) featureKeys(f *Feature, d *Definition) {
	for k, v := range c.mapping(d.Node()) {
		switch k.Value {
		case "values":
		case "default":
			c.defaults = c.defaults.With(c.valuesOf(f, v), f.Mask)
		case "rule":
			f.Rule = c.rule(v)
		case "show":
			f.Show = c.flag(v)
		case "inherent":
			if f.Name != "case" {
				c.fail(k, "only the feature case has inherent values")
			}
			c.Inherent = f.Get(c.valuesOf(f, v))
		default:
			c.unknownKey(k, "values", "default", "rule", "show", "inherent")
		}
	}
}

// valuesOf reads values of f, and has nothing for other features.
func (c *compiler) valuesOf(f *Feature, n *yaml.Node) Features {
	return f.only(c.values(f.Name, f.Values, n))
}

// values reads one value or a list of them, as places in known. "any" is all of them.
func (c *compiler) values(feature string, known []string, n *yaml.Node) []int {
	var set []int
	for _, item := range items(n) {
		if i := slices.Index(known, item.Value); i >= 0 {
			set = append(set, i)
		} else if item.Value == "any" {
			set = upTo(len(known))
		} else if separators.MatchString(item.Value) {
			c.fail(item, "%s has no value %q; write a choice as %s", feature, item.Value, asList(separators.Split(item.Value, -1)))
		} else if len(known) > smallFeature { // too many to list
			c.fail(item, "%s has no value %q%s", feature, item.Value, spell.Hint(item.Value, known))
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
	var allowed Features
	slot := len(c.PhiFeatures)
	if f := c.phiFeature(k.Value); f != nil {
		slot = slices.Index(c.PhiFeatures, f)
		for _, i := range c.values(f.Name, f.Values, v) {
			allowed = allowed.Or(f.cells[i])
		}
	} else if k.Value == c.Phi.Name { // a list of alternatives
		for _, item := range items(v) {
			allowed = allowed.Or(c.phiValues(item))
		}
		if len(items(v)) == 0 {
			c.fail(v, "phi needs at least one combination of features")
		}
	} else if f := c.Feature(k.Value); f != nil && f != c.Type {
		*p = p.then(partial{values: c.valuesOf(f, v), mask: f.Mask})
		return true
	} else {
		return false
	}
	choices := make(phiChoices, len(c.PhiFeatures)+1)
	choices[slot] = new(c.Phi.Mask.Minus(allowed))
	*p = p.then(partial{phi: &choices})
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
func (c *compiler) phiValues(n *yaml.Node) Features {
	p := c.partial(n)
	if p.mask != (Features{}) {
		c.fail(n, "only φ-features go here; move the others out of these braces")
	}
	return p.over(c.Phi.Mask)
}

// caseValue reads {case: nom}.
func (c *compiler) caseValue(n *yaml.Node) Values {
	p := c.partial(n)
	if p.mask != c.Case.Mask || p.phi != nil {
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
