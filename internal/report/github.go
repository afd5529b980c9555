package report

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/suite"
)

// maxAnnotations is as many as GitHub keeps for one job.
const maxAnnotations = 50

func init() { RunFormats["github"] = runGitHub }

var (
	githubMessage  = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A")
	githubProperty = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A", ":", "%3A", ",", "%2C")
)

// runGitHub writes a workflow command for each finding, and then the summary.
func runGitHub(w io.Writer, run *check.Run, opts Options) error {
	var b strings.Builder
	all := findings(run, opts)
	for i, f := range all {
		if i == maxAnnotations && !opts.Verbose {
			fmt.Fprintf(&b, "... and %d more; --verbose shows them all\n", len(all)-i)
			break
		}
		fmt.Fprintf(&b, "::error file=%s,line=%d,title=%s::%s\n", githubProperty.Replace(suite.Printable(inWorkspace(f.file))), f.line,
			githubProperty.Replace(suite.Printable(f.title)), githubMessage.Replace(strings.TrimSpace(f.text())))
	}
	b.WriteString(Inert(strings.Join(summaryLines(run), "\n")) + "\n")
	_, err := io.WriteString(w, b.String())
	return err
}

// inWorkspace gives file from the root of the repository, as GitHub wants it
// even if the project is in a folder.
func inWorkspace(file string) string {
	if root := os.Getenv("GITHUB_WORKSPACE"); root != "" {
		if abs, err := filepath.Abs(file); err == nil {
			if rel, err := filepath.Rel(root, abs); err == nil && filepath.IsLocal(rel) {
				file = rel
			}
		}
	}
	return filepath.ToSlash(file)
}
