package starter

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"gopkg.in/yaml.v3"
)

type (
	workflow struct {
		Env  map[string]string
		Jobs map[string]job
	}
	job struct {
		Permissions map[string]string
		Steps       []step
	}
	step struct {
		Name, Uses, Run string
		Env             map[string]string
	}
)

func read(t *testing.T, file string) string {
	t.Helper()
	data, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(data), "\r\n", "\n")
}

func decode[T any](t *testing.T, text string) (value T) {
	t.Helper()
	if err := yaml.Unmarshal([]byte(text), &value); err != nil {
		t.Fatal(err)
	}
	return value
}

// runStep runs a step's script as GitHub does, with shell functions in place of
// the programs that it calls.
func runStep(t *testing.T, s step, functions string, env ...string) (log, summary string, ok bool) {
	t.Helper()
	if _, err := exec.LookPath("bash"); err != nil || runtime.GOOS == "windows" {
		t.Skip("the workflow runs under bash on Linux")
	}
	dir := t.TempDir()
	summaryFile := filepath.Join(dir, "summary")
	cmd := exec.CommandContext(t.Context(), "bash", "-e", "-c", ": > summary\n"+functions+"\n"+s.Run)
	cmd.Dir = dir
	cmd.Env = append([]string{"PATH=" + os.Getenv("PATH"), "RUNNER_TEMP=" + dir, "GITHUB_STEP_SUMMARY=" + summaryFile, "GITHUB_REPOSITORY=a/b"}, env...)
	out, err := cmd.CombinedOutput()
	return string(out), read(t, summaryFile), err == nil
}

func TestWorkflowInstallsWithoutVariables(t *testing.T) {
	const url = "https://example.com/a/pgtest.git"
	w := decode[workflow](t, withCloneURL(read(t, "files/"+WorkflowFile), url))
	install := w.Jobs["suites"].Steps[2]
	if w.Env["PGTEST_URL"] != url || install.Env["URL"] != "${{ vars.PGTEST_URL || env.PGTEST_URL }}" {
		t.Fatalf("the workflow has %v, and its step %v", w.Env, install.Env)
	}
	const programs = `git() { echo git "$@"; }; go() { echo go "$@"; }`
	if log, _, ok := runStep(t, install, programs, "URL="+url); !ok || !strings.Contains(log, " -- "+url+" ") || !strings.Contains(log, "go install") {
		t.Errorf("with a URL: %s", log)
	}
	if log, summary, ok := runStep(t, install, programs, "URL="); ok || !strings.Contains(summary, "Set PGTEST_URL, in "+WorkflowFile) {
		t.Errorf("with no URL: %s\nand the summary: %s", log, summary)
	}
}

func TestCommentRecipeFallsBackToTheSummary(t *testing.T) {
	recipe := decode[job](t, regexp.MustCompile("(?s)```yaml\n( +permissions:.*?)```").FindStringSubmatch(read(t, "../../docs/ci.md"))[1])
	if p := recipe.Permissions; p["contents"] != "read" || p["pull-requests"] != "write" {
		t.Errorf("the permissions are %v", p)
	}
	const (
		failingRun = "pgtest() { echo report; return 1; }\n"
		brokenRun  = "pgtest() { return 2; }\n"
		writer     = `gh() { echo "$1 $2 $3: $(cat "$7")"; }`
		readOnly   = `gh() { return 1; }`
	)
	comment := recipe.Steps[0]
	if log, summary, ok := runStep(t, comment, failingRun+writer, "NUMBER=7"); !ok || log != "pr comment 7: report\n" || summary != "" {
		t.Errorf("with a token that can write: %s\nand the summary: %s", log, summary)
	}
	if log, summary, ok := runStep(t, comment, failingRun+readOnly, "NUMBER=7"); !ok || summary != "report\n" {
		t.Errorf("with a fork's token: %s\nand the summary: %s", log, summary)
	}
	if log, _, ok := runStep(t, comment, brokenRun+writer, "NUMBER=7"); ok || log != "" {
		t.Errorf("with a suite that cannot be read: %s", log)
	}
}

// Earlier versions of these actions run on Node 20, which GitHub no longer supports.
func TestActionsRunOnNode24(t *testing.T) {
	earliest := map[string]int{"actions/checkout": 5, "actions/setup-go": 6, "actions/upload-artifact": 6}
	for _, file := range []string{"files/" + WorkflowFile, "../../.github/workflows/ci.yml"} {
		for _, j := range decode[workflow](t, read(t, file)).Jobs {
			for _, s := range j.Steps {
				action, version, _ := strings.Cut(s.Uses, "@v")
				if major, _ := strconv.Atoi(version); major < earliest[action] {
					t.Errorf("%s uses %s", file, s.Uses)
				}
			}
		}
	}
}

func TestOriginURL(t *testing.T) {
	if _, err := exec.LookPath("git"); err != nil {
		t.Skip(err)
	}
	for remote, want := range map[string]string{
		"https://example.com/a/pgtest.git":          "https://example.com/a/pgtest.git",
		"https://me:se@cret@example.com:8443/a/b":   "https://example.com:8443/a/b",
		"git@example.com:a/pgtest.git":              "https://example.com/a/pgtest.git",
		"ssh://git@example.com/a/pgtest":            "https://example.com/a/pgtest",
		"git@alias:a/pgtest.git":                    "",
		"https://example.com/a/pgtest?token=secret": "",
		"https://example.com/${{github.token}}":     "",
		"/home/me/pgtest":                           "",
		"":                                          "",
	} {
		clone := t.TempDir()
		if err := os.CopyFS(clone, fstest.MapFS{".git/config": {Data: []byte("[remote \"origin\"]\nurl = " + remote + "\n")}}); err != nil {
			t.Fatal(err)
		}
		if got := originURL(clone); got != want {
			t.Errorf("%s: got %q, want %q", remote, got, want)
		}
	}
}
