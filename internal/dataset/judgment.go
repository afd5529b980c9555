package dataset

import (
	"math"
	"strconv"
	"strings"

	"github.com/probegoal/pgtest/internal/suite"
)

var judgmentWords = map[string]suite.Judgment{
	"yes": suite.Good, "y": suite.Good, "good": suite.Good, "true": suite.Good, "t": suite.Good, "ok": suite.Good, "okay": suite.Good,
	"grammatical": suite.Good, "acceptable": suite.Good, "well-formed": suite.Good, "accept": suite.Good, "+": suite.Good,
	"✓": suite.Good, "✔": suite.Good, "√": suite.Good,
	"no": suite.Bad, "n": suite.Bad, "bad": suite.Bad, "false": suite.Bad, "f": suite.Bad,
	"ungrammatical": suite.Bad, "unacceptable": suite.Bad, "ill-formed": suite.Bad, "reject": suite.Bad,
	"✗": suite.Bad, "✘": suite.Bad,
}

// number reads a rating, with a decimal point or a decimal comma.
func number(s string) (float64, bool) {
	x, err := strconv.ParseFloat(strings.Replace(s, ",", ".", 1), 64)
	return x, err == nil && !math.IsNaN(x) && !math.IsInf(x, 0)
}

// readJudgment reads a cell. Without a threshold the only numbers are 1 and 0.
func readJudgment(cell string, threshold *float64) (suite.Judgment, bool) {
	if isMark(cell) {
		return judgmentOfMark(cell), true
	}
	x, ok := number(cell)
	switch {
	case !ok:
		j, ok := judgmentWords[strings.TrimSuffix(strings.ToLower(cell), ".")]
		return j, ok
	case threshold != nil && x >= *threshold, threshold == nil && x == 1:
		return suite.Good, true
	}
	return suite.Bad, threshold != nil || x == 0
}
