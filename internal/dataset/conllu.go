package dataset

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/probegoal/pgtest/internal/dataset/cue"
	"github.com/probegoal/pgtest/internal/lazy"
	"github.com/probegoal/pgtest/internal/suite"
)

// conlluColumns are the columns of a file that does not name its own.
var conlluColumns = strings.Fields("ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC")

var conlluLine = lazy.MustCompile(`(?m)^(?:# global\.columns *=|1(?:\t[^\t\n]+){5}\t(?:\d+|_)(?:\t[^\t\n]+){3}\n(?:[12][\t.-]|\n|\z))`)

func isCoNLLU(f *file, text string) bool {
	start := strings.TrimSpace(text)
	return len(f.Columns) == 0 && strings.ContainsAny(start[:1], "#1") && conlluLine.MatchString(sample(text)+"\n")
}

// A conlluSentence is a block of comments and the word lines under them.
type conlluSentence struct {
	line     int
	comments map[string]string
	text     strings.Builder // the tokens, for a block with no "# text"
	glosses  []string
	glossed  bool
	words    int // how many have been read
	covered  int // the last word of the latest multiword token
	broken   string
}

// readCoNLLU reads the sentences of a Universal Dependencies treebank.
func readCoNLLU(f *file, text string) error {
	columns := conlluColumns
	s := &conlluSentence{}
	flush := func() {
		s.addTo(f)
		s = &conlluSentence{}
	}
	n := 0
	for line := range strings.Lines(text) {
		n++
		line = strings.TrimSpace(line)
		comment, isComment := strings.CutPrefix(line, "#")
		// A comment under word lines starts a sentence, even if the blank line is lost.
		if line == "" && (s.words > 0 || s.broken != "") || isComment && s.words > 0 {
			flush()
		}
		if line == "" {
			continue
		}
		if !isComment {
			s.line = cmp.Or(s.line, n)
			s.readWord(n, columns, strings.Split(line, "\t"))
			continue
		}
		key, value, _ := strings.Cut(comment, "=")
		key = strings.ToLower(clean(key))
		if key == "global.columns" {
			columns = strings.Fields(value)
			continue
		}
		if _, again := s.comments[key]; again && (key == "sent_id" || key == "text") {
			flush()
		}
		if s.comments == nil {
			s.comments = map[string]string{}
			s.line = cmp.Or(s.line, n)
		}
		s.comments[key] = clean(value)
	}
	flush()
	return nil
}

func (s *conlluSentence) readWord(line int, columns, fields []string) {
	if s.broken != "" {
		return
	}
	if len(fields) != len(columns) {
		s.broken = "line " + strconv.Itoa(line) + " does not have " + strconv.Itoa(len(columns)) + " fields between tabs"
		return
	}
	var id, form, misc string
	for i, name := range columns {
		switch name {
		case "ID":
			id = fields[i]
		case "FORM":
			form = fields[i]
		case "MISC":
			misc = "|" + fields[i] + "|"
		}
	}
	if strings.Contains(id, ".") {
		return // an empty node is not spoken
	}
	first, last, multiword := strings.Cut(id, "-")
	if id != "" && first != strconv.Itoa(s.words+1) {
		s.broken = "line " + strconv.Itoa(line) + " has the word number " + quote(id) + ", out of order"
		return
	}
	_, gloss, _ := strings.Cut(misc, "|Gloss=")
	gloss, _, _ = strings.Cut(gloss, "|")
	s.glossed = s.glossed || gloss != ""
	if s.words >= s.covered {
		// Tokens with no space between them are one word of the gloss.
		if len(s.glosses) == 0 || strings.HasSuffix(s.text.String(), " ") {
			s.glosses = append(s.glosses, "")
		}
		s.text.WriteString(form)
		if !strings.Contains(misc, "|SpaceAfter=No|") {
			s.text.WriteByte(' ')
		}
	}
	if multiword {
		s.covered, _ = strconv.Atoi(last)
		return
	}
	s.words++
	if word := &s.glosses[len(s.glosses)-1]; strings.ContainsFunc(gloss, cue.IsWordRune) && len(*word) < maxExample {
		*word = strings.TrimPrefix(*word+"="+gloss, "=")
	}
}

func (s *conlluSentence) addTo(f *file) {
	c := s.comments
	switch {
	case s.broken != "":
		f.skip(s.line, "%s", s.broken)
		return
	case s.words == 0 && c["text"] == "":
		return
	}
	it := Item{
		ID:          c["sent_id"],
		Sentence:    cmp.Or(c["text"], s.text.String()),
		Judgment:    suite.Good,
		Gloss:       c["gloss"],
		Translation: cmp.Or(c["text_en"], c["text_eng"], c["text[en]"], c["text[eng]"], c["translation"], c["english_text"]),
		Note:        cue.JoinNotes(c["note"], cue.JoinNotes(c["notes"], c["comment"])),
	}
	if s.glossed {
		it.Gloss = joinGlosses(s.glosses)
	}
	if strings.Trim(it.Sentence, "_ ") == "" {
		f.skip(s.line, "the treebank leaves out the words of this sentence")
		return
	}
	if stated := cmp.Or(c["judgment"], c["judgement"], c["grammatical"], c["grammaticality"], c["acceptability"]); stated != "" {
		if err := it.judge(stated, f.Threshold); err != nil {
			f.skip(s.line, "%v", err)
			return
		}
	}
	f.add(s.line, it)
}
