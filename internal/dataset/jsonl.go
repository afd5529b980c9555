package dataset

import (
	"bytes"
	"cmp"
	"encoding/json"
	"maps"
	"slices"
	"strings"
)

// An object is one line of a JSON Lines file.
type object struct {
	line   int
	fields map[string]json.RawMessage // nil if the line is broken
}

// text gives a string's value, and any other value as it was written.
func (o object) text(key string) string {
	raw := o.fields[key]
	var s string
	if json.Unmarshal(raw, &s) == nil {
		return s
	}
	return string(raw)
}

func isJSONL(_ *file, text string) bool {
	first, _, _ := strings.Cut(strings.TrimSpace(text), "\n")
	return strings.HasPrefix(first, "{") && json.Valid([]byte(first))
}

// readJSONL reads BLiMP, and any other objects as the rows of a table.
func readJSONL(f *file, text string) error {
	objects := jsonObjects(text)
	blimp := slices.ContainsFunc(objects, func(o object) bool {
		return o.fields["sentence_good"] != nil && o.fields["UID"] != nil
	})
	if blimp && len(f.Columns) == 0 {
		f.Dataset.Format = "blimp"
		readBLiMP(f, objects)
		return nil
	}
	keys := map[string]bool{}
	for _, o := range objects {
		for k := range o.fields {
			keys[k] = true
		}
	}
	if len(keys) == 0 {
		return f.errorf(0, "not JSON Lines, which has one {...} object on each line")
	}
	if len(keys)*len(objects) > maxCells {
		return f.tooManyCells()
	}
	header := slices.Sorted(maps.Keys(keys))
	rows := []row{{line: objects[0].line, cells: header}}
	for _, o := range objects {
		r := row{line: o.line}
		if o.fields == nil {
			r.broken = notJSON
		}
		for _, k := range header {
			r.cells = append(r.cells, o.text(k))
		}
		rows = append(rows, r)
	}
	return readTable(f, rows)
}

const notJSON = "not a JSON object"

// jsonObjects reads one object a line, or else one array of objects.
func jsonObjects(text string) []object {
	var objects []object
	if data := []byte(text); strings.HasPrefix(strings.TrimSpace(text), "[") && json.Valid(data) {
		dec := json.NewDecoder(bytes.NewReader(data))
		_, _ = dec.Token()
		line, counted := 1, 0
		for dec.More() {
			at := len(text) - len(strings.TrimLeft(text[dec.InputOffset():], ", \t\n"))
			line, counted = line+strings.Count(text[counted:at], "\n"), at
			o := object{line: line}
			_ = dec.Decode(&o.fields) // what is not an object stays nil
			objects = append(objects, o)
		}
		return objects
	}
	for i, line := range strings.Split(text, "\n") {
		if line = strings.TrimSpace(line); line != "" {
			o := object{line: i + 1}
			_ = json.Unmarshal([]byte(line), &o.fields) // likewise
			objects = append(objects, o)
		}
	}
	return objects
}

// readBLiMP reads minimal pairs. The phenomenon is the paradigm, and the
// broader headings become tags.
func readBLiMP(f *file, objects []object) {
	for _, o := range objects {
		good, bad := o.text("sentence_good"), o.text("sentence_bad")
		switch {
		case o.fields == nil:
			f.skip(o.line, notJSON)
		case good == "":
			f.skip(o.line, "no sentence_good")
		case bad == "":
			f.skip(o.line, "no sentence_bad")
		default:
			it := Item{Phenomenon: cmp.Or(o.text("UID"), Name(f.name))}
			if id := cmp.Or(o.text("pairID"), o.text("pair_id")); id != "" {
				it.ID = it.Phenomenon + "-" + id
			}
			for _, key := range []string{"field", "linguistics_term"} {
				if tag := idText(o.text(key)); tag != "" && !slices.Contains(it.Tags, tag) {
					it.Tags = append(it.Tags, tag)
				}
			}
			f.addPair(o.line, it, good, bad)
		}
	}
}
