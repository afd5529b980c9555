package dataset

import (
	"bytes"
	"strings"

	"github.com/probegoal/pgtest/internal/lazy"
)

const saveAsText = "put its sentences in a text file, one to a line"

// otherExtensions are refused by name, since as plain text they would be nonsense.
var otherExtensions = map[string]string{
	".xls": "xlsx or CSV", ".ods": "xlsx or CSV", ".numbers": "xlsx or CSV", ".parquet": "CSV",
	".doc": "docx or plain text", ".odt": "docx or plain text", ".pages": "docx or plain text", ".rtf": "docx or plain text",
	".pdf": "plain text", ".html": "plain text", ".htm": "plain text", ".pptx": "plain text", ".epub": "plain text",
}

// otherSignatures are the first bytes of files that are not read.
var otherSignatures = []struct{ start, what string }{
	{"%PDF-", "a PDF file, which is not read; save it as plain text"},
	{"%!PS", "a PostScript file, which is not read; save it as plain text"},
	{`{\rtf`, "an RTF file, which is not read; save it as docx or plain text"},
	{"\xd0\xcf\x11\xe0", "an old Word or Excel file, or one with a password; save it as docx or xlsx with no password"},
}

// refuseByName refuses a file whose name or first bytes show that it is not read.
func (f *file) refuseByName(data []byte) error {
	ext := extension(f.name)
	if other, ok := otherExtensions[ext]; ok {
		return f.errorf(0, "%s files are not read; save it as %s", ext, other)
	}
	switch ext {
	case ".yaml", ".yml":
		return f.errorf(0, "this is a suite already; run it with: pgtest run %s", f.name)
	case ".zip", ".tar", ".tgz":
		return f.errorf(0, "unpack the archive, and name the file or folder inside it")
	}
	// An OpenDocument archive starts with a part that names its type.
	if bytes.HasPrefix(data, []byte("PK")) && bytes.Contains(data[:min(len(data), 100)], []byte("mimetypeapplication/vnd.oasis")) {
		return f.errorf(0, "this is an OpenDocument file, which is not read; save it as docx or xlsx")
	}
	for _, s := range otherSignatures {
		if bytes.HasPrefix(data, []byte(s.start)) {
			return f.errorf(0, "this is %s", s.what)
		}
	}
	return nil
}

// refuseConflict refuses a file, in any format, that a merge has left unfinished.
func (f *file) refuseConflict(text string) error {
	if !strings.Contains(text, "<<<<<<<") && !strings.Contains(text, ">>>>>>>") {
		return nil
	}
	n := 0
	for line := range strings.Lines(text) {
		n++
		if marker, _, _ := strings.Cut(clean(line), " "); marker == "<<<<<<<" || marker == ">>>>>>>" {
			return f.errorf(n, "the file has a merge conflict; resolve it first")
		}
	}
	return nil
}

// xmlFormats names kinds of XML by their outermost element, in lower case.
var xmlFormats = map[string]string{
	"html": "HTML", "body": "HTML", "table": "HTML", "ul": "HTML", "ol": "HTML", "div": "HTML", "p": "HTML",
	"tei": "TEI XML", "teicorpus": "TEI XML", "annotation_document": "an ELAN file", "lift": "a LIFT lexicon",
	"folia": "FoLiA XML", "alpino_ds": "an Alpino treebank", "tmx": "a TMX translation memory",
	"workbook": "an XML spreadsheet", "worddocument": "Word's XML", "chat": "a TalkBank transcript",
}

// A foreignFormat is a kind of text that is not read. It is known by its
// extension, or by its lines.
type foreignFormat struct {
	name       string
	extensions string
	line       *lazy.Regexp
	share      int // at least one line in so many matches
}

func foreign(name, extensions string, share int, line string) foreignFormat {
	return foreignFormat{name, extensions, lazy.MustCompile(`^(?:` + line + `)`), share}
}

