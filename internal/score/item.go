package score

import (
	"slices"

	"github.com/probegoal/pgtest/internal/dataset"
	"github.com/probegoal/pgtest/internal/suite"
)

// An Item is a sentence to be scored.
type Item struct {
	ID         string
	Text       string
	Case       *suite.Case // nil if Text has no notation
	Judgment   suite.Judgment
	Phenomenon string
	Pair       string
	Record     int // place in its file, from 0; the same throughout a pair
	Rating     *float64
	Unjudged   bool // it has only a Rating, and its Judgment is Marginal
}

// FromDataset returns the items of d.
func FromDataset(d *dataset.Dataset) []Item {
	items := make([]Item, len(d.Items))
	for i, it := range d.Items {
		items[i] = Item{
			ID: it.ID, Text: it.Sentence, Judgment: it.Judgment, Phenomenon: it.Phenomenon, Pair: it.Pair,
			Record: it.Record, Rating: it.Rating, Unjudged: it.Unjudged,
		}
	}
	return items
}

// FromSuite returns the items of s. Pair names hold within one suite only.
func FromSuite(s *suite.Suite) []Item {
	items := make([]Item, len(s.Cases))
	pairs := map[string]int{}
	records := 0
	for i := range s.Cases {
		c := &s.Cases[i]
		items[i] = Item{ID: c.ID, Text: c.Text, Case: c, Judgment: c.Judgment, Phenomenon: c.Phenomenon, Rating: c.Rating}
		record, seen := pairs[c.Pair]
		switch {
		case seen:
		case c.Variant > 0:
			record = items[i-1].Record
		default:
			record = records
			records++
		}
		if items[i].Record = record; c.Pair != "" {
			pairs[c.Pair] = record
			items[i].Pair = s.File + "\x00" + c.Pair
		}
	}
	return items
}

// A Part is the whole of a dataset, or one side of its split.
type Part string

// The parts.
const (
	All     Part = "all"
	Dev     Part = "dev"
	HeldOut Part = "held-out"
)

// Select removes the items outside p. Every fifth block of 20 records is held
// out: blocks, because neighbouring rows are often near copies.
func (p Part) Select(items []Item) []Item {
	if p == All {
		return items
	}
	return slices.DeleteFunc(items, func(it Item) bool { return (it.Record/20%5 == 4) != (p == HeldOut) })
}
