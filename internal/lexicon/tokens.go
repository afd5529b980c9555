package lexicon

import (
	"slices"
	"strings"
	"unicode"

	"github.com/probegoal/pgtest/internal/syntax"
)

// A Token is a word without its punctuation, or a clitic split off a word.
type Token struct {
	Text  string
	Word  int // its place in Sentence.Words, from 1
	Index string
	// Readings start at this token. There are none if it is Unknown, or only
	// the rest of an entry with spaces.
	Readings []*Reading
	Unknown  bool
	Comma    bool // a comma or the like comes before it

	// As in known, before entries with spaces are added.
	curated           bool
	sequels, asSequel sequels
}

// Marks is a set of the ways in which a sentence can end.
type Marks uint8

const (
	markRunes       = ".?!"
	allMarks  Marks = 1<<(len(markRunes)+1) - 1
)

var markNames = append(strings.Split(markRunes, ""), "none")

// FinalMark is the last full stop, question mark or exclamation mark after the
// last word of s.
func FinalMark(s syntax.Sentence) Marks {
	for _, w := range slices.Backward(s.Words) {
		word := strings.TrimRightFunc(w.Text, func(r rune) bool { return isPunctuation(r) || r == '\'' })
		if i := strings.LastIndexAny(w.Text[len(word):], markRunes); i >= 0 {
			return 1 << strings.IndexByte(markRunes, w.Text[len(word)+i])
		}
		if word != "" {
			break
		}
	}
	return 1 << len(markRunes)
}

// Misplaced reports whether r, read at the first of the tokens, is a form that
// cannot stand before what follows it.
func (r *Reading) Misplaced(tokens []Token) bool {
	if r.NotBefore == nil {
		return false
	}
	next := ""
	if r.Tokens < len(tokens) && !tokens[r.Tokens].Comma {
		next = tokens[r.Tokens].Text
	}
	return r.NotBefore.MatchString(next)
}

// Text spells a run of tokens as it was typed.
func Text(tokens []Token) string {
	if len(tokens) == 1 {
		return tokens[0].Text
	}
	var b strings.Builder
	for i := range tokens {
		if i > 0 && tokens[i].Word != tokens[i-1].Word {
			b.WriteByte(' ')
		}
		b.WriteString(tokens[i].Text)
	}
	return b.String()
}

// WordAt is the place of a token's word in a sentence of so many words. Past the
// last token it is one more than that.
func WordAt(tokens []Token, token, words int) int {
	if token >= len(tokens) {
		return words + 1
	}
	return tokens[token].Word
}

// A lookup is a token's text, with what its letter case can be trusted to say.
type lookup struct {
	text   string
	casing casing
}

type casing uint8

const (
	unmarked casing = iota // first in the sentence, or with no capital before it
	marked                 // capitals are in use, so they tell names from other words
	phrase                 // several tokens, which only an entry can match
)

func isPause(r rune) bool { return strings.ContainsRune(",;:—–", r) }

func isPunctuation(r rune) bool {
	return r != '\'' && r != '&' && r != '%' && unicode.IsPunct(r) || r == '`'
}

// Tokens splits a sentence into tokens and finds the readings of each.
func (l *Lexicon) Tokens(s syntax.Sentence) []Token { return l.TokensIn(nil, s) }

// TokensIn is like Tokens, but writes over room if they fit.
func (l *Lexicon) TokensIn(room []Token, s syntax.Sentence) []Token {
	l.expanding.RLock()
	defer l.expanding.RUnlock()
	tokens := l.split(room, s)
	mode, covered := unmarked, 0
	for i := range tokens {
		t := &tokens[i]
		k := l.lookup(lookup{t.Text, mode})
		t.Readings, t.curated, t.sequels, t.asSequel = k.readings, k.curated, k.sequels, k.asSequel
		if k.capital {
			mode = marked
		}
	}
	for i := range tokens {
		t := &tokens[i]
		if i+1 < len(tokens) && t.sequels&tokens[i+1].asSequel != 0 {
			covered = max(covered, i+l.addPhrases(tokens[i:]))
		}
		if i < covered && slices.ContainsFunc(t.Readings, isGuessed) {
			t.Readings = slices.DeleteFunc(slices.Clone(t.Readings), isGuessed)
		}
		t.Unknown = len(t.Readings) == 0 && i >= covered
	}
	return tokens
}

// addPhrases gives the first token the readings of the entries with spaces that
// start there. It returns how many tokens the longest spans.
func (l *Lexicon) addPhrases(tokens []Token) (span int) {
	text, next := append(make([]byte, 0, 64), strings.ToLower(tokens[0].Text)...), tokens[0].sequels
	for j := 1; j < len(tokens) && !tokens[j].Comma && next&tokens[j].asSequel != 0; j++ {
		text = append(append(text, ' '), strings.ToLower(tokens[j].Text)...)
		if _, ok := l.spellings[string(text)]; ok {
			tokens[0].Readings = slices.Concat(tokens[0].Readings, l.lookup(lookup{string(text), phrase}).readings)
			span = j + 1
		}
		next = l.prefixes[string(text)]
	}
	return span
}

func isNominal(f frame) bool { return f.head.Category.Nominal }

