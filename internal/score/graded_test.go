package score

import (
	"math"
	"strings"
	"testing"
)

func TestForcedChoice(t *testing.T) {
	// Pair 1 is right, 2 has an unknown word, 3 is a tie and 4 has no bad sentence.
	r, _ := summary(t, cases, Options{Graded: true})
	if got := *r.Overall.ForcedChoice; got != 1.5/3 || r.Overall.Correlation != nil {
		t.Errorf("forced choice %v, correlation %v", got, r.Overall.Correlation)
	}
	if r, _ := summary(t, cases, Options{}); r.Overall.Grades != nil {
		t.Error("graded with no rating and no flag")
	}
}

func TestRatingsImplyGrades(t *testing.T) {
	r, _ := summary(t, `cases:
  - {sentence: accept a, rating: 7}
  - {sentence: "?accept b", rating: 5}
  - {sentence: "*reject c", rating: 3}
  - {sentence: "*reject d", rating: 1}
  - {sentence: unknown e, rating: 7}
  - {sentence: reject f}
`, Options{})
	f := r.Overall
	if want := 4 / math.Sqrt(20); math.Abs(*f.Correlation-want) > 1e-9 || f.Rated != 5 || f.RatedUnknown != 1 || f.Sentences != 5 {
		t.Errorf("correlation %v, want %v; %+v", *f.Correlation, want, f.Grades)
	}
}

func TestUsersTextStaysText(t *testing.T) {
	const nasty = "\x1b[31m\n::warning::x ##[error]"
	rejected := Outcome{Item: &Item{ID: nasty, Text: nasty, Phenomenon: nasty}, Verdict: "reject", Rule: nasty}
	unknown := Outcome{Item: &Item{Text: "::error::x"}, Verdict: "unknown", UnknownWords: []string{nasty}}
	accepted := Outcome{Item: &Item{Text: "a", Phenomenon: "::error::y"}, Verdict: "accept"}
	var b strings.Builder
	r := Summarize(About{Path: nasty, Lexicon: nasty}, []Outcome{rejected, unknown, accepted}, Options{Misses: true, Reasons: true})
	if err := WriteText(&b, []Report{r}); err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(b.String()) {
		if strings.Contains(line, "\x1b") || strings.Contains(line, "##[") || strings.HasPrefix(strings.TrimSpace(line), "::") {
			t.Errorf("printed %q", line)
		}
	}
	if !strings.Contains(b.String(), `\x1b[31m\n::warning::x`) {
		t.Errorf("the text is lost:\n%s", b.String())
	}
}
