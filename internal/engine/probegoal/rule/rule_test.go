package rule

import (
	"flag"
	"fmt"
	"go/format"
	"os"
	"slices"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "write ids.go")

// goName turns move-box.prefer into MoveBoxPrefer.
func goName(id string) string {
	var name string
	for part := range strings.FieldsFuncSeq(id, func(r rune) bool { return r == '.' || r == '-' }) {
		if slices.Contains([]string{"epp", "np", "npi", "ppi"}, part) {
			part = strings.ToUpper(part)
		}
		name += strings.ToUpper(part[:1]) + part[1:]
	}
	return name
}

func TestIDsAreCurrent(t *testing.T) {
	source := "// Code generated from rules.yaml by go generate. DO NOT EDIT.\n\npackage rule\n\n// The built-in rules.\nconst (\n"
	for i, r := range *builtins() {
		source += fmt.Sprintf("%s ID = %d // %s\n", goName(r.ID), i+1, r.ID)
	}
	want, err := format.Source([]byte(source + ")\n"))
	if err == nil && *update {
		err = os.WriteFile("ids.go", want, 0o644)
	}
	if err != nil {
		t.Fatal(err)
	}
	got, err := os.ReadFile("ids.go")
	if err != nil || strings.ReplaceAll(string(got), "\r", "") != string(want) {
		t.Errorf("ids.go does not match rules.yaml (%v): run go generate", err)
	}
	if n := len(*builtins()); n >= 64 {
		t.Errorf("%d built-in rules do not fit in a Set", n)
	}
}

func TestViolationsDoNotDependOnTheirOrder(t *testing.T) {
	var none Violations
	a := none.With(AgreeCase).With(EPPSubject).Plus(none.With(AgreeMatch).With(AgreeCase))
	b := none.With(EPPSubject).With(AgreeCase).With(AgreeCase).With(AgreeMatch)
	var listed []ID
	for v := a; v != 0; v = v.Rest() {
		listed = append(listed, v.First())
	}
	if want := []ID{AgreeMatch, AgreeCase, AgreeCase, EPPSubject}; a != b || !slices.Equal(listed, want) {
		t.Errorf("%x and %x list %v, want %v", a, b, listed, want)
	}
	if !a.Has(EPPSubject) || a.Has(MoveBoxTop) {
		t.Errorf("Has is wrong about %v", listed)
	}
}
