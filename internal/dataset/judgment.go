package dataset

import (
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/width"

	"github.com/probegoal/pgtest/internal/lazy"
	"github.com/probegoal/pgtest/internal/suite"
)

// verdictWords are judgments under any header.
var verdictWords = spellings(
	"good grammatical gram gramm acceptable wellformed grammatisch akzeptabel gramatical grammaticale grammaticaal грамматично 合语法 文法的 정문",
	"bad ungrammatical ungram ungramm unacceptable illformed notgrammatical notacceptable nongrammatical agrammatical starred "+
		"ungrammatisch inakzeptabel agramatical agrammaticale inacceptable ongrammaticaal неграмматично 不合语法 非文 비문",
	"marginal questionable degraded borderline")

// answerWords answer the question that a header asks. Spreadsheets translate TRUE and FALSE.
var answerWords = spellings(
	"yes y true t ok okay accept accepted correct right valid fine g acc + ○ 〇 "+
		"ja oui sí sì si sim да 是 对 正确 はい 예 نعم כן wahr vrai verdadero verdadeiro vero waar истина gut richtig",
	"no n false f notok reject rejected incorrect wrong invalid u ug unacc "+
		"nein nee nej non não нет 否 错 错误 いいえ 아니오 لا לא falsch faux falso onwaar ложь schlecht",
	"")

func spellings(good, bad, marginal string) map[string]suite.Judgment {
	words := map[string]suite.Judgment{}
	for judgment, list := range map[suite.Judgment]string{suite.Good: good, suite.Bad: bad, suite.Marginal: marginal} {
		for word := range strings.FieldsSeq(list) {
			words[word] = judgment
		}
	}
	return words
}

// maxJudgment is the size in bytes of the longest cell that can be a judgment.
const maxJudgment = 100

var wordBreaks = strings.NewReplacer(" ", "", "-", "", "_", "")

func wordKey(cell string) string {
	return wordBreaks.Replace(strings.TrimSuffix(strings.ToLower(cell), "."))
}

// number reads a number, with a decimal point or a decimal comma.
func number(s string) (float64, bool) {
	if r, _ := utf8.DecodeRuneInString(s); '０' <= r && r <= '９' {
		s = width.Fold.String(s)
	}
	if s == "" || !strings.Contains("0123456789+-.,", s[:1]) {
		return 0, false
	}
	x, err := strconv.ParseFloat(strings.Replace(s, ",", ".", 1), 64)
	return x, err == nil && !math.IsNaN(x) && !math.IsInf(x, 0)
}

// Survey tools name the points of a scale: 7 (perfect), 1 - very bad.
var scalePoint = lazy.MustCompile(`^(-?\d+) ?[-–=:(] ?\pL`)

func readRating(cell string) (float64, bool) {
	x, ok := number(cell)
	if ok || len(cell) > maxJudgment {
		return x, ok
	}
	if m := scalePoint.FindStringSubmatch(cell); m != nil {
		return number(m[1])
	}
	return 0, false
}

// cellMark reads a cell that holds a mark, a tick or ok.
func cellMark(cell string) (mark string, ok bool) {
	if cell == "" || len(cell) > maxJudgment {
		return "", false
	}
	return readMark(cell)
}

// readVerdict reads a cell that is a judgment under any header: a mark, or a
// word such as ungrammatical.
func readVerdict(cell string) (suite.Judgment, bool) {
	if mark, ok := cellMark(cell); ok || len(cell) > maxJudgment {
		return judgmentOfMark(mark), ok
	}
	j, ok := verdictWords[wordKey(cell)]
	return j, ok
}

// readJudgment reads a cell. Without a threshold the only numbers are 1 and 0.
func readJudgment(cell string, threshold *float64) (suite.Judgment, bool) {
	if threshold == nil {
		if x, ok := number(cell); ok {
			return goodIf(x == 1), x == 1 || x == 0
		}
	} else if x, ok := readRating(cell); ok {
		return goodIf(x >= *threshold), true
	}
	if j, ok := readVerdict(cell); ok || len(cell) > maxJudgment {
		return j, ok
	}
	j, ok := answerWords[wordKey(cell)]
	return j, ok
}

func goodIf(good bool) suite.Judgment {
	if good {
		return suite.Good
	}
	return suite.Bad
}
