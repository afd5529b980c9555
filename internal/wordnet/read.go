package wordnet

import (
	"fmt"
	"io/fs"
	"strconv"
	"strings"

	"github.com/probegoal/pgtest/internal/textfile"
)

// A synset is one line of a data file: a meaning and the words that have it.
type synset struct {
	offset     string
	line       int
	topic      int // the number of the lexicographer file
	members    []member
	hypernyms  []string // offsets of noun synsets
	usages     []string // offsets of noun synsets, such as "plural" or "intensifier"
	instance   bool     // names an individual
	definition string
}

// A member is one word of a synset.
type member struct {
	word   string
	marker string // an adjective's position: a, p or ip
	frames []int  // a verb's frames
}

// readLines returns the lines of a file of the dict folder.
func readLines(dict fs.FS, name string) ([]string, error) {
	data, err := fs.ReadFile(dict, name)
	if err != nil {
		return nil, err
	}
	text, err := textfile.Decode(name, data)
	if err != nil {
		return nil, err
	}
	return strings.Split(text, "\n"), nil
}

// readSynsets reads a data file. Its indented lines are the licence notice.
func readSynsets(dict fs.FS, name string) ([]*synset, error) {
	lines, err := readLines(dict, name)
	if err != nil {
		return nil, err
	}
	var synsets []*synset
	for i, line := range lines {
		if strings.TrimSpace(line) == "" || line[0] == ' ' {
			continue
		}
		s, err := parseSynset(line)
		if err != nil {
			return nil, textfile.Errorf(name, i+1, "%v", err)
		}
		s.line = i + 1
		synsets = append(synsets, s)
	}
	if len(synsets) == 0 {
		return nil, textfile.Errorf(name, 0, "holds no synsets")
	}
	return synsets, nil
}

// parseSynset reads a line of the form
//
//	offset topic type N {word id} N {symbol offset type ends} [N {+ frame word}] | gloss
func parseSynset(line string) (*synset, error) {
	head, gloss, _ := strings.Cut(line, "|")
	f := fields{rest: strings.Fields(head)}
	s := &synset{offset: f.next("an offset"), topic: f.number("a lexicographer file's number", 10)}
	s.definition, _, _ = strings.Cut(strings.TrimSpace(gloss), `; "`)
	verb := f.next("a part of speech") == "v"
	for n := f.number("a count of words", 16); n > 0 && f.err == nil; n-- {
		word, marker, _ := strings.Cut(f.next("a word"), "(")
		f.next("a word's id")
		s.members = append(s.members, member{word: word, marker: strings.TrimSuffix(marker, ")")})
	}
	for n := f.number("a count of pointers", 10); n > 0 && f.err == nil; n-- {
		symbol, target := f.next("a pointer"), f.next("a pointer's offset")
		f.next("a pointer's part of speech")
		f.next("a pointer's source and target")
		switch symbol {
		case "@", "@i":
			s.hypernyms = append(s.hypernyms, target)
			s.instance = s.instance || symbol == "@i"
		case ";u":
			s.usages = append(s.usages, target)
		}
	}
	if !verb {
		return s, f.err
	}
	for n := f.number("a count of frames", 10); n > 0 && f.err == nil; n-- {
		f.next("a frame")
		frame, only := f.number("a frame's number", 10), f.number("a frame's word", 16)
		if _, ok := frames[frame]; !ok && f.err == nil {
			return nil, fmt.Errorf("unknown verb frame %d", frame)
		}
		for i := range s.members {
			if only == 0 || only == i+1 {
				s.members[i].frames = append(s.members[i].frames, frame)
			}
		}
	}
	return s, f.err
}

// fields hands out the fields of a line, and remembers the first mistake.
type fields struct {
	rest []string
	err  error
}

func (f *fields) next(what string) string {
	if len(f.rest) == 0 {
		if f.err == nil {
			f.err = fmt.Errorf("expected %s, but the line ends", what)
		}
		return ""
	}
	field := f.rest[0]
	f.rest = f.rest[1:]
	return field
}

func (f *fields) number(what string, base int) int {
	field := f.next(what)
	n, err := strconv.ParseUint(field, base, 16)
	if err != nil && f.err == nil {
		f.err = fmt.Errorf("expected %s, found %q", what, field)
	}
	return int(n)
}

// readExceptions reads an exception list, and returns the forms of each lemma.
func readExceptions(dict fs.FS, name string) (map[string][]string, error) {
	lines, err := readLines(dict, name)
	if err != nil {
		return nil, err
	}
	forms := map[string][]string{}
	for i, line := range lines {
		words := strings.Fields(line)
		if len(words) == 0 {
			continue
		}
		if len(words) == 1 {
			return nil, textfile.Errorf(name, i+1, "expected a lemma after %q", words[0])
		}
		for _, lemma := range words[1:] {
			// A word is listed as its own form only to say that it has no ending.
			if words[0] != lemma && singleWord.MatchString(words[0]) {
				forms[lemma] = append(forms[lemma], words[0])
			}
		}
	}
	return forms, nil
}

// License returns the licence notice that heads WordNet's data files.
func License(dict fs.FS) (string, error) {
	const name = "data.noun"
	lines, err := readLines(dict, name)
	if err != nil {
		return "", err
	}
	var notice strings.Builder
	for _, line := range lines {
		if !strings.HasPrefix(line, " ") {
			break
		}
		_, text, _ := strings.Cut(strings.TrimSpace(line), " ") // drop the line's number
		notice.WriteString(text + "\n")
	}
	if !strings.Contains(notice.String(), "Copyright") {
		return "", textfile.Errorf(name, 1, "does not start with WordNet's licence notice")
	}
	return notice.String(), nil
}
