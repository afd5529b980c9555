// Package lexicons embeds the grammars that come with pgtest.
package lexicons

import "embed"

// FS holds each lexicon as NAME.yaml or as a folder NAME.
//
//go:embed *.yaml english
var FS embed.FS

//go:embed english/fallback.tsv
var englishTable string

// Tables has the fallback tables of FS by path, to be searched without a copy.
var Tables = map[string]string{"english/fallback.tsv": englishTable}
