package dataset

import (
	"archive/zip"
	"bufio"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"strconv"
	"strings"

	"github.com/probegoal/pgtest/internal/lazy"
)

// Limits on a workbook, in bytes.
const (
	maxWorkbook = 256 << 20 // unpacked, and again for the text of all its cells
	maxTag      = 1 << 20   // one XML tag, or the text between two
)

// A book is an xlsx archive. Its parts are read as streams of XML, because
// excelize gives formulas, errors and rich text only for a sheet that it holds
// whole, with a place in memory for every blank cell.
type book struct {
	f       *file
	parts   map[string]*zip.File
	sheets  []worksheet
	strings [][]run
	styles  []cellStyle
	// uncalculated says that the program that saved it did not work out the formulas.
	uncalculated, from1904 bool
	cellsLeft, textLeft    int
	xmlLeft                int64
}

type worksheet struct {
	name, part string
	hidden     bool
}

type cellStyle struct{ date, struck bool }

const unreadableBook = "not a readable workbook (%v); save it again as xlsx with no password, or as CSV"

func (f *file) bookTooLarge() error {
	return f.errorf(0, "unpacks to more than the limit of %d MiB; save the judgments alone, or as CSV", maxWorkbook>>20)
}

func openBook(f *file, data []byte) (*book, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, f.errorf(0, unreadableBook, err)
	}
	b := &book{f: f, parts: map[string]*zip.File{}, cellsLeft: maxCells, textLeft: maxWorkbook, xmlLeft: maxWorkbook}
	var size uint64
	for _, part := range archive.File {
		if size += min(part.UncompressedSize64, maxWorkbook+1); size > maxWorkbook {
			return nil, f.bookTooLarge()
		}
		b.parts[partKey(part.Name)] = part
	}
	_, top, err := b.links("")
	if err != nil {
		return nil, err
	}
	main := top["officeDocument"]
	byID, byKind, err := b.links(main)
	if err == nil {
		err = b.readSheetList(main, byID)
	}
	if part := byKind["sharedStrings"]; err == nil && b.parts[part] != nil {
		err = b.readStrings(part)
	}
	if part := byKind["styles"]; err == nil && b.parts[part] != nil {
		err = b.readStyles(part)
	}
	return b, err
}

