package lexicon

import (
	"errors"
	"testing"
)

func TestSlipsAreRefusedWithTheirFix(t *testing.T) {
	const dream = "words:\n  dream:\n    class: unergative\n    past: "
	for _, c := range []struct {
		text string // it starts on line 3
		line int
		says string
	}{
		{dream + "dreamt, dreamed", 6, "[dreamt, dreamed]"},
		{dream + "dreamt;dreamed", 6, "[dreamt, dreamed]"},
		{dream + "dreamt/dreamed", 6, "past: [one, another]"},
		{dream + "dreamt|dreamed", 6, "past: [one, another]"},
		{dream + "dreamt dreamed", 6, "past: [one, another]"},
		{dream + "dreamt or dreamed", 6, "past: [one, another]"},
		{dream + "[dreamt dreamed]", 6, "past: [one, another]"},
		{dream + "dream(ed)", 6, "past: [one, another]"},
		{dream + "dreamt\n      participle dreamt", 6, "past: [one, another]"},
		{dream + "+t", 6, "whole spelling"},
		{dream + "-t", 6, "whole spelling"},
		{dream + "true", 6, "whole spelling"},
		{dream + "[]", 6, "empty"},
		{"words:\n  dream: {class: unergative, past: dreamt, dreamed}", 4, "past: [dreamt, dreamed]"},
		{"words:\n  lie:\n    - {class: unergative, past: lied}\n    - {class: unaccusative, past: lay}", 6, "past: [lied, lay]"},
		{"words:\n  dog, cat: count-noun", 4, "a line of its own"},
		{"words:\n  dog,cat: count-noun", 4, "a line of its own"},
		{"words:\n  [dog, cat]: count-noun", 4, "a line of its own"},
		{"words:\n  eat: transitive, unergative", 4, "spaces between classes"},
		{"words:\n  Sue:\n    class: name\n    gen: m|f", 6, "[m, f]"},
		{"words:\n  Sue: {class: name, phi: []}", 4, "at least one"},
		{"words:\n  Sue: {class: name, phi: [{per: 3, case: nom}]}", 4, "only φ-features"},
		{"words:\n  swin: ~", 4, `has "swin"`},
		{"adjuncts:\n  place-of-nuon: ~", 4, `has "place-of-nuon"`},
		{"adjuncts:\n  place-of-noun, place-of-verb: ~", 4, "correct the name"},
		{"classes:\n  a, b: transitive", 4, "a line of its own"},
		{"classes:\n  mine:\n    category: V(v*)\n  class: verb", 6, "indent it"},
		{"classes:\n  pp: {class: verb, category: V(v#), select: {select: P, word: $1}}\nwords:\n  rely: pp(in,to)", 6, `"|" between`},
		{"classes:\n  pp: {class: verb, category: V(v#), select: {select: P, word: $1}}\nwords:\n  rely: {class: \"pp(in,to)\"}", 6, `"|" between`},
		{"heads:\n  x: {category: T, spec: N, epp: N}", 4, "one specifier"},
		{"heads:\n  x:\n    category: T\n    gives:\n    wh: +", 6, "indent them"},
		{"heads:\n  x: {category: T, value: {case: nom, num: sg}}", 4, "only Case"},
		{"positions:\n  p:\n    select: P\n    word: in, to", 6, "[in, to]"},
		{"positions:\n  p: {select: P, word: in|to}", 4, "[in, to]"},
		{"positions:\n  p: {select: P, word: in or to}", 4, "[in, to]"},
		{"positions:\n  p: {select: P, word: [$1, to]}", 4, "stands alone"},
		{"positions:\n  p: {select: P, word: []}", 4, "empty"},
		{"positions:\n  p:\n    select: N\n    share: phi, count", 6, "[phi, count]"},
		{"positions:\n  p: {select: N, checks: [wh=wh]}", 4, "only share"},
		{"features:\n  size: big, small", 4, "[big, small]"},
		{"features:\n  size: {values: [big, small], default: big, default: small}", 4, "repeated"},
		{"features:\n  size: {values: [big, small], inherent: big}", 4, "only the feature case"},
		{"features:\n  size:\n    values: [big, small]\n  show: true", 6, "indent it"},
		{"categories:\n  X:\n    types: a, b", 5, "[a, b]"},
		{"clitics: n't, 'll", 3, "[n't, 'll]"},
		{"joins: n't 'll", 3, "[n't, 'll]"},
		{"scopes:\n  s: {licenses: {wh: +}, excludes: {def: +}, rule: select.feature}", 4, "a scope of its own"},
		{"endings:\n  e:\n    s, x: +es", 5, "s|x|ch"},
		{"endings:\n  e:\n    s | x: +es", 5, "s|x|ch"},
		{"endings:\n  e:\n    [sx]: +es", 5, "cannot be a list"},
		{"endings:\n  e: {Ky: -y+ies}", 4, "K is no class"},
		{"endings:\n  e: {default: +s}", 4, "write else"},
		{"endings:\n  e: {else: +s, x: +es}", 4, "put else last"},
		{"endings:\n  e:\n    else: +s, +es", 5, "write a change as"},
		{"inflections:\n  i:\n    only: {form: a/an}\nwords:\n  a: {class: determiner, inflection: i}", 7, "form: [one, another]"},
		{"words:\n  a:\n    class: determiner\n    not-before: a, e, i", 6, "a|b"},
	} {
		t.Run(c.text, func(t *testing.T) {
			_, err := files{"mine.yaml": header + c.text + "\n"}.load("mine")
			wantError(t, err, "mine.yaml", c.line, c.says)
		})
	}
}

