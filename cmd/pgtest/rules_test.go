package main

import (
	"os"
	"os/exec"
	"strings"
	"testing"
)

func TestRulesPageIsCurrent(t *testing.T) {
	cmd := exec.Command("pgtest", "rules", "--format", "markdown")
	cmd.Dir = t.TempDir()
	want, err := cmd.Output()
	if err != nil {
		t.Fatal(err)
	}
	page, err := os.ReadFile("../../docs/rules.md")
	if err != nil || strings.ReplaceAll(string(page), "\r\n", "\n") != string(want) {
		t.Error("docs/rules.md is out of date; to make it again:\ngo run ./cmd/pgtest rules --format markdown > docs/rules.md")
	}
}
