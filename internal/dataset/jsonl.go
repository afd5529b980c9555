package dataset

import (
	"cmp"
	"encoding/json"
	"maps"
	"slices"
	"strings"

	"github.com/tidwall/gjson"
)

// An object is one line of a JSON Lines file.
type object struct {
	line int
	json string // "" if the line is broken
}

func newObject(line int, text string) object {
	if !strings.HasPrefix(text, "{") || !gjson.Valid(text) {
		text = ""
	}
	return object{line, text}
}

// fields yields the keys with their values: a string's text, nothing for null,
// and any other value as it was written.
func (o object) fields(yield func(key, value string) bool) {
	gjson.Parse(o.json).ForEach(func(key, value gjson.Result) bool {
		if value.Type == gjson.String || value.Type == gjson.Null {
			return yield(key.Str, value.Str)
		}
		return yield(key.Str, value.Raw)
	})
}

func isJSONL(_ *file, text string) bool {
	first, _, _ := strings.Cut(strings.TrimSpace(text), "\n")
	return strings.HasPrefix(first, "{") && json.Valid([]byte(first))
}

// readJSONL reads BLiMP, and any other objects as the rows of a table.
func readJSONL(f *file, text string) error {
	objects := jsonObjects(text)
	blimp := slices.ContainsFunc(objects, func(o object) bool {
		return gjson.Get(o.json, "sentence_good").Exists() && gjson.Get(o.json, "UID").Exists()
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
		if o.json == "" {
			r.broken = notJSON
		}
		values := maps.Collect(o.fields)
		for _, k := range header {
			r.cells = append(r.cells, values[k])
		}
		rows = append(rows, r)
	}
	return readTable(f, rows)
}

const notJSON = "not a JSON object"

// jsonObjects reads one object a line, or else one array of objects.
func jsonObjects(text string) []object {
	var objects []object
	if strings.HasPrefix(strings.TrimSpace(text), "[") && json.Valid([]byte(text)) {
		dec := json.NewDecoder(strings.NewReader(text))
		_, _ = dec.Token()
		line, counted := 1, 0
		for dec.More() {
			at := len(text) - len(strings.TrimLeft(text[dec.InputOffset():], ", \t\n"))
			line, counted = line+strings.Count(text[counted:at], "\n"), at
			var raw json.RawMessage
			_ = dec.Decode(&raw) // the whole text is valid
			objects = append(objects, newObject(line, string(raw)))
		}
		return objects
	}
	lines := strings.Split(text, "\n")
	objects = make([]object, 0, len(lines))
	for i, line := range lines {
		if line = strings.TrimSpace(line); line != "" {
			objects = append(objects, newObject(i+1, line))
		}
	}
	return objects
}

// readBLiMP reads minimal pairs. The phenomenon is the paradigm, and the
// broader headings become tags.
func readBLiMP(f *file, objects []object) {
	name := Name(f.name)
	keys := []string{"sentence_good", "sentence_bad", "UID", "pairID", "pair_id", "field", "linguistics_term"}
	f.Items = slices.Grow(f.Items, 2*len(objects))
	for _, o := range objects {
		var values [7]string
		for key, value := range o.fields {
			if i := slices.Index(keys, key); i >= 0 {
				values[i] = value
			}
		}
		good, bad, uid, id, tags := values[0], values[1], values[2], cmp.Or(values[3], values[4]), values[5:]
		switch {
		case o.json == "":
			f.skip(o.line, notJSON)
		case good == "":
			f.skip(o.line, "no sentence_good")
		case bad == "":
			f.skip(o.line, "no sentence_bad")
		default:
			it := Item{Phenomenon: cmp.Or(uid, name), Tags: tags}
			if id != "" {
				it.ID = it.Phenomenon + "-" + id
			}
			f.addPair(o.line, it, good, bad)
		}
	}
}
