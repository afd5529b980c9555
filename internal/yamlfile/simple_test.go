package yamlfile

import (
	"io/fs"
	"path"
	"reflect"
	"slices"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"

	"github.com/probegoal/pgtest/lexicons"
)

func dropComments(n *yaml.Node) {
	n.HeadComment, n.LineComment, n.FootComment = "", "", ""
	for _, child := range n.Content {
		dropComments(child)
	}
}

// readsSimply says whether text is simple, and if so checks its nodes against
// those of yaml.v3.
func readsSimply(t *testing.T, text string) bool {
	t.Helper()
	got, _, _ := decodeSimple(text, "")
	if apart, _, _ := decodeSimple(text, "words"); (got == nil) != (apart == nil) {
		t.Fatalf("keeping pairs apart changes whether %.300q is simple", text)
	}
	if got == nil {
		return false
	}
	want, second, err := decode(text)
	if err != nil || second != nil || want == nil {
		t.Fatalf("%.300q was taken for simple, but yaml.v3 gives %v, %v, %v", text, want, second, err)
	}
	if dropComments(want); !reflect.DeepEqual(got, want) {
		t.Fatalf("the nodes of %.300q differ from those of yaml.v3", text)
	}
	if i := slices.IndexFunc(want.Content, func(n *yaml.Node) bool { return n.Value == "words" }); i%2 == 0 && want.Kind == yaml.MappingNode {
		got, apart, _ := decodeSimple(text, "words")
		if !slices.EqualFunc(slices.Collect(Pairs(got.Content[i+1], apart)), slices.Collect(Pairs(want.Content[i+1], nil)), samePair) {
			t.Fatalf("the pairs kept apart from %.300q differ from those of yaml.v3", text)
		}
		if got.Content[i+1] = want.Content[i+1]; !reflect.DeepEqual(got, want) {
			t.Fatalf("keeping pairs apart changes the rest of %.300q", text)
		}
	}
	return true
}

func samePair(p, q Pair) bool {
	return p.Key == q.Key && p.Line == q.Line && p.Value.Scalar() == q.Value.Scalar() && reflect.DeepEqual(p.Value.Node(), q.Value.Node())
}

func TestPlainPairsAreKeptApart(t *testing.T) {
	root, apart, err := ParseApart("f", wordsText, "words")
	if err != nil || len(apart) != 3 || len(root.Content[3].Content) != 4 {
		t.Errorf("the pairs are %v; error %v", apart, err)
	}
}

const wordsText = "a:\n  b: c\nwords:\n  St. Al's: d(e|f+g) h-2\n  i: {j: k}\n  no: null\n  l:\n    m: n\n  o: p\nwords:\n  q: r\n"

var simpleTexts = []string{
	wordsText,
	"# top\nversion: 1\nwords:\n  dog: count-noun # why\n\n  make fun: pp(of|at), agent\n",
	"a: {class: b c, past: [d, e], def: -, wh: +}\nb: []\nc: {}\n",
	"a:\n  - b\n  - {c: d}\n  -\n    e: f\ng: h",
	"a:\n  - b: c\n    d:\n      - e\n  - f: [g]\n",
	"a: &x [b#c, v#]\nd: {e: *x, f: &y g}\nh:\n  - *y\n  - &z {i: j}\n",
	"no: null\ntrue: ~\nFALSE: 1.5\n2001-01-01: 0x10\nb: .inf\nc: -1\n",
	"\"'s\": 'a \"b\" #c'\nþú: {é: \"ö\", b: c}\n",
}

var unusualTexts = []string{
	"", "# only\n", "word", " a: b", "a:\nb: c", "a: b\n  c", "a: b: c", "a: &x\n  b: c", "a: *x", "a: &x [*x]", "a: {b: c,\n  d: e}",
	"<<: {a: b}", "a: |\n  b", "a: !!str b", "a:\tb", `a: "b\n"`, "a: 'b''c'", "a: {b}", "a: [b: c]",
	"a: [b?]", "a:\n- b", "- a: b\n c: d", "a: b\n---\nc: d", "a: b\n... : d", "a:\n    b: c\n  d: e", "a: b\u2028c", "a: {b: c",
	strings.Repeat("k", 1100) + ": v", "a: " + strings.Repeat("[", 200) + strings.Repeat("]", 200),
}

func TestSimpleAndUnusual(t *testing.T) {
	for _, text := range simpleTexts {
		if !readsSimply(t, text) {
			t.Errorf("%q is not read as simple", text)
		}
	}
	for _, text := range unusualTexts {
		if readsSimply(t, text) {
			t.Errorf("%.80q is read as simple", text)
		}
	}
}

// Every slip of one character is either left to yaml.v3, or read as it would be.
func TestSimpleWithSlips(t *testing.T) {
	for _, text := range simpleTexts {
		chars := []rune(text)
		for i := range chars {
			before, after := string(chars[:i]), string(chars[i+1:])
			readsSimply(t, before+after)
			for _, c := range " \n\t-?:,[]{}#&*!|>'\"%@`<.~\\=x1é" {
				readsSimply(t, before+string(c)+after)
				readsSimply(t, before+string(c)+string(chars[i:]))
			}
		}
	}
}

func TestEmbeddedLexiconsAreMostlySimple(t *testing.T) {
	simple, all := 0, 0
	err := fs.WalkDir(lexicons.FS, ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || path.Ext(name) != ".yaml" {
			return err
		}
		data, err := fs.ReadFile(lexicons.FS, name)
		if all += len(data); readsSimply(t, string(data)) {
			simple += len(data)
		} else {
			t.Log(name, "is not simple")
		}
		return err
	})
	if err != nil || simple <= all/2 {
		t.Errorf("%d of %d bytes are simple; error %v", simple, all, err)
	}
}

func FuzzSimple(f *testing.F) {
	for _, text := range append(unusualTexts, simpleTexts...) {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) { readsSimply(t, strings.ToValidUTF8(text, "")) })
}
