package dataset

import (
	"regexp"
	"slices"
	"strings"
)

var (
	latexExample = regexp.MustCompile(`(?m)^[ \t]*\\(begin\{(exe|document)\}|(ex|exg|pex|ea)\b)`)
	latexComment = regexp.MustCompile(`(?m)(^|[^\\])((?:\\\\)*)%.*`)
	latexCommand = regexp.MustCompile(`\\(?:(?:begin|end) *\{[A-Za-z*]*\}|[A-Za-z]+\.?|[^A-Za-z])|\n[ \t]*\n`)
	linguexItem  = regexp.MustCompile(`^\\[a-f]g?\.$`)
)

func isLaTeX(_ *file, text string) bool { return latexExample.MatchString(sample(text)) }

// A latexItem is the source of one example, from its \ex or \a to the next.
type latexItem struct {
	line    int
	body    string
	depth   int  // of the list that it is in
	glossed bool // by \exg. or \ag., where the first line is the sentence
	section string
}

// readLaTeX reads the examples of gb4e, linguex and expex, and nothing else in
// the document. An example's \label is its id, and its section its phenomenon.
func readLaTeX(f *file, text string) error {
	items := latexItems(text)
	var parents []string // the label of each enclosing example
	for i, item := range items {
		ex := parseExample(item)
		parents = parents[:min(len(parents), item.depth)]
		for len(parents) < item.depth {
			parents = append(parents, "")
		}
		if i+1 < len(items) && items[i+1].depth > item.depth {
			parents = append(parents, ex.label)
			if ex.sentence != "" {
				f.skip(item.line, "%s is the heading of the examples under it", quote(ex.sentence))
			}
			continue
		}
		if ex.problem != "" {
			f.skip(item.line, "%s", ex.problem)
			continue
		}
		it := marked(ex.sentence)
		it.ID, it.Phenomenon, it.Note, it.Source = ex.label, item.section, ex.note, ex.source
		if j := len(parents) - 1; ex.label == "" && j >= 0 && parents[j] != "" {
			it.ID = parents[j] + "-" + digest(it.Sentence)
		}
		f.add(item.line, it)
	}
	return nil
}

// latexItems cuts a document at the commands that start and end examples.
func latexItems(text string) []latexItem {
	// A line that holds only a comment must not become a paragraph break.
	text = latexComment.ReplaceAllString(text, "$1$2\x00")
	var (
		items         []latexItem
		open          = -1 // where the body of the last item starts
		line, counted = 1, 0
		depth         int
		style         string // of the example that we are in
		section       string
		ignoreUntil   string
	)
	if strings.Contains(text, `\begin{document}`) {
		ignoreUntil = `\begin{document}`
	}
	for _, at := range latexCommand.FindAllStringIndex(text, -1) {
		command := strings.ReplaceAll(text[at[0]:at[1]], " ", "")
		if ignoreUntil != "" || at[0] < open {
			if command == ignoreUntil {
				ignoreUntil = ""
			}
			continue
		}
		end := func() {
			if open >= 0 {
				items[len(items)-1].body, open = strings.ReplaceAll(text[open:at[0]], "\x00", ""), -1
			}
		}
		start := func(depth int) {
			end()
			line, counted = line+strings.Count(text[counted:at[0]], "\n"), at[0]
			items = append(items, latexItem{line: line, depth: depth, glossed: strings.HasSuffix(command, "g."), section: section})
			open = at[1]
		}
		is := func(names ...string) bool { return slices.Contains(names, command) }
		switch {
		case is(`\begin{verbatim}`, `\begin{comment}`, `\begin{lstlisting}`):
			ignoreUntil = strings.Replace(command, "begin", "end", 1)
		case is(`\section`, `\subsection`, `\chapter`):
			end()
			_, rest, _ := cutGroup(strings.TrimLeft(text[at[1]:], "* "), '[', ']')
			title, _, _ := cutGroup(rest, '{', '}')
			section = new(example).plain(title)
		case is(`\begin{exe}`):
			end()
			style, depth = "gb4e", 0
		case is(`\ea`, `\eal`):
			if style != "gb4e" {
				style, depth = "gb4e", -1
			}
			depth++
			start(depth)
		case strings.HasPrefix(command, `\begin{xlist`):
			end()
			depth++
		case strings.HasPrefix(command, `\end{xlist`), is(`\z`, `\z.`, `\zl`):
			end()
			if depth--; depth < 0 {
				style, depth = "", 0
			}
		case is(`\ex.`, `\exg.`):
			style, depth = "linguex", 0
			start(0)
		case style == "linguex" && linguexItem.MatchString(command):
			if command[1] == 'a' {
				depth++
			}
			start(depth)
		case style == "gb4e" && is(`\ex`, `\sn`, `\item`):
			start(depth)
		case style == "gb4e" && is(`\exi`, `\exr`, `\exp`):
			start(depth)
			_, rest, _ := cutGroup(text[open:], '{', '}')
			open = len(text) - len(rest)
		case is(`\ex`, `\pex`):
			style, depth = "expex", 0
			start(0)
		case style == "expex" && is(`\a`):
			start(1)
		case is(`\end{exe}`, `\xe`, `\end{document}`), style == "linguex" && (command[0] == '\n' || is(`\par`, `\end{frame}`)):
			end()
			style, depth = "", 0
		}
	}
	if open >= 0 {
		items[len(items)-1].body = strings.ReplaceAll(text[open:], "\x00", "")
	}
	return items
}
