package dataset

import (
	"fmt"
	"strings"
	"testing"
)

func xigtCorpus(igts ...string) string {
	return "<xigt-corpus>\n<igt>" + strings.Join(igts, "</igt>\n<igt>") + "</igt></xigt-corpus>"
}

func xigtPhrase(attributes, text string) string {
	return `<tier type="phrases"><item id="p1" ` + attributes + `>` + text + `</item></tier>`
}

var xigtTexts = []textCase{
	{"aligned", xigtCorpus(xigtPhrase("", "Fähren sinken") + `
<tier type="words"><item id="w1" segmentation="p1[0:6]"/><item id="w2" segmentation="p1[7:13]"/></tier>
<tier type="morphemes"><item id="m1" segmentation="w1[0:5]"/><item id="m2" segmentation="w1[5:6]"/><item id="m3" segmentation="w2"/></tier>
<tier type="glosses"><item id="g1" alignment="m1">ferry</item><item id="g2" alignment="m2">PL</item><item id="g3" alignment="m3">go down</item></tier>
<tier type="translations"><item id="t1">Ferries sink.</item></tier>`), `+Fähren sinken = ferry-PL go.down " Ferries sink.`},
	{"selected", xigtCorpus(`<tier type="odin"><item id="n1">(1) Fähren xx sinken</item></tier>` + xigtPhrase(`content="n1[4:10,14:18+18:20]"`, "")), "+Fähren sinken"},
	{"ODIN", xigtCorpus(`<tier type="odin" state="normalized"><item id="a" tag="L" judgment="*">Fähren sinkt</item><item id="b" tag="G">ferries sinks</item><item id="c" tag="T">'Ferries sink'</item></tier>`),
		`-Fähren sinkt = ferries sinks " Ferries sink`},
	{"judged", xigtCorpus(xigtPhrase("", "Sue left"), xigtPhrase("", "*Left Sue"), `<metadata><meta type="judgment">u</meta></metadata>`+xigtPhrase("", "Him left")), both + "|-Him left"},
	{"faults", xigtCorpus(xigtPhrase("", "Sue left"), "", xigtPhrase(`content="x"`, ""), xigtPhrase(`content="p1"`, ""), xigtPhrase(`judgment="so-so"`, "Bo left")), "+Sue left|skip 3|skip 4|skip 5|skip 6"},
}

func TestXigt(t *testing.T) { checkTexts(t, ".xml", xigtTexts) }

func TestXigtLimits(t *testing.T) {
	items := `<item id="a0">ha</item>`
	for i := range 15 {
		items += fmt.Sprintf(`<item id="a%d" content="a%d%s"/>`, i+1, i, strings.Repeat(fmt.Sprint("+a", i), 9))
	}
	checkRefused(t, "a.xml", xigtCorpus("<tier>"+items+"</tier>"+xigtPhrase(`content="a15"`, "")), "limit of 20 times its text")
	checkRefused(t, "a.xml", "<xigt-corpus>\n<igt></xigt-corpus>", "a.xml:2: broken XML")
	checkRefused(t, "a.xml", `<!DOCTYPE x [<!ENTITY a "ha">]>`+xigtCorpus(xigtPhrase("", "&a;")), "broken XML")
}

func FuzzXigt(f *testing.F) { fuzzFormat(f, "xigt", nil, xigtTexts) }