var foreignFormats = []foreignFormat{
	foreign("an XLE test file", ".lfg", 5, `.* \(\d+(?:\+\d+)?!? [\d.]+ \d+\)$|(?:ROOT|NP|VP|PP|CP|S): `),
	foreign("a GF test file or grammar", ".gftest .gf .gfs", 5, `(?:\w+: )?\(?[A-Z][a-z]+[A-Z]\w* .*(?:\([A-Z]\w+ |\w_[A-Z])|[A-Z]\w+(?:Eng|Ger|Fre|Swe|Fin|Spa|Ita|Dut): |(?:abstract|concrete) \w+ .*[={]`),
	foreign("a treebank of bracketed trees", ".mrg .ptb .psd .tree .trees .penn", 3, `(?:\( ?)+[A-Z][-A-Z0-9$=]* ?\([A-Z]|\([A-Z][-A-Z0-9$]* [^ ()]+\)+(?:$| \()`),
	foreign("an annotated test corpus", "", 12, `[¦|!]-?-> ?\S`),
	foreign("a CHAT transcript", ".cha", 4, `\*[A-Z][A-Z0-9]{2}: |%[a-z]{3,4}: |@(?:Begin|End|UTF8|Participants:|Languages:|ID:)`),
	foreign("a Toolbox file", ".sfm", 3, `\\(?:_sh|id|ref|tx?|mb?|g[el]?|ps?|ft?|nt|lx)(?: |$)`),
	foreign("an Org file", ".org", 30, `#\+\w+:|:PROPERTIES:$`),
	foreign("a document in a markup language", ".rst .adoc .asciidoc .textile .wiki .typ", 10, `\.\. [\w-]+::|#(?:set|import|show|let) `),
	foreign("a parser's log", "", 5, `(?i)(?:found |result: )?(?:no|\d+) (?:complete )?(?:parses?|solutions?|linkages?)(?: found)?(?:$|[,.:(]| \()|(?:the )?parser? failed(?:$| at |:)`),
	foreign("a Praat TextGrid", ".textgrid", 8, `File type = "ooTextFile|xm(?:in|ax) = \d`),
	foreign("a file of subtitles", ".srt .vtt", 6, `[\d:]+[.,]\d+ --> \d`),
	foreign("an M2 file of corrections", ".m2", 5, `A -?\d+ -?\d+\|\|\|`),
	foreign("an AMR bank", ".amr", 5, `# ::(?:snt|id) |:(?:ARG\d|op\d|mod)\S* `),
	foreign("a Constraint Grammar analysis", "", 5, `"<.+>"$`),
	foreign("a BibTeX file", ".bib", 20, `@[A-Za-z]+ ?\{[^ ,]+,`),
	foreign("a translation catalogue", ".po .pot", 6, `msg(?:id|str) "`),
	foreign("a TDL grammar", ".tdl", 10, `\S+ :[=+<] `),
	foreign("a Grammar Matrix choices file", "", 15, `section=[a-z-]+$`),
	foreign("a patch", ".diff .patch", 40, `@@ -\d+(?:,\d+)? \+\d+(?:,\d+)? @@`),
	foreign("a table of an [incr tsdb()] profile", "", 2, `\d+@(?:[^@]*@){5}`),
	foreign("a file of grammar rules", ".cfg .fcfg .pcfg", 2, `[A-Za-z][^ ]* (?:--?>|::=|:-|→) `),
	foreign("a corpus with one word to a line", ".vrt .iob .bio", 2, `(?:\d+ )?[^ ]+(?: [^ ]+){0,3} (?:O|[BI]-[A-Z]+)$|\d+ (?:\S+ ){3,}_(?: |$)|\S+ (?:NN[SP]?|DT|VB[DZPGN]?|JJ|IN|PRP|RB|NOUN|VERB|DET|PUNCT|SENT)(?: \S+)?$`),
	foreign("a corpus of tagged words", ".pos", 2, `(?:[^ ]+[/_|][A-Z.,:$][-A-Z.,:$+\d]* ){2}|(?:[^ /]+/[^ /]+ ){2,}[^ /]+/[^ /]+$`),
	foreign("a suite or another YAML file", "", 4, `(?:- )?(?:sentence|grammatical): (?:true|false)$|cases:$|- (?:sentence|id): `),
	foreign("a program", ".py .go .js .r .pl .sh .c .java .lisp .hs", 4, `#!/|import [\w.]+$|(?:def|func|function) \w+\(|#include ?[<"]`),
}

// refuseForeign refuses a text in a format that is not read, and names it.
func (f *file) refuseForeign(text string) error {
	name := foreignName(extension(f.name), text)
	if name == "" {
		return nil
	}
	return f.errorf(0, "this seems to be %s, which is not read; %s, or name its format with --from", name, saveAsText)
}

func foreignName(ext, text string) string {
	root := xmlRoot(text)
	if ext == ".xml" || root != "" && (strings.Contains(text, "</"+root) || strings.ContainsAny(strings.TrimSpace(text)[1:2], "?!")) {
		if name, ok := xmlFormats[strings.ToLower(root)]; ok {
			return name
		}
		return "XML other than Xigt and FLEx"
	}
	var lines []string
	for line := range strings.Lines(sample(text)) {
		if line = clean(line); line != "" {
			lines = append(lines, line)
		}
	}
	for _, x := range foreignFormats {
		if ext != "" && strings.Contains(x.extensions+" ", ext+" ") {
			return x.name
		}
	}
	if hasExampleNumbers(lines) {
		return "" // a handout may show trees and rules, which are skipped one by one
	}
	for _, x := range foreignFormats {
		matches := 0
		for _, line := range lines {
			if x.line.MatchString(line) {
				matches++
			}
		}
		if matches > 0 && matches*x.share >= len(lines) {
			return x.name
		}
	}
	if isXLE(sample(text)) {
		return foreignFormats[0].name
	}
	if hasRecords(lines) {
		return "a file of records with named fields"
	}
	return ""
}

var bracketedNumber = lazy.MustCompile(`^\((?:\d+[a-z]?|@[\w-]*)\) `)

func hasExampleNumbers(lines []string) bool {
	for _, line := range lines {
		if bracketedNumber.MatchString(line) {
			return true
		}
	}
	return false
}

// isXLE recognises a test file with no results in it. Blank lines part its
// sentences from comments, which are in quotation marks or follow a #.
func isXLE(text string) bool {
	var blocks, quoted, hashed int
	for block := range strings.SplitSeq(text, "\n\n") {
		if block = clean(block); block == "" {
			continue
		}
		blocks++
		if block[0] == '"' && block[len(block)-1] == '"' {
			quoted++
		} else if block[0] == '#' {
			hashed++
		}
	}
	return quoted > 0 && hashed > 0 && 4*quoted >= blocks
}

var fieldName = lazy.MustCompile(`^[A-Za-z][\w-]+(?: \w+)?: `)

// hasRecords says whether a third of the lines start with a name that others start with too.
func hasRecords(lines []string) bool {
	uses := map[string]int{}
	for _, line := range lines {
		uses[fieldName.FindString(line)]++
	}
	fields := 0
	for name, n := range uses {
		if name != "" && n > 1 && plainVerdict(name) == silent && !isTranslation(name+"'a'") {
			fields += n
		}
	}
	return fields > 0 && 3*fields >= len(lines)
}
