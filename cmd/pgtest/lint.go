package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/probegoal/pgtest/internal/check"
)

func init() { register(newLintCommand) }

func newLintCommand() *cobra.Command {
	var (
		g      grammarFlags
		strict bool
	)
	cmd := &cobra.Command{
		Use:   "lint [PATH...]",
		Short: "Find mistakes in lexicons and suites",
		Long: `Lint reads the given suites and lexicons, or else all in suites/ and lexicons/.
It exits 2 for a mistake that would stop a run, and 0 if there are only warnings.`,
		RunE: onPaths(func(cmd *cobra.Command, paths []string) error {
			found := check.Lint(paths, g.lexicon, g.engine)
			for _, w := range found.Warnings {
				fmt.Fprintln(cmd.OutOrStdout(), printable(w))
			}
			if len(found.Errors) > 0 {
				return errors.Join(found.Errors...)
			}
			fmt.Fprintf(cmd.OutOrStdout(), "suites: %d, lexicons: %d, warnings: %d\n", found.Suites, found.Lexicons, len(found.Warnings))
			if strict && len(found.Warnings) > 0 {
				return errFailed
			}
			return nil
		}),
	}
	g.add(cmd)
	cmd.Flags().BoolVar(&strict, "strict", false, "exit 1 if there is a warning")
	return cmd
}
