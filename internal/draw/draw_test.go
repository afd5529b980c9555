package draw

import (
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/probegoal/pgtest/internal/syntax"
)

const awkward = `</text><script>&amp; "a" 'b' \end{forest} [$#%_^~], x=y` + "\x1b[31m\n\u202e"

// shown is awkward with its control characters spelt out.
const shown = `</text><script>&amp; "a" 'b' \end{forest} [$#%_^~], x=y\x1b[31m\n\u202e`

// read reads a tree in which an index stands for a chain.
func read(t *testing.T, text string) *syntax.Tree {
	t.Helper()
	tree, err := syntax.Read(text)
	if err != nil {
		t.Fatal(err)
	}
	tree.Walk(func(n *syntax.Tree) {
		n.Chain, _ = strconv.Atoi(n.Index)
		n.Index = ""
	})
	return tree
}

func awkwardTree() *syntax.Tree {
	return &syntax.Tree{Label: awkward, Children: []*syntax.Tree{
		{Kind: syntax.Spoken, Text: awkward, Index: awkward, Chain: 1, Features: []syntax.Feature{{Name: "k", Value: awkward}}},
		{Kind: syntax.Trace, Text: awkward, Chain: 1},
	}}
}

// contents returns the names of the elements of an XML document, and its texts.
func contents(t *testing.T, document string) (elements, texts []string) {
	t.Helper()
	for d := xml.NewDecoder(strings.NewReader(document)); ; {
		token, err := d.Token()
		if errors.Is(err, io.EOF) {
			return elements, texts
		} else if err != nil {
			t.Fatalf("%v in %s", err, document)
		}
		switch token := token.(type) {
		case xml.StartElement:
			elements = append(elements, token.Name.Local)
		case xml.CharData:
			texts = append(texts, string(token))
		}
	}
}

func TestText(t *testing.T) {
	tree := read(t, "[c 誰が [c [c c(wh)] did [T t(誰が) [V [V swim]] _]]]")
	want := `
  ┌──────c──────┐
誰が    ┌────┬──c───────┐
        c   did    ┌────T┬────┐
      c(wh)     t(誰が)  V    _
                         V
                       swim`[1:]
	if got := Text(tree, 80); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
	if got := Text(tree, 20); got != "" {
		t.Errorf("drew a tree that is too wide:\n%s", got)
	}
}

func TestMoves(t *testing.T) {
	for text, want := range map[string]string{
		"[T [N_1 a man] [T t(x)_1 [V see t(y)_1]]]": "t(x)>N t(y)>t(x)",
		"[V t(x)_1 [V arrive [N_1 a man]]]":         "t(x)>N",
		"[T John_1 [V see Mary_2]]":                 "",
	} {
		var got []string
		for _, m := range moves(nodesOf(read(t, text))) {
			got = append(got, m.from.text+">"+m.to.text)
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: got %v, want %s", text, got, want)
		}
	}
}

func TestMark(t *testing.T) {
	before, after := read(t, "[T John [v [v v*] [V see Mary]]]"), read(t, "[T John [v [v be] [v [v v*] [V see Sue]]]]")
	after.Find("John").Features = []syntax.Feature{{Name: "case", Value: "nom"}}
	nodes := nodesOf(after)
	mark(nodes, nodesOf(before))
	var got []string
	for _, n := range nodes {
		if n.marked {
			got = append(got, n.text)
		} else if n.featuresMarked {
			got = append(got, n.features...)
		}
	}
	if want := []string{"case: nom", "be", "v", "v", "Sue"}; !slices.Equal(got, want) {
		t.Errorf("marked %q, want %q", got, want)
	}
	if strings.Contains(Inline(before, before), `"mark"`) || !strings.Contains(Inline(after, before), `"mark"`) {
		t.Error("a picture should have marks just if the trees differ")
	}
}

func TestLabelsDoNotOverlap(t *testing.T) {
	nodes := nodesOf(read(t, "[a-very-long-label [another-long-label x] [B y [the-longest-label-of-them-all z w]] [C q]]"))
	p := paint(nodes)
	edge := map[int]int{} // by depth
	for _, n := range nodes {
		half := n.labelWidth() / 2
		if n.x-half < edge[n.depth] || n.x+half > p.width {
			t.Errorf("%s, at %d±%d, overlaps what ends at %d or passes %d", n.text, n.x, half, edge[n.depth], p.width)
		}
		edge[n.depth] = n.x + half
	}
}

func TestArrowsPassUnderWords(t *testing.T) {
	p := paint(nodesOf(read(t, "[c Who_1 [A a [B b [C c [D d deep]]]] t(Who)_1]")))
	plain := paint(nodesOf(read(t, "[c Who [A a [B b [C c [D d deep]]]] t(Who)]")))
	if strings.Count(p.String(), `class="move"`) != 1 || p.height <= plain.height {
		t.Errorf("the arrow does not go below the tree, which is %d high: %d, %s", plain.height, p.height, p)
	}
}

func TestSVGKeepsTextAsText(t *testing.T) {
	for _, svg := range []string{string(SVG([]Figure{{[]string{awkward + "\uffff"}, awkwardTree()}, {}})), Inline(awkwardTree(), nil)} {
		elements, texts := contents(t, svg)
		if slices.Contains(elements, "script") {
			t.Errorf("text became markup in %s", svg)
		}
		for _, want := range []string{shown, "k: " + shown, "t(" + shown + ")"} {
			if !slices.Contains(texts, want) {
				t.Errorf("no %q in %q", want, texts)
			}
		}
	}
	if got := Text(awkwardTree(), 1000); strings.ContainsAny(got, "\x1b\u202e") || strings.Count(got, "\n") != 1 {
		t.Errorf("got %q", got)
	}
}

func TestForest(t *testing.T) {
	got := Forest(read(t, "[T [N_1 a man] [V [V see] t(man)_1]]"))
	for _, want := range []string{
		`[{\textbf{a}}, name=n1]`, `[{V} [{\textbf{see}}, name=n3]]`, `[{\textit{t(man)}}, name=n4]]]`,
		`fit=(n1)(n2)] (phrase)`, `fit=(n1)(n2)(n3)(n4)] (span)`, `n4.south) |- ([yshift=-6pt]span.south) -| (phrase.south);`,
	} {
		if !strings.Contains(got, want) {
			t.Errorf("no %s in\n%s", want, got)
		}
	}
	if got := Forest(awkwardTree()); strings.Count(got, `\end{forest}`) != 1 || regexp.MustCompile(`[^\\][$#%_&]|[~^\x1b]`).MatchString(got) {
		t.Errorf("text became markup in\n%s", got)
	}
	if got, want := LaTeX(`Tφ v# [a] {\}`), `T\ensuremath{\phi} v\# {[}a{]} \textbraceleft{}\textbackslash{}\textbraceright{}`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
