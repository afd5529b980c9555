package main

import (
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
)

func TestReadPairs(t *testing.T) {
	dir := t.TempDir()
	if _, err := readPairs(dir); err == nil || !strings.Contains(err.Error(), "no BLiMP pairs") {
		t.Errorf("an empty folder gave %v", err)
	}
	file := filepath.Join(dir, "blimp", "a.jsonl")
	if err := os.Mkdir(filepath.Dir(file), 0o777); err != nil {
		t.Fatal(err)
	}
	write := func(text string) {
		if err := os.WriteFile(file, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	const line = `{"sentence_good": "He left.", "sentence_bad": "Him left."}` + "\r\n\r\n"
	write("\ufeff" + line)
	for _, folder := range []string{dir, filepath.Dir(file)} {
		if pairs, err := readPairs(folder); err != nil || asLines(pairs) != "He left.\nHim left.\n" {
			t.Errorf("%s gave %v, %v", folder, pairs, err)
		}
	}
	write(line + `{"sentence": "He left."}`)
	if _, err := readPairs(dir); err == nil || !strings.Contains(err.Error(), "a.jsonl:3:") {
		t.Errorf("a line with no pair gave %v", err)
	}
}

func TestSpread(t *testing.T) {
	all := []pair{{Good: "a"}, {Good: "b"}, {Good: "c"}, {Good: "d"}}
	if got := spread(all, 2); !reflect.DeepEqual(got, []pair{all[0], all[2]}) {
		t.Errorf("two of four are %v", got)
	}
	if got := spread(all, 9); !reflect.DeepEqual(got, all) {
		t.Errorf("nine of four are %v", got)
	}
}

func TestTypical(t *testing.T) {
	got := typical([]cost{{cpu: 9, wall: 1, memory: 5}, {cpu: 1, wall: 3, memory: 7}, {cpu: 2, wall: 8, memory: 6}})
	if want := (cost{cpu: 2, wall: 3, memory: 7}); !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestTargets(t *testing.T) {
	work := func(rule string, long answer) row {
		g := growth{series{rule: rule}, answer{"reject", "agree.case", []stat{{"Move", 1}, {"steps", 10}}}, long}
		figure, met := g.judge(8)
		return row{figure: figure, met: met}
	}
	steps := func(n int) []stat { return []stat{{"steps", n}} }
	for _, c := range []struct {
		got    row
		figure string
		met    bool
	}{
		{rateRow("", 25, 1000, 0.5, 12.5), "25.0 times (2000 against 80)", true},
		{rateRow("", 25, 1000, 0.5, 12), "24.0 times", false},
		{rateRow("", 25, 1000, -0.01, 12), "too few", false},
		{startRow(cost{wall: 0.05}, cost{wall: 0.25}), "0.20 (50 ms against 250 ms)", true},
		{startRow(cost{wall: 0.1}, cost{wall: 0.25}), "0.40", false},
		{coresRow(cost{wall: 9}, cost{wall: 5}), "1.80 times", true},
		{coresRow(cost{wall: 8}, cost{wall: 5}), "1.60 times", false},
		{coresRow(cost{wall: 9}, cost{wall: 5, output: []byte("x")}), "different output", false},
		{scalingRow(1, cost{wall: 1}, cost{wall: 11, memory: 499e6}), "11.0 times (1.00 s to 11.00 s); 499 MB", true},
		{scalingRow(1, cost{wall: 1}, cost{wall: 12, memory: 499e6}), "12.0 times", false},
		{scalingRow(1, cost{wall: 1}, cost{wall: 9, memory: 500e6}), "500 MB", false},
		{scalingRow(1, cost{wall: 1}, cost{wall: 9}), "not measured", false},
		{depthRow([]cost{{wall: 1}, {wall: 2}, {wall: 1}, {wall: 15}}), "15.0 times (1000 ms to 15000 ms); raising, bad", true},
		{depthRow([]cost{{wall: 1}, {wall: 16}, {wall: 1}, {wall: 2}}), "raising, good", false},
		{work("agree.case", answer{"reject", "agree.case", steps(80)}), "8.0 times (10 to 80 steps)", true},
		{work("agree.case", answer{"reject", "agree.case", steps(81)}), "8.1 times", false},
		{work("agree.case", answer{"reject", "agree.case", nil}), "0 steps", false},
		{work("agree.case", answer{"unknown", "limit.steps", steps(20)}), "wrong answer: unknown limit.steps", false},
		{work("agree.match", answer{"reject", "agree.match", steps(20)}), "wrong answer: reject agree.case", false},
	} {
		if !strings.Contains(c.got.figure, c.figure) || c.got.met != c.met {
			t.Errorf("got %q, %v; want %q, %v", c.got.figure, c.got.met, c.figure, c.met)
		}
	}
}

// The whole table is made from two pairs, with pgtest standing in for the peer.
func TestTable(t *testing.T) {
	if testing.Short() {
		t.Skip("builds pgtest")
	}
	pairs := []pair{{"He left.", "Him left.", "case", "0"}, {"She sleeps.", "She sleep.", "agreement", "0"}}
	b := &bench{dir: t.TempDir(), sample: pairs, suite: pairs}
	if err := b.build("../.."); err != nil {
		t.Fatal(err)
	}
	b.peer = b.command("parse")
	shortest := func() ([]row, error) { return b.workRows(append(deep, stacked...), 1, 2, 8, "%s", "") }
	var table strings.Builder
	if err := writeTable(&table, []func() ([]row, error){b.againstPeer, b.scaling, shortest}); err != nil {
		t.Fatal(err)
	}
	got := table.String()
	if strings.Count(got, "\n") != 15 || !strings.Contains(got, "(4 to 40)") || !strings.Contains(got, "s); the same output") ||
		strings.Contains(got, "wrong answer") || strings.Contains(got, " 0 steps") {
		t.Errorf("the table is\n%s", got)
	}
	b.peer = b.command("no-such-command")
	if _, err := b.againstPeer(); err == nil {
		t.Error("a peer that fails was measured")
	}
}
