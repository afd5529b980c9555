package draw

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"strings"
	"unicode"

	"github.com/rivo/uniseg"

	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/syntax"
)

// Sizes, in pixels.
const (
	fontSize    = 17
	featureSize = 11
	featureLine = 12
	captionLine = 22
	levelHeight = 36
	columnGap   = 12
	margin      = 8
)

// Style is the CSS for what Inline returns.
const Style = `.tree{font:17px "Times New Roman","Liberation Serif",Times,serif;text-anchor:middle;fill:currentColor}
.tree .edge{fill:none;stroke:currentColor;stroke-opacity:.55}
.tree .word{font-weight:bold}
.tree .trace{font-style:italic;fill:#1f62c4}
.tree .feature{font:11px Helvetica,Arial,"Liberation Sans",sans-serif;fill:#0b7261}
.tree .index{font-size:12px;font-style:italic;font-weight:normal}
.tree .open{fill:none;stroke:currentColor;stroke-dasharray:3 2}
.tree .move{fill:none;stroke:#1f62c4;stroke-width:1.3}
.tree .tip{fill:#1f62c4}
.tree .mark{fill:#ffe9a3}
`

// A Figure is a tree under some lines of text. Either may be missing.
type Figure struct {
	Caption []string
	Tree    *syntax.Tree
}

