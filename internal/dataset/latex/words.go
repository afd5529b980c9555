package latex

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// Headings and comments are in the language of the paper. These English words help
// to tell them from sentences. Where none helps, the example is skipped.

var (
	pronouns      = set("i you he she it we they there here this")
	functionWords = set(`i you he she it we they there this these those the a an my your his her its our their
		who whom what which where when why how every some no is are was were do does did has have had will would can`)
	// A line that ends in one of these goes on.
	linkingWords = set(`that whether if because and or but of to for with by from about than as at in on the a an
		who whom which is are was were do does did has have had will would can`)
	quantifiers = set("every everyone everybody everything each all some someone somebody something most many two three")
	speechVerbs = set("said says asked asks replied answered shouted wrote thought wondered")
	// A heading usually ends in one of these.
	terms = set(`verb verbs noun nouns pronoun pronouns adjective adverb subject subjects object objects adjunct adjuncts
		argument complement predicate clause clauses sentence sentences question questions example examples baseline
		active passive passives transitive intransitive unaccusative unergative causative inchoative declarative
		interrogative imperative relative relatives cleft control raising movement extraction inversion fronting
		topicalization topicalisation scrambling extraposition ellipsis sluicing gapping coordination negation agreement
		binding crossover island islands effect effects violation construction order scope focus topic dialect
		principle condition constraint generalization generalisation hypothesis definition filter criterion`)

	context = regexp.MustCompile(`^(?i:context|scenario|situation|background)\b[^:.]{0,30}:`)
	// The label of something that is stated or meant, and not judged.
	statement = regexp.MustCompile(`(?i)\b(principle|condition|constraint|generali[sz]ation|hypothesis|definition|filter|criterion|rule)\b`)
	meant     = regexp.MustCompile(`^(?i:(?:\w+ )?(?:reading|meaning|paraphrase|interpretation|presupposition|assertion|implicature|entailment)|intended|lit\.?|literally|context|scenario|LF|[=≠≈→⇒⇝↛])(?: \w+)?$`)
	verdict   = regexp.MustCompile(`(?i)\b(ungrammatical|unacceptable|ill-formed|infelicitous|marginal|degraded|impossible|bad|not (?:grammatical|acceptable|possible|ok))\b`)
)

func wordsOf(text string) []string {
	return strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !isWordRune(r) })
}

func hasFunctionWord(text string) bool {
	return slices.ContainsFunc(wordsOf(text), func(w string) bool { return functionWords[w] })
}

func startsWithFunctionWord(text string) bool {
	words := wordsOf(text)
	return len(words) > 0 && functionWords[words[0]] && words[0] != "i" // which is a capital anywhere
}

func endsInFunctionWord(text string) bool {
	last := text[strings.LastIndexByte(text, ' ')+1:]
	return linkingWords[last]
}

// isClause says whether the text before a colon is a part of the sentence, as in "She said:".
func isClause(text string) bool {
	words := wordsOf(text)
	return len(words) > 1 && (pronouns[words[0]] || speechVerbs[words[len(words)-1]])
}

// isTerm says whether a text names a construction, as "Subject control" and "Principle A" do.
func isTerm(text string) bool {
	const longest = 5
	words := wordsOf(dropBrackets(text))
	if n := len(words); n > 1 && len(words[n-1]) == 1 {
		words = words[:n-1]
	}
	n := len(words)
	return 0 < n && n <= longest && terms[words[n-1]] && !endsInStop(text) && !startsLower(text) &&
		!slices.ContainsFunc(words, func(w string) bool { return functionWords[w] })
}

// mentionsTerm says whether any word of a text belongs in a heading.
func mentionsTerm(text string) bool {
	return slices.ContainsFunc(wordsOf(text), func(w string) bool { return terms[w] }) ||
		slices.ContainsFunc(strings.Fields(text), func(w string) bool { return len(w) > 1 && isAcronym(w) })
}

func isContext(text string) bool { return context.MatchString(text) }

// isAcronym knows WCO, and the A and Q of a dialogue.
func isAcronym(text string) bool {
	return strings.ContainsFunc(text, unicode.IsUpper) && !strings.ContainsFunc(text, unicode.IsLower)
}
