// Package yamlfile reads the YAML of suites and lexicons, keeping line numbers.
package yamlfile

import (
	"gopkg.in/yaml.v3"

	"github.com/probegoal/pgtest/internal/textfile"
)

// Parse returns the root node of the named file, with aliases resolved, or nil
// if the file holds nothing.
func Parse(name string, data []byte) (*yaml.Node, error) {
	text, err := textfile.Decode(name, data)
	if err != nil {
		return nil, err
	}
	var doc yaml.Node
	if err := yaml.Unmarshal([]byte(text), &doc); err != nil {
		return nil, textfile.Errorf(name, 0, "%v", err)
	}
	if len(doc.Content) == 0 {
		return nil, nil
	}
	return doc.Content[0], nil
}
