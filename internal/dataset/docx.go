package dataset

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/probegoal/pgtest/internal/textfile"
)

// maxWordStyle is the size in bytes of the largest style, or level of a list.
// Each paragraph looks through its own.
const maxWordStyle = 32 << 10

func isWordDocument(name string, data []byte) bool {
	return extension(name) == ".docx" ||
		bytes.HasPrefix(data, []byte("PK\x03\x04")) && extension(name) != ".xlsx" && bytes.Contains(data, []byte("word/document"))
}

// A wordReader turns the paragraphs of a Word document into lines. A document
// has no lines of its own, so messages count its paragraphs.
type wordReader struct {
	*file
	styles     map[string]*xmlNode
	numbering  *wordNumbering
	paragraphs int
	text       styledText // of the paragraph being read
	lines      []textLine // of that paragraph, before its last line break
	boxes      []*xmlNode // the text boxes in it
	changes    int
}

func readWordDocument(f *file, data []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return f.errorf(0, "not a readable Word document (%v); save it again as docx with no password", err)
	}
	parts := map[string]*xmlNode{}
	for _, name := range []string{"document", "document2", "styles", "numbering", "footnotes", "endnotes"} {
		if parts[name], err = wordPart(archive, "word/"+name+".xml"); err != nil {
			return f.errorf(0, "word/%s.xml in this document: %v", name, err)
		}
	}
	for _, definition := range slices.Concat(parts["styles"].find("style"), parts["numbering"].find("lvl")) {
		if definition.size() > maxWordStyle {
			return f.errorf(0, "a style is over the limit of %d KiB; copy the examples into a new document", maxWordStyle>>10)
		}
	}
	body := cmp.Or(parts["document"], parts["document2"]).child("body")
	if body == nil {
		return f.errorf(0, "not a readable Word document (it has no text); save it again as docx")
	}
	r := &wordReader{file: f, styles: map[string]*xmlNode{}, numbering: newWordNumbering(parts["numbering"])}
	for style := range parts["styles"].each("style") {
		r.styles[style.attr("styleId")] = style
	}
	lines := r.readBlocks(body)
	if len(lines) > maxLines {
		return f.errorf(0, "more than the limit of %d lines; split it into several files", maxLines)
	}
	for _, l := range lines {
		if len(l.text) > maxExample {
			return f.errorf(l.at, "the paragraph is over the limit of %d KiB", maxExample>>10)
		}
	}
	if r.changes > 0 {
		f.Notes = append(f.Notes, f.errorf(0, "read as if its %s had been accepted", count(r.changes, "tracked change")))
	}
	for _, notes := range []string{"footnotes", "endnotes"} {
		if len(parts[notes].find("t")) > 0 {
			f.Notes = append(f.Notes, f.errorf(0, "not read: the %s", notes))
		}
	}
	return readHandout(f, lines, true)
}

// wordPart returns nil if the document has no such part.
func wordPart(archive *zip.Reader, name string) (*xmlNode, error) {
	i := slices.IndexFunc(archive.File, func(part *zip.File) bool { return strings.EqualFold(part.Name, name) })
	if i < 0 {
		return nil, nil
	}
	// The zip package fails a part that is larger than it claims to be.
	if archive.File[i].UncompressedSize64 > textfile.MaxSize {
		return nil, fmt.Errorf("it unpacks to more than the limit of %d MiB; split the document", textfile.MaxSize>>20)
	}
	part, err := archive.File[i].Open()
	if err != nil {
		return nil, err
	}
	defer func() { _ = part.Close() }()
	text, err := textfile.ReadText(name, part)
	if failure, ok := errors.AsType[*textfile.Error](err); ok {
		return nil, errors.New(failure.Message)
	} else if err != nil {
		return nil, err
	}
	return parseXML(text)
}

