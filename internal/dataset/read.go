package dataset

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/lazy"
	"github.com/probegoal/pgtest/internal/spell"
	"github.com/probegoal/pgtest/internal/textfile"
)

// A format reads the decoded text of a file.
type format struct {
	name       string
	extensions []string
	detect     func(f *file, text string) bool
	read       func(f *file, text string) error
}

// formats are tried in this order. Workbooks, Word documents and profiles are
// not single texts, and are recognised before these.
var formats = []format{
	{"cldf", nil, isCLDF, readCLDF},
	{"syntaxgym", nil, isSyntaxGym, readSyntaxGym},
	{"ibex", []string{".ibex"}, isIbex, readIbex},
	{"xigt", []string{".xigt"}, isXigt, readXigt},
	{"flex", []string{".flextext"}, isFLEx, readFLEx},
	{"conllu", []string{".conllu", ".conllup"}, isCoNLLU, readCoNLLU},
	{"matrix", nil, isMatrixSuite, readMatrixSuite},
	{"jsonl", []string{".jsonl", ".ndjson", ".json"}, isJSONL, readJSONL},
	{"latex", []string{".tex", ".ltx"}, isLaTeX, readLaTeX},
	{"markdown", []string{".md", ".markdown", ".mdown", ".rmd", ".qmd"}, func(*file, string) bool { return false }, readMarkdown},
	{"cola", nil, isCoLA, readCoLA},
	{"csv", []string{".csv", ".tsv", ".tab"}, isCSV, readCSV},
	{"text", nil, func(*file, string) bool { return true }, readText},
}

// Formats lists the values of Options.Format.
func Formats() []string {
	names := []string{"docx", "tsdb", "xlsx"}
	for _, f := range formats {
		names = append(names, f.name)
	}
	slices.Sort(names)
	return names
}

// Read reads a file, an [incr tsdb()] profile, or a folder of files.
func Read(path string, opts Options) (*Dataset, error) {
	switch opts.Format {
	case "blimp":
		opts.Format = "jsonl"
	case "tsv":
		opts.Format = "csv"
	}
	if opts.Format != "" && !slices.Contains(Formats(), opts.Format) {
		return nil, fmt.Errorf("unknown dataset format %q%s; the formats are %s",
			opts.Format, spell.Hint(opts.Format, Formats()), strings.Join(Formats(), ", "))
	}
	d := &Dataset{Path: path}
	var err error
	if dir, ok := profileOf(path, opts); ok {
		err = readProfile(&file{Dataset: d, Options: opts}, os.DirFS(dir), dir)
	} else if info, statErr := os.Stat(path); statErr == nil && info.IsDir() {
		err = d.readFolder(opts)
	} else {
		err = d.readFile(path, opts)
	}
	if err != nil {
		return nil, err
	}
	return d, d.finish()
}

func (d *Dataset) finish() error {
	if err := d.alternate(); err != nil {
		return err
	}
	if len(d.Items) == 0 {
		const shown = 10
		problems := slices.Concat(d.Notes, d.Skipped[:min(len(d.Skipped), shown)])
		if d.Format != "" {
			problems = append(problems, textfile.Errorf(d.Path, 0, "no sentence found, reading it as %s; --from names another format", d.Format))
		}
		return errors.Join(problems...)
	}
	assignIDs(d.Items)
	return nil
}

const notADataset = "not read: name it by itself if it is a dataset"

func (d *Dataset) readFolder(opts Options) error {
	if name := cldfFileIn(d.Path); name != "" && (opts.Format == "" || opts.Format == "cldf") {
		return d.readFile(name, opts)
	}
	entries, err := os.ReadDir(d.Path)
	if err != nil {
		return err
	}
	var names, documents, folders []string
	for _, e := range entries {
		name := filepath.Join(d.Path, e.Name())
		switch {
		case isPassedOver(e.Name()):
		case e.IsDir():
			folders = append(folders, name)
		case slices.Contains([]string{".jsonl", ".ndjson", ".csv", ".tsv", ".xlsx", ".tex", ".txt", ".conllu", ".flextext", ".xigt"}, extension(name)):
			names = append(names, name)
		case slices.Contains([]string{".docx", ".md"}, extension(name)):
			documents = append(documents, name)
		default:
			d.Notes = append(d.Notes, textfile.Errorf(name, 0, notADataset))
		}
	}
	// Beside other datasets, a document is more likely to be about them.
	if len(names) == 0 {
		names = documents
	} else {
		for _, name := range documents {
			d.Notes = append(d.Notes, textfile.Errorf(name, 0, notADataset))
		}
	}
	if len(names) == 0 && len(folders) > 0 {
		return textfile.Errorf(d.Path, 0, "no dataset in this folder; name one inside it, such as %s", folders[0])
	} else if len(names) == 0 {
		return textfile.Errorf(d.Path, 0, "no dataset in this folder")
	}
	for _, name := range folders {
		d.Notes = append(d.Notes, textfile.Errorf(name, 0, "not read: a folder inside the dataset"))
	}
	for _, name := range names {
		first := len(d.Items)
		if err := d.readFile(name, opts); err != nil {
			return err
		}
		if len(names) > 1 {
			defaultPhenomenon(d.Items[first:], Name(name))
		}
	}
	return nil
}

