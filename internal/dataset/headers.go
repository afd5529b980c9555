package dataset

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/probegoal/pgtest/internal/dataset/cue"
	"github.com/probegoal/pgtest/internal/lazy"
)

// A Role is what a table's column holds. Its flag is --ROLE-column.
type Role string

// The roles that a user may assign.
const (
	Sentence     Role = "sentence"
	Judged       Role = "judgment"
	GoodSentence Role = "good"
	BadSentence  Role = "bad"
	ID           Role = "id"
	Phenomenon   Role = "phenomenon"
	Pair         Role = "pair"
	Source       Role = "source"
	Gloss        Role = "gloss"
	Translation  Role = "translation"
	Rating       Role = "rating"

	markRole Role = "mark"
	tagRole  Role = "tag"
)

// Roles lists the roles that a user may assign.
func Roles() []Role {
	return []Role{Sentence, Judged, GoodSentence, BadSentence, ID, Phenomenon, Pair, Source, Gloss, Translation, Rating}
}

// headers gives each role's usual names, as headerKey spells them. A later
// group counts only if no column has a name from an earlier one.
var headers = map[Role][][]string{
	Sentence: {
		names("sentence sentences sent text sentencetext examplesentence testsentence utterance stimulus input iinput primarytext"),
		vagueSentenceNames, foreignSentenceNames,
	},
	Judged: {
		names("judgment judgement judgments judgements label grammatical grammaticality acceptable acceptability " +
			"isgrammatical isacceptable grammaticalityjudgment grammaticalityjudgement acceptabilityjudgment acceptabilityjudgement " +
			"wellformed wf iwf gold good ok"),
		ratingNames, names("status verdict expected"), markNames, responseNames,
		names("urteil bewertung grammatisch jugement grammaticalité juicio giudizio julgamento oordeel " +
			"оценка грамматичность приемлемость 判断 判斷 判定 标签 標籤 容認度 판단 الحكم"),
	},
	GoodSentence: {names("sentencegood goodsentence good grammatical grammaticalsentence sentencegrammatical " +
		"acceptable acceptablesentence sentenceacceptable wellformed correct correctsentence sentencecorrect sen goodsent sentgood")},
	BadSentence: {names("sentencebad badsentence bad ungrammatical ungrammaticalsentence sentenceungrammatical " +
		"unacceptable unacceptablesentence sentenceunacceptable illformed incorrect incorrectsentence sentenceincorrect wrongsen " +
		"wrong wrongsentence badsent sentbad")},
	ID:          {names("id sentenceid itemid exampleid iid"), names("idx uid no nr number num item example itemnumber examplenumber")},
	Phenomenon:  {names("phenomenon phenomena"), names("paradigm construction uid"), names("category topic linguisticsterm"), names("type")},
	Pair:        {names("pair pairid pairnumber pairno minimalpair")},
	Source:      {names("source sentencesource reference citation ref origin")},
	Gloss:       {names("gloss glosses glossing interlineargloss morphemegloss igloss glosse glose glosa глосса глоссы")},
	Translation: {names("translation translatedtext freetranslation englishtranslation itranslation übersetzung traduction traducción перевод 翻译 翻譯")},
	Rating:      {slices.DeleteFunc(slices.Clone(ratingNames), func(name string) bool { return name == "score" }), responseNames},
	markRole:    {markNames},
}

var (
	// These are as often the headers of numbers or labels.
	vagueSentenceNames   = names("example examples string item")
	foreignSentenceNames = names("satz beispielsatz oración frase zin zdanie věta cümle предложение πρόταση 句子 例句 例文 文 문장 الجملة جملة משפט वाक्य ประโยค")

	ratingNames   = names("rating ratings meanrating averagerating score meanscore mean zscore")
	responseNames = names("response answer likert")
	markNames     = names("mark marks star diacritic originaljudgment originaljudgement labelnotes")
	counterNames  = names("index unnamed0 row rowid line")
	noteNames     = names("note notes comment comments")

	raterName = lazy.MustCompile(`^(participant|rater|subject|subj|speaker|annotator|worker|informant|consultant|respondent|judge)(id|no|number)?$`)
	// A column with such a header holds judgments, if its cells look like them.
	judgmentName = lazy.MustCompile(`grammatical|acceptab|judge?ment|wellformed|^(is)?(correct|valid|good)$|^(gold|true|human)label$`)
	// Under such a header, yes and 1 mean bad.
	faultName = lazy.MustCompile(`ungrammatical|unacceptable|illformed|^(is|has)?(bad|star|starred|error|incorrect|wrong|invalid|violation)$`)
)

func names(list string) []string { return strings.Fields(list) }

// headerKey ignores letter case, punctuation, a remark such as "(1-7)", and the
// prefixes of Mechanical Turk. Where words go on after the brackets, it is prose.
func headerKey(header string) string {
	name, remark, _ := strings.Cut(header, "(")
	if _, after, _ := strings.Cut(remark, ")"); name != "" && wordCount(after) < 2 && !strings.HasSuffix(after, ".") {
		header = name
	}
	for _, prefix := range []string{"Input.", "Answer."} {
		header = cmp.Or(strings.TrimPrefix(header, prefix), header)
	}
	return strings.Map(func(r rune) rune {
		if cue.IsWordRune(r) || unicode.IsMark(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, header)
}

var knownHeaders = func() map[string]bool {
	known := map[string]bool{}
	for _, groups := range headers {
		for _, name := range slices.Concat(slices.Concat(groups...), noteNames) {
			known[name] = true
		}
	}
	return known
}()

func isHeader(cell string) bool { return knownHeaders[headerKey(cell)] }
