package page_test

import (
	"context"
	"strings"
	"testing"

	"github.com/probegoal/pgtest/internal/page"
	"github.com/probegoal/pgtest/internal/suite"
)

func testGlosses(ctx context.Context, t *testing.T) {
	p := &page.Page{Statuses: []page.Status{{Name: "pass"}}}
	for _, c := range []suite.Case{
		{Mark: "*", Text: "Hún leiðist t", Gloss: "she.NOM <b>bores", Translation: "She is bored.", Rating: new(0.0)},
		{Text: strings.Repeat("í mjöglöngumorðum ", 15), Gloss: strings.Repeat("in.the.midst.of words ", 15), Translation: "‘Long.’"},
		{Text: "דני ישן", Gloss: "Dani sleeps"},
		{Text: "im Haus", Gloss: "in the house"},
	} {
		shown := page.NewCase("a.yaml", &c)
		shown.Status = "pass"
		p.Cases = append(p.Cases, shown)
	}
	// The boxes of each word and of its gloss.
	boxes := all(".glossed") + ".map(e => [...e.querySelectorAll('bdi')].map(part => part.getBoundingClientRect()))"
	under := func(edge string) string {
		return boxes + ".every(([word, gloss]) => word." + edge + " == gloss." + edge + " && Math.abs(gloss.top - word.bottom) < 1)"
	}
	b := open(ctx, t, p, "1")
	b.see(".glossed > *", "*", "Hún", "she.NOM", "leiðist", "<b>bores", "t", "")
	b.see(".translation", "‘She is bored.’")
	b.see("dt, dd", "rating", "0")
	b.expect(under("left"), "true")

	b.search("midst long")
	b.see(".translation", "‘Long.’")
	b.count(".glossed", 30)
	b.expect(under("left"), "true")
	b.expect("new Set("+boxes+".map(([word]) => word.top)).size > 2", "true")
	b.expect(boxes+".flat().every(box => box.right <= innerWidth)", "true")

	b.search("sleeps")
	b.see(".gloss", "Dani", "sleeps")
	b.expect(under("right"), "true")
	b.expect("(([[first], [second]]) => first.left > second.right)("+boxes+")", "true")

	b.search("house")
	b.see("h2", "im Haus")
	b.see("dt, dd", "unaligned gloss", "in the house")
}
