package engine

import (
	"sync"

	"gopkg.in/yaml.v3"
)

// MustDecode reads YAML that an engine embeds, such as its catalogue of rules.
func MustDecode[T any](embedded []byte) (v T) {
	if err := yaml.Unmarshal(embedded, &v); err != nil {
		panic(err)
	}
	return v
}

// Lazily is MustDecode, put off until the engine is used.
func Lazily[T any](embedded []byte) func() *T {
	return sync.OnceValue(func() *T { return new(MustDecode[T](embedded)) })
}
