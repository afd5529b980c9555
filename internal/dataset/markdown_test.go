package dataset

import (
	"strings"
	"testing"
)

var markdownTexts = []textCase{
	{"stars", "(1) *Sue* left\n(2) *Left **Sue**\n(3) **Left Sue*\n(4) \\**Left Sue*\n(5) &ast;Left Sue\n(6) * Left Sue", both + strings.Repeat("|-Left Sue", 4)},
	{"stars of two examples", "(1) a.*Left Sue\n    b.*Him left", "-Left Sue|-Him left"},
	{"wrapped emphasis", "(1) *The baker who sold the bread\n    was tired.*", "+The baker who sold the bread was tired."},
	{"list of lines", "Sue left\n*Left Sue\n#Rocks sleep", both + "|~Rocks sleep"},
	{"bullets", "# Order\n\nHere are some data.\n\n* Sue left\n* *Left Sue", both + "|skip 1|skip 3"},
	{"bullets in a handout", "- Order matters.\n\n(1) Sue left\n(2) *Left Sue", both + "|skip 1"},
	{"star after a bullet", "- Sue left\n- * Left Sue\n\n1. * Him left", both + "|-Him left"},
	{"star or bullet", "Sue left\n* Left Sue\n\nHe has left\n\n* Him has left", "+Sue left|+He has left|skip 2|skip 6"},
	{"star or bullet first", "* Left Sue\nSue left\n\n(1) Bo left", "+Bo left|skip 1|skip 2"},
	{"exercises", "(@) Sue left.\n\n1. Draw its tree.", "+Sue left.|skip 3"},
	{"ordered", "Some data.\n\n1. Order\n   1. Sue left\n   1. \\*Left Sue", both + "|skip 1|skip 3"},
	{"indented", "(1) a. Sue *left*\n\n    b. \\*Left **Sue**", both},
	{"quoted", "Some data.\n\n> (1) Sue left\n> (2) *Left Sue", both + "|skip 1"},
	{"headings judge", "## Ungrammatical\n### Order\n- Left Sue\n\n## Case\n- Sue left", "-Left Sue|+Sue left|skip 1|skip 2|skip 5"},
	{"bold heading", "**Ungrammatical:**\n\n- Left Sue\n\n**Grammatical**\n\n- Sue left", "-Left Sue|+Sue left|skip 1|skip 5"},
	{"rule under examples", "(1) Sue left\n(2) *Left Sue\n---", both},
	{"front matter", "---\ntitle: Order\n---\n\nSue left\n\n<!--\nBo left\n-->", "+Sue left|skip 7|skip 8|skip 9"},
	{"indices", "(1) Sue~i~ saw her<sub>j</sub>\n(2) Bo$_i$ saw him_i\n(3) Al<sub>i</sub> saw him<sub>\\*i/j</sub>", "+Sue_i saw her_j|+Bo_i saw him_i|-Al_i saw him_i|+Al_i saw him_j"},
	{"struck out", "(1) Who did Sue see ~~who~~?\n(2) ~~Bo left~~\n(3) Al <del>has</del> left.", "+Who did Sue see?|+Al left.|skip 2"},
	{"links and notes", "(1) [Sue](http://example.org) `left`[^1] <!-- ok -->\n(2) ^?^Sue leaves\n\n[^1]: Or so I hear.", "+Sue left|~Sue leaves|skip 4"},
	{"glossed", "(@) *Fähren sinken.*\\\n    ferry.[pl]{.smallcaps} sink\\\n    'Ferries sink.'", `+Fähren sinken. = ferry.PL sink " Ferries sink.`},
	{"line breaks", "(1) Die Fähre kommt.<br>the ferry comes<br>'The ferry is coming.'", "+" + ferry},
	{"division", "::: ex\n| Die Fähre kommt.\n| the ferry comes\n| 'The ferry is coming.'\n:::\n\nSo it is.", "+" + ferry + "|skip 7"},
	{"code", "```\n(1) *Left Sue.\nRun the suite\n```\n\n```sh\n(2) ls\n```\n\n(3) Bo left.", "-Left Sue.|+Bo left.|skip 3|skip 7"},
	{"table with a header", "Data.\n\n(1) Bo left\n\n| Sentence | Judgment |\n|---|---|\n| *Sue* left | good |\n| Left Sue | bad |", "+Bo left|" + both + "|skip 1"},
	{"table for a gloss", "| (1) | Die | Fähre | kommt. |\n|-|-|-|-|\n| | the | ferry | comes |\n| | 'The ferry is coming.' |", "+" + ferry},
}

func TestMarkdown(t *testing.T) { checkTexts(t, ".md", markdownTexts) }

func TestMarkdownLabels(t *testing.T) {
	d := mustParse(t, "a.md", "# Order {#order}\n\n(@basic) Sue left\n\n## Case\n\n(4) *Him left", Options{})
	equal(t, "labels", field(d, func(it Item) string { return it.Phenomenon + it.Source }), "Order|Case(4)")
	equal(t, "id", d.Items[0].ID, "basic")
}

func TestMarkdownLimits(t *testing.T) {
	checkRefused(t, "a.md", strings.Repeat(">", 200)+" Sue left", "a.md:1: lists and quotations are nested over the limit")
	checkRefused(t, "a.md", strings.Repeat("[a", 600), "limit of 500 signs")
	checkRefused(t, "a.md", strings.Repeat("|a", 5000)+"\n"+strings.Repeat("|-", 5000)+strings.Repeat("\nb", 5000), "limit of 5000000 cells")
}

func FuzzMarkdown(f *testing.F) { fuzzFormat(f, "markdown", nil, markdownTexts) }
