package syntax

import (
	"flag"
	"os"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

func phrase(label string, children ...*Tree) *Tree { return &Tree{Label: label, Children: children} }

func spoken(label, text, form string, features ...Feature) *Tree {
	return &Tree{Kind: Spoken, Label: label, Text: text, Form: form, Features: features}
}

func silent(label, text, name string, features ...Feature) *Tree {
	return &Tree{Kind: Silent, Label: label, Text: text, Name: name, Features: features}
}

func clause(subject *Tree, trace string) *Tree {
	object := spoken("D", "Mary", "Mary", Feature{"case", "acc"})
	vp := phrase("v", silent("v", "v*", "", Feature{"num", "sg|pl"}), phrase("V", spoken("V", "see", "saw"), object))
	tense := silent("T", "past(+)", "Tfin", Feature{"per", "3"})
	return phrase("c", silent("c", "c", ""), phrase("T", subject, phrase("T", tense, phrase("v", &Tree{Kind: Trace, Text: trace}, vp))))
}

var (
	johnSawMary = clause(spoken("D", "John", "John", Feature{"case", "nom"}), "John")
	menSawMary  = clause(phrase("D", spoken("D", "several", "Several"), phrase("N", spoken("N", "man", "men"))), "men")
)

func TestPrint(t *testing.T) {
	if got, want := johnSawMary.String(), "[c c [T John [T [T past(+)] [v t(John) [v [v v*] [V [V see] Mary]]]]]]"; got != want {
		t.Errorf("got %s\nwant %s", got, want)
	}
	want := `> [c c
>   [T John
>     [T [T past(+)]
>       [v t(John)
>         [v [v v*]
>           [V [V see] Mary]]]]]]`
	if got := johnSawMary.Indented("> "); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestMatch(t *testing.T) {
	for _, c := range []struct {
		tree    *Tree
		pattern string
		want    bool
	}{
		{johnSawMary, "[c c [T John [T [T past(+)] [v t(John) [v [v v* [V [V see] Mary ]]]]]]]", true}, // Fong 2005, Figure 4 (ix)
		{johnSawMary, "[ V  SAW[D mary] ]", true},
		{johnSawMary, "[T [T past (+)]...]", true},
		{johnSawMary, "[T Tfin …]", true},
		{johnSawMary, "[T T ...]", true},
		{johnSawMary, "[v t ...]", true},
		{johnSawMary, "[V ... see ... Mary ...]", true},
		{johnSawMary, "[v t( john ) ...]", true},
		{johnSawMary, "[v see Mary]", false},
		{johnSawMary, "[v V ...]", false},
		{johnSawMary, "[V see]", true},
		{johnSawMary, "[V Mary see]", false},
		{johnSawMary, "[V see John]", false},
		{johnSawMary, "[V see Mary t]", false},
		{johnSawMary, "[V see t]", false},
		{johnSawMary, "[V see Mary_i]", false},
		{johnSawMary, "[v t(Mary) ...]", false},
		{johnSawMary, "[T [T past(-)] ...]", false},
		{johnSawMary, "[T John]", false},
		{johnSawMary, "[T John saw Mary]", true},
		{menSawMary, "[T several men [T ...]]", true},
		{menSawMary, "[T [D several man] ...]", true},
		{menSawMary, "[v t(several men) ...]", true},
		{menSawMary, "[T men [T ...]]", false},
		{menSawMary, "[T several [T ...]]", false},
		{phrase("T", phrase("D", silent("D", "D", ""), spoken("N", "prize", "prizes")), &Tree{Kind: Open}), "[T prizes _]", true},
	} {
		p, err := ReadPattern(c.pattern)
		if err != nil {
			t.Errorf("%s: %v", c.pattern, err)
		} else if got := p.Match(c.tree); got != c.want {
			t.Errorf("%s against %s: got %t", c.pattern, c.tree, got)
		}
	}
}

func TestReadErrors(t *testing.T) {
	for text, want := range map[string]string{
		"":                             "empty",
		"[T John":                      `lacks its "]"`,
		"[T John]]":                    "too many",
		"]":                            "too many",
		"[[T a]]":                      "needs a label",
		"[T a] b":                      "outside the brackets",
		"[T t(John]":                   `lacks its ")"`,
		`[T "John]`:                    "closing",
		"[T ...]":                      "pattern",
		strings.Repeat("[T ", 100_000): "nest more than",
	} {
		if _, err := Read(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20q: got %v, want %q", text, err, want)
		}
	}
}

func TestFeatures(t *testing.T) {
	both := phrase("X", johnSawMary, johnSawMary)
	var keys []string
	for _, h := range both.Valued() {
		keys = append(keys, h.Key)
		if both.Find(h.Key) != h.Tree {
			t.Errorf("Find(%s) is another head", h.Key)
		}
	}
	if got, want := strings.Join(keys, " "), "John T v Mary John#2 T#2 v#2 Mary#2"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	for key, want := range map[string]string{"saw": "see", "V": "see", "v*": "v*", "Tfin": "past(+)", "D#2": "Mary", "john": "John"} {
		if got := johnSawMary.Find(key); got == nil || got.Text != want {
			t.Errorf("Find(%s) = %s, want %s", key, got, want)
		}
	}
	if johnSawMary.Find("T#2") != nil || johnSawMary.Find("T#0") != nil || johnSawMary.Find("Bill") != nil {
		t.Error("found a head that is not there")
	}
	if v := johnSawMary.Find("v"); !v.Has(Feature{"num", "pl|sg"}) || v.Has(Feature{"num", "sg"}) || v.Has(Feature{"per", "3"}) {
		t.Error("Has must compare the whole set of values")
	}
}

func drawTree(t *rapid.T, depth int) *Tree {
	words := rapid.OneOf(
		rapid.SampledFrom([]string{"T", "v", "t", "v*", "past(+)", "Tφ", "New York", "_", "...", "a_i", "t(x)"}),
		rapid.StringOfN(rapid.RuneFrom([]rune(`at_.…()[]"\ 1`+"\n")), 1, 5, -1),
	)
	n := &Tree{
		Kind:  rapid.SampledFrom([]Kind{Phrase, Phrase, Spoken, Silent, Trace, Open}).Draw(t, "kind"),
		Label: rapid.SampledFrom([]string{"T", "v", "V", "c"}).Draw(t, "label"),
		Index: rapid.SampledFrom([]string{"", "", "i", "12"}).Draw(t, "index"),
	}
	if n.Kind != Phrase {
		n.Text = words.Draw(t, "text")
		return n
	}
	for range rapid.IntRange(0, min(depth, 3)).Draw(t, "children") {
		n.Children = append(n.Children, drawTree(t, depth-1))
	}
	return n
}

func TestRoundTrip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tree := phrase("X", drawTree(t, 5), drawTree(t, 5))
		for _, text := range []string{tree.String(), tree.Indented("  ")} {
			read, err := Read(text)
			if err != nil || read.String() != tree.String() {
				t.Fatalf("%s reads as %s, %v", text, read, err)
			}
			if p, err := ReadPattern(text); err != nil || !p.Match(tree) {
				t.Fatalf("%s does not match itself: %v", text, err)
			}
		}
	})
}

func FuzzReadPattern(f *testing.F) {
	for _, seed := range []string{johnSawMary.String(), `[T_i "a b"_j t("x]") ... _]`, "[T (", "t("} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		p, err := ReadPattern(text)
		if err != nil {
			return
		}
		again, err := ReadPattern(p.String())
		if err != nil || again.Match(johnSawMary) != p.Match(johnSawMary) {
			t.Errorf("%q prints as %q: %v", text, p, err)
		}
	})
}
