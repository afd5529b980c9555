package lexicon

import (
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/textfile"
)

// Lint returns what is probably a mistake, though the lexicon loads.
func (l *Lexicon) Lint() []error {
	l.expanding.Lock()
	defer l.expanding.Unlock()
	var notes []error
	if l.fallback != nil {
		if _, err := l.fallback(); err != nil {
			notes = append(notes, err)
		}
	}
	headed := map[*Category]bool{}
	for _, h := range slices.Concat(l.Trees, l.Affixes) {
		headed[h.Category] = headed[h.Category] || h.Kind == Silent || h.Kind == Affix
	}
	lemmas, entries := map[string]bool{}, l.compiler.allEntries()
	for _, e := range entries {
		lemmas[e.lemma] = true
		for _, f := range l.compiler.framesOf(e) {
			headed[f.head.Category] = true
		}
	}
	for _, d := range l.compiler.sections["categories"] {
		if !headed[l.Category(d.Name)] {
			notes = append(notes, textfile.Errorf(d.File, d.Line, "no head or word has the category %s", d.Name))
		}
	}
	for _, e := range entries {
		frames := l.compiler.framesOf(e)
		if l.onlyExplains(frames) {
			notes = append(notes, textfile.Errorf(e.def.File, e.def.Line,
				"%q can be in no good sentence, since all its frames violate %s; give it a class that says what it selects", e.lemma, frameRule))
		}
		var missing []string
		for _, f := range frames {
			for word := range strings.SplitSeq(strings.Join(f.arguments, "+"), "+") {
				if word != "" && !lemmas[word] && !slices.Contains(missing, word) {
					missing = append(missing, word)
					notes = append(notes, textfile.Errorf(e.def.File, e.def.Line, "%q selects %q, which is not a word of the lexicon", e.lemma, word))
				}
			}
		}
	}
	return notes
}

// frameRule marks the frames that a word is tried in to explain a rejection.
const frameRule = "select.frame"

// onlyExplains reports whether a word has those frames and no others, as when it
// names just the class that all verbs inherit them from.
func (l *Lexicon) onlyExplains(frames []frame) bool {
	return len(frames) > 0 && !slices.ContainsFunc(frames, func(f frame) bool { return l.RuleNames[f.head.Violates].ID != frameRule })
}
