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
	if !strings.HasPrefix(text, "{") || !isJSON(text) {
		text = ""
	}
	return object{line, text}
}

func (o object) fields(yield func(key, value string) bool) {
	gjson.Parse(o.json).ForEach(func(key, value gjson.Result) bool {
		return yield(key.Str, valueText(value))
	})
}

// valueText gives a string's text, nothing for null, and any other value as it was written.
func valueText(value gjson.Result) string {
	if value.Type == gjson.String || value.Type == gjson.Null {
		return value.Str
	}
	return value.Raw
}

func isJSONL(_ *file, text string) bool {
	first, _, _ := strings.Cut(strings.TrimSpace(text), "\n")
	return strings.HasPrefix(first, "{") && json.Valid([]byte(first))
}

// readJSONL reads BLiMP, and any other objects as the rows of a table.
func readJSONL(f *file, text string) error {
	objects := jsonObjects(text)
	if len(objects) > maxLines {
		return f.tooManyObjects()
	}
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
		return f.errorf(0, "not JSON Lines, which has one {...} object on each line, nor one JSON array of such objects")
	}
	if len(keys)*len(objects) > maxCells {
		return f.tooManyCells()
	}
	if len(keys) > maxColumns {
		return f.tooManyColumns()
	}
	header := row{line: objects[0].line, cells: slices.Sorted(maps.Keys(keys)), isHeader: true}
	rows := []row{header}
	for _, o := range objects {
		rows = append(rows, o.row(header.cells))
	}
	return readTable(f, rows)
}

// row lays the object's values out under the keys, which are sorted.
func (o object) row(keys []string) row {
	r := row{line: o.line, cells: make([]string, len(keys))}
	if o.json == "" {
		r.broken = notJSON
	}
	gjson.Parse(o.json).ForEach(func(key, value gjson.Result) bool {
		c, _ := slices.BinarySearch(keys, key.Str)
		text := clean(valueText(value))
		if words, ok := wordList(value); ok {
			text = clean(words)
		} else if value.Type == gjson.JSON {
			r.fault(c, "holds a list or an object")
		}
		if r.cells[c] != "" && r.cells[c] != text {
			r.broken = "the key " + quote(key.Str) + " has two values"
		}
		r.cells[c] = text
		return true
	})
	return r
}

// wordList joins an array of words, such as a tokenised sentence or its gloss.
func wordList(value gjson.Result) (text string, ok bool) {
	var words []string
	for _, word := range elements(value) {
		if word.Type != gjson.String || strings.Contains(word.Str, " ") {
			return "", false
		}
		words = append(words, word.Str)
	}
	return strings.Join(words, " "), value.IsArray()
}

func (f *file) tooManyObjects() error {
	return f.errorf(0, "more than the limit of %d JSON objects; split it into several files", maxLines)
}

const notJSON = "not a JSON object"

// isJSON also bounds the nesting, which gjson would follow to any depth.
func isJSON(text string) bool {
	const deepest = 10_000 // the limit of encoding/json
	if len(text) < deepest {
		return gjson.Valid(text)
	}
	return json.Valid([]byte(text))
}

// elements returns the members of an array, each with its place in the text.
// It stops after maxLines of them, and one more.
func elements(array gjson.Result) []gjson.Result {
	var members []gjson.Result
	if array.IsArray() {
		array.ForEach(func(_, member gjson.Result) bool {
			members = append(members, member)
			return len(members) <= maxLines
		})
	}
	return members
}

// A lineCounter finds the lines of places in a text, which come in order.
type lineCounter struct {
	text           string
	offset, breaks int
}

func (c *lineCounter) at(offset int) int {
	offset = min(max(offset, c.offset), len(c.text))
	c.breaks += strings.Count(c.text[c.offset:offset], "\n")
	c.offset = offset
	return c.breaks + 1
}

// rowArray returns the array that a JSON text is, or the one array of objects
// that it holds, as {"version": 1, "data": [...]} does.
func rowArray(text string) (array gjson.Result, ok bool) {
	whole := gjson.Parse(text)
	if !whole.IsArray() && !whole.IsObject() || !isJSON(text) {
		return array, false
	} else if whole.IsArray() {
		return whole, true
	}
	arrays, isRow := 0, false
	whole.ForEach(func(key, value gjson.Result) bool {
		if value.IsArray() && value.Get("0").IsObject() {
			array = value
			arrays++
		}
		isRow = isRow || value.Type == gjson.String && slices.Contains(headers[Sentence][0], headerKey(key.Str)) || key.Str == "sentence_good"
		return true
	})
	return array, arrays == 1 && !isRow
}

// jsonObjects reads one object a line, or else one array of objects.
func jsonObjects(text string) []object {
	var objects []object
	if array, ok := rowArray(text); ok {
		lines := lineCounter{text: text}
		for _, member := range elements(array) {
			objects = append(objects, newObject(lines.at(member.Index), member.Raw))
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
