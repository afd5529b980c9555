package report

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/draw"
)

func init() {
	ParseFormats["latex"] = parseLaTeX
	ParseDocuments["svg"] = parseSVG
}

// parseSVG returns one picture of all the sentences.
func parseSVG(all []*Parsed) []byte {
	var figures []draw.Figure
	for _, p := range all {
		figures = append(figures, p.figures()...)
	}
	return draw.SVG(figures)
}

// fitToLine shrinks its argument if that would run off the page.
const fitToLine = `\noindent\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}`

// parseLaTeX writes paragraphs to paste or \input into a document.
func parseLaTeX(b []byte, p *Parsed, _ Options) []byte {
	if p.Number == 1 {
		b = append(b, "% In the preamble: \\usepackage{forest}\n"...)
	}
	figures := p.figures()
	var text strings.Builder
	for _, f := range figures {
		text.WriteString(strings.Join(f.Caption, " ") + " " + f.Tree.String())
	}
	if letters := draw.NeedFont(text.String()); letters != "" {
		b = append(b, "\n% These need a package or a font, as in docs/pictures.md: "+letters+"\n"...)
	}
	for _, f := range figures {
		b = append(b, '\n')
		for _, line := range f.Caption {
			b = append(b, `\noindent `+draw.LaTeX(line)+"\\par\\nopagebreak\n"...)
		}
		if f.Tree != nil {
			b = append(b, fitToLine+"{%\n"+draw.Forest(f.Tree)+"\\unskip}\\par\n"...)
		}
		b = append(b, "\\bigskip\n"...)
	}
	return b
}

// figures has each parse, or else the blame with the tree that would have
// been, and then each step of a trace.
func (p *Parsed) figures() []draw.Figure {
	var figures []draw.Figure
	for i, parse := range p.Parses {
		caption := []string{p.Text}
		if len(p.Parses) > 1 {
			caption = append(caption, fmt.Sprint("parse ", i+1))
		}
		figures = append(figures, draw.Figure{Caption: append(caption, parse.Relations...), Tree: parse.Tree})
	}
	if len(figures) == 0 {
		f := draw.Figure{Caption: append([]string{p.Text}, strings.Split(check.Describe(&p.Result, len(p.Sentence.Words)), "\n")...)}
		if len(p.Blame) > 0 && p.Blame[0].Tree != nil {
			f.Tree = p.Blame[0].Tree
			if !p.Blame[0].Furthest {
				f.Caption = append(f.Caption, "The tree that would have been:")
			}
		}
		figures = append(figures, f)
	}
	n := 0
	for _, s := range p.Steps {
		if s.DeadEnd {
			continue
		}
		n++
		caption := []string{fmt.Sprintf("Step %d: %s", n, s.Note), "Input: " + cmp.Or(strings.Join(s.Input, " "), emptyBox)}
		if len(s.MoveBox) > 0 || s.ProbeBox != "" {
			caption[1] += "; Move Box: " + cmp.Or(strings.Join(s.MoveBox, ", "), emptyBox) + "; Probe Box: " + cmp.Or(s.ProbeBox, emptyBox)
		}
		if rules := strings.Join(s.Rules, ", "); s.Violated {
			caption = append(caption, "Violates "+rules)
		} else if rules != "" {
			caption = append(caption, rules)
		}
		figures = append(figures, draw.Figure{Caption: caption, Tree: s.Tree})
	}
	return figures
}
