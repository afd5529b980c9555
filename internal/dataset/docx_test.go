package dataset

import (
	"archive/zip"
	"bytes"
	"fmt"
	"strings"
	"testing"
)

const (
	wordStyles = `<w:styles>
<w:style w:styleId="berschrift1"><w:name w:val="heading 1"/></w:style>
<w:style w:styleId="Example"><w:name w:val="Example"/><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr></w:style>
<w:style w:styleId="Wide"><w:basedOn w:val="Example"/></w:style>
<w:style w:styleId="Loop"><w:basedOn w:val="Loop"/></w:style>
<w:style w:styleId="Copy"><w:rPr><w:strike/></w:rPr></w:style>
</w:styles>`
	wordLists = `<w:numbering>
<w:abstractNum w:abstractNumId="0">
<w:lvl w:ilvl="0"><w:start w:val="7"/><w:numFmt w:val="decimal"/><w:lvlText w:val="(%1)"/></w:lvl>
<w:lvl w:ilvl="1"><w:start w:val="1"/><w:numFmt w:val="lowerLetter"/><w:lvlText w:val="%2."/></w:lvl>
</w:abstractNum>
<w:abstractNum w:abstractNumId="1"><w:lvl w:ilvl="0"><w:numFmt w:val="bullet"/><w:lvlText w:val="o"/></w:lvl></w:abstractNum>
<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>
<w:num w:numId="2"><w:abstractNumId w:val="1"/></w:num>
<w:num w:numId="3"><w:abstractNumId w:val="0"/><w:lvlOverride w:ilvl="0"><w:startOverride w:val="1"/></w:lvlOverride></w:num>
</w:numbering>`
)

// wordFile returns a document with the given body.
func wordFile(body string) string {
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for name, text := range map[string]string{
		"document":  `<w:document xmlns:w="w"><w:body>` + body + `</w:body></w:document>`,
		"styles":    wordStyles,
		"numbering": wordLists,
	} {
		part, _ := w.Create("word/" + name + ".xml")
		_, _ = part.Write([]byte(text))
	}
	_ = w.Close()
	return b.String()
}

func wRun(properties, text string) string {
	text = strings.NewReplacer("\t", "</w:t><w:tab/><w:t>", "\n", "</w:t><w:br/><w:t>").Replace(text)
	return "<w:r><w:rPr>" + properties + "</w:rPr><w:t>" + text + "</w:t></w:r>"
}

// wPara takes each piece that is not XML for the text of a plain run.
func wPara(properties string, pieces ...string) string {
	for i, piece := range pieces {
		if !strings.HasPrefix(piece, "<") {
			pieces[i] = wRun("", piece)
		}
	}
	return "<w:p><w:pPr>" + properties + "</w:pPr>" + strings.Join(pieces, "") + "</w:p>"
}

func wList(id, level int) string {
	return fmt.Sprintf(`<w:numPr><w:ilvl w:val="%d"/><w:numId w:val="%d"/></w:numPr>`, level, id)
}

// wTable takes rows whose cells are parted by |, and their paragraphs by ¶.
func wTable(rows ...string) string {
	table := "<w:tbl>"
	for _, row := range rows {
		table += "<w:tr>"
		for cell := range strings.SplitSeq(row, "|") {
			table += "<w:tc>"
			for text := range strings.SplitSeq(cell, "¶") {
				table += wPara("", text)
			}
			table += "</w:tc>"
		}
		table += "</w:tr>"
	}
	return table + "</w:tbl>"
}

const wSubscript = `<w:vertAlign w:val="subscript"/>`

