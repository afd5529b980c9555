package yamlfile

import (
	"errors"
	"fmt"
	"reflect"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"

	"github.com/probegoal/pgtest/internal/textfile"
)

// show prints a node with its scalars between angle brackets.
func show(n *yaml.Node) string {
	if n.Kind == yaml.ScalarNode {
		return "<" + n.Value + ">"
	}
	var parts []string
	for _, c := range n.Content {
		parts = append(parts, show(c))
	}
	if n.Kind == yaml.SequenceNode {
		return "[" + strings.Join(parts, "") + "]"
	}
	return "{" + strings.Join(parts, "") + "}"
}

var unquoted = []string{
	"*Mary was given a book to t", "*Mary", "**Mary left", "*?Who left", "* Mary left",
	"#The rock slept", "%He might could go", "? Who left", "{Is/*Are} John here", "*(That) he left is odd",
	"[Which man] did you see t", "John said: go", "John said this:", `"Go," she said`, "'Tis true",
	"!John left", "@John left", "The rock {fell / #slept}", `*He wrote a \ and a "b"`,
}

func TestUnquotedSentences(t *testing.T) {
	for _, s := range unquoted {
		for text, want := range map[string]string{
			"cases:\n  - sentence: %s\n    id: a\n":            "{<cases>[{<sentence><%s><id><a>}]}",
			"cases:\n- id: a\n  Sentence: %s  # why\n":         "{<cases>[{<id><a><Sentence><%s>}]}",
			"cases:\r\n  - %s\r\n  - John left # a remark\r\n": "{<cases>[<%s><John left>]}",
		} {
			text, want = fmt.Sprintf(text, s), fmt.Sprintf(want, s)
			root, err := Parse("s.yaml", []byte(text))
			if err != nil {
				t.Errorf("%q: %v", text, err)
			} else if got := show(root); got != want {
				t.Errorf("%q:\n got %s\nwant %s", text, got, want)
			}
			if notes := Unquoted("s.yaml", []byte(text)); len(notes) != 1 {
				t.Errorf("%q: notes are %v, want one", text, notes)
			}
		}
	}
}

var readable = []struct{ name, cases, want string }{
	{"tree", "- tree: [c c [T John [v v#]]] #why", "{<tree><[c c [T John [v v#]]]>}"},
	{"tree over lines", "- tree: [c c\n      [T John]]\n  id: a", "{<tree><[c c [T John]]><id><a>}"},
	{"tree below its key", "- tree:\n    [c c\n      [T John]]", "{<tree><[c c [T John]]>}"},
	{"tree of an engine", "- engines:\n    x:\n      tree: [a b]", "{<engines>{<x>{<tree><[a b]>}}}"},
	{"the word tree", "- features:\n    tree: {num: sg}", "{<features>{<tree>{<num><sg>}}}"},
	{"mark that YAML allows", "- ?*Who left", "<?*Who left>"},
	{"tree not indented", "- tree: [c c\n  [T John]\n  ]\n  id: #1", "{<tree><[c c [T John] ]><id><#1>}"},
	{"tree in a flow case", "- {tree: [c [T John]], tags: [c]}", "{<tree><[c [T John]]><tags>[<c>]}"},
	{"tight comment before keys", "- #why\n  sentence: a", "{<sentence><a>}"},
	{"hash and space", "- sentence: # The rock slept", "{<sentence><# The rock slept>}"},
	{"comment item", "- # John left\n- Mary left", "<Mary left>"},
	{"comment before keys", "- # why\n  sentence: *a b", "{<sentence><*a b>}"},
	{"comment before text", "- sentence: # why\n    \"*a b\"", "{<sentence><*a b>}"},
	{"wrapped sentence", "- *Mary was\n  given\n- a", "<*Mary was given><a>"},
	{"block", "- note: |\n    - *a b\n    text: [x\n  id: a", "{<note><- *a b\ntext: [x\n><id><a>}"},
	{"quoted over lines", "- sentence: \"a\n    tree: b\"", "{<sentence><a tree: b>}"},
	{"prose", "- note: see #12: *odd", "{<note><see #12: *odd>}"},
	{"flow case", "- {sentence: *a b, tags: [c]}", "{<sentence><*a b><tags>[<c>]}"},
	{"alias", "- sentence: &s *a b\n- sentence: *s\n- *s t", "{<sentence><*a b>}{<sentence><*a b>}<*s t>"},
	{"merge", "- &c\n  id: a\n  tags: x\n- <<: *c\n  id: b", "{<id><a><tags><x>}{<id><b><tags><x>}"},
	{"curly quotes", "- sentence: “∗He’s gone”\n  because: “a.b”", "{<sentence><*He's gone><because><a.b>}"},
	{"special spaces", "-\u00a0sentence:\u00a0Jose\u0301\u00a0left\n\u00a0 id: a", "{<sentence><José left><id><a>}"},
	{"tab after dash", "-\t*a b", "<*a b>"},
	{"words of YAML", "- no\n- null", "<no><null>"},
}

