package latex

import "strings"

// An action is what the printer does with a command, after it has passed over the
// arguments that only set the layout.
type action uint8

const (
	nothing   action = iota + 1
	blank            // a space
	shown            // prints its argument
	box              // the same, in a box that may stand beside another
	styled           // prints its argument in another font
	underline        // the same, but is a gap if there are no words
	font             // changes the font until the group ends
	quoted
	subscript
	superscript
	lineBreak
	fill        // what follows it on the line is set apart
	comment     // its argument is set apart
	footnote    // its argument is a note that judges nothing
	struck      // its argument is not spoken
	citation    // its argument is a source
	reference   // prints a number that is not known here
	translation // the translation follows
	picture     // a tree or an image follows
	special     // see printer.special
)

// A meaning is an action, and the arguments that come before its own. In arguments,
// * is an optional star, [ an optional argument, < a beamer overlay, and { a required argument.
type meaning struct {
	action    action
	arguments string
}

// A family is the commands that have one meaning.
type family struct {
	meaning
	names string
}

var commands = meanings([]family{
	{meaning{nothing, ""}, `- / @ ! relax protect noindent indent centering raggedright raggedleft sloppy strut
		leavevmode ignorespaces unskip nobreak allowbreak null smallskip medskip bigskip newpage clearpage cleardoublepage
		samepage filbreak goodbreak vfill columnbreak begingroup endgroup bgroup egroup makeatletter makeatother global long
		tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge selectfont singlespacing doublespacing
		onehalfspacing displaystyle textstyle scriptstyle left right big Big bigl bigr glend endgl negthinspace
		nogltOffset resetgltOffset exfont glossfont transfont examplesroman examplesitalics singlegloss nosinglegloss
		twodigitexamples threedigitexamples fourdigitexamples removelastskip FloatBarrier frenchspacing`},
	{meaning{nothing, "["}, "pause exbreak footnotemark largerpage pagebreak nopagebreak nolinebreak"},
	{meaning{nothing, "<"}, "onslide"},
	{meaning{nothing, "*[{"}, `vspace vphantom index is il ia ist ilt iat judgewidth exewidth enlargethispage needspace
		selectlanguage lingset deftagex deftaglabel deftagpage refstepcounter stepcounter nocite tikzmark
		addfontfeature addfontfeatures fontfamily fontencoding fontspec linespread`},
	{meaning{nothing, "{{"}, "setlength addtolength settowidth setcounter addtocounter deftag fontsize"},
	{meaning{blank, ""}, ", ; : > space enspace enskip thinspace nobreakspace"},
	{meaning{shown, ""}, `mbox hbox vbox vtop fbox llap rlap clap smash text textnormal textup textrm textmd mathrm
		ensuremath isi ili iai attop atcenter nobreakbox protectedex oneline centerline leftline nogloss ConnectTail`},
	{meaning{box, "[["}, "makebox framebox"},
	{meaning{shown, "[{"}, "foreignlanguage colorbox hyperlink hypertarget href xbox tikzmarknode rnode"},
	{meaning{shown, "["}, "hyperref"},
	{meaning{shown, "{[["}, "raisebox"},
	{meaning{shown, "{["}, "scalebox"},
	{meaning{box, "[[[{"}, "parbox"},
	{meaning{shown, "*{{"}, "resizebox"},
	{meaning{shown, "<"}, "uncover visible"},
	{meaning{styled, "<"}, `emph textit textbf textsl textsc textsf texttt mathit mathbf mathsf mathcal bm boldsymbol
		alert structure hl`},
	{meaning{underline, ""}, "underline uline uuline uwave dotuline dashuline ul ule"},
	{meaning{font, ""}, "it bf sl sc em tt sf itshape bfseries slshape scshape ttfamily sffamily"},
	{meaning{nothing, ""}, "rm upshape normalfont mdseries rmfamily"},
	{meaning{quoted, ""}, "enquote"},
	{meaning{subscript, ""}, "textsubscript sub ind"},
	{meaning{superscript, ""}, "textsuperscript"},
	{meaning{lineBreak, ""}, "par newline glpreamble endpreamble"},
	{meaning{blank, "["}, "linebreak"},
	{meaning{fill, ""}, "hfill hfil dotfill"},
	{meaning{comment, "*["}, "jambox trailingcitation rightcomment"},
	{meaning{footnote, "["}, "footnote footnotetext endnote marginpar todo"},
	{meaning{struck, ""}, "sout st xout cancel soute"},
	{meaning{citation, "*[["}, `cite citep citet citealt citealp parencite textcite autocite footcite
		citeauthor citeyear citeyearpar citew Citet Citep Textcite`},
	{meaning{reference, "*"}, "ref pageref eqref autoref cref Cref REF xref getref getfullref sectref tabref figref"},
	{meaning{translation, "["}, "glft"},
	{meaning{translation, ""}, "glt trans gln"},
	{meaning{picture, ""}, "Tree includegraphics Forest avm tikz xymatrix [ " + verbatim},
	{meaning{special, ""}, `\ ( ) begin end label item xspace quad qquad hspace hskip kern vskip phantom hphantom db
		rule longrule gap lb rb judge ljudge color textcolor ding char symbol textipa langinfo langinfoverb
		begingl gla only`},
})

func meanings(families []family) map[string]meaning {
	m := map[string]meaning{" ": {action: blank}}
	for _, f := range families {
		for name := range strings.FieldsSeq(f.names) {
			m[name] = f.meaning
		}
	}
	return m
}

var (
	// frames are the environments that only set the layout, with their arguments.
	frames = map[string]string{
		"minipage": "[[[{", "multicols": "{", "otherlanguage": "{", "otherlanguage*": "{", "spacing": "{",
		"adjustbox": "{", "column": "[{", "columns": "[", "center": "", "flushleft": "", "flushright": "",
		"small": "", "footnotesize": "", "singlespace": "", "samepage": "", "sloppypar": "", "quote": "",
	}
	// The items of a list inside an example are comments on it.
	lists = set("itemize enumerate description compactitem compactenum list")
)

// isBuiltIn says whether the reader knows a command without a definition.
func isBuiltIn(name string) bool {
	_, isItem := linguexItems[name]
	return isItem || commands[name].action != 0 || symbols[name] != "" || accents[name] != "" ||
		gb4eOpeners[name] > 0 || gb4eClosers[name] > 0 || glossLines(name) > 0 || otherItems[name]
}

var otherItems = set("pex xe sn exr exp")
