//go:build unix

package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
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
	data, err := os.ReadFile(filepath.Join(s.dir, "golden/a.golden"))
	s.check(err)
	return string(data)
}

func (s *sandbox) litter() bool {
	entries, err := os.ReadDir(filepath.Join(s.dir, "golden"))
	s.check(err)
	return len(entries) > 1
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

// refuse checks that an update fails for the given cause, and changes nothing.
func (s *sandbox) refuse(cmd *exec.Cmd, cause string) {
	s.Helper()
	out, _ := cmd.CombinedOutput()
	if code := cmd.ProcessState.ExitCode(); code != exitUsage || !strings.Contains(string(out), "cannot write golden/a.golden: "+cause) {
		s.Errorf("exit code %d, output:\n%s", code, out)
	}
	if s.golden() != s.stale || s.litter() {
		s.Error("golden/ was changed")
	}
}

// start runs pgtest with its input and both its outputs in pipes.
func (s *sandbox) start(args ...string) (*exec.Cmd, io.WriteCloser, *output) {
	cmd := s.command("pgtest", args...)
	in, err := cmd.StdinPipe()
	s.check(err)
	r, w, err := os.Pipe()
	s.check(err)
	cmd.Stdout, cmd.Stderr = w, w
	s.check(errors.Join(cmd.Start(), w.Close(), r.SetDeadline(time.Now().Add(patience))))
	s.Cleanup(func() { _, _ = cmd.Wait(), r.Close() })
	return cmd, in, &output{s, bufio.NewReader(r)}
}

type output struct {
	s *sandbox
	r *bufio.Reader
}

// until returns the output up to the end of the next line that has text in it.
func (o *output) until(text string) (read string) {
	o.s.Helper()
	for !strings.Contains(read, text) {
		line, err := o.r.ReadString('\n')
		if read += line; err != nil {
			o.s.Fatalf("no %q in the output (%v):\n%s", text, err, read)
		}
	}
	return read
}

func TestKilledUpdate(t *testing.T) {
	s := newSandbox(t)
	for i := range 12 {
		s.write("golden/a.golden", s.stale)
		cmd := s.command("pgtest", "run", "--update")
		s.check(cmd.Start())
		// Every other kill aims at the moment when the new golden is half written.
		for end := time.Now().Add(patience); i%2 == 0 && !s.litter() && s.golden() == s.stale && time.Now().Before(end); {
			time.Sleep(50 * time.Microsecond)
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

// A limit on file size makes a write stop part way, as a full disk does.
func TestFullDisk(t *testing.T) {
	s := newSandbox(t)
	s.refuse(s.command("sh", "-c", "ulimit -f 8 && exec pgtest run --update"), syscall.EFBIG.Error())
	s.succeed("run", "--update")
}

func TestReadOnlyFolder(t *testing.T) {
	s := newSandbox(t)
	cmd := s.command("pgtest", "run", "--update")
	if os.Getuid() == 0 { // root can write anywhere, so run a copy as nobody
		program, err := os.ReadFile(cmd.Path)
		s.check(err)
		cmd.Path = filepath.Join(s.dir, "pgtest")
		s.check(errors.Join(os.WriteFile(cmd.Path, program, 0o755), os.Chmod(filepath.Dir(s.dir), 0o755), os.Chmod(s.dir, 0o755)))
		cmd.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: 65534, Gid: 65534}}
	}
	s.check(os.Chmod(filepath.Join(s.dir, "golden"), 0o555))
	defer func() { s.check(os.Chmod(filepath.Join(s.dir, "golden"), 0o755)) }()
	s.refuse(cmd, syscall.EACCES.Error())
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

func TestInterrupt(t *testing.T) {
	s := newSandbox(t)
	cmd, in, out := s.start("parse", "--lexicon", "core")
	fmt.Fprintln(in, "John saw Mary")
	out.until("accept") // an answer comes while the input is still open
	s.check(cmd.Process.Signal(os.Interrupt))
	if _, err := io.ReadAll(out.r); err != nil {
		t.Errorf("parse did not stop: %v", err)
	}
}

func TestClosedPipeIsQuiet(t *testing.T) {
	s := newSandbox(t)
	for _, args := range [][]string{{"parse", "John saw Mary"}, {"run"}, {"run", "--format", "json"}, {"rules"}} {
		r, w, err := os.Pipe()
		s.check(errors.Join(err, r.Close()))
		var stderr strings.Builder
		cmd := s.command("pgtest", args...)
		cmd.Stdout, cmd.Stderr = w, &stderr
		err = cmd.Run()
		if s.check(w.Close()); stderr.Len() > 0 || args[0] == "run" && err == nil {
			t.Errorf("pgtest %s: %v, and on standard error: %s", args, err, &stderr)
		}
	}
}

func TestWatch(t *testing.T) {
	const waiting = "watching for changes"
	s := newSandbox(t)
	verb := func(class string) { s.write("lexicons/mine.yaml", "extends: core\nwords: {praise: "+class+"}\n") }
	verb("transitive")
	s.write("suites/a.yaml", "lexicon: mine\ncases: [John praised Mary, John arrived Mary]\n")
	_ = s.command("pgtest", "run", "--update").Run() // the second case always fails

	cmd, _, out := s.start("run", "--watch")
	if got := out.until(waiting); !strings.Contains(got, "FAIL John arrived Mary") {
		t.Errorf("the first run shows:\n%s", got)
	}
	for _, step := range [][2]string{
		{"unergative", "FAIL John praised Mary"},
		{"nonsense", "lexicons/mine.yaml:2: "},
		{"transitive", "now pass: John praised Mary"},
		{"transitive ", "No result changed"},
	} {
		verb(step[0])
		if got := out.until(step[1]) + out.until(waiting); strings.Contains(got, "arrived") {
			t.Errorf("a case that did not change is shown again:\n%s", got)
		}
	}
	s.check(cmd.Process.Signal(os.Interrupt))
	s.check(cmd.Wait())
}
