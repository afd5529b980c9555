package dataset

import (
	"strings"
	"testing"
)

var plainTexts = []struct{ name, data, want string }{
	{name: "plain.txt", data: "# a comment\n// another\nSue left\n\n* Left Sue\n#The rock slept\n%Sue might could", want: both + "|~The rock slept|~Sue might could"},
	{name: "numbers.txt", data: "(12) a. Sue left\n     b.*Left Sue\n13. # Rocks sleep\n(14a)\t?Who left\n15\tBo left", want: both + "|~Rocks sleep|~Who left|+Bo left"},
	{name: "no-numbers.txt", data: "3 men left\nJ. Smith left\n(That) he left is odd\n1.5 million left", want: "+3 men left|+J. Smith left|+(That) he left is odd|+1.5 million left"},
	{name: "commas.txt", data: "Sue left, no\nWell, Bo left\nBo stayed", want: "+Sue left, no|+Well, Bo left|+Bo stayed"},
	{name: "headings.txt", data: "Data:\n(1) Order\n a. Sue left\n b. *Left Sue\n---", want: both + "|skip 1|skip 2|skip 5"},
	{name: "title.txt", data: "Handout 3\n\n(1) Sue left\n(2) *Left Sue", want: both + "|skip 1"},
	{name: "no-title.txt", data: "Sue left\n(2) *Left Sue", want: both},
	{name: "context.txt", data: "(1) Sue left.\n a. Bo left.", want: "+Sue left.|+Bo left."},
}

func TestPlainText(t *testing.T) {
	for _, c := range plainTexts {
		t.Run(c.name, func(t *testing.T) { equal(t, "items", brief(mustParse(t, c.name, c.data, Options{})), c.want) })
	}
}

func TestLongLine(t *testing.T) {
	_, err := parse("a.txt", strings.Repeat("a ", maxExample), Options{})
	if err == nil || !strings.Contains(err.Error(), "a.txt:1: the line is over the limit") {
		t.Errorf("got %v", err)
	}
}
