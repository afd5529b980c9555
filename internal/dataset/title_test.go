package dataset

import "testing"

var titledTexts = []textCase{
	{"title of two words", "(1) Old English\n    Se cyning com.\n(2) Brazilian Portuguese\n    *Chegou ele o.", "+Se cyning com.|-Chegou ele o.|skip 1|skip 3"},
	{"title above a gap", "(1) Spanish (Torrego 1998: 12)\n\n    Juan vio a María.\n    Juan saw DOM María\n    'Juan saw María.'",
		`+Juan vio a María. = Juan saw DOM María " Juan saw María.|skip 1`},
	{"a paragraph for each line", "(1) Russian\n\nMaša čitaet.\n\nMasha.NOM reads\n\n'Masha reads.'\n\nThis is prose.",
		`+Maša čitaet. = Masha.NOM reads " Masha reads.|skip 1|skip 9`},
	{"uneven gloss", "(1) Ich sah den Mann, der gestern hier\n    I saw the man who yesterday\n    angekommen ist.\n    arrived is\n    'I saw him.'\n(2) Sue left.", "+Sue left.|skip 1"},
	{"title alone", "(1) Sue left.\n(2) *Left Sue.\n(3) Subject control\n\nThis is prose.", "+Sue left.|-Left Sue.|skip 3|skip 5"},
	{"one word", "(1) Llueve\n(2) *Llueven\n(3) Sue left", "+Llueve|-Llueven|+Sue left"},
	{"labels", "(1) Passive: It was eaten.\n(2) WCO: *Who does his dog love?\n(3) Q: Who left?\n(4) She said: Go home.\n(5) Reading 1: Each has one.",
		"+It was eaten. ; Passive|-Who does his dog love? ; WCO|+Who left?|+She said: Go home.|skip 5"},
	{"remarks", "(1) *Left Sue (Ross 1967)\n(2) Everyone left. (∀ > ¬)\n(3) Sue ate (an apple)\n(4) Sue may go. = It is allowed",
		"-Left Sue ; (Ross 1967)|+Everyone left. ; (∀ > ¬)|+Sue ate (an apple)|+Sue may go. ; = It is allowed"},
	{"no remarks", "(1) I think [Sue left in 1990]\n(2) Sue saw her. (*reading: herself)\n(3) Sue left. (cf. *Left Sue)",
		"+I think [Sue left in 1990]|+Sue left. ; (cf. *Left Sue)|skip 2"},
	{"legend", "* = ungrammatical\n? = marginal\n\nSue left.\n*Left Sue.", "+Sue left.|-Left Sue.|skip 1|skip 2"},
	{"legend in a comment", "# * = ungrammatical\nSue left.\n*Left Sue.\n// * ungrammatical\nBo left.\n*Left Bo.", "+Sue left.|-Left Sue.|+Bo left.|-Left Bo."},
	{"legend in words", "# Ungrammatical sentences are starred\nSue left.\n*Left Sue.", "+Sue left.|-Left Sue."},
	{"footnote", "(1) Sue left.\n(2) *Left Sue.\n\n*Department of Linguistics, Room 8,", "+Sue left.|-Left Sue.|skip 4"},
	{"no sentences", "(1) Sue left.\n(2) Sue leaved. ??\n(3) NP V NP PP\n(4) [TP NP [VP V NP]]", "+Sue left.|skip 2|skip 3|skip 4"},
	{"bullets", "(1) Sue left.\n(2) *Left Sue.\n\n* Read chapter 5.\n* Bring a pen.\n\nBo has left.\n* Bo have left.",
		"+Sue left.|-Left Sue.|+Bo has left.|-Bo have left.|skip 4|skip 5"},
}

func TestTitlesAndLabels(t *testing.T) { checkTexts(t, ".txt", titledTexts) }
