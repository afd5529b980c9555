package dataset

import (
	"slices"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"
	gfm "github.com/yuin/goldmark/extension"
	gfmast "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"github.com/probegoal/pgtest/internal/dataset/cue"
	"github.com/probegoal/pgtest/internal/lazy"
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
	// starsInDoubt is set in a list whose bullets may be judgments.
	starsInDoubt bool
}

var (
	frontMatter    = lazy.MustCompile(`^---\n\w+:(?s:.*?)\n(?:---|\.\.\.)\n`)
	containerSigns = lazy.MustCompile(`^(?:[ \t]*(?:>|[-+*][ \t]|\d+[.)][ \t]))+`)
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
			number++
			r.readItem(n, number, depth)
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

// readItem reads an item of a list. They are numbered from 1.
func (r *markdownReader) readItem(item *ast.ListItem, number, depth int) {
	list, _ := item.Parent().(*ast.List)
	inItem := r.label != "" // the list opens on the first line of another's item
	switch {
	case inItem && list.Marker == '*':
		r.label += " *"
	case list.IsOrdered() && depth > 0:
		r.label = letterNumber(number) + "."
	case list.IsOrdered():
		r.label = strconv.Itoa(list.Start+number-1) + "."
	case !inItem:
		r.label = "•"
	}
	first := len(r.lines)
	r.readBlocks(item, depth+1)
	r.label = ""
	if list.Marker != '*' || depth > 0 {
		return
	}
	if number == 1 {
		r.starsInDoubt = r.mayBeJudgment(first)
	}
	for i := first; r.starsInDoubt && i < len(r.lines); i++ {
		if r.lines[i].kind == wordsLine {
			r.lines[i].leaveOut(`may have a star for a bullet or for a judgment; write - or \*`)
		}
	}
}

// mayBeJudgment says whether the star of the item that starts at lines[first] may
// be meant as one, because the item stands among sentences that have no star.
func (r *markdownReader) mayBeJudgment(first int) bool {
	for first < len(r.lines) && r.lines[first].kind == blankLine {
		first++
	}
	if first == len(r.lines) {
		return false
	}
	item := r.lines[first]
	if first+1 < len(r.lines) {
		next := r.lines[first+1]
		if next.at == item.at+1 && startsUpper(next.text) && cue.IsWordRune(rune(r.source[r.starts[next.at-1]])) {
			return true
		}
	}
	for i := first - 1; i >= max(0, first-2); i-- {
		if above := r.lines[i]; above.kind != blankLine {
			return above.kind == wordsLine && !strings.HasSuffix(above.text, ":") && plainVerdict(above.text) == silent &&
				(i == first-1 || alike(above.text, item.text))
		}
	}
	return false
}

var headingAttributes = lazy.MustCompile(` *\{[#.-][^{}]*\}$`)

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
	exampleDivision = lazy.MustCompile(`^:::+ *\{?(?:#\S+ )?\.?ex\b`)
	definition      = lazy.MustCompile(`^\[[^\]]+\]: `)
	exampleStart    = lazy.MustCompile(`^(?:[(\[]?(?:@[\w-]*|\d[\d.]*[a-z]?|[a-z]|[ivx]+)['′]*[.)\]]|\\?[*?#%])`)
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
