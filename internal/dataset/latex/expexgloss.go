package latex

import (
	"slices"
	"strings"
)

// The glosses of expex come in two styles:
//
//	\begingl \gla words// \glb glosses// \glft translation// \endgl
//	\begingl word[gloss] word[gloss] \glft translation \endgl

// beginGloss reads what follows \begingl.
func (p *printer) beginGloss(in *stream) {
	p.inGloss = true
	skipOptions(in)
	ahead, found := in.until(maxExample, func(t token) bool { return t.isCommand("endgl") })
	if !found {
		p.problem = `\begingl has no \endgl`
	}
	if slices.ContainsFunc(ahead, func(t token) bool { return t.isCommand("gla") }) {
		p.print(ahead)
	} else {
		p.nlevelGloss(ahead)
	}
	p.inGloss = false
	p.begin(plainLine)
}

// skipOptions passes over [key=value].
func skipOptions(in *stream) {
	if options, ok := in.optional(); ok && !strings.Contains(typed(options), "=") {
		in.unread(enclose(token{}, "[", options, "]")...)
	}
}

// expexGloss reads the tiers, from after \gla.
func (p *printer) expexGloss(in *stream) {
	readTier := func() []token {
		if in.peek().is("[") {
			skipOptions(in)
		}
		tokens, found := in.until(maxExample, func(t token) bool { return t.is("/") && in.accept("/") })
		if !found {
			p.problem = "a line of the gloss does not end in //"
		}
		in.skipSpaces()
		return tokens
	}
	words := splitWords(readTier())
	tiers := []tier{nil}
	for next := in.peek(); isLowerTier(next); next = in.peek() {
		in.next()
		p.glossing = true
		tiers = append(tiers, p.columns(readTier()))
		p.glossing = false
	}
	p.expexColumns(words, tiers)
}

// isLowerTier knows \glb, \glc and the further tiers that \defineglwlevels makes.
func isLowerTier(t token) bool {
	return t.kind == command && strings.HasPrefix(t.text, "gl") && !isBuiltIn(t.text)
}

// expexColumns prints words over the lower tiers, which start at tiers[1]. Among the
// words, + breaks the line, @ joins two columns, and brackets and \nogloss have no gloss.
func (p *printer) expexColumns(words [][]token, tiers []tier) {
	columns := make([]tier, len(tiers))
	used := 0
	join := false
	for _, word := range words {
		source := typed(word)
		if source == "+" || source == "@" {
			join = join || source == "@"
			continue
		}
		text := p.column(word)
		if text == "" && !keepsColumn(word) {
			continue
		}
		glossed := source != "[" && source != "]" && !word[0].isCommand("nogloss")
		for i := range tiers {
			cell := ""
			if i == 0 {
				cell = text
			} else if glossed && used < len(tiers[i]) {
				cell = tiers[i][used]
			}
			if n := len(columns[i]); n > 0 && (join || source == "]") {
				columns[i][n-1] += cell
			} else {
				columns[i] = append(columns[i], cell)
			}
		}
		if glossed {
			used++
		}
		join = source == "["
	}
	for i := 1; i < len(tiers); i++ {
		columns[i] = append(columns[i], tiers[i][min(used, len(tiers[i])):]...)
	}
	p.interlinear(columns)
}

// nlevelGloss reads word[gloss/gloss] word[gloss/gloss], with any preamble and translation.
func (p *printer) nlevelGloss(tokens []token) {
	if i := slices.IndexFunc(tokens, func(t token) bool { return t.isCommand("endpreamble") }); i >= 0 {
		p.print(tokens[:i+1])
		tokens = tokens[i+1:]
	}
	var free []token
	if i := slices.IndexFunc(tokens, func(t token) bool { return t.isCommand("glft") }); i >= 0 {
		free = tokens[i:]
		tokens = tokens[:i]
	}
	const mostTiers = 10
	var words [][]token
	tiers := []tier{nil}
	glossed := 0
	for in := streamOf(tokens); in.peek().kind != end; {
		var stop token
		word, _ := in.until(maxExample, func(t token) bool {
			stop = t
			return t.is("[") || t.kind == space || t.kind == closeBrace
		})
		if n := len(word); n > 1 && word[n-1].is("@") {
			words = append(words, word[:n-1], word[n-1:])
		} else {
			words = append(words, splitWords(word)...)
		}
		if !stop.is("[") {
			if len(word) > 0 && hasWord(p.captureNote(word)) && !word[0].isCommand("nogloss") {
				p.problem = `a word of the gloss has no [gloss], and there is no \gla`
			}
			continue
		}
		inside, _ := in.until(maxExample, func(t token) bool { return t.is("]") })
		cells := streamOf(inside)
		for i := 1; i < mostTiers && (i < len(tiers) || cells.peek().kind != end); i++ {
			if i == len(tiers) {
				tiers = append(tiers, make(tier, glossed))
			}
			cell, _ := cells.until(maxExample, func(t token) bool { return t.is("/") })
			p.glossing = true
			tiers[i] = append(tiers[i], p.capture(cell))
			p.glossing = false
		}
		glossed++
	}
	p.expexColumns(words, tiers)
	p.print(free)
}
