// Package lexicons embeds the grammars that come with pgtest.
package lexicons

import "embed"

// FS holds each lexicon as NAME.yaml or as a folder NAME.
//
//go:embed *.yaml english
var FS embed.FS
