package dataset

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/textfile"
)

// profileOf returns the [incr tsdb()] profile that path is, or is a table of.
func profileOf(path string, opts Options) (dir string, ok bool) {
	if opts.Format != "" && opts.Format != "tsdb" {
		return "", false
	}
	if base := strings.TrimSuffix(filepath.Base(path), ".gz"); base == "item" || base == "relations" {
		if info, err := os.Stat(path); err == nil && !info.IsDir() {
			return filepath.Dir(path), true
		}
	}
	for _, name := range []string{"relations", "relations.gz", "item", "item.gz"} {
		if _, err := os.Stat(filepath.Join(path, name)); err == nil {
			return path, true
		}
	}
	return path, opts.Format == "tsdb"
}

// A profile is a folder of tables, whose columns its relations file names.
type profile struct {
	fsys   fs.FS
	dir    string
	schema map[string][]string
}

// A tuple is a row of a profile's table.
type tuple struct {
	line   int
	fields map[string]string // nil if it has the wrong number of them
}

func readProfile(f *file, fsys fs.FS, dir string) error {
	f.Dataset.Format, f.name = "tsdb", filepath.Join(dir, "item")
	f.labelled = true
	p := &profile{fsys: fsys, dir: dir}
	if err := p.readSchema(); err != nil {
		return err
	}
	phenomena, err := p.phenomena(f)
	if err != nil {
		return err
	}
	items, err := p.table("item")
	if err != nil {
		return err
	}
	for _, t := range items {
		if t.fields == nil {
			f.skip(t.line, "not the %d fields that the relations file lists", len(p.schema["item"]))
			continue
		}
		it := Item{ID: t.fields["i-id"], Sentence: t.fields["i-input"], Source: t.fields["i-origin"], Note: t.fields["i-comment"]}
		switch wf := t.fields["i-wf"]; wf {
		case "1":
			it.Judgment = suite.Good
		case "0":
			it.Judgment = suite.Bad
		case "2", "-1", "":
			it.Judgment = suite.Marginal
		default:
			f.skip(t.line, "i-wf is %s, not 1, 0 or 2", quote(wf))
			continue
		}
		it.Gloss = t.fields["i-gloss"]
		it.Translation = t.fields["i-translation"]
		if names := phenomena[it.ID]; len(names) > 0 {
			it.Phenomenon = names[0]
			for _, name := range names[1:] {
				it.Tags = append(it.Tags, idText(name))
			}
		}
		f.add(t.line, it)
	}
	return nil
}

func (p *profile) readSchema() error {
	text, err := p.text("relations")
	if err != nil {
		return err
	}
	p.schema = map[string][]string{}
	table := ""
	for line := range strings.Lines(text) {
		line, _, _ = strings.Cut(line, "#")
		switch words := strings.Fields(line); {
		case len(words) == 1 && strings.HasSuffix(words[0], ":"):
			table = strings.TrimSuffix(words[0], ":")
		case len(words) > 0:
			p.schema[table] = append(p.schema[table], words[0])
		}
	}
	if !slices.Contains(p.schema["item"], "i-input") {
		return textfile.Errorf(filepath.Join(p.dir, "relations"), 0,
			"missing, or has no item table with i-input; an [incr tsdb()] profile needs it to name its columns")
	}
	return nil
}

// phenomena gives the names of each item's phenomena, by i-id.
func (p *profile) phenomena(f *file) (map[string][]string, error) {
	tables := map[string][]tuple{}
	for _, name := range []string{"phenomenon", "item-phenomenon"} {
		tuples, err := p.table(name)
		if err != nil {
			return nil, err
		}
		for _, t := range tuples {
			if t.fields == nil {
				f.Notes = append(f.Notes, textfile.Errorf(filepath.Join(p.dir, name), t.line,
					"not read: not the %d fields that the relations file lists", len(p.schema[name])))
			}
		}
		tables[name] = tuples
	}
	names := map[string]string{}
	for _, t := range tables["phenomenon"] {
		names[t.fields["p-id"]] = t.fields["p-name"]
	}
	byItem := map[string][]string{}
	for _, t := range tables["item-phenomenon"] {
		id := t.fields["i-id"]
		if name := names[t.fields["p-id"]]; name != "" && !slices.Contains(byItem[id], name) {
			byItem[id] = append(byItem[id], name)
		}
	}
	return byItem, nil
}

var tsdbEscapes = strings.NewReplacer(`\s`, "@", `\n`, "\n", `\\`, `\`)

func (p *profile) table(name string) ([]tuple, error) {
	text, err := p.text(name)
	if err != nil {
		return nil, err
	}
	if err := checkLines(filepath.Join(p.dir, name), text); err != nil {
		return nil, err
	}
	columns := p.schema[name]
	var tuples []tuple
	for i, line := range strings.Split(text, "\n") {
		if strings.TrimSpace(line) == "" {
			continue
		}
		t := tuple{line: i + 1}
		if values := strings.Split(line, "@"); len(values) == len(columns) {
			t.fields = map[string]string{}
			for c, v := range values {
				t.fields[columns[c]] = clean(tsdbEscapes.Replace(v))
			}
		}
		tuples = append(tuples, t)
	}
	return tuples, nil
}

// text returns a file of the profile, or "" if there is none. Tools leave a
// plain and a gzipped file side by side: the newer is read, unless it is empty.
func (p *profile) text(table string) (string, error) {
	bases := []string{table, table + ".gz"}
	if p.modified(bases[1]).After(p.modified(bases[0])) {
		slices.Reverse(bases)
	}
	for _, base := range bases {
		name := filepath.Join(p.dir, base)
		r, err := p.fsys.Open(base)
		if errors.Is(err, fs.ErrNotExist) {
			continue
		} else if err != nil {
			return "", textfile.Errorf(name, 0, "%v", errors.Unwrap(err))
		}
		data, err := textfile.ReadAll(name, r)
		_ = r.Close()
		if err == nil {
			data, err = gunzip(name, data)
		}
		if err != nil {
			return "", err
		} else if len(data) > 0 {
			return textfile.Decode(name, data)
		}
	}
	return "", nil
}

// modified returns the zero time for a file that is not there.
func (p *profile) modified(name string) time.Time {
	info, err := fs.Stat(p.fsys, name)
	if err != nil {
		return time.Time{}
	}
	return info.ModTime()
}
