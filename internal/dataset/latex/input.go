package latex

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/lazy"
	"github.com/probegoal/pgtest/internal/textfile"
)

// A source is a file that is being read.
type source struct {
	lexer
	tokens      stream
	definitions bool // it is a package, which prints nothing
	// The conditionals that were open when it began.
	branches int
}

// missingInput is the name of the command that stands for a file that was not read.
const missingInput = "input{...}"

var (
	// These are understood without being read.
	examplePackage = lazy.MustCompile(`^(gb4e|cgloss|linguex|expex|langsci-|tipa)`)
	exampleCommand = lazy.MustCompile(`(?m)^[ \t]*\\(ex|exg|pex|ea|eal)\b`)
	germanBabel    = lazy.MustCompile(`(^|,|main=) *n?(german|austrian|swissgerman)b?$`)
)

func (x *expander) current() *source { return x.files[len(x.files)-1] }

func (x *expander) push(name, text string) *source {
	s := &source{lexer: lexer{reader: x.reader, rest: text, file: &name, unread: x.unread}, branches: len(x.branches)}
	s.newLine()
	s.tokens.pull = s.next
	s.tokens.unclosed = x.unclosed
	x.files = append(x.files, s)
	x.in = &s.tokens
	return s
}

func (r *reader) unclosed(t token) {
	r.fail(t, "this { has no } in its file, or none within the limit of %d characters", maxExpansion)
}

func (x *expander) pop() {
	for len(x.branches) > x.current().branches {
		x.endConditional()
	}
	x.files = x.files[:len(x.files)-1]
	x.in = &x.current().tokens
}

// endDocument leaves the rest of the file unread, as TeX does.
func (x *expander) endDocument(t token) {
	if t.unsure {
		return
	}
	file := x.current()
	if exampleCommand.MatchString(file.rest) {
		x.note(t, "end of "+*t.file, "the examples after this line are not read, since LaTeX stops here")
	}
	file.rest = ""
	file.tokens.back = nil
}

// input carries out t if it reads another file, or ends this one.
func (x *expander) input(t token) bool {
	switch t.text {
	case "input", "include", "subfile", "includepaper", "includestandalone":
		x.in.optional()
		x.inputFile(t, x.fileName())
	case "import", "subimport", "inputfrom", "subinputfrom", "includefrom", "subincludefrom":
		x.in.accept("*")
		folder := x.fileName()
		x.inputFile(t, filepath.Join(folder, x.fileName()))
	case "usepackage", "RequirePackage":
		options, _ := x.in.optional()
		x.usePackages(t, typed(options), strings.Split(x.fileName(), ","))
	case "endinput":
		x.endDocument(t)
	default:
		return false
	}
	return true
}

