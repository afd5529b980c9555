package gitfs

import (
	"errors"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// git runs git in dir, with none of the user's settings or variables.
func git(t *testing.T, dir string, args ...string) string {
	t.Helper()
	cmd := exec.Command("git", append([]string{"-c", "user.name=a", "-c", "user.email=a@example.com"}, args...)...)
	cmd.Dir = dir
	cmd.Env = slices.DeleteFunc(os.Environ(), func(variable string) bool { return strings.HasPrefix(variable, "GIT_") })
	cmd.Env = append(cmd.Env, "GIT_CONFIG_NOSYSTEM=1", "HOME="+dir, "XDG_CONFIG_HOME="+dir)
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("git %s: %v\n%s", args, err, out)
	}
	return string(out)
}

func TestRevision(t *testing.T) {
	if _, err := exec.LookPath("git"); err != nil {
		t.Skip("git is not installed")
	}
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	root := t.TempDir()
	project := filepath.Join(root, "a project")
	must(os.MkdirAll(filepath.Join(project, "dir"), 0o777))
	files := map[string]string{"dir/é 12": "one\n\x00two", "dir/-x": "", "../above": "above"}
	for name, text := range files {
		must(os.WriteFile(filepath.Join(project, name), []byte(text), 0o666))
	}
	if os.Symlink("../above", filepath.Join(project, "link")) == nil {
		files["link"] = "above"
		must(os.Symlink("nowhere", filepath.Join(project, "dangling")))
	}
	// The tests may be run by a hook, whose variables point at another repository.
	hooked := t.TempDir()
	git(t, hooked, "init")
	t.Setenv("GIT_DIR", filepath.Join(hooked, ".git"))
	t.Setenv("GIT_INDEX_FILE", filepath.Join(hooked, ".git", "index"))
	git(t, root, "init")
	git(t, root, "add", ".")
	git(t, root, "commit", "-m", "a")
	if left := git(t, hooked, "rev-list", "--all") + git(t, hooked, "ls-files"); left != "" {
		t.Errorf("the hook's repository was changed: %s", left)
	}
	must(os.RemoveAll(filepath.Join(project, "dir")))

	r, err := Open(project, "HEAD")
	must(err)
	for _, name := range []string{"gone", "gone 12", "dangling", "../../outside", "dir\nHEAD"} {
		if _, err := r.Open(name); !errors.Is(err, fs.ErrNotExist) {
			t.Errorf("Open(%q): %v, want no such file", name, err)
		}
	}
	for name, want := range files {
		if got, err := fs.ReadFile(r, name); err != nil || string(got) != want {
			t.Errorf("%s holds %q (%v), want %q", name, got, err, want)
		}
	}
	if got, err := fs.Glob(r, "*/*"); err != nil || !slices.Equal(got, []string{"dir/-x", "dir/é 12"}) {
		t.Errorf("the folder holds %q (%v)", got, err)
	}
	must(r.Close())

	for _, name := range []string{"", "--all", "-h", "^HEAD", "HEAD..HEAD", "HEAD:above", "HEAD\nHEAD"} {
		if _, err := Open(project, name); err == nil {
			t.Errorf("%q was taken for a revision", name)
		}
	}
}
