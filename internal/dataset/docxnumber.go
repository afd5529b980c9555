package dataset

import (
	"cmp"
	"strconv"
	"strings"
)

// wordLevels is how many levels a list has in Word.
const wordLevels = 9

// A wordNumbering works out the numbers that Word puts before paragraphs.
type wordNumbering struct {
	lists map[string]*numberedList
}

type numberedList struct {
	levels   [wordLevels]*xmlNode
	restarts [wordLevels]string // a start that overrides the level's, the first time
	counts   *[wordLevels]int   // shared by the lists that have one definition
}

func newWordNumbering(part *xmlNode) *wordNumbering {
	definitions := map[string]numberedList{}
	byStyle := map[string]numberedList{}
	for e := range part.each("abstractNum") {
		list := numberedList{counts: new([wordLevels]int)}
		for level := range e.each("lvl") {
			list.levels[levelIndex(level.attr("ilvl"))] = level
		}
		definitions[e.attr("abstractNumId")] = list
		byStyle[e.child("styleLink").attr("val")] = list
	}
	for e := range part.each("abstractNum") {
		if link := e.child("numStyleLink").attr("val"); link != "" {
			definitions[e.attr("abstractNumId")] = byStyle[link]
		}
	}
	n := &wordNumbering{lists: map[string]*numberedList{}}
	for e := range part.each("num") {
		list := definitions[e.child("abstractNumId").attr("val")]
		for override := range e.each("lvlOverride") {
			i := levelIndex(override.attr("ilvl"))
			list.levels[i] = cmp.Or(override.child("lvl"), list.levels[i])
			list.restarts[i] = override.child("startOverride").attr("val")
		}
		n.lists[e.attr("numId")] = &list
	}
	return n
}

func levelIndex(s string) int {
	i, _ := strconv.Atoi(s)
	return min(max(i, 0), wordLevels-1)
}

// next returns the label of the next paragraph in a list, as it would be typed:
// (12), 12., b. or a bullet. It is "" for a paragraph in no list.
func (n *wordNumbering) next(id, level, style string) string {
	if id == "" || id == "0" {
		return ""
	}
	list := n.lists[id]
	if list == nil || list.counts == nil {
		return "(@)"
	}
	i := levelIndex(level)
	for j, l := range list.levels {
		if level == "" && style != "" && l.child("pStyle").attr("val") == style {
			i = j
		}
	}
	definition := list.levels[i]
	list.counts[i]++
	if list.counts[i] == 1 || list.restarts[i] != "" {
		start, _ := strconv.Atoi(cmp.Or(list.restarts[i], definition.child("start").attr("val")))
		list.counts[i] = min(max(start, 1), 1<<30)
		list.restarts[i] = ""
	}
	clear(list.counts[i+1:])
	pattern := definition.child("lvlText").attr("val")
	format := definition.child("numFmt").attr("val")
	number := strconv.Itoa(list.counts[i])
	switch {
	case format == "bullet":
		// A list of bad sentences may have a mark for its bullet.
		if _, ok := readMark(pattern); ok {
			return "• " + pattern
		}
		return "•"
	case format == "none" || definition != nil && !strings.Contains(pattern, "%"):
		return ""
	case strings.HasSuffix(format, "Roman"):
		return romanNumber(list.counts[i]) + "."
	case strings.HasSuffix(format, "Letter") && i > 0 && strings.Contains(pattern, "%1") && list.counts[0] > 0:
		return "(" + strconv.Itoa(list.counts[0]) + letterNumber(list.counts[i]) + ")"
	case strings.HasSuffix(format, "Letter"), i > 0 && !strings.ContainsAny(pattern, "(["):
		return letterNumber(list.counts[i]) + "."
	case strings.ContainsAny(pattern, "([（"):
		return "(" + number + ")"
	}
	return number + "."
}

// letterNumber gives a to z, and then starts again.
func letterNumber(n int) string { return string(rune('a' + (n-1)%26)) }

// romanNumber gives i to xxxix, and then starts again.
func romanNumber(n int) string {
	n = (n-1)%39 + 1
	return strings.Repeat("x", n/10) + []string{"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"}[n%10]
}
