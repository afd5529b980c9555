package engines

import (
	"strings"
	"testing"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/syntax"
)

func load(t *testing.T, name, ref string) engine.Engine {
	t.Helper()
	lex, err := lexicon.Load(ref, t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	e, err := New(name, lex)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

func sentence(text string) syntax.Sentence {
	_, s := suite.ReadSentence(text)
	return s
}

func TestAnIndexOnNoNominalGivesNoJudgment(t *testing.T) {
	for _, name := range Names() {
		e := load(t, name, "english")
		for text, word := range map[string]string{
			"Which_i man did he_i see t":   "Which",
			"Which_i man did John see t_j": "Which",
			"Every_i man likes himself_i":  "Every",
			"John saw_i him_i":             "saw",
			"The tall_i man saw him_i":     "tall",
			"The stone_i wall hit it_i":    "stone",
		} {
			r := e.Parse(sentence(text), engine.Options{})
			if r.Verdict != engine.Unknown || r.Blame[0].At != word || !strings.Contains(r.Blame[0].Message, "[...]_i") {
				t.Errorf("%s, by %s: %s %+v", text, name, r.Verdict, r.Blame)
			}
		}
		if r := e.Parse(sentence("John saw_i him_i"), engine.Options{Without: []string{indexRule}}); r.Verdict != engine.Accept {
			t.Errorf("%s does not let %s be waived: %s", name, indexRule, r.Verdict)
		}
	}
}

func TestAnAnaphorThatDoesNotAgreeBreaksOnlyConditionA(t *testing.T) {
	r := load(t, Default, "english").Parse(sentence("John_i saw herself_i"), engine.Options{Without: []string{"binding.condition-a"}})
	if r.Verdict != engine.Accept {
		t.Errorf("%s %+v", r.Verdict, r.Blame)
	}
}

func TestIndicesOnNamesAndGaps(t *testing.T) {
	for ref, texts := range map[string][]string{
		"english": {
			"*Mary Smith_i saw her_i",
			"*She_i saw Mary Smith_i",
			"Mary Smith_i saw herself_i",
			"[A group of men]_i said it_i left",
			"Everyone_i said they_i left",
			"The doctor_i thinks that she_i left",
			"*Mary_i thinks John was praised t_i",
			"*[The man]_i thinks John was praised t_i",
			"John_i tried to be praised t_i",
			"The man_i who was praised t_i left",
			"John seems t_i to like himself_i",
			"Will_i John t_i leave",
		},
		"core": {
			"*Mary_i thinks that John was hit t_i",
			"Mary_j thinks that John was hit t_i",
			"John saw_i him_i", // there is no binding theory to pass it over
		},
	} {
		e := load(t, Default, ref)
		for _, text := range texts {
			want := engine.Accept
			if text[0] == '*' {
				want = engine.Reject
			}
			if r := e.Parse(sentence(text), engine.Options{Blame: true}); r.Verdict != want {
				t.Errorf("%s, under %s: %s %+v", text, ref, r.Verdict, r.Blame)
			}
		}
	}
}
