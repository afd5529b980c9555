package starter

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/probegoal/pgtest/internal/lazy"
)

const (
	module     = "github.com/probegoal/pgtest"
	useModule  = "  go mod edit -replace " + module + "=CLONE\n  go mod tidy"
	makeModule = "  go mod init grammar\n" + useModule
)

var packageClause = lazy.MustCompile(`(?m)^package (\w+?)(?:_test)?\b`)

// addModule fits the Go test to dir. It adds a go.mod if dir is in no module and
// the clone that pgtest was built from is still there. Otherwise it returns the
// commands that are left to the user.
func addModule(dir string, files map[string]string) (setup string) {
	if name := packageIn(dir); name != "" {
		files[testFile] = packageClause.ReplaceAllString(files[testFile], "package "+name+"_test")
	}
	if inModule(dir) {
		return useModule
	}
	clone := cloneDir()
	mod, modErr := os.ReadFile(filepath.Join(clone, "go.mod"))
	sum, sumErr := os.ReadFile(filepath.Join(clone, "go.sum"))
	requirements, ok := strings.CutPrefix(string(mod), "module "+module+"\n")
	if !filepath.IsAbs(clone) || modErr != nil || sumErr != nil || !ok {
		return makeModule
	}
	files["go.mod"] = fmt.Sprintf("module grammar\n%s\nrequire %s v0.0.0\n\nreplace %[2]s => %q\n", requirements, module, clone)
	files["go.sum"] = string(sum)
	return ""
}

// cloneDir is where pgtest was built from. In a release build it is no absolute path.
func cloneDir() string {
	_, source, _, _ := runtime.Caller(0)
	return filepath.Join(source, "..", "..", "..")
}

func inModule(dir string) bool {
	abs, err := filepath.Abs(dir)
	for ; err == nil && abs != filepath.Dir(abs); abs = filepath.Dir(abs) {
		if _, err := os.Stat(filepath.Join(abs, "go.mod")); err == nil {
			return true
		}
	}
	return false
}

// packageIn returns the name of the Go package in dir, or "".
func packageIn(dir string) string {
	entries, _ := os.ReadDir(dir) // dir need not exist yet
	for _, e := range entries {
		if filepath.Ext(e.Name()) != ".go" {
			continue
		}
		data, err := os.ReadFile(filepath.Join(dir, e.Name()))
		if m := packageClause.FindSubmatch(data); err == nil && m != nil {
			return string(m[1])
		}
	}
	return ""
}
