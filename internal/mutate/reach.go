package mutate

import (
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// viaWords are the sections whose definitions act only through a word, unless a
// definition of another section names them.
var viaWords = []string{"words", "patterns", "classes", "inflections", "positions"}

// users maps a name to the definitions that mention it. It does not ask what
// kind of thing is meant, so it can only err by listing too many.
type users map[string][]*lexicon.Definition

func findUsers(src *lexicon.Source) users {
	u := users{}
	var walk func(*lexicon.Definition, *yaml.Node)
	walk = func(d *lexicon.Definition, n *yaml.Node) {
		for field := range strings.FieldsSeq(n.Value) {
			name, _, _ := strings.Cut(field, "(")
			u[name] = append(u[name], d)
			if name != field {
				u[field] = append(u[field], d)
			}
		}
		for i, child := range n.Content {
			if n.Kind != yaml.MappingNode || i%2 == 1 {
				walk(d, child)
			}
		}
	}
	for i := range src.Definitions {
		if d := &src.Definitions[i]; d.Section == "adjuncts" || d.Section == "heads" || d.Section == "settings" || slices.Contains(viaWords, d.Section) {
			walk(d, d.Node())
		}
	}
	return u
}

// reach returns the keys of the definitions that are built on d, d's included.
// It returns nil if a change to d could affect a sentence whatever its words.
func (u users) reach(d *lexicon.Definition) map[string]bool {
	keys := map[string]bool{d.Key(): true}
	for queue := []*lexicon.Definition{d}; len(queue) > 0; queue = queue[1:] {
		d := queue[0]
		if !slices.Contains(viaWords, d.Section) {
			return nil
		}
		if d.Section == "words" || d.Section == "patterns" {
			continue
		}
		for _, user := range u[d.Name] {
			if key := user.Key(); !keys[key] {
				keys[key], queue = true, append(queue, user)
			}
		}
	}
	return keys
}
