package dataset

import (
	"html"
	"slices"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"
	gfmast "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/text"

	"github.com/probegoal/pgtest/internal/lazy"
)

// pandocSpans rewrites the inline markup that Pandoc adds to Markdown.
var pandocSpans = []struct {
	needs   string
	pattern *lazy.Regexp
	html    string
}{
	{"^", lazy.MustCompile(`\[\^[^\]]+\]|\^\[[^\]]*\]`), ""},
	{"$", lazy.MustCompile(`\$_\{([^{}$]+)\}\$|\$_(\w)\$`), "<sub>$1$2</sub>"},
	{"~", lazy.MustCompile(`(^|[^~\\])~([^~\s]+)~($|[^~])`), "$1<sub>$2</sub>$3"},
	{"^", lazy.MustCompile(`\^([^^\s]+)\^`), "<sup>$1</sup>"},
	{"{", lazy.MustCompile(`\[([^\[\]]*)\]\{\.smallcaps\}`), `<span class="smallcaps">$1</span>`},
	{"{", lazy.MustCompile(`\[([^\[\]]*)\]\{[.#][^{}]*\}`), "$1"},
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

var markdownEscape = lazy.MustCompile(`\\[[:punct:] ]|&#?\w+;`)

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

func (w *inlineWriter) writeTag(tag string) {
	switch m := htmlTag.FindStringSubmatch(tag); {
	case strings.HasPrefix(tag, "<!--"):
	case m == nil || m[2] != strings.ToLower(m[2]):
		w.styledText.write(tag, w.now) // a silent copy, as in <what> or <I>
	case w.now.applyTag(m):
		w.endLine(false)
	}
}
