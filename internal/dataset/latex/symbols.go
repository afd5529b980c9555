package latex

import "strings"

// symbols are the commands that print a fixed text.
var symbols = pairs(`
	% %  # #  & &  $ $  _ _  { {  } }  lbrace {  rbrace }  textbraceleft {  textbraceright }
	ob [  cb ]  op (  cp )  lbrack [  rbrack ]  slash /  textunderscore _  textbar |  vert |  mid |
	ldots ...  dots ...  cdots ...  textellipsis ...  textendash –  textemdash —  hyp -
	textquotesingle '  textquoteright '  textquoteleft '  lq '  rq '  prime '  glq '  grq '
	textquotedbl "  textquotedblleft "  textquotedblright "  glqq "  grqq "  quotedblbase "  dq "
	guillemotleft «  guillemotright »  guillemetleft «  guillemetright »  flqq «  frqq »
	textquestiondown ¿  textexclamdown ¡  textasciitilde ~  textasciicircum ^  sim ~  textperiodcentered ·  cdot ·
	langle <  rangle >  textless <  textgreater >  textlangle <  textrangle >
	pounds £  textsterling £  euro €  texteuro €  textdollar $  S §  P ¶  textdegree °  circ °  LaTeX LaTeX  TeX TeX

	ast *  textasteriskcentered *  star ⋆  checkmark ✓  Checkmark ✓  surd √  langscicheckmark ✓  langscicross ✗
	dag †  dagger †  textdagger †  ddag ‡  ddagger ‡  circledast ⊛  times ×  sharp ♯  bullet •  textbullet •

	ss ß  SS SS  o ø  O Ø  ae æ  AE Æ  oe œ  OE Œ  aa å  AA Å  l ł  L Ł  i ı  j ȷ
	th þ  TH Þ  dh ð  DH Ð  dj đ  DJ Đ  ng ŋ  NG Ŋ  ij ij  IJ IJ  textthorn þ  textTH Þ  eth ð
	textschwa ə  schwa ə  textepsilon ɛ  textopeno ɔ  textesh ʃ  textyogh ʒ  textglotstop ʔ  textrevglotstop ʕ
	textbari ɨ  textbaru ʉ  textltailn ɲ  texteng ŋ  textgamma ɣ  textbeta β  texttheta θ  textphi ɸ  textchi χ
	textupsilon ʊ  textsci ɪ  textscripta ɑ  textturna ɐ  textturnv ʌ  textturnm ɯ  textturnr ɹ  textfishhookr ɾ
	textbeltl ɬ  textcrh ħ  texthtb ɓ  texthtd ɗ  textrtaild ɖ  textrtailt ʈ  textrtailn ɳ  textrtails ʂ
	textteshlig ʧ  textdyoghlig ʤ  textlengthmark ː  textprimstress ˈ  textsecstress ˌ

	alpha α  beta β  gamma γ  delta δ  epsilon ε  varepsilon ε  zeta ζ  eta η  theta θ  iota ι  kappa κ  lambda λ
	mu μ  nu ν  xi ξ  pi π  rho ρ  sigma σ  tau τ  upsilon υ  phi φ  varphi φ  chi χ  psi ψ  omega ω
	Gamma Γ  Delta Δ  Theta Θ  Lambda Λ  Pi Π  Sigma Σ  Phi Φ  Psi Ψ  Omega Ω  emptyset ∅  varnothing ∅

	to →  rightarrow →  textrightarrow →  longrightarrow →  leftarrow ←  leftrightarrow ↔  mapsto ↦  leadsto ⇝
	Rightarrow ⇒  Longrightarrow ⇒  Leftarrow ⇐  Leftrightarrow ⇔  iff ⇔  implies ⇒  rightsquigarrow ⇝  nrightarrow ↛
	forall ∀  exists ∃  neg ¬  lnot ¬  wedge ∧  land ∧  vee ∨  lor ∨  in ∈  notin ∉  subset ⊂  subseteq ⊆  supset ⊃
	cap ∩  cup ∪  oplus ⊕  neq ≠  ne ≠  approx ≈  equiv ≡  leq ≤  geq ≥  le ≤  ge ≥  gg ≫  ll ≪  prec ≺  succ ≻
	models ⊨  vdash ⊢  Box □  Diamond ◇  pm ±  llbracket ⟦  rrbracket ⟧
`)

// accents are the commands that put a mark on the next letter.
var accents = map[string]string{
	"`": "\u0300", "'": "\u0301", "^": "\u0302", "~": "\u0303", "=": "\u0304", "u": "\u0306", ".": "\u0307",
	`"`: "\u0308", "r": "\u030a", "H": "\u030b", "v": "\u030c", "d": "\u0323", "c": "\u0327", "k": "\u0328",
	"b": "\u0331", "t": "\u0361", "h": "\u0309",
	"grave": "\u0300", "acute": "\u0301", "hat": "\u0302", "tilde": "\u0303", "bar": "\u0304", "check": "\u030c",
	"textsubdot": "\u0323", "textsubring": "\u0325", "textpolhook": "\u0328", "textcommabelow": "\u0326",
	"textsubarch": "\u032f", "textsubtilde": "\u0330", "textsubbar": "\u0331",
}

// dotted gives the letters that \i and \j stand for under an accent.
var dotted = strings.NewReplacer("ı", "i", "ȷ", "j")

// dingbats are the ticks and crosses of \ding.
var dingbats = pairs("51 ✓  52 ✔  53 ✕  54 ✖  55 ✗  56 ✘")

// tipa gives the letters that \textipa prints for those of the keyboard.
var tipa = pairs(`
	0 ʉ  1 ɨ  2 ʌ  3 ɜ  4 ɥ  5 ɐ  6 ɒ  7 ɤ  8 ɵ  9 ɘ  @ ə  : ː  ; ˑ  " ˈ
	A ɑ  B β  C ɕ  D ð  E ɛ  F ɸ  G ɣ  H ɦ  I ɪ  J ʝ  K ʁ  L ʎ  M ɱ
	N ŋ  O ɔ  P ʔ  Q ʕ  R ɾ  S ʃ  T θ  U ʊ  V ʋ  W ɯ  X χ  Y ʏ  Z ʒ
`)

// ligatures are the characters that TeX's fonts join.
var ligatures = strings.NewReplacer("``", `"`, "''", `"`, "`", "'", "---", "—", "--", "–")

// pairs makes a map of a list in which each key is followed by its value.
func pairs(list string) map[string]string {
	fields := strings.Fields(list)
	m := map[string]string{}
	for i := 0; i < len(fields); i += 2 {
		m[fields[i]] = fields[i+1]
	}
	return m
}
