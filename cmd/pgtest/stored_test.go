package main

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// storedProject holds suites, lexicons and goldens in version 1 of each format,
// as pgtest wrote and read them at commit dcc703f. It stands for users' files, so
// it is never edited or updated: if a test here fails, pgtest is what must change.
const (
	storedProject = "../../testdata/stored"
	storedDigest  = "bc018375d99f6061e8fac9fb409b2069e8a9837507f1f2190f3f7defa8df1cdb"
)

// A storedRun is the part of run's JSON that these tests read.
type storedRun struct {
	Counts struct{ Cases, Fail, New, Removed int }
	Suites []struct{ File, Fault string }
}

func TestStoredProjectIsUntouched(t *testing.T) {
	files, digest := os.DirFS(storedProject), sha256.New()
	err := fs.WalkDir(files, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || entry.Name() == ".DS_Store" {
			return err
		}
		data, err := fs.ReadFile(files, path)
		fmt.Fprintf(digest, "%s %d\n%s", path, len(data), data)
		return err
	})
	if got := fmt.Sprintf("%x", digest.Sum(nil)); err != nil || got != storedDigest {
		t.Errorf("the digest is %s, error %v; restore the files with: git restore testdata/stored", got, err)
	}
}

func TestStoredGoldensMatch(t *testing.T) {
	dir := copyStored(t)
	for args, cases := range map[string]int{
		"suites/core":     77,
		"suites/own":      98,
		"suites/imported": 14,
		"data/loose.yaml": 3,
		"suites/core/engines.yaml --engine licensing":  7,
		"suites/core/engines.yaml --engine principles": 7,
		"suites/core/engines.yaml --engine concurrent": 7,
	} {
		t.Run(args, func(t *testing.T) {
			out, code := runStored(t, dir, "run --verbose "+args)
			if code != exitOK || !strings.Contains(out, fmt.Sprintf(" %d cases: ", cases)) {
				t.Errorf("want %d cases and no failure; exit code %d:\n%s", cases, code, out)
			}
		})
	}
}

// A golden made under english, or one that holds a furthest failure or a wrong place,
// may differ. It must still open, with a block for each case.
func TestStoredGoldensOpen(t *testing.T) {
	out, _ := runStored(t, copyStored(t), "run --format json suites/opens")
	var run storedRun
	if err := json.Unmarshal([]byte(out), &run); err != nil {
		t.Fatalf("%v:\n%s", err, out)
	}
	if n := run.Counts; n.Cases != 12 || n.Fail+n.New+n.Removed > 0 {
		t.Errorf("want 12 cases, each with its block and its verdict; got %+v", n)
	}
	for _, s := range run.Suites {
		if s.Fault != "" {
			t.Errorf("%s: %s", s.File, s.Fault)
		}
	}
}

func TestStoredProjectHasNoMistake(t *testing.T) {
	if out, code := runStored(t, copyStored(t), "lint"); code != exitOK {
		t.Errorf("exit code %d:\n%s", code, out)
	}
}

func TestStoredGoldensNoticeAChangedTree(t *testing.T) {
	dir := copyStored(t)
	file := filepath.Join(dir, "lexicons", "spanish.yaml")
	data, err := os.ReadFile(file)
	if err == nil {
		err = os.WriteFile(file, []byte(strings.Replace(string(data), "n: {label: N}", "n: {label: Nom}", 1)), 0o666)
	}
	if err != nil {
		t.Fatal(err)
	}
	if out, code := runStored(t, dir, "run suites/own/spanish.yaml"); code != exitFailed || !strings.Contains(out, "CHANGED") {
		t.Errorf("exit code %d:\n%s", code, out)
	}
}

func copyStored(t *testing.T) string {
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS(storedProject)); err != nil {
		t.Fatal(err)
	}
	return dir
}

// runStored runs the pgtest that TestMain has put on PATH.
func runStored(t *testing.T, dir, args string) (output string, code int) {
	cmd := exec.CommandContext(t.Context(), "pgtest", strings.Fields(args)...)
	cmd.Dir = dir
	out, err := cmd.CombinedOutput()
	if cmd.ProcessState == nil {
		t.Fatal(err)
	}
	return string(out), cmd.ProcessState.ExitCode()
}
