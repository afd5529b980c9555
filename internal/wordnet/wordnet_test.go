package wordnet

import (
	"errors"
	"io/fs"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

const nouns = `  1 A notice.  
  2   
  3 Copyright nobody.  
01 03 n 01 animal 0 000 | a beast
02 18 n 01 male 0 000 | a person
03 18 n 02 squire 0 country_squire 0 001 @ 02 n 0000 | a landowner
04 18 n 01 alumna 0 000 | a woman who has graduated
05 18 n 01 oarsman 0 000 | someone who rows; "a man rowed"
06 06 n 01 oar 0 000 | a pole
07 18 n 01 shaman 0 000 | a healer
08 05 n 01 newt 0 001 @ 01 n 0000 | an amphibian
09 05 n 01 fin 0 000 | part of a fish
10 14 n 01 organization 0 000 | people
11 14 n 01 guild 0 001 @ 10 n 0000 | a society
12 15 n 01 Ghent 0 001 @i 06 n 0000 | a city
13 18 n 02 Squire 0 Zeno 0 001 @i 07 n 0000 | a thinker
14 14 n 01 taxonomic_group 0 000 | a taxon
15 20 n 01 Acer 0 001 @ 14 n 0000 | maples
16 07 n 01 aptness 0 000 | a quality
17 27 n 02 resin 0 B12 0 000 | a gum
18 10 n 01 plural 0 000 | a form
19 06 n 01 tongs 0 001 ;u 18 n 0000 | a tool
20 06 n 01 loop 0 001 @ 20 n 0000 | its own hypernym
`

func dict() fstest.MapFS {
	files := fstest.MapFS{}
	for name, text := range map[string]string{
		"data.noun": nouns,
		"data.verb": "01 41 v 02 strive 0 toil 0 000 02 + 02 00 + 28 01 | work\n" +
			"02 30 v 01 fin 0 000 03 + 11 00 + 16 00 + 17 00 | fit\n",
		"data.adj": "01 00 a 04 main(a) 0 agog(p) 0 airy 0 terse 0 000 | some\n02 00 s 02 lone(a) 0 oar-like 0 000 | more\n03 00 s 01 lone(p) 0 000 | more\n",
		"data.adv": "01 02 r 02 aptly 0 aloft 0 000 | so\n02 02 r 01 vastly 0 000 | to a great degree\n",
		"noun.exc": "alumnae alumna\noxen ox\ntongs tongs\n",
		"verb.exc": "striven strive\nstrove strive\n",
		"adj.exc":  "airier airy\nairiest airy\n",
		"adv.exc":  "",
	} {
		files[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return files
}

func TestTable(t *testing.T) {
	const want = header + `agog	predicative
airier	=airy
airiest	=airy
airy	adjective short-adjective	comparative=airier superlative=airiest
aloft	final-adverb
alumna	female	plural=alumnae
alumnae	=alumna
animal	count-noun
aptly	manner-adverb
aptness	mass-noun
fin	count-noun
fin	np-pp(from|with) transitive
ghent	place-name
guild	group
lone	adjective short-adjective
loop	count-noun
main	attributive
male	male
newt	animal
oar	count-noun
oar-like	adjective
oarsman	person	plural=oarsmen
oarsmen	=oarsman
organization	group
plural	count-noun
resin	count-noun mass-noun
shaman	person
squire	male name
strive	control unergative agent	past=strove participle=striven
striven	=strive
strove	=strive
terse	adjective short-adjective
toil	unergative agent
tongs	plural-noun
vastly	manner-adverb degree-adverb
zeno	name
`
	windows := dict()
	for _, f := range windows {
		f.Data = []byte("\ufeff" + strings.ReplaceAll(string(f.Data), "\n", "\r\n"))
	}
	for name, files := range map[string]fs.FS{"plain": dict(), "windows": windows} {
		if got, err := Table(files); err != nil || got != want {
			t.Errorf("%s: error %v, table:\n%s", name, err, got)
		}
	}
}

func TestVerbForms(t *testing.T) {
	for listed, want := range map[string]string{
		"walk":                        "",
		"abet abetted abetting":       "past=abetted participle=abetted ing=abetting",
		"shrink shrank shrunk":        "past=shrank participle=shrunk",
		"spin spun spinning":          "past=spun participle=spun ing=spinning",
		"outrun outran":               "past=outran participle=outrun",
		"undergo underwent undergone": "past=underwent participle=undergone",
		"misdeal misdealt":            "past=misdealt participle=misdealt",
		"pen penned penning pent":     "past=penned,pent participle=penned,pent ing=penning",
		"mow mown":                    "past=mowed participle=mowed,mown",
		"misspell misspelt":           "past=misspelled,misspelt participle=misspelled,misspelt",
		"offset offsetting":           "past=offset participle=offset ing=offsetting",
		"browbeat browbeaten":         "past=browbeat participle=browbeaten",
		"quiz quizzes quizzed":        "third=quizzes past=quizzed participle=quizzed",
	} {
		words := strings.Fields(listed)
		lines := entry(words[0], []string{"verb"}, verbForms(words[0], words[1:]))
		want = strings.TrimSpace(words[0]+"\tverb\t"+want) + "\n"
		if !slices.Contains(lines, want) {
			t.Errorf("%s: got %q, want %q", listed, lines, want)
		}
	}
}

func TestMistakes(t *testing.T) {
	for _, c := range []struct{ file, text, want string }{
		{"data.noun", "", "holds no synsets"},
		{"data.noun", "\n01 03 n 02 oar 0", "data.noun:2: expected a word, but the line ends"},
		{"data.noun", "01 03 n 01 oar 0 001 @ 09 n 0000", "data.noun:1: hypernym 09 is not in the file"},
		{"data.adj", "01 00 a -1 airy 0 000", `data.adj:1: expected a count of words, found "-1"`},
		{"data.verb", "01 41 v 01 toil 0 000 01 + 36 00", "data.verb:1: unknown verb frame 36"},
		{"verb.exc", "strove strive\nstriven", `verb.exc:2: expected a lemma after "striven"`},
	} {
		files := dict()
		files[c.file].Data = []byte(c.text)
		if _, err := Table(files); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q: got error %v, want %q", c.text, err, c.want)
		}
	}
	if _, err := Table(fstest.MapFS{}); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("empty folder: got error %v", err)
	}
}

func TestLicense(t *testing.T) {
	files := dict()
	if got, err := License(files); err != nil || got != "A notice.\n\nCopyright nobody.\n" {
		t.Errorf("got %q, %v", got, err)
	}
	files["data.noun"].Data = []byte("01 03 n 01 oar 0 000\n")
	if _, err := License(files); err == nil {
		t.Error("a file with no notice gave no error")
	}
}
