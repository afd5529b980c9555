package report

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"testing"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/syntax"
)

const awkward = "a \"b\" \\ <c> 'd' $e `f` \x1b[31m é \u009b \u202e ]"

func awkwardRun(t *testing.T) *check.Run {
	file := filepath.Join(t.TempDir(), "a.yaml")
	text := "lexicon: core\ncases:\n  - John swam\n  - {literal: true, sentence: " + strconv.Quote(awkward) + "}\n"
	if err := os.WriteFile(file, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	plan, err := check.Load([]string{file}, check.Options{})
	if err != nil {
		t.Fatal(err)
	}
	run, err := plan.Run()
	if err != nil {
		t.Fatal(err)
	}
	return run
}

func TestUsersTextStaysText(t *testing.T) {
	run := awkwardRun(t)
	want := run.Suites[0].Cases[1].Text
	tree := &syntax.Tree{Kind: syntax.Spoken, Label: "N", Text: awkward, Features: []syntax.Feature{{Name: "k", Value: awkward}}}
	parsed := &Parsed{Text: awkward, Grammar: run.Suites[0].Grammar, Result: engine.Result{
		Verdict: engine.Accept, Parses: []engine.Parse{{Tree: tree, Relations: []string{"is(a, b)"}}},
		Steps: []engine.Step{{Tree: tree, Note: awkward}, {DeadEnd: true}}, Stats: []engine.Stat{{Name: "work"}},
	}}

	var text, data strings.Builder
	if runText(&text, run, Options{}) != nil || runJSON(&data, run, Options{}) != nil {
		t.Fatal("cannot write the run")
	}
	text.Write(parseText(nil, parsed, Options{}))
	if got := text.String(); strings.ContainsAny(got, "\x1b\u009b\u202e") || !strings.Contains(got, `\x1b[31m`) || !strings.Contains(got, "is(a, b)") {
		t.Errorf("got %q", got)
	}

	var gotRun struct {
		Suites []struct{ Cases []struct{ Sentence string } }
	}
	if err := json.Unmarshal([]byte(data.String()), &gotRun); err != nil || gotRun.Suites[0].Cases[1].Sentence != want {
		t.Errorf("%v in %s", err, &data)
	}
	var gotParse struct {
		Sentence string
		Parses   []struct{ Tree string }
	}
	line := parseJSON(nil, parsed, Options{})
	if err := json.Unmarshal(line, &gotParse); err != nil || gotParse.Sentence != awkward || gotParse.Parses[0].Tree != tree.String() {
		t.Errorf("%v in %s", err, line)
	}
}

func TestCommandsCanBePasted(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs sh")
	}
	for _, arg := range []string{"*John's book?", `"Go," she said`, "It's $5!", "a\\b", "a;b", ""} {
		if got, err := exec.Command("sh", "-c", "printf %s "+shellWord(arg)).Output(); err != nil || string(got) != arg {
			t.Errorf("%s reaches the program as %s (%v)", arg, got, err)
		}
	}
}

func FuzzJSONString(f *testing.F) {
	f.Add(awkward + "\xff\n\u2028")
	f.Fuzz(func(t *testing.T, s string) {
		var got string
		if err := json.Unmarshal(AppendJSON(nil, s), &got); err != nil || got != string([]rune(s)) {
			t.Errorf("%q comes back as %q (%v)", s, got, err)
		}
	})
}
