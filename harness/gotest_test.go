package harness_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/probegoal/pgtest/internal/starter"
)

// A module is a starter project in which the go command runs.
type module struct {
	*testing.T
	dir string
}

func newModule(t *testing.T) module {
	if testing.Short() {
		t.Skip("builds another module")
	}
	m := module{t, filepath.Join(t.TempDir(), "module")}
	project, err := starter.Write(m.dir)
	m.check(err)
	if project.GoSetup != "" {
		t.Skip("the starter has no go.mod when built with -trimpath or written inside a module")
	}
	return m
}

func (m module) check(err error) {
	m.Helper()
	if err != nil {
		m.Fatal(err)
	}
}

func (m module) write(name, text string) {
	m.check(os.WriteFile(filepath.Join(m.dir, name), []byte(text), 0o666))
}

// age makes the files old enough for go test to cache a result.
func (m module) age() {
	then := time.Now().Add(-time.Hour)
	m.check(filepath.Walk(filepath.Dir(m.dir), func(path string, info os.FileInfo, err error) error {
		if err != nil || time.Since(info.ModTime()) > time.Minute {
			return err
		}
		return os.Chtimes(path, then, then)
	}))
}

// test runs go test with one more variable in its environment.
func (m module) test(variable, args string, pass bool, want string) {
	m.Helper()
	cmd := exec.Command("go", append([]string{"test", "-vet=off"}, strings.Fields(args)...)...)
	cmd.Dir = m.dir
	cmd.Env = append(cmd.Environ(), "GOWORK=off", "GOFLAGS=", "GOLDIE_UPDATE=", variable)
	if out, err := cmd.CombinedOutput(); (err == nil) != pass || !strings.Contains(string(out), want) {
		m.Fatalf("%s go test %s: %v; want %q in:\n%s", variable, args, err, want, out)
	}
}

const (
	sound  = "extends: core\nwords: {praise: transitive}\n"
	broken = "extends: core\nwords: {praise: unergative}\n"
)

func TestCacheSeesFilesOutsideTheModule(t *testing.T) {
	t.Parallel()
	m := newModule(t)
	m.write("../mine.yaml", sound)
	m.write("suites/starter.yaml", "lexicon: ../../mine.yaml\ncases: [John praised Mary]\n")
	m.test("", ". -update", true, "ok")
	m.age()
	m.test("", ".", true, "ok")
	m.test("", ".", true, "(cached)")
	m.write("../mine.yaml", broken)
	m.age()
	m.test("", ".", false, "FAIL John praised Mary")
}

func TestAnUpdateIsNeverSilent(t *testing.T) {
	t.Parallel()
	m := newModule(t)
	const said = "updated the goldens, because GOLDIE_UPDATE is set"
	m.write("lexicons/grammar.yaml", sound)
	m.write("suites/starter.yaml", "lexicon: grammar\nmode: baseline\ncases: [John praised Mary]\n")
	m.test("GOLDIE_UPDATE=1", "-v", true, said)
	m.write("golden/starter.golden", "")
	m.test("GOLDIE_UPDATE=1", "./...", false, said)
	m.write("lexicons/grammar.yaml", broken)
	m.test("", ". -update", false, "recorded as broken: John praised Mary")
	m.test("GOLDIE_UPDATE=1", ".", true, "ok")
}
