package lexicon

import (
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/projectfs"
	"github.com/probegoal/pgtest/lexicons"
)

// sampleWrappers adds the entries' trees that wrap to c.Wrappers, in each form of the stem.
func (c *compiler) sampleWrappers(entries []*entry) {
	for _, e := range entries {
		for i := range e.frames {
			f := &e.frames[i]
			if f.wraps == nil {
				continue
			}
			c.Wrappers = append(c.Wrappers, c.expand(*f, partial{})...)
			for _, in := range e.inflection.forms {
				if in.affix == "" && in.features != (partial{}) {
					c.Wrappers = append(c.Wrappers, c.expand(*f, in.features)...)
				}
			}
		}
	}
}

// sampleTable adds to the grammar what a parser must know of the table's words before it
// meets them: their trees that wrap, and the Projections of their specifiers.
func (c *compiler) sampleTable() {
	sought := c.classesToSample()
	if len(sought) == 0 {
		return
	}
	table, err := c.fallback()
	if err != nil {
		return // its words stay unknown, and Lint says why
	}
	var errs []error
	seen := map[string]bool{}
	line := 0
	for row := range strings.Lines(table) {
		line++
		word, rest, _ := strings.Cut(strings.TrimSuffix(row, "\n"), "\t")
		classes, _, _ := strings.Cut(rest, "\t")
		if seen[classes] || strings.HasPrefix(classes, "=") {
			continue
		}
		seen[classes] = true
		if !slices.ContainsFunc(strings.Fields(classes), func(call string) bool { name, _ := splitCall(call); return sought[name] }) {
			continue
		}
		restore := c.within(&Definition{File: c.Source.table.file, Line: line})
		entries := c.tableEntries(word, []string{classes})
		for _, e := range entries {
			c.checkWraps(e.frames)
			for _, f := range e.frames {
				c.project(f)
			}
		}
		c.sampleWrappers(entries)
		restore()
		errs = append(errs, c.errs...)
		c.errs = nil // tableEntries takes any error for its own
	}
	c.errs = errs
}

// classesToSample has the classes that wrap, or that give a specifier to other classes.
// It has none if the table need not be read on their account.
func (c *compiler) classesToSample() map[string]bool {
	if c.fallback == nil {
		return nil
	}
	sought := map[string]bool{}
	byFile := map[string]*Definition{}
	for _, d := range c.sections["classes"] {
		r := c.resolved[d]
		var added frame
		if r.frames == nil {
			r.overlay.apply(&added)
		}
		if added.wraps != nil || added.spec != nil || slices.ContainsFunc(r.frames, func(f frame) bool { return f.wraps != nil }) {
			sought[d.Name] = true
			byFile[d.File] = d
		}
	}
	for _, d := range byFile {
		if c.Source.table.mayUse(d) {
			return sought
		}
	}
	return nil
}

// mayUse reports whether the table could use a class that needs samples. An embedded
// table uses none that its lexicon is embedded with.
func (t tableOrigin) mayUse(class *Definition) bool {
	return t.own() || class.Layer > t.layer || !t.embedded && !t.unedited(class.File)
}

// uneditedBeside makes tableOrigin.unedited for the table that f names.
func uneditedBeside(fsys fs.FS, f file) func(shown string) bool {
	dir := filepath.Dir(f.path)
	return func(shown string) bool {
		name, err := filepath.Rel(filepath.Dir(f.shown), shown)
		if err != nil {
			return false
		}
		embedded, err := lexicons.FS.ReadFile(path.Join(filepath.Base(dir), filepath.ToSlash(name)))
		if err != nil {
			return false
		}
		own, err := readText(fsys, projectfs.Join(dir, name), shown)
		return err == nil && own == string(embedded)
	}
}
