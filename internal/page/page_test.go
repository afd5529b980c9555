package page_test

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/page"
	"github.com/probegoal/pgtest/internal/report"
	"github.com/probegoal/pgtest/internal/syntax"
)

const sentences = ".row > :first-child"

func TestInChromium(t *testing.T) {
	ctx := startBrowser(t)
	for name, test := range map[string]func(context.Context, *testing.T){
		"filters": testFilters, "stepper": testStepper, "old beside new": testOldBesideNew, "themes": testThemes,
		"engines": testEngines, "awkward text": testAwkwardText, "25000 cases": testManyCases, "glosses": testGlosses,
	} {
		t.Run(name, func(t *testing.T) { test(ctx, t) })
	}
}

// runPage records a suite's golden, edits one block of it, and runs the suite.
func runPage(t *testing.T) *page.Page {
	dir := t.TempDir()
	suite, golden := filepath.Join(dir, "suites", "a.yaml"), filepath.Join(dir, "golden", "a.golden")
	run := func(update bool) *check.Run {
		plan, err := check.Load([]string{suite}, check.Options{Update: update})
		must(t, err)
		run, err := plan.Run()
		must(t, err)
		return run
	}
	must(t, os.Mkdir(filepath.Dir(suite), 0o777))
	must(t, os.WriteFile(suite, []byte(`lexicon: core
name: basics
cases:
  - {sentence: Who did John see, tags: [wh], phenomenon: questions, note: nested boxes}
  - {sentence: "*Mary was given a book to", phenomenon: passives}
  - {sentence: John saw Mary}
  - {sentence: They likes Mary, phenomenon: agreement}
`), 0o666))
	run(true)
	text, err := os.ReadFile(golden)
	must(t, err)
	must(t, os.WriteFile(golden, []byte(strings.Replace(string(text), "[V see] Mary]", "[V like] Mary]", 1)), 0o666))
	return report.RunPage(run(false))
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func testFilters(ctx context.Context, t *testing.T) {
	b := open(ctx, t, runPage(t), "")
	b.see(sentences, "They likes Mary", "John saw Mary", "Who did John see", "*Mary was given a book to")
	b.see("table:first-child td:not(:first-child)", "4", "1", "1", "2", "")
	b.see("table:last-child td:first-child", "agreement", "basics", "questions", "passives")

	b.click("#statuses .good")
	b.see(sentences, "Who did John see", "*Mary was given a book to")
	b.click("#clear")
	b.click("table:last-child tr:nth-child(5) button")
	b.see("h2", "*Mary was given a book to")
	b.see("#count", "1 of 4 cases")
	for menu, want := range map[string][2]string{"Rule": {"agree", "They likes Mary"}, "Tag": {"wh", "Who did John see"}} {
		b.click("#clear")
		b.eval(all("select[name="+menu+"]") + "[0].focus()")
		b.press(want[0])
		b.see(sentences, want[1])
	}
	b.click("#clear")
	b.search("NESTED")
	b.see(sentences, "Who did John see")
	b.see("h2", "Who did John see")
	b.press(kb.Escape)
	b.see("h2", "Summary")
}

func testStepper(ctx context.Context, t *testing.T) {
	b := open(ctx, t, runPage(t), "3")
	b.see("h2", "Who did John see")
	b.count(".stage .move", 3)
	b.expect(all(".stage .feature")+".some(e => e.textContent == 'case: acc')", "true")
	b.press(kb.Home)
	b.see(".stage .word")
	b.see(".words .read")
	for range 3 {
		b.press(kb.ArrowRight, chromedp.KeyModifiers(chromedp.ModifierShift))
	}
	b.see(".words .read", "Who", "did", "John")
	b.see(".stage .word", "Who", "did", "John")
	b.press(kb.ArrowRight)
	b.see("#move-box li", "John", "Who")
	b.press(kb.ArrowLeft)
	b.see("#move-box li", "Who")

	b.press(kb.ArrowDown)
	b.see(".violated .rule code", "move-box.prefer")
	b.eval("Stepper.delay = 10")
	b.press(kb.Home)
	b.count(".violated", 0)
	b.press("p")
	b.see("#play", "Play") // again, so it has stopped
	b.see(".violated .rule code", "move-box.prefer")
	b.see("#move-box li", "Mary")
	b.see("#probe-box li", "past(+)")
	b.see(".words .fault", "a")
	b.press(kb.End)
	b.see(".stage .trace", "t(Mary)")
}

func testOldBesideNew(ctx context.Context, t *testing.T) {
	b := open(ctx, t, runPage(t), "")
	b.press("jj")
	b.see(".view strong", "golden", "now")
	b.see(".view .mark + text", "like", "see")
	b.see(".view h4", "Parse (recorded without arrows)", "Parse")
	b.expect("(([old, now]) => old.top == now.top && old.right < now.left)("+all(".view")+".map(e => e.getBoundingClientRect()))", "true")
}

func testThemes(ctx context.Context, t *testing.T) {
	b := open(ctx, t, runPage(t), "3")
	b.count(".stage svg", 1)
	const red = "+/\\d+/.exec(getComputedStyle(%s)[%q])[0]"
	contrast := fmt.Sprintf(red+" - "+red, "document.body", "backgroundColor", all(".stage .word")+"[0]", "fill")
	b.eval("document.documentElement.dataset.theme = 'light'")
	b.expect(contrast+" > 150", "true")
	b.press("d")
	b.expect(contrast+" < -150", "true")
}

func testEngines(ctx context.Context, t *testing.T) {
	b := open(ctx, t, &page.Page{Statuses: []page.Status{{Name: "split", Tone: page.Warning}}, Cases: []page.Case{{
		Sentence: "a", Status: "split", Views: []page.View{
			{Name: "one", Verdict: engine.Reject, Rule: "some.rule"},
			{Name: "two", Verdict: engine.Unknown, Result: func() engine.Result { panic("oh") }},
			{Name: "three", Verdict: engine.Accept, Result: func() engine.Result {
				return engine.Result{Parses: []engine.Parse{{Relations: []string{"agent(a, b)"}}}, Steps: []engine.Step{{Note: "license a"}}}
			}},
		},
	}}}, "1")
	b.see(".view .badge", "reject", "unknown", "accept")
	b.see(".view code", "some.rule")
	b.see(".view .faint", "a panic, which is a bug in pgtest: oh")
	b.see(".view li", "agent(a, b)")
	b.see(".stage", "license a")
}

func testAwkwardText(ctx context.Context, t *testing.T) {
	const s = `</script></title><!--<img src="data:,"><b>&amp; {{data}}{{script}} "é" '\`
	tree := &syntax.Tree{Kind: syntax.Spoken, Text: s, Features: []syntax.Feature{{Name: "k", Value: s}}}
	b := open(ctx, t, &page.Page{
		Title: s, Summary: []string{s}, Problems: []string{s + "\u202e"}, Statuses: []page.Status{{Name: s}}, Groupings: []string{s},
		Rules: []engine.Rule{{ID: s, Statement: s}},
		Cases: []page.Case{{
			Sentence: s, Input: syntax.Literal(s), ID: s, Place: s, Status: s, Groups: []string{"__proto__"}, Tags: []string{s},
			Fields: []page.Field{{Name: s, Value: s}},
			Views: []page.View{{Name: s, Rule: s, Verdict: engine.Reject, Result: func() engine.Result {
				return engine.Result{
					Blame: []engine.Blame{{Rule: s, At: s, Message: s, Tree: tree}},
					Steps: []engine.Step{{Tree: tree, MoveBox: []string{s}, ProbeBox: s, Rules: []string{s}, Note: s}},
				}
			}}},
		}},
	}, "")
	b.see(".problems li", s+`\u202e`)
	b.count("img, b", 0)
	b.press("j")
	for _, selector := range []string{"title", "h1", "h2", sentences, "dd", ".stage .word", "#move-box li", "#probe-box li", ".rule code"} {
		b.see(selector, s)
	}
	b.count("img, b", 0)
	b.expect("performance.getEntriesByType('resource').length", "0")
}

func testManyCases(ctx context.Context, t *testing.T) {
	p := &page.Page{Statuses: []page.Status{{Name: "fail", Tone: page.Bad}, {Name: "pass", Tone: page.Good}}}
	var derived atomic.Int64
	for i := range 25_000 {
		p.Cases = append(p.Cases, page.Case{Sentence: fmt.Sprint("sentence ", i), Status: "pass", Views: []page.View{{
			Verdict: engine.Accept,
			Result: func() engine.Result {
				derived.Add(1)
				return engine.Result{Parses: []engine.Parse{{Tree: &syntax.Tree{Kind: syntax.Spoken, Text: fmt.Sprint("word", i)}}}}
			},
		}}})
	}
	p.Cases[24_999].Status = "fail"
	b := open(ctx, t, p, "")
	if n := derived.Load(); n != page.MaxDetailed {
		t.Errorf("%d cases were derived, want %d", n, page.MaxDetailed)
	}
	b.see("#count", "25,000 cases")
	b.press("j")
	b.see("figure .word", "word24999")
	b.eval("document.getElementById('list').scrollTop = 1e9")
	b.see(".row:last-child > :first-child", "sentence 24998")
	b.expect(all("*")+".length < 500", "true")
	b.search("12345")
	b.see("h2", "sentence 12345")
	b.expect("document.querySelector('main').textContent.includes('Only the first 2,000 cases')", "true")
}
