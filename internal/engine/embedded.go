package engine

import "gopkg.in/yaml.v3"

// MustDecode reads YAML that an engine embeds, such as its catalogue of rules.
func MustDecode[T any](embedded []byte) (v T) {
	if err := yaml.Unmarshal(embedded, &v); err != nil {
		panic(err)
	}
	return v
}
