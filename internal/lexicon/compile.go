package lexicon

import (
	"errors"
	"math"
	"slices"
	"sync"

	"gopkg.in/yaml.v3"
)

// A compiler turns a Source into a Lexicon.
type compiler struct {
	*Lexicon
	def        *Definition // the one being compiled
	errs       []error
	sections   map[string][]*Definition
	byName     map[[2]string]*Definition
	resolving  []*Definition
	resolved   map[*Definition]*resolved
	slots      map[*Definition]*slot // of the named positions
	plainSlots map[slotKey]*slot
	byClasses  map[string]*resolved // the entries that are just class names

	associate   Features
	selectorIDs map[Selector]int
	positions   [][]*Position // by selector
	projections map[shapeKey]*Head
	operators   map[string]*Head
	origins     map[*Head]*Definition // of silent heads
	letters     ['Z' + 1]string       // by the capital that names them
	endings     map[string]*ending
	changes     []change // of all the endings, without their patterns or repeats
	inflections map[string]*inflection
	formNames   []string
	affixFrames []frame
	words       []*Definition
	lemmas      lemmas           // of words, in lower case
	indexing    sync.WaitGroup   // for lemmas
	irregulars  lemmas           // the own forms of entries that are not listed, in lower case
	owners      []*entry         // of each of those
	entries     map[int][]*entry // by word; read them with entriesAt
	outlines    map[string]*classOutlines
	lastRegular string // the classes that isRegular last passed

	selectedWords []selectedWord

	forks       [2][]Head // scratch for expand
	expansions  map[expansion][]*Head
	sharedStems map[stemsKey][]*Head
}

// Compile checks src and derives its elementary trees. It does not change src.
func Compile(src *Source) (*Lexicon, error) {
	c := &compiler{
		Lexicon:     &Lexicon{Name: src.Name, Origin: src.Origin, Source: src, RuleNames: []RuleName{{}}, fallback: src.fallback, known: newKnownTokens()},
		def:         &Definition{File: src.Origin, Line: 1},
		sections:    map[string][]*Definition{},
		byName:      map[[2]string]*Definition{},
		resolved:    map[*Definition]*resolved{},
		slots:       map[*Definition]*slot{},
		plainSlots:  map[slotKey]*slot{},
		byClasses:   map[string]*resolved{},
		selectorIDs: map[Selector]int{},
		projections: map[shapeKey]*Head{},
		operators:   map[string]*Head{},
		origins:     map[*Head]*Definition{},
		expansions:  map[expansion][]*Head{},
		sharedStems: map[stemsKey][]*Head{},
		endings:     map[string]*ending{},
		inflections: map[string]*inflection{},
	}
	c.compiler = c
	c.words = make([]*Definition, 0, len(src.Definitions))
	c.allSpellings = sync.OnceValue(c.gatherSpellings)
	for i := range src.Definitions {
		d := &src.Definitions[i]
		if d.Section == "words" {
			c.words = append(c.words, d)
		} else if d.Scalar() != "~" { // or else an extension removed it
			c.byName[[2]string{d.Section, d.Name}] = d
			c.sections[d.Section] = append(c.sections[d.Section], d)
		}
	}
	c.indexing.Go(c.indexWords) // while the grammar is compiled
	if src.table.own() {
		go src.fallback() //nolint:errcheck // checkTable asks again
	}
	// Each stage needs the one before it to be sound.
	for _, stage := range []func(){c.declarations, c.morphology, c.grammar, c.vocabulary, c.checkSilentCycles, c.checkTable, c.sampleTable} {
		if stage(); len(c.errs) > 0 {
			return nil, errors.Join(c.errs...)
		}
	}
	return c.Lexicon, nil
}

func (c *compiler) named(section, name string) *Definition { return c.byName[[2]string{section, name}] }

func (c *compiler) names(section string) []string {
	var names []string
	for _, d := range c.sections[section] {
		names = append(names, d.Name)
	}
	return names
}

func (c *compiler) each(section string, compile func(*Definition)) {
	outer := c.def
	for _, c.def = range c.sections[section] {
		compile(c.def)
	}
	c.def = outer
}

func (c *compiler) setting(name string, compile func(*yaml.Node)) {
	if d := c.named("settings", name); d != nil {
		defer c.within(d)()
		compile(d.Node())
	}
}

func (c *compiler) rule(n *yaml.Node) RuleRef { return c.ruleNamed(c.text(n), n.Line) }

func (c *compiler) ruleNamed(id string, line int) RuleRef {
	i := slices.IndexFunc(c.RuleNames, func(r RuleName) bool { return r.ID == id })
	if i < 0 {
		if i = len(c.RuleNames); i > math.MaxInt8 {
			c.fail(nil, "a lexicon names at most %d rules", math.MaxInt8)
			return 0
		}
		c.RuleNames = append(c.RuleNames, RuleName{id, c.def.File, line})
	}
	return RuleRef(i)
}

func (c *compiler) declarations() {
	if c.named("settings", "start") == nil {
		c.fail(nil, "the lexicon has no grammar: begin it with \"extends: core\", or give it categories, heads and a start")
	}
	for _, section := range sections {
		c.each(section, c.checkName)
	}
	c.each("categories", c.category)
	if c.layOut(); len(c.errs) > 0 {
		return
	}
	c.each("rules", c.ownRule)
	c.each("scopes", c.scope)
	c.associate = c.Any
	c.setting("associate", func(n *yaml.Node) { c.associate = c.pattern(n) })
	c.setting("binding", func(n *yaml.Node) {
		c.Binding = &Binding{}
		kinds := map[string]*Features{"anaphor": &c.Binding.Anaphor, "pronoun": &c.Binding.Pronoun, "name": &c.Binding.Name}
		for k, v := range c.mapping(n) {
			switch f := kinds[k.Value]; {
			case f != nil:
				*f = c.pattern(v)
			case k.Value == "possessives":
				c.Binding.Possessives = c.someTexts(v)
			default:
				c.unknownKey(k, "anaphor", "pronoun", "name", "possessives")
			}
		}
	})
}

