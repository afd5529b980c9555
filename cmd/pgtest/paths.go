package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
)

// onPaths makes a RunE of one whose arguments are paths. It expands their
// wildcards, since the shells of Windows do not.
func onPaths(run func(*cobra.Command, []string) error) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, args []string) error {
		var paths []string
		for _, arg := range args {
			paths = append(paths, expand(arg)...)
		}
		return run(cmd, paths)
	}
}

// expand returns the files that the * and ? in path match, but for hidden ones. A path
// that exists or matches nothing stands for itself.
func expand(path string) []string {
	if !strings.ContainsAny(path, "*?") {
		return []string{path}
	}
	if _, err := os.Lstat(path); err == nil {
		return []string{path}
	}
	matches, _ := filepath.Glob(strings.ReplaceAll(path, "[", "[[]")) // a bad pattern matches nothing
	matches = slices.DeleteFunc(matches, func(m string) bool { return hiddenParts(m) > hiddenParts(path) })
	if len(matches) == 0 {
		return []string{path}
	}
	return matches
}

// hiddenParts counts the names in path that begin with a dot.
func hiddenParts(path string) int {
	return strings.Count("/"+filepath.ToSlash(filepath.Clean(path)), "/.")
}
