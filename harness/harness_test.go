package harness_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/probegoal/pgtest/internal/starter"
)

// TestAnotherModule runs go test in a module that depends on this one through a
// replace, with a lexicon and a suite of its own.
func TestAnotherModule(t *testing.T) {
	if testing.Short() {
		t.Skip("builds another module")
	}
	dir := t.TempDir()
	project, err := starter.Write(dir)
	if err != nil {
		t.Fatal(err)
	}
	if project.GoSetup != "" {
		t.Skip("the starter has no go.mod when built with -trimpath or written inside a module")
	}
	t.Chdir(dir)
	binary := filepath.Join(dir, "grammar.test.exe")
	build := exec.Command("go", "test", "-c", "-o", binary)
	build.Env = append(os.Environ(), "GOWORK=off")
	if out, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	test := func(pass bool, want string, args ...string) {
		t.Helper()
		cmd := exec.Command(binary, args...)
		cmd.Env = append(os.Environ(), "GOLDIE_UPDATE=")
		out, err := cmd.CombinedOutput()
		if (err == nil) != pass || !regexp.MustCompile(want).Match(out) {
			t.Fatalf("go test %s: %v; want %s in:\n%s", args, err, want, out)
		}
	}
	read := func(file string) string {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		return string(data)
	}
	write := func(file, text string) {
		if err := os.WriteFile(file, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	const golden, lexicon = "golden/starter.golden", "lexicons/grammar.yaml"
	recorded := read(golden) // by the code behind pgtest run --update

	test(true, "PASS: TestGrammar/starter/The_dog_ate", "-test.v")

	write(golden, "")
	test(false, "starter.golden is empty")
	test(true, "PASS", "-update")
	if read(golden) != recorded {
		t.Errorf("-update wrote other bytes than pgtest run does:\n%s", read(golden))
	}

	stale := strings.ReplaceAll(recorded, "case: nom", "case: old")
	write(golden, stale)
	test(false, `(?m)^ +suites.starter.yaml:7: CHANGED Sue praised the dog`)
	test(true, "PASS", "-update", "-clean", "-test.run", "TestGrammar/starter/^Sue_praised")
	if got := read(golden); got == stale || got == recorded || len(got) != len(recorded) {
		t.Errorf("-update under -run must change one block only:\n%s", got)
	}
	test(false, "no case was found", "-test.run", "TestGrammar/starter/nothing")

	write("golden/gone.golden", recorded)
	test(false, "gone.golden: FAIL")

	write(lexicon, strings.Replace(read(lexicon), "praise: transitive", "praise: unergative", 1))
	test(false, `(?m)^ +suites.starter.yaml:7: FAIL Sue praised the dog\n +expected: +accept`, "-update")
}
