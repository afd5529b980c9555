package dataset

import (
	"cmp"
	"strings"
	"unicode"
)

func isFLEx(_ *file, text string) bool {
	root := xmlRoot(text)
	return root == "interlinear-text" || root == "document" && strings.Contains(sample(text), "<interlinear-text")
}

// readFLEx reads the phrases of interlinear texts from FieldWorks Language Explorer.
func readFLEx(f *file, text string) error {
	root, err := f.readXML(text)
	if err != nil {
		return err
	}
	for _, story := range root.find("interlinear-text") {
		title := flexItem(story, "title")
		for _, phrases := range story.find("phrases") {
			for _, phrase := range phrases.children { // some versions call a phrase a word
				sentence, gloss := flexWords(phrase.child("words"))
				sentence = cmp.Or(flexItem(phrase, "txt"), sentence)
				if l := cutCellLabel(sentence); l.style == bracketed { // FLEx takes a number for punctuation
					sentence = l.text
				}
				it := marked(sentence)
				it.ID = phrase.attr("guid")
				it.Source = shorten(title) + " " + flexItem(phrase, "segnum")
				it.Gloss = gloss
				it.translate(flexItem(phrase, "gls"))
				notes := []string{it.Note}
				for item := range phrase.each("item") {
					switch text := clean(item.text); {
					case text == "":
					case item.attr("type") == "lit":
						notes = append(notes, "literally: "+text)
					case item.attr("type") == "note":
						notes = append(notes, text)
					}
				}
				it.Note = strings.TrimPrefix(strings.Join(notes, "; "), "; ")
				f.addAnnotated(phrase.line, it)
			}
		}
	}
	return nil
}

// flexItem returns the first item of a type, in whichever writing system.
func flexItem(e *xmlNode, kind string) string {
	for item := range e.each("item") {
		// FLEx writes three stars where an analysis is missing.
		if text := clean(item.text); item.attr("type") == kind && text != "" && text != "***" {
			return text
		}
	}
	return ""
}

// flexWords puts a phrase together from its words and punctuation.
func flexWords(words *xmlNode) (sentence, gloss string) {
	var b strings.Builder
	var glosses []string
	attach := true // the next word needs no space before it
	inQuotes := false
	for word := range words.each("word") {
		form := flexItem(word, "txt")
		punctuation := flexItem(word, "punct")
		if form == "" && punctuation == "" {
			form = flexMorphemes(word, "txt")
		}
		opens := len(glosses) == 0 || unicode.Is(unicode.Ps, firstRune(punctuation)) ||
			strings.ContainsAny(punctuation, "¿¡«*") || punctuation == `"` && !inQuotes
		inQuotes = inQuotes != (strings.Count(punctuation, `"`) == 1)
		if !attach && (form != "" || opens) {
			b.WriteByte(' ')
		}
		b.WriteString(cmp.Or(form, punctuation))
		attach = form == "" && opens
		if form != "" {
			glosses = append(glosses, cmp.Or(flexMorphemes(word, "gls"), flexItem(word, "gls")))
			// FLEx lets several words be glossed as one.
			glosses = append(glosses, make([]string, strings.Count(form, " "))...)
		}
	}
	return b.String(), joinGlosses(glosses)
}

// flexMorphemes joins the items of one type from each morpheme of a word. It
// returns "" if one is missing.
func flexMorphemes(word *xmlNode, kind string) string {
	var parts []string
	for morph := range word.child("morphemes").each("morph") {
		part := flexItem(morph, kind)
		switch form := flexItem(morph, "txt"); {
		case part == "":
			return ""
		case strings.Contains(part, "="):
		case strings.HasPrefix(form, "="):
			part = "=" + part
		case strings.HasSuffix(form, "="):
			part += "="
		}
		parts = append(parts, part)
	}
	return joinMorphemes(parts)
}
