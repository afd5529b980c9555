package dataset

import "testing"

func TestReadMark(t *testing.T) {
	for sign, want := range map[string]string{
		"": "", "ok": "", "OK": "", "✓": "", "✔️": "", "(ok)": "", "(✓)": "",
		"*": "*", "∗": "*", "⋆": "*", "✗": "*", "[*]": "*", "**": "**", "*/*": "*",
		"?/*": "?*", "? *": "?*", "? / *": "?*", "*/??": "*??", "(?)*": "?*", "*(?)": "*?",
		"(*)": "?", "(?)": "?", "?/??": "??", "ok/?": "?", "?/ok": "?", "%": "%", "#": "#",
	} {
		if got, ok := readMark(sign); !ok || got != want {
			t.Errorf("%q: got %q, %v; want %q", sign, got, ok, want)
		}
	}
	for _, sign := range []string{"⊛", "†", "!", "*!", "✓/*", "*/ok", "?/", "/", "()", "bad", "(*"} {
		if got, ok := readMark(sign); ok {
			t.Errorf("%q was understood as %q", sign, got)
		}
	}
}

func TestAddMarked(t *testing.T) {
	for text, want := range map[string]string{
		"?/*Left Sue":             "-Left Sue",
		"? *Left Sue":             "-Left Sue",
		"✗ Left Sue":              "-Left Sue",
		"(*) Sue left":            "~Sue left",
		"ok Sue left":             "+Sue left",
		"okSue left":              "+Sue left",
		"OK, Sue left":            "+OK, Sue left",
		"ok let us go":            "+ok let us go",
		"#1 is best":              "+#1 is best",
		"$5 is 10% (or so)":       "+$5 is 10% (or so)",
		"¿Quién vino?":            "+¿Quién vino?",
		"ⁿdaa !gâi":               "+ⁿdaa !gâi",
		"Who? Sue (my aunt) left": "+Who? Sue (my aunt) left",
		"Sue {is/*are} here":      "+Sue is here|-Sue are here",
		"Sue {is/?be} here":       "+Sue is here|~Sue be here",
		"Sue put it *(there).":    "+Sue put it there.|-Sue put it.",
		"Who said (*that) left":   "-Who said that left|+Who said left",
		"*(That) he left is odd":  "+That he left is odd|-he left is odd",
		"*Sue {is/*are} there":    "-Sue is there|-Sue are there",
		"Sue is/*are here":        "skip 1",
		"Sue is/?be here":         "skip 1",
		"Sue ate*":                "skip 1",
		"Sue left. (*if past)":    "skip 1",
		"Sue left (*)":            "skip 1",
		"Sue_i saw her_*i":        "skip 1",
		"Subject: *a baked baker": "skip 1",
		"⊛Sue left":               "skip 1",
		"†Sue left":               "skip 1",
		"!Sue left":               "skip 1",
		"?!Sue left":              "skip 1",
		"ᵞSue left":               "skip 1",
		"✓/*Sue left":             "skip 1",
	} {
		f := &file{Dataset: &Dataset{}, name: "a"}
		f.addMarked(1, marked(text))
		equal(t, text, brief(f.Dataset), want)
	}
}