func TestWordsThatOnlyLookLikeLists(t *testing.T) {
	lex := files{"mine.yaml": header + `words:
  1,000: determiner
  and/or: determiner
  modern: {class: count-noun, plural: more modern}
  ha|gao: {class: count-noun, plural: ha|gaon}
  ice cream: {class: count-noun, plural: ices cream}
  a: {class: determiner, not-before: "^[a, e]"}
`}.must(t, "mine")
	if got, want := analyses(lex, "1,000 and/or ha|gaon"), "1,000:1,000 and/or:and/or ha|gaon:ha|gao/plural"; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func withTable(rows string) files {
	return files{"mine.yaml": header + "fallback: rare.tsv\n", "rare.tsv": "# version: 1\n# Rare words.\n" + rows + "\n"}
}

func TestSlipsInATable(t *testing.T) {
	for row, says := range map[string]string{
		"Ox\tcount-noun":                          "lower case",
		"ox, yak\tcount-noun":                     "one word",
		"\nox\tcount-noun":                        "empty line",
		"\"ox\"\t\"count-noun\"":                  "no quotation marks",
		"ox \tcount-noun":                         "one word",
		"ox\t\tcount-noun":                        "a tab and its classes",
		"zap\ttransitive, unergative":             "no commas",
		"zap\ttransitive\tunergative":             `"unergative" is no form`,
		"ox\tcount-noun plural=oxen":              "a tab between",
		"ox\tcount-noun\tplural: oxen":            "is no form",
		"dream\tunergative\tpast=dreamt, dreamed": "past=dreamt|dreamed",
		"dream\tunergative\tpast=dreamt/dreamed":  "past=dreamt|dreamed",
	} {
		_, err := withTable(row).load("mine")
		wantError(t, err, "rare.tsv", 3, says)
	}
	for row, says := range map[string]string{
		"ox\tcount-nuon":              "this row is ignored",
		"ox\tcount-noun\tplurl=oxen":  `"plural"`,
		"ox\tcount-noun\tplural=oxen": "=ox",
		"oxen\t=oz":                   "has no row",
	} {
		wantError(t, errors.Join(withTable(row).must(t, "mine").Lint()...), "rare.tsv", 3, says)
	}
	if notes := withTable("ox\tcount-noun\tplural=oxen # or: oxes\noxen\t=ox").must(t, "mine").Lint(); notes != nil {
		t.Error(notes)
	}
}

func TestARemovedWordDoesNotComeFromTheTable(t *testing.T) {
	project := withTable("swim\tunergative\nyak\tcount-noun\nzap\ttransitive")
	project["child.yaml"] = "extends: mine\nwords:\n  swim: ~\n  zap: ~\n"
	if got, want := analyses(project.must(t, "child"), "swims zapped yak"), "swims:? zapped:? "+analyses(project.must(t, "mine"), "yak"); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestLintFindsWordsThatCannotBeMet(t *testing.T) {
	lex := files{"mine.yaml": header + "words:\n  Mr.: name\n"}.must(t, "mine")
	wantError(t, errors.Join(lex.Lint()...), "mine.yaml", 4, `write "Mr"`)
	lex = files{"mine.yaml": header + "positions:\n  p: {select: P, word: [to, inn]}\n"}.must(t, "mine")
	wantError(t, errors.Join(lex.Lint()...), "mine.yaml", 4, `"inn"`)
}
