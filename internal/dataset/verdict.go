package dataset

import (
	"fmt"
	"strings"

	"github.com/probegoal/pgtest/internal/dataset/cue"
	"github.com/probegoal/pgtest/internal/lazy"
	"github.com/probegoal/pgtest/internal/suite"
)

// A verdict is what a heading or a note says of its sentences.
type verdict uint8

const (
	silent verdict = iota
	allGood
	allBad
	allMarginal
	someBad // it speaks of bad sentences, and does not say which
)

var verdicts = map[suite.Judgment]verdict{suite.Good: allGood, suite.Bad: allBad, suite.Marginal: allMarginal}

// judgment is that of a sentence with no mark of its own.
func (v verdict) judgment() suite.Judgment {
	if v == allMarginal {
		return suite.Marginal
	}
	return goodIf(v != allBad)
}

// The words that judge. The plain ones, such as "bad", also have other uses.
const (
	termsForBad = `(?:un|a|in|non[- ]?|not |niet[- ]|nicht |on|o)gramm?ati[ckqs]\pL*|(?:un|in|not )a[ck]{1,2}[ez]{1,2}[pi]?t{1,2}a[bv]\pL+|ill[- ]?formed|not well[- ]?formed|` +
		`(?:must|should|do|does|will|can)(?: ?not|n't) (?:be )?(?:parsed?|accepted)|(?:must|should) (?:fail|be rejected)|неграмматичн\pL*|非文法?的?|不合语法|비문`
	plainForBad  = `bad|not (?:ok|okay|good|fine|correct|valid|allowed|possible)|no good|starred|incorrect|wrong|invalid|illicit|deviant|impossible|rejected|reject|out|failing|fail|errors?|negative (?:examples?|tests?|items?|cases?|data|evidence)|falsch|schlecht|mauvais(?:es?)?|mal[ao]s|fout|incorrectes?|incorrect[ao]s?|неправильн\pL*`
	termsForGood = `gramm?ati[ckqs]\pL*|a[ck]{1,2}[ez]{1,2}[pi]?t{1,2}a[bv]\pL+|well[- ]?formed|(?:must|should) (?:parse|pass|be accepted)|грамматичн\pL*|文法的|合语法|정문`
	plainForGood = `good|unstarred|ok|okay|fine|correct|valid|licit|accepted|accept|passing|pass|positive (?:examples?|tests?|items?|cases?|data|evidence)|richtig|gut|bons|bonnes|buen[ao]s|goed|correctes?|correct[ao]s?|правильн\pL*`
	marginal     = `marginal|questionable|degraded|doubtful|dubious|infelicitous`
	filler       = `the|these|those|this|all|some|more|other|of|following|below|next|are|is|but|now|here|also|they|that|which|clearly|judged|and|` +
		`sentences?|examples?|items?|cases?|strings?|tests?|ones?|data|forms?|set|list|part|section|\d+|sätze|beispiele|phrases|exemples|oraciones|ejemplos|frasi|zinnen|предложения|примеры`
)

func wholly(words string) *lazy.Regexp {
	return lazy.MustCompile(`^(?:(?:` + filler + `) )*(?:` + words + `)(?: (?:` + filler + `))*$`)
}

func within(words string) *lazy.Regexp {
	return lazy.MustCompile(`(?:^| )(?:` + words + `)(?: |$)`)
}

var (
	whollyBad      = wholly(termsForBad + "|" + plainForBad)
	whollyGood     = wholly(termsForGood + "|" + plainForGood)
	whollyAny      = wholly(termsForBad + "|" + plainForBad + "|" + termsForGood + "|" + plainForGood + "|" + marginal + "|negative|positive")
	whollyMarginal = wholly(marginal)
	termForBad     = within(termsForBad)
	termForGood    = within(termsForGood)
	plainBad       = within(plainForBad + "|" + marginal)
	anyForGood     = within(termsForGood + "|" + plainForGood)
	// "Stars mark the ungrammatical ones" leaves the others good.
	speaksOfMarks = lazy.MustCompile(`(?i)\*|\b(?:stars?|starred|asterisks?|marked)\b`)
	headingParts  = lazy.MustCompile(`[(:,;–—]| -+ `)
)

