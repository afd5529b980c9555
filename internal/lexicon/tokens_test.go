package lexicon

import (
	"io/fs"
	"slices"
	"strings"
	"testing"

	"github.com/probegoal/pgtest/internal/syntax"
	"github.com/probegoal/pgtest/lexicons"
)

const tokenLexicon = header + `
fallback: words.tsv
clitics: ["'s", "'ll", "'"]
joins: ["n't"]
patterns:
  number: {match: '[0-9]+', class: determiner}
  name: {match: '\p{Lu}.*', class: name, guess: true}
words:
  "'s": determiner
  "'": determiner
  "'ll": determiner
  doesn't: pronoun
  let's: pronoun
  bill: mass-noun
  New York: name
  in front of: {class: P, category: P(place)}
  carry: transitive
  stop: transitive
  box: count-noun
`

const tokenTable = "# version: 1\n# A comment.\nman\tmass-noun\nox\tcount-noun\tplural=oxen\noxen\t=ox\nyak\tno-such-class\nzap\ttransitive\n"

// analyses writes each token as text:lemma/form, with "," before it for a pause,
// and for an unknown word "?", a wrong form "*", a guess "!" and the table "+".
func analyses(lex *Lexicon, text string) string {
	var all []string
	for _, t := range lex.Tokens(syntax.Literal(text)) {
		var readings []string
		for _, r := range t.Readings {
			readings = append(readings, r.Lemma+when(r.Form != "", "/"+r.Form)+when(r.Wrong, "*")+when(r.Guessed, "!")+when(r.Fallback, "+"))
		}
		all = append(all, when(t.Comma, ",")+t.Text+":"+strings.Join(readings, ",")+when(t.Unknown, "?"))
	}
	return strings.Join(all, " ")
}

func when(ok bool, s string) string {
	if ok {
		return s
	}
	return ""
}

func TestTokens(t *testing.T) {
	lex := files{"mine.yaml": tokenLexicon, "words.tsv": tokenTable}.must(t, "mine")
	for _, c := range []struct{ name, text, want string }{
		{"punctuation", `"John, (Mary) - he."`, "John:John ,Mary:Mary ,he:he"},
		{"punctuation typed apart", "John , Mary .", "John:John ,Mary:Mary"},
		{"quotation marks", "'the ice'", "the:the ice:ice"},
		{"a clitic after a quotation", "'the ice' books'", "the:the ice:ice books:book/plural ':'"},
		{"clitic", "Mary's", "Mary:Mary 's:'s"},
		{"clitic typed apart", "Mary 's", "Mary:Mary 's:'s"},
		{"two clitics", "Mary's'll", "Mary:Mary 's:'s 'll:'ll"},
		{"bare apostrophe", "books'", "books:book/plural ':'"},
		{"entry before clitic", "let's", "let's:let's"},
		{"join", "does n't", "doesn't:doesn't"},
		{"first word", "Bill", "Bill:Bill,bill"},
		{"no capitals", "he bill", "he:he bill:Bill,bill"},
		{"capitals in use", "He bill", "He:he bill:bill"},
		{"name with a space", "New York", "New:New York York:"},
		{"entry with spaces", "in front of", "in:in,in front of front: of:"},
		{"part of an entry", "in front", "in:in front:?"},
		{"pause in an entry", "in front, of", "in:in front:? ,of:?"},
		{"endings", "carries stopping boxes", "carries:carry/third stopping:stop/ing boxes:box/plural"},
		{"irregular", "men mans", "men:man/plural mans:man/plural*"},
		{"shape", "12", "12:12"},
		{"guess", "he Zed zed", "he:he Zed:Zed! zed:?"},
		{"table", "ox oxen zapping", "ox:ox/singular+ oxen:ox/plural+ zapping:zap/ing+"},
		{"wrong form in the table", "oxes", "oxes:ox/plural*+"},
		{"entry before table", "man", "man:man/singular"},
		{"row with no class", "yak zaps", "yak:? zaps:zap/third+"},
	} {
		if got := analyses(lex, c.text); got != c.want {
			t.Errorf("%s: %s\ngot  %s\nwant %s", c.name, c.text, got, c.want)
		}
	}
}

