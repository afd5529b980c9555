package lexicon

import (
	"reflect"
	"slices"
	"testing"

	"gopkg.in/yaml.v3"

	"github.com/probegoal/pgtest/internal/yamlfile"
)

// listClasses writes the classes of each word that can be deferred as a list of
// one. That means the same, but is resolved at once.
func listClasses(lex *Lexicon) *Source {
	src := lex.Source
	out := *src
	out.Definitions = slices.Clone(src.Definitions)
	for i, d := range out.Definitions {
		if d.Section != "words" || lex.compiler.deferredEntries(&d) == nil {
			continue
		}
		n := &yaml.Node{Kind: yaml.MappingNode, Content: slices.Clone(d.Node().Content)}
		if d.Node().Kind == yaml.ScalarNode {
			n.Content = []*yaml.Node{{Kind: yaml.ScalarNode, Value: "class"}, d.Node()}
		}
		for j := 0; j < len(n.Content); j += 2 {
			if n.Content[j].Value == "class" {
				n.Content[j+1] = &yaml.Node{Kind: yaml.SequenceNode, Content: items(n.Content[j+1])}
			}
		}
		out.Definitions[i].Value = yamlfile.ValueOf(n)
	}
	return &out
}

func TestDeferringChangesNothing(t *testing.T) {
	for _, name := range []string{"core", "english"} {
		lazy, err := Load(name, t.TempDir())
		if err != nil {
			t.Fatal(err)
		}
		eager, err := Compile(listClasses(lazy))
		if err != nil {
			t.Fatal(err)
		}
		isDeferred := func(e *entry) bool { return e.deferred }
		a, b := lazy.compiler, eager.compiler
		if !slices.Equal(lazy.Spellings(), eager.Spellings()) {
			t.Fatalf("%s: the spellings differ", name)
		}
		lazyEntries, eagerEntries := a.allEntries(), b.allEntries()
		if !slices.ContainsFunc(lazyEntries, isDeferred) || slices.ContainsFunc(eagerEntries, isDeferred) {
			t.Fatalf("%s: the two lexicons should differ in what they defer", name)
		}
		if !reflect.DeepEqual(lazy.Trees, eager.Trees) || !reflect.DeepEqual(lazy.Wrappers, eager.Wrappers) ||
			!reflect.DeepEqual(lazy.Selectors, eager.Selectors) || len(lazyEntries) != len(eagerEntries) {
			t.Fatalf("%s: the grammars differ", name)
		}
		seen := map[string]bool{}
		for i, e := range lazyEntries {
			f := eagerEntries[i]
			if e.lemma != f.lemma || len(e.inflection.forms) != len(f.inflection.forms) ||
				!reflect.DeepEqual(e.forms, f.forms) || len(a.framesOf(e)) != len(f.frames) {
				t.Fatalf("%s: the entries of %q differ", name, e.lemma)
			}
			// Trees are compared for one word of each set of classes.
			if classes := e.def.Scalar(); classes == "" || !seen[classes] {
				seen[classes] = true
				if !reflect.DeepEqual(a.reading(spelling{entry: e, form: bareForm}), b.reading(spelling{entry: f, form: bareForm})) {
					t.Fatalf("%s: the readings of %q differ", name, e.lemma)
				}
			}
		}
	}
}

func TestUndoingEndingsFindsEveryForm(t *testing.T) {
	for _, name := range []string{"core", "english"} {
		lex, err := Load(name, t.TempDir())
		if err != nil {
			t.Fatal(err)
		}
		c, all := lex.compiler, map[string][]spelling{}
		for _, e := range c.allEntries() {
			c.spell(e, func(text string, s spelling) { all[text] = append(all[text], s) })
		}
		for text := range all {
			for _, text := range []string{text, text + "s", text + "ed"} {
				if got := c.spelt(text); !slices.Equal(got, all[text]) {
					t.Fatalf("%s: %q has %d forms, want %d in the order of the entries", name, text, len(got), len(all[text]))
				}
			}
		}
	}
}

func BenchmarkLoadEnglish(b *testing.B) {
	b.ReportAllocs()
	project := b.TempDir()
	for b.Loop() {
		if _, err := Load("english", project); err != nil {
			b.Fatal(err)
		}
	}
}