var legend = lazy.MustCompile(`^[#%/; ]*[(\["']?[*?%#]+["']? ?(?:[=:–—-]|means|marks|indicates) (?i:(?:an? |the )?(?:` +
	termsForBad + "|" + plainForBad + "|" + marginal + `))`)

// isLegend recognises "* = ungrammatical", which explains a mark and judges nothing.
func isLegend(text string) bool { return !cue.IsWordRune(firstRune(text)) && legend.MatchString(text) }

// plainVerdict reads a text that does nothing but judge, such as "Bad examples".
func plainVerdict(text string) verdict {
	if len(text) > 80 || isLegend(text) {
		return silent
	}
	if j, ok := verdictWords[wordKey(text)]; ok {
		return verdicts[j]
	}
	switch words := wordsOnly(text); {
	case !whollyAny.MatchString(words):
	case whollyBad.MatchString(words):
		return allBad
	case words == "negative", strings.Contains(text, "?") && whollyGood.MatchString(words):
		return someBad // it may mean negated, or that the author is unsure
	case words == "positive", whollyGood.MatchString(words):
		return allGood
	case whollyMarginal.MatchString(words):
		return allMarginal
	}
	return silent
}

// verdictOf reads a heading or a note.
func verdictOf(text string) verdict {
	if mark, ok := readMark(strings.TrimRight(text, ":")); ok && isMarked(text) {
		return verdicts[judgmentOfMark(mark)]
	}
	if v := plainVerdict(text); v != silent || isLegend(text) {
		return v
	}
	words := wordsOnly(text)
	term := termForBad.FindStringIndex(words)
	short := wordCount(words) <= 4
	if term == nil && (!short || !plainBad.MatchString(words)) {
		return partVerdict(text)
	}
	if anyForGood.MatchString(plainBad.ReplaceAllString(termForBad.ReplaceAllString(words, " "), " ")) {
		if speaksOfMarks.MatchString(text) {
			return silent
		}
		return someBad
	}
	switch v := partVerdict(text); {
	case v != silent:
		return v
	case speaksOfMarks.MatchString(text):
		return silent
	case term != nil && term[0] == 0 && short:
		return allBad // Ungrammatical passives
	}
	return someBad
}

var (
	outright = lazy.MustCompile(`(?:^| )(?:` + termsForBad + `|bad|incorrect)(?: |$)`)
	singular = lazy.MustCompile(`\b(?:this|is)\b`)
)

// condemnsAll says whether a heading of bad sentences surely means every one, even
// where only some have stars. "Errors" and "This one is bad" may not.
func condemnsAll(heading string) bool {
	words := wordsOnly(heading)
	return plainVerdict(heading) == allBad && outright.MatchString(words) && !singular.MatchString(words)
}

// partVerdict reads a heading such as "Agreement (ungrammatical)".
func partVerdict(text string) verdict {
	if parts := headingParts.Split(text, 4); len(parts) > 1 {
		for _, part := range parts {
			if v := plainVerdict(part); v != silent {
				return v
			}
		}
	}
	return silent
}

// addAnnotated is addMarked for an example of a corpus, whose judgment may be in a note.
func (f *file) addAnnotated(line int, it Item) {
	if it.Judgment == suite.Good && (plainVerdict(it.Note) == allBad || termForBad.MatchString(wordsOnly(it.Note))) {
		f.skip(line, "%s has the note %s, which may be its judgment; give it a mark", quote(it.Sentence), quote(it.Note))
		return
	}
	f.addMarked(line, it)
}

// judge gives an item the judgment that its record states in a field.
func (it *Item) judge(stated string, threshold *float64) error {
	stated = clean(stated)
	if mark, ok := readMark(stated); ok && stated != "" {
		it.Mark = mark
		it.Judgment = judgmentOfMark(mark)
		return nil
	}
	judgment, ok := readJudgment(stated, threshold)
	if !ok {
		return fmt.Errorf("%s is not a judgment; write grammatical, ungrammatical or a mark", quote(stated))
	}
	it.Judgment = judgment
	return nil
}