func TestTableSavedOnWindows(t *testing.T) {
	table := "\ufeff" + strings.ReplaceAll(tokenTable+"\n", "\n", "\r\n")
	lex := files{"mine.yaml": tokenLexicon, "words.tsv": table}.must(t, "mine")
	if got := analyses(lex, "oxen zaps"); got != "oxen:ox/plural+ zaps:zap/third+" {
		t.Error(got, lex.Lint())
	}
}

func TestEmbeddedTablesAreSound(t *testing.T) {
	names, err := fs.Glob(lexicons.FS, "*/*.tsv")
	if err != nil || names == nil {
		t.Fatalf("no tables: %v", err)
	}
	for _, name := range names {
		checked, err := readTable(place{fsys: lexicons.FS}, name, name)
		if err != nil {
			t.Fatal(err)
		}
		trusted, _ := readTable(place{fsys: lexicons.FS, embedded: true}, name, name)
		if !slices.Equal(strings.Fields(trusted), strings.Fields(checked)) {
			t.Errorf("%s has other rows when it is not checked", name)
		}
	}
}

// Compile relies on this, to leave an embedded table unread.
func TestTheEmbeddedTableAddsNothingToTheGrammar(t *testing.T) {
	lex, err := Load("english", t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	wrappers, trees := len(lex.Wrappers), len(lex.Trees)
	lex.Source.table = tableOrigin{file: "a table of one's own"}
	if lex.compiler.classesToSample() == nil {
		t.Fatal("no class of english wraps")
	}
	if lex.compiler.sampleTable(); len(lex.Wrappers) != wrappers || len(lex.Trees) != trees {
		t.Errorf("the table adds %d wrappers and %d trees", len(lex.Wrappers)-wrappers, len(lex.Trees)-trees)
	}
}

func TestAnEmbeddedTableIsReadForAnExtensionThatWraps(t *testing.T) {
	wrappers := func(weather string) int {
		text := "version: 1\nextends: english\nclasses:\n  weather: " + weather + "\n"
		lex := files{"mine.yaml": text}.must(t, "mine")
		if wraps := strings.Contains(weather, "wraps"); lex.compiler.classesToSample()["weather"] != wraps {
			t.Errorf("%s: the table should be read just if the class wraps", weather)
		}
		return len(lex.Wrappers)
	}
	if wrappers("{class: unergative, wraps: V}") <= wrappers("unergative") {
		t.Error("the class has no sample")
	}
}

func TestACopyOfTheEmbeddedTableIsReadOnlyForAnEditedClass(t *testing.T) {
	copied := files{}
	err := fs.WalkDir(lexicons.FS, "english", func(name string, d fs.DirEntry, err error) error {
		if err != nil || d.IsDir() {
			return err
		}
		text, err := lexicons.FS.ReadFile(name)
		copied[name] = string(text)
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	if copied.must(t, "english").compiler.classesToSample() != nil {
		t.Error("the table of an exact copy is read at the start")
	}
	copied["english/grammar/coordination.yaml"] += "# Edited.\n"
	if copied.must(t, "english").compiler.classesToSample() == nil {
		t.Error("the table is not read, though a file of classes that wrap was edited")
	}
}

func TestARowThatWrapsAnotherCategoryIsRefused(t *testing.T) {
	_, err := files{
		"mine.yaml": header + "fallback: words.tsv\nclasses:\n  odd: {category: N, wraps: P}\n",
		"words.tsv": "# version: 1\nox\tcount-noun\nyak\todd\n",
	}.load("mine")
	if err == nil || !strings.Contains(err.Error(), "words.tsv:3: a head wraps a phrase of its own category") {
		t.Error(err)
	}
}

func TestTokensInReusesItsRoom(t *testing.T) {
	lex := files{"mine.yaml": tokenLexicon, "words.tsv": tokenTable}.must(t, "mine")
	room := lex.Tokens(syntax.Literal("zed, zed, zed, zed, zed, zed"))
	s := syntax.Literal("Mary's in front of.")
	if got := lex.TokensIn(room, s); &got[0] != &room[0] || len(got) != 5 || slices.ContainsFunc(got, func(t Token) bool { return t.Unknown || t.Comma }) {
		t.Errorf("got %+v", got)
	}
}
