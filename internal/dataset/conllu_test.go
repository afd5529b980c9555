package dataset

import (
	"strings"
	"testing"
)

// conlluWords takes the ID, FORM and MISC of each line.
func conlluWords(words ...string) string {
	var b strings.Builder
	for _, word := range words {
		f := strings.Fields(word)
		b.WriteString(f[0] + "\t" + f[1] + strings.Repeat("\t_", 7) + "\t" + f[2] + "\n")
	}
	return b.String()
}

var sueLeft = conlluWords("1 Sue _", "2 left _")

var conlluTexts = []textCase{
	{"no text", conlluWords("1 Il _", "2-3 du _", "2 de _", "3 le _", "3.1 a _", "4 pain SpaceAfter=No", "5 . _"), "+Il du pain."},
	{"glosses", "# text_en = Ferries sink.\n" + conlluWords("1 Fähren Gloss=ferry.PL", "2 sinken Gloss=sink|SpaceAfter=No", "3 . _"), `+Fähren sinken. = ferry.PL sink " Ferries sink.`},
	{"no blank line", "# text = Sue left.\n" + sueLeft + "# text = Sue left!\n" + sueLeft, "+Sue left.|+Sue left!"},
	{"judged", sueLeft + "\n# grammatical = no\n" + sueLeft + "\n# judgment = maybe\n" + sueLeft, "+Sue left|-Sue left|skip 8"},
	{"broken", sueLeft + "\n1 Bo _\n\n" + conlluWords("1 Al _", "3 left _") + "\n" + conlluWords("1 _ _"), "+Sue left|skip 4|skip 6|skip 9"},
	{"own columns", "# global.columns = ID FORM UPOS\n1\tSue\tPROPN\n2\tleft\tVERB", "+Sue left"},
}

func TestCoNLLU(t *testing.T) {
	checkTexts(t, ".txt", conlluTexts)
	equal(t, "id", mustParse(t, "a.conllu", sampleFile(t, "tokens.conllu"), Options{}).Items[0].ID, "1")
}

func FuzzCoNLLU(f *testing.F) { fuzzFormat(f, "conllu", nil, conlluTexts) }
