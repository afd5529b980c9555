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

// refuse checks that an update fails for the given cause, and changes nothing.
func (s *sandbox) refuse(cmd *exec.Cmd, cause string) {
	s.Helper()
	out, err := cmd.CombinedOutput()
	if code := cmd.ProcessState.ExitCode(); code != exitUsage || !strings.Contains(string(out), "cannot write golden/a.golden: "+cause) {
		s.Errorf("%v, with the output:\n%s", err, out)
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
		// A process that another test forked meanwhile would hold the copy open for
		// writing until its exec, and ours would fail with "text file busy".
		syscall.ForkLock.RLock()
		err = os.WriteFile(cmd.Path, program, 0o755)
		syscall.ForkLock.RUnlock()
		s.check(errors.Join(err, os.Chmod(filepath.Dir(s.dir), 0o755), os.Chmod(s.dir, 0o755)))
		cmd.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: 65534, Gid: 65534}}
	}
	s.check(os.Chmod(filepath.Join(s.dir, "golden"), 0o555))
	defer func() { s.check(os.Chmod(filepath.Join(s.dir, "golden"), 0o755)) }()
	s.refuse(cmd, syscall.EACCES.Error())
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

func TestWatch(t *testing.T) {
	const waiting = "watching for changes"
	s := newSandbox(t)
	verb := func(class string) { s.write("lexicons/mine.yaml", "extends: core\nwords: {praise: "+class+"}\n") }
	verb("transitive")
	s.write("suites/a.yaml", "lexicon: mine\ncases: [{id: '##[x]', sentence: John praised Mary}, John arrived Mary]\n")
	_ = s.command("pgtest", "run", "--update").Run() // the second case always fails

	cmd, _, out := s.start("run", "--watch")
	if got := out.until(waiting); !strings.Contains(got, "FAIL John arrived Mary") {
		t.Errorf("the first run shows:\n%s", got)
	}
	for _, step := range [][2]string{
		{"unergative", `FAIL [##\[x]] John praised Mary`}, // a CI runner would obey "##["
		{"nonsense", "lexicons/mine.yaml:2: "},
		{"transitive", `now pass: [##\[x]] John praised Mary`},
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
