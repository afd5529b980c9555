package lexicon

import (
	"errors"
	"io/fs"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/probegoal/pgtest/internal/syntax"
	"github.com/probegoal/pgtest/internal/textfile"
	"github.com/probegoal/pgtest/lexicons"
)

// files are the contents of a project's lexicons folder.
type files map[string]string

func (f files) load(name string) (*Lexicon, error) {
	project := fstest.MapFS{}
	for name, text := range f {
		project["lexicons/"+name] = &fstest.MapFile{Data: []byte(text)}
	}
	src, err := ReadFS(name, project)
	if err != nil {
		return nil, err
	}
	return Compile(src)
}

func (f files) must(t *testing.T, name string) *Lexicon {
	t.Helper()
	lex, err := f.load(name)
	if err != nil {
		t.Fatal(err)
	}
	return lex
}

// header is two lines long.
const header = "version: 1\nextends: core\n"

var mistakes = []struct {
	name, text string
	line       int
	says       string
}{
	{"unknown section", header + "wrods:\n  dog: count-noun\n", 3, `"words"`},
	{"unknown entry key", header + "words:\n  dog:\n    class: count-noun\n    plurl: dogs\n", 6, `"plural"`},
	{"unknown position key", header + "positions:\n  p: {select: N, optinal: true}\n", 4, `"optional"`},
	{"repeated section", header + "words: {}\nwords: {}\n", 4, "repeated"},
	{"repeated word", header + "words:\n  dog: count-noun\n  dog: transitive\n", 5, "mine.yaml:4"},
	{"undefined class", header + "words:\n  praise: transitve\n", 4, `undefined class "transitve"`},
	{"undefined category", header + "words:\n  very: {category: Deg}\n", 4, `"Deg"`},
	{"undefined type", header + "words:\n  on: {category: P(plaice)}\n", 4, `no type "plaice"`},
	{"undefined value", header + "words:\n  Sue: {class: name, gen: fem}\n", 4, "it has m, f, n"},
	{"undefined inflection", header + "words:\n  dog: {class: count-noun, inflection: nouns}\n", 4, "undefined inflection"},
	{"undefined affix", header + "inflections:\n  odd:\n    future: {affix: will}\n", 5, "no head has affix: will"},
	{"form of another class", header + "words:\n  dog: {class: count-noun, past: dug}\n", 4, "no form named past"},
	{"no category", header + "words:\n  dog: {num: sg}\n", 4, "no category"},
	{"missing argument", header + "classes:\n  pp: {category: V(v#), select: {select: P, word: $1}}\nwords:\n  rely: pp\n", 6, "needs its argument"},
	{"class cycle", header + "classes:\n  a: {class: b}\n  b: {class: a}\n", 5, "cycle: a → b → a"},
	{"position cycle", header + "positions:\n  a: b\n  b: {select: a}\n", 5, "cycle: a → b → a"},
	{"silent heads", header + "categories: {X: {}, Y: {}}\nheads:\n  x: {category: X, select: Y}\n  y: {category: Y, select: X}\n", 5, "for ever: x → y → x"},
	{"newer version", "extends: core\nversion: 2\n", 2, "upgrade pgtest"},
	{"version in words", "version: one\n", 1, "whole number"},
	{"unknown parent", "version: 1\nextends: cor\n", 2, `no lexicon is named "cor"`},
	{"no grammar", "version: 1\nwords:\n  dog: count-noun\n", 1, "extends: core"},
	{"not a mapping", "- dog\n", 1, "a lexicon is a mapping"},
	{"list of words", header + "words:\n  - dog\n", 4, "words is a mapping"},
	{"bare minus", header + "words:\n  Sue:\n    class: name\n    wh: -\n", 6, ""},
	{"missing fallback", header + "fallback: rare.tsv\n", 3, `"rare.tsv"`},
	{"empty fallback", header + "fallback:\n", 3, "fallback table"},
	{"bad pattern", header + "patterns:\n  p: {match: '[0-9', class: name}\n", 4, "regexp"},
	{"bad ending", header + "endings:\n  s: {else: s}\n", 4, "write a change as"},
	{"too many φ-combinations", header + "features:\n  num: " + valueList(200) + "\n  gen: " + valueList(110) + "\n", 5, "66000 combinations of values, and the limit is 65536"},
	{"too many values", header + "features:\n  x: " + valueList(3000) + "\n  y: " + valueList(3000) + "\n", 5, "in all, and the limit is 5000"},
	{"too many Cases", header + "features:\n  case: " + valueList(33) + "\n", 4, "33 values, and its limit is 32"},
	{"φ-feature with no values", header + "features:\n  gen: []\n", 4, "needs a list of values"},
	{"unknown value of a large feature", header + "features:\n  x: " + valueList(99) + "\nwords:\n  dog: {class: count-noun, x: w98}\n", 6, `x has no value "w98"`},
}

func wantError(t *testing.T, err error, file string, line int, says string) {
	t.Helper()
	var e *textfile.Error
	if !errors.As(err, &e) || e.File != "lexicons/"+file || e.Line != line || !strings.Contains(e.Message, says) {
		t.Errorf("got %v\nwant lexicons/%s:%d: …%s…", err, file, line, says)
	}
}

func TestMistakes(t *testing.T) {
	for _, m := range mistakes {
		t.Run(m.name, func(t *testing.T) {
			_, err := files{"mine.yaml": m.text}.load("mine")
			wantError(t, err, "mine.yaml", m.line, m.says)
		})
	}
}

