package dataset

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/probegoal/pgtest/internal/suite"
)

func parse(name, data string, opts Options) (*Dataset, error) {
	d := &Dataset{Path: name}
	if err := (&file{Dataset: d, Options: opts, name: name}).read([]byte(data)); err != nil {
		return nil, err
	}
	return d, d.finish()
}

func mustParse(t *testing.T, name, data string, opts Options) *Dataset {
	t.Helper()
	d, err := parse(name, data, opts)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// brief gives each sentence after + (good), - (bad) or ~ (marginal), and then
// each skipped line.
func brief(d *Dataset) string {
	var parts []string
	for _, it := range d.Items {
		parts = append(parts, map[suite.Judgment]string{suite.Good: "+", suite.Bad: "-", suite.Marginal: "~"}[it.Judgment]+it.Sentence)
	}
	for _, err := range d.Skipped {
		parts = append(parts, "skip "+strings.Split(err.Error()[len(filepath.VolumeName(err.Error())):], ":")[1])
	}
	return strings.Join(parts, "|")
}

func field(d *Dataset, get func(Item) string) string {
	var values []string
	for _, it := range d.Items {
		values = append(values, get(it))
	}
	return strings.Join(values, "|")
}

func equal(t *testing.T, what, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("%s:\n got %s\nwant %s", what, got, want)
	}
}

func gzipped(text string) string {
	var b bytes.Buffer
	w := gzip.NewWriter(&b)
	_, _ = w.Write([]byte(text))
	_ = w.Close()
	return b.String()
}

