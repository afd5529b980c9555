package engine

import (
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

const guessingLexicon = `version: 1
extends: core
fallback: words.tsv
clitics: ["'s"]
patterns:
  name: {match: '\p{Lu}.*', class: name, guess: true}
words:
  "'s": determiner
`

func TestPrepareSaysWhatItRestsOn(t *testing.T) {
	src, err := lexicon.ReadFS("mine", fstest.MapFS{
		"lexicons/mine.yaml": {Data: []byte(guessingLexicon)},
		"lexicons/words.tsv": {Data: []byte("# version: 1\nzap\ttransitive\n")},
	})
	if err != nil {
		t.Fatal(err)
	}
	lex, err := lexicon.Compile(src)
	if err != nil {
		t.Fatal(err)
	}
	_, r := Prepare(lex, syntax.Literal("Zed zaps Mary's prise"), Options{Blame: true})
	if !slices.Equal(r.Guessed, []string{"Zed"}) || !slices.Equal(r.Fallback, []string{"zaps"}) || !slices.Equal(r.UnknownWords, []string{"prise"}) {
		t.Errorf("guessed %q, from the table %q, unknown %q", r.Guessed, r.Fallback, r.UnknownWords)
	}
	// A clitic is not counted as a word.
	if r.Verdict != Unknown || r.Blame[0].Word != 4 || !strings.Contains(r.Blame[0].Message, "prize") {
		t.Errorf("%s: %+v", r.Verdict, r.Blame)
	}
}