var wordBodies = []textCase{
	{"list", wPara("", "Sue left") + wPara("", "*", "Left Sue"), both},
	{"automatic numbers", wPara("", "Consider these.") + wPara(wList(1, 0), "Sue left") + wPara("", "Now this one.") + wPara(wList(1, 0), "*Left Sue"), both + "|skip 1|skip 3"},
	{"numbers in a style", wPara(`<w:pStyle w:val="Loop"/>`, "Consider this.") + wPara(`<w:pStyle w:val="Wide"/>`, "Sue left"), "+Sue left|skip 1"},
	{"numbers in a field", wPara("", "Consider this.") + wPara("", "(", `<w:r><w:instrText>SEQ ex \* ARABIC</w:instrText></w:r>`, "4", ")\t*Left Sue"), "-Left Sue|skip 1"},
	{"heading", wPara(`<w:pStyle w:val="berschrift1"/>`, "Ungrammatical") + wPara(wList(2, 0), "Left Sue") + wPara(`<w:pStyle w:val="berschrift1"/>`, "Others") + wPara(wList(2, 0), "Sue left"), "-Left Sue|+Sue left|skip 1|skip 3"},
	{"subscripts", wPara("", "Sue", wRun(wSubscript, "i"), " saw her", wRun(wSubscript, "*i"), wRun(wSubscript, "/j")), "-Sue_i saw her_i|+Sue_i saw her_j"},
	{"raised marks", wPara("", wRun(`<w:vertAlign w:val="superscript"/>`, "??"), "Sue leaves") + wPara("", wRun(`<w:vertAlign w:val="superscript"/>`, "M"), "Bo leaves"), "~Sue leaves|skip 2"},
	{"symbols", wPara("", `<w:r><w:sym w:font="Symbol" w:char="F02A"/></w:r>`, "Left Sue") + wPara("", `<w:r><w:sym w:font="Wingdings" w:char="F04C"/></w:r>`, "Him left"), "-Left Sue|skip 2"},
	{"struck out", wPara("", "Sue ", wRun(`<w:rStyle w:val="Copy"/>`, "has "), wRun(`<w:strike w:val="0"/>`, "left")) + wPara("", wRun("<w:dstrike/>", "Bo left")), "+Sue left|skip 2"},
	{"tracked changes", wPara("", "<w:del><w:r><w:delText>*</w:delText></w:r></w:del>", "Sue left") +
		wPara("<w:rPr><w:del/></w:rPr>", "<w:ins>"+wRun("", "*")+"</w:ins>", "Left ") + wPara("", wRun("<w:rPrChange><w:rPr><w:strike/></w:rPr></w:rPrChange>", "Sue")), both},
	{"gloss in paragraphs", wPara(wList(1, 0), "Die\tFähre\tkommt.") + wPara("", "the\tferry\tcomes") + wPara("", "‘The ferry is coming.’") + wPara("", "So it is."), "+" + ferry + "|skip 4"},
	{"gloss in one paragraph", wPara("", "(1)\tFähren sinken.\nferry.", wRun("<w:smallCaps/>", "pl"), " sink\n'Ferries sink.'"), `+Fähren sinken. = ferry.PL sink " Ferries sink.`},
	{"gloss in rows", wTable("(1)|a.|*|Die|Fähre|kommt.", "|||the|ferry|comes", "|||'The ferry is coming.'", "|b.||Sue|left.|"), "-" + ferry + "|+Sue left."},
	{"gloss in columns", wTable("(1)|Die¶the|Fähre¶ferry|kommt.¶comes") + wPara("", "'The ferry is coming.'"), "+" + ferry},
	{"table with a header", wPara("", "Results") + wTable("Sentence|Judgment", "Sue left|1", "Left Sue|0"), both + "|skip 1"},
	{"paradigm", wPara("", "(1) Sue left") + wTable("|sg|pl", "nom|he|they") + wPara("", "(2) *Left Sue"), both + "|skip 2|skip 5"},
	{"table in a table", "<w:tbl><w:tr><w:tc>" + wTable("Sentence|Judgment", "Sue left|1", "Left Sue|0") + "</w:tc></w:tr></w:tbl>", both},
	{"text box", wPara("", "Sue left", "<w:r><w:pict><w:txbxContent>"+wPara("", "VP")+"</w:txbxContent></w:pict></w:r>"), "+Sue left|skip 2"},
}

func TestWord(t *testing.T) {
	var cases []textCase
	for _, c := range wordBodies {
		cases = append(cases, textCase{c.name, wordFile(c.data), c.want})
	}
	checkTexts(t, ".docx", cases)
}

func TestWordNumbers(t *testing.T) {
	body := wPara(wList(1, 0), "Sue left.") + wPara(wList(1, 0)) + wPara(wList(1, 1), "Bo left.") + wPara(wList(1, 1), "Al left.") +
		wPara(wList(1, 0), "Order") + wPara(wList(1, 1), "Jo left.") + wPara(wList(3, 0), "Ed left.")
	d := mustParse(t, "no-extension", wordFile(body), Options{})
	equal(t, "numbers", field(d, func(it Item) string { return it.Source + it.Phenomenon }), "(7)|(8a)|(8b)|(9a)Order|(1)")
}

func TestWordRefusals(t *testing.T) {
	checkRefused(t, "a.docx", "Sue left", "not a readable Word document")
	checkRefused(t, "a.docx", wordFile("<w:p>"), "word/document.xml in this document")
	checkRefused(t, "a.docx", wordFile(strings.Repeat("<w:p>", 300)), "limit of 200 levels")
	checkRefused(t, "a.docx", wordFile(strings.Repeat("<p/>", maxXMLTags)), "limit of 4000000 XML tags")
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	_, _ = w.CreateRaw(&zip.FileHeader{Name: "word/document.xml", UncompressedSize64: 1 << 30})
	_ = w.Close()
	checkRefused(t, "a.docx", b.String(), "unpacks to more than the limit of 64 MiB")
}

func FuzzWord(f *testing.F) { fuzzFormat(f, "docx", wordFile, wordBodies) }
