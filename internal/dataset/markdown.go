package dataset

import (
	"html"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"
	gfm "github.com/yuin/goldmark/extension"
	gfmast "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// The limits of Markdown, past which its parser would be slow.
const (
	maxMarkdownDepth = 100 // quotations and lists that open on one line
	maxMarkdownSigns = 500 // stars, underscores and brackets in one line
)

// Blocks are parsed first, and then the text of each example by itself, so that
// the stars of two examples never make a pair.
func newBlockParser() parser.Parser {
	return parser.NewParser(
		parser.WithBlockParsers(parser.DefaultBlockParsers()...),
		parser.WithParagraphTransformers(util.Prioritized(gfm.NewTableParagraphTransformer(), 200)))
}

func newInlineParser() parser.Parser {
	return parser.NewParser(
		parser.WithBlockParsers(util.Prioritized(parser.NewParagraphParser(), 100)),
		parser.WithInlineParsers(parser.DefaultInlineParsers()...),
		parser.WithInlineParsers(util.Prioritized(gfm.NewStrikethroughParser(), 500)))
}

type markdownReader struct {
	*file
	source []byte
	starts []int // the offset of each line
	inline parser.Parser
	lines  []textLine
	label  string // of the list item whose first line is awaited
}

var (
	frontMatter    = regexp.MustCompile(`^---\n\w+:(?s:.*?)\n(?:---|\.\.\.)\n`)
	containerSigns = regexp.MustCompile(`^(?:[ \t]*(?:>|[-+*][ \t]|\d+[.)][ \t]))+`)
)

func readMarkdown(f *file, source string) error {
	if err := f.checkLineLength(source); err != nil {
		return err
	}
	if front := frontMatter.FindString(sample(source)); front != "" {
		source = strings.Repeat("\n", strings.Count(front, "\n")) + source[len(front):]
	}
	r := &markdownReader{file: f, source: []byte(source), inline: newInlineParser()}
	offset := 0
	cells := 0
	columns := 0
	for line := range strings.Lines(source) {
		r.starts = append(r.starts, offset)
		offset += len(line)
		if len(line) > maxMarkdownDepth {
			if signs := containerSigns.FindString(line); wordCount(signs) > maxMarkdownDepth || strings.Count(signs, ">") > maxMarkdownDepth {
				return f.errorf(len(r.starts), "lists and quotations are nested over the limit of %d levels", maxMarkdownDepth)
			}
		}
		// Each row of a table is filled out to the width of its header.
		columns = max(columns, strings.Count(line, "|"))
		if strings.TrimSpace(line) == "" {
			columns = 0
		}
		if cells += columns; cells > maxCells {
			return f.tooManyCells()
		}
	}
	r.readBlocks(newBlockParser().Parse(text.NewReader(r.source)), 0)
	return readHandout(f, r.lines, true)
}

func (r *markdownReader) lineAt(offset int) int {
	n, _ := slices.BinarySearch(r.starts, offset+1)
	return n
}

// add appends a line, with a blank one above it if the source has a gap there.
func (r *markdownReader) add(l textLine) {
	if n := len(r.lines); n > 0 && l.at > 1 && l.at > r.lines[n-1].at {
		above := r.source[r.starts[l.at-2]:r.starts[l.at-1]]
		if strings.Trim(string(above), "> \t\n") == "" && (r.lines[n-1].text != "" || r.lines[n-1].kind == tableLine) {
			r.lines = append(r.lines, textLine{at: l.at - 1, kind: blankLine})
		}
	}
	if r.label != "" && l.kind == wordsLine {
		l.text = r.label + " " + l.text
		l.indent = 0
	}
	r.label = ""
	r.lines = append(r.lines, l)
}

// readBlocks reads the children of a node, which lies inside depth list items.
func (r *markdownReader) readBlocks(parent ast.Node, depth int) {
	number := 0
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		switch n := n.(type) {
		case *ast.ListItem:
			r.label = "•"
			if list, ok := parent.(*ast.List); ok && list.IsOrdered() {
				r.label = strconv.Itoa(list.Start+number) + "."
				if depth > 0 {
					r.label = letterNumber(number+1) + "."
				}
			}
			number++
			r.readBlocks(n, depth+1)
			r.label = ""
		case *ast.Heading:
			r.readHeading(n, depth)
		case *ast.Paragraph, *ast.TextBlock, *ast.CodeBlock:
			// Examples are often indented so far that Markdown takes them for code.
			r.readParagraph(n.Lines().Sliced(0, n.Lines().Len()), depth)
		case *ast.FencedCodeBlock:
			r.readVerbatim(n.Lines(), string(n.Language(r.source)))
		case *ast.HTMLBlock:
			if n.HasClosure() {
				n.Lines().Append(n.ClosureLine)
			}
			r.readVerbatim(n.Lines(), "html")
		case *gfmast.Table:
			r.readTable(n)
		default:
			r.readBlocks(n, depth)
		}
	}
}

