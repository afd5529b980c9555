package suite

import (
	"strings"
	"testing"
)

func TestInterlinear(t *testing.T) {
	for _, test := range []struct {
		Case
		want string
	}{
		{Case{Text: "Henni leiðist.", Gloss: "her.DAT  bores\n"}, "Henni=her.DAT|leiðist.=bores"},
		{Case{Text: "Wen_i sah er t_i ?", Gloss: "who saw he"}, "Wen_i=who|sah=saw|er=he|t_i=|?="},
		{Case{Text: "Wen sah er t", Gloss: "who saw he TRACE"}, "Wen=who|sah=saw|er=he|t=TRACE"},
		{Case{Text: "sah t(den Mann) er", Gloss: "saw he"}, "sah=saw|t(den Mann)=|er=he"},
		{Case{Text: "[ der Mann ]_i kam", Gloss: "the man came"}, "[=|der=the|Mann=man|]_i=|kam=came"},
		{Case{Text: "im Haus ja", Gloss: "{in the} house {}"}, "im=in the|Haus=house|ja="},
		{Case{Text: "a b", Gloss: "{A}-x {B"}, "a={A}-x|b={B"},
		{Case{Text: "t huis .", Gloss: "the house", Literal: true}, "t=the|huis=house|.="},
		{Case{Text: "im Haus", Gloss: "in the house"}, ""},
		{Case{Text: "im Haus", Gloss: "inside"}, ""},
		{Case{Text: "ja , gut .", Gloss: "yes , good"}, "ja=yes|,=|gut=good|.="},
		{Case{Text: "ja gut", Gloss: "? good"}, "ja=?|gut=good"},
		{Case{Text: "im Haus"}, ""},
	} {
		var got []string
		for _, w := range test.Interlinear() {
			got = append(got, w.Word+"="+w.Gloss)
		}
		if strings.Join(got, "|") != test.want {
			t.Errorf("%q over %q: got %q, want %q", test.Text, test.Gloss, got, test.want)
		}
	}
}
