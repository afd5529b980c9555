package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/robustio"
)

// patience is how long a test waits before it calls a process hung.
const patience = time.Minute

// A sandbox is a project whose golden is out of date.
type sandbox struct {
	*testing.T
	dir           string
	stale, recent string // the golden before and after an update
}

func newSandbox(t *testing.T) *sandbox {
	t.Parallel()
	s := &sandbox{T: t, dir: t.TempDir()}
	suite := "lexicon: core\ncases:\n"
	for i := range 300 {
		suite += fmt.Sprintf("  - {id: n%d, sentence: John saw Mary}\n", i)
	}
	s.write("suites/a.yaml", suite)
	s.succeed("run", "--update")
	s.recent = s.golden()
	s.stale = strings.ReplaceAll(s.recent, "case: nom", "case: old")
	s.write("golden/a.golden", s.stale)
	return s
}

func (s *sandbox) check(err error) {
	s.Helper()
	if err != nil {
		s.Fatal(err)
	}
}

func (s *sandbox) write(name, text string) {
	path := filepath.Join(s.dir, name)
	s.check(errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(text), 0o666)))
}

func (s *sandbox) golden() string {
	data, err := robustio.ReadFile(filepath.Join(s.dir, "golden/a.golden"))
	s.check(err)
	return string(data)
}

func (s *sandbox) litter() bool {
	entries, err := os.ReadDir(filepath.Join(s.dir, "golden"))
	s.check(err)
	return len(entries) > 1
}

// awaitWrite returns once an update has begun to write, or has finished.
func (s *sandbox) awaitWrite() {
	for end := time.Now().Add(patience); !s.litter() && s.golden() == s.stale && time.Now().Before(end); {
		time.Sleep(50 * time.Microsecond)
	}
}

func (s *sandbox) command(program string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(s.Context(), program, args...)
	cmd.Dir = s.dir
	return cmd
}

func (s *sandbox) succeed(args ...string) {
	s.Helper()
	if out, err := s.command("pgtest", args...).CombinedOutput(); err != nil {
		s.Fatalf("pgtest %s: %v\n%s", args, err, out)
	}
}

func TestKilledUpdate(t *testing.T) {
	s := newSandbox(t)
	for i := range 12 {
		s.write("golden/a.golden", s.stale)
		cmd := s.command("pgtest", "run", "--update")
		s.check(cmd.Start())
		if i%2 == 0 { // aim at the moment when the new golden is half written
			s.awaitWrite()
		}
		time.Sleep(time.Duration(i%2*i*5) * time.Millisecond)
		_, _ = cmd.Process.Kill(), cmd.Wait()
		if got := s.golden(); got != s.stale && got != s.recent {
			t.Fatalf("the golden is neither old nor new:\n%s", got)
		}
	}
	s.write("golden/a.golden", s.recent)
	s.write("golden/.pgtest-tmp-KILLED", s.recent[:100])
	s.succeed("run")
	s.succeed("run", "--update")
	if s.litter() {
		t.Error("an update left litter in place")
	}
}

func TestUpdatesAtOnce(t *testing.T) {
	s := newSandbox(t)
	for _, patterns := range [][]string{{"", "", ""}, {"^n.*[0-2]$", "^n.*[3-5]$", "^n.*[6-9]$"}} {
		s.write("golden/a.golden", s.stale)
		var updates []*exec.Cmd
		for _, pattern := range patterns {
			cmd := s.command("pgtest", "run", "--update", "--run", pattern)
			s.check(cmd.Start())
			updates = append(updates, cmd)
		}
		for _, cmd := range updates {
			s.check(cmd.Wait())
		}
		if s.golden() != s.recent || s.litter() {
			t.Errorf("updates of %q lost a change or left litter", patterns)
		}
	}
}

// Windows cannot replace a file while another program, such as a virus scanner, has it open.
func TestUpdateWaitsForAReader(t *testing.T) {
	s := newSandbox(t)
	reader, err := os.Open(filepath.Join(s.dir, "golden/a.golden"))
	s.check(err)
	cmd := s.command("pgtest", "run", "--update")
	s.check(cmd.Start())
	s.awaitWrite()
	time.Sleep(100 * time.Millisecond)
	s.check(errors.Join(reader.Close(), cmd.Wait()))
	if s.golden() != s.recent || s.litter() {
		t.Error("the update was lost or left litter")
	}
}

func TestClosedPipeIsQuiet(t *testing.T) {
	s := newSandbox(t)
	s.write("lexicons/mine.yaml", "extends: core\nwords: {praise: transitive}\n")
	s.write("suites/b.yaml", "lexicon: mine\ncases: [John swam, \"*Him swam\"]\n")
	for command, fails := range map[string]bool{
		"parse John": false, "rules": false, "lint": false, "score suites": false, "diff core --html diff.html": false,
		"run": true, "run --format json": true, "coverage --strict": true, "mutate --strict suites/b.yaml": true,
	} {
		r, w, err := os.Pipe()
		s.check(errors.Join(err, r.Close()))
		var stderr strings.Builder
		cmd := s.command("pgtest", strings.Fields(command)...)
		cmd.Stdout, cmd.Stderr = w, &stderr
		err = cmd.Run()
		if s.check(w.Close()); stderr.Len() > 0 || fails && err == nil {
			t.Errorf("pgtest %s: %v, and on standard error: %s", command, err, &stderr)
		}
	}
	if _, err := os.Stat(filepath.Join(s.dir, "diff.html")); err != nil {
		t.Errorf("the closed pipe lost the page: %v", err)
	}
}