func partKey(name string) string {
	return strings.ToLower(path.Clean("/" + strings.ReplaceAll(name, `\`, "/")))
}

// An event is the start of an XML element, its end (name begins with /), or text (no name).
type event struct {
	name  string
	attrs []xml.Attr
	text  []byte
}

func (e event) attr(name string) string { return attribute(e.attrs, name) }

func (e event) flag(name string) bool { return e.attr(name) == "1" || e.attr(name) == "true" }

// switchedOn reads an element such as <strike/> or <strike val="0"/>.
func (e event) switchedOn() bool { return e.attr("val") == "" || e.flag("val") }

// scan hands each event of a part to visit.
func (b *book) scan(name string, visit func(event) error) error {
	part := b.parts[name]
	if part == nil {
		return b.f.errorf(0, unreadableBook, "a part is missing")
	}
	// Several sheets may point at one part.
	if b.xmlLeft -= int64(part.UncompressedSize64); b.xmlLeft < 0 {
		return b.f.bookTooLarge()
	}
	r, err := part.Open()
	if err != nil {
		return b.f.errorf(0, unreadableBook, err)
	}
	defer func() { _ = r.Close() }()
	window := &io.LimitedReader{R: r}
	decoder := xml.NewDecoder(bufio.NewReader(window))
	for depth := 0; ; {
		window.N = maxTag
		token, err := decoder.RawToken()
		switch {
		case window.N == 0:
			return b.f.errorf(0, "a cell or a tag is over the limit of %d MiB", maxTag>>20)
		case errors.Is(err, io.EOF) && depth == 0:
			return nil
		case err != nil:
			return b.f.errorf(0, unreadableBook, fmt.Errorf("%s: %w", part.Name, err))
		}
		switch t := token.(type) {
		case xml.StartElement:
			depth++
			err = visit(event{name: t.Name.Local, attrs: t.Attr})
		case xml.EndElement:
			depth--
			err = visit(event{name: "/" + t.Name.Local})
		case xml.CharData:
			err = visit(event{text: t})
		}
		if err != nil {
			return err
		}
	}
}

// spend counts cells, and whatever else is kept in memory, against maxCells.
func (b *book) spend(cells int) error {
	if b.cellsLeft -= cells; b.cellsLeft < 0 {
		return b.f.tooManyCells()
	}
	return nil
}

// links returns the parts that a part refers to, by id and by kind. The archive itself is "".
func (b *book) links(from string) (byID, byKind map[string]string, err error) {
	byID = map[string]string{}
	byKind = map[string]string{}
	dir, base := path.Split(from)
	err = b.scan(partKey(dir+"_rels/"+base+".rels"), func(e event) error {
		if e.name != "Relationship" {
			return nil
		}
		target := e.attr("Target")
		if !strings.HasPrefix(target, "/") {
			target = dir + target
		}
		byID[e.attr("Id")] = partKey(target)
		byKind[path.Base(e.attr("Type"))] = partKey(target)
		return b.spend(1)
	})
	return byID, byKind, err
}

func (b *book) readSheetList(part string, byID map[string]string) error {
	err := b.scan(part, func(e event) error {
		switch e.name {
		case "workbookPr":
			b.from1904 = b.from1904 || e.flag("date1904")
		case "calcPr":
			b.uncalculated = e.flag("fullCalcOnLoad")
		case "sheet":
			state := e.attr("state")
			b.sheets = append(b.sheets, worksheet{e.attr("name"), byID[e.attr("id")], state != "" && state != "visible"})
			return b.spend(1000) // a sheet costs as much to open as so many cells
		}
		return nil
	})
	if err == nil && len(b.sheets) == 0 {
		return b.f.errorf(0, unreadableBook, "it has no sheets")
	}
	return err
}

func (b *book) readStrings(part string) error {
	var text richText
	kept := 0
	return b.scan(part, func(e event) error {
		if e.name == "/si" {
			b.strings = append(b.strings, text.runs)
			text = richText{}
		}
		if e.name == "si" || e.name == "r" || e.name == "t" {
			if kept++; kept > 2*maxCells {
				return b.f.tooManyCells()
			}
		}
		text.visit(e)
		return nil
	})
}

// What a number format has in quotes, in brackets or after a backslash is no date code.
var formatLiteral = lazy.MustCompile(`"[^"]*"|\[[^\]]*\]|[\\_*].`)

func (b *book) readStyles(part string) error {
	dates := map[int]bool{}
	var struck []bool // for each font
	section := ""
	return b.scan(part, func(e event) error {
		format, _ := strconv.Atoi(e.attr("numFmtId"))
		switch {
		case e.name == "numFmts", e.name == "fonts", e.name == "cellXfs":
			section = e.name
		case e.name == "/"+section:
			section = ""
		case section == "numFmts" && e.name == "numFmt":
			dates[format] = strings.ContainsAny(strings.ToLower(formatLiteral.ReplaceAllString(e.attr("formatCode"), "")), "ymdh")
			return b.spend(1)
		case section == "fonts" && e.name == "font":
			struck = append(struck, false)
			return b.spend(1)
		case section == "fonts" && e.name == "strike" && len(struck) > 0:
			struck[len(struck)-1] = e.switchedOn()
		case section == "cellXfs" && e.name == "xf":
			date, custom := dates[format]
			if !custom {
				date = isBuiltInDate(format)
			}
			b.styles = append(b.styles, cellStyle{date: date, struck: element(struck, e.attr("fontId"))})
			return b.spend(1)
		}
		return nil
	})
}

func isBuiltInDate(format int) bool {
	return 14 <= format && format <= 22 || 27 <= format && format <= 36 || 45 <= format && format <= 47 || 50 <= format && format <= 58
}

// element returns the zero value if the list has none with that index.
func element[T any](list []T, index string) (value T) {
	if i, err := strconv.Atoi(strings.TrimSpace(index)); err == nil && 0 <= i && i < len(list) {
		return list[i]
	}
	return value
}
