package engines

import (
	"slices"
	"strings"
	"testing"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/suite"
)

func TestEveryEngineReadsIndicesAndGapsAlike(t *testing.T) {
	lex, err := lexicon.Load("english", t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range Names() {
		e, err := New(name, lex)
		if err != nil {
			t.Fatal(err)
		}
		for _, text := range []string{
			"*[The man in the room]_i saw him_i",
			"[The man in the room]_i saw him_j",
			"[The man in the room]_i saw himself_i",
			"*[NP The man in the room]_i saw him_i.",
			"*[Men in the room]_i saw them_i",
			"*The [tall man]_i saw him_i",
			"[The friend of [the man]_j]_i saw him_j",
			"*[The friend of [the man]_j]_i saw him_i",
			"*[The friend of John_j]_i saw himself_j",
			"*[John's mother]_i saw her_i",
			"[John_j's mother]_i saw him_j",
			"[[The man]_j's mother]_i saw herself_i",
			"*He_i saw [the man in the room]_i",
			"He_j saw [the man in the room]_i",
			"*[The man that Mary saw t]_i likes him_i",
			"[The man that Mary saw t]_i likes himself_i",
			"[The man]_i that Mary saw likes himself_i",
			"*[Which man in the room]_i did he_i see t_i?",
			"[Which man in the room]_i did he_j see t_i?",
			"[The man in the room]_i was praised t_i",
			"*[The man in the room]_i was praised t_j",
			"[To whom]_i did you speak t_i?",
			"*[To whom]_i did you speak t_j?",
			"*Who did he_i see t_i?",
			"*New York_i saw it_i",
			"*New_i York saw it_i",
			"*John's_i mother saw her_i",
			"*[The man in the room]_i said she_i left",
			"[The mother of the man]_i said she_i left",
			"*[_i The man in the room] saw him_i",
			"*The boys_i think that he_i left",
			"John's_i mother saw him_i",
			"Mary_i likes her_i mother",
			"Everyone_i loves his_i mother",
			"Whose_i mother loves him_i",
			"I_i like myself_i",
			"Every_i man saw him_j",
			"Which_i man did John see t_i",
			"New York_i saw it_j",
			"*John tried t to leave",
			"John seems t to like Mary",
		} {
			mark, s := suite.ReadSentence(text)
			want := engine.Accept
			if mark != "" {
				want = engine.Reject
			}
			r := e.Parse(s, engine.Options{MaxParses: 1, Blame: true})
			if r.Verdict != want || len(r.Blame) == 1 && r.Blame[0].Rule == "input.index" && !strings.Contains(r.Blame[0].Message, "does not agree") {
				t.Errorf("%s, by %s: %s %+v", text, name, r.Verdict, r.Blame)
			}
		}
		_, s := suite.ReadSentence("John [saw the]_i man_i")
		r := e.Parse(s, engine.Options{Blame: true})
		if !slices.ContainsFunc(r.Blame, func(b engine.Blame) bool { return b.Rule == "input.index" }) {
			t.Errorf("%s lets an index stand on no phrase: %s %+v", name, r.Verdict, r.Blame)
		}
	}
}
