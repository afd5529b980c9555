package projectfs

import (
	"bytes"
	"io"
	"io/fs"
	"path/filepath"
	"strings"

	"github.com/probegoal/pgtest/internal/lazy"
	"github.com/probegoal/pgtest/internal/textfile"
)

var (
	// The lines that mark a suite and a lexicon, even one with mistakes in it.
	suiteKey   = lazy.MustCompile(`(?mi)^(\{(.*,)?\s*)?["']?cases["']? *:\s*(#.*\s*)*[-\[]`)
	lexiconKey = lazy.MustCompile(`(?m)^(\{(.*,)?\s*)?["']?((extends|fallback)["']? *: *\S|(words|classes|categories|features|positions|heads|adjuncts|inflections|endings|scopes|patterns|rules)["']? *: *(\{|(#.*)?$))`)

	// keyFirst matches a text that opens as YAML does, and notes do not.
	keyFirst = lazy.MustCompile(`^(\s|#.*|---)*(?m:^)[a-z]+ *:(\s|$)`)

	// slip matches the endings that a name gets from an editor that adds its
	// own, or from a slip in typing .yaml or .yml.
	slip = lazy.MustCompile(`(?i)(\.ya?ml(\.txt|\.rtf|[. ]+)|[.,](ymal|yam|yal|yaml[ls]|ymll|yalm|ylm|ayml|yanl|yamk)|,ya?ml)$`)
)

// KindOf tells a suite from a lexicon by the keys near the top of the file.
func KindOf(fsys fs.FS, name string) Kind {
	switch text := top(fsys, name); {
	case suiteKey.MatchString(text):
		return Suite
	case lexiconKey.MatchString(text):
		return Lexicon
	}
	return Other
}

// top returns the first lines of a file, or "" if it is not readable text.
func top(fsys fs.FS, name string) string {
	const size = 1 << 16
	if _, ok := fsys.(*Disk); ok {
		fsys = (*Disk)(nil) // the file may be a log of this very run, and no input
	}
	if info, err := fs.Stat(fsys, name); err != nil || !info.Mode().IsRegular() {
		return ""
	}
	f, err := fsys.Open(name)
	if err != nil {
		return ""
	}
	defer func() { _ = f.Close() }()
	data, _ := io.ReadAll(io.LimitReader(f, size))
	if end := bytes.LastIndexByte(data, '\n'); len(data) == size && end > 0 {
		data = data[:end] // so as not to end inside a letter
	}
	text, _ := textfile.Decode(name, data)
	return text
}

// Misnamed returns an error if a file whose name is not that of a YAML file was
// meant to be one of the given kind. Notes, datasets and backups are not.
func Misnamed(fsys fs.FS, name string, kind Kind) error {
	if slip.MatchString(name) || plain(name) && KindOf(fsys, name) == kind && keyFirst.MatchString(top(fsys, name)) {
		return textfile.Errorf(name, 0, "this file is not read, since its name does not end in .yaml; rename it to %s.yaml, or move it out of the folder", Stem(name))
	}
	return nil
}

// plain reports whether name is one that a text editor gives by default.
func plain(name string) bool {
	ext := strings.ToLower(filepath.Ext(name))
	return ext == ".txt" || ext == "" && !strings.HasSuffix(name, "~") && !strings.HasSuffix(name, "#")
}

// Stem returns a file's name without its folder and its ending, which may be mistyped.
func Stem(name string) string {
	name = filepath.Base(name)
	if at := slip.FindStringIndex(name); at != nil {
		return name[:at[0]]
	}
	return strings.TrimSuffix(name, filepath.Ext(name))
}
