package starter

import (
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/probegoal/pgtest/internal/lazy"
)

// WorkflowFile is the GitHub workflow of a new project.
const WorkflowFile = ".github/workflows/grammar.yml"

// These capture a host and a path. They pass over a user name and a password,
// which must not get into a file that will be published.
var remoteForms = []*lazy.Regexp{
	lazy.MustCompile(`^https://(?:[^/]*@)?([\w.-]+(?::\d+)?)/([\w./~-]+)$`),
	lazy.MustCompile(`^ssh://git@([\w-]+\.[\w.-]+)/([\w./~-]+)$`),
	lazy.MustCompile(`^git@([\w-]+\.[\w.-]+):([\w./~-]+)$`),
}

// originURL returns the web address that a clone came from, or "".
func originURL(clone string) string {
	if !filepath.IsAbs(clone) {
		return ""
	}
	remote, _ := exec.Command("git", "config", "--file", filepath.Join(clone, ".git", "config"), "remote.origin.url").Output() // there need be none
	for _, form := range remoteForms {
		if m := form.FindStringSubmatch(strings.TrimSpace(string(remote))); m != nil {
			return "https://" + m[1] + "/" + m[2]
		}
	}
	return ""
}

func withCloneURL(workflow, url string) string {
	return strings.Replace(workflow, `PGTEST_URL: ""`, `PGTEST_URL: "`+url+`"`, 1)
}