// SVG returns a document with the figures one below another. It is black on
// white, whatever it is shown in.
func SVG(figures []Figure) []byte {
	var body bytes.Buffer
	width, y := 0, margin
	for _, f := range figures {
		for i, line := range f.Caption {
			line = suite.Printable(line)
			size := fontSize
			if i > 0 {
				size = 14
			}
			y += captionLine
			fmt.Fprintf(&body, `<text x="%d" y="%d" font-size="%d">%s</text>`+"\n", 2*margin, y, size, escape(line))
			width = max(width, textWidth(line, size)+4*margin)
		}
		y += margin
		if f.Tree != nil {
			p := paint(nodesOf(f.Tree))
			fmt.Fprintf(&body, `<g class="tree" transform="translate(%d %d)">%s</g>`+"\n", margin, y, p.Bytes())
			width, y = max(width, p.width+2*margin), y+p.height
		}
		y += margin
	}
	return fmt.Appendf(nil, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" color="#000" font-family="Times New Roman,Liberation Serif,Times,serif">
<style>%s</style>
<rect width="100%%" height="100%%" fill="#fff"/>
%s</svg>
`, max(width, 2*margin), y, Style, body.Bytes())
}

// Inline returns an svg element for a page that has Style, or "" for no tree.
// Unless other is nil, it marks what t has and other lacks.
func Inline(t, other *syntax.Tree) string {
	if t == nil {
		return ""
	}
	nodes := nodesOf(t)
	if other != nil {
		mark(nodes, nodesOf(other))
	}
	p := paint(nodes)
	return fmt.Sprintf(`<svg class="tree" role="img" aria-label="%s" width="%d" height="%d" viewBox="0 0 %[2]d %[3]d">%s</svg>`,
		escape(suite.Printable(t.String())), p.width, p.height, p.Bytes())
}

func escape(text string) string {
	var b strings.Builder
	_ = xml.EscapeText(&b, []byte(text)) // a strings.Builder cannot fail
	return b.String()
}

// textWidth errs on the wide side, since the reader's font is not known.
func textWidth(text string, size int) int {
	hundredths := 0
	for _, r := range text {
		switch {
		case strings.ContainsRune(" !'(),.:;[]|fijlrt", r):
			hundredths += 35
		case strings.ContainsRune("mwMW%&@", r):
			hundredths += 90
		case unicode.IsUpper(r):
			hundredths += 74
		case r < 0x300:
			hundredths += 55
		default:
			hundredths += 60 * uniseg.StringWidth(string(r))
		}
	}
	return hundredths * size / 100
}

func (n *node) labelWidth() int {
	if n.kind == syntax.Open {
		return 24
	}
	return textWidth(n.text, fontSize) + textWidth(n.index, 12)
}

func (n *node) featuresWidth() int {
	width := 0
	for _, f := range n.features {
		width = max(width, textWidth(f, featureSize))
	}
	return width
}

func (n *node) baseline() int { return margin + fontSize + n.depth*levelHeight }

// bottom is the lowest point of n, its features and its descendants.
func (n *node) bottom() int {
	y := n.baseline() + 6 + len(n.features)*featureLine
	for _, c := range n.children {
		y = max(y, c.bottom())
	}
	return y
}

// A painting is the elements of one tree.
type painting struct {
	bytes.Buffer
	width, height int
}

func paint(nodes []*node) *painting {
	root := nodes[0]
	root.place(margin, 0, func(n *node) int { return max(n.labelWidth(), n.featuresWidth(), 24) + columnGap })
	p := &painting{width: root.right + margin, height: root.bottom() + margin}
	var leaves []*node
	p.WriteString(`<path class="edge" d="`)
	for _, n := range nodes {
		for _, c := range n.children {
			fmt.Fprintf(p, "M%d %dl%d %d", n.x, n.baseline()+5, c.x-n.x, levelHeight-fontSize-3)
		}
		if len(n.children) == 0 {
			leaves = append(leaves, n)
		}
	}
	p.WriteString(`"/>`)
	for _, n := range nodes {
		p.label(n)
	}
	for _, m := range moves(nodes) {
		p.arrow(m, leaves)
	}
	return p
}

var classes = map[syntax.Kind]string{syntax.Spoken: ` class="word"`, syntax.Trace: ` class="trace"`}

func (p *painting) box(class string, x, top, width, height int) {
	fmt.Fprintf(p, `<rect class="%s" x="%d" y="%d" width="%d" height="%d" rx="4"/>`, class, x-width/2, top, width, height)
}

func (p *painting) label(n *node) {
	y := n.baseline()
	if n.kind == syntax.Open {
		p.box("open", n.x, y-14, n.labelWidth(), 18)
		return
	}
	if n.marked {
		p.box("mark", n.x, y-15, n.labelWidth()+8, 20)
	}
	if n.featuresMarked && len(n.features) > 0 {
		p.box("mark", n.x, y+5, n.featuresWidth()+8, len(n.features)*featureLine+2)
	}
	fmt.Fprintf(p, `<text x="%d" y="%d"%s>%s`, n.x, y, classes[n.kind], escape(n.text))
	if n.index != "" {
		fmt.Fprintf(p, `<tspan class="index" dy="4">%s</tspan>`, escape(n.index))
	}
	p.WriteString("</text>")
	for i, f := range n.features {
		fmt.Fprintf(p, `<text x="%d" y="%d" class="feature">%s</text>`, n.x, y+3+(i+1)*featureLine, escape(f))
	}
}

// arrow draws a move as a curve that hangs just clear of the leaves between
// its ends. A moved phrase is underlined.
func (p *painting) arrow(m move, leaves []*node) {
	const offset, tip = 5, 7 // one arrow may leave where another arrives
	x0, y0, x1, y1 := m.from.x-offset, m.from.bottom()+1, m.to.x, m.to.bottom()+2
	if m.to.x > m.from.x {
		x0 += 2 * offset
	}
	underline := ""
	if len(m.to.children) > 0 {
		inset := min(40, (m.to.right-m.to.left)/2) // from the nearer end
		x1, y1 = min(max(x0, m.to.left+inset), m.to.right-inset), y1+4
		underline = fmt.Sprintf("M%d %dv4H%dv-4", m.to.left+offset, y1-5, m.to.right-offset)
	} else if m.to.kind == syntax.Trace {
		x1 += m.from.x - x0
	}
	c := curve{x0, y0, x1, y1 + tip, max(y0, y1) + 24}
	var between []*node
	for _, l := range leaves {
		if l != m.from && l != m.to && l.right > min(x0, x1) && l.left < max(x0, x1) {
			between = append(between, l)
		}
	}
	lowest, clears := c.trace(between)
	for step := 8; !clears && step < 80; step += 2 {
		c.pull += step
		lowest, clears = c.trace(between)
	}
	p.height = max(p.height, lowest+margin)
	fmt.Fprintf(p, `<path class="move" d="%sM%d %dC%[2]d %[4]d %d %[4]d %[5]d %d"/><path class="tip" d="M%[5]d %[7]dl4 8h-8z"/>`,
		underline, c.x0, c.y0, c.pull, c.x1, c.y1, y1)
}

// A curve is a cubic Bézier whose control points are below its ends, at pull.
type curve struct{ x0, y0, x1, y1, pull int }

// trace returns the curve's lowest point, and whether it passes under leaves.
func (c curve) trace(leaves []*node) (lowest int, clears bool) {
	const samples = 48
	clears = true
	for i := range samples + 1 {
		t := float64(i) / samples
		u := 1 - t
		x := c.x0 + int(float64(c.x1-c.x0)*t*t*(3-2*t))
		y := int(u*u*u*float64(c.y0) + 3*u*t*float64(c.pull) + t*t*t*float64(c.y1))
		lowest = max(lowest, y)
		for _, l := range leaves {
			if l.left+columnGap/3 <= x && x <= l.right-columnGap/3 && y < l.bottom()+4 {
				clears = false
			}
		}
	}
	return lowest, clears
}
