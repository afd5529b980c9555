package syntax

import (
	"slices"
	"strconv"
	"strings"
)

// Find returns the head that key names, or nil. A key is a category (T), or
// else a word or the name of a head (John, v*). T#2 is the second from the left.
func (t *Tree) Find(key string) *Tree {
	if t == nil {
		return nil
	}
	n := 1
	if at := strings.LastIndexByte(key, '#'); at > 0 {
		if i, err := strconv.Atoi(key[at+1:]); err == nil {
			key, n = key[:at], i
		}
	}
	var byLabel, byName []*Tree
	t.Walk(func(leaf *Tree) {
		switch {
		case !leaf.isHead():
		case leaf.Label == key:
			byLabel = append(byLabel, leaf)
		case leaf.named(key):
			byName = append(byName, leaf)
		}
	})
	if len(byLabel) == 0 {
		byLabel = byName
	}
	if n < 1 || n > len(byLabel) {
		return nil
	}
	return byLabel[n-1]
}

// Value returns the value of the named feature of a leaf, or "".
func (t *Tree) Value(name string) string {
	for _, f := range t.Features {
		if strings.EqualFold(f.Name, name) {
			return f.Value
		}
	}
	return ""
}

// Has reports whether a leaf has f, with just the values that f lists.
func (t *Tree) Has(f Feature) bool {
	set := func(value string) []string {
		values := strings.Split(strings.ToLower(strings.ReplaceAll(value, " ", "")), "|")
		slices.Sort(values)
		return values
	}
	return slices.Equal(set(t.Value(f.Name)), set(f.Value))
}

// A Head is a leaf with a key under which Find returns it.
type Head struct {
	Key string
	*Tree
}

// Valued lists the heads that have features, from left to right. A spoken head
// goes by its word, and a silent one by its category.
func (t *Tree) Valued() []Head {
	if t == nil {
		return nil
	}
	heads := t.appendHeads(make([]*Tree, 0, 32))
	valued := make([]Head, 0, len(heads))
	for i, h := range heads {
		if len(h.Features) == 0 {
			continue
		}
		key := h.Form
		if key == "" {
			key = h.Text
		}
		byLabel := h.Kind == Silent && h.Label != "" || slices.ContainsFunc(heads, func(o *Tree) bool { return o.Label == key })
		if byLabel {
			key = h.Label
		}
		n := 1
		for _, before := range heads[:i] {
			if byLabel && before.Label == key || !byLabel && before.named(key) {
				n++
			}
		}
		if n > 1 {
			key += "#" + strconv.Itoa(n)
		}
		valued = append(valued, Head{key, h})
	}
	return valued
}

func (t *Tree) appendHeads(heads []*Tree) []*Tree {
	if t.isHead() {
		return append(heads, t)
	}
	for _, c := range t.Children {
		heads = c.appendHeads(heads)
	}
	return heads
}

// FormatFeatures writes features as a suite does: {per: 3, num: sg}.
func FormatFeatures(features []Feature) string {
	parts := make([]string, len(features))
	for i, f := range features {
		parts[i] = f.Name + ": " + f.Value
	}
	return "{" + strings.Join(parts, ", ") + "}"
}
