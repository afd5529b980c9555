package dataset

import (
	"slices"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/probegoal/pgtest/internal/dataset/cue"
	"github.com/probegoal/pgtest/internal/suite"
)

func isSyntaxGym(_ *file, text string) bool {
	return strings.HasPrefix(strings.TrimSpace(text), "{") && strings.Contains(text, `"condition_name"`) && strings.Contains(text, `"regions"`)
}

// readSyntaxGym reads a test suite, whose items have a sentence for each
// condition. Its predictions are about surprisal, which is high in good
// garden paths too, so only a condition's name can judge it.
func readSyntaxGym(f *file, text string) error {
	if !isJSON(text) {
		return f.errorf(0, "not a SyntaxGym suite, which is one JSON object")
	}
	f.labelled = true
	name := gjson.Get(text, "meta.name").String()
	lines := lineCounter{text: text}
	items := elements(gjson.Get(text, "items"))
	if len(items) > maxLines {
		return f.tooManyObjects()
	}
	for _, item := range items {
		id := shorten(name) + " " + shorten(item.Get("item_number").String())
		first := len(f.Items)
		for _, condition := range elements(item.Get("conditions")) {
			if f.records >= maxLines {
				return f.tooManyObjects()
			}
			line := lines.at(condition.Index)
			label := condition.Get("condition_name").String()
			judgment, contrast, ok := readCondition(label)
			if !ok {
				f.skip(line, "SyntaxGym's condition %s does not say whether its sentence is grammatical, as match and mismatch do", quote(label))
				continue
			}
			f.add(line, Item{
				ID: id + " " + label, Sentence: joinRegions(condition), Judgment: judgment,
				Phenomenon: shorten(name), Pair: idText(id + " " + contrast),
			})
		}
		for i := first; i < len(f.Items); i++ {
			f.Items[i].Record = f.Items[first].Record
		}
	}
	return nil
}

// readCondition splits a name such as mismatch_plural into its judgment and the rest.
func readCondition(name string) (judgment suite.Judgment, rest string, ok bool) {
	words := strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return !cue.IsWordRune(r) })
	var others []string
	for _, word := range words {
		j, judges := verdictWords[word]
		if word == "match" || word == "mismatch" {
			j, judges = goodIf(word == "match"), true
		}
		if judges {
			judgment = j
		} else {
			others = append(others, word)
		}
	}
	negated := slices.ContainsFunc(others, func(word string) bool { return slices.Contains([]string{"no", "non", "not", "un", "mis"}, word) })
	return judgment, strings.Join(others, " "), len(others) == len(words)-1 && !negated
}

func joinRegions(condition gjson.Result) string {
	var b strings.Builder
	for _, region := range elements(condition.Get("regions")) {
		content := strings.TrimSpace(region.Get("content").String())
		if content != "" && !strings.Contains(".,;:?!", content[:1]) {
			b.WriteByte(' ')
		}
		b.WriteString(content)
	}
	return b.String()
}