// isPassedOver says whether a file in a dataset's folder is plainly no part of it.
func isPassedOver(name string) bool {
	return slices.ContainsFunc([]string{".", "~$", "readme", "licen"}, func(start string) bool {
		return strings.HasPrefix(strings.ToLower(name), start)
	})
}

func defaultPhenomenon(items []Item, name string) {
	for i := range items {
		if items[i].Phenomenon == "" {
			items[i].Phenomenon = clean(name)
		}
	}
}

func (d *Dataset) readFile(name string, opts Options) error {
	data, err := textfile.ReadFile(name)
	if err != nil {
		return err
	}
	return (&file{Dataset: d, Options: opts, name: name}).read(data)
}

func (f *file) read(data []byte) error {
	data, err := gunzip(f.name, data)
	if err != nil {
		return err
	}
	if f.Options.Format == "" {
		if err := f.refuseByName(data); err != nil {
			return err
		}
	}
	if f.Options.Format == "docx" || f.Options.Format == "" && isWordDocument(f.name, data) {
		f.Dataset.Format = "docx"
		return readWordDocument(f, data)
	}
	if f.Options.Format == "xlsx" || f.Options.Format == "" && isWorkbook(f.name, data) {
		f.Dataset.Format = "xlsx"
		return readWorkbook(f, data)
	}
	text, err := textfile.Decode(f.name, data)
	if err != nil {
		return err
	}
	if err := checkLines(f.name, text); err != nil {
		return err
	}
	if strings.Contains(text, "\x1b[") {
		text = colourCode.ReplaceAllString(text, "")
	}
	if strings.TrimSpace(text) == "" {
		f.Notes = append(f.Notes, f.errorf(0, "the file is empty"))
		return nil
	}
	if err := f.refuseConflict(text); err != nil {
		return err
	}
	format := f.choose(text)
	// Plain text and tables have no sure sign, so other formats can pass for them.
	guessed := format.name == "text" || format.name == "csv" && len(f.Columns) == 0 && !slices.Contains(format.extensions, extension(f.name))
	if f.Options.Format == "" && (guessed || xmlRoot(text) == "html") {
		if err := f.refuseForeign(text); err != nil {
			return err
		}
	}
	f.Dataset.Format = format.name
	return format.read(f, text)
}

// colourCode is what colours text in a terminal. It comes along when output is saved.
var colourCode = lazy.MustCompile(`\x1b\[[0-9;]*[mK]`)

// maxLines is the length of the longest file.
const maxLines = 1_000_000

func checkLines(name, text string) error {
	if strings.Count(text, "\n") > maxLines {
		return textfile.Errorf(name, 0, "more than the limit of %d lines; split it into several files", maxLines)
	}
	return nil
}

// choose goes by the flag, then by the contents, then by the extension.
func (f *file) choose(text string) format {
	ext := extension(f.name)
	named := slices.IndexFunc(formats, func(x format) bool { return slices.Contains(x.extensions, ext) })
	for i, x := range formats {
		if f.Options.Format == x.name || f.Options.Format == "" && (i == named || x.detect(f, text)) {
			return x
		}
	}
	return formats[len(formats)-1]
}

// gunzip unpacks data if it is gzipped.
func gunzip(name string, data []byte) ([]byte, error) {
	if !bytes.HasPrefix(data, []byte("\x1f\x8b")) {
		return data, nil
	}
	r, err := gzip.NewReader(bytes.NewReader(data))
	if err != nil {
		return nil, textfile.Errorf(name, 0, "%v", err)
	}
	return textfile.ReadAll(name, r)
}

func extension(name string) string {
	return filepath.Ext(strings.TrimSuffix(strings.ToLower(name), ".gz"))
}

// Name is the name of a dataset's file or folder, without extensions.
func Name(path string) string {
	if abs, err := filepath.Abs(path); err == nil {
		path = abs
	}
	base := strings.TrimSuffix(filepath.Base(path), ".gz")
	return strings.TrimSuffix(base, filepath.Ext(base))
}
