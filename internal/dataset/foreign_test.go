package dataset

import (
	"strings"
	"testing"
)

func TestOtherFormatsAreRefused(t *testing.T) {
	for _, c := range []textCase{
		{"conflict.txt", sampleFile(t, "conflict.txt"), "conflict.txt:2: the file has a merge conflict"},
		{"a.csv", "sentence,label\n<<<<<<< HEAD\nSue left,1\n=======\nSue left,0\n>>>>>>> b", "a.csv:2: the file has a merge conflict"},
		{"a.txt", sampleFile(t, "corpus-annotations.txt"), "an annotated test corpus"},
		{"a.lfg", sampleFile(t, "xle-testfile.lfg"), "an XLE test file"},
		{"a.txt", sampleFile(t, "xle-testfile.lfg"), "an XLE test file"},
		{"a.txt", "Sue left (1 0.01 12)\n\nLeft Sue (0! 0.01 3)", "an XLE test file"},
		{"a.gftest", sampleFile(t, "treebank.gftest"), "a GF test file"},
		{"a.txt", sampleFile(t, "treebank.gftest"), "a GF test file"},
		{"a.txt", "( (S\n  (NP-SBJ (NNP Sue))\n  (VP (VBD left))))", "a treebank"},
		{"a.txt", "@Begin\n*CHI:\tmore juice .\n%mor:\tqn|more n|juice .\n@End", "a CHAT transcript"},
		{"a.txt", "\\ref 1\n\\tx inu neta\n\\ge dog slept\n\\ft The dog slept.", "a Toolbox file"},
		{"a.txt", "Sue/NNP left/VBD ./.\nBo/NNP came/VBD ./.", "tagged words"},
		{"a.txt", "Sue NNP B-NP\nleft VBD B-VP\n. . O", "one word to a line"},
		{"a.txt", "Sue\tNP\tSue\nleft\tVBD\tleave\n.\tSENT\t.", "one word to a line"},
		{"a.txt", "1\n00:00:01,000 --> 00:00:02,000\nSue left.", "subtitles"},
		{"a.txt", "S Sue leave .\nA 1 2|||VERB|||left|||REQUIRED|||-NONE-|||0", "M2"},
		{"a.txt", "S -> NP VP\nNP -> 'Sue'", "grammar rules"},
		{"a.txt", "Form: inu neta\nEnglish: The dog slept\n\nForm: neko neta\nEnglish: The cat slept", "records"},
		{"a.txt", "<!DOCTYPE html>\n<html><body>\nSue left\n</body></html>", "HTML"},
		{"a.txt", "<?xml version=\"1.0\"?>\n<TEI>\nSue left\n</TEI>", "TEI XML"},
		{"a.xml", "<corpus><s>Sue left</s></corpus>", "XML other than Xigt and FLEx"},
		{"a.txt", "{\\rtf1\\ansi Sue left}", "an RTF file"},
		{"a.txt", "%PDF-1.4\n1 0 obj", "a PDF file"},
		{"a.txt", "Lang> p \"the ferry sails\"\nPredVP (DetCN the_Det (UseN ferry_N)) (UseV sail_V)", "a GF test file"},
		{"a.txt", "LangEng: the ferry sails\nLangGer: die Fähre fährt", "a GF test file"},
		{"a.txt", "#+title: Order\n* Data\nSue left", "an Org file"},
		{"a.bin", "PK\x03\x04" + strings.Repeat("\x00", 26) + "mimetypeapplication/vnd.oasis.opendocument.text", "an OpenDocument file"},
		{"a.txt", "Sue left\n\t1 parse\nLeft Sue\n\tno parse", "a parser's log"},
		{"a.odt", "", ".odt files are not read"},
		{"a.txt", "width = 80\ndepth = 3\nverbose = true\nSue left", "a.txt:1: most lines are not sentences"},
	} {
		checkRefused(t, c.name, c.data, c.want)
	}
}

func TestFromOverridesARefusal(t *testing.T) {
	d := mustParse(t, "a.lfg", "Sue left\nS -> NP VP\n*Left Sue", Options{Format: "text"})
	equal(t, "items", brief(d), both+"|skip 2")
}

func TestDocumentsInAFolder(t *testing.T) {
	files := map[string]string{"notes.md": "Bo left"}
	for _, want := range []string{"+Bo left", "+Sue left"} {
		d, err := Read(folder(t, files), Options{})
		if err != nil {
			t.Fatal(err)
		}
		equal(t, "items", brief(d), want)
		files["a.txt"] = "Sue left"
	}
}
