package check

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/syntax"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// stub is an engine that answers with a function.
type stub struct {
	engine.Engine
	parse func(syntax.Sentence, engine.Options) engine.Result
}

func (s stub) Parse(in syntax.Sentence, opts engine.Options) engine.Result { return s.parse(in, opts) }

func project(t *testing.T, cases string) {
	t.Chdir(t.TempDir())
	if err := os.Mkdir(SuitesDir, 0o777); err != nil {
		t.Fatal(err)
	}
	write(t, filepath.Join(SuitesDir, "a.yaml"), "lexicon: core\ncases: "+cases)
	if must(must(Load(nil, Options{Update: true})).Run()).Failed() {
		t.Fatal("the suite fails")
	}
}

func write(t *testing.T, file, text string) {
	if err := os.WriteFile(file, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

func TestPanicFailsOneCaseAndKeepsItsBlock(t *testing.T) {
	project(t, "[John saw Mary, Bill swam, The ice melted]")
	before := must(os.ReadFile("golden/a.golden"))
	plan := must(Load(nil, Options{Update: true}))
	sound := plan.Jobs[0].Grammar.Engine
	faulty := stub{sound, func(s syntax.Sentence, opts engine.Options) engine.Result {
		if s.String() == "Bill swam" {
			panic("out of range")
		}
		return sound.Parse(s, opts)
	}}
	plan.Jobs[0].Grammar.Engine = faulty
	run := must(plan.Run())
	if n, c := Count(run.Suites...), run.Suites[0].Cases[1]; !run.Failed() || n.Pass != 2 || c.Status != Fail || !strings.Contains(c.Miss.Got, "out of range") {
		t.Errorf("got %+v and %+v", n, c)
	}
	if !slices.Equal(before, must(os.ReadFile("golden/a.golden"))) {
		t.Error("the panic changed the golden")
	}
	if r, err := Parse(faulty, syntax.Literal("Bill swam"), engine.Options{}); err == nil || r.Verdict != engine.Unknown {
		t.Errorf("Parse gave %s, %v", r.Verdict, err)
	}
}

func TestGoldenFromWindowsStillMatches(t *testing.T) {
	project(t, `[John saw Mary, "*Him swam"]`)
	write(t, "golden/a.golden", "\ufeff"+strings.ReplaceAll(string(must(os.ReadFile("golden/a.golden"))), "\n", "\r\n"))
	if must(must(Load(nil, Options{})).Run()).Failed() {
		t.Error("the run fails")
	}
}

func TestOneParseMustMeetEveryExpectation(t *testing.T) {
	parse := func(label, number string) engine.Parse {
		leaf := &syntax.Tree{Kind: syntax.Spoken, Label: label, Text: "fish", Features: []syntax.Feature{{Name: "num", Value: number}}}
		return engine.Parse{Tree: leaf, Relations: []string{"is(fish, " + label + ")"}}
	}
	parses := append(slices.Repeat([]engine.Parse{parse("N", "sg")}, 50), parse("V", "pl"))
	e := stub{parse: func(_ syntax.Sentence, opts engine.Options) engine.Result {
		return engine.Result{Verdict: engine.Accept, Parses: parses[:min(opts.MaxParses, len(parses))], More: opts.MaxParses < len(parses)}
	}}
	for keys, want := range map[string]bool{
		`tree: "[V fish]", features: {fish: {num: pl}}, relations: "is(fish,V)"`: true,
		`tree: "[V fish]", features: {fish: {num: sg}}`:                          false,
		`tree: "[N fish]", relations: "is(fish, V)"`:                             false,
		`parses: 51`: true,
		`parses: 50`: false,
	} {
		c := &must(suite.Parse("a.yaml", []byte("cases: [{sentence: fish, "+keys+"}]"))).Cases[0]
		if _, miss := Judge(e, c, *c.Expect, engine.Options{}); (miss == nil) != want {
			t.Errorf("%s: got %+v", keys, miss)
		}
	}
}

func TestWhatSatisfiesAStar(t *testing.T) {
	c := &must(suite.Parse("a.yaml", []byte(`cases: [{sentence: "*Jhon fish", because: b}]`))).Cases[0]
	for name, test := range map[string]struct {
		result engine.Result
		want   bool
	}{
		"second rule":  {engine.Result{Verdict: engine.Reject, Blame: []engine.Blame{{Rule: "a"}, {Rule: "b"}}}, true},
		"another rule": {engine.Result{Verdict: engine.Reject, Blame: []engine.Blame{{Rule: "a"}}}, false},
		"furthest":     {engine.Result{Verdict: engine.Reject, Blame: []engine.Blame{{Rule: "b", Furthest: true}}}, false},
		"guessed":      {engine.Result{Verdict: engine.Reject, Blame: []engine.Blame{{Rule: "b"}}, Guessed: []string{"Jhon"}}, false},
		"unknown":      {engine.Result{Verdict: engine.Unknown, Blame: []engine.Blame{{Rule: "b"}}}, false},
	} {
		e := stub{parse: func(syntax.Sentence, engine.Options) engine.Result { return test.result }}
		if _, miss := Judge(e, c, *c.Expect, engine.Options{}); (miss == nil) != test.want {
			t.Errorf("%s: got %+v", name, miss)
		}
	}
}

func TestStreamKeepsOrder(t *testing.T) {
	var in, want, got strings.Builder
	for i := 1; i <= 20_000; i++ {
		fmt.Fprintf(&in, " line %d\r\n\n", i)
		fmt.Fprintf(&want, "%d line %[1]d\n", i)
	}
	err := Stream(&got, Lines(strings.NewReader(in.String())), func(b []byte, number int, text string) []byte {
		return fmt.Appendf(b, "%d %s\n", number, text)
	})
	if err != nil || got.String() != want.String() {
		t.Errorf("the output is not the input, in order: %v", err)
	}
}

func TestLinesInAnyEncoding(t *testing.T) {
	for _, in := range []string{"\ufeffa\né", "a\r\n\xe9\r\n", "\xff\xfea\x00\n\x00\xe9\x00"} {
		var got []string
		for batch, err := range Lines(iotest.OneByteReader(strings.NewReader(in))) {
			got = append(got, must(batch, err)...)
		}
		if !slices.Equal(got, []string{"a", "é"}) {
			t.Errorf("%q: got %q", in, got)
		}
	}
}

func FuzzGolden(f *testing.F) {
	f.Add("pgtest golden 1\n\naccept | a\n  tree:\n    [c c]\n\nreject r (mismatch) | [1] *b | c\n")
	f.Add("pgtest golden 1\r\n  stray\r\n")
	f.Fuzz(func(t *testing.T, text string) {
		g, err := parseGolden("a.golden", text)
		if err != nil || g.fault != "" || strings.Contains(text, "\r") {
			return
		}
		var b strings.Builder
		if err := writeBlocks(&b, g.blocks); err != nil {
			t.Fatal(err)
		}
		if again := must(parseGolden("a.golden", b.String())); !slices.Equal(g.blocks, again.blocks) {
			t.Errorf("%q is written as %q", text, b.String())
		}
	})
}
