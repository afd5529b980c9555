package concurrent

import (
	"cmp"
	"fmt"
)

// label is the Word of a node.
func (n *node) label() string {
	return cmp.Or(map[kind]string{trace: "trace", pro: "pro", variable: "variable", operator: "op"}[n.kind], n.word, "emp")
}

// types are the X-bar features of the kinds that have them, as in the paper's
// (3), and names for the rest.
var types = map[kind]string{
	np: "x_bar(n1,v0)", verb: "x_bar(n0,v1)", ap: "x_bar(n1,v1)", pp: "x_bar(n0,v0)",
	cp: "cp", infl: "infl", determiner: "det", adverb: "adv",
}

// A writer lists the licensing relations in the form of the paper's (7). It
// runs when the modules have ended, and so need not wait for their promises.
type writer struct {
	relations []string
	indices   map[any]int // by node, or by typed index
	clauses   int
}

func relations(top *node, found findings) []string {
	w := writer{indices: map[any]int{}}
	w.clause(top, string(root))
	for _, f := range found {
		if f.relation != "" {
			w.relations = append(w.relations, f.relation)
		}
	}
	return w.relations
}

// index numbers the nodes in the order of the output. A bound node has the
// index of its antecedent.
func (w *writer) index(n *node) int {
	for n.antecedent.value != nil {
		n = n.antecedent.value
	}
	var key any = n
	if n.index != "" {
		key = n.index
	}
	if w.indices[key] == 0 {
		w.indices[key] = len(w.indices) + 1
	}
	return w.indices[key]
}

func (w *writer) write(name, word string, n *node) {
	k := n.kind
	if n.empty() {
		k = n.stands
	}
	w.relations = append(w.relations, fmt.Sprintf("%s(%s, %s, %d)", name, word, types[k], w.index(n)))
}

func (w *writer) clause(c *node, name string) {
	w.write(name, c.label(), c)
	w.parts(c)
}

func (w *writer) parts(n *node) {
	for _, p := range n.parts {
		name := string(p.relation)
		if p.relation == intArg {
			name = p.slot.name
		}
		if p.kind != cp {
			w.write(name, p.label(), p)
			w.parts(p)
			continue
		}
		w.clauses++
		id := fmt.Sprint(root, "_", w.clauses)
		w.write(name, id, p)
		w.clause(p, id)
	}
}
