package dataset

import (
	"cmp"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/dataset/cue"
	"github.com/probegoal/pgtest/internal/lazy"
)

var (
	matrixField    = lazy.MustCompile(`^(?i)(source|vetted|judge?ment|phenomen(?:a|on)|language(?: code)?|lines|author|date|source [a-z0-9]{1,3}) ?: ?(.*)`)
	matrixRemark   = lazy.MustCompile(`^(?i:comments?|notes?|id|dialect|speaker|context|page|ref\w*): `)
	matrixJudgment = lazy.MustCompile(`(?im)^[ \t]*judge?ment[ \t]*:`)
	matrixOther    = lazy.MustCompile(`(?im)^[ \t]*(?:vetted|phenomena|lines)[ \t]*:`)

	matrixSpellings = strings.NewReplacer("judgement", "judgment", "phenomenon", "phenomena")
	matrixList      = strings.NewReplacer("{", "", "}", "", ";", ",")
)

func isMatrixSuite(_ *file, text string) bool {
	text = sample(text)
	return matrixJudgment.MatchString(text) && matrixOther.MatchString(text)
}

// A matrixItem is an item of a Grammar Matrix test suite: some fields, and then
// the lines that the file's "Lines:" names.
type matrixItem struct {
	line     int
	fields   map[string]string
	comments []string
	lines    []string
	closed   bool // a blank line has ended it
}

func readMatrixSuite(f *file, text string) error {
	f.labelled = true
	var tiers, comments []string
	var item *matrixItem
	flush := func() {
		if item != nil {
			item.addTo(f, tiers)
		}
		item = nil
	}
	n := 0
	for line := range strings.Lines(text) {
		n++
		line = clean(line)
		m := matrixField.FindStringSubmatch(line)
		switch {
		case line == "":
			comments = nil
			if item != nil && len(item.lines) > 0 {
				item.closed = len(item.lines) >= len(tiers) || len(item.lines) > 1
			}
		case line[0] == '#':
			comments = append(comments, strings.TrimLeft(line, "# "))
		case m == nil && item != nil && len(item.lines) == 0 && matrixRemark.MatchString(line):
			item.comments = append(item.comments, line)
		case m != nil:
			key := matrixSpellings.Replace(strings.ToLower(m[1]))
			if key == "lines" {
				flush()
				tiers = strings.Fields(strings.ToLower(strings.ReplaceAll(m[2], ",", " ")))
			}
			if !slices.Contains([]string{"source", "vetted", "judgment", "phenomena"}, key) {
				continue
			}
			if item != nil && (len(item.lines) > 0 || item.fields[key] != "") {
				flush()
			}
			if item == nil {
				item = &matrixItem{line: n, fields: map[string]string{}, comments: comments}
				comments = nil
			}
			value, comment, found := strings.Cut(m[2], " # ")
			item.fields[key] = value
			if found {
				item.comments = append(item.comments, comment)
			}
		case item != nil && !item.closed && (len(item.fields) > 1 || item.fields["source"] == ""):
			item.lines = append(item.lines, line)
		default:
			flush()
			f.skipHeading(n, "%s is in no item; an item starts with Source, Vetted, Judgment and Phenomena", quote(line))
		}
	}
	flush()
	return nil
}

func (m *matrixItem) addTo(f *file, tiers []string) {
	stated, judged := m.fields["judgment"]
	if !judged && len(m.lines) == 0 {
		return // the file's header has a Source too
	}
	it := Item{Source: m.fields["source"], Note: strings.Join(m.comments, " ")}
	if stated == "" {
		f.skip(m.line, "the item has no Judgment; write g or u")
		return
	}
	if err := it.judge(stated, nil); err != nil {
		f.skip(m.line, "%v", err)
		return
	}
	var notes []string
	for i, tier := range m.tiersOf(tiers) {
		switch line := m.lines[i]; {
		case tier == "gloss":
			it.Gloss = line
		case strings.HasPrefix(tier, "translat"):
			it.translate(line)
		case it.Sentence == "":
			it.Sentence = line
		default:
			notes = append(notes, strings.TrimPrefix(tier+": "+line, ": "))
		}
	}
	it.Note = cue.JoinNotes(it.Note, strings.Join(notes, "; "))
	for name := range strings.SplitSeq(matrixList.Replace(m.fields["phenomena"]), ",") {
		if it.Phenomenon != "" {
			it.Tags = append(it.Tags, name)
		}
		it.Phenomenon = cmp.Or(it.Phenomenon, clean(name))
	}
	if vetted := m.fields["vetted"]; vetted != "" {
		it.Note = cue.JoinNotes(it.Note, "vetted: "+vetted)
	}
	f.add(m.line, it)
}

// tiersOf names the item's lines. If they are not as many as the file declares,
// the first is the sentence, and a gloss is known by its number of words.
func (m *matrixItem) tiersOf(declared []string) []string {
	n := len(m.lines)
	if n == len(declared) {
		return declared
	}
	tiers := make([]string, n)
	switch {
	case n > 2 && wordCount(m.lines[n-2]) == wordCount(m.lines[n-3]) && !hasGlossTags(m.lines[n-1]):
		tiers[n-2] = "gloss"
		tiers[n-1] = "translat"
	case n > 1 && hasGlossTags(m.lines[n-1]):
		tiers[n-1] = "gloss"
	}
	return tiers
}
