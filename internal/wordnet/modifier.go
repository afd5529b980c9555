package wordnet

import (
	"regexp"
	"slices"
	"strings"
)

var (
	oneSyllable = regexp.MustCompile(`^[^aeiouy-]*[aeiouy]+[^aeiouy-]*e?$`)
	ofDegree    = regexp.MustCompile(`\b(degree|extent|extremely)\b`)
)

func describeAdjective(_ *database, word string, senses []sense, listed []string) ([]string, []form) {
	var before, after bool
	for _, s := range senses {
		before = before || s.marker != "p"
		after = after || s.marker == "p" || s.marker == ""
	}
	switch {
	case !after:
		return []string{"attributive"}, nil
	case !before:
		return []string{"predicative"}, nil
	}
	var comparative, superlative []string
	for _, f := range listed {
		if strings.HasSuffix(f, "st") {
			superlative = append(superlative, f)
		} else {
			comparative = append(comparative, f)
		}
	}
	classes := []string{"adjective"}
	if len(listed) > 0 || oneSyllable.MatchString(word) && !strings.HasSuffix(word, "ed") {
		classes = append(classes, "short-adjective")
	}
	return classes, []form{{"comparative", comparative}, {"superlative", superlative}}
}

// describeAdverb goes by spelling and definition, since WordNet has one class of adverbs.
func describeAdverb(db *database, word string, senses []sense, _ []string) ([]string, []form) {
	classes := []string{"final-adverb"}
	if strings.HasSuffix(word, "ly") {
		classes = []string{"manner-adverb"}
	}
	if slices.ContainsFunc(senses, func(s sense) bool {
		return db.hasUsage(s.synset, "intensifier") || ofDegree.MatchString(s.definition)
	}) {
		classes = append(classes, "degree-adverb")
	}
	return classes, nil
}
