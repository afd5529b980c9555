// Package yamlfile reads the YAML of suites and lexicons, keeping line numbers.
//
// In a suite, sentences and trees need no quotes: those that YAML would
// misread are quoted before it sees them. Other files are plain YAML.
package yamlfile

import (
	"errors"
	"io"
	"path/filepath"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/probegoal/pgtest/internal/lazy"
	"github.com/probegoal/pgtest/internal/textfile"
)

// maxValues bounds the memory that one file's nodes take. Lines and commas
// stand in for values, since they can be counted before parsing.
const maxValues = 3_000_000

// IsYAML reports whether a file's name ends as a YAML file's does.
func IsYAML(name string) bool {
	ext := strings.ToLower(filepath.Ext(name))
	return ext == ".yaml" || ext == ".yml"
}

// Parse returns the root node of the named file, with aliases resolved and text
// normalised, or nil if the file holds nothing. Comments may be left out.
func Parse(name string, data []byte) (*yaml.Node, error) {
	text, err := textfile.Decode(name, data)
	if err != nil {
		return nil, err
	}
	root, _, err := ParseApart(name, text, "")
	return root, err
}

// ParseSuite is like Parse for a file that ought to be a suite. If that cannot be
// read because "cases" is spelt another way, the error says so.
func ParseSuite(name string, data []byte) (*yaml.Node, error) {
	text, err := textfile.Decode(name, data)
	if err != nil {
		return nil, err
	}
	if !strings.Contains(text, "cases") || !isSuite(text) {
		for _, m := range topList.FindAllStringSubmatchIndex(text, 2) {
			key, line := text[m[2]:m[3]], 1+strings.Count(text[:m[2]], "\n")
			if _, _, err := decode(text); err != nil && !strings.EqualFold(key, "tags") {
				return nil, textfile.Errorf(name, line, `write "cases" in place of %q; only there can sentences go without quotes`, key)
			}
		}
	}
	root, _, err := ParseApart(name, text, "")
	return root, err
}

// topList finds a top-level key with a list under it.
var topList = lazy.MustCompile(`(?m)^(\w+) *: *(?:#.*)?\n(?: *(?:#.*)?\n)* *- `)

// ParseApart is like Parse for decoded text. It may leave pairs out of the mapping
// under the top-level key section, and return them apart. Pairs puts the two together.
func ParseApart(name, text, section string) (*yaml.Node, []Pair, error) {
	q, err := quoteFile(name, text)
	if err != nil {
		return nil, nil, err
	}
	var second *yaml.Node
	root, apart, resolved := decodeSimple(q.text, section)
	if root == nil {
		root, second, err = decode(q.text)
	} else if resolved && !q.suite {
		return root, apart, nil
	}
	switch {
	case err != nil:
		return nil, nil, explain(name, q.text, err)
	case second != nil:
		return nil, nil, textfile.Errorf(name, second.Line, `"---" starts a second document; remove it, or move what follows to a file of its own`)
	case root == nil:
		return nil, nil, nil
	}
	r := resolver{file: name, copyText: q.suite}
	if _, err := r.resolve(root, 1); err != nil {
		return nil, nil, err
	}
	return root, apart, nil
}

// Unquoted returns a note for each value that Parse reads as it was meant, but
// that other YAML tools need in quotes. The notes are *textfile.Error.
func Unquoted(name string, data []byte) []error {
	text, err := textfile.Decode(name, data)
	if err != nil {
		return nil
	}
	q, err := quoteFile(name, text)
	if err != nil {
		return nil
	}
	var notes []error
	for _, v := range q.quoted {
		notes = append(notes, textfile.Errorf(name, v.line, "pgtest reads this, but other YAML tools need the quotes: %s", v.text))
	}
	return notes
}

func quoteFile(name, text string) (*quoter, error) {
	if strings.Count(text, "\n")+strings.Count(text, ",") > maxValues {
		return nil, textfile.Errorf(name, 0, "more than the limit of %d lines and commas; split it into several files", maxValues)
	}
	q := &quoter{file: name, text: textfile.PlainSpaces(text)}
	if rest, ok := strings.CutPrefix(q.text, "%YAML 1.2"); ok { // which yaml.v3 reads, but will not admit to
		q.text = "%YAML 1.1" + rest
	}
	if q.suite = isSuite(q.text); !q.suite {
		return q, nil
	}
	return q, q.run()
}

// decode returns the root of the first document that holds anything, and the
// second such document.
func decode(text string) (root, second *yaml.Node, err error) {
	dec := yaml.NewDecoder(strings.NewReader(text))
	for {
		var doc yaml.Node
		if err := dec.Decode(&doc); errors.Is(err, io.EOF) {
			return root, nil, nil
		} else if err != nil {
			return nil, nil, err
		}
		switch {
		case len(doc.Content) == 0, doc.Content[0].Tag == "!!null" && doc.Content[0].Value == "":
		case root != nil:
			return root, &doc, nil
		default:
			root = doc.Content[0]
		}
	}
}