func isGuessed(r *Reading) bool { return r.Guessed }

func (l *Lexicon) split(room []Token, s syntax.Sentence) []Token {
	tokens := room[:0]
	if cap(tokens) <= len(s.Words) {
		tokens = make([]Token, 0, len(s.Words)+1)
	}
	comma, quoted := false, false
	for i, w := range s.Words {
		word := w.Text
		if n := len(word) - 1; i == len(s.Words)-1 && n > 0 && strings.IndexByte(markRunes, word[n]) >= 0 {
			word = word[:n]
		}
		if isPlain(word) && !l.plainAffixes {
			tokens, comma = append(tokens, Token{Text: word, Word: i + 1, Index: w.Index, Comma: comma}), false
			continue
		}
		text := strings.TrimLeftFunc(w.Text, isPunctuation)
		lead := w.Text[:len(w.Text)-len(text)]
		comma = comma || strings.ContainsFunc(lead, isPause) || text == "" && strings.Contains(lead, "-")
		word = strings.TrimRightFunc(text, isPunctuation)
		tail := text[len(word):]
		// A full stop after a short word is more likely an abbreviation's.
		pause := strings.ContainsFunc(tail, isPause) || strings.ContainsAny(tail, "?!") || len(word) > 4 && tail == "."
		if n := len(tokens); n > 0 && slices.Contains(l.joins, strings.ToLower(word)) {
			tokens[n-1].Text += word
			comma = pause
			continue
		}
		closes := strings.HasSuffix(word, "'")
		if quoted && closes { // a quotation mark, and so no clitic
			word, quoted = strings.TrimRightFunc(word[:len(word)-1], isPunctuation), false
		}
		stem, clitics := l.splitClitics(word)
		quoted = quoted || !closes && stem != "" && word[0] == '\'' && stem[0] != '\''
		if stem != "" {
			tokens = append(tokens, Token{Text: stem, Word: i + 1, Index: w.Index, Comma: comma})
			comma = false
		}
		for _, c := range clitics {
			tokens = append(tokens, Token{Text: c, Word: i + 1})
		}
		comma = comma || pause
	}
	return tokens
}

// isPlain reports whether word is nothing but unaccented letters.
func isPlain(word string) bool {
	for i := range len(word) {
		if c := word[i] | 0x20; c < 'a' || c > 'z' {
			return false
		}
	}
	return word != ""
}

// splitClitics takes the clitics off a word that is not known as it stands.
func (l *Lexicon) splitClitics(word string) (stem string, clitics []string) {
	for word != "" {
		i := slices.IndexFunc(l.clitics, func(c string) bool {
			return len(word) >= len(c) && strings.EqualFold(word[len(word)-len(c):], c)
		})
		if i < 0 && word[0] != '\'' && word[len(word)-1] != '\'' {
			break
		}
		if l.hasForm(word) {
			break
		}
		if i < 0 || word[0] == '\'' && len(word) > len(l.clitics[i]) { // quotation marks
			word = strings.Trim(word, "'")
			continue
		}
		cut := len(word) - len(l.clitics[i])
		clitics = slices.Insert(clitics, 0, word[cut:])
		word = strings.TrimRightFunc(word[:cut], isPunctuation)
	}
	return word, clitics
}

// analyse finds a token's readings: among the entries, or failing that by its
// shape, in the fallback table, or by a guess.
func (c *compiler) analyse(key lookup) []*Reading {
	lower, capital := strings.ToLower(key.text), capitalised(key.text)
	cased := func(all []spelling) (kept []spelling, matched bool) {
		if key.casing != marked {
			return all, true
		}
		named := slices.ContainsFunc(all, func(s spelling) bool {
			return capitalised(s.entry.lemma) && slices.ContainsFunc(c.framesOf(s.entry), isNominal)
		})
		for _, s := range all {
			same := capitalised(s.entry.lemma) == capital
			matched = matched || same
			// A noun or adjective may be capitalised, unless it is also a name.
			if same || capital && !named && !s.entry.inflection.hasAffixes() {
				kept = append(kept, s)
			}
		}
		if !matched {
			return all, false
		}
		return kept, true
	}
	var readings []*Reading
	found, matched := cased(c.spelt(lower))
	for _, s := range found {
		readings = append(readings, c.reading(s))
	}
	known := slices.ContainsFunc(found, func(s spelling) bool { return !s.wrong })
	if key.casing == phrase || known && matched {
		return readings
	}
	byShape := func(guess bool) {
		for _, p := range c.patterns {
			if p.guess != guess || !p.match.MatchString(key.text) {
				continue
			}
			for _, e := range p.entries {
				r := c.reading(spelling{entry: e, form: bareForm})
				r.Lemma, r.Guessed = key.text, guess
				readings = append(readings, r)
			}
		}
	}
	if byShape(false); len(readings) > len(found) {
		return readings
	}
	// A wrong form of a curated word is not looked for in the table.
	if len(found) == 0 || known && !capital {
		for _, s := range c.fromFallback(lower) {
			r := c.reading(s)
			r.Fallback = true
			readings = append(readings, r)
		}
	}
	if len(readings) == 0 || capital && (key.casing == marked || !known) && (known || len(found) == 0) {
		byShape(true)
	}
	return readings
}
