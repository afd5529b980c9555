package main

import (
	"debug/buildinfo"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

// needGoLicence returns Go's licence, without which there can be no release.
func needGoLicence(t *testing.T) string {
	root := strings.TrimSpace(string(must(goCommand(".", "linux/amd64", "env", "GOROOT").Output())))
	text, err := os.ReadFile(filepath.Join(root, "LICENSE"))
	if err != nil {
		t.Skip("this installation of Go cannot make a release:", err)
	}
	return string(text)
}

// checkNotices holds the notices against the program's own list of its modules.
func checkNotices(t *testing.T, binary, text string) {
	info := must(buildinfo.ReadFile(binary))
	if len(info.Deps) == 0 {
		t.Error("the program lists no module")
	}
	for _, m := range info.Deps {
		if !strings.Contains(text, "\n"+m.Path+" "+m.Version+": ") {
			t.Errorf("there is no notice for %s", m.Path)
		}
	}
	for _, want := range []string{"\nGo " + strings.TrimPrefix(info.GoVersion, "go") + ": LICENSE\n", needGoLicence(t), "Apache License", ": NOTICE\n"} {
		if !strings.Contains(text, want) {
			t.Errorf("the notices lack %q", want)
		}
	}
}

func TestNoticesFollowTheTarget(t *testing.T) {
	needGoLicence(t)
	for target, want := range map[string]bool{"windows/amd64": true, "linux/amd64": false} {
		if got := strings.Contains(string(must(notices("../..", target))), "inconshreveable/mousetrap"); got != want {
			t.Errorf("%s has the notice of a module that only Windows needs: %v", target, got)
		}
	}
}

func TestNoticeFiles(t *testing.T) {
	root := t.TempDir()
	files := fstest.MapFS{"License.txt": {}, "NOTICE": {}, "license.go": {}, "a/COPYING": {}, "a/b/b.go": {}, "unlinked/LICENSE": {}}
	if err := os.CopyFS(root, files); err != nil {
		t.Fatal(err)
	}
	c := component{name: "m v1", root: root, packages: []string{filepath.Join(root, "a", "b")}}
	if got := must(c.noticeFiles()); !slices.Equal(got, []string{"License.txt", "NOTICE", filepath.Join("a", "COPYING")}) {
		t.Errorf("got %q", got)
	}
	if err := os.Remove(filepath.Join(root, "License.txt")); err != nil {
		t.Fatal(err)
	}
	if _, err := c.noticeFiles(); err == nil || !strings.Contains(err.Error(), "m v1 is linked, but has no licence") {
		t.Errorf("got the error %v", err)
	}
}
