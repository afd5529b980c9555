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
	uses := map[string]int{}
	for i := range items {
		it := &items[i]
		it.ID = idText(it.ID)
		uses[it.ID]++
	}
	taken := map[string]bool{}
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
	separatePairs(items)
}

// separatePairs tells apart pairs whose numbers start again in each
// phenomenon, and then whole pairs that still share a name.
func separatePairs(items []Item) {
	size := map[string]int{}
	phenomenon := map[string]string{}
	mixed := map[string]bool{}
	for _, it := range items {
		if size[it.Pair] > 0 && phenomenon[it.Pair] != it.Phenomenon {
			mixed[it.Pair] = true
		}
		size[it.Pair]++
		phenomenon[it.Pair] = it.Phenomenon
	}
	rows := map[string]int{}
	for i := range items {
		it := &items[i]
		if it.Pair == "" {
			continue
		}
		if mixed[it.Pair] && size[it.Pair] > 2 {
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
