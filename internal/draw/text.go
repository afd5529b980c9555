package draw

import (
	"strings"

	"github.com/rivo/uniseg"

	"github.com/probegoal/pgtest/internal/syntax"
)

// Text draws t from the top down with box-drawing characters, and without its
// features. It returns "" if that takes more than width columns.
func Text(t *syntax.Tree, width int) string {
	nodes := nodesOf(t)
	if nodes == nil {
		return ""
	}
	for _, n := range nodes {
		if n.index != "" {
			n.text += "_" + n.index
		}
	}
	nodes[0].place(0, 0, func(n *node) int {
		if len(n.children) > 1 {
			return uniseg.StringWidth(n.text) + 3
		}
		return max(uniseg.StringWidth(n.text), 3) + 1
	})
	if nodes[0].right > width {
		return ""
	}
	var rows []row
	for _, n := range nodes { // within a row they come from left to right
		if n.depth == len(rows) {
			rows = append(rows, row{})
		}
		rows[n.depth].add(n)
	}
	lines := make([]string, len(rows))
	for i, r := range rows {
		lines[i] = string(r.text)
	}
	return strings.Join(lines, "\n")
}

// A row is a line of text that is filled from the left.
type row struct {
	text   []byte
	column int
}

func (r *row) put(column int, fill, text string) {
	for ; r.column < column; r.column++ {
		r.text = append(r.text, fill...)
	}
	r.text = append(r.text, text...)
	r.column += uniseg.StringWidth(text)
}

// add writes a label, inside the branches to its daughters if it has several.
func (r *row) add(n *node) {
	width := uniseg.StringWidth(n.text)
	start := n.x - width/2
	if len(n.children) < 2 {
		r.put(start, " ", n.text)
		return
	}
	last := len(n.children) - 1
	r.put(min(n.children[0].x, start-1), " ", "┌")
	for _, c := range n.children[1:last] {
		if c.x < start {
			r.put(c.x, "─", "┬")
		}
	}
	r.put(start, "─", n.text)
	for _, c := range n.children[1:last] {
		if c.x >= start+width {
			r.put(c.x, "─", "┬")
		}
	}
	r.put(n.children[last].x, "─", "┐")
}
