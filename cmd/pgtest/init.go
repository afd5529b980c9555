package main

import (
	"errors"
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/probegoal/pgtest/internal/starter"
	"github.com/probegoal/pgtest/internal/suite"
)

func init() { register(newInitCommand) }

func newInitCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "init [DIR]",
		Short: "Start a project: a lexicon, a suite, its golden, a Go test and a CI workflow",
		Long:  "Init writes a working project into DIR, or else the current folder. It overwrites nothing.",
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) > 1 {
				return errors.New("init takes one folder; put a name that has spaces in quotes")
			}
			dir := filepath.Clean(append(args, ".")[0])
			project, err := starter.Write(dir)
			if err != nil {
				return err
			}
			out := cmd.OutOrStdout()
			for _, file := range project.Files {
				fmt.Fprintln(out, "wrote", suite.Printable(file))
			}
			if project.CloneURL == "" {
				fmt.Fprintf(out, "\nTo run the suites on GitHub, set PGTEST_URL in %s to the git URL of pgtest.\n", starter.WorkflowFile)
			} else {
				fmt.Fprintf(out, "\nOn GitHub, the workflow installs pgtest from %s\n", project.CloneURL)
			}
			if project.GoSetup != "" {
				fmt.Fprintf(out, "\nThe Go test is optional. To use it, with CLONE as the path of your clone of pgtest:\n%s\n", project.GoSetup)
			}
			if dir == "." {
				fmt.Fprintln(out, "\nNext: pgtest run")
			} else {
				fmt.Fprintf(out, "\nNext, in %s: pgtest run\n", suite.Printable(dir))
			}
			return nil
		},
	}
}
