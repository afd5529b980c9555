// Package lexicon loads, checks and compiles grammars, and splits words into
// morphemes. docs/lexicons.md describes the format.
//
// A grammar is a set of heads. Each head, with the positions that it opens, is
// an elementary tree:
//
//	[X spec [X head select...]]
//	[X wraps head select...]
//
// A head is spoken (a stem), an affix read off a word ahead of its stem, or
// silent. An adjunct is a tree with no head at all.
package lexicon

import (
	"regexp"
	"sync"
)

// A Lexicon is a compiled grammar. It is safe for concurrent use.
type Lexicon struct {
	Name, Origin string
	Source       *Source
	Schema
	Categories []*Category
	Start      *Position
	// Trees has every tree that no word brings: silent heads, adjuncts, and the
	// Projections that join a specifier to its head.
	Trees []*Head
	// Affixes are the affix heads, without the features of any form.
	Affixes []*Head
	// Wrappers has a sample of each spoken head that wraps a phrase.
	Wrappers  []*Head
	Selectors []Selector
	Positions []*Position
	Inherited Features // every feature that some position inherits
	Scopes    []Scope
	Binding   *Binding   // nil if the grammar has no binding theory
	Rules     []Rule     // the lexicon's own additions to the catalogue
	RuleNames []RuleName // indexed by RuleRef

	compiler     *compiler
	spellings    map[string][]spelling // of irregular entries, and those with spaces
	prefixes     map[string]sequels    // by the beginnings of entries with spaces
	clitics      []string
	joins        []string
	plainAffixes bool // some clitic or join is a plain word
	patterns     []*pattern
	fallback     func() (string, error)

	known knownTokens

	suggestions  sync.Map // unknown word to message
	allSpellings func() []string

	expanding sync.RWMutex // guards known, and compiler after Compile
}

// A Rule is one that the lexicon states for itself.
type Rule struct{ ID, Statement, Source, Example string }

// A RuleRef stands for a rule id that a lexicon names. 0 is no rule.
type RuleRef uint8

// A RuleName is a rule id with the first place that names it.
type RuleName struct {
	ID, File string
	Line     int
}

// A Category is a syntactic category.
type Category struct {
	ID          int
	Name, Label string
	Types       []string // its subcategories, the values of Schema.Type
	Nominal     bool     // its phrases need Case, and form A-chains
	ByWord      bool     // some position asks for one of its words by name
	Moves       bool     // some position puts its phrases in the Move Box
	// HeadFinal says that its heads follow their complements. Only the probe-goal
	// engine reads it, and the lexicon format has no key for it.
	HeadFinal bool
}

// Spell writes the category with some of its types, as in V(v*|prt).
func (c *Category) Spell(types Values) string {
	all := Values(uint64(1)<<len(c.Types) - 1)
	if types&all == all {
		return c.Name
	}
	return c.Name + "(" + formatValues(c.Types, types&all) + ")"
}

// A Kind says where a tree's head comes from.
type Kind uint8

// The kinds of tree.
const (
	Stem       Kind = iota // a spoken head
	Affix                  // read off the next word, whose stem is then pending
	Silent                 // no word at all
	Operator               // silent, and only found where a position names it
	Adjunct                // no head: an adjunct and its host
	Projection             // no head: a specifier and the rest of its phrase
)

// An Expletive says how much of a nominal an expletive is.
type Expletive uint8

// The kinds of expletive.
const (
	Incomplete Expletive = iota + 1 // person only; needs an associate
	Complete                        // φ-complete; takes Case
)

// A Head is an elementary tree. What a parser reads most comes first.
type Head struct {
	Kind       Kind
	Violates   RuleRef
	Probe      bool // all its φ-features are uninterpretable
	Phase      bool // it hides the outer probe
	SharesCase bool // it has unvalued Case too, like prt
	Cased      bool // a nominal that needs no probe, like PRO
	Hidden     bool // trees leave it out
	Expletive  Expletive
	Types      Values // the types in Features
	Value      Values // the Case that it values
	Category   *Category
	// Shape tells apart the specifiers that a category's heads have; 0 is none.
	Shape  int
	Wraps  *Position
	Select []*Position

	Features Features
	// Gives replaces the features in GivesMask when the phrase is finished.
	Gives, GivesMask Features
	Attracts         *Position
	Unvalued         []*PhiFeature // its uninterpretable φ-features

	Default     Features // the φ-features it takes without a goal, and no other
	Spec        *Position
	ID          int // its place in Lexicon.Trees, if it is there
	Name        string
	Label       string         // of the head's own leaf
	Affix       string         // which affix an Affix is
	Index       string         // the referent that it always has
	Cost        int            // added to the size by which parses are ordered
	NotBefore   *regexp.Regexp // see Reading
	Definitions []string       // keys of the definitions it was made from
}

