package latex

import (
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/dataset/cue"
	"github.com/probegoal/pgtest/internal/lazy"
)

// A tier is one line of an interlinear gloss, cut into columns at its spaces.
type tier []string

func (t tier) String() string { return squeeze(strings.Join(t, " ")) }

// isFull says whether most columns are filled.
func (t tier) isFull() bool { return 2*len(t.filled()) > len(t) }

func (t tier) filled() tier {
	return slices.DeleteFunc(slices.Clone(t), func(column string) bool { return column == "" })
}

// noGloss stands under a word that has none, so that the others stay under theirs.
const noGloss = "_"

// gb4eGloss reads the n lines after \gll, each of which ends in \\.
func (p *printer) gb4eGloss(n int, in *stream) {
	var tiers []tier
	for range n {
		var stop token
		tokens, found := in.until(maxExample, func(t token) bool {
			stop = t
			return t.kind == command && (t.text == `\` || commands[t.text].action == translation)
		})
		if found && stop.text != `\` {
			in.unread(stop)
		} else if len(tiers) == n-1 {
			skipBreakOptions(in)
		}
		if len(tiers) == 0 && (!found || stop.text != `\`) {
			p.problem = `the first line of the gloss does not end in \\`
		}
		p.glossing = len(tiers) > 0
		tiers = append(tiers, p.columns(tokens))
	}
	p.glossing = false
	p.interlinear(tiers)
}

// splitWords cuts tokens at the spaces outside groups. What follows \hfill is one piece.
func splitWords(tokens []token) (words [][]token) {
	depth := 0
	start := 0
	for i, t := range tokens {
		if depth += t.nesting(); depth == 0 && t.kind == command && commands[t.text].action == fill && i > 0 {
			break
		}
		if depth == 0 && t.kind == space {
			words = append(words, tokens[start:i])
			start = i + 1
		}
	}
	return slices.DeleteFunc(append(words, tokens[start:]), func(word []token) bool { return len(word) == 0 })
}

func (p *printer) columns(tokens []token) tier {
	var t tier
	for _, word := range splitWords(tokens) {
		if text := p.column(word); text != "" || keepsColumn(word) {
			t = append(t, text)
		}
	}
	return t
}

// column gives the text of one word of a gloss.
func (p *printer) column(word []token) string {
	p.glue = false
	if word[0].kind == command && commands[word[0].text].action == fill {
		p.comments = append(p.comments, p.captureNote(word[1:]))
		return ""
	}
	return p.capture(word)
}

// keepsColumn says whether a word that prints nothing was meant to fill a column, as {} is.
func keepsColumn(word []token) bool {
	action := commands[word[0].text].action
	return word[0].kind != command || word[0].text != "label" && action != nothing && action != fill && action != comment
}

// speaker matches the A: before a turn in a dialogue.
var speaker = lazy.MustCompile(`^\p{Lu}\d?'*:$`)

// interlinear prints a glossed line. The first tier has the words, and the last
// that could be their glosses is taken for them. The others go in the note.
func (p *printer) interlinear(tiers []tier) {
	words := tiers[0]
	var glosses tier
	for _, t := range tiers[1:] {
		if len(glosses) == 0 || t.isFull() && !cue.IsSchema(t.String()) {
			t, glosses = glosses, t
		}
		p.notes = append(p.notes, t.String())
	}
	if len(words) > 1 && speaker.MatchString(words[0]) {
		p.notes = append(p.notes, strings.TrimSuffix(words[0], ":"))
		if len(glosses) > 0 && (glosses[0] == "" || glosses[0] == words[0]) {
			glosses = glosses[1:]
		}
		words = words[1:]
	}
	words, glosses = p.attachSigns(words, glosses)
	runsOn := p.lastRune() != 0
	p.lines = append(p.lines, &line{
		kind:   glossedLine,
		text:   []byte(words.String()),
		gloss:  p.align(words, glosses),
		runsOn: runsOn,
	})
	p.begin(plainLine)
}

// attachSigns joins to the next word a column that has only the judgment, or only a
// bracket that has lost its name. The gloss may or may not have a column for it.
func (p *printer) attachSigns(words, glosses tier) (newWords, newGlosses tier) {
	sign := ""
	for i, word := range words {
		isMark := i == 0 && word != "" && strings.Trim(word, "*?#%") == "" && len(words) > 1 && !strings.HasPrefix(words[1], "(")
		if i < len(words)-1 && (isMark || strings.Trim(word, "*?#%[") == "" && strings.HasSuffix(word, "[") && len(p.brackets) > 0) {
			sign += word
			if len(glosses) > 0 && !hasWord(glosses[0]) {
				glosses = glosses[1:]
			}
			continue
		}
		newWords = append(newWords, sign+word)
		sign = ""
		if len(glosses) > 0 {
			newGlosses = append(newGlosses, glosses[0])
			glosses = glosses[1:]
		}
	}
	return newWords, append(newGlosses, glosses...)
}

// align gives a gloss with one item for each word, as far as the columns allow.
// Several words under one are joined by full stops, as in the Leipzig rules.
func (p *printer) align(words, glosses tier) string {
	if len(words) > len(glosses) {
		words = words.filled()
	} else if len(glosses) > len(words) {
		glosses = glosses.filled()
	}
	var items []string
	for i, gloss := range glosses {
		own := strings.Fields(abbreviations(gloss))
		above := 1
		if len(words) >= len(glosses) {
			above = len(strings.Fields(words[i]))
		}
		switch {
		case len(own) == 0 && above == 0:
		case above == 0:
			p.notes = append(p.notes, "gloss with no word: "+strings.Join(own, " "))
		case len(own) == above:
			items = append(items, own...)
		case len(own) == 0:
			items = append(items, slices.Repeat([]string{noGloss}, above)...)
		case len(words) == len(glosses):
			items = append(items, strings.Join(own, "."))
			items = append(items, slices.Repeat([]string{noGloss}, above-1)...)
		default:
			items = append(items, strings.Join(own, "."))
		}
	}
	return strings.Join(items, " ")
}

var (
	abbreviation = lazy.MustCompile(`\\([A-Z][A-Za-z]*)(\{\}|\{| ?)`)
	persons      = lazy.MustCompile(`^([FST])(SG|DU|PL)$`)
)

// abbreviations spells out the \NOM of langsci-lgr and the \Nom and \Tsg of leipzig.
func abbreviations(gloss string) string {
	return abbreviation.ReplaceAllStringFunc(gloss, func(command string) string {
		if strings.HasSuffix(command, "{") {
			return command
		}
		name := strings.ToUpper(strings.Trim(command, `\{} `))
		if m := persons.FindStringSubmatch(name); m != nil {
			name = map[string]string{"F": "1", "S": "2", "T": "3"}[m[1]] + m[2]
		}
		if strings.HasSuffix(command, " ") {
			name += " "
		}
		return name
	})
}