func TestReadable(t *testing.T) {
	for _, c := range readable {
		root, err := Parse("s.yaml", []byte("cases:\n"+c.cases+"\n"))
		if err != nil {
			t.Errorf("%s: %v", c.name, err)
		} else if got, want := show(root), "{<cases>["+c.want+"]}"; got != want {
			t.Errorf("%s:\n got %s\nwant %s", c.name, got, want)
		}
	}
}

func TestFlowList(t *testing.T) {
	root, err := Parse("s.yaml", []byte("%YAML 1.2\n---\ncases: [*a b, *c, \"d, *e, f\",\n  *g\n]"))
	if want := "{<cases>[<*a b><*c><d, *e, f><*g>]}"; err != nil || show(root) != want {
		t.Errorf("got %v, %v; want %s", root, err, want)
	}
}

func TestLinesAreKept(t *testing.T) {
	root, err := Parse("s.yaml", []byte("cases:\n- *A\n  b\n- # c\n- %d\n"))
	if err != nil {
		t.Fatal(err)
	}
	if items := root.Content[1].Content; items[0].Line != 2 || items[1].Line != 5 {
		t.Errorf("items are on lines %d and %d, want 2 and 5", items[0].Line, items[1].Line)
	}
}

const lexicon = `heads:
  v*: {select: v#, wh: +, epp: "-", spec: [c(wh), v*]}
words:
  tree: {class: count-noun}
  sentence: [a, b] #why
  cases: plural
  rely: pp(on|upon)
  "'s": v#
`

func TestLexiconIsPlainYAML(t *testing.T) {
	var want yaml.Node
	if err := yaml.Unmarshal([]byte(lexicon), &want); err != nil {
		t.Fatal(err)
	}
	dropComments(&want) // as Parse does in a simple file
	got, err := Parse("l.yaml", []byte(lexicon))
	if err != nil || !reflect.DeepEqual(got, want.Content[0]) {
		t.Errorf("got %v, %v", got, err)
	}
	if notes := Unquoted("l.yaml", []byte(lexicon)); notes != nil {
		t.Errorf("notes: %v", notes)
	}
}

func TestEmpty(t *testing.T) {
	for _, text := range []string{"", "# nothing\n", "---\n"} {
		if root, err := Parse("s.yaml", []byte(text)); root != nil || err != nil {
			t.Errorf("%q: got %v, %v", text, root, err)
		}
	}
}

func aliasBomb() string {
	text := "a0: &a0 [x, x]\n"
	for i := 1; i < 40; i++ {
		text += fmt.Sprintf("a%d: &a%[1]d [*a%d, *a%[2]d]\n", i, i-1)
	}
	return text
}