// A Role is the part that a position plays in the theory.
type Role uint8

// The roles of positions.
const (
	Selected Role = iota // a theta position
	Plain                // a complement or specifier with no theta role and no Case
	EPP                  // a non-selected A-position
	Wh                   // a non-selected position that opens a wh-type box
	Modifier             // an adjunct, or the phrase that a head wraps
	Foot                 // the rest of the same phrase
	Conjunct             // another phrase like the one just wrapped
)

// A Filler says where a position may be filled from.
type Filler uint8

// The sources of a filler.
const (
	Either Filler = iota
	FromBox
	FromInput
)

// A Selector is what a position asks of its filler.
type Selector struct {
	Category *Category
	Features Features
}

// A Position is an open position of an elementary tree.
type Position struct {
	Selector
	ID int // of its Selector, in Lexicon.Selectors
	// Number is its place in Lexicon.Positions. A copy with other Words or Share
	// has the same.
	Number int
	Role   Role
	Types  Values   // the selector's types
	Bar    bool     // it takes a phrase short of its specifier
	Words  []string // the filler's head is one of these
	Rule   RuleRef  // replaces the rule of a feature that clashes here

	Share    Features // features that the filler and the phrase have in common
	Links    []Link
	Inherits Features // features that the filler takes from the antecedent
	Checks   Features // features that the position deletes, leaving their defaults
	Operator *Head
	From     Filler
	Value    Values // inherent Case

	Aside       bool // the probe and any box but a wh-type one are set aside
	Sealed      bool // the whole Move Box is
	Island      RuleRef
	WhGap       RuleRef // broken if it is filled from a wh-type box
	Parasitic   bool    // it repeats the wh-gap of the phrase it adjoins to
	Associate   bool    // an expletive's associate may stand here
	OnlyWithOne bool    // and nothing else may
	SubjectFrom Filler
	SubjectRule RuleRef

	Antecedes   bool   // the filler is the antecedent for later positions
	Domain      bool   // a binding domain starts here
	Binds       bool   // the filler is an antecedent though it is not an argument
	Free        bool   // binding is not checked here, or within
	Licenses    uint16 // a bit for each of Lexicon.Scopes that holds within
	Blocks      uint16 // and for each that does not reach in from outside
	Unmarked    Marks  // the final marks with which it cannot be filled
	CommaBefore bool
	NoComma     bool // before it
	CommaAfter  bool

	argument int // $1 or $2, for Words
}

// A Link ties a feature of a phrase to a different feature of a filler.
type Link struct{ Phrase, Filler *Feature }

// A Scope is a polarity condition. Heads within Item must be in the scope of a
// phrase within Licensor, or, if Excludes, must not be.
type Scope struct {
	Name           string
	Licensor, Item Features
	Excludes       bool
	OverGap        bool  // it holds just where the top of the Move Box is a wh-type nominal
	Marks          Marks // with which it holds from the start of the sentence
	Rule           RuleRef
}

// Binding says which nominals Conditions A, B and C apply to.
type Binding struct {
	Anaphor, Pronoun, Name Features
	Possessives            []string // the determiners whose index is their possessor's
}

// Load reads and compiles the lexicon with the given name or path.
func Load(ref, project string) (*Lexicon, error) {
	src, err := Read(ref, project)
	if err != nil {
		return nil, err
	}
	return Compile(src)
}

// Default names the lexicon to use when none is given.
func Default() string { return "english" }

// Category returns the category with the given name, or nil.
func (l *Lexicon) Category(name string) *Category {
	for _, c := range l.Categories {
		if c.Name == name {
			return c
		}
	}
	return nil
}

// Associates is what an expletive asks of its associate.
func (l *Lexicon) Associates() Features { return l.compiler.associate }

// Defaults has the value of each feature in a head that says nothing of it.
func (s *Schema) Defaults() Features { return s.defaults }
