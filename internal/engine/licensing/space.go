package licensing

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// An analysis is one state of the parser. Its size has a bound that does not
// depend on the sentence.
type analysis struct {
	*parser
	// frontier is the right frontier, from the root down. Its last elementary
	// tree is the working space, and any before that wait in the buffer.
	frontier []projection
	stack    []chain // the trace stack
	at       int     // tokens read
	gaps     int     // typed gaps filled since the last of them
	placed   int     // the spans that have their phrase, a bit for each
	waived   rule

	// The rest is for output, and has no effect on what can happen next.
	cost    int
	seen    int // tokens projected
	sites   int // how many have been numbered
	work    work
	log     *event
	bearers []bearer
}

// A link says how a projection is joined to the one before it on the frontier.
type link uint8

const (
	held        link = iota // not at all: nothing has licensed it yet
	substituted             // as an argument with an elementary tree of its own
	adjoined                // as a modifier, likewise
	inner                   // as a complement within the same tree
	stranded                // as a modifier that a chain keeps within the same tree
)

// A projection is a head's nodes on the right frontier.
type projection struct {
	status
	layout
}

// A status is all that decides what can still happen to a projection.
type status struct {
	*entry
	features lexicon.Features
	link     link
	via      *give // the give that it satisfies, if its link is inner
	next     int   // how many rightward gives are satisfied
	caseLeft bool  // it has a rightward Case give to spare
	finished bool  // it is held, and only its root is left
	offered  bool  // it is a nominal that has had its chance to attach as a complement
	bare     bool  // it is held, and takes no modifier on its right, to spare the buffer
	paused   bool  // it is finished, and a comma follows it
	floor    int   // the trace stack up to here belongs to other trees
	index    index
	scope    scope
	subject  argument // its specifier
	moved    word     // the inflected head that it has attracted, until that is put back
}

// A layout is what a projection needs only for drawing trees.
type layout struct {
	source
	leaf, specifier, trace *node
	complements            []*node
	adjuncts               []adjunct
	// Each site is a place where an emitted tree belongs: site for this tree
	// itself, and the others for modifiers and for unadjoined recursion.
	site, barModifiers, topModifiers, barRecursion, topRecursion int

	host        string // the label of the node that an adjoined tree modifies
	emitted     bool
	modified    bool   // a modifier has come on its right
	unseen      bool   // it is an empty C at the root, which the paper does without
	closed      int    // the nodes of its tree that have left the frontier
	filled      source // its specifier
	anchor      source // the lexical head of its tree, if that is itself or has left the frontier
	movedSource source
	tree        *node // of a finished projection
}

// An adjunct is a modifier with a trace in it, which so stays in its host's tree.
type adjunct struct {
	*node
	inside int // the site of the modifiers that came before it
}

// A source says where in the input a phrase is.
type source struct {
	start, token int // its first token and its lexical head's; -1 if it is empty
	name         string
	chain        int
}

// An argument is the root node of a phrase, which is all that its host keeps.
type argument struct {
	entry    *entry
	features lexicon.Features
	needs    needs
	index    index
	trace    bool
	operator bool // it stands in an operator position, and has left no trace yet
}

// A chain is a phrase on the trace stack.
type chain struct {
	argument
	owner int // the projection on the frontier whose specifier is its head
	source
}

func (a *analysis) fork() *analysis {
	b := *a
	b.frontier = append(make([]projection, 0, len(a.frontier)+1), a.frontier...)
	b.stack = slices.Clone(a.stack)
	b.count(steps)
	return &b
}

func (a *analysis) last() int { return len(a.frontier) - 1 }

func (a *analysis) top() *projection { return &a.frontier[a.last()] }

// treeAt returns where the elementary tree that includes frontier[i] starts.
func (a *analysis) treeAt(i int) int {
	for a.frontier[i].link >= inner {
		i--
	}
	return i
}

// find returns the last projection of a class in the tree that ends at i, or -1.
func (a *analysis) find(c class, i int) int {
	for start := a.treeAt(i); i >= start; i-- {
		if a.frontier[i].class == c {
			return i
		}
	}
	return -1
}

// cut takes frontier[from:to] out.
func (a *analysis) cut(from, to int) {
	a.frontier = slices.Delete(a.frontier, from, to)
	for i := range a.stack {
		if c := &a.stack[i]; c.owner >= to {
			c.owner -= to - from
		}
	}
}

func (a *analysis) newSite() int {
	a.sites++
	return a.sites
}

// open returns the rightward give that p must satisfy next, or nil.
func (p *projection) open() *give {
	if p.finished || p.next == len(p.right) {
		return nil
	}
	return p.right[p.next]
}

// giver returns the features of the head that g comes from.
func (p *projection) giver(g *give) lexicon.Features {
	if p.folded && g != p.external && g != p.spec && g.Role != lexicon.Modifier {
		return p.head.Features
	}
	return p.features
}

// root returns p's maximal projection, with the needs that it starts with.
func (p *projection) root() argument {
	x := argument{entry: p.entry, features: p.outward(p.features), index: p.index}
	if p.class != nominal {
		return x
	}
	if !p.head.Cased {
		x.needs = needsCase
	}
	switch p.head.Expletive {
	case 0:
		x.needs |= needsTheta
	case lexicon.Incomplete:
		x.needs |= needsAssociate
	}
	return x
}

// size counts the nodes that the analysis holds.
func (a *analysis) size() int {
	n := len(a.stack)
	for i := 1; i < len(a.frontier); i++ {
		if p := &a.frontier[i]; p.finished {
			n++
		} else {
			n += p.size()
		}
	}
	return n
}