func folder(t *testing.T, files map[string]string) string {
	t.Helper()
	dir := t.TempDir()
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func columns(pairs ...string) Options {
	opts := Options{Columns: map[Role]string{}}
	for p := range slices.Chunk(pairs, 2) {
		opts.Columns[Role(p[0])] = p[1]
	}
	return opts
}

const both = "+Sue left|-Left Sue"

var readable = []struct {
	name, data string
	opts       Options
	want       string
}{
	{name: "a.csv", data: "sentence,judgment\nSue left,1\nLeft Sue,0\n", want: both},
	{name: "words.csv", data: "Label,TEXT\nYes,Sue left\nUnacceptable,Left Sue", want: both},
	{name: "floats.csv", data: "sentence;good\nSue left;1,0\nLeft Sue;0.0", want: both},
	{name: "title.csv", data: "Sentences;\n;\nSentence;Judgement\n\nSue, too, left;TRUE\nLeft Sue;FALSE", want: "+Sue, too, left|-Left Sue"},
	{name: "sep.csv", data: "sep=|\nsentence|ok\nSue left|y\nLeft Sue|n", want: both},
	{name: "marks.tsv", data: "mark\tsentence\n\tSue left\n∗\tLeft Sue\n??\tSue leaves", want: both + "|~Sue leaves"},
	{name: "starred.csv", data: "id,sentence\n1,Sue left\n2,*Left Sue", want: both},
	{name: "one-column.csv", data: "Sue left\n*Left Sue", want: both},
	{name: "star-twice.csv", data: "sentence,label\n#MeToo grew,1\n*Left Sue,0\n*Sue left,1", want: "+#MeToo grew|-Left Sue|skip 4"},
	{name: "pairs.csv", data: "Ungrammatical,Grammatical\n*Left Sue,Sue left\n,Bo left", want: both + "|skip 3"},
	{name: "no-header.tsv", data: "Sue left\tgood\nLeft Sue\tbad", want: both},
	{name: "table.txt", data: "sentence\tjudgment\nSue left\t1\nLeft Sue\t0", want: both},
	{name: "no-header.txt", data: "1\tSue left\n0\tLeft Sue", want: both},
	{name: "a.csv.gz", data: gzipped("sentence,judgment\nSue left,1\nLeft Sue,0\n"), want: both},
	{name: "quotes.csv", data: "sentence,label\n\"Go, \"\"Sue\"\"\nnow\",1\n\"Unclosed,0\n\"a, b\",1\nc,maybe", want: `+Go, "Sue" now|-"Unclosed|+a, b|skip 6`},
	{name: "skips.csv", data: "label,sentence\n1,Sue left, I think\n,Bo left\n1,\n1,...\n0,Left Sue", want: "-Left Sue|skip 2|skip 3|skip 4|skip 5"},
	{name: "long.csv", data: "sentence,label\nSue left,1\n" + strings.Repeat("a ", 1001) + ",1", want: "+Sue left|skip 3"},
	{name: "ratings.csv", data: "sentence;Rating (1-7)\nSue left;4,5\nLeft Sue;1", opts: Options{Threshold: new(4.5)}, want: both},
	{name: "named.csv", data: "Satz,A,B\nSue left,0,1\nLeft Sue,1,0", opts: columns("sentence", "satz", "judgment", "B"), want: both},
	{name: "numbered.csv", data: "x,Left Sue,Sue left", opts: columns("good", "3", "bad", "2"), want: both},
	{name: "cola.tsv", data: "a1\t1\t\t\"Go, Sue\na1\t0\t??\tSaid Sue \"go\"\na1\t1\n", want: `+"Go, Sue|-Said Sue "go"|skip 3`},
	{name: "cola-excel.txt", data: "a1\t1\t\t\"Sue said \"\"go\"\"\"\na1\t0\t*\tLeft Sue", want: `+Sue said "go"|-Left Sue`},
	{name: "cola.csv", data: "a1;1;;Sue left\na1;0;*;Left Sue", want: both},
	{name: "blimp.jsonl", data: `{"sentence_good":"Sue left","sentence_bad":"Left Sue","UID":"u","pairID":0}` + "\n\n{oops\n" + `{"sentence_good":"a"}`, want: both + "|skip 3|skip 4"},
	{name: "rows.jsonl", data: `{"sentence":"Sue left","label":true}` + "\n" + `{"sentence":"Left Sue","label":0}`, want: both},
	{name: "array.json", data: "[\n" + `{"good":"Sue left","bad":"Left Sue"}` + ",\n7]", want: both + "|skip 3"},
	{name: "total.csv", data: "id,sentence,label\n1,Sue left,1\n2,Bo left,1\nTotal,,2", want: "+Sue left|+Bo left|skip 4"},
	{name: "comment.csv", data: "sentence,label\nSue left,1\n# part two\nLeft Sue,0", want: both + "|skip 3"},
	{name: "ok.csv", data: "sentence,judgment\nSue left,\nLeft Sue,*\nBo left,OK", want: both + "|+Bo left"},
}

func TestRead(t *testing.T) {
	for _, c := range readable {
		t.Run(c.name, func(t *testing.T) { equal(t, "items", brief(mustParse(t, c.name, c.data, c.opts)), c.want) })
	}
}

var refused = []struct {
	name, data string
	opts       Options
	want       string
}{
	{name: "a.csv", data: "sentence,label\na b,1\nc d,6.5", want: "a.csv:3: the judgment 6.5 is a rating; give the lowest rating that is good with --threshold"},
	{name: "a.csv", data: "sentence,label,judgment\na b,1,0", want: "choose with --judgment-column"},
	{name: "a.csv", data: "sentence,filler\na b,1", want: "a.csv:1: cannot tell which column holds the judgments"},
	{name: "a.csv", data: "sentence,filler\n*a b,0\nc d,0", want: "--judgment-column"},
	{name: "a.csv", data: "x,y\na b,c d", want: "--sentence-column"},
	{name: "a.csv", data: "Satz,label\na b,1", opts: columns("sentence", "Sats"), want: `no column "Sats" (did you mean "Satz"?)`},
	{name: "a.csv", data: "sentence,label\n", want: "no sentence found"},
	{name: "a.csv", data: strings.Repeat("a,b,c,d,e,f\n", maxCells/5), want: "limit of 5000000 cells"},
	{name: "a.txt", data: strings.Repeat("\n", maxLines+1), want: "limit of 1000000 lines"},
	{name: "a.txt.gz", data: gzipped(strings.Repeat(" ", 65<<20)), want: "limit of 64 MiB"},
	{name: "a.txt", data: "\x89PNG\x00\x00\x00\rIHDR", want: "not a text file"},
	{name: "a.csv", data: "\n", want: "a.csv: the file is empty"},
	{name: "a.jsonl", data: "Sue left", want: "not JSON Lines"},
	{name: "a.xlsx", data: "Sue left", want: "not a readable workbook"},
}

func TestRefusals(t *testing.T) {
	for _, c := range refused {
		if _, err := parse(c.name, c.data, c.opts); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s %.40q: got %v, want %q", c.name, c.data, err, c.want)
		}
	}
}