// readBlocks reads the paragraphs and tables of the body or of a cell.
func (r *wordReader) readBlocks(parent *xmlNode) []textLine {
	var lines []textLine
	for _, e := range parent.children {
		switch e.name {
		case "p":
			lines = append(lines, r.readParagraph(e)...)
		case "tbl":
			lines = append(lines, r.readTable(e)...)
		case "del", "moveFrom":
			r.changes++
		case "altChunk":
			r.Notes = append(r.Notes, r.errorf(r.paragraphs, "not read: a file that is embedded here; open the document in Word and save it again"))
		default:
			lines = append(lines, r.readBlocks(e)...)
		}
	}
	return lines
}

func (r *wordReader) readTable(table *xmlNode) []textLine {
	var at []int
	var rows [][][]textLine
	for _, row := range table.find("tr") {
		if row.child("trPr", "del") != nil {
			r.changes++
			continue
		}
		at = append(at, r.paragraphs+1)
		var cells [][]textLine
		for _, cell := range row.find("tc") {
			cells = append(cells, r.readBlocks(cell))
		}
		rows = append(rows, cells)
	}
	return tableLines(r.file, at, rows)
}

func (r *wordReader) readParagraph(p *xmlNode) []textLine {
	r.paragraphs++
	properties := r.withStyles(p.child("pPr"), "pStyle", "pPr")
	// A paragraph whose end was deleted runs on into the next.
	joined := p.child("pPr", "rPr", "del") != nil || p.child("pPr", "rPr", "moveFrom") != nil
	r.readRuns(p, r.withStyles(p.child("pPr"), "pStyle", "rPr")[1:])
	if joined {
		return nil
	}
	lines := append(r.lines, r.text.line(r.paragraphs))
	r.lines = nil
	label := r.numbering.next(properties.find("numPr", "numId").attr("val"), properties.find("numPr", "ilvl").attr("val"), p.child("pPr", "pStyle").attr("val"))
	name := strings.ToLower(r.styles[p.child("pPr", "pStyle").attr("val")].child("name").attr("val"))
	level := headingLevel(cmp.Or(name, strings.ToLower(p.child("pPr", "pStyle").attr("val"))), properties.find("outlineLvl").attr("val"))
	indent := properties.find("ind")
	left, _ := strconv.Atoi(cmp.Or(indent.attr("left"), indent.attr("start")))
	hanging, _ := strconv.Atoi(indent.attr("hanging"))
	for i := range lines {
		l := &lines[i]
		l.paragraph = i == 0
		switch {
		case l.kind == blankLine && (label == "" || i > 0), l.kind == unreadLine:
		case level > 0:
			l.kind = headingLine
			l.level = level
		case strings.HasPrefix(name, "toc "), name == "caption", name == "bibliography", name == "author", name == "date":
			l.leaveOut("is in the style " + quote(name))
		case i == 0 && label != "":
			l.text = strings.TrimSpace(label + " " + l.text)
			l.kind = wordsLine
			l.indent = 0
		case i > 0 || left > hanging:
			l.indent++
		}
	}
	boxes := r.boxes
	r.boxes = nil
	for _, box := range boxes {
		lines = append(lines, textLine{at: r.paragraphs, kind: blankLine})
		for _, l := range r.readBlocks(box) {
			l.verbatim = true // a box may hold no more than a node of a tree
			lines = append(lines, l)
		}
	}
	return lines
}

// headingLevel is 0 for a paragraph that is no heading. Word keeps the names of
// its own styles in English, whatever the user's language.
func headingLevel(style, outline string) int {
	if level, err := strconv.Atoi(strings.TrimSpace(strings.TrimPrefix(style, "heading"))); err == nil && strings.HasPrefix(style, "heading") {
		return min(max(level, 1), 9)
	}
	if level, err := strconv.Atoi(outline); err == nil && 0 <= level && level < 9 {
		return level + 1
	}
	if style == "title" || style == "subtitle" {
		return 1
	}
	return 0
}

// A propertyList holds the properties of a paragraph or a run, and then those
// of the styles that it is based on.
type propertyList []*xmlNode

