package mutate

import (
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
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
			walk(d, d.Node)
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

// vocabulary returns the keys of the definitions behind every reading of every
// word of a sentence.
func vocabulary(lex *lexicon.Lexicon, s syntax.Sentence) []string {
	var keys []string
	for _, t := range lex.Tokens(s) {
		for _, r := range t.Readings {
			keys = append(keys, r.Definitions...)
			for _, h := range r.Stems { // a word of the fallback table has no entry
				keys = append(keys, h.Definitions...)
			}
		}
	}
	slices.Sort(keys)
	return slices.Compact(keys)
}
