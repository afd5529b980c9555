package cue

import (
	"slices"
	"strings"
	"unicode"

	"github.com/probegoal/pgtest/internal/lazy"
)

// Headings and comments are in the language of the paper. These English words help
// to tell them from sentences. Where none helps, the example is skipped.

var (
	pronouns      = strings.Fields("i you he she it we they there here this")
	functionWords = strings.Fields(`i you he she it we they there this these those the a an my your his her its our their
		who whom what which where when why how every some no is are was were do does did has have had will would can`)
	// A line that ends in one of these goes on.
	linkingWords = strings.Fields(`that whether if because and or but of to for with by from about than as at in on the a an
		who whom which is are was were do does did has have had will would can`)
	quantifiers = strings.Fields("every everyone everybody everything each all some someone somebody something most many two three")
	speechVerbs = strings.Fields("said says asked asks replied answered shouted wrote thought wondered")
	// A heading usually ends in one of these.
	terms = strings.Fields(`verb verbs noun nouns pronoun pronouns adjective adverb subject subjects object objects adjunct adjuncts
		argument complement predicate clause clauses sentence sentences question questions example examples baseline
		active passive passives transitive intransitive unaccusative unergative causative inchoative declarative
		interrogative imperative relative relatives cleft control raising movement extraction inversion fronting
		topicalization topicalisation scrambling extraposition ellipsis sluicing gapping coordination negation agreement
		binding crossover island islands effect effects violation construction order scope focus topic dialect
		principle condition constraint generalization generalisation hypothesis definition filter criterion`)

	context = lazy.MustCompile(`^(?i:context|scenario|situation|background)\b[^:.]{0,30}:`)
	// The label of something that is stated or meant, and not judged.
	statement = lazy.MustCompile(`(?i)\b(principle|condition|constraint|generali[sz]ation|hypothesis|definition|filter|criterion|rule)\b`)
	meant     = lazy.MustCompile(`^(?i:(?:\w+ )?(?:reading|meaning|paraphrase|interpretation|presupposition|assertion|implicature|entailment)|intended|lit\.?|literally|context|scenario|LF|[=≠≈→⇒⇝↛])(?: \w+)?$`)
	verdict   = lazy.MustCompile(`(?i)\b(ungrammatical|unacceptable|ill-formed|infelicitous|marginal|degraded|impossible|bad|not (?:grammatical|acceptable|possible|ok))\b`)
)

// WordsOf gives the words of a text, in lower case.
func WordsOf(text string) []string {
	return strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !IsWordRune(r) })
}

// HasFunctionWord says whether a text has a pronoun, an article, an auxiliary or the like.
func HasFunctionWord(text string) bool {
	return slices.ContainsFunc(WordsOf(text), func(w string) bool { return slices.Contains(functionWords, w) })
}

// StartsWithFunctionWord says whether the first word is one.
func StartsWithFunctionWord(text string) bool {
	words := WordsOf(text)
	return len(words) > 0 && slices.Contains(functionWords, words[0]) && words[0] != "i" // which is a capital anywhere
}

// EndsInFunctionWord says whether the last word needs another after it.
func EndsInFunctionWord(text string) bool {
	last := text[strings.LastIndexByte(text, ' ')+1:]
	return slices.Contains(linkingWords, last)
}

// IsClause says whether the text before a colon is a part of the sentence, as in "She said:".
func IsClause(text string) bool {
	words := WordsOf(text)
	return len(words) > 1 && (slices.Contains(pronouns, words[0]) || slices.Contains(speechVerbs, words[len(words)-1]))
}

// IsTerm says whether a text names a construction, as "Subject control" and "Principle A" do.
func IsTerm(text string) bool {
	const longest = 5
	words := WordsOf(DropBrackets(text))
	if n := len(words); n > 1 && len(words[n-1]) == 1 {
		words = words[:n-1]
	}
	n := len(words)
	return 0 < n && n <= longest && slices.Contains(terms, words[n-1]) && !EndsInStop(text) && !StartsLower(text) &&
		!slices.ContainsFunc(words, func(w string) bool { return slices.Contains(functionWords, w) })
}

// MentionsTerm says whether any word of a text belongs in a heading.
func MentionsTerm(text string) bool {
	return slices.ContainsFunc(WordsOf(text), func(w string) bool { return slices.Contains(terms, w) }) ||
		slices.ContainsFunc(strings.Fields(text), func(w string) bool { return len(w) > 1 && IsAcronym(w) })
}

// IsContext says whether a text starts with Context: or the like.
func IsContext(text string) bool { return context.MatchString(text) }

// IsAcronym knows WCO, and the A and Q of a dialogue.
func IsAcronym(text string) bool {
	return strings.ContainsFunc(text, unicode.IsUpper) && !strings.ContainsFunc(text, unicode.IsLower)
}

// IsTermWord says whether a word, exactly as it is written, belongs in a heading.
func IsTermWord(word string) bool { return slices.Contains(terms, word) }

// IsQuantifier knows every, some and their like, in lower case.
func IsQuantifier(word string) bool { return slices.Contains(quantifiers, word) }

// NamesStatement says whether a label names a principle, a definition or the like.
func NamesStatement(label string) bool { return statement.MatchString(label) && !IsContext(label) }

// NamesMeaning says whether a label, such as Reading 1, introduces what is meant and not judged.
func NamesMeaning(label string) bool { return meant.MatchString(label) }

// MentionsJudgment says whether a text has a word such as ungrammatical.
func MentionsJudgment(text string) bool { return verdict.MatchString(text) }
