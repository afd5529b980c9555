package dataset

import (
	"strings"
	"testing"

	"github.com/probegoal/pgtest/internal/dataset/cue"
)

func flexText(phrases ...string) string {
	return `<document><interlinear-text><item type="title">Boats</item><phrases>` + "\n<phrase>" +
		strings.Join(phrases, "</phrase>\n<phrase>") + "</phrase></phrases></interlinear-text></document>"
}

// flexItems takes types and texts in turn.
func flexItems(tag string, items ...string) string {
	text := ""
	for i := 0; i < len(items); i += 2 {
		text += `<item type="` + items[i] + `">` + items[i+1] + "</item>"
	}
	return "<" + tag + ">" + text + "</" + tag + ">"
}

func flexPhrase(tokens string) string {
	text := ""
	for token := range strings.FieldsSeq(tokens) {
		kind := "punct"
		if cue.IsWordRune(firstRune(token)) {
			kind = "txt"
		}
		text += flexItems("word", kind, token)
	}
	return "<words>" + text + "</words>"
}

var flexTexts = []textCase{
	{"morphemes", flexText(`<words><word><item type="txt">Fährens</item><item type="gls">of ferries</item><morphemes>` +
		flexItems("morph", "txt", "Fähre", "gls", "ferry") + flexItems("morph", "txt", "-n", "gls", "PL") + flexItems("morph", "txt", "=s", "gls", "GEN") +
		"</morphemes></word>" + flexItems("word", "txt", "ja", "gls", "***") + flexItems("word", "txt", "sinken", "gls", "go down") +
		`</words><item type="gls">They sink.</item><item type="note">invented</item>`), `+Fährens ja sinken = ferry-PL=GEN _ go.down " They sink. ; invented`},
	{"punctuation", flexText(flexPhrase(`Sue said , " go " ( twice ) .`), flexPhrase("* Left Sue"), flexPhrase(".")), `+Sue said, "go" (twice).|-Left Sue|skip 4`},
	{"number", flexText(flexPhrase("(3) * Left Sue")), "-Left Sue"},
	{"judged in a note", flexText(flexPhrase("Left Sue")+`<item type="note">ungrammatical</item>`, flexPhrase("Sue left")+`<item type="note">bad recording</item>`),
		"+Sue left ; bad recording|skip 2"},
	{"baseline", flexText(`<item type="txt">船が出た。</item>` + flexPhrase("船が 出た 。")), "+船が出た。"},
}

func TestFLEx(t *testing.T) {
	checkTexts(t, ".xml", flexTexts)
	d := mustParse(t, "a.flextext", flexText(`<item type="segnum">1.2</item>`+flexPhrase("Sue left")), Options{})
	equal(t, "source", d.Items[0].Source, "Boats 1.2")
}

func FuzzFLEx(f *testing.F) { fuzzFormat(f, "flex", nil, flexTexts) }