var headingAttributes = regexp.MustCompile(` *\{[#.-][^{}]*\}$`)

func (r *markdownReader) readHeading(n *ast.Heading, depth int) {
	segments := n.Lines().Sliced(0, n.Lines().Len())
	if len(segments) == 0 {
		return
	}
	last := string(segments[len(segments)-1].Value(r.source))
	at := r.lineAt(segments[0].Start)
	underlined := !strings.Contains(string(r.source[r.starts[at-1]:segments[0].Start]), "#")
	if underlined && (len(segments) > 1 || endsInStop(strings.TrimSpace(last))) {
		r.readParagraph(segments, depth) // examples with a rule straight under them
		return
	}
	for _, l := range r.inlineLines(at, []string{headingAttributes.ReplaceAllString(strings.TrimSpace(last), "")}) {
		if l.kind == wordsLine {
			l.kind = headingLine
			l.level = n.Level
		}
		r.add(l)
	}
}

var (
	// In Pandoc, ::: opens and closes a division, and "::: ex" is an example.
	exampleDivision = regexp.MustCompile(`^:::+ *\{?(?:#\S+ )?\.?ex\b`)
	definition      = regexp.MustCompile(`^\[[^\]]+\]: `)
	exampleStart    = regexp.MustCompile(`^(?:[(\[]?(?:@[\w-]*|\d[\d.]*[a-z]?|[a-z]|[ivx]+)['′]*[.)\]]|\\?[*?#%])`)
)

