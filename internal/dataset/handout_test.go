package dataset

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// whole is brief with each item's gloss (=), translation (") and note (;).
func whole(d *Dataset) string {
	full := *d
	full.Items = nil
	for _, it := range d.Items {
		for _, x := range [][2]string{{" = ", it.Gloss}, {` " `, it.Translation}, {" ; ", it.Note}} {
			if x[1] != "" {
				it.Sentence += x[0] + x[1]
			}
		}
		full.Items = append(full.Items, it)
	}
	return brief(&full)
}

type textCase struct{ name, data, want string }

// checkTexts reads each case as a file with the extension ext.
func checkTexts(t *testing.T, ext string, cases []textCase) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			d := mustParse(t, "a"+ext, c.data, Options{})
			equal(t, "items", whole(d), c.want)
			accounted(t, d)
		})
	}
}

// fuzzFormat checks that whatever is read is counted, and makes a suite.
func fuzzFormat(f *testing.F, format string, wrap func(string) string, seeds ...[]textCase) {
	for _, cases := range seeds {
		for _, c := range cases {
			f.Add(c.data)
		}
	}
	f.Fuzz(func(t *testing.T, data string) {
		if wrap != nil {
			data = wrap(data)
		}
		if d, err := parse("a", data, Options{Format: format}); err == nil {
			accounted(t, d)
			sameAsSuite(t, d)
		}
	})
}

func checkRefused(t *testing.T, name, data, want string) {
	t.Helper()
	if _, err := parse(name, data, Options{}); err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("%s %.60q: got %v, want %q", name, data, err, want)
	}
}

func sampleFile(t testing.TB, name string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", "text", name))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestSampleTexts(t *testing.T) {
	for name, want := range map[string]string{
		"handout.txt":           "-Us left|-Him swam|-Him cried|-Him left|+John left",
		"judgment-headings.txt": "-The ferry sail at noon. ; AGR|-Him slept. ; CASE|+The bakers slept.|skip 1|skip 5",
		"wrapped.txt":           "-The baker who sold the bread to the sailors were tired.|+The baker slept.",
		"directives.batch":      "+The ferry sailed at noon|-The ferry sail at noon|skip 1|skip 2",
		"emphasis.md":           "+The baker slept.|+The ferry sailed.",
		"escaped-star.md":       "+The ferry sailed.|-The ferry sail.",
		"handout.docx":          "+The ferry sailed.|-The ferry sail.",
		"tokens.conllu":         "+Ferries sail.",
		"xigt.xml":              "+The ferry sails",
		"story.flextext":        `+Fähren sinken. = ferry.PL sink.3PL " Ferries sink.`,
		"matrix-suite.txt": `+The ferry leaves = the ferry leave.3SG " The boat departs. ; Ex 1; vetted: t|` +
			`-The ferry leave = the ferry leave.PL " The boat departs. ; Ex 2; vetted: t`,
	} {
		d := mustParse(t, name, sampleFile(t, name), Options{})
		equal(t, name, whole(d), want)
		accounted(t, d)
	}
}