var mistakes = []struct {
	text string
	line int
	want string
}{
	{"cases:\n- a\n- We are #1\n", 3, `write "We are #1"`},
	{"cases:\n- sentence: \"*a b\n- sentence: \"c\"\n", 2, "not closed"},
	{"cases:\n- '*John's left'\n", 2, `write it like "*John's left"`},
	{"cases:\n- *a b\n  because: c\n", 3, `"- sentence: "`},
	{"cases:\n- \"*a b\"\n  because: c\n", 3, `"- sentence: "`},
	{"cases:\n- sentence: a\n    because: c\n", 3, "indented too far"},
	{"cases:\n- a b\n  - c d\n", 3, "indented too far"},
	{"cases:\n- sentence: #why\n    a b\n", 2, "a judgment or a comment"},
	{"cases:\n- sentence:a b\n", 2, "space after the colon"},
	{"cases:\n\t- a\n", 2, "tab"},
	{"cases:\n  - id: a\n  - id: b\n   sentence: c\n", 4, "line it up"},
	{"cases:\n- a\n---\ncases:\n- b\n", 3, "second document"},
	{"words:\n  a: b\n\tc: d\n", 3, "tab"},
	{"words:\n  a: b\n  c: *d\n  e: f\n", 3, "double quotes"},
	{"words:\n  a: b\n  's: d\n  e: f\n", 3, "not closed"},
	{"words:\n  a: b\n  c: {d: e\n  f: g\n", 3, `"{" is not closed`},
	{"words:\n  a: b\n  c: \x01\n  e: f\n", 3, "control character"},
	{"a: b\nc: &c [*c]\n", 2, "never end"},
	{"a: {<<: b}\n", 1, `"<<" needs`},
	{"a: " + strings.Repeat("[", 101) + strings.Repeat("]", 101), 1, "limit of 100 levels"},
	{"a: " + strings.Repeat("[", 20000), 1, "limit of 100 levels"},
	{aliasBomb(), 18, "aliases expand"},
}

func TestMistakes(t *testing.T) {
	for _, c := range mistakes {
		_, err := Parse("s.yaml", []byte(c.text))
		var e *textfile.Error
		if !errors.As(err, &e) || e.File != "s.yaml" || e.Line != c.line || !strings.Contains(e.Message, c.want) {
			t.Errorf("%.60q: got %v, want line %d and %q", c.text, err, c.line, c.want)
		}
	}
}

func TestTooManyValues(t *testing.T) {
	_, err := Parse("s.yaml", []byte(strings.Repeat("- a\n", maxValues+1)))
	if err == nil || !strings.Contains(err.Error(), "limit") {
		t.Errorf("got %v", err)
	}
}

func FuzzParse(f *testing.F) {
	f.Add(lexicon)
	for _, s := range unquoted {
		f.Add("cases:\n- sentence: " + s + "\n- " + s)
	}
	for _, c := range readable {
		f.Add("cases:\n" + c.cases)
	}
	for _, c := range mistakes {
		f.Add(c.text[:min(len(c.text), 1000)])
	}
	f.Fuzz(func(t *testing.T, text string) {
		root, err := Parse("s.yaml", []byte(text))
		if e := (*textfile.Error)(nil); err != nil && !errors.As(err, &e) {
			t.Fatalf("error without a file: %v", err)
		}
		var check func(n *yaml.Node)
		check = func(n *yaml.Node) {
			if n.Kind == yaml.AliasNode {
				t.Fatalf("alias left on line %d", n.Line)
			}
			for _, c := range n.Content {
				check(c)
			}
		}
		if root != nil {
			check(root)
		}
	})
}

// BenchmarkLexicon compares Parse with yaml.v3 alone.
func BenchmarkLexicon(b *testing.B) {
	data := []byte("words:\n" + strings.Repeat("  admire: transitive agent pp(on|upon)\n", 9000))
	b.Run("Parse", func(b *testing.B) {
		for b.Loop() {
			if _, err := Parse("l.yaml", data); err != nil {
				b.Fatal(err)
			}
		}
	})
	b.Run("yaml", func(b *testing.B) {
		for b.Loop() {
			if err := yaml.Unmarshal(data, new(yaml.Node)); err != nil {
				b.Fatal(err)
			}
		}
	})
}