// fileName reads a name in braces or up to a space. It may hold macros with no arguments.
func (x *expander) fileName() string {
	var tokens []token
	if x.in.atGroup() {
		tokens = x.in.argument()
	} else {
		for x.in.skipSpaces(); x.in.peek().kind == character && len(tokens) < maxShared; {
			tokens = append(tokens, x.in.next())
		}
	}
	var name strings.Builder
	for _, t := range tokens {
		switch m := x.macros[t.text]; {
		case name.Len() > maxShared:
		case t.kind == command && m != nil:
			name.WriteString(typed(m.body))
		case t.kind == command:
			name.WriteString(`\` + t.text)
		default:
			name.WriteString(t.text)
		}
	}
	return strings.Trim(name.String(), `" `)
}

// inputFile begins to read a file.
func (x *expander) inputFile(t token, name string) {
	names := []string{name + ".tex", name}
	if filepath.Ext(name) == ".tex" {
		names = names[1:]
	}
	path, text, err := x.find(t, names)
	switch {
	case err == nil:
		x.begin(t, path, text)
	case !examplePackage.MatchString(name):
		x.note(t, "file "+name, `\%s{%s} is not read: %v`, t.text, name, err)
		x.in.unread(t.with(command, missingInput))
	}
}

// usePackages reads the definitions of the packages that lie beside the document.
func (x *expander) usePackages(t token, options string, names []string) {
	for i := len(names) - 1; i >= 0; i-- { // the last to begin is read first
		name := strings.TrimSpace(names[i])
		if name == "babel" && germanBabel.MatchString(options) || name == "german" || name == "ngerman" {
			x.german = true
		}
		if examplePackage.MatchString(filepath.Base(name)) || x.packages[name] {
			continue
		}
		x.packages[name] = true
		if path, text, err := x.find(t, []string{name + ".sty"}); err == nil && x.begin(t, path, text) {
			x.current().definitions = true
			x.current().atIsLetter = true
		}
	}
}

// begin makes a file the current one, unless that passes a limit.
func (x *expander) begin(t token, path, text string) bool {
	x.bytes += len(text)
	switch {
	case slices.ContainsFunc(x.files, func(s *source) bool { return filepath.Clean(*s.file) == path }):
		x.fail(t, `\%s goes round in a circle: %s is already being read`, t.text, path)
	case len(x.files) > maxInputDepth:
		x.fail(t, `\%s is over the limit of %d files inside one another`, t.text, maxInputDepth)
	case x.bytes > textfile.MaxSize:
		x.fail(t, "the document and its inputs are over the limit of %d MiB in all; import them one by one", textfile.MaxSize>>20)
	default:
		definitions := x.current().definitions
		x.Inputs = append(x.Inputs, path)
		x.push(path, text).definitions = definitions
		if t.unsure {
			x.beginConditional(t, unknown)
		}
	}
	return x.err == nil
}

var (
	errOutside = errors.New("it is outside the folder of the imported file")
	errMissing = errors.New("there is no such file in the folder of the imported file")
)

// find reads the first of the named files that it finds. A name starts from the
// document's folder, from that of the file with t, or, as in a chapter of a book,
// from the folder above. Whichever it is, the file must be inside the document's folder.
func (x *expander) find(t token, names []string) (path, text string, err error) {
	if x.opened++; x.opened > maxInputs {
		x.fail(t, "the document inputs more than the limit of %d files", maxInputs)
		return "", "", x.err
	}
	folder := filepath.Dir(*x.files[0].file)
	err = errMissing
	for i, from := range []string{folder, filepath.Dir(*t.file), filepath.Join(folder, "..")} {
		for _, name := range names {
			local, inside := within(folder, from, name)
			if !inside {
				if i == 0 {
					err = errOutside
				}
				continue
			}
			path = filepath.Join(folder, local)
			data, readErr := readWithin(folder, local)
			if readErr == nil {
				if text, readErr = textfile.Decode(path, data); readErr == nil {
					return path, text, nil
				}
			}
			if !errors.Is(readErr, fs.ErrNotExist) {
				err = readErr
			}
		}
	}
	return "", "", err
}

// within gives the path, from folder, of the file that is called name in from.
func within(folder, from, name string) (local string, inside bool) {
	if !filepath.IsAbs(name) {
		name = filepath.Join(from, name)
	}
	folder, folderErr := filepath.Abs(folder)
	name, nameErr := filepath.Abs(name)
	local, err := filepath.Rel(folder, name)
	return local, errors.Join(folderErr, nameErr, err) == nil && filepath.IsLocal(local)
}

// readWithin reads an ordinary file, and follows no link out of the folder.
func readWithin(folder, name string) ([]byte, error) {
	root, err := os.OpenRoot(folder)
	if err != nil {
		return nil, err
	}
	defer func() { _ = root.Close() }()
	switch info, err := root.Stat(name); {
	case errors.Is(err, fs.ErrNotExist), errors.Is(err, fs.ErrPermission):
		return nil, err
	case err != nil:
		return nil, errors.New("its name is not valid, or a link leads out of the folder of the imported file")
	case !info.Mode().IsRegular():
		return nil, fs.ErrNotExist
	}
	f, err := root.Open(name)
	if err != nil {
		return nil, err
	}
	defer func() { _ = f.Close() }()
	return textfile.ReadAll(name, f)
}
