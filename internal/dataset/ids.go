package dataset

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"strings"
)

// assignIDs makes ids and pair names unique. An id is the dataset's own, or
// else a digest of the sentence, so that it does not depend on the row's place
// or on its judgment.
func assignIDs(items []Item) {
	uses := make(map[string]int, len(items))
	for i := range items {
		it := &items[i]
		it.ID = idText(it.ID)
		uses[it.ID]++
	}
	if len(uses) < len(items) || uses[""] > 0 {
		separateIDs(items, uses)
	}
	separatePairs(items)
}

// separateIDs supplies the ids that are missing, and alters those with several uses.
func separateIDs(items []Item, uses map[string]int) {
	taken := make(map[string]bool, len(items))
	copies := map[string]int{}
	for i := range items {
		it := &items[i]
		if it.ID == "" {
			it.ID = digest(it.Sentence)
		} else if uses[it.ID] > 1 {
			it.ID += "-" + digest(it.Sentence)
		}
		for base := it.ID; taken[it.ID]; {
			copies[base]++
			it.ID = fmt.Sprintf("%s-%d", base, copies[base]+1)
		}
		taken[it.ID] = true
	}
}

// separatePairs tells apart pairs whose numbers start again in each
// phenomenon, and then whole pairs that still share a name.
func separatePairs(items []Item) {
	type pair struct {
		phenomenon string
		size       int
		mixed      bool
	}
	pairs, shared := make(map[string]pair, len(items)/2), false
	for i := range items {
		it, p := &items[i], pairs[items[i].Pair]
		pairs[it.Pair] = pair{it.Phenomenon, p.size + 1, p.mixed || p.size > 0 && p.phenomenon != it.Phenomenon}
		shared = shared || p.size >= 2 && it.Pair != ""
	}
	if !shared {
		return
	}
	rows := make(map[string]int, len(items)/2)
	for i := range items {
		it := &items[i]
		if it.Pair == "" {
			continue
		}
		if p := pairs[it.Pair]; p.mixed && p.size > 2 {
			it.Pair = idText(it.Phenomenon + " " + it.Pair)
		}
		if !it.secondInRow {
			continue
		}
		if rows[it.Pair]++; rows[it.Pair] > 1 {
			it.Pair = fmt.Sprintf("%s-%d", it.Pair, rows[it.Pair])
			items[i-1].Pair = it.Pair
		}
	}
}

func idText(s string) string { return strings.ReplaceAll(clean(s), " ", "-") }

// digest starts with a letter so that no tool takes it for a number.
func digest(s string) string {
	sum := sha256.Sum256([]byte(s))
	return "s" + hex.EncodeToString(sum[:5])
}