var labelledTexts = []textCase{
	{"styles", "(1) A left.\n2. B left.\n3) *C left.\n[4] D left.\n5: E left.\nExample 6: F left.\n(7″) G left.\n(A8) H left.", "+A left.|+B left.|-C left.|+D left.|+E left.|+F left.|+G left.|+H left."},
	{"other scripts", "（１）船が出た。\n②＊船を出た。\n(٣) غادرت السفينة\n(4) а. Паром ушёл.\n    б. *Паром ушла.", "+船が出た。|-船を出た。|+غادرت السفينة|+Паром ушёл.|-Паром ушла."},
	{"bare numbers", "1 Sue left\n2 *Left Sue\n3 men left", both + "|+men left"},
	{"numbers as words", "2 men left\n3 men left\n*Men 3 left", "+2 men left|+3 men left|-Men 3 left"},
	{"bare letters", "(1) a Sue left\n    b *Left Sue\n    c Bo left\n(2) a man left", both + "|+Bo left|+a man left"},
	{"capitals", "(1) A. Sue left\n    B. *Left Sue\n(2) J. Smith left", both + "|+J. Smith left"},
	{"speakers", "(1) A: Who left?\n    B: *Him did.", "+Who left?|-Him did."},
	{"two levels", "(1) a. i. Sue left\n      ii. *Left Sue", both},
	{"mark first", "(1) Sue left\n*(2) Left Sue", both},
	{"tabs", "(1)\ta.\t\tSue left\n\tb.\t*\tLeft Sue\n\tc.\t?\tSue leaves", both + "|~Sue leaves"},
	{"one line", "(1) a. Sue left. b. *Left Sue.  c. Bo left.", "+Sue left.|-Left Sue.|+Bo left."},
	{"number alone", "(1)\nSue left\n(2)\n  *Left Sue", both},
	{"sections", "1. Order\n\n(1) Sue left\n\n2. Is order free?\n\n(2) *Left Sue", both + "|skip 1|skip 5"},
	{"prose", "Consider these.\n\n(1) Sue left.\n(2) *Left Sue.\n\nThe second is odd.\n(2) shows the order.", "+Sue left.|-Left Sue.|skip 1|skip 6|skip 7"},
	{"pair in prose", "(1) Bo left.\n(2) Bo came.\n\nNow agreement.\n\nSue has left.\n*Sue have left.", "+Bo left.|+Bo came.|+Sue has left.|-Sue have left.|skip 4"},
	{"context", "(1) Context: it is noon.\n    Sue left.\n(2) *Left Sue.", "+Sue left.|-Left Sue.|skip 1"},
	{"brackets", "(1) Sue said [CP that Bo left].\n(2) *[_NP Him] left.", "+Sue said [that Bo left].|-[Him] left."},
	{"roman and letter", "[1] i a. Sue left\n      b. *Left Sue\n   ii a. Bo left", both + "|+Bo left"},
	{"numbered sections", "1. Word order\n\nSue left\n*Left Sue\n\n2. Case\nBo saw us", both + "|+Bo saw us|skip 1|skip 6"},
	{"crosses", "(1) Sue left\n(2) X Him left\n(3) [x] Her left", "+Sue left|skip 2|skip 3"},
	{"no space", "(1) a.sue left\n    b.*left sue\n    c.bo left", "+sue left|-left sue|+bo left"},
	{"definitions", "(1) Principle A: An anaphor is bound.\n(2) The Case Filter\n    Every noun has case.\n(3) Sue left.\n(4) Locality Condition\n a. Movement is short.\n(5) Bo left.",
		"+Sue left.|+Bo left.|skip 1|skip 2|skip 3|skip 5|skip 6"},
	{"formula", "(1) Sue left.\n(2) ∃x.left(x)\n(3) S -> NP VP", "+Sue left.|skip 2|skip 3"},
}

var wrappedTexts = []textCase{
	{"three lines", "(1) *The baker who\n    sold the bread\n    were tired.\n(2) Sue left.", "-The baker who sold the bread were tired.|+Sue left."},
	{"at a name", "(1) *Who did the baker wonder whether\n    Sue saw?", "-Who did the baker wonder whether Sue saw?"},
	{"short line", "(1) *Who did you ask if\n    Sue saw?", "-Who did you ask if Sue saw?"},
	{"no indent", "(1) *The baker who sold the bread\nwere tired.\n(2) Sue left.", "-The baker who sold the bread were tired.|+Sue left."},
	{"no stops", "(1) *the baker who sold the bread\n    were tired\n(2) sue left", "-the baker who sold the bread were tired|+sue left"},
	{"unspaced", "(1) パンを売った\n    人が寝た。", "+パンを売った人が寝た。"},
	{"in a list", "Sue left.\n*The baker who sold the bread to the sailors\nwere tired.\nBo left.", "+Sue left.|-The baker who sold the bread to the sailors were tired.|+Bo left."},
	{"in doubt", "(1) Boats at sea\n    The ferry sails.\n(2) Sue left.", "+Sue left.|skip 1"},
	{"under a term", "(1) Subject agreement\n    The ferry sails.\n(2) Sue left.", "+The ferry sails.|+Sue left.|skip 1"},
	{"before a mark", "(1) The baker said that he\n    *(has) left.\n(2) Sue left.", "+Sue left.|skip 1"},
	{"a comment under it", "(1) Sue left.\n    Here the subject is first.\n(2) *Left Sue.\n    (Ross 1967)", "+Sue left.|-Left Sue. ; (Ross 1967)|skip 2"},
}

const ferry = `Die Fähre kommt. = the ferry comes " The ferry is coming.`

