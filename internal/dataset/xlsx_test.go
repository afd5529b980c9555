package dataset

import (
	"archive/zip"
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

type sheet struct {
	name   string
	rows   [][]any
	merged [2]string
}

func workbook(t testing.TB, sheets ...sheet) string {
	t.Helper()
	must := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	book := excelize.NewFile()
	for _, s := range sheets {
		_, err := book.NewSheet(s.name)
		must(err)
		for i, r := range s.rows {
			must(book.SetSheetRow(s.name, fmt.Sprint("B", i+1), &r))
		}
		if s.merged[0] != "" {
			must(book.MergeCell(s.name, s.merged[0], s.merged[1]))
		}
	}
	b, err := book.WriteToBuffer()
	must(err)
	return b.String()
}

var (
	orderSheet = sheet{name: "Order", rows: [][]any{{"Survey"}, {}, {"Sentence", "Good"}, {"Sue left", true}, {"Left Sue", false}, {"Bo left"}}}
	caseSheet  = sheet{name: "Case", rows: [][]any{{"good", "bad"}, {"He left", "Him left"}}}
	aboutSheet = sheet{name: "About", rows: [][]any{{"Collected in May"}}}
)

func TestWorkbook(t *testing.T) {
	data := workbook(t, aboutSheet, orderSheet, caseSheet)
	d := mustParse(t, "a.xlsx", data, Options{})
	equal(t, "items", brief(d), both+"|+He left|-Him left|skip 6")
	equal(t, "phenomena", field(d, func(it Item) string { return it.Phenomenon }), "Order|Order|Case|Case")
	equal(t, "notes", fmt.Sprint(d.Notes), "[a.xlsx[About]: not read: no column of sentences]")
	equal(t, "one sheet", brief(mustParse(t, "a.xlsx", data, Options{Sheet: "case"})), "+He left|-Him left")
	if _, err := parse("a.xlsx", data, Options{Sheet: "Cases"}); err == nil || !strings.Contains(err.Error(), `did you mean "Case"`) {
		t.Errorf("got %v", err)
	}
}

func TestSheetNames(t *testing.T) {
	d := mustParse(t, "a.xlsx", workbook(t,
		sheet{name: "Grammatical", rows: [][]any{{"sentence"}, {"Sue left"}}},
		sheet{name: "Ungrammatical", rows: [][]any{{"sentence"}, {"Left Sue"}}},
		sheet{name: "Signs", rows: [][]any{{"*", "not a sentence"}, {"?", "a doubtful one"}}},
		sheet{name: "Read me", rows: [][]any{{"sentence", "what was asked"}, {"date", "when it was asked"}}},
	), Options{})
	equal(t, "items", brief(d), both)
	equal(t, "sheets not read", fmt.Sprint(strings.Count(fmt.Sprint(d.Notes), "not read")), "2")
}

func TestMergedCells(t *testing.T) {
	d := mustParse(t, "a.xlsx", workbook(t, sheet{"A", [][]any{
		{"phenomenon", "sentence", "rating"}, {"order", "Sue left", 6.5}, {nil, "Left Sue", 3.99}, {nil, "Bo left", 4},
	}, [2]string{"B2", "B3"}}), Options{Threshold: new(4.0)})
	equal(t, "items", brief(d), both+"|+Bo left")
	equal(t, "phenomena", field(d, func(it Item) string { return it.Phenomenon }), "order|order|")
}

func TestWorkbookExpansion(t *testing.T) {
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	if _, err := w.CreateRaw(&zip.FileHeader{Name: "xl/worksheets/sheet1.xml", UncompressedSize64: maxWorkbook + 1}); err != nil {
		t.Fatal(err)
	}
	_ = w.Close()
	if _, err := parse("a.xlsx", b.String(), Options{}); err == nil || !strings.Contains(err.Error(), "unpacks to more than the limit") {
		t.Errorf("got %v", err)
	}
}

// FuzzWorkbook varies a worksheet's XML, which no change to the zip would reach.
func FuzzWorkbook(f *testing.F) {
	data := workbook(f, orderSheet)
	archive, err := zip.NewReader(strings.NewReader(data), int64(len(data)))
	if err != nil {
		f.Fatal(err)
	}
	const cells = `<row r="1"><c r="A1" t="s"><v>1</v></c></row><row r="2"><c r="A2" t="inlineStr"><is><t>*a b</t></is></c></row>`
	f.Add(`<worksheet><sheetData>` + cells + `</sheetData><mergeCells><mergeCell ref="A1:XFD1048576"/></mergeCells></worksheet>`)
	f.Add(`<worksheet><sheetData><row r="99999999999"><c r="XFD1" t="s"><v>-1</v></c></row></sheetData></worksheet>`)
	f.Fuzz(func(t *testing.T, xml string) {
		var b bytes.Buffer
		w := zip.NewWriter(&b)
		for _, part := range archive.File {
			if part.Name != "xl/worksheets/sheet2.xml" {
				_ = w.Copy(part)
			} else if out, err := w.Create(part.Name); err == nil {
				_, _ = out.Write([]byte(xml))
			}
		}
		_ = w.Close()
		if d, err := parse("a.xlsx", b.String(), Options{}); err == nil {
			sameAsSuite(t, d)
		}
	})
}
