package dataset

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/probegoal/pgtest/internal/dataset/cue"
	"github.com/probegoal/pgtest/internal/suite"
)

// joinRaters makes one row of the rows that rate or judge the same sentence.
// It stands where the first of them stood.
func (t *table) joinRaters(rows []row) []row {
	rater := slices.IndexFunc(t.header, func(h string) bool { return raterName.MatchString(headerKey(h)) })
	voting := !t.rated && !t.has(Rating)
	if t.paired() || t.withheld || voting && (rater < 0 || !t.has(Judged)) {
		return rows
	}
	type key struct {
		sentence, pair, judgment, rater string
		round                           int
	}
	var groups [][]row
	places := map[key]int{}
	rounds := map[key]int{}
	for _, r := range rows {
		k := key{sentence: t.get(r, Sentence), pair: t.get(r, Pair)}
		_, usable := readRating(t.get(r, t.ratingRole()))
		if voting {
			// One rater who judges a sentence twice judges two readings of it.
			_, usable = t.vote(r)
			own := key{sentence: k.sentence, pair: k.pair, rater: r.cell(rater)}
			k.round = rounds[own]
			rounds[own]++
		} else if !t.rated {
			k.judgment = t.get(r, Judged)
		}
		usable = usable && k.sentence != "" && t.unreadable(r) == ""
		if place, seen := places[k]; seen && usable {
			groups[place] = append(groups[place], r)
			continue
		}
		if usable {
			places[k] = len(groups)
		}
		groups = append(groups, []row{r})
	}
	joined := make([]row, len(groups))
	for i, group := range groups {
		joined[i] = t.join(group, voting)
	}
	return joined
}

func (t *table) ratingRole() Role {
	if t.rated {
		return Judged
	}
	return Rating
}

func (t *table) vote(r row) (suite.Judgment, bool) {
	cell := t.get(r, Judged)
	if cell == "" && t.blankIsGood {
		return marked(t.get(r, Sentence)).Judgment, true
	}
	var it Item
	ok := t.judge(&it, cell)
	return it.Judgment, ok
}

// join keeps the cells on which the rows agree, and the mean of their ratings.
func (t *table) join(group []row, voting bool) row {
	one := group[0]
	if len(group) == 1 {
		return one
	}
	var differs []bool
	one.cells = slices.Clone(one.cells)
	for _, r := range group[1:] {
		one.joined = append(one.joined, r.line)
		differs = append(differs, make([]bool, max(len(r.cells)-len(differs), 0))...)
		for c, cell := range r.cells {
			if one.cell(c) == "" {
				one.set(c, cell)
			}
			differs[c] = differs[c] || cell != "" && cell != one.cell(c)
		}
	}
	for c := range differs {
		if differs[c] && (!t.taken(c) || t.hasAt(ID, c)) {
			one.cells[c] = ""
		}
	}
	if voting {
		for _, r := range group {
			j, _ := t.vote(r)
			one.votes = append(one.votes, j)
		}
		one.note = cue.JoinNotes(one.note, fmt.Sprintf("%d raters", len(group)))
		return one
	}
	for _, role := range []Role{t.ratingRole(), Rating} {
		var ratings []float64
		for _, r := range group {
			if x, ok := readRating(t.get(r, role)); ok {
				ratings = append(ratings, x)
			}
		}
		if len(ratings) > 0 {
			one.set(t.columns[role], strconv.FormatFloat(mean(ratings), 'g', -1, 64))
		}
	}
	one.note = cue.JoinNotes(one.note, fmt.Sprintf("mean of %d ratings", len(group)))
	return one
}

// mean is rounded to ten digits, so that no error in the sum takes it under a threshold.
func mean(ratings []float64) float64 {
	sum := 0.0
	for _, x := range ratings {
		sum += x / float64(len(ratings))
	}
	rounded, ok := number(strconv.FormatFloat(sum, 'g', 10, 64))
	if !ok {
		return slices.Max(ratings) // at the very end of the range of numbers
	}
	return rounded
}

// countVotes rates an item by the share of raters who judge it good. If they
// disagree, the threshold decides, and without one it is marked %.
func (t *table) countVotes(it *Item, votes []suite.Judgment) {
	worth := map[suite.Judgment]float64{suite.Good: 1, suite.Marginal: 0.5}
	ratings := make([]float64, len(votes))
	for i, j := range votes {
		ratings[i] = worth[j]
	}
	it.Rating = new(mean(ratings))
	if slices.Min(ratings) == slices.Max(ratings) {
		return
	}
	it.Sentence = marked(it.Sentence).Sentence
	it.Judgment = suite.Marginal
	it.Mark = "%"
	if t.f.Threshold != nil {
		it.Judgment = goodIf(*it.Rating >= *t.f.Threshold)
		it.Mark = ""
	}
}