var glossedTexts = []textCase{
	{"numbered", "(1) Die Fähre kommt.\n    the ferry comes\n    ‘The ferry is coming.’", "+" + ferry},
	{"aligned by tabs", "(1)\t*Die\tFähre\tkommt.\n\tthe\tferry\tcomes\n\t`The ferry is coming.'", "-" + ferry},
	{"aligned by spaces", "(1) Die    Fähre     kommt.\n    the    ferry     comes\n    \"The ferry is coming.\" (Ross 1967)", "+" + ferry + " ; (Ross 1967)"},
	{"language named", "(1) German\n    Die Fähre kommt.\n    the ferry comes\n    'The ferry is coming.'", "+" + ferry + "|skip 1"},
	{"language over a star", "(1) German (Ross 1967: 3)\n    *Die Fähre kommt.\n    the ferry comes\n    Intended: 'The ferry is coming.'", "-" + ferry + " ; intended|skip 1"},
	{"morphemes", "(1) Fähren sinken.\n    Fähre-n sink-en\n    ferry-PL sink-3PL\n    'Ferries sink.'", `+Fähren sinken. = ferry-PL sink-3PL " Ferries sink. ; Fähre-n sink-en`},
	{"wrapped", "(1) Die Fähre\n    the ferry\n    kommt.\n    comes\n    'The ferry\n    is coming.'", "+" + ferry},
	{"no translation", "(1) Fähren sinken\n    ferry.PL sink.3PL\n(2) *Fähren sinkt.\n    ferries sinks", "+Fähren sinken = ferry.PL sink.3PL|-Fähren sinkt. = ferries sinks"},
	{"no gloss", "(1) Fähren sinken.\n    'Ferries sink.'\n(2) Es regnet. 'It rains.'", `+Fähren sinken. " Ferries sink.|+Es regnet. " It rains.`},
	{"no quotes", "(1) Fähren sinken.\n    ferry.PL sink.3PL\n    Ferries sink.", `+Fähren sinken. = ferry.PL sink.3PL " Ferries sink.`},
	{"gloss runs over", "(1) Die Fähre kommt.\n    the ferry\n    come.3SG\n    'The ferry is coming.'", `+Die Fähre kommt. = the ferry come.3SG " The ferry is coming.`},
	{"readings", "(1) Die Fähre kommt.\n    the ferry comes\n    'The ferry is coming.'\n    *'The ferry came.'", "+" + ferry + " ; *'The ferry came.'"},
	{"no numbers", "Die Fähre kommt.\nthe ferry comes\n'The ferry is coming.'\n*Die Fähre kommt.\nthe ferry comes\n'The ferry is coming.'", "+" + ferry + "|-" + ferry},
	{"blocks", "inu-ga neta\ndog-NOM slept\nThe dog slept.\n\n*inu-o neta\ndog-ACC slept\n", `+inu-ga neta = dog-NOM slept " The dog slept.|-inu-o neta = dog-ACC slept`},
}

