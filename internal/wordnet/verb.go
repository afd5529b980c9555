package wordnet

import (
	"slices"
	"strings"
)

// A frame is one of WordNet's sentence patterns, in the lexicon's terms.
type frame struct {
	classes  string
	somebody bool // the subject is a person
}

// frames is keyed by the numbers of wninput(5WN).
var frames = map[int]frame{
	1:  {"unaccusative", false},
	2:  {"unergative", true},
	3:  {"weather", false},
	4:  {"unaccusative path", false}, // with some PP
	5:  {"np-adjective np-noun", false},
	6:  {"linking", false},
	7:  {"linking", true},
	8:  {"transitive", true},
	9:  {"transitive", true},
	10: {"transitive", false},
	11: {"transitive", false},
	12: {"pp(to)", false},
	13: {"pp(on)", true},
	14: {"double-object", true},
	15: {"dative", true},
	16: {"np-pp(from)", true},
	17: {"np-pp(with)", true},
	18: {"np-pp(of)", true},
	19: {"np-pp(on)", true},
	20: {"np-path np-place", true}, // with some PP
	21: {"np-path np-place", true}, // with some PP
	22: {"unergative path", true},  // with some PP
	23: {"unaccusative", false},
	24: {"object-control", true},
	25: {"bare-infinitive", true},
	26: {"that-clause", true},
	27: {"pp(to)", true},
	28: {"control", true},
	29: {"wh-clause", true},
	30: {"np-pp(into)", true},
	31: {"np-pp(with)", true},
	32: {"bare-control", true},
	33: {"gerund", true},
	34: {"it-that", false},
	35: {"bare-control", false},
}

func describeVerb(_ *database, word string, senses []sense, listed []string) ([]string, []form) {
	var classes []string
	agent := true
	for _, s := range senses {
		for _, n := range s.frames {
			classes = append(classes, strings.Fields(frames[n].classes)...)
			agent = agent && frames[n].somebody
		}
	}
	classes = joinArguments(sorted(classes))
	if agent && len(classes) > 0 {
		classes = append(classes, "agent")
	}
	return classes, verbForms(word, listed)
}

// joinArguments turns "pp(on)", "pp(to)" in a sorted list into "pp(on|to)".
func joinArguments(classes []string) []string {
	var joined []string
	for _, class := range classes {
		name, argument, ok := strings.Cut(class, "(")
		if last := len(joined) - 1; ok && last >= 0 && strings.HasPrefix(joined[last], name+"(") {
			joined[last] = strings.TrimSuffix(joined[last], ")") + "|" + argument
			continue
		}
		joined = append(joined, class)
	}
	return joined
}

// A form is one inflection of a word, with its spellings.
type form struct {
	name      string
	spellings []string
}

// verbForms tells by their shape which form each listed spelling is, since
// the exception list does not say.
func verbForms(lemma string, listed []string) []form {
	var third, past, participle, either, ing []string
	doubles := slices.Contains(listed, lemma+lemma[len(lemma)-1:]+"ing")
	for _, f := range listed {
		switch {
		case f == lemma+"e": // another spelling of the lemma
		case strings.HasSuffix(f, "ing"):
			ing = append(ing, f)
		case strings.HasSuffix(f, "s") && !strings.HasSuffix(f, "was"):
			third = append(third, f)
		case hasSuffix(f, "en", "wn", "rn", "rne", "ain", "done", "gone"):
			participle = append(participle, f)
		case slices.Contains(listed, replaceLast(f, "a", "u")): // sank, sunk
			past = append(past, f)
		case slices.Contains(listed, replaceLast(f, "u", "a")):
			participle = append(participle, f)
		case hasSuffix(f, "ran", "came"):
			past, participle = append(past, f), append(participle, lemma)
		case doubles, hasSuffix(lemma, "deal", "mean"): // no regular past is to be added
			either = append(either, f)
		case f == lemma+"t" || hasSuffix(lemma, "ss", "ll") && f == lemma[:len(lemma)-1]+"t": // burnt, spelt
			either = append(either, f, regularPast(lemma))
		default:
			either = append(either, f)
		}
	}
	// The list leaves out a past that is spelt like the lemma. A verb that
	// doubles its consonant before -ing would have any other past listed.
	if len(past)+len(either) == 0 {
		switch {
		case doubles && hasSuffix(lemma, "t", "d"), hasSuffix(lemma, "beat", "cast", "spread", "thrust"):
			either = []string{lemma}
		case len(participle) > 0: // mowed, mown
			either = []string{regularPast(lemma)}
		}
	}
	strong := len(participle) > 0
	for _, f := range either {
		past = append(past, f)
		if !strong || strings.HasSuffix(f, "ed") {
			participle = append(participle, f)
		}
	}
	return []form{{"third", third}, {"past", past}, {"participle", participle}, {"ing", ing}}
}

func regularPast(lemma string) string {
	return strings.TrimSuffix(lemma, "e") + "ed"
}

// replaceLast replaces the last from in s, and returns "" if there is none.
func replaceLast(s, from, to string) string {
	i := strings.LastIndex(s, from)
	if i < 0 {
		return ""
	}
	return s[:i] + to + s[i+len(from):]
}
