package dataset

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/probegoal/pgtest/internal/dataset/cue"
	"github.com/probegoal/pgtest/internal/lazy"
)

// maxXigtDepth is the length of the longest chain of items that refer to others.
const maxXigtDepth = 20

func isXigt(_ *file, text string) bool { return xmlRoot(text) == "xigt-corpus" }

// An igt is one example of a Xigt corpus. An item of one of its tiers either
// holds text, or selects it from other items.
type igt struct {
	*xmlNode
	items  map[string]*xmlNode
	values map[*xmlNode][]rune
	budget int // how many more characters may be selected
	err    error
}

func readXigt(f *file, text string) error {
	root, err := f.readXML(text)
	if err != nil {
		return err
	}
	for _, e := range root.find("igt") {
		g := &igt{xmlNode: e, items: map[string]*xmlNode{}, values: map[*xmlNode][]rune{}}
		for _, item := range e.find("item") {
			g.items[item.attr("id")] = item
			g.budget += maxXigtDepth * (len(item.text) + 1)
		}
		g.addTo(f)
	}
	return nil
}

func (g *igt) addTo(f *file) {
	phrases := g.tier("phrases")
	if len(phrases) == 0 {
		phrases = g.odinLines("L")
	}
	if len(phrases) > 1 {
		f.skip(g.line, "the example has %d phrases; give each an igt of its own", len(phrases))
		return
	}
	it := marked(cmp.Or(g.join(phrases), g.join(g.tier("words"))))
	if it.Sentence == "" && g.tier("odin") != nil {
		f.skip(g.line, "the example's ODIN lines are not normalized, so its sentence is not known")
		return
	}
	it.ID = g.attr("id")
	it.Gloss = cmp.Or(g.gloss(), g.join(g.odinLines("G")))
	translations := g.tier("translations")
	it.translate(cmp.Or(g.join(translations[:min(1, len(translations))]), g.join(g.odinLines("T"))))
	if len(translations) > 1 {
		it.Note = cue.JoinNotes(it.Note, g.join(translations[1:]))
	}
	it.Note = cue.JoinNotes(it.Note, g.join(g.tier("notes")))
	stated := g.attr("judgment")
	for _, item := range append(phrases, g.odinLines("L")...) {
		stated = cmp.Or(stated, item.attr("judgment"))
	}
	for _, meta := range g.find("meta") {
		value := cmp.Or(meta.attr("judgment"), meta.attr("value"), clean(meta.text))
		switch meta.attr("type") {
		case "judgment", "judgement", "grammaticality":
			stated = cmp.Or(stated, value)
		case "source":
			it.Source = cmp.Or(it.Source, value)
		case "phenomena", "phenomenon":
			it.Phenomenon = cmp.Or(it.Phenomenon, value)
		}
	}
	stated = cmp.Or(stated, g.join(g.tier("judgments")))
	if stated != "" && it.Mark == "" && g.err == nil {
		g.err = it.judge(stated, f.Threshold)
	}
	if g.err != nil {
		f.skip(g.line, "%v", g.err)
		return
	}
	f.addAnnotated(g.line, it)
}

// tier returns the items of the first tier of a type.
func (g *igt) tier(kind string) []*xmlNode {
	for tier := range g.each("tier") {
		if tier.attr("type") == kind {
			return tier.find("item")
		}
	}
	return nil
}

// odinLines returns the language (L), gloss (G) or translation (T) lines of an
// example from ODIN. Only the normalized ones are free of numbers and remarks.
func (g *igt) odinLines(tag string) []*xmlNode {
	var lines []*xmlNode
	for tier := range g.each("tier") {
		if tier.attr("type") != "odin" || tier.attr("state") != "normalized" {
			continue
		}
		for item := range tier.each("item") {
			if first, _, _ := strings.Cut(item.attr("tag"), "+"); first == tag {
				lines = append(lines, item)
			}
		}
	}
	return lines
}

func (g *igt) join(items []*xmlNode) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = string(g.value(item, 0))
	}
	return clean(strings.Join(texts, " "))
}

// gloss gathers the glosses under the words that they are aligned with.
func (g *igt) gloss() string {
	words := g.tier("words")
	place := map[*xmlNode]int{}
	for i, word := range words {
		place[word] = i + 1
	}
	glosses := g.tier("glosses")
	parts := make([][]string, len(words))
	for _, gloss := range glosses {
		at := gloss
		for depth := 0; at != nil && place[at] == 0 && depth < maxXigtDepth; depth++ {
			at = g.items[xigtID.FindString(cmp.Or(at.attr("alignment"), at.attr("segmentation")))]
		}
		if place[at] == 0 {
			return g.join(glosses)
		}
		parts[place[at]-1] = append(parts[place[at]-1], clean(string(g.value(gloss, 0))))
	}
	byWord := make([]string, len(words))
	for i := range parts {
		byWord[i] = joinMorphemes(parts[i])
	}
	return joinGlosses(byWord)
}

var (
	xigtID        = lazy.MustCompile(`^[\pL_][-.\pL\d_]*`)
	xigtSelection = lazy.MustCompile(`([+,]?)\s*([\pL_][-.\pL\d_]*)(?:\[([^\]]*)\])?`)
	xigtSpan      = lazy.MustCompile(`([+,]?)\s*(\d*):(\d*)`)
)

// value returns an item's text, or what it selects. A comma stands for a space:
//
//	expression = selection (("+" | ",") selection)*
//	selection  = id ["[" span (("+" | ",") span)* "]"]
//	span       = start ":" end
func (g *igt) value(item *xmlNode, depth int) []rune {
	if value, ok := g.values[item]; ok || g.err != nil {
		return value
	}
	if depth > maxXigtDepth {
		g.err = fmt.Errorf("items refer to each other over the limit of %d deep", maxXigtDepth)
		return nil
	}
	var value []rune
	expression := cmp.Or(item.attr("content"), item.attr("segmentation"))
	if strings.TrimSpace(item.text) != "" {
		value = []rune(item.text)
		expression = ""
	}
	for _, selection := range xigtSelection.FindAllStringSubmatch(expression, -1) {
		source := g.items[selection[2]]
		if source == nil {
			g.err = fmt.Errorf("no item has the id %s", quote(selection[2]))
			return nil
		}
		whole := g.value(source, depth+1)
		for _, span := range xigtSpan.FindAllStringSubmatch(selection[1]+cmp.Or(selection[3], ":"), -1) {
			start, _ := strconv.Atoi(span[2])
			end, _ := strconv.Atoi(cmp.Or(span[3], strconv.Itoa(len(whole))))
			end = min(end, len(whole))
			g.budget -= end - start
			switch {
			case g.err != nil:
				return nil
			case start > end:
				g.err = fmt.Errorf("%s lies outside its item", quote(selection[0]))
				return nil
			case g.budget < 0:
				g.err = errors.New("its items select more than the limit of " + strconv.Itoa(maxXigtDepth) + " times its text")
				return nil
			case span[1] == ",":
				value = append(value, ' ')
			}
			value = append(value, whole[start:end]...)
		}
	}
	g.values[item] = value
	return value
}