var judgedTexts = []textCase{
	{"spellings", "GOOD\nSue left\n\n== Ill-formed sentences ==\nLeft Sue\n[acceptable]\nBo left\nMarginal:\nBo leaves", both + "|+Bo left|~Bo leaves|skip 1|skip 4|skip 6|skip 8"},
	{"underlined", "Bad examples\n------------\nLeft Sue\n\nGood examples\n-------------\nSue left", "-Left Sue|+Sue left|skip 1|skip 2|skip 5|skip 6"},
	{"comments", "# should parse\nSue left\n# these must not parse\nLeft Sue", both},
	{"lead-in", "Sue left\nThe following sentences are ungrammatical.\nLeft Sue", both + "|skip 2"},
	{"with a topic", "Order (grammatical):\nSue left\nOrder (ungrammatical):\nLeft Sue", both + "|skip 1|skip 3"},
	{"German", "Grammatisch:\nSue left\nUngrammatisch:\nLeft Sue", both + "|skip 1|skip 3"},
	{"own mark wins", "Ungrammatical:\n✓ Sue left\nLeft Sue\n?Sue leaves", both + "|~Sue leaves|skip 1"},
	{"subheadings", "Ungrammatical:\nOrder:\nLeft Sue\nCase:\nHim left", "-Left Sue|-Him left|skip 1|skip 2|skip 4"},
	{"end in doubt", "Ungrammatical:\nLeft Sue\nCase:\nHim left\nMore:\nHer left\nGrammatical:\nSue left", "-Left Sue|+Sue left|skip 1|skip 3|skip 4|skip 5|skip 6|skip 7"},
	{"starred anyway", "Ungrammatical:\n*Left Sue\nCase:\nSue left", "-Left Sue|+Sue left|skip 1|skip 3"},
	{"partly starred", "Ungrammatical:\n*Left Sue\nHim left", "-Left Sue|-Him left|skip 1"},
	{"a comment on one", "# ungrammatical: wrong order\n*Left Sue\nSue left", "-Left Sue|skip 3"},
	{"a heading of one", "This one is bad:\n(1) *Left Sue\n(2) Sue left", "-Left Sue|skip 1|skip 3"},
	{"a topic", "Ungrammatical orders:\n(1) a. Sue left\n    b. *Left Sue", "-Left Sue|skip 1|skip 2"},
	{"mixed, no marks", "Bo left\nGrammatical and ungrammatical:\nSue left\nLeft Sue", "+Bo left|skip 2|skip 3|skip 4"},
	{"mixed, with marks", "Grammatical and ungrammatical:\nSue left\n*Left Sue", both + "|skip 1"},
	{"no judgment", "Negative polarity:\nSue left\n# ungrammatical ones have a star\nBo left", "+Sue left|+Bo left|skip 1"},
	{"one example", "(1) Ungrammatical:\n a. Left Sue\n(2) Sue left", "-Left Sue|+Sue left|skip 1"},
	{"negated", "OK:\nSue left\nNot OK:\nLeft Sue\nUnstarred:\nBo left\n#FAIL\nHim left", both + "|+Bo left|-Him left|skip 1|skip 3|skip 5"},
	{"negative", "POSITIVE\nSue left\nNEGATIVE\nLeft Sue", "+Sue left|skip 1|skip 3|skip 4"},
	{"signs", "+ Sue left\n- Left Sue", both},
	{"digits", "1 Sue left\n0 Left Sue\n1 Bo left", both + "|+Bo left"},
	{"letters", "# order\nG Sue left\nU Left Sue", both},
	{"at the end", "Sue left True\nLeft Sue False", both},
	{"one-word titles", "Sentences\nSue left\n*Left Sue\n\nCase\nHe left\n*Him left\n\n#more cases\n\nWe left", both + "|+He left|-Him left|+We left|skip 1|skip 5|skip 9"},
	{"colours", "\x1b[32mSue left\x1b[0m\n\x1b[1;31m*Left Sue\x1b[0m", both},
	{"no colon", "Ungrammatical.\nLeft Sue\nGrammatical test sentences\nSue left\nBad\nHim left", "-Left Sue|+Sue left|-Him left|skip 1|skip 3|skip 5"},
	{"heading over a note", "Bad:\nLeft Sue.\torder error\nGood:\nSue left.\tno error", "-Left Sue. ; order error|+Sue left. ; no error|skip 1|skip 3"},
	{"directives", "!echo all\nSue left\n!limit=10\n*Left Sue", both + "|skip 1|skip 3"},
	{"prefix", "good: Sue left\nbad: Left Sue", "+Sue left ; good|-Left Sue ; bad"},
	{"notes", "Sue left.\tfrom Bo\nLeft Sue.\t*\nHim left (ungrammatical)\nBo left. // order\nBo came.    (aspect)\nHer left.", "+Sue left. ; from Bo|-Left Sue. ; *|-Him left ; ungrammatical|+Bo left. ; order|+Bo came. ; (aspect)|+Her left."},
	{"notes in doubt", "Sue left.\nBo left.\t2.5\nBo has left.\tBo have left.\n*Left Sue.\tok\nAl left.\nAl came.\nAl go.\tok?", "+Sue left.|+Al left.|+Al came.|skip 2|skip 3|skip 4|skip 7"},
	{"label first", "s1\tSue left\ns2\t*Left Sue", "+Sue left ; s1|-Left Sue ; s2"},
	{"comment or mark", "Sue left.\n% Sue might could.\n# order", "+Sue left.|skip 2"},
	{"titles", "Word order\nSue left.\n*Left Sue.\n\nCase\nHe left.\n*Him left.", "+Sue left.|-Left Sue.|+He left.|-Him left.|skip 1|skip 5"},
	{"markup", "Author: Bo\nSue left\n/*\nOld one\n*/\n*Left Sue\nhttps://example.org/a\n<s>Bo left</s>\n12\nBo left\nAl left", both + "|+Bo left|+Al left|skip 1|skip 3|skip 4|skip 5|skip 7|skip 8|skip 9"},
}

