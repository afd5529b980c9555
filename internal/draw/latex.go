package draw

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/probegoal/pgtest/internal/suite"
)

// LaTeX escapes text, and spells its letters so that pdfLaTeX, XeLaTeX and
// LuaLaTeX all set them, if they have the fonts.
func LaTeX(text string) string {
	var b strings.Builder
	encoding := "" // of the group that is open
	for _, letter := range letters(text) {
		spelling, ok := spell(letter)
		next := ""
		if !ok {
			next = encodingOf(letter)
		}
		if next != encoding && encoding != "" {
			b.WriteString("}")
		}
		if next != encoding && next != "" {
			b.WriteString(`{\ifcsname T@` + next + `\endcsname\fontencoding{` + next + `}\selectfont\fi `)
		}
		encoding = next
		if (letter == "-" || letter == "," || letter == "'") && strings.HasSuffix(b.String(), letter) {
			b.WriteString("{}") // two of them would make a ligature
		}
		b.WriteString(spelling)
	}
	if encoding != "" {
		b.WriteString("}")
	}
	if strings.ContainsAny(norm.NFD.String(text), onlyInT1) {
		return "{" + useT1 + b.String() + "}"
	}
	return b.String()
}

// encodingOf names the font encoding in which pdfLaTeX may find a letter that
// LaTeX's own fonts lack, if the document has loaded it.
func encodingOf(letter string) string {
	base, _ := utf8.DecodeRuneInString(letter)
	switch {
	case unicode.Is(unicode.Cyrillic, base):
		return "T2A"
	case strings.ContainsAny(norm.NFD.String(letter), "\u0309\u031b"): // the hook above and the horn
		return "T5"
	}
	return ""
}

// NeedFont lists the letters of text that LaTeX's own fonts lack.
func NeedFont(text string) string {
	found := slices.DeleteFunc(letters(text), func(letter string) bool {
		base, _ := utf8.DecodeRuneInString(norm.NFD.String(letter))
		_, ok := spell(letter)
		return ok && tipaLetters[base] == ""
	})
	slices.Sort(found)
	return strings.Join(slices.Compact(found), " ")
}

// letters splits text into characters, each with its combining marks.
func letters(text string) []string {
	var all []string
	for _, r := range norm.NFC.String(suite.Printable(text)) {
		if unicode.Is(unicode.Mn, r) && len(all) > 0 {
			all[len(all)-1] += string(r)
		} else {
			all = append(all, string(r))
		}
	}
	return all
}