// readParagraph divides a paragraph where an example ends or starts.
func (r *markdownReader) readParagraph(segments []text.Segment, depth int) {
	var pending []string
	at := 0
	flush := func() {
		for _, l := range r.inlineLines(at, pending) {
			r.add(l)
		}
		pending = nil
	}
	for _, segment := range segments {
		n := r.lineAt(segment.Start)
		line := strings.TrimSpace(string(segment.Value(r.source)))
		margin := newLine(n, strings.TrimPrefix(string(r.source[r.starts[n-1]:segment.Stop]), ">")).indent
		if rest, ok := strings.CutPrefix(line, "| "); ok && !strings.Contains(rest, "|") {
			line = strings.TrimSpace(rest) // Pandoc's way to keep lines apart
			margin += 2
		}
		if len(pending) > 0 && (line == "" || exampleStart.MatchString(line) || endsInStop(strings.TrimRight(pending[len(pending)-1], `*_\`)) ||
			len(pending) == maxExampleLines || line[0] == ':' || line[0] == '[') {
			flush()
		}
		switch {
		case line == "":
		case exampleDivision.MatchString(line):
			r.add(newLine(n, "(@)"))
		case strings.HasPrefix(line, ":::"):
			r.add(newLine(n, ""))
		case definition.MatchString(line):
			l := newLine(n, line)
			l.leaveOut("is a footnote or a link")
			r.add(l)
		default:
			if len(pending) == 0 {
				at = n
			}
			pending = append(pending, strings.Repeat(" ", max(min(margin, 40), min(depth, 1)))+line)
		}
	}
	flush()
}

func (r *markdownReader) readVerbatim(lines *text.Segments, language string) {
	for _, segment := range lines.Sliced(0, lines.Len()) {
		l := newLine(r.lineAt(segment.Start), string(segment.Value(r.source)))
		l.verbatim = true
		if l.kind != blankLine && !slices.Contains([]string{"", "text", "txt", "plain", "gloss", "example"}, language) {
			l.leaveOut("is code or a comment")
		} else if commentLine.MatchString(l.text) {
			l.kind = remarkLine
		}
		r.add(l)
	}
}

func (r *markdownReader) readTable(table *gfmast.Table) {
	var at []int
	var rows [][][]textLine
	for row := table.FirstChild(); row != nil; row = row.NextSibling() {
		var cells [][]textLine
		line := 0
		for cell := row.FirstChild(); cell != nil; cell = cell.NextSibling() {
			var lines []textLine
			if cell.Lines().Len() > 0 {
				segment := cell.Lines().At(0)
				line = r.lineAt(segment.Start)
				lines = r.inlineLines(line, []string{string(segment.Value(r.source))})
			}
			cells = append(cells, lines)
		}
		if line > 0 {
			at = append(at, line)
			rows = append(rows, cells)
		}
	}
	for _, l := range tableLines(r.file, at, rows) {
		r.add(l)
	}
}

// pandocSpans rewrites the inline markup that Pandoc adds to Markdown.
var pandocSpans = []struct {
	needs   string
	pattern *regexp.Regexp
	html    string
}{
	{"^", regexp.MustCompile(`\[\^[^\]]+\]|\^\[[^\]]*\]`), ""},
	{"$", regexp.MustCompile(`\$_\{([^{}$]+)\}\$|\$_(\w)\$`), "<sub>$1$2</sub>"},
	{"~", regexp.MustCompile(`(^|[^~\\])~([^~\s]+)~($|[^~])`), "$1<sub>$2</sub>$3"},
	{"^", regexp.MustCompile(`\^([^^\s]+)\^`), "<sup>$1</sup>"},
	{"{", regexp.MustCompile(`\[([^\[\]]*)\]\{\.smallcaps\}`), `<span class="smallcaps">$1</span>`},
	{"{", regexp.MustCompile(`\[([^\[\]]*)\]\{[.#][^{}]*\}`), "$1"},
}

// inlineLines takes the markup out of lines that start at line at.
func (r *markdownReader) inlineLines(at int, lines []string) []textLine {
	w := inlineWriter{at: at}
	for i, line := range lines {
		signs := 0
		for _, sign := range "*_[]~<`" {
			signs += strings.Count(line, string(sign))
		}
		if signs > maxMarkdownSigns {
			l := newLine(at+i, line)
			l.leaveOut("has more than the limit of " + strconv.Itoa(maxMarkdownSigns) + " signs of Markdown")
			return slices.Concat(r.inlineLines(at, lines[:i]), []textLine{l}, r.inlineLines(at+i+1, lines[i+1:]))
		}
		w.margins = append(w.margins, len(line)-len(strings.TrimLeft(line, " ")))
	}
	source := make([]string, len(lines))
	for i, line := range lines {
		source[i] = strings.TrimSpace(strings.TrimSuffix(line, `\`))
		for _, span := range pandocSpans {
			if strings.Contains(line, span.needs) {
				source[i] = span.pattern.ReplaceAllString(source[i], span.html)
			}
		}
		if source[i] == "" {
			source[i] = "&nbsp;" // or it would end the paragraph
		}
	}
	if len(lines) == 0 {
		return nil
	}
	w.source = []byte(strings.Join(source, "\n"))
	w.write(r.inline.Parse(text.NewReader(w.source)))
	w.endLine(true)
	return w.lines
}

// An inlineWriter turns the nodes inside a paragraph into lines.
type inlineWriter struct {
	styledText
	source  []byte
	at      int
	margins []int // of this line of the source and the later ones
	now     textStyle
	broken  bool // by <br>, in this line of the source
	lines   []textLine
}

func (w *inlineWriter) endLine(inSource bool) {
	l := w.line(w.at)
	l.indent += w.margins[0]
	if w.broken {
		l.indent++
	}
	if l.kind != blankLine {
		w.lines = append(w.lines, l)
	}
	w.broken = !inSource
	if inSource && len(w.margins) > 1 {
		w.at++
		w.margins = w.margins[1:]
	}
}

var markdownEscape = regexp.MustCompile(`\\[[:punct:] ]|&#?\w+;`)

func unescapeMarkdown(s string) string {
	if !strings.ContainsAny(s, `\&`) {
		return s
	}
	return markdownEscape.ReplaceAllStringFunc(s, func(escape string) string {
		if escape[0] == '\\' {
			return escape[1:]
		}
		return html.UnescapeString(escape)
	})
}

func (w *inlineWriter) write(parent ast.Node) {
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		switch n := n.(type) {
		case *ast.Text:
			value := string(n.Segment.Value(w.source))
			if !n.IsRaw() {
				value = unescapeMarkdown(value)
			}
			w.styledText.write(strings.ReplaceAll(value, "\n", " "), w.now)
			if n.SoftLineBreak() || n.HardLineBreak() {
				w.endLine(true)
			}
		case *ast.AutoLink:
			w.styledText.write(string(n.Label(w.source)), w.now)
		case *ast.RawHTML:
			w.writeTag(string(n.Segments.Value(w.source)))
		case *ast.Image:
		case *gfmast.Strikethrough:
			was := w.now.unspoken
			w.now.unspoken = true
			w.write(n)
			w.now.unspoken = was
		default:
			w.write(n)
		}
	}
}

var htmlTag = regexp.MustCompile(`^<(/?)([a-z]+)[\s/>]`)

func (w *inlineWriter) writeTag(tag string) {
	m := htmlTag.FindStringSubmatch(tag)
	if m == nil {
		if !strings.HasPrefix(tag, "<!--") {
			w.styledText.write(tag, w.now)
		}
		return
	}
	opens := m[1] == ""
	switch m[2] {
	case "sub":
		w.now.subscript = opens
	case "sup":
		w.now.superscript = opens
	case "s", "del", "strike":
		w.now.unspoken = opens
	case "span":
		w.now.capitals = strings.Contains(tag, "small")
	case "br":
		w.endLine(false)
	case "a", "b", "i", "u", "em", "strong", "ins", "mark", "small", "font", "code", "img":
	default:
		w.styledText.write(tag, w.now) // a silent copy, as in <what>
	}
}
