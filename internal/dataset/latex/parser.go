package latex

import (
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/dataset/cue"
)

// A style is a package's way of writing lists of examples.
type style uint8

const (
	prose style = iota // outside any example
	gb4e
	linguex
	expex
)

// An item is the source of one example, from its \ex or \a to the next.
type item struct {
	start   token
	style   style
	body    []token
	glossed bool // by \exg. or \ag., which imply \gll
	indexed bool // by \exi., where a name follows each opening bracket
	number  []token
	problem string
	entry   *entry
}

// A parser cuts tokens into items. The files gb4e.go, linguex.go and expex.go
// hold the commands of each package.
type parser struct {
	*reader
	in        *stream
	footnotes int // how many it is inside

	style   style
	depth   int      // of the list that is open, from 0
	item    *item    // nil between items
	parents []*entry // the latest item at each depth
	spare   []token  // the last item's body, to be used again
	indexed bool     // the open list began with \exi.

	braces       int      // open now
	environments []string // open now
	outside      struct { // where the outermost list began
		braces, environments int
		file                 *string
	}
}

var (
	sections      = set("chapter section subsection")
	otherSections = set("part addchap addsec subsubsection paragraph subparagraph")
	// These make examples in packages that are not read.
	otherPackages = set("enumsentence eenumsentence digloss trigloss shortex")
)

func newParser(r *reader, in *stream, footnotes int) *parser {
	return &parser{reader: r, in: in, footnotes: footnotes}
}

func (p *parser) parse() {
	for p.err == nil {
		t := p.in.next()
		switch {
		case t.kind == end:
			p.interrupt()
			return
		case t.kind == endOfInput:
			if p.style == linguex && t.file == p.outside.file {
				p.leave()
			}
		case t.kind == command && p.command(t):
		default:
			if p.braces += t.nesting(); p.style != prose && p.braces < p.outside.braces {
				p.interrupt()
			}
			p.keep(t)
		}
	}
}

// command says whether t belongs to the document's structure, and not to an example's text.
func (p *parser) command(t token) bool {
	switch name := t.text; {
	case p.linguex(t), p.gb4e(t), p.expex(t):
	case name == "begin", name == "end":
		p.environment(t)
	case (name == "footnote" || name == "footnotetext") && p.style != prose:
		p.footnote(t)
	case sections[name], otherSections[name]:
		p.interrupt()
		p.in.accept("*")
		p.in.optional()
		if title := p.in.argument(); sections[name] {
			p.section = printTitle(title[:min(len(title), maxShared)])
		}
	case otherPackages[name]:
		p.stray(t, `\`+name+" is not read; write the example with gb4e, linguex or expex")
	case (glossLines(name) > 0 || name == "begingl") && p.item == nil:
		p.stray(t, `this gloss is not inside an example, so its judgment is not known`)
	default:
		return false
	}
	return true
}

func (p *parser) keep(tokens ...token) {
	if p.item != nil && len(p.item.body) <= maxExample {
		p.item.body = append(p.item.body, tokens...)
	}
}

// environment reads a \begin or an \end.
func (p *parser) environment(t token) {
	argument := p.in.argument()
	name := typed(argument)
	switch {
	case name == "document":
		p.interrupt()
		return
	case isExampleList(name):
		p.gb4eList(t, name)
		return
	case t.text == "begin":
		if p.environments = append(p.environments, name); len(p.environments) > maxNesting {
			p.fail(t, `environments are nested over the limit of %d levels; is an \end missing?`, maxNesting)
		}
	default:
		for i, open := range slices.Backward(p.environments) {
			if open == name {
				p.environments = p.environments[:i]
				break
			}
		}
		if len(p.environments) < p.outside.environments {
			p.interrupt()
		}
	}
	p.keep(t)
	p.keep(enclose(t, "{", argument, "}")...)
}

// inOtherList says whether an \item would belong to a list inside the example.
func (p *parser) inOtherList() bool {
	inside := p.environments[min(p.outside.environments, len(p.environments)):]
	return slices.ContainsFunc(inside, func(name string) bool { return lists[name] })
}

// footnote reads a footnote inside a list of examples. It may have examples of its own.
func (p *parser) footnote(t token) {
	p.in.optional()
	text := p.in.argument()
	if first := slices.IndexFunc(text, startsExample); first >= 0 {
		if p.footnotes == maxFootnotes {
			p.fail(t, "footnotes are nested over the limit of %d levels", maxFootnotes)
			return
		}
		newParser(p.reader, streamOf(text), p.footnotes+1).parse()
		text = text[:first]
	}
	p.keep(t)
	p.keep(enclose(t, "{", text, "}")...)
}

func startsExample(t token) bool {
	return t.kind == command && (linguexItems[t.text].example || t.text == "pex" || gb4eOpeners[t.text] > 0)
}

// enter begins an outermost list.
func (p *parser) enter(t token, s style) {
	p.interrupt()
	p.style = s
	p.outside.braces = p.braces
	p.outside.environments = len(p.environments)
	p.outside.file = t.file
}

// leave ends the outermost list.
func (p *parser) leave() {
	p.endItem()
	p.style = prose
	p.depth = 0
	p.parents = nil
}

// interrupt ends the outermost list where the document goes on to something else.
// Only linguex may end so: in the others, the last item may have run on into prose.
func (p *parser) interrupt() {
	if p.item != nil && p.style != linguex && !endsPlainly(p.item.body) {
		p.item.problem = map[style]string{gb4e: `its list has no \z or \end{exe}`, expex: `it has no \xe`}[p.style] +
			", so the end of the example is not known"
	}
	p.leave()
}

// endsPlainly says whether a body is one line that ends in a stop, or is [judgment]{text}.
func endsPlainly(body []token) bool {
	body = slices.DeleteFunc(slices.Clone(body), func(t token) bool { return t.kind == space || t.isCommand("par") })
	if len(body) == 0 {
		return true
	}
	first := body[0]
	last := body[len(body)-1]
	return first.line == last.line && cue.EndsInStop(last.text) || first.is("[") && last.kind == closeBrace
}

// deeper begins a list inside the open one.
func (p *parser) deeper(t token) {
	p.endItem()
	if p.depth++; p.depth > maxNesting {
		p.fail(t, `examples are nested over the limit of %d levels; is a \z missing?`, maxNesting)
	}
}

// beginItem begins an example in the open list.
func (p *parser) beginItem(t token) *item {
	p.endItem()
	e := p.newEntry(t)
	for len(p.parents) < p.depth {
		p.parents = append(p.parents, nil)
	}
	p.parents = append(p.parents[:p.depth], e)
	if p.depth > 0 {
		e.parent = p.parents[p.depth-1]
	}
	p.item = &item{start: t, style: p.style, entry: e, body: p.spare[:0]}
	return p.item
}

func (p *parser) endItem() {
	if p.item != nil {
		p.compose(p.item)
		p.spare = p.item.body
		p.item = nil
	}
}

// stray lists something that looks like an example and cannot be read as one.
func (p *parser) stray(t token, problem string) { p.newEntry(t).Problem = problem }

func (p *parser) newEntry(t token) *entry {
	e := &entry{Example: Example{File: *t.file, Line: int(t.line), Section: p.section}}
	if p.entries = append(p.entries, e); len(p.entries) > maxExamples {
		p.fail(t, "more than the limit of %d examples; split the document", maxExamples)
	}
	return e
}

// glossLines gives the number of lines that \gll, \glll and so on take, or 0.
func glossLines(name string) int {
	if strings.HasPrefix(name, "gll") && strings.Trim(name[1:], "l") == "" {
		return len(name) - 1
	}
	return 0
}