func TestLabels(t *testing.T)           { checkTexts(t, ".txt", labelledTexts) }
func TestWrappedExamples(t *testing.T)  { checkTexts(t, ".txt", wrappedTexts) }
func TestGlossedExamples(t *testing.T)  { checkTexts(t, ".txt", glossedTexts) }
func TestHeadingsAndNotes(t *testing.T) { checkTexts(t, ".txt", judgedTexts) }

func TestListsComeInWhole(t *testing.T) {
	for _, list := range []string{
		"船が出た。\n船が出る\n犬が寝た。",
		"เรือออกแล้ว\nฉันกินข้าว",
		"غادرت السفينة.\nهل غادرت؟",
		"नाव चली गई।\nनाव आई।",
		"!gâi tsēs\nǂkhoab ge ra ǃgû",
		"n1-NOM tv n2-ACC\nn1 tv n2\ntv-3SG n1 n2\niv.\nkima=pam",
		"\"Good morning.\"\nHe sat down.\nShe stood up.\n\"Go away.\"\n'Why?'",
		"Good.\nThese are bad\nThis is unacceptable\nWrong\nIt is ungrammatical.\nThe bad\nNo",
		"He left. (He was tired.)\nHe said: go.\nIt costs $5, or 10%.\nHe stopped. 'Go.'\nWell -- he left\n$ 5 will do.\nIt is in the U.S. (or was)",
	} {
		d := mustParse(t, "a.txt", list, Options{})
		equal(t, "list", whole(d), "+"+strings.ReplaceAll(list, "\n", "|+"))
	}
}

func TestRunningProseIsNoList(t *testing.T) {
	paragraph := "The ferry left the harbour at noon. It carried a baker and\nthree sailors, who slept. Nobody on board had noticed that\nthe wind was rising.\n\n"
	checkRefused(t, "a.txt", strings.Repeat(paragraph, 3), "is taken for prose")
}

func TestFewExamplesInMuchProse(t *testing.T) {
	d := mustParse(t, "a.txt", strings.Repeat("Order matters.\n", 30)+"(1) Sue left\n(2) *Left Sue", Options{})
	equal(t, "sentences", field(d, func(it Item) string { return it.Sentence }), "Sue left|Left Sue")
}

func FuzzText(f *testing.F) {
	fuzzFormat(f, "text", nil, labelledTexts, wrappedTexts, glossedTexts, judgedTexts, titledTexts)
}

// BenchmarkTexts reads each format at two sizes, to show that the cost grows with the size and no faster.
func BenchmarkTexts(b *testing.B) {
	const example = "Some *prose* here.\n\n(1) a. *Die Fähre kommt.\n       the ferry comes\n       'The ferry is coming.'\n    b. Sue_i left.\n\n"
	for _, c := range []struct {
		name string
		file func(n int) string
	}{
		{"list.txt", func(n int) string { return strings.Repeat("The ferry sailed at noon.\n*The ferry sail at noon.\n", n) }},
		{"handout.txt", func(n int) string { return strings.Repeat(example, n) }},
		{"handout.md", func(n int) string { return strings.Repeat(example, n) }},
		{"handout.docx", func(n int) string {
			return wordFile(strings.Repeat(wPara(wList(1, 0), "Sue left.")+wTable("(1)|Es|regnet.", "|it|rains"), n))
		}},
		{"a.conllu", func(n int) string { return strings.Repeat(sueLeft+"\n", n) }},
		{"matrix.txt", func(n int) string { return strings.Repeat(sampleFile(b, "matrix-suite.txt")+"\n", n) }},
		{"a.xigt", func(n int) string { return xigtCorpus(slices.Repeat([]string{xigtPhrase("", "Sue left")}, n)...) }},
		{"a.flextext", func(n int) string { return flexText(slices.Repeat([]string{flexPhrase("Sue left .")}, n)...) }},
	} {
		for _, n := range []int{2000, 20000} {
			b.Run(fmt.Sprint(c.name, "/", n), func(b *testing.B) {
				data := c.file(n)
				b.ReportAllocs()
				for b.Loop() {
					if _, err := parse(c.name, data, Options{}); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
