package gitfs

import (
	"errors"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"
)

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
	for _, args := range [][]string{{"init"}, {"add", "."}, {"-c", "user.name=a", "-c", "user.email=a@example.com", "-c", "commit.gpgsign=false", "commit", "-m", "a"}} {
		must(exec.Command("git", append([]string{"-C", root}, args...)...).Run())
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
