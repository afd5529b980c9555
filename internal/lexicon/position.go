package lexicon

import (
	"reflect"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/probegoal/pgtest/internal/spell"
)

var positionKeys = []string{
	"select", "role", "word", "rule", "share", "inherits", "checks", "operator", "from", "value", "optional",
	"aside", "sealed", "island", "wh-gap", "parasitic", "associate", "subject", "antecedes", "domain", "binds",
	"free", "licenses", "blocks", "comma", "final-mark",
}

// A slot is a position as written: its alternatives, and whether it may be
// left out.
type slot struct {
	choices  []*Position
	optional bool
	uses     []string
}

// unset is the Role of a position until its use in a tree gives it one.
const unset Role = 255

// slot reads a position that has the given role unless it says otherwise.
func (c *compiler) slot(n *yaml.Node, role Role) *slot {
	if n.Kind != yaml.ScalarNode || len(c.errs) > 0 {
		return c.newSlot(n, role)
	}
	key := slotKey{n.Value, role}
	s := c.plainSlots[key]
	if s == nil {
		s = c.newSlot(n, role)
		c.plainSlots[key] = s
	}
	return s
}

// A slotKey stands for the positions that are written as the same one value.
type slotKey struct {
	text string
	role Role
}

func (c *compiler) newSlot(n *yaml.Node, role Role) *slot {
	s := c.position(n)
	for i, p := range s.choices {
		if p.Role == unset {
			p.Role = role
		}
		if p.Role == Modifier || p.Role == Wh || p.Category.Nominal && p.Role != Foot && p.Role != Conjunct {
			p.Aside = true
		}
		if p.Role == Wh || p.Role == EPP {
			p.Category.Moves = true
		}
		if p.Role == EPP && !p.Category.Nominal {
			c.fail(n, "an A-position takes a nominal category; give others role: wh or role: plain")
		}
		if p.Words != nil || p.argument > 0 {
			p.Category.ByWord = true
		}
		s.choices[i] = c.intern(p)
	}
	return s
}

// intern gives equal positions one address, so that heads with equal
// specifiers share a Projection.
func (c *compiler) intern(p *Position) *Position {
	p.Types = c.Type.Get(p.Features)
	id, ok := c.selectorIDs[p.Selector]
	if !ok {
		id = len(c.Selectors)
		c.selectorIDs[p.Selector] = id
		c.Selectors = append(c.Selectors, p.Selector)
		c.positions = append(c.positions, nil)
	}
	p.ID = id
	for _, q := range c.positions[id] {
		if p.Number = q.Number; p.Role == q.Role && p.Share == q.Share && p.From == q.From && reflect.DeepEqual(p, q) {
			return q
		}
	}
	c.positions[id] = append(c.positions[id], p)
	return c.number(p)
}

func (c *compiler) number(p *Position) *Position {
	p.Number, c.Positions = len(c.Positions), append(c.Positions, p)
	return p
}

// position reads "N", "N or P(place)", the name of a position, or a mapping
// whose select is one of those. The result is the caller's to change.
func (c *compiler) position(n *yaml.Node) *slot {
	selector := n
	if n.Kind == yaml.MappingNode {
		if selector = valueOf(n, "select"); selector == nil {
			c.fail(n, "a position needs select: CATEGORY")
			return &slot{}
		}
	}
	s := &slot{}
	for name := range strings.SplitSeq(c.text(selector), " or ") {
		if d := c.named("positions", name); d != nil {
			named := c.namedPosition(d, selector)
			s.choices = append(s.choices, named.choices...)
			s.optional = s.optional || named.optional
			s.uses = append(append(s.uses, named.uses...), d.Key())
			continue
		}
		bar := strings.Contains(name, "'")
		cat, types := c.typed(strings.Replace(name, "'", "", 1), selector)
		s.choices = append(s.choices, &Position{Selector: Selector{cat, c.Type.Set(c.Any, types)}, Role: unset, Bar: bar})
	}
	if n.Kind != yaml.MappingNode {
		return s
	}
	var features partial
	for k, v := range c.mapping(n) {
		switch {
		case k.Value == "select" || c.featureKey(&features, k, v):
		case k.Value == "optional":
			s.optional = c.flag(v)
		default:
			for _, p := range s.choices {
				c.positionKey(p, k, v)
			}
		}
	}
	for _, p := range s.choices {
		p.Features = features.over(p.Features)
	}
	return s
}

func (c *compiler) namedPosition(d *Definition, at *yaml.Node) *slot {
	s := c.slots[d]
	if s == nil {
		if !c.enter(d, at) {
			return &slot{}
		}
		defer c.leave()
		defer c.within(d)()
		s = c.position(d.Node())
		c.slots[d] = s
	}
	own := &slot{make([]*Position, len(s.choices)), s.optional, s.uses}
	for i, p := range s.choices {
		own.choices[i] = new(*p)
	}
	return own
}