// spell gives the LaTeX for a character with its marks. It leaves the character
// as it is, and is not ok, if neither LaTeX's own fonts nor tipa's have it.
func spell(letter string) (spelling string, ok bool) {
	if r, size := utf8.DecodeRuneInString(letter); size == len(letter) {
		if spelling, ok := spellRune(r); ok {
			return spelling, true
		}
	}
	parts := []rune(norm.NFD.String(letter))
	base, marks := parts[0], parts[1:]
	spelling, ok = spellRune(base)
	if !ok || slices.ContainsFunc(marks, func(mark rune) bool { return accentsAbove[mark].text == "" && accentsBelow[mark] == "" }) {
		if ok && base < utf8.RuneSelf && !unicode.IsLetter(base) {
			return spelling + string(marks), false // the base may need its escape
		}
		return letter, false
	}
	// A text accent sits only on a plain letter, but a mathematical one on any box.
	plain := base < utf8.RuneSelf && unicode.IsLetter(base)
	for _, mark := range marks {
		accent, above := accentsAbove[mark]
		if !above {
			continue
		}
		if spelling == "i" || spelling == "j" {
			spelling = `\` + spelling // which has no dot
		}
		if plain {
			spelling = accent.text + "{" + spelling + "}"
		} else {
			spelling = `\ensuremath{` + accent.math + `{\mbox{` + spelling + `}}}`
		}
		plain = false
	}
	for _, mark := range marks {
		if accent := accentsBelow[mark]; accent != "" {
			if strings.HasPrefix(spelling, "{") {
				spelling = `\mbox` + spelling // an accent would take a bare group apart
			}
			spelling = fmt.Sprintf(accent, spelling)
		}
	}
	return spelling, true
}

func spellRune(r rune) (spelling string, ok bool) {
	switch {
	case textSymbols[r] != "":
		return textSymbols[r], true
	case mathSymbols[r] != "":
		return `\ensuremath{` + mathSymbols[r] + `}`, true
	case tipaLetters[r] != "":
		return `{\ifdefined\tipaencoding\text` + tipaLetters[r] + `\else ` + string(r) + `\fi}`, true
	case strings.ContainsRune(subscripts, r):
		return `\textsubscript{` + LaTeX(norm.NFKC.String(string(r))) + `}`, true
	case strings.ContainsRune(superscripts, r):
		return `\textsuperscript{` + LaTeX(norm.NFKC.String(string(r))) + `}`, true
	case r <= 'ž':
		return string(r), !strings.ContainsRune("ĸĿŀŉŦŧ", r)
	}
	return string(r), strings.ContainsRune("‘’“”‚„‹›–—…†‡•‰€←→↑↓", r)
}

const (
	// useT1 changes pdfLaTeX's font encoding. The other two engines, which have
	// \Umathchar, need no change.
	useT1 = `\ifdefined\Umathchar\else\fontencoding{T1}\selectfont\fi `
	// onlyInT1 has what pdfLaTeX's default encoding lacks. The last is the ogonek.
	onlyInT1 = "ðÐþÞđĐŋŊ«»‹›‚„\u0328"

	subscripts   = "₀₁₂₃₄₅₆₇₈₉₊₋ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ"
	superscripts = "⁰⁴⁵⁶⁷⁸⁹⁺⁻ʰⁱʲˡᵐⁿᵑʳˢʷˣʸ"
)

// accentsAbove has the commands for each combining mark, in text and in mathematics.
var accentsAbove = map[rune]struct{ text, math string }{
	'\u0300': {"\\`", `\grave`}, '\u0301': {`\'`, `\acute`}, '\u0302': {`\^`, `\hat`}, '\u0303': {`\~`, `\tilde`},
	'\u0304': {`\=`, `\bar`}, '\u0306': {`\u`, `\breve`}, '\u0307': {`\.`, `\dot`}, '\u0308': {`\"`, `\ddot`},
	'\u030a': {`\r`, `\mathring`}, '\u030c': {`\v`, `\check`},
}

var accentsBelow = map[rune]string{
	'\u0323': `\d{%s}`, '\u0326': `\textcommabelow{%s}`, '\u0331': `\b{%s}`, '\u0332': `\b{%s}`,
	// LuaLaTeX's own font has these two only by themselves, and on a few letters.
	'\u0327': `{\leavevmode\ooalign{%s\crcr\hidewidth¸\hidewidth}}`,
	'\u0328': `{\leavevmode\ooalign{%s\crcr\hidewidth˛}}`,
}

var textSymbols = table(`
	\\textbackslash{} {\textbraceleft{} }\textbraceright{} $\$ &\& #\# %\% _\_ [{[} ]{]}
	^\textasciicircum{} ~\textasciitilde{} "\texttt{\char34} <\textless{} >\textgreater{} |\textbar{}
	ʼ’ ʻ‘ ‐- ‑- ɡg ǀ\textbar{} ǃ! ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX
	ħ{\leavevmode\rlap{\={}}h} Ħ{\leavevmode\rlap{\raisebox{.7ex}{\kern.1em--}}H} ` + "`" + `\textasciigrave{}`)

var mathSymbols = table(`
	α\alpha β\beta γ\gamma δ\delta ε\epsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu ν\nu ξ\xi οo
	π\pi ρ\rho σ\sigma ς\varsigma τ\tau υ\upsilon φ\phi χ\chi ψ\psi ω\omega ϕ\phi ϵ\epsilon ϑ\vartheta
	Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega
	∅\emptyset ′' ″'' −- ∗* √\surd ✓\surd ∀\forall ∃\exists ∧\wedge ∨\vee ∈\in ≠\neq ≈\approx ≤\leq ≥\geq
	⟨\langle ⟩\rangle ↔\leftrightarrow ⇒\Rightarrow`)

// tipaLetters has the names of tipa's commands, less "\text".
var tipaLetters = table(`
	əschwa ǝschwa ɛepsilon ɔopeno ɐturna ɑscripta ɒturnscripta ɜrevepsilon ɤramshorns ɨbari ɪsci ɯturnm ɵbaro ʉbaru
	ʊupsilon ʌturnv ʏscy ɩiota ɓhtb ɗhtd ɠhtg ƙhtk ɕctc ʑctz ɖrtaild ʈrtailt ɭrtaill ɳrtailn ɽrtailr ʂrtails ʐrtailz
	ɟbardotlessj ɢscg ɣgamma ɥturnh ɦhth ɫltilde ɬbeltl ɮlyoghlig ɰturnmrleg ɱltailm ɲltailn ɴscn ɸphi ɹturnr ɾfishhookr
	ʀscr ʁinvscr ʃesh ʋscriptv ʍturnw ʎturny ʒyogh ʔglotstop ʕrevglotstop ʝctj ʤdyoghlig ʧteshlig ƛcrlambda
	ːlengthmark ˈprimstress ˌsecstress`)

// table reads entries, each a character followed by its spelling.
func table(entries string) map[rune]string {
	spellings := map[rune]string{}
	for entry := range strings.FieldsSeq(entries) {
		r, size := utf8.DecodeRuneInString(entry)
		spellings[r] = entry[size:]
	}
	return spellings
}