func TestColumnsSurvive(t *testing.T) {
	d := mustParse(t, "a.csv", "ID,Sentence,Label,Mark,Phenomenon,Pair,Source,Speaker,Notes\n7 b,Left Sue,0,??,order,p1,Ross,S3,odd\n", Options{})
	equal(t, "item", fmt.Sprint(d.Items), fmt.Sprint([]Item{{
		ID: "7-b", Sentence: "Left Sue", Judgment: suite.Bad, Mark: "??", Phenomenon: "order", Pair: "p1", Source: "Ross", Note: "Speaker: S3; odd",
	}}))
}

func TestExampleLabelsSurvive(t *testing.T) {
	d := mustParse(t, "a.txt", "(12) a. Sue left\nb. *Left Sue\n(13) Bo left", Options{})
	equal(t, "numbers", field(d, func(it Item) string { return it.Source }), "(12a)|(12b)|(13)")
}

func TestNewEditionKeepsIDs(t *testing.T) {
	first := mustParse(t, "v1.csv", "sentence,label\nSue left,1\nLeft Sue,0\nSue left,1\n", Options{})
	second := mustParse(t, "v2.csv", "sentence,label\nBo left,1\nLeft Sue,1\nSue left,1\nSue left,1\n", Options{})
	for i, j := range []int{2, 1, 3} {
		equal(t, "id", second.Items[j].ID, first.Items[i].ID)
	}
	if first.Items[0].ID == first.Items[2].ID {
		t.Error("a repeated sentence shares its id")
	}
}

func TestPairsStayApart(t *testing.T) {
	pair := func(it Item) string { return it.Pair }
	d := mustParse(t, "a.csv", "phenomenon,pair,sentence,label\nx,1,a,1\nx,1,b,0\ny,1,c,1\ny,1,d,0", Options{})
	equal(t, "numbers that restart", field(d, pair), "x-1|x-1|y-1|y-1")
	d = mustParse(t, "a.csv", "id,good,bad\n1,a,b\n1,c,d", Options{})
	equal(t, "a repeated id", field(d, pair), "1|1|1-2|1-2")
}

func TestFolder(t *testing.T) {
	line := `{"sentence_good":"Sue left","sentence_bad":"Left Sue","UID":"%s","pairID":"0","field":"syntax"}`
	d, err := Read(folder(t, map[string]string{
		"a.jsonl": fmt.Sprintf(line, "x"), "b.jsonl.gz": gzipped(fmt.Sprintf(line, "y")), "README.txt": "About this set",
	}), Options{})
	if err != nil {
		t.Fatal(err)
	}
	equal(t, "items", field(d, func(it Item) string { return fmt.Sprint(it.ID, " ", it.Phenomenon, " ", it.Pair, it.Tags, it.Record) }),
		"x-0-good x x-0[syntax] 0|x-0-bad x x-0[syntax] 0|y-0-good y y-0[syntax] 0|y-0-bad y y-0[syntax] 0")
}

func FuzzRead(f *testing.F) {
	formats := Formats()
	for _, c := range readable {
		f.Add(c.name, c.data, uint8(len(formats)))
	}
	for i := range formats {
		f.Add("a", "sentence,label\nSue left,1", uint8(i))
	}
	f.Fuzz(func(t *testing.T, name, data string, format uint8) {
		var opts Options
		if int(format) < len(formats) {
			opts.Format = formats[format]
		}
		if d, err := parse(name, data, opts); err == nil {
			sameAsSuite(t, d)
		}
	})
}
