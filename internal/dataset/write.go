package dataset

import (
	"bytes"
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/probegoal/pgtest/internal/lazy"
	"github.com/probegoal/pgtest/internal/suite"
)

// A Header is what an imported suite says beside its cases.
type Header struct {
	Lexicon, Engine string
	// Notation has the sentences read as linguists' notation, not literally.
	Notation bool
}

// Suite returns d as a baseline suite, in YAML that any tool can read.
func (d *Dataset) Suite(h Header) []byte {
	var b bytes.Buffer
	field := func(indent, key, value string) {
		if value != "" {
			fmt.Fprintf(&b, "%s%s: %s\n", indent, key, scalar(value))
		}
	}
	fmt.Fprintf(&b, "version: %d\n", suite.Version)
	field("", "name", clean(Name(d.Path)))
	field("", "source", fmt.Sprintf("imported from %s (%s)", clean(Name(d.Path)), d.Format))
	field("", "lexicon", h.Lexicon)
	field("", "engine", h.Engine)
	b.WriteString("mode: baseline\ngolden: verdict\n")
	if !h.Notation {
		b.WriteString("literal: true\n")
	}
	b.WriteString("cases:\n")
	const indent = "    "
	for _, it := range d.Items {
		mark := it.Mark
		if it.Judgment == suite.Marginal {
			mark = cmp.Or(mark, "?")
		} else if it.Judgment == suite.Bad && h.Notation {
			mark = cmp.Or(mark, "*")
		}
		field("  - ", "id", it.ID)
		// Notation would take the # of #MeToo for a mark.
		literal := !h.Notation || strings.ContainsAny(it.Sentence[:1], "*?%#")
		if !literal {
			field(indent, "sentence", mark+it.Sentence)
		} else {
			field(indent, "sentence", it.Sentence)
			field(indent, "mark", mark)
		}
		if literal && h.Notation {
			b.WriteString(indent + "literal: true\n")
		}
		field(indent, "gloss", it.Gloss)
		field(indent, "translation", it.Translation)
		if it.Judgment != suite.Marginal && (literal || it.Judgment != judgmentOfMark(mark)) {
			fmt.Fprintf(&b, "%sgrammatical: %t\n", indent, it.Judgment == suite.Good)
		}
		if it.Rating != nil {
			fmt.Fprintf(&b, "%srating: %s\n", indent, strconv.FormatFloat(*it.Rating, 'f', -1, 64))
		}
		field(indent, "phenomenon", it.Phenomenon)
		field(indent, "pair", it.Pair)
		field(indent, "source", it.Source)
		field(indent, "note", it.Note)
		if len(it.Tags) > 0 {
			tags := make([]string, len(it.Tags))
			for i, tag := range it.Tags {
				tags[i] = scalar(tag)
			}
			fmt.Fprintf(&b, "%stags: [%s]\n", indent, strings.Join(tags, ", "))
		}
	}
	return b.Bytes()
}

var (
	plainScalar = lazy.MustCompile(`^[A-Za-z]([\w .'()-]*[\w.')])?$`)
	yamlWords   = lazy.MustCompile(`^(?i:y|n|yes|no|on|off|true|false|null)$`)
	notation    = lazy.MustCompile(`[*?]\(|\([*?]|[{/][*?]|\pL_[a-z]\b|(^| )(t|__+|t\(\w+\))([ .?]|$)`)
)

// scalar quotes s unless every version of YAML reads it as that string.
func scalar(s string) string {
	if plainScalar.MatchString(s) && !yamlWords.MatchString(s) {
		return s
	}
	return strconv.Quote(s)
}

// WithNotation counts the sentences that seem to hold gaps, indices or variants.
func (d *Dataset) WithNotation() int {
	n := 0
	for _, it := range d.Items {
		if notation.MatchString(it.Sentence) {
			n++
		}
	}
	return n
}
