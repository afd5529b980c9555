package dataset

import (
	"fmt"
	"testing"
)

var matrixTexts = []textCase{
	{"four lines", "Lines: orth orth-seg gloss translat\n\nJudgment: G\nFähren sinken\nFähre-n sink-en\nferry-PL sink-3PL\n`Ferries sink'",
		`+Fähren sinken = ferry-PL sink-3PL " Ferries sink ; orth-seg: Fähre-n sink-en`},
	{"no header", "Judgement: u\nPhenomena: {}\nFähren sinkt\nferries sinks\nFerries sink\nJudgment: g\nPhenomena:\nEs regnet",
		`-Fähren sinkt = ferries sinks " Ferries sink|+Es regnet`},
	{"a line short", "Lines: orth gloss translat\nJudgment: u\n*Fähren sinkt\nferry.PL sink.3SG", "-Fähren sinkt = ferry.PL sink.3SG"},
	{"remarks", "Lines: orth\nJudgment: g\nNote: rare\n#checked\nSue left", "+Sue left ; Note: rare"},
	{"comment on a field", "Lines: orth\nJudgment: u # checked\nLeft Sue", "-Left Sue ; checked"},
	{"faults", "Lines: orth\nJudgment: g\nSue left\n\nStray\n\nJudgment: x\nBo left\n\nSource: a\nVetted: t\nAl left\n\nJudgment: g\n*Left Sue\n\nJudgment: u",
		"+Sue left|skip 5|skip 7|skip 10|skip 14|skip 17"},
}

func TestMatrixSuite(t *testing.T) {
	checkTexts(t, ".txt", matrixTexts)
	it := mustParse(t, "a", "Source: b:12\nJudgment: g\nPhenomena: {word order, case}\nSue left", Options{}).Items[0]
	equal(t, "labels", fmt.Sprint(it.Source, "|", it.Phenomenon, it.Tags), "b:12|word order[case]")
}

func FuzzMatrixSuite(f *testing.F) { fuzzFormat(f, "matrix", nil, matrixTexts) }
