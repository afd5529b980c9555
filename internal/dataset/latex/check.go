package latex

import (
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/dataset/cue"
	"github.com/probegoal/pgtest/internal/lazy"
)

var (
	// Signs of logic and of rules, a λ that is no Greek letter in a word, and P(x).
	formula = lazy.MustCompile(`[→←↔↦⇝⇒⇐⇔↛⟶∀∃¬∧∨∈∉⊂⊆⊃∩∪⊕≠≈≡≤≥≫≪≺≻⊨⊢□◇⟦⟧]|(?:^| )(?:[=<>+αβ]|-+>|=>|iff)(?: |$)|λ ?[A-Za-z]|[\pL']\([xyze](?:, ?\pL+)*\)`)
	// A second turn of a dialogue, or a part that is lettered by hand.
	laterTurn = lazy.MustCompile(`[.?!] +(?:[–—-] )?(?:\p{Lu}\d?'*:|[b-h]\.) `)
	// What a mark looks like in a remark, as in (*in Dutch) or (?).
	markInRemark = lazy.MustCompile(`(?:^|[ (\[/:])(?:[*✗✘]|[?#%]+\pL)|(?:^|[(\[]|: )[?#%]+(?:$|[ )\]])`)
	// A mark in these is on another sentence, or on one reading among others.
	comparing = lazy.MustCompile(`^[(\[]?(?i:cf|vs|compare)\b|[>≫✓]|\bOK\b`)
	// -ness or [kæt]
	form       = lazy.MustCompile(`^(?:[-=]\S+|\S+-|\[[^ \]]+\])$`)
	markInside = lazy.MustCompile(`\pL.* [#%]\pL|^[.\["' ]+[?#%]+ ?\pL`)
	// f"ur, or "uber with no other quotation mark
	shorthand  = lazy.MustCompile(`\pL"(?:[aouAOU=]|s\pL)|^[^"]*"[aouAOUs][^"]*$`)
	silentCopy = lazy.MustCompile(`<[^<>]*>`)
)

// check says why the draft's sentence is not one, or why its judgment is in doubt.
func (d *draft) check() (problem string) {
	mark, text := d.splitMark(d.Sentence)
	d.marked = mark != "" || d.Mark != ""
	d.judged = d.judged || d.marked
	switch {
	case strings.Contains(d.Mark+text, `\`):
		return undefined(d.Mark + " " + text)
	case cue.IsSchema(text), formula.MatchString(silentCopy.ReplaceAllString(text, "")) && (!d.glossed || strings.ContainsAny(text, "→⇒∀∃⟦")):
		return quote(text) + " is a formula, not a sentence"
	case laterTurn.MatchString(text):
		return severalSentences
	case cue.EndsInMark(text):
		return "a mark stands after " + quote(text) + "; put it in front"
	case markInside.MatchString(text):
		return "a mark stands inside " + quote(text) + "; write each sentence out"
	case shorthand.MatchString(text):
		return quote(text) + ` seems to have babel's shorthands; write \"a for "a, or import the file that loads babel`
	case d.glossed:
	case form.MatchString(text):
		return quote(text) + " is a form, not a sentence"
	case strings.HasSuffix(text, ":"), cue.IsTerm(text) && !d.judged && len(cue.WordsOf(text)) <= 2 && len(d.translation) == 0:
		return quote(text) + " is a heading"
	case isQuoted(text) && !strings.HasPrefix(text, `"`) && unquotesWhole(text), slices.ContainsFunc(d.labels, cue.NamesMeaning):
		return quote(d.text) + " gives a meaning, and is not judged as a sentence"
	case !d.judged && !strings.Contains(text, "_") && slices.ContainsFunc(d.labels, cue.NamesStatement):
		return quote(d.text) + " states a principle, and is not judged as a sentence"
	}
	if !d.judged {
		for i, remark := range slices.Concat(d.remarks, d.labels) {
			onlyCommands := i < len(d.remarks) && unknownCommand(remark) != "" && !hasWord(withoutCommands(remark))
			if onlyCommands || judges(remark) {
				return quote(remark) + " may be the judgment of " + quote(text) + `; put a mark in front, or write \ex[]{...}`
			}
		}
	}
	return ""
}

func unquotesWhole(text string) bool {
	inner, rest := unquote(text)
	return inner != text && rest == ""
}

// undefined explains the first command that was left in a text.
func undefined(text string) string {
	switch name := commandInText.FindString(text); {
	case name == "":
		return ""
	case name == `\input`:
		return "it inputs a file that is not read"
	case name == `\begin`:
		return "a table or a picture stands inside the sentence"
	case isBuiltIn(name[1:]):
		return "what " + name + " prints in " + quote(strings.TrimSpace(text)) + " is not known"
	default:
		return name + " is not known, and may be a word or a judgment; give it a simple definition with \\newcommand"
	}
}

// judges says whether a label or a remark may be a judgment of the sentence.
func judges(remark string) bool {
	if cue.IsContext(strings.TrimLeft(remark, "([")) || comparing.MatchString(remark) {
		return false
	}
	return markInRemark.MatchString(remark) || cue.MentionsJudgment(remark)
}
