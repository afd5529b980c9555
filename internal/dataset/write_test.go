package dataset

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/probegoal/pgtest/internal/suite"
)

// sameAsSuite checks that nothing is lost or added on the way through YAML.
func sameAsSuite(t rapid.TB, d *Dataset) {
	t.Helper()
	s, err := suite.Parse("s.yaml", d.Suite(Header{}))
	if err != nil {
		t.Fatalf("%v in\n%s", err, d.Suite(Header{}))
	}
	if len(s.Cases) != len(d.Items) || !s.Baseline || s.Golden != suite.Verdict {
		t.Fatalf("%d cases from %d items, baseline %v, golden %s", len(s.Cases), len(d.Items), s.Baseline, s.Golden)
	}
	for i, it := range d.Items {
		c := s.Cases[i]
		got := fmt.Sprintf("%q", []any{c.ID, c.Text, c.Judgment, c.Phenomenon, c.Pair, c.Source, c.Note, c.Tags, c.Gloss, c.Translation, ratingText(c.Rating)})
		want := fmt.Sprintf("%q", []any{it.ID, it.Sentence, it.Judgment, it.Phenomenon, it.Pair, it.Source, it.Note, it.Tags, it.Gloss, it.Translation, ratingText(it.Rating)})
		if got != want || !c.Literal || it.Mark != "" && c.Mark != it.Mark {
			t.Errorf("read back %s, marked %q\nfrom %s, marked %q", got, c.Mark, want, it.Mark)
		}
	}
}

func ratingText(rating *float64) string {
	if rating == nil {
		return ""
	}
	return fmt.Sprint(*rating)
}

func TestWhateverIsWrittenReadsBack(t *testing.T) {
	pieces := rapid.SampledFrom([]string{
		"Sue", "left", " ", " ", "*", "?", "#", "%", "(", ")", "{", "/", ": ", ", ", " #", "- ", "'", `"`, `\`, "\n", "\x1b", "\u2028",
		"null", "no", "~", "1", "é", "渡", "\u202e", "&a", "sentence: ",
	})
	text := rapid.Map(rapid.SliceOfN(pieces, 0, 6), func(p []string) string { return strings.Join(p, "") })
	rapid.Check(t, func(t *rapid.T) {
		f := &file{Dataset: &Dataset{Path: "a.csv"}, name: "a.csv"}
		f.add(1, Item{Sentence: "Sue left"})
		for line := range 5 {
			it := Item{Judgment: suite.Judgment(rapid.IntRange(0, 2).Draw(t, "judgment"))}
			for _, s := range []*string{&it.ID, &it.Sentence, &it.Phenomenon, &it.Pair, &it.Source, &it.Note, &it.Gloss, &it.Translation} {
				*s = text.Draw(t, "text")
			}
			it.Tags = rapid.SliceOfN(text, 0, 3).Draw(t, "tags")
			it.Rating = rapid.Ptr(rapid.Float64Range(-1e9, 1e9), true).Draw(t, "rating")
			f.add(line+2, it)
		}
		assignIDs(f.Items)
		sameAsSuite(t, f.Dataset)
	})
}

func TestNotationLeavesAHashtagAlone(t *testing.T) {
	d := mustParse(t, "a.csv", "sentence,label\n#MeToo grew,1\nLeft Sue,0", Options{})
	s, err := suite.Parse("s.yaml", d.Suite(Header{Notation: true}))
	if err != nil {
		t.Fatal(err)
	}
	equal(t, "cases", fmt.Sprintln(s.Cases[0].Text, s.Cases[0].Judgment == suite.Good, s.Cases[1].Mark, s.Cases[1].Literal), "#MeToo grew true * false\n")
}

func TestSuiteIsLiteral(t *testing.T) {
	d := mustParse(t, "a.txt", "Sue (really) saw t {a/b} him_i\n?no: [a] #b \\ \"c\"\n*null", Options{})
	sameAsSuite(t, d)
	if n := d.WithNotation(); n != 1 {
		t.Errorf("%d sentences seem to have notation, want 1", n)
	}
}
