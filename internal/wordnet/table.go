// Package wordnet makes the English lexicon's fallback table from the files of
// Princeton's WordNet.
//
// The table starts with "# version: 1" and other comments. The rest is sorted
// bytewise by first field, so that it can be searched in place. Fields are
// separated by tabs:
//
//	strive	control unergative agent	past=strove participle=striven
//	strove	=strive
//
// A word has one line for each part of speech, with its classes and any forms
// that WordNet lists; commas separate alternative forms. Each such form has a
// line that points to its lemma. Keys are in lower case, so only the class
// tells a name from a common noun.
package wordnet

import (
	"io/fs"
	"regexp"
	"slices"
	"strings"
)

const header = `# version: 1
# Facts about rarer English words, made by cmd/wordnet-fallback. Do not edit.
# Source: WordNet, by Princeton University; see WORDNET-LICENSE.
# Columns: word, classes, forms. "=lemma" marks a form of that lemma.
`

var singleWord = regexp.MustCompile(`^[a-z]+(-[a-z]+)*$`)

// A sense is one meaning of one word.
type sense struct {
	member
	*synset
}

// A part is a part of speech: its files' name, and how its words are described.
type part struct {
	name     string
	describe func(db *database, word string, senses []sense, listed []string) (classes []string, forms []form)
}

var parts = []part{{"noun", describeNoun}, {"verb", describeVerb}, {"adj", describeAdjective}, {"adv", describeAdverb}}

// A database is what the table needs of WordNet.
type database struct {
	nouns      map[string]*synset             // by offset
	senses     map[string]map[string][]sense  // by part of speech, then word
	exceptions map[string]map[string][]string // by part of speech, then lemma
}

// Table returns the fallback table for WordNet's dict folder.
func Table(dict fs.FS) (string, error) {
	db, err := load(dict)
	if err != nil {
		return "", err
	}
	var lines []string
	for _, p := range parts {
		for word, senses := range db.senses[p.name] {
			classes, forms := p.describe(db, word, senses, db.exceptions[p.name][word])
			lines = append(lines, entry(word, classes, forms)...)
		}
	}
	// A tab sorts before every letter and the hyphen, so this orders first fields.
	return header + strings.Join(sorted(lines), ""), nil
}

// entry returns a word's line and the lines that point to it.
func entry(word string, classes []string, forms []form) []string {
	if len(classes) == 0 {
		return nil
	}
	var lines, named []string
	for _, f := range forms {
		if len(f.spellings) == 0 {
			continue
		}
		named = append(named, f.name+"="+strings.Join(sorted(f.spellings), ","))
		for _, spelling := range f.spellings {
			if spelling != word {
				lines = append(lines, spelling+"\t="+word+"\n")
			}
		}
	}
	line := word + "\t" + strings.Join(classes, " ")
	if len(named) > 0 {
		line += "\t" + strings.Join(named, " ")
	}
	return append(lines, line+"\n")
}

func load(dict fs.FS) (*database, error) {
	db := &database{
		nouns:      map[string]*synset{},
		senses:     map[string]map[string][]sense{},
		exceptions: map[string]map[string][]string{},
	}
	for _, p := range parts {
		synsets, err := readSynsets(dict, "data."+p.name)
		if err != nil {
			return nil, err
		}
		if p.name == "noun" {
			if err := db.indexNouns(synsets); err != nil {
				return nil, err
			}
		}
		senses := map[string][]sense{}
		for _, s := range synsets {
			for _, m := range s.members {
				if key := strings.ToLower(m.word); singleWord.MatchString(key) {
					senses[key] = append(senses[key], sense{m, s})
				}
			}
		}
		db.senses[p.name] = senses
		if db.exceptions[p.name], err = readExceptions(dict, p.name+".exc"); err != nil {
			return nil, err
		}
	}
	return db, nil
}

// sorted returns a sorted copy of list, without repeats.
func sorted(list []string) []string {
	return slices.Compact(slices.Sorted(slices.Values(list)))
}

func hasSuffix(word string, suffixes ...string) bool {
	return slices.ContainsFunc(suffixes, func(s string) bool { return strings.HasSuffix(word, s) })
}
