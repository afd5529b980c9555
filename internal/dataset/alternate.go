package dataset

import (
	"cmp"
	"slices"

	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/textfile"
)

// The values of Options.Alternate.
const (
	GoodFirst = "good-first"
	BadFirst  = "bad-first"
)

// A turn is a record's place in a file whose neighbouring records are pairs. A
// record that was skipped keeps its turn, so that the later ones stay in step.
type turn struct {
	file *file
	name string // the file's or the worksheet's
	line int
	item int // its index in Dataset.Items, or -1 if it was skipped
}

func (t turn) errorf(format string, args ...any) error {
	return textfile.Errorf(t.name, t.line, format, args...)
}

func (f *file) takeTurn(line, item int) {
	if f.Alternate != "" {
		f.turns = append(f.turns, turn{f, f.name, line, item})
	}
}

// alternate makes pairs of the neighbouring records of each file.
func (d *Dataset) alternate() error {
	if len(d.turns) == 0 {
		return nil
	}
	var paired []Item
	for rest := d.turns; len(rest) > 0; {
		end := slices.IndexFunc(rest, func(t turn) bool { return t.file != rest[0].file || t.name != rest[0].name })
		if end < 0 {
			end = len(rest)
		}
		items, err := d.pairUp(rest[:end])
		if err != nil {
			return err
		}
		paired = append(paired, items...)
		rest = rest[end:]
	}
	d.Items = paired
	d.turns = nil
	return nil
}

// pairUp returns the items of one file, as pairs.
func (d *Dataset) pairUp(turns []turn) ([]Item, error) {
	good := 0 // the good sentence's place in a pair
	if turns[0].file.Alternate == BadFirst {
		good = 1
	}
	if err := d.judgeByTurn(turns, good); err != nil {
		return nil, err
	}
	var items []Item
	for i := 0; i < len(turns); i += 2 {
		pair := turns[i:min(i+2, len(turns))]
		switch {
		case len(pair) < 2 || pair[0].item < 0 || pair[1].item < 0:
			d.skipTurns(pair, "the other sentence of its pair is missing")
		case d.Items[pair[0].item].Sentence == d.Items[pair[1].item].Sentence:
			d.skipTurns(pair, identicalPair)
		default:
			g := &d.Items[pair[good].item]
			b := &d.Items[pair[1-good].item]
			name := digest(g.Sentence + "\n" + b.Sentence)
			g.ID = cmp.Or(g.ID, name+"-good")
			b.ID = cmp.Or(b.ID, name+"-bad")
			for place, t := range pair {
				it := d.Items[t.item]
				it.Pair = name
				it.Record = i / 2
				it.secondInRow = place == 1
				items = append(items, it)
			}
		}
	}
	return items, nil
}

// judgeByTurn gives each item the judgment of its place. A file that has
// judgments of its own must agree.
func (d *Dataset) judgeByTurn(turns []turn, good int) error {
	f := turns[0].file
	judged := f.labelled || slices.ContainsFunc(turns, func(t turn) bool {
		return t.item >= 0 && d.Items[t.item].Judgment == suite.Bad
	})
	for i, t := range turns {
		if t.item < 0 {
			continue
		}
		it := &d.Items[t.item]
		want, word := suite.Bad, "bad"
		if i%2 == good {
			want, word = suite.Good, "good"
		}
		switch {
		case it.Pair != "":
			return t.errorf("the file has pairs of its own; leave out --alternate")
		case it.Judgment == suite.Marginal && !it.Unjudged:
		case judged && !it.Unjudged && it.Judgment != want:
			return t.errorf("--alternate %s makes %s %s, but the file does not; check the order, and that no line is missing",
				f.Alternate, quote(it.Sentence), word)
		default:
			it.Judgment = want
			it.Unjudged = false
		}
	}
	if len(turns)%2 == 1 && !judged {
		return turns[len(turns)-1].errorf("--alternate needs an even number of sentences, and this is the last of %d; "+
			"one that is missing would turn round every judgment after it", len(turns))
	}
	return nil
}

func (d *Dataset) skipTurns(turns []turn, reason string) {
	for _, t := range turns {
		if t.item >= 0 {
			d.Skipped = append(d.Skipped, t.errorf("%s", reason))
		}
	}
}
