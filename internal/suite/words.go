package suite

import (
	"strings"
	"unicode"

	"github.com/probegoal/pgtest/internal/lazy"
	"github.com/probegoal/pgtest/internal/syntax"
)

// bracketLabel matches the end of a field like [CP, [_NP or [DP_i.
var bracketLabel = lazy.MustCompile(`\[(?:_\pL+['′]?|(?:[NVAPDCITQvn]|Adj|Adv|Agr|AgrS|AgrO|Asp|Aux|Conj|Deg|Fin|Foc|Force|Neg|Num|Poss|Pred|Top|Voice)P|[NVPDCTSv]['′]|SC?)(?:_([a-z]|[0-9]+))?$`)

// bracketIndex matches the end of a field like [_i, whose letter names no category.
var bracketIndex = lazy.MustCompile(`\[_([i-m]|[0-9]+)$`)

// A wordReader takes the gaps, indices and labels out of a sentence.
type wordReader struct {
	syntax.Sentence
	open []opening // the brackets that are not yet closed
	// problem is the first index that could not be read as it was meant.
	problem string
}

// An opening is a "[", with how many words and gaps came before it.
type opening struct {
	words, gaps int
	index       string // from its label
}

func readWords(text string) syntax.Sentence {
	if !mayHaveNotation(text) {
		return syntax.Literal(text)
	}
	return newWordReader(text).Sentence
}

func mayHaveNotation(text string) bool { return strings.ContainsAny(text, "_[") || mayHaveTrace(text) }

func newWordReader(text string) *wordReader {
	fields := strings.Fields(text)
	r := &wordReader{}
	r.Words = make([]syntax.Word, 0, len(fields))
	for i := 0; i < len(fields); i++ {
		field := fields[i]
		if strings.HasPrefix(strings.TrimLeft(field, "["), "t(") { // t(several prizes) is one gap
			for end := i; end < len(fields); end++ {
				if strings.Contains(fields[end], ")") {
					field, i = strings.Join(fields[i:end+1], " "), end
					break
				}
			}
		}
		r.field(field)
	}
	for _, o := range r.open {
		if o.index != "" {
			r.refuse(`the bracket with the index ` + o.index + ` lacks its "]"`)
		}
	}
	return r
}

func (r *wordReader) refuse(problem string) {
	if r.problem == "" {
		r.problem = problem
	}
}

// field reads a word, a gap or a label, with any brackets that touch it.
func (r *wordReader) field(field string) {
	inside, _, _ := strings.Cut(field, "]")
	for range strings.Count(inside, "[") {
		r.open = append(r.open, opening{words: len(r.Words), gaps: len(r.Gaps)})
	}
	if inside == field && strings.Contains(field, "[") {
		if index := bracketIndex.FindStringSubmatch(field); index != nil {
			r.open[len(r.open)-1].index = index[1]
			return
		}
		if label := bracketLabel.FindStringSubmatch(field); label != nil {
			r.open[len(r.open)-1].index = label[1]
			return
		}
	}
	word := readWord(inside)
	var closings []syntax.Word // each "]", with its index and what follows that
	for _, after := range strings.Split(field, "]")[1:] {
		closing := readWord("]" + after)
		if !strings.HasPrefix(after, "_") && closing.Index != "" { // [un]happiness_i
			word.Index, closing.Index = closing.Index, ""
		}
		word.Text += closing.Text
		closings = append(closings, closing)
	}
	r.add(word)
	for i, closing := range closings {
		clitic := false
		for _, later := range closings[i:] {
			clitic = clitic || strings.ContainsFunc(later.Text, isWordCharacter) || strings.Contains(later.Text, "'")
		}
		r.close(closing.Index, clitic)
		for range strings.Count(closing.Text, "[") {
			r.open = append(r.open, opening{words: max(len(r.Words)-1, 0), gaps: len(r.Gaps)})
		}
	}
}

// add appends a word, or the gap that it spells.
func (r *wordReader) add(word syntax.Word) {
	bare := strings.TrimRight(word.Text, punctuation+"]")
	of, ok := gapName(strings.TrimLeft(bare, "["))
	if !ok {
		r.Words = append(r.Words, word)
		return
	}
	r.Gaps = append(r.Gaps, syntax.Gap{Before: len(r.Words), Of: of, Index: word.Index})
	if len(r.Words) > 0 {
		r.Words[len(r.Words)-1].Text += word.Text[len(bare):]
	}
}

// close ends the innermost bracket. Around one word or one gap, an index is theirs.
func (r *wordReader) close(index string, clitic bool) {
	if len(r.open) == 0 {
		if index != "" {
			r.refuse(`"]_` + index + `" has no "[" before it`)
		}
		r.open = append(r.open, opening{})
	}
	o := r.open[len(r.open)-1]
	r.open = r.open[:len(r.open)-1]
	if index == "" {
		index = o.index
	}
	words, gaps := r.Words[o.words:], r.Gaps[o.gaps:]
	switch {
	case index == "":
	case o.index != "" && o.index != index:
		r.refuse("one phrase has the indices " + o.index + " and " + index)
	case len(words) == 1 && len(gaps) == 0 && words[0].Index == "":
		words[0].Index = index
	case len(words) == 0 && len(gaps) == 1 && gaps[0].Index == "":
		gaps[0].Index = index
	case len(words) == 0:
		r.refuse("the brackets with the index " + index + " hold no word")
	default:
		r.Brackets = append(r.Brackets, syntax.Bracket{From: o.words, To: len(r.Words), Index: index, Clitic: clitic})
	}
}

// mayHaveTrace reports whether text has a t with no letter on either side.
func mayHaveTrace(text string) bool {
	isLetter := func(i int) bool { return i >= 0 && i < len(text) && 'a' <= text[i]|0x20 && text[i]|0x20 <= 'z' }
	for i := range len(text) {
		if text[i] == 't' && !isLetter(i+1) && !isLetter(i-1) {
			return true
		}
	}
	return false
}

func isWordCharacter(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// readWord takes the index out of him_i, him_i. or John_i's.
func readWord(field string) syntax.Word {
	at := strings.LastIndexByte(field, '_')
	if at < 1 {
		return syntax.Word{Text: field}
	}
	rest := strings.TrimLeftFunc(field[at+1:], isWordCharacter)
	index := field[at+1 : len(field)-len(rest)]
	if !syntax.IsIndex(index) {
		return syntax.Word{Text: field}
	}
	return syntax.Word{Text: field[:at] + rest, Index: index}
}

func gapName(word string) (of string, ok bool) {
	if strings.HasPrefix(word, "t(") && strings.HasSuffix(word, ")") {
		return strings.TrimSpace(word[2 : len(word)-1]), true
	}
	return "", word == "t" || word != "" && strings.Trim(word, "_") == ""
}