func (c *compiler) ownRule(d *Definition) {
	r := Rule{ID: d.Name}
	fields := map[string]*string{"statement": &r.Statement, "source": &r.Source, "example": &r.Example}
	for k, v := range c.mapping(d.Node()) {
		if f := fields[k.Value]; f != nil {
			*f = c.text(v)
		} else {
			c.unknownKey(k, "statement", "source", "example")
		}
	}
	if r.Statement == "" {
		c.fail(nil, "the rule %s needs a statement", d.Name)
	}
	c.ruleNamed(d.Name, d.Line)
	c.Rules = append(c.Rules, r)
}

func (c *compiler) scope(d *Definition) {
	s := Scope{Name: d.Name}
	for k, v := range c.mapping(d.Node()) {
		switch k.Value {
		case "licensor":
			s.Licensor = c.pattern(v)
		case "licenses", "excludes":
			if s.Item != (Features{}) {
				c.fail(k, "a scope licenses or excludes; give the other a scope of its own")
			}
			s.Item, s.Excludes = c.pattern(v), k.Value == "excludes"
		case "final-mark":
			s.Marks = c.marks(v)
		case "over-gap":
			s.OverGap = c.flag(v)
		case "rule":
			s.Rule = c.rule(v)
		default:
			c.unknownKey(k, "licensor", "licenses", "excludes", "final-mark", "over-gap", "rule")
		}
	}
	if s.Rule == 0 || s.Item == (Features{}) {
		c.fail(nil, "a scope needs a rule, and features that it licenses or excludes")
	}
	if c.Scopes = append(c.Scopes, s); len(c.Scopes) > 16 {
		c.fail(nil, "a lexicon has at most 16 scopes")
	}
}

func (c *compiler) grammar() {
	c.each("positions", func(d *Definition) { c.namedPosition(d, nil) })
	c.each("classes", func(d *Definition) {
		for _, f := range c.resolveNamed(d, nil).frames {
			c.project(f) // the fallback table may use a class that no word does
		}
	})
	c.each("heads", func(d *Definition) {
		if c.resolveNamed(d, nil).frames == nil && len(c.errs) == 0 {
			c.fail(nil, "the head %s has no category", d.Name)
		}
	})
	c.each("adjuncts", c.adjunct)
	c.setting("start", func(n *yaml.Node) {
		if s := c.slot(n, Plain); len(s.choices) == 1 {
			c.Start = s.choices[0]
		} else {
			c.fail(n, "start names one category")
		}
	})
}

// heads adds the silent heads and affixes, once the operators are known.
func (c *compiler) heads(d *Definition) {
	if c.operators[d.Name] != nil {
		return
	}
	for _, f := range c.resolved[d].frames {
		if f.head.Name == "" {
			f.head.Name = d.Name
		}
		if c.project(f); f.head.Affix != "" {
			if f.wraps != nil {
				c.fail(nil, "an affix cannot wrap a phrase")
			}
			f.head.Kind = Affix
			c.affixFrames = append(c.affixFrames, f)
			c.Affixes = append(c.Affixes, c.expand(f, partial{})...)
			continue
		}
		f.head.Kind = Silent
		for _, h := range c.expand(f, partial{}) {
			c.origins[h] = d
			c.addTree(h)
		}
	}
	c.checkWraps(c.resolved[d].frames)
}

func (c *compiler) checkWraps(frames []frame) {
	for _, f := range frames {
		if f.wraps != nil && (f.spec != nil || slices.ContainsFunc(f.wraps.choices, func(p *Position) bool { return p.Category != f.head.Category })) {
			c.fail(nil, "a head wraps a phrase of its own category, and then has no other specifier")
		}
	}
}

// adjunct reads {to: HOST, left: POSITION} or {to: HOST, right: POSITION}.
func (c *compiler) adjunct(d *Definition) {
	for _, n := range items(d.Node()) {
		var hosts, left, right *slot
		var rest frame
		for k, v := range c.mapping(n) {
			switch k.Value {
			case "to":
				hosts = c.slot(v, Foot)
			case "left":
				left = c.slot(v, Modifier)
			case "right":
				right = c.slot(v, Modifier)
			case "gives", "violates", "cost":
				c.entryKey(k, v)(&rest)
			default:
				c.unknownKey(k, "to", "left", "right", "gives", "violates", "cost")
			}
		}
		if hosts == nil || (left == nil) == (right == nil) {
			c.fail(n, "an adjunct needs to: CATEGORY, and either left: or right:")
			continue
		}
		side := left
		if side == nil {
			side = right
		}
		for _, host := range hosts.choices {
			foot := *host
			foot.Share = c.Any
			for _, p := range side.choices {
				h := rest.head
				h.Kind, h.Name, h.Category, h.Label = Adjunct, d.Name, host.Category, host.Category.Label
				h.Features, h.Types = c.Type.Set(c.Any, foot.Types), foot.Types
				h.Definitions = slices.Concat([]string{d.Key()}, hosts.uses, side.uses)
				if left != nil {
					h.Select = []*Position{p, &foot}
				} else {
					h.Wraps, h.Select = &foot, []*Position{p}
				}
				c.origins[&h] = d
				c.addTree(&h)
			}
		}
	}
}