func TestMistakesAcrossFiles(t *testing.T) {
	_, err := files{"a.yaml": "extends: b\n", "b.yaml": "version: 1\nextends: a\n"}.load("a")
	wantError(t, err, "b.yaml", 2, "cycle")
	_, err = files{"mine/a.yaml": header + "classes:\n  x: name\n", "mine/b.yaml": "classes:\n  x: name\n"}.load("mine")
	wantError(t, err, "mine/b.yaml", 2, "lexicons/mine/a.yaml:4")
	_, err = files{"a.yaml": "extends: b\n", "b.yaml": header + "words:\n  dog: nown\n"}.load("a")
	wantError(t, err, "b.yaml", 4, "undefined class")
}

func TestClassSuggestions(t *testing.T) {
	for class, want := range map[string]string{
		"transitve":      `undefined class "transitve" (did you mean "transitive"?)`,
		"ttransitive":    `undefined class "ttransitive" (did you mean "transitive"?)`,
		"raising-verb":   `undefined class "raising-verb" (did you mean verb or raising?)`,
		"intransitive":   `undefined class "intransitive"` + "\n",
		"monotransitive": `undefined class "monotransitive" (did you mean transitive?)`,
	} {
		_, err := files{"mine.yaml": header + "words:\n  nap: " + class + "\n"}.load("mine")
		if err == nil || !strings.Contains(err.Error()+"\n", want) {
			t.Errorf("%s: got %v, want %q", class, err, want)
		}
	}
}

func TestBadFallbackTable(t *testing.T) {
	for _, c := range []struct {
		table string
		line  int
		says  string
	}{
		{"ox\tcount-noun\n", 1, "# version: 1"},
		{"# version: 2\nox\tcount-noun\n", 1, "# version: 1"},
		{"# version: 1\n# note\nyak\tcount-noun\nox\tcount-noun\n", 4, "sorted"},
		{"# version: 1\nox count-noun\n", 2, "a tab"},
	} {
		_, err := files{"mine.yaml": header + "fallback: rare.tsv\n", "rare.tsv": c.table}.load("mine")
		wantError(t, err, "rare.tsv", c.line, c.says)
	}
}

func TestLint(t *testing.T) {
	for _, name := range []string{"core", "english", "icelandic"} {
		if notes := (files{}).must(t, name).Lint(); notes != nil {
			t.Errorf("%s: %v", name, notes)
		}
	}
	lex := files{"mine.yaml": header + "categories:\n  Deg: {}\n"}.must(t, "mine")
	wantError(t, errors.Join(lex.Lint()...), "mine.yaml", 4, "category Deg")
	lex = files{"mine.yaml": header + "words:\n  bark: unergative\n  dog: count-noun verb\n"}.must(t, "mine")
	wantError(t, errors.Join(lex.Lint()...), "mine.yaml", 5, `"dog" can be in no good sentence`)
}

// endless is a project whose one lexicon never ends.
type endless struct{ fstest.MapFS }

type endlessFile struct{ fs.File }

func (e endless) Open(name string) (fs.File, error) {
	f, err := e.MapFS.Open(name)
	return endlessFile{f}, err
}

func (endlessFile) Read(p []byte) (int, error) { return len(p), nil }

func TestSizeLimit(t *testing.T) {
	_, err := ReadFS("mine", endless{fstest.MapFS{"lexicons/mine.yaml": {}}})
	wantError(t, err, "mine.yaml", 0, "larger than the limit")
}

func TestExtending(t *testing.T) {
	lex := files{"mine.yaml": header + "words:\n  melt: unergative\n  book: transitive\n  swim: ~\n"}.must(t, "mine")
	if got, want := analyses(lex, "booked book swim"), "booked:book/past,book/participle book:book/singular,book/base,book/present swim:?"; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	for _, r := range lex.Tokens(syntax.Literal("melts"))[0].Readings {
		if slices.ContainsFunc(r.Stems, func(h *Head) bool { return h.Violates == 0 && h.Select != nil }) {
			t.Error("melt has kept a complement from core")
		}
	}
}

func TestProjectComesFirst(t *testing.T) {
	project := files{"core.yaml": header + "words:\n  dog: count-noun\n"}
	lex := project.must(t, "core")
	if got := analyses(lex, "dog man"); lex.Origin != "lexicons/core.yaml" || got != "dog:dog/singular man:man/singular" {
		t.Errorf("%s gives %s", lex.Origin, got)
	}
	if lex := (files{}).must(t, "core"); lex.Origin != "embedded core" {
		t.Errorf("without a copy, core is %s", lex.Origin)
	}
}

// FuzzLoad checks that a lexicon either names its mistake or can be used.
func FuzzLoad(f *testing.F) {
	for _, m := range mistakes {
		f.Add(m.text)
	}
	f.Add(tokenLexicon)
	for _, name := range []string{"core.yaml", "icelandic.yaml"} {
		data, err := fs.ReadFile(lexicons.FS, name)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(string(data))
	}
	f.Fuzz(func(t *testing.T, text string) {
		lex, err := files{"mine.yaml": text, "words.tsv": tokenTable}.load("mine")
		if err != nil {
			if e := (*textfile.Error)(nil); !errors.As(err, &e) || e.File == "" {
				t.Fatalf("an error with no file: %v", err)
			}
			return
		}
		lex.Lint()
		for _, token := range lex.Tokens(syntax.Literal(strings.Join(lex.Spellings(), " ") + " oxen zapped 12 Zed's")) {
			if token.Unknown && token.Readings != nil {
				t.Fatalf("%q is unknown, and has readings", token.Text)
			}
		}
	})
}
