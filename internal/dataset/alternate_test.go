package dataset

import (
	"fmt"
	"strings"
	"testing"
)

func TestAlternate(t *testing.T) {
	for _, c := range []struct{ name, data, order, want string }{
		{"a.txt", "Left Sue .\nSue left .\n\nLeft Bo .\nBo left .", BadFirst, "-Left Sue .|+Sue left .|-Left Bo .|+Bo left ."},
		{"starred.txt", "Sue left\n*Left Sue", GoodFirst, both},
		{"same.txt", "Bo left\nBo left\nSue left\nLeft Sue", GoodFirst, both + "|skip 1|skip 2"},
		{"labelled.tsv", "True\tSue left\nFalse\tLeft Sue\nTrue\tBo left", GoodFirst, both + "|skip 3"},
		{"gap.csv", "id,sentence\n1,\n2,Left Bo\n3,Sue left\n4,Left Sue", GoodFirst, both + "|skip 2|skip 3"},
		{"comment.csv", "id,sentence\n1,Sue left\n# the bad one\n2,Left Sue", GoodFirst, both + "|skip 3"},
	} {
		d := mustParse(t, c.name, c.data, Options{Alternate: c.order})
		equal(t, c.name, brief(d), c.want)
		equal(t, c.name+" rows", fmt.Sprint(d.Rows), fmt.Sprint(len(d.Items)+len(d.Skipped)))
		if a, b := d.Items[0], d.Items[1]; a.Pair == "" || a.Pair != b.Pair || a.Record != b.Record {
			t.Errorf("%s: %v and %v are no pair", c.name, a, b)
		}
		sameAsSuite(t, d)
	}
}

func TestAlternateRefuses(t *testing.T) {
	for _, c := range []struct{ name, data, want string }{
		{"a.txt", "Sue left\nLeft Sue\nBo left", "a.txt:3: --alternate needs an even number"},
		{"a.txt", "*Left Sue\nSue left", `a.txt:1: --alternate good-first makes "Left Sue" good`},
		{"a.tsv", "1\tSue left\n0\tLeft Sue\n1\tBo left\n1\tAl left", `a.tsv:4: --alternate good-first makes "Al left" bad`},
		{"a.csv", "good,bad\nSue left,Left Sue", "a.csv:2: the file has pairs of its own"},
	} {
		if _, err := parse(c.name, c.data, Options{Alternate: GoodFirst}); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q: got %v, want %s", c.data, err, c.want)
		}
	}
}

func TestRepeatedNeighboursStayTwoPairs(t *testing.T) {
	d := mustParse(t, "a.txt", strings.Repeat("Sue left\nLeft Sue\n", 2), Options{Alternate: GoodFirst})
	name := d.Items[0].Pair
	equal(t, "pairs", field(d, func(it Item) string { return strings.Replace(it.Pair, name, "p", 1) }), "p|p|p-2|p-2")
}