func (r *wordReader) withStyles(own *xmlNode, reference, kind string) propertyList {
	const longestChain = 10
	list := propertyList{own}
	for style := r.styles[own.child(reference).attr("val")]; style != nil && len(list) <= longestChain; {
		list = append(list, style.child(kind))
		style = r.styles[style.child("basedOn").attr("val")]
	}
	return list
}

func (list propertyList) find(path ...string) *xmlNode {
	for _, properties := range list {
		if e := properties.child(path...); e != nil {
			return e
		}
	}
	return nil
}

func (list propertyList) on(name string) bool {
	e := list.find(name)
	return e != nil && !slices.Contains([]string{"0", "false", "off"}, e.attr("val"))
}

// readRuns reads the text inside a paragraph, a link, a field or the like.
func (r *wordReader) readRuns(parent *xmlNode, inherited propertyList) {
	for _, e := range parent.children {
		switch e.name {
		case "pPr", "sdtPr":
		case "del", "moveFrom":
			r.changes++
		case "ins", "moveTo":
			r.changes++
			r.readRuns(e, inherited)
		case "sub", "sup": // in an equation
			r.text.write(textOfRuns(e), textStyle{subscript: e.name == "sub", superscript: e.name == "sup"})
		case "AlternateContent":
			r.readRuns(cmp.Or(e.child("Choice"), e), inherited)
		case "r":
			r.readRun(e, append(r.withStyles(e.child("rPr"), "rStyle", "rPr"), inherited...))
		default:
			r.readRuns(e, inherited)
		}
	}
}

func textOfRuns(e *xmlNode) string {
	var b strings.Builder
	for _, t := range e.find("t") {
		b.WriteString(t.text)
	}
	return b.String()
}

// wordSymbols gives the characters of the Symbol and Wingdings fonts that examples use.
var wordSymbols = map[string]string{
	"symbol 2a": "*", "symbol 3f": "?", "symbol 23": "#", "symbol 25": "%", "symbol d6": "✓", "symbol c6": "∅", "symbol a2": "′", "symbol ae": "→",
	"wingdings fb": "✗", "wingdings fc": "✓", "wingdings fd": "✗", "wingdings fe": "✓", "wingdings e0": "→",
}

func (r *wordReader) readRun(run *xmlNode, properties propertyList) {
	position := properties.find("vertAlign").attr("val")
	style := textStyle{
		subscript:   position == "subscript",
		superscript: position == "superscript",
		capitals:    properties.on("smallCaps"),
		unspoken:    properties.on("strike") || properties.on("dstrike") || properties.on("vanish"),
	}
	for _, e := range run.children {
		switch e.name {
		case "t":
			r.text.write(e.text, style)
		case "tab", "ptab":
			r.text.write("\t", textStyle{})
		case "noBreakHyphen":
			r.text.write("-", style)
		case "br", "cr":
			if e.attr("type") == "" || e.attr("type") == "textWrapping" {
				r.lines = append(r.lines, r.text.line(r.paragraphs))
			}
		case "sym":
			code := strings.ToLower(e.attr("char"))
			// An unknown symbol may be a mark, so it must not vanish.
			r.text.write(cmp.Or(wordSymbols[strings.ToLower(e.attr("font"))+" "+code[max(0, len(code)-2):]], "\ufffd"), style)
		case "instrText":
			// These fields number a paragraph, and keep no number in the file.
			if field := strings.ToUpper(strings.TrimSpace(e.text)); strings.HasPrefix(field, "LISTNUM") || strings.HasPrefix(field, "AUTONUM") {
				r.text.write("(@)", style)
			}
		case "ruby":
			r.text.write(textOfRuns(e.child("rubyBase")), style)
		case "AlternateContent":
			r.boxes = append(r.boxes, e.child("Choice").find("txbxContent")...)
		case "drawing", "pict":
			r.boxes = append(r.boxes, e.find("txbxContent")...)
		}
	}
}