func (c *compiler) positionKey(p *Position, k, v *yaml.Node) {
	switch k.Value {
	case "role":
		p.Role = []Role{unset, Selected, Plain, EPP, Wh, Conjunct}[c.choice(v, "selected", "plain", "epp", "wh", "conjunct")]
	case "word":
		p.Words = nil
		if p.argument = slices.Index([]string{"$1", "$2"}, v.Value) + 1; p.argument == 0 {
			p.Words = c.someTexts(v)
			for _, item := range items(v) {
				c.selectedWords = append(c.selectedWords, selectedWord{c.def, item})
			}
		}
	case "rule":
		p.Rule = c.rule(v)
	case "share":
		p.Share, p.Links = c.shared(v)
	case "inherits":
		p.Inherits = c.featureSet(v)
		c.Inherited = c.Inherited.Or(p.Inherits)
	case "checks":
		p.Checks = c.featureSet(v)
	case "operator":
		p.Operator = c.operator(v)
	case "from":
		p.From = Filler(c.choice(v, "box", "input", "either") % 3)
	case "value":
		p.Value = c.caseValue(v)
	case "aside":
		p.Aside = c.flag(v)
	case "sealed":
		p.Sealed = c.flag(v)
	case "island":
		p.Sealed, p.Island = true, c.rule(v)
	case "wh-gap":
		p.WhGap = c.rule(v)
	case "parasitic":
		p.Parasitic = c.flag(v)
	case "associate":
		i := c.choice(v, "true", "only", "false")
		p.Associate, p.OnlyWithOne = i < 3, i == 2
	case "subject":
		from, rule := valueOf(v, "from"), valueOf(v, "rule")
		if from == nil || rule == nil || len(v.Content) != 4 {
			c.fail(v, "write subject: {from: box or input, rule: RULE}")
			return
		}
		p.SubjectFrom, p.SubjectRule = Filler(c.choice(from, "box", "input")), c.rule(rule)
	case "antecedes":
		p.Antecedes = c.flag(v)
	case "domain":
		p.Domain = c.flag(v)
	case "binds":
		p.Binds = c.flag(v)
	case "free":
		p.Free = c.flag(v)
	case "licenses":
		p.Licenses |= c.scopeSet(v)
	case "blocks":
		p.Blocks |= c.scopeSet(v)
	case "final-mark":
		p.Unmarked = allMarks &^ c.marks(v)
	case "comma":
		i := c.choice(v, "before", "after", "both", "never")
		p.CommaBefore, p.CommaAfter, p.NoComma = i&1 != 0, i&2 != 0, i == 4
	default:
		c.unknownKey(k, append(c.featureNames(), positionKeys...)...)
	}
}

func (c *compiler) marks(n *yaml.Node) (set Marks) {
	for _, item := range items(n) {
		set |= Marks(1) << c.choice(item, markNames...) >> 1
	}
	return set
}

func (c *compiler) scopeSet(n *yaml.Node) (set uint16) {
	for _, name := range c.texts(n) {
		if i := slices.IndexFunc(c.Scopes, func(s Scope) bool { return s.Name == name }); i >= 0 {
			set |= 1 << i
		} else {
			c.fail(n, "undefined scope %q%s", name, spell.Hint(name, c.names("scopes")))
		}
	}
	return set
}

// featureSet reads a list of features.
func (c *compiler) featureSet(n *yaml.Node) Features {
	mask, links := c.shared(n)
	if links != nil {
		c.fail(n, `only share ties two features with "="; name one feature here`)
	}
	return mask
}

// shared reads a list of features, and of pairs such as agent=sort.
func (c *compiler) shared(n *yaml.Node) (mask Features, links []Link) {
	for _, item := range items(n) {
		c.checkOneItem(item)
		own, other, linked := strings.Cut(c.text(item), "=")
		f, g := c.Feature(own), c.Feature(other)
		switch {
		case c.phiFeature(own) != nil:
			c.fail(item, "the φ-features are shared together: write phi")
		case f == nil || linked && g == nil:
			c.fail(item, "unknown feature in %q%s", item.Value, spell.Hint(item.Value, c.featureNames()))
		case !linked:
			mask = mask.Or(f.Mask)
		case !slices.Equal(f.Values, g.Values):
			c.fail(item, "%s and %s can be linked only if they list the same values", own, other)
		default:
			links = append(links, Link{f, g})
		}
	}
	return mask, links
}

// operator returns the silent phrase that a position is filled with.
func (c *compiler) operator(n *yaml.Node) *Head {
	d := c.named("heads", c.text(n))
	if d == nil {
		c.fail(n, "undefined head %q%s", n.Value, spell.Hint(n.Value, c.names("heads")))
		return nil
	}
	if h, ok := c.operators[d.Name]; ok {
		return h
	}
	var h *Head
	if frames := c.resolveNamed(d, n).frames; len(frames) == 1 && frames[0].selects == nil && frames[0].spec == nil {
		h = c.expand(frames[0], partial{})[0]
		h.Kind, h.Name = Operator, d.Name
	} else {
		c.fail(n, "an operator is a head with one category and no positions, and %q is not", d.Name)
	}
	c.operators[d.Name] = h
	return h
}
