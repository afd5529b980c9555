package dataset

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/probegoal/pgtest/internal/textfile"
)

// cldfRoles gives the role of each term of a CLDF example table, and of its
// usual header, as headerKey spells them.
var cldfRoles = map[string]Role{
	"id": ID, "primarytext": Sentence, "gloss": Gloss, "translatedtext": Translation, "source": Source,
	"grammaticalityjudgement": Judged, "grammaticalityjudgment": Judged, "languagereference": tagRole, "languageid": tagRole,
}

const cldfTerms = "cldf.clld.org/v1.0/terms.rdf#"

// isCLDF recognises a dataset's metadata, or its table of examples.
func isCLDF(f *file, text string) bool {
	if isCLDFMetadata(text) {
		return true
	}
	if len(f.Columns) > 0 || !strings.Contains(strings.ToLower(sample(text)), "primary") {
		return false
	}
	return cldfHeader(splitRows(sample(text), bestDelimiter(text), true)) >= 0
}

// cldfHeader returns the row with the usual headers, or -1.
func cldfHeader(rows []row) int {
	return slices.IndexFunc(rows[:min(len(rows), maxTitleRows)], func(r row) bool {
		has := func(key string) bool {
			return slices.ContainsFunc(r.cells, func(cell string) bool { return headerKey(cell) == key })
		}
		return has("primarytext") && has("languageid")
	})
}

func isCLDFMetadata(text string) bool {
	return strings.HasPrefix(strings.TrimSpace(text), "{") && strings.Contains(text, cldfTerms) && strings.Contains(text, `"tables"`)
}

// cldfFileIn returns the file that stands for a CLDF dataset's folder, or "".
func cldfFileIn(dir string) string {
	for _, dir := range []string{dir, filepath.Join(dir, "cldf")} {
		entries, _ := os.ReadDir(dir) // a folder that cannot be listed is no dataset
		tables := 0
		for _, e := range entries {
			name := filepath.Join(dir, e.Name())
			if strings.HasSuffix(name, "metadata.json") && strings.Contains(textOf(name), cldfTerms+"ExampleTable") {
				return name
			}
			if e.Name() == "examples.csv" || e.Name() == "languages.csv" {
				tables++
			}
		}
		if name := filepath.Join(dir, "examples.csv"); tables == 2 && isCLDF(&file{}, textOf(name)) {
			return name
		}
	}
	return ""
}

// textOf returns "" for a file that cannot be read.
func textOf(name string) string {
	text, _ := readTextFile(name)
	return text
}

func readTextFile(name string) (string, error) {
	data, err := textfile.ReadFile(name)
	if err != nil {
		return "", err
	}
	text, err := textfile.Decode(name, data)
	if err != nil {
		return "", err
	}
	return text, checkLines(name, text)
}

// A cldfSchema is what the metadata says of the table of examples.
type cldfSchema struct {
	delimiter  byte
	terms      map[string]string // by header
	separators map[string]string // between the words of a cell, by header
}

func readCLDF(f *file, text string) error {
	if !isCLDFMetadata(text) {
		return readExampleTable(f, text, cldfSchema{delimiter: bestDelimiter(text)})
	}
	url, schema, err := readCLDFMetadata(f, text)
	if err != nil {
		return err
	}
	name := filepath.Join(filepath.Dir(f.name), url)
	if text, err = readTextFile(name); err != nil {
		if _, zipErr := os.Stat(name + ".zip"); zipErr == nil {
			return f.errorf(0, "the CLDF examples are zipped; unpack %s.zip", name)
		}
		return err
	}
	f.name = name
	return readExampleTable(f, text, schema)
}

func readCLDFMetadata(f *file, text string) (url string, schema cldfSchema, err error) {
	if !isJSON(text) {
		return "", schema, f.errorf(0, "the CLDF metadata is not valid JSON")
	}
	tables := elements(gjson.Get(text, "tables"))
	i := slices.IndexFunc(tables, func(t gjson.Result) bool {
		return strings.HasSuffix(t.Get("dc:conformsTo").Str, "#ExampleTable")
	})
	if i < 0 {
		return "", schema, f.errorf(0, "this CLDF dataset has no ExampleTable, and so no sentences")
	}
	url = filepath.FromSlash(tables[i].Get("url").Str)
	if !filepath.IsLocal(url) || strings.Contains(url, ":") {
		return "", schema, f.errorf(0, "the CLDF examples are at %s, outside the dataset's folder; name that file itself", quote(url))
	}
	delimiter := cmp.Or(tables[i].Get("dialect.delimiter").Str, gjson.Get(text, "dialect.delimiter").Str, ",")
	schema = cldfSchema{delimiter[0], map[string]string{}, map[string]string{}}
	for _, column := range elements(tables[i].Get("tableSchema.columns")) {
		name := column.Get("name").Str
		_, schema.terms[name], _ = strings.Cut(column.Get("propertyUrl").Str, cldfTerms)
		schema.separators[name] = column.Get("separator").Str
	}
	return url, schema, nil
}

// keptTab stands for the tabs between the words of a cell, which clean would make spaces.
const keptTab = "␉"

// readExampleTable takes an example for good unless it is marked, as CLDF does.
func readExampleTable(f *file, text string, schema cldfSchema) error {
	if schema.delimiter != '\t' {
		text = strings.ReplaceAll(text, "\t", keptTab)
	}
	rows, err := delimitedRows(f, text, schema.delimiter)
	if err != nil || len(rows) == 0 {
		return err
	}
	first := max(cldfHeader(rows), 0) + 1
	l := &layout{columns: map[Role]int{}, header: rows[first-1].cells, first: first, allExamples: true}
	separators := make([]string, len(l.header))
	for c, name := range l.header {
		key := headerKey(cmp.Or(schema.terms[name], name))
		if role, ok := cldfRoles[key]; ok && (!l.has(role) || schema.terms[name] != "") {
			l.columns[role] = c
		}
		if key == "gloss" || key == "analyzedword" {
			separators[c] = cmp.Or(schema.separators[name], `\t`)
		}
	}
	if !l.has(Sentence) {
		return f.errorf(rows[0].line, "no Primary_Text among the CLDF columns %s", listColumns(l.header))
	}
	for i, r := range rows {
		for c, cell := range r.cells {
			if i >= first && c < len(separators) && separators[c] != "" {
				cell = strings.ReplaceAll(cell, separators[c], keptTab)
			}
			r.cells[c] = clean(strings.ReplaceAll(cell, keptTab, " "))
			if words := strings.Split(cell, keptTab); l.hasAt(Gloss, c) && len(words) > 1 && len(words) == wordCount(l.get(r, Sentence)) {
				r.cells[c] = joinGlosses(words)
			}
		}
	}
	newNaming(f, l, rows[first:]).assign(Judged)
	l.guessJudgments(f, rows)
	return l.read(f, rows)
}
