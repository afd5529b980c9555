package harness

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/report"
)

const updateVariable = "GOLDIE_UPDATE"

// packageDir is where go test starts the test, which may move elsewhere.
var packageDir, _ = os.Getwd()

// declareInputs makes go test run again when one of these files changes. It caches
// a result until a file that the test opened changes, but looks only at paths that
// begin with the module's folder. So each is opened by such a path, as in
// /module/../lexicons/mine.yaml.
func declareInputs(paths []string) {
	start, err := filepath.EvalSymlinks(packageDir)
	if err != nil {
		return
	}
	here, _ := os.Getwd()
	here, _ = filepath.EvalSymlinks(here)
	for _, path := range paths {
		if !filepath.IsAbs(path) {
			path = filepath.Join(here, path)
		}
		if rel, err := filepath.Rel(start, path); err == nil {
			// That a file is not there counts too.
			if f, err := os.Open(packageDir + string(filepath.Separator) + rel); err == nil {
				_ = f.Close()
			}
		}
	}
}

// updating reports whether goldens are to be written, and whether the flag asks
// for that rather than the environment.
func updating() (update, byFlag bool) {
	// goldie reads the variable before go test begins to note what a result depends on.
	byFlag = os.Getenv(updateVariable) == ""
	flag.Visit(func(f *flag.Flag) { byFlag = byFlag || f.Name == "update" })
	return flag.Lookup("update").Value.String() == "true", byFlag
}

// announce says what an update did. If it recorded a regression, or was not asked
// for on the command line, that must be seen, even at the price of a failure.
func announce(t *testing.T, run *check.Run, byFlag bool) {
	news := report.Updates(run, report.Options{})
	if news == "" {
		return
	}
	if !byFlag {
		news = "pgtest updated the goldens, because " + updateVariable + " is set:\n" + news
	}
	fmt.Print(news) // t.Log would need -v
	regressed := slices.ContainsFunc(run.Suites, func(s *check.Suite) bool { return !s.FirstGolden() && len(s.NewMismatches()) > 0 })
	if (regressed || !byFlag) && !t.Failed() && hidesOutput() {
		fail(t, "The goldens are updated. This run fails only because go test would not show the lines above otherwise.")
	}
}

// hidesOutput reports whether go test would drop the output of a test that passes,
// as it does when it is given a package and no -v.
func hidesOutput() bool {
	byGoTest := flag.Lookup("test.paniconexit0")
	if testing.Verbose() || byGoTest == nil || byGoTest.Value.String() != "true" {
		return false
	}
	own, err := os.Stdout.Stat()
	if err != nil || own.Mode()&os.ModeNamedPipe == 0 {
		return false
	}
	// The pipe may be the one that go itself writes to. Only Linux can tell.
	parents, err := os.Stat(fmt.Sprintf("/proc/%d/fd/1", os.Getppid()))
	return err != nil || !os.SameFile(own, parents)
}
