package probegoal

import (
	"slices"
	"strings"
	"testing"

	"github.com/probegoal/pgtest/internal/engine"
)

func TestWorkGrowsSlowly(t *testing.T) {
	for _, c := range []struct {
		lexicon, before, repeated, after string
		small, large, times              int
		rule                             string // "" if the sentence is good
	}{
		{"core", "John seems ", "to be likely ", "to like Mary", 10, 100, 15, ""},
		{"core", "", "Mary thinks that ", "John arrived", 10, 100, 15, ""},
		{"core", "", "Mary thinks that ", "they arrives", 10, 100, 15, "agree.match"},
		{"english", "", "Mary thinks that ", "John arrived", 10, 100, 15, ""},
		{"english", "", "Mary thinks that ", "they arrives", 10, 100, 15, "agree.match"},
		{"english", "", "John said Mary knew ", "he arrived", 10, 100, 15, ""},
		{"english", "John seems ", "to seem ", "to like Mary", 10, 100, 15, ""},
		{"english", "John seems ", "to seem ", "to like she", 10, 100, 15, "agree.case"},
		{"english", "John is likely ", "to be likely ", "to leave", 10, 100, 15, ""},
		{"english", "John is believed ", "to be believed ", "to like Mary", 10, 100, 15, ""},
		{"english", "John appears ", "to appear ", "to like Mary", 10, 100, 15, ""},
		{"english", "There seem ", "to seem ", "to be several prizes", 10, 100, 15, ""},
		{"english", "There are likely ", "to be likely ", "to be awarded several prizes", 10, 100, 15, ""},
		{"english", "John saw the man ", "in the room ", "with she", 15, 30, 8, "agree.case"},
		{"english", "", "John and ", "Mary arrives", 15, 30, 8, "agree.match"},
	} {
		t.Run(c.lexicon+"/"+c.repeated+c.after, func(t *testing.T) {
			steps := func(n int) int {
				r := parse(engineFor(t, c.lexicon), c.before+strings.Repeat(c.repeated, n)+c.after, engine.Options{Blame: true, Stats: true})
				if c.rule == "" && r.Verdict != engine.Accept || c.rule != "" && (r.Verdict != engine.Reject || r.Blame[0].Furthest || !slices.Contains(blamed(r), c.rule)) {
					t.Errorf("%d times: %s %v, want rule %q", n, r.Verdict, blamed(r), c.rule)
				}
				return r.Stats[slices.IndexFunc(r.Stats, func(s engine.Stat) bool { return s.Name == "steps" })].Tried
			}
			if small, large := steps(c.small), steps(c.large); large > c.times*small {
				t.Errorf("%d steps grew to %d, which is more than %d times", small, large, c.times)
			}
		})
	}
}

// With no plan, the search for the rule runs out of steps.
func TestAHundredClausesAreBlamedOnTheRightRule(t *testing.T) {
	text := "John is believed " + strings.Repeat("to be believed ", 98) + "to like she"
	for _, stats := range []bool{false, true} {
		r := parse(engineFor(t, "english"), text, engine.Options{Blame: true, NoBlameTrees: true, Stats: stats})
		if !slices.Contains(explanations(r), "agree.case") {
			t.Errorf("with stats %v: %s by %v, want agree.case", stats, r.Verdict, blamed(r))
		}
	}
}
